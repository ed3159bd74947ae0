import { expect, it } from "vitest";
import { oneForEachFile } from "../../src/judge/scope/parents.ts";

const finding = { kind: { index: 0 }, line: 1, column: 1, message: "Too long." };
const rise = { from: 11, to: 12 };
const nothing = { findings: [], worsened: [], hidden: 0, fixed: 0, onAddedLines: [], removedViolations: [] };

/** A file with one violation, as one parent of a merge sees it. */
const SCOPES = {
  new: { ...nothing, findings: [finding] },
  worse: { ...nothing, worsened: [{ ...finding, rise }] },
  old: { ...nothing, hidden: 1 },
};

it.each([
  ["new", "new", "new"],
  ["new", "worse", "worse"],
  ["worse", "new", "worse"],
  ["worse", "worse", "worse"],
  ["worse", "old", "old"],
  ["new", "old", "old"],
  ["old", "new", "old"],
])("a violation that is %s to one parent and %s to the other is %s", (first, second, expected) => {
  const file = { path: "A.java" };
  const scopes = [first, second].map((name) => ({ ...SCOPES[name], file }));
  expect(oneForEachFile(scopes)).toEqual([{ ...SCOPES[expected], file }]);
});
