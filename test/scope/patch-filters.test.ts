import { describe, expect, it } from "vitest";
import { check, cli } from "../support/cli.ts";
import { config, lines } from "../support/java.ts";
import { Folder } from "../support/repository.ts";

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
    const lenient = await cli(folderWith("/SuppressionPatchFilter file=lost.patch optional=true"), [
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
    expect([status, unchecked[0].message]).toEqual([1, expect.stringContaining("does not apply")]);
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
