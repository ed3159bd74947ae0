import fc from "fast-check";
import { expect, it } from "vitest";
import { compare } from "../../src/change/compare.ts";
import { editsBetween } from "../../src/change/line-diff.ts";
import { lines } from "../support/java.ts";

const text = (words: string[]) => Buffer.from(lines(...words));

it("finds git's edits where only one answer is shortest", async () => {
  const pairs = [
    ["a\nb\nc\n", "a\nx\ny\nc\n"],
    ["a\nb\nc\n", "b\nc\nd\n"],
    ["a\nb\nc\nd\n", "b\nc\nd\na\n"],
    ["a\nb", "a\nb\n"],
    ["", "a\n"],
    ["a\n", "a\n"],
  ].map(([base, head]) => ({ base: Buffer.from(base), head: Buffer.from(head) }));
  expect(pairs.map(({ base, head }) => editsBetween(base, head))).toEqual(await compare(pairs));
});

it("gives edits that turn the base into the head", () => {
  const words = fc.array(fc.constantFrom(..."abcdefg"), { maxLength: 12 });
  const property = fc.property(words, words, (base, head) => {
    const result = [...base];
    for (const { baseStart, removed, headStart, added } of editsBetween(text(base), text(head)).reverse())
      result.splice(baseStart - 1, removed, ...head.slice(headStart - 1, headStart - 1 + added));
    expect(result).toEqual(head);
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});
