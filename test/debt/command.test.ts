import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { groupBy } from "../../src/system/collections.ts";
import { cli } from "../support/cli.ts";
import { Dated } from "../support/dated.ts";
import { config, lines, range } from "../support/java.ts";
import { Folder, Repository } from "../support/repository.ts";
import { stock } from "../support/stock.ts";
import { debtOf, source } from "./support.ts";

const RULES = config("/JavadocPackage", "/Translation", "UpperEll", "MagicNumber");
const java = (name: string, version = 0) =>
  source(name, version, "long a = 1l;", "long b = 2l;", "int c = 42;");

function shop(): Dated {
  const repository = new Dated();
  repository.on("2019-04-30", {
    "checkstyle.xml": RULES,
    "src/a/package-info.java": "package a;\n",
    "src/b/Clean.java": source("Clean"),
    "src/text/messages.properties": "yes=Yes\nno=No\n",
    "src/text/messages_de.properties": "yes=Ja\n",
    ...Object.fromEntries(
      ["Old", "Warm", "Hot", "Edited", "Wanted"].map((name) => [`src/a/${name}.java`, java(name)]),
    ),
  });
  repository.on("2023-05-01", { "src/a/Warm.java": java("Warm", 1) });
  for (const i of range(3)) repository.on(`2025-0${i + 3}-01`, { "src/a/Hot.java": java("Hot", i + 1) });
  repository.branch("feature", "2025-04-20", { "src/a/Wanted.java": java("Wanted", 1) });
  return repository.write({ "src/a/Edited.java": java("Edited", 1) });
}

const nameOf = ({ path }) => /\w+(?=\.\w+$)/.exec(path)[0];

test("counts what stock Checkstyle counts in the tracked files, safest first and busy last", async () => {
  const repository = shop();
  const reported = await stock(repository, "checkstyle.xml", ["src"]);
  repository.write({ "src/a/Untracked.java": java("Untracked") });
  const debt = await debtOf(new Folder(`${repository.path}/src/a`), "--strategy", "newline", "--top", "1");

  expect(Object.fromEntries(debt.files.map(({ path, violations }) => [path, violations]))).toEqual(
    Object.fromEntries([...groupBy(reported, ({ path }) => path)].map(([path, own]) => [path, own.length])),
  );
  expect(debt).toMatchObject({
    status: 0,
    total: reported.length,
    fixable: 10,
    checkedFiles: 9,
    ruleSets: [{ config: "checkstyle.xml", files: 9 }],
    warnings: [],
    unchecked: [],
  });
  expect(debt.checks).toEqual({ UpperEll: 10, MagicNumber: 5, JavadocPackage: 1, Translation: 1 });
  expect(debt.files.map(nameOf)).toEqual(["messages_de", "Clean", "Old", "Warm", "Hot", "Edited", "Wanted"]);
  expect(debt.files.slice(-3).map(({ busyIn }) => busyIn)).toEqual([
    [],
    ["the working tree"],
    ["branch feature"],
  ]);
  expect(debt.files[3]).toEqual({
    path: "src/a/Warm.java",
    lines: 14,
    violations: 3,
    fixable: 2,
    risk: expect.any(Number),
    commits: 2,
    lastChanged: "2023-05-01",
    busyIn: [],
  });
});

test("--fix takes the safest files in which a fix holds, then the next, and never a busy one", async () => {
  const repository = shop();
  // The safest file of all, but no fix is made beside an escape that may be code.
  repository.git("stash", "--quiet");
  repository.on("2010-01-01", { "src/c/Opaque.java": "class Opaque { long a = 1l; } // \\u000a\n" });
  const head = repository.on("2025-05-02", {});
  repository.git("stash", "pop", "--quiet");
  const changed = () => repository.git("diff", "--name-only").split("\n");

  const listed = await cli(repository, ["debt", "--top", "2"]);
  expect(listed.stdout.match(/\w+\.java/g)).toEqual(["Old.java", "Warm.java"]);
  const first = await cli(repository, ["debt", "--fix", "--top", "2"]);
  expect(changed()).toEqual(["src/a/Edited.java", "src/a/Old.java", "src/a/Warm.java"]);
  expect(repository.read("src/a/Old.java")).toBe(java("Old").replaceAll("l;", "L;"));
  expect(first.status).toBe(0);
  expect(first.stdout).toMatch(/ 2 +1 {2}src\/a\/Old\.java\n/);
  expect(first.stdout).toContain("Fixed 4 violations in 2 files. Nothing is committed.\n15 violations left");
  expect(first.stdout).toMatch(/>> \.git-blame-ignore-revs[\s\S]*Run again/);

  const second = await debtOf(repository, "--fix");
  expect(second).toMatchObject({
    total: 13,
    fixable: 4,
    fixed: [{ path: "src/a/Hot.java", fixed: 2, left: 1 }],
  });
  expect(second.stderr).toContain(".git-blame-ignore-revs");
  expect(repository.read("src/a/Edited.java")).toBe(java("Edited", 1));
  expect(repository.read("src/a/Wanted.java")).toBe(java("Wanted"));
  expect(repository.git("rev-parse", "HEAD")).toBe(head);
  expect(repository.git("diff", "--cached")).toBe("");
});

