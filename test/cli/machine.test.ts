import { existsSync } from "node:fs";
import { expect, it } from "vitest";
import { CLI, cli } from "../support/cli.ts";
import { fields } from "../support/java.ts";
import { launch } from "../support/process.ts";
import { Repository } from "../support/repository.ts";

const repository = Repository.withChange({ "A.java": fields(11) }, { "A.java": fields(12) });
const inShell = (script: string) =>
  launch("sh", ["-c", script, process.execPath, CLI], { cwd: repository.path });

it("a missing temporary folder gets its cause and its cure", async () => {
  expect(
    await cli(repository, ["suppressions"], { env: { TMPDIR: `${repository.path}/gone` } }),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /\nerror: Cannot make a temporary folder .*ENOENT.*TMPDIR, and run again\.\n$/,
    ),
  });
});

it.skipIf(!existsSync("/dev/full"))(
  "a full disk costs the report, but a lost log costs nothing",
  async () => {
    expect(await inShell('"$0" "$1" suppressions > /dev/full')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(
        /standard output .*no space left.* Free some disk space, and run again\.\n$/,
      ),
    });
    expect(await inShell('"$0" "$1" suppressions 2> /dev/full')).toMatchObject({ status: 0 });
  },
);
