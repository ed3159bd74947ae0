import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { focusedOn } from "../../src/fronts/cli/file-arguments.ts";
import { check } from "../support/cli.ts";
import { checkInOneJvm } from "../support/in-process.ts";
import { config, fields } from "../support/java.ts";
import { Folder, Repository } from "../support/repository.ts";

const RULES = { "checkstyle.xml": config("MagicNumber") };

describe("what an argument names", () => {
  const { path: root } = new Folder().write({ "a/A.java": "", "a/Old.java": "", "ab/B.java": "" });
  const files = ["a/A.java", "ab/B.java", "gone/C.java"].map((path) => ({ path }));
  const link = join(new Folder().path, "link");
  symlinkSync(root, link, "junction");
  const focusOf = (name: string, info = () => {}) =>
    focusedOn([name], { root, files }, join(root, "a"), { info }).focus;

  it.each([
    ["A.java", "a/A.java"],
    ["../ab/", "ab"],
    ["..", ""],
    ["../gone/C.java", "gone/C.java"],
    [join(root, "ab/B.java"), "ab/B.java"],
    [join(link, "gone/C.java"), "gone/C.java"],
  ])("%#: is a path from the root", (name, path) => {
    expect(focusOf(name)).toEqual([path]);
  });

  it("is said not to be part of the change", () => {
    const said = [];
    focusOf("Old.java", (line) => said.push(line));
    expect(said).toEqual(["The change does not touch Old.java."]);
  });

  it.each([
    ["Absent.java", 'no file or folder "Absent.java". Check its path.'],
    ["", 'no file or folder ""'],
    ["**/*.java", "Give a glob to --include."],
    ["supressions", "Did you mean the command `suppressions`?"],
    ["../..", "lies outside the repository"],
  ])("is refused if it is %j", (name, message) => {
    expect(() => focusOf(name)).toThrow(message);
  });
});

describe("the verdict on some files", () => {
  const judge = checkInOneJvm();

  it("leaves out their neighbours, and overrides no exclusion", async () => {
    const head = { "a/A.java": fields(11), "a/B.java": fields(12), "ab/C.java": "broken" };
    const repository = Repository.withChange(RULES, head);
    expect(await judge(repository, ["a", "--exclude", "a/B.java"])).toMatchObject({
      found: ["a/A.java:2 MagicNumber"],
      checkedFiles: 1,
      unchecked: [],
    });
  });

  it("knows the code that came from another file", async () => {
    const repository = Repository.withChange(
      { ...RULES, "A.java": fields(1), "B.java": fields(11, 12) },
      { "A.java": fields(1, 12, 13), "B.java": fields(11) },
    );
    const whole = await judge(repository, ["--strategy", "introduced"]);
    expect(whole.found).toEqual(["A.java:4 MagicNumber"]);
    expect(await judge(repository, ["A.java", "--strategy", "introduced"])).toMatchObject({
      found: whole.found,
      hidden: 1,
      fixed: 0,
    });
  });

  it("knows that the change edits the rules, and lists only what that uncovers in them", async () => {
    const repository = Repository.withChange(
      { "checkstyle.xml": config("UpperEll"), "A.java": fields(11), "B.java": fields(12) },
      { ...RULES, "A.java": fields(11, 1) },
    );
    const { found, uncovered } = await judge(repository, ["A.java"]);
    expect([found, uncovered.map(({ path }) => path)]).toEqual([[], ["A.java"]]);
  });

  it("fixes no other file", async () => {
    const faulty = "class A {\n  long a = 1l;\n}\n";
    const repository = Repository.withChange(
      { "checkstyle.xml": config("UpperEll") },
      { "a/A.java": faulty, "a/B.java": faulty },
    );
    const { status } = await check(new Folder(join(repository.path, "a")), ["A.java", "--fix"]);
    expect([status, repository.git("diff", "--name-only")]).toEqual([0, "a/A.java"]);
  });
});
