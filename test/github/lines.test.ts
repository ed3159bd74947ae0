import { describe, expect, it } from "vitest";
import { commentBody } from "../../src/fronts/github/review/body.ts";
import { followLine } from "../../src/fronts/github/review/follow-line.ts";
import { withFixCut } from "../../src/fronts/github/review/suggestion-parts.ts";
import { HeadFile } from "../../src/judge/scope/finding.ts";
import { linksInto } from "../../src/report/markdown.ts";
import { Source } from "../../src/text/source.ts";
import { visible } from "../support/action.ts";
import { lines, range } from "../support/java.ts";

describe("a fix with a deleted line below its first", () => {
  it.each([
    ["is cut between independent edits", ["a=1;", "b=2;"], ["a = 1;", "b = 2;"], [["a = 1;"], ["b = 2;"]]],
    [
      "is cut where a part grows",
      ["if (a) b();", "c=2;"],
      ["if (a) {", "b();", "}", "c = 2;"],
      [["if (a) {", "b();", "}"], ["c = 2;"]],
    ],
    ["loses a part that changes nothing", ["import a.B.C;", "import a.B;"], ["import a.B;"], [[], []]],
    ["stays whole when braces would span the cut", ["if (a)", "b();"], ["if (a) {", "b();", "}"]],
    ["stays whole when a token crosses the cut", ["a = b +", "c;"], ["a = b", "+ c;"]],
    ["stays whole when lines are joined", ["void f()", "{"], ["void f() {"]],
    ["stays whole when lines change places", ["import b;", "import a;"], ["import a;", "import b;"]],
  ])("%s", (_, before, after, parts = [after, after]) => {
    const fix = { first: 1, last: 2, replacement: lines(...after) };
    const cut = withFixCut(
      fix,
      [
        { line: 1, fix },
        { line: 2, fix },
      ],
      new Source(lines(...before)),
      [2],
    );
    expect(cut.map((finding) => finding.fix.replacement)).toEqual(parts.map((part) => lines(...part)));
  });

  it("offers a part that has no violation of its own under the nearest", () => {
    const fix = { first: 1, last: 2, replacement: lines("  a();", "  b();") };
    expect(withFixCut(fix, [{ line: 2, fix }], new Source(lines("a();", "b();")), [2])).toMatchObject([
      { line: 2, fix: { first: 2, last: 2, replacement: "  b();\n" } },
      { line: 2, fix: { first: 1, last: 1, replacement: "  a();\n" } },
    ]);
  });
});

it("the comment on a further part of a fix points to the violation, and does not repeat its message", () => {
  const fix = { first: 1, last: 1, replacement: "  a();\n" };
  const finding = {
    file: new HeadFile("A.java", new Source(lines("a();", "b();")), []),
    kind: { check: "Indentation", className: "IndentationCheck", key: "indentation.error" },
    line: 2,
    values: [],
    message: "Wrong level.",
    fix,
    isRestOfFix: true,
  };
  const anchor = { path: "A.java", side: "RIGHT", lines: fix };
  const context = { name: "Checkstyle", linkTo: linksInto("blob") };
  const body = commentBody({ placed: [{ finding, anchor, suggestible: true }] }, anchor, context);
  expect(visible({ body })).toBe(
    "This is the rest of the fix for [line 2](blob/A.java#L2).\n\n```suggestion\n  a();\n```",
  );
});

describe("an edited line is followed", () => {
  const far = range(20).map((i) => `void m${i}() {}`);
  const before = lines("class A {", "int above;", "int size = 11;", "int below;", "}");

  it.each([
    ["below new lines", ["class A {", ...far, "int above;", "long n = 11;", "int below;", "}"], 23],
    ["when it was moved", ["class A {", "int above;", "int below;", ...far, "long size = 11;", "}"], 24],
    [
      "to its place, not to a new look-alike",
      ["class A {", "int above;", "int size = MAX;", "int below;", ...far, "long size = 11;", "}"],
      3,
    ],
    [
      "when another line took its place",
      ["class A {", "int above;", "int other;", "int below;", ...far, "long size = 11;", "}"],
      25,
    ],
    ["to its old neighbours when it is gone", ["class A {", ...far, "int above;", "int below;", "}"], 23],
    [
      "when only its indentation changed",
      ["class A {", "int above;", "int below;", ...far, "  int size = 11;", "}"],
      24,
    ],
  ])("%s", (_, after, line) => {
    expect(followLine(before, 3, lines(...after))).toBe(line);
  });
});
