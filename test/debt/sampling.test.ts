import { expect, test } from "vitest";
import { countBySampling } from "../../src/commands/debt/sampling.ts";
import { range } from "../support/java.ts";

test("an estimate is exact for all and for none, and never misses the only fixable violation", () => {
  for (const length of range(40).slice(1)) {
    const fixable = (isFixable) => countBySampling(range(length), isFixable).fixable;
    expect(fixable(() => true)).toBe(length);
    expect(fixable(() => false)).toBe(0);
    for (const only of range(length)) expect(fixable((i) => i === only)).toBeGreaterThan(0);
  }
});

test("it asks about a few violations from all over the file", () => {
  const asked = [];
  const isFixable = (i: number) => {
    asked.push(i);
    return i < 600;
  };
  expect(countBySampling(range(900), isFixable)).toEqual({ violations: 900, fixable: 600 });
  expect(asked).toHaveLength(3);
});
