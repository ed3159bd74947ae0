import { describe, expect, it } from "vitest";
import { cli } from "../support/cli.ts";
import { checkInOneJvm } from "../support/in-process.ts";
import { config, lines } from "../support/java.ts";
import { Folder } from "../support/repository.ts";

const check = checkInOneJvm();

const SOURCE = lines(
  "class A {",
  "\tint old = 11;",
  "\tint inserted = 12;",
  "\tint a;",
  "\tint replaced = 13;",
  "}",
);
const PATCH = lines(
  "--- a/A.java",
  "+++ b/A.java",
  "@@ -2,0 +3 @@",
  "+\tint inserted = 12;",
  "@@ -4 +5 @@",
  "-\tint b;",
  "+\tint replaced = 13;",
);

function folderWith(...filters: string[]): Folder {
  const rules = config("/FileTabCharacter eachLine=true", "MagicNumber", ...filters);
  return new Folder().write({ "rules.xml": rules, "A.java": SOURCE, "x.patch": PATCH });
}

async function linesByCheck(folder: Folder, ...flags: string[]) {
  const { violations } = await check(folder, ["--config", "rules.xml", ...flags]);
  const linesOf = (name: string) => violations.filter(({ check }) => check === name).map(({ line }) => line);
  return { tabs: linesOf("FileTabCharacter"), magic: linesOf("MagicNumber") };
}

describe("a configuration written for patch-filters, in a folder that is no repository", () => {
  it("governs only the checks beside each module, by `newline` unless told otherwise", async () => {
    const folder = folderWith(
      "com.puppycrawl.tools.checkstyle.filters.SuppressionJavaPatchFilter file=unused",
    );
    expect(await linesByCheck(folder, "--diff", "x.patch")).toEqual({ tabs: [2, 3, 4, 5], magic: [3] });
  });

  it("gives each module its own settings", async () => {
    const folder = folderWith(
      "/SuppressionPatchFilter strategy=patchedline",
      "SuppressionJavaPatchFilter neverSuppressedChecks=MagicNumber",
    );
    expect(await linesByCheck(folder, "--diff", "x.patch")).toEqual({ tabs: [3, 5], magic: [2, 3, 5] });
  });

  it("yields to an explicit strategy", async () => {
    const folder = folderWith("SuppressionJavaPatchFilter strategy=newline");
    expect(await linesByCheck(folder, "--diff", "x.patch", "--strategy", "patchedline")).toEqual({
      tabs: [3, 5],
      magic: [3, 5],
    });
  });

  it("takes the diff from `file` when given no other", async () => {
    const folder = folderWith("/SuppressionPatchFilter file=${dir}/x.patch", "SuppressionJavaPatchFilter");
    expect(await linesByCheck(folder, "--property", `dir=${folder.path}`)).toEqual({ tabs: [3], magic: [3] });
  });

  it("fails on a missing `file`, unless it is optional", async () => {
    const strict = await cli(folderWith("/SuppressionPatchFilter file=lost.patch"), [
      "--config",
      "rules.xml",
    ]);
    expect(strict).toMatchObject({ status: 2, stderr: expect.stringContaining("lost.patch") });
    const lenient = await cli(folderWith("/SuppressionPatchFilter file=lost.patch optional=Y"), [
      "--config",
      "rules.xml",
    ]);
    expect(lenient).toMatchObject({ status: 0, stdout: "No file to check.\n" });
  });

  it("goes by the line numbers of a patch that does not apply, which `impact` cannot", async () => {
    const folder = folderWith("SuppressionJavaPatchFilter strategy=patchedline").write({
      "x.patch": PATCH.replace("= 12", "= 99"),
    });
    expect((await linesByCheck(folder, "--diff", "x.patch")).magic).toEqual([3, 5]);
    const { status, unchecked } = await check(folder, [
      "--config",
      "rules.xml",
      "--diff",
      "x.patch",
      "--strategy",
      "impact",
    ]);
    expect(status).toBe(1);
    expect(unchecked[0].message).toContain("does not apply");
  });

  it.each([
    ["MagicNumber:self", [3, 5]],
    ["MagicNumber:VARIABLE_DEF", [3, 5]],
    ["Other:PARENT,MagicNumber:CLASS_DEF", [2, 3, 5]],
  ])("follows contextStrategy=%s", async (scopes, magic) => {
    const folder = folderWith(`SuppressionJavaPatchFilter strategy=context contextStrategy=${scopes}`);
    expect((await linesByCheck(folder, "--diff", "x.patch")).magic).toEqual(magic);
  });

  it.each([
    ["SELF", []],
    ["PARENT", ["A.java:1 MethodLength"]],
    ["ANCESTOR", ["A.java:1 MethodLength"]],
  ])("takes %s in contextStrategy for the list of that name", async (scope, found) => {
    const filter = `SuppressionJavaPatchFilter strategy=context contextStrategy=MethodLength:${scope}`;
    const folder = folderWith().write({
      "rules.xml": config("MethodLength max=1", filter),
      "A.java": SOURCE.replace("{\n\tint old = 11;", "{ void f() {\n}"),
    });
    expect((await check(folder, ["--config", "rules.xml", "--diff", "x.patch"])).found).toEqual(found);
  });

  it.each([
    ["stratgy=context", 1, 'no property "stratgy"'],
    ["contextStrategy=MagicNumber", 2, "not a valid `contextStrategy`"],
  ])("says what is wrong with %s", async (property, status, message) => {
    const folder = folderWith(`SuppressionJavaPatchFilter ${property}`);
    expect(await cli(folder, ["--config", "rules.xml", "--diff", "x.patch"])).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  });

  it("covers properties files", async () => {
    const folder = new Folder().write({
      "rules.xml": config("/UniqueProperties", "/SuppressionPatchFilter strategy=patchedline"),
      "m.properties": "a=1\na=2\nb=1\nb=2\n",
      "x.patch": lines("--- a/m.properties", "+++ b/m.properties", "@@ -2,0 +3,2 @@", "+b=1", "+b=2"),
    });
    expect((await check(folder, ["--config", "rules.xml", "--diff", "x.patch"])).found).toEqual([
      "m.properties:3 UniqueProperties",
    ]);
  });
});
