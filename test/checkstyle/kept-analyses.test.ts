import { expect, test } from "vitest";
import { KEPT_VERSIONS, KeptAnalyses } from "../../src/checkstyle/kept-analyses.ts";

const analysis = (tree: string) => ({
  result: { violations: [], hidden: [], suppressors: [], dropped: 0, tree, files: 1 },
});

test("typing in a file pushes out its old versions, but neither its base nor another file", () => {
  const kept = new KeptAnalyses();
  const [base, other] = [
    { subject: "A", version: "base" },
    { subject: "B", version: "base" },
  ];
  kept.set(base, analysis("base of A"));
  kept.set(other, analysis("base of B"));
  const edits = Array.from({ length: 100 }, (_, edit) => ({ subject: "A", version: `edit ${edit}` }));
  for (const edit of edits) {
    kept.set(edit, analysis(edit.version));
    expect(kept.get(base)).toEqual(analysis("base of A"));
  }
  expect(edits.filter((edit) => kept.get(edit))).toEqual(edits.slice(1 - KEPT_VERSIONS));
  expect(kept.get(other)).toEqual(analysis("base of B"));
});

test("large analyses push out the files that were used longest ago", () => {
  const kept = new KeptAnalyses();
  const large = analysis("x".repeat(10 << 20));
  const keys = [
    { subject: "A", version: "1" },
    { subject: "B", version: "1" },
    { subject: "B", version: "2" },
    { subject: "C", version: "1" },
  ];
  for (const key of keys) kept.set(key, large);
  expect(keys.filter((key) => kept.get(key))).toEqual(keys.slice(1));
});

test("a file whose versions do not all fit keeps the latest, and one that is too large is not kept", () => {
  const kept = new KeptAnalyses();
  const keys = ["1", "2", "3", "4"].map((version) => ({ subject: "A", version }));
  for (const key of keys) kept.set(key, analysis("x".repeat(10 << 20)));
  const tooLarge = { subject: "B", version: "1" };
  kept.set(tooLarge, analysis("x".repeat(40 << 20)));
  expect([...keys, tooLarge].filter((key) => kept.get(key))).toEqual(keys.slice(1));
});