test("a shallow clone gets counts and advice, and no fixes; an unchecked file fails the run", async () => {
  const origin = shop();
  origin.on("2025-06-01", { "src/a/Broken.java": "class {" });
  const clone = new Folder();
  clone.git("clone", "--quiet", "--depth=1", pathToFileURL(origin.path).href, ".");

  const debt = await debtOf(clone);
  expect(debt).toMatchObject({ status: 1, total: 17, unchecked: [{ path: "src/a/Broken.java" }] });
  expect(debt.files[0]).toMatchObject({ violations: 3, risk: null, commits: null, lastChanged: null });
  expect(debt.warnings).toEqual([expect.stringMatching(/ranking needs the history.*git fetch --unshallow/)]);

  const refused = await cli(clone, ["debt", "--fix"]);
  expect(refused).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--fix cannot.*git fetch --unshallow/),
  });
  expect(clone.git("status", "--porcelain")).toBe("");
});

test("a repository with nothing to check gets a report in each format", async () => {
  const repository = new Repository();
  repository.commit({ "README.md": "Soon" });

  expect(await cli(repository, ["debt"])).toMatchObject({ status: 0, stdout: "No file to check.\n" });
  expect(await debtOf(repository)).toMatchObject({ total: 0, checks: {}, files: [] });
  await cli(repository, ["debt", "--format", "html", "--output", "out/debt.html"]);
  expect(repository.read("out/debt.html")).toMatch(/^<!doctype html>[\s\S]*No file to check/);
});

test.each([
  ["outside a repository", Folder, "debt", /Run inside a git repository: `debt` needs/],
  ["with no commit", Repository, "debt", /no commits yet/],
  ["with a change", Folder, "debt --base main", /--base.*whole tree/],
  ["with a format for changes", Folder, "debt --format sarif", /text, json, html/],
  ["with a bad number", Folder, "debt --top many", /`top`.*whole number/],
  ["with a path", Folder, "debt src", /"src".*--include/],
  ["with its format alone", Folder, "--format html", /`debt`/],
  ["with its option alone", Folder, "--top 3", /`debt`/],
])("it cannot run %s, and says why", async (_, Place, args, message) => {
  const ended = await cli(new Place(), args.split(" "));
  expect(ended).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("--only counts and fixes some checks, under all the rules", async () => {
  const repository = new Dated();
  const address = `// https://example.invalid/${"a".repeat(10)}`;
  const file = (indent: string) =>
    lines("class A {", ...["long a = 1l;", "int b;", address, "int c;"].map((each) => indent + each), "}");
  repository.on("2020-01-01", {
    "checkstyle.xml": config("/LineLength max=40", "Indentation id=steps", "UpperEll", "NeedBraces"),
    "A.java": file("  "),
  });
  const counted = await cli(repository, ["debt", "--only", "upperell,NeedBracesCheck"]);
  expect(counted.stdout).toContain("1 violation of upperell, NeedBracesCheck in 1 of 1 file.");
  expect(counted.stdout).toContain("`diff-checkstyle debt --fix --only upperell,NeedBracesCheck --top 1`");

  expect(await debtOf(repository, "--only", "steps", "--fix")).toMatchObject({
    total: 0,
    only: ["steps"],
    fixed: [{ path: "A.java", fixed: 3, left: 0 }],
    warnings: ["The fixes in A.java leave 1 new violation of LineLength."],
  });
  expect(repository.read("A.java")).toBe(file("    "));

  const misspelt = await cli(repository, ["debt", "--only", "NeedBrace"]);
  expect(misspelt.status).toBe(2);
  expect(misspelt.stderr).toContain("your rules: Indentation, LineLength, NeedBraces, UpperEll.");
});
