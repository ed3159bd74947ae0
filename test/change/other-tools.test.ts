import { describe, expect, it } from "vitest";
import { loadChange } from "../support/change.ts";
import { lines } from "../support/java.ts";
import { Folder } from "../support/repository.ts";

// The patches have the form that Subversion 1.14 and Mercurial 6.3 write.

const summary = (files) =>
  Object.fromEntries(
    files.map(({ path, basePath, deleted, edits, problem, stale }) => [
      path,
      problem ??
        (deleted
          ? "deleted"
          : `${stale ? "stale" : (basePath ?? "new")} +${edits.map(({ headStart, added }) => `${headStart},${added}`)}`),
    ]),
  );

const EDIT = ["@@ -1,3 +1,3 @@", " // $Id$", "-int a;", "+int b;", " int z;"];
const EDITED = lines("// $Id: A.java 1 2020-01-01 me $", "int b;", "int z;");
const REMOVAL = ["@@ -1 +0,0 @@", "-int gone;"];
const ADDITION = ["@@ -0,0 +1 @@", "+int fresh;"];

describe("Subversion", () => {
  const index = (name: string) => [`Index: ${name}`, "=".repeat(67)];
  const sides = (name: string, before: string, after: string) => [
    `--- ${name}\t(${before})`,
    `+++ ${name}\t(${after})`,
  ];
  const file = (name: string, before = "revision 1", after = "working copy") => [
    ...index(name),
    ...sides(name, before, after),
  ];
  const properties = (name: string) => [
    ...["", `Property changes on: ${name}`, "_".repeat(67), "Added: svn:executable"],
    ...["## -0,0 +1 ##", "+*", "\\ No newline at end of property"],
  ];
  const folder = new Folder().write({
    ...{
      "src/A a.java": EDITED,
      "src/Moved.java": EDITED,
      "src/Binary.java": EDITED,
      "src/Mode.java": EDITED,
    },
    ...{ "src/New.java": "int fresh;\n", "src/Copy.java": EDITED, "other/Same.java": "int same;\n" },
  });
  const read = async (...patch: string[][]) =>
    summary(await loadChange(folder.write({ "x.patch": lines(...patch.flat()) }), "--diff", "x.patch"));

  it.each([
    ["today", "nonexistent", "nonexistent"],
    ["before 1.9", "revision 0", "working copy"],
  ])("%s", async (_, noBase, noHead) => {
    expect(
      await read(
        [...file("src/A a.java"), ...EDIT, ...properties("src/A a.java")],
        [...index("src/Binary.java"), "Cannot display: file marked as a binary type.", "svn:mime-type = a/b"],
        index("src/Copy.java"),
        [...file("src/Gone.java", "revision 1", noHead), ...REMOVAL],
        [...file("gone/src/New.java", "revision 1", noHead), "@@ -1 +0,0 @@", "-int far;"],
        [...file("src/Mode.java"), ...properties("src/Mode.java")],
        [...file("src/New.java", noBase), ...ADDITION],
        [...file("src/Same.java", "revision 1", noHead), "@@ -1 +0,0 @@", "-int same;"],
        index("other/Same.java"),
        index("src/Hidden.java (deleted)"),
        [...file("src"), ...properties("src")],
      ),
    ).toEqual({
      "src/A a.java": "src/A a.java +2,1",
      "src/Binary.java": expect.stringContaining("treats it as binary"),
      "src/Copy.java": "new +1,3",
      "src/Gone.java": "deleted",
      "gone/src/New.java": "deleted",
      "src/New.java": "new +1,1",
      "other/Same.java": "src/Same.java +",
    });
  });

  it("in another language", async () => {
    expect(
      await read(
        [...file("src/Gone.java", "Revision 1", "nicht existent"), ...REMOVAL],
        [...file("src/New.java", "nicht existent", "Arbeitskopie"), ...ADDITION],
      ),
    ).toEqual({ "src/Gone.java": "deleted", "src/New.java": "new +1,1" });
  });

  it("with --git, whose paths start at the top of the repository", async () => {
    const git = (from: string, to: string, ...more: string[]) => [
      ...[...index(to), `diff --git a/trunk/${from} b/trunk/${to}`, ...more],
      ...[`--- a/trunk/${from}\t(revision 1)`, `+++ b/trunk/${to}\t(working copy)`],
    ];
    expect(
      await read(
        [...git("src/Old.java", "src/Old.java", "deleted file mode 100644"), ...REMOVAL],
        [
          ...git(
            "src/Old.java",
            "src/Moved.java",
            "rename from trunk/src/Old.java",
            "rename to trunk/src/Moved.java",
          ),
          ...EDIT,
        ],
        [...git("src/New.java", "src/New.java", "new file mode 10644"), ...ADDITION],
        [...git("src/Link.java", "src/Link.java", "new file mode 120644"), ...ADDITION],
      ),
    ).toEqual({ "src/Moved.java": "src/Old.java +2,1", "src/New.java": "new +1,1" });
  });
});

it("Mercurial, from a folder inside the repository", async () => {
  const date = "\tTue Dec 22 10:32:11 2020 +0000";
  const file = (name: string, before = `a/${name}`, after = `b/${name}`) => [
    ...[`diff -r 1c0c5df6095b -r ec2fd380f399 ${name}`, `--- ${before}${date}`, `+++ ${after}${date}`],
  ];
  const patch = lines(
    ...["# HG changeset patch", "# User Test", "Edit", ""],
    ...["diff -r 1c0c5df6095b -r ec2fd380f399 src/Binary.java", "Binary file src/Binary.java has changed"],
    ...[...file("src/A a.java"), ...EDIT],
    ...[...file("src/Gone.java", undefined, "/dev/null"), ...REMOVAL],
    ...[...file("src/New.java", "/dev/null"), ...ADDITION],
  );
  const { path } = new Folder().write({
    ...{ ".hg/requires": "", "src/x.patch": patch },
    ...{ "src/A a.java": EDITED, "src/Binary.java": EDITED, "src/New.java": "int fresh;\n" },
  });
  expect(summary(await loadChange(new Folder(`${path}/src`), "--diff", "x.patch"))).toEqual({
    "src/Binary.java": expect.stringContaining("treats it as binary"),
    "src/A a.java": "src/A a.java +2,1",
    "src/Gone.java": "deleted",
    "src/New.java": "new +1,1",
  });
});
