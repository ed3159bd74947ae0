import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { config, fields } from "../support/java.ts";
import { Repository } from "../support/repository.ts";

test("--verbose explains a run on standard error, without a secret, and changes nothing else", async () => {
  const secret = "not-to-be-shown";
  const repository = Repository.withChange(
    { "checkstyle.xml": config("MagicNumber"), [`${secret}/A.java`]: fields(11) },
    { [`${secret}/A.java`]: fields(11, 12) },
  );
  const options = { env: { MIRROR_PASSWORD: secret } };
  const plain = await cli(repository, [], options);
  const verbose = await cli(repository, ["--verbose"], options);
  expect(verbose).toMatchObject({ status: 1, stdout: plain.stdout });
  expect(verbose.stderr.replace(/^debug: .*\n/gm, "")).toBe(plain.stderr);

  const debug = verbose.stderr.match(/^debug: .*/gm).join("\n");
  expect(debug).toMatch(/Running git \[\d+\] in .*merge-base/);
  expect(debug).toMatch(/Running java \[\d+\] .*diffcheckstyle\.Driver/);
  expect(debug).toMatch(/checkstyle\.xml.*found by its name/);
  expect(debug).toMatch(/Hidden in \*\*\*\/A\.java.*MagicNumber at 2/);
  for (const stage of [
    "Finding the change",
    "Finding the rules",
    "Starting Checkstyle",
    "Checking the change",
  ])
    expect(debug).toMatch(new RegExp(`${stage} took \\d+ ms`));
  expect(debug).not.toContain(secret);
});
