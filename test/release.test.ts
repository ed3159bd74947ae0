import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { parse } from "yaml";
import { runAction } from "./support/action.ts";
import { StandIn } from "./support/github/stand-in.ts";
import { config, fields } from "./support/java.ts";
import { LACKS_MAVEN, releaseChange } from "./support/libraries.ts";
import { launch, PROJECT } from "./support/process.ts";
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

/** The project as a user would clone it, with the scripts that this test run built. */
function published(): Repository {
  const project = new Folder(PROJECT);
  const paths = project
    .git(
      "ls-files",
      "--cached",
      "--others",
      "--exclude-standard",
      "--",
      "dist",
      "package*.json",
      ".pre-commit-hooks.yaml",
    )
    .split("\n")
    // A chunk's name holds its hash, so a committed one may be gone.
    .filter((path) => existsSync(join(PROJECT, path)));
  const copy = new Repository().write(Object.fromEntries(paths.map((path) => [path, project.bytes(path)])));
  copy.git("add", "--all");
  copy.git("update-index", "--chmod=+x", "dist/cli.js");
  copy.git("commit", "--quiet", "--message", "Release");
  return copy;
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
      expect(exactly(JSON.parse(readFileSync(outputs["json-file"], "utf8")).violations)).toEqual(expected);
      expect([places(github).length, github.checks.runs[0].annotations.length]).toEqual([
        30,
        Math.min(expected.length, 5000),
      ]);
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
  expect([status, stdout]).toEqual([1, expect.stringContaining("A.java:2:12")]);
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

describe("the release workflow", () => {
  const { jobs } = parse(readFileSync(join(PROJECT, ".github/workflows/release.yml"), "utf8"));
  const runLastStep = (job: string, folder: Folder, env = {}) =>
    launch("bash", ["-e", "-c", jobs[job].steps.at(-1).run], {
      cwd: folder.path,
      env: { GITHUB_REF_NAME: "v1.2.3", ...env },
    });

  it("attaches a tarball that holds every script of the command line", async () => {
    const tools = new Folder().write({ gh: '#!/bin/sh\necho "$1 $2 $3"\ntar --list --file "$4"\n' });
    chmodSync(join(tools.path, "gh"), 0o755);
    const { stdout } = await runLastStep("publish", published(), {
      PATH: tools.path + delimiter + process.env.PATH,
    });
    const scripts = [
      "cli.js",
      "debt-page.html",
      ...readdirSync(join(PROJECT, "dist/chunks")).map((name) => `chunks/${name}`),
    ];
    expect(stdout.split("\n")).toEqual(
      expect.arrayContaining(["release create v1.2.3", ...scripts.map((name) => `package/dist/${name}`)]),
    );
  });

  it("moves the major tag, and when that is refused gives a command that does", async () => {
    const [origin, clone] = [new Repository(), new Repository()];
    clone.git("remote", "add", "origin", origin.path);
    const first = clone.commit();
    await runLastStep("major-tag", clone);
    expect(origin.git("rev-parse", "v1")).toBe(first);

    const second = clone.commit();
    clone.git("tag", "--annotate", "--message=Release", "v1.2.3");
    origin.git("config", "receive.hideRefs", "refs/tags");
    const { status, stdout } = await runLastStep("major-tag", clone);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^::error::.*RELEASE_TOKEN/)]);
    origin.git("config", "--unset", "receive.hideRefs");
    await launch("bash", ["-c", stdout.split("Or run: ")[1]], { cwd: clone.path });
    expect(origin.git("rev-parse", "v1")).toBe(second);
  });
});

it("the pre-commit hook's command stops a commit with a new violation", async () => {
  const [{ entry }] = parse(readFileSync(join(PROJECT, ".pre-commit-hooks.yaml"), "utf8"));
  const repository = Repository.withChange(
    { "checkstyle.xml": config("MagicNumber"), "A.java": fields(11) },
    {},
  );
  repository.write({ ".git/hooks/pre-commit": `#!/bin/sh\nexec ${PROJECT}${entry}\n` });
  await launch("chmod", ["+x", ".git/hooks/pre-commit"], { cwd: repository.path });
  const commit = (value: number) =>
    launch("git", ["commit", "--all", "--message", "Edit"], {
      cwd: repository.write({ "A.java": fields(11, value) }).path,
    });
  expect(await commit(12)).toMatchObject({ status: 1, stderr: expect.stringContaining("A.java:3:12") });
  expect(await commit(1)).toMatchObject({ status: 0 });
});
