import { describe, expect, it } from "vitest";
import { config, fields, range } from "../support/java.ts";
import { LACKS_PRE_COMMIT } from "../support/prerequisites.ts";
import { launch } from "../support/process.ts";
import { published } from "../support/published.ts";
import { type Files, Folder, Repository } from "../support/repository.ts";

describe.skipIf(LACKS_PRE_COMMIT)("under the real pre-commit framework", () => {
  const ours = published();
  const env = { PRE_COMMIT_HOME: new Folder().path };

  async function withHook(id: string, files: Files) {
    const repos = [{ repo: ours.path, rev: ours.git("rev-parse", "HEAD"), hooks: [{ id }] }];
    const repository = Repository.withChange(
      { ...files, ".pre-commit-config.yaml": JSON.stringify({ repos }) },
      {},
    );
    const run = (program: string, ...args: string[]) => launch(program, args, { cwd: repository.path, env });
    await run("pre-commit", "install", "--hook-type=pre-commit", "--hook-type=post-checkout");
    return { repository, run, commit: () => run("git", "commit", "--message=Edit") };
  }

  it("the hook that fixes stops the commit, and loses no unstaged edit", async () => {
    const source = (first: string, last: string) => fields(first, ...range(9).map((i) => `int a${i};`), last);
    const { repository, commit } = await withHook("diff-checkstyle-fix", {
      "checkstyle.xml": config("UpperEll"),
      "notes.txt": "old",
    });
    repository.write({ "A.java": source("long a = 1l;", "int z;") }).git("add", "A.java");

    // An edit on the fixed line, for which the framework takes the fix back.
    const unstaged = { "A.java": source("long b = 1l;", "int z;"), "notes.txt": "a day's work" };
    repository.write(unstaged);
    expect(await commit()).toMatchObject({ status: 1 });
    for (const [name, text] of Object.entries(unstaged)) expect(repository.read(name)).toBe(text);

    repository.write({ "A.java": source("long a = 1l;", "int later;") });
    expect(await commit()).toMatchObject({ status: 1, stderr: expect.stringContaining("Stage the fixes") });
    expect(repository.read("A.java")).toBe(source("long a = 1L;", "int later;"));

    repository.git("add", "A.java");
    expect(await commit()).toMatchObject({ status: 0 });
    expect(repository.git("status", "--short")).toBe("M notes.txt");
  });

  it("the hook sees a commit that only deletes, and no checkout", async () => {
    const { repository, run, commit } = await withHook("diff-checkstyle", {
      "checkstyle.xml": config("/JavadocPackage"),
      "p/package-info.java": "package p;\n",
      "p/A.java": fields(),
    });
    expect((await run("git", "checkout", "main")).stderr).not.toContain("diff-checkstyle");
    repository.git("rm", "p/package-info.java");
    expect(await commit()).toMatchObject({ status: 1, stderr: expect.stringContaining("JavadocPackage") });
  });
});
