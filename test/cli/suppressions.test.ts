import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { check, cli } from "../support/cli.ts";
import { config, fields, lines, range, sides } from "../support/java.ts";
import { Repository } from "../support/repository.ts";
import { exactly, stock } from "../support/stock.ts";

const before = fields(11, "int a;", "int b;", 12);
const after = fields(11, "int inserted = 13;", "int a;", "int replaced = 14;", "int f3 = 12;");
const long = (last: number) => `class A {${"\n".repeat(120_000)}int a = 11;\nint b = ${last};\n}\n`;
const on = (names: string[], content: string) => Object.fromEntries(names.map((name) => [name, content]));
const removeIfPresent = ({ path }: Repository, name: string) => rmSync(join(path, name), { force: true });
const changed = ["A.java", "r&d <x>/(a+b) 'é' \"$.java"];

const repository = Repository.withChange(
  {
    "checkstyle.xml": config("/SuppressionFilter file=only-the-change.xml optional=true", "MagicNumber"),
    ...on([...changed, "BA.java", "x/A.java", "Axjava.java", "y/A.java"], before),
    "Long.java": long(12),
  },
  { ...on(changed, after), "y/A.java": fields(...range(3).map((i) => 20 + i)), "Long.java": long(13) },
);

it.each(["patchedline", "newline", "file"])(
  "stock Checkstyle with our suppressions reports what we do under %s",
  async (strategy) => {
    removeIfPresent(repository, "only-the-change.xml");
    const { violations } = await check(repository, ["--strategy", strategy]);
    const flags = strategy === "patchedline" ? [] : ["--strategy", strategy];
    const options = {
      input: repository.gitBytes("diff", "-U0", "main"),
      env: { DIFF_CHECKSTYLE_JAVA_HOME: "/nowhere" },
    };
    const { stdout } = await cli(repository, ["suppressions", "--diff", "-", ...flags], options);
    const theirs = await stock(repository.write({ "only-the-change.xml": stdout }), "checkstyle.xml", ["."]);
    expect(violations.length).toBeGreaterThan(1);
    expect(exactly(theirs)).toEqual(exactly(violations));
  },
);

it("matches paths with either slash", async () => {
  const { stdout } = await cli(repository, ["suppressions"]);
  const silencesOthers = new RegExp(/files="(.*?)"/.exec(stdout)[1].replace(/&(amp|lt|gt|quot|apos);/g, "."));
  expect("C:\\work\\y\\A.java").not.toMatch(silencesOthers);
  expect("y/A.java").not.toMatch(silencesOthers);
  expect("x/A.java").toMatch(silencesOthers);
});

it("refuses to silence a source that the diff names and the disk lacks, and silences nothing in one it cannot follow", async () => {
  const edit = (name: string, line: number) =>
    lines(`--- a/${name}`, `+++ b/${name}`, `@@ -${line} +${line} @@`, "-a", "+b");
  const run = (input: string) => cli(repository, ["suppressions", "--diff", "-"], { input });
  expect(await run(edit("lost/A.java", 1))).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/lost\/A.java: it is not on disk/),
  });
  const { stdout, stderr } = await run(edit("A.java", 90) + edit("BA.java", 2));
  expect(stderr).toMatch(
    /Nothing is suppressed in A.java: .* past its end.*does not apply to BA.java|does not apply to BA.java.*in A.java: .* past its end/s,
  );
  expect(stdout.match(/lines="[^"]*"/g)).toEqual(['lines="0-1,3-2147483647"']);
});

describe("under the strategies that need Checkstyle", () => {
  const source = sides(
    " import java.util.List;",
    " class A {",
    "-  List<A> all;",
    "   int after = 11;",
    '-  long mixed = 12 + 1l; String s = "<(" + "<(";',
    '+  long mixed = 12 + 1l + 13; String s = "<(" + "<(" + "x" + "x";',
    "   int far = 14;",
    " }",
  );
  const rules = config(
    "/SuppressionFilter file=change.xml optional=true",
    "/JavadocPackage",
    "/Translation requiredTranslations=de",
    "MagicNumber",
    "UnusedImports",
    "UpperEll",
    "MultipleStringLiterals",
  );
  const project = Repository.withChange(
    {
      "checkstyle.xml": rules,
      ".gitignore": "change.xml",
      "old/A.java": source.base,
      "old/Same.java": source.base,
      "bare/package-info.java": "",
      "bare/B.java": fields(21),
      "bare/C.java": fields(22),
    },
    { "old/A.java": source.head, "bare/package-info.java": null, "texts/messages.properties": "a=1\n" },
  );
  // Which file of a folder stands for it is Checkstyle's choice.
  const comparable = (violations) =>
    exactly(
      violations.map((each) =>
        /package-info|Properties file/.test(each.message) ? { ...each, path: each.path.split("/")[0] } : each,
      ),
    );

  it.each(["impact", "introduced", "context"])(
    "stock Checkstyle reports what we do under %s",
    async (strategy) => {
      removeIfPresent(project, "change.xml");
      const { violations } = await check(project, ["--strategy", strategy]);
      // What an earlier run left behind must not count.
      await cli(project, ["suppressions", "--base", "HEAD", "--output", "change.xml"]);
      await cli(project, ["suppressions", "--strategy", strategy, "--output", "change.xml"]);
      expect(violations.length).toBeGreaterThan(3);
      expect(comparable(await stock(project, "checkstyle.xml", ["old", "bare", "texts"]))).toEqual(
        comparable(violations),
      );
    },
  );

  it("keeps the old output if it fails, and does not load it", async () => {
    const own = Repository.withChange(
      { "checkstyle.xml": config("/SuppressionFilter file=change.xml", "MagicNumber") },
      { "A.java": fields(11) },
    ).write({ "change.xml": "old" });
    const flags = ["suppressions", "--strategy", "impact", "--output", "change.xml"];
    const failed = await cli(own, flags, { env: { DIFF_CHECKSTYLE_JAVA_HOME: "/nowhere" } });
    expect([failed.status, own.read("change.xml")]).toEqual([2, "old"]);
    expect(await cli(own, flags)).toMatchObject({ status: 0 });
    expect(own.read("change.xml")).toContain('lines="0-1,3-');
  });

  it.each([
    ["a change", {}],
    ["no change", { "A.java": null }],
  ])("what was written for %s does not silence a later check", async (_, edit) => {
    const own = Repository.withChange(
      { "checkstyle.xml": config("/SuppressionFilter file=change.xml optional=true", "MagicNumber") },
      { "A.java": fields(1) },
    );
    await cli(own.write(edit), ["suppressions", "--output", "change.xml"]);
    expect(await check(own.write({ "B.java": fields(11) }))).toMatchObject({
      found: ["B.java:2 MagicNumber"],
      warnings: [expect.stringContaining("change.xml was written by `suppressions`")],
    });
  });

  it("says when an old violation cannot be told from a new one", async () => {
    const twins = Repository.withChange(
      { "checkstyle.xml": config("MagicNumber"), "A.java": fields("int a = 11;") },
      { "A.java": fields("int a = 11 + 11;") },
    );
    const { stdout, stderr } = await cli(twins, ["suppressions", "--strategy", "introduced"]);
    expect(stderr).toContain("An old violation stays reported at A.java:2");
    expect(stdout).not.toContain("MagicNumber");
  });
});
