import { readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { runAction } from "./support/action.ts";
import { StandIn } from "./support/github/stand-in.ts";
import { config, fields } from "./support/java.ts";
import { releaseChange } from "./support/libraries.ts";
import { LACKS_MAVEN } from "./support/prerequisites.ts";
import { launch, PROJECT } from "./support/process.ts";
import { published } from "./support/published.ts";
import { places, pullRequest } from "./support/pull-request.ts";
import { Folder, Repository } from "./support/repository.ts";
import { addedLines, exactly, readXmlReport, stock } from "./support/stock.ts";

async function npm(folder: Folder, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await launch("npm", [...args, "--no-audit", "--no-fund"], {
    cwd: folder.path,
  });
  expect(status, stderr).toBe(0);
  return stdout.trim();
}

async function installed(source: string): Promise<string> {
  const home = new Folder().write({ "package.json": "{}" });
  await npm(home, "install", "--allow-git=all", source);
  return join(home.path, "node_modules/.bin/diff-checkstyle");
}

describe.skipIf(LACKS_MAVEN)(
  "on two consecutive releases of Gson, what stock Checkstyle reports on the changed lines",
  () => {
    let repository: Repository;
    let expected: string[];
    beforeAll(async () => {
      repository = releaseChange("com.google.code.gson:gson", "2.10.1", "2.11.0");
      const changed = repository.git("diff", "--name-only", "--diff-filter=d", "main").split("\n");
      expected = exactly(
        (await stock(repository, "/sun_checks.xml", changed)).filter(addedLines(repository, "main")),
      );
      expect(expected.length).toBeGreaterThan(1000);
    });

    it("is what the action reports", async () => {
      const github = await StandIn.over(repository);
      const inputs = { config: "sun", strategy: "patchedline", suggestions: "false" };
      const { outputs } = await runAction(github, { inputs });
      const { violations } = JSON.parse(readFileSync(outputs["json-file"], "utf8"));
      expect(exactly(violations)).toEqual(expected);
      expect(places(github)).toHaveLength(30);
      const annotatedLines = github.checks.runs[0].annotations.map(
        ({ path, start_line }) => `${path}:${start_line}`,
      );
      expect(new Set(annotatedLines)).toEqual(new Set(violations.map(({ path, line }) => `${path}:${line}`)));
    });

    it("is what the command line reports, installed from a tarball", async () => {
      const packed = new Folder();
      const program = await installed(join(packed.path, await npm(packed, "pack", "--silent", PROJECT)));
      const flags = ["--config", "sun", "--strategy", "patchedline", "--format", "xml"];
      const { stdout } = await launch(program, flags, { cwd: repository.path });
      expect(exactly(readXmlReport(stdout, repository.path))).toEqual(expected);
    });
  },
);

it("the command line works when it is installed from a git URL", async () => {
  const repository = Repository.withChange(
    { "checkstyle.xml": config("MagicNumber") },
    { "A.java": fields(11) },
  );
  const { status, stdout } = await launch(await installed(`git+file://${published().path}`), [], {
    cwd: repository.path,
  });
  expect(status).toBe(1);
  expect(stdout).toContain("A.java:2:12");
});

it.runIf(process.env.CI)(
  "on Node 24 the action runs, and npm 12 starts the command line from a git URL",
  async () => {
    const home = new Folder().write({ "package.json": "{}" });
    const name = `node-${process.platform}-${process.arch}`;
    await npm(home, "install", `${name}@24`, "npm@12");
    const node = join(home.path, "node_modules", name, "bin/node");
    const github = await pullRequest({}, { "A.java": fields(11) });
    await runAction(github, { node });
    expect(places(github)).toEqual(["A.java:2"]);

    const npx = [join(home.path, "node_modules/npm/bin/npx-cli.js"), "--yes", "--allow-git=root"];
    const { stdout, stderr } = await launch(node, [...npx, `git+file://${published().path}`, "--version"], {
      cwd: new Folder().path,
      env: { PATH: dirname(node) + delimiter + process.env.PATH, npm_config_cache: join(home.path, "cache") },
    });
    expect(stdout, stderr).toMatch(/^diff-checkstyle \d/);
  },
);
