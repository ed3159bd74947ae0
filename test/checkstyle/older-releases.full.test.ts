import { once } from "node:events";
import { createServer } from "node:http";
import { expect, it } from "vitest";
import { check, cli } from "../support/cli.ts";
import { config, fields } from "../support/java.ts";
import { LACKS_MAVEN } from "../support/prerequisites.ts";
import { Repository } from "../support/repository.ts";

it.skipIf(LACKS_MAVEN)("rules that only an older release loads are advised with that release", async () => {
  // Since 8.24, LineLength must stand outside TreeWalker.
  const repository = Repository.withChange(
    { "build.xml": "<project><checkstyle/></project>", "style/rules.xml": config("LineLength") },
    { "src/main/java/A.java": fields(11) },
  );
  const { status, stderr } = await cli(repository);
  expect(status).toBe(2);
  expect(stderr).toContain("They load with these options:");
  expect(stderr).toContain("diff-checkstyle --checkstyle-version 8.23");
});

it.skipIf(LACKS_MAVEN)("an old release takes a DTD that it does not know from its own jar", async () => {
  const requests = [];
  const server = createServer(({ url }, response) => response.end(`${requests.push(url)}`));
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const dtds = `http://127.0.0.1:${server.address().port}/dtds`;
  const repository = Repository.withChange(
    {
      "checkstyle.xml": config("/SuppressionFilter file=quiet.xml", "MagicNumber").replace(
        "https://checkstyle.org/dtds",
        dtds,
      ),
      "quiet.xml": `<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "${dtds}/suppressions_1_2.dtd">
<suppressions><suppress files="A.java" checks="." lines="2"/></suppressions>`,
    },
    { "A.java": fields(11, 12) },
  );
  const { found } = await check(repository, ["--checkstyle-version", "8.2"]);
  expect(found).toEqual(["A.java:3 MagicNumber"]);
  expect(requests).toEqual([]);
});

it.skipIf(LACKS_MAVEN)(
  "checks for an older release come through Maven as `group:artifact:version`",
  async () => {
    const repository = Repository.withChange(
      { "checkstyle.xml": config("TernaryPerExpressionCount") },
      { "A.java": fields("int a = b ? c : d ? e : f;") },
    );
    const flags = [
      "--classpath",
      "com.github.sevntu-checkstyle:sevntu-checks:1.44.1",
      "--checkstyle-version",
      "10.26.1",
    ];
    expect((await check(repository, flags)).found).toEqual(["A.java:2 TernaryPerExpressionCount"]);
  },
);
