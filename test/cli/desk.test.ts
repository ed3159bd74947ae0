import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { check, cli } from "../support/cli.ts";
import { config, fields } from "../support/java.ts";
import { parent, plugin, pom } from "../support/project.ts";
import { Folder, Repository } from "../support/repository.ts";

const RULES = config("MagicNumber");
const branch = () =>
  Repository.withChange(
    { "checkstyle.xml": RULES, "src/A.java": fields(11) },
    { "src/A.java": fields(11, 12) },
  );
const FOUND = ["src/A.java:3 MagicNumber"];

describe("the bare command", () => {
  it("checks commits, edits and untracked files against the merge base", async () => {
    const repository = branch();
    repository.commitOn("main", { "src/Theirs.java": fields(21) });
    repository.write({
      "src/A.java": fields(11, 12, 13),
      "New.java": fields(14),
      ".gitignore": "Ignored.java",
      "Ignored.java": fields(15),
    });
    expect((await check(repository)).found).toEqual([
      "New.java:2 MagicNumber",
      ...FOUND,
      "src/A.java:4 MagicNumber",
    ]);
    expect((await check(repository, ["--base", "main", "--head", "change"])).found).toEqual(FOUND);
  });

  it("knows a move that git has not been told of, and leaves the index alone", async () => {
    const repository = Repository.withChange({ "checkstyle.xml": RULES, "A.java": fields(11) }, {}).write({
      "A.java": null,
      "b/A.java": fields(11),
    });
    expect(await check(repository)).toMatchObject({ found: [], hidden: 1 });
    expect(repository.git("status", "--short")).toBe("D A.java\n?? b/");
  });

  it("works from a subfolder and in a worktree", async () => {
    const repository = branch().write({ "other/keep": "" });
    expect((await check(new Folder(join(repository.path, "other")))).found).toEqual(FOUND);
    const worktree = new Folder();
    repository.git("worktree", "add", "--quiet", "--detach", worktree.path, "change");
    expect((await check(worktree)).found).toEqual(FOUND);
  });

  it("works before the first commit", async () => {
    const repository = new Repository().write({
      "checkstyle.xml": RULES,
      "A.java": fields(11),
      "B.java": fields(12),
    });
    repository.git("add", "A.java");
    expect((await check(repository)).found).toHaveLength(2);
    expect((await check(repository, ["--staged"])).found).toEqual(["A.java:2 MagicNumber"]);
  });

  it("is not affected by git's settings", async () => {
    const repository = branch().write({ ".gitattributes": "*.java -diff\n" });
    const settings = [
      "diff.noprefix=true",
      "diff.mnemonicPrefix=true",
      "color.ui=always",
      "diff.external=false",
      "core.autocrlf=true",
      "diff.renames=false",
    ];
    for (const setting of settings) repository.git("config", ...setting.split("="));
    repository.write({ "src/A.java": null }).git("checkout", "src");
    expect(repository.read("src/A.java")).toContain("\r\n");
    expect((await check(repository)).found).toEqual(FOUND);
  });

  it("says how to deepen a shallow clone", async () => {
    const origin = branch();
    origin.commitOn("main", { "x.txt": "" });
    const clone = new Folder();
    clone.git("clone", "--quiet", "--depth=1", "--no-single-branch", `file://${origin.path}`, ".");
    expect(await cli(clone, ["--base", "origin/main"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("git fetch --deepen"),
    });
  });

  it("narrows to `working-directory`, `include` and `exclude`", async () => {
    const files = Object.fromEntries(
      ["app/A", "app/gen/B", "app/test/C", "lib/D"].map((name) => [`${name}.java`, fields(11)]),
    );
    const repository = Repository.withChange({ "app/checkstyle.xml": RULES }, files);
    const { found } = await check(repository, [
      "--working-directory",
      "app",
      "--include",
      "**/*.{java,kt}",
      "--exclude",
      "gen",
      "--exclude",
      "test/**",
    ]);
    expect(found).toEqual(["app/A.java:2 MagicNumber"]);
  });
});

it("--staged checks a partly staged file as staged", async () => {
  const repository = branch().write({ "src/A.java": fields(11, 12, 13) });
  repository.git("add", "--all");
  repository.write({ "src/A.java": "not even Java" });
  expect((await check(repository, ["--staged"])).found).toEqual(["src/A.java:4 MagicNumber"]);
});

it("Ctrl-C leaves no JVM and no temporary file", async () => {
  const rules = config("/RegexpSingleline format=^(.*a){30}!");
  const repository = Repository.withChange(
    { "checkstyle.xml": rules },
    { "Slow.java": fields(`// ${"a".repeat(90)}`) },
  );
  const temp = new Folder();
  const processes = () =>
    execFileSync("ps", ["-Ao", "pid=,ppid=,stat=,comm="])
      .toString()
      .split("\n")
      .map((line) => line.trim().split(/\s+/));
  let pid = 0;
  const running = cli(repository, [], { env: { TMPDIR: temp.path }, started: (started) => (pid = started) });
  await vi.waitUntil(
    () => readdirSync(temp.path, { recursive: true }).some((name) => name.endsWith("Slow.java")),
    120_000,
  );
  const [jvm] = processes().find(([, parent, , name]) => parent === `${pid}` && name.endsWith("java"));
  process.kill(pid, "SIGINT");
  expect((await running).signal).toBe("SIGINT");
  await vi.waitUntil(
    () => !processes().some(([id, , state]) => id === jvm && !state.startsWith("Z")),
    60_000,
  );
  expect(readdirSync(temp.path)).toEqual([]);
});

it("leaves the other branch's code alone in the middle of a merge", async () => {
  const repository = branch();
  repository.commitOn("main", { "src/Theirs.java": fields(21) });
  repository.git("merge", "--no-commit", "main");
  repository.write({ "Mine.java": fields(22) }).git("add", "Mine.java");
  expect((await check(repository)).found).toEqual(["Mine.java:2 MagicNumber", ...FOUND]);
});

it("names a remote parent that may set the rules, and does not pass", async () => {
  const base = {
    "pom.xml": pom("top", "<modules><module>a</module><module>b</module></modules>"),
    "a/pom.xml": pom("a", parent("far-away")),
    "b/pom.xml": pom("b", `<build>${plugin("")}</build>`),
  };
  const repository = Repository.withChange(base, { "a/src/main/java/A.java": fields(11) });
  expect(await cli(repository, ["--build", "read"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/shop:far-away:1 is not in the repository/),
  });
});
