import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, extname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { config, fields } from "./support/java.ts";
import { launch, PROJECT } from "./support/process.ts";
import { published } from "./support/published.ts";
import { Folder, Repository } from "./support/repository.ts";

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
      ...readdirSync(join(PROJECT, "dist/chunks"), { recursive: true })
        .filter((name) => extname(name))
        .map((name) => `chunks/${name}`),
    ];
    expect(stdout.split("\n")).toEqual(
      expect.arrayContaining(["release create v1.2.3", ...scripts.map((name) => `package/dist/${name}`)]),
    );
  });

  it("moves the major tag, and when that is refused gives a command that does", async () => {
    const origin = new Repository();
    const clone = new Repository();
    clone.git("remote", "add", "origin", origin.path);
    const first = clone.commit();
    await runLastStep("major-tag", clone);
    expect(origin.git("rev-parse", "v1")).toBe(first);

    const second = clone.commit();
    clone.git("tag", "--annotate", "--message=Release", "v1.2.3");
    origin.git("config", "receive.hideRefs", "refs/tags");
    const { status, stdout } = await runLastStep("major-tag", clone);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^::error::.*RELEASE_TOKEN/);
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
