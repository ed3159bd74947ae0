import { expect, test } from "vitest";
import { estimate } from "../../src/debt/sampling.ts";
import { range } from "../support/java.ts";

test("an estimate is exact for all and for none, and never misses the only fixable violation", () => {
  for (const length of range(40).slice(1)) {
    const fixable = (isFixable) => estimate(range(length), isFixable).fixable;
    expect([fixable(() => true), fixable(() => false)]).toEqual([length, 0]);
    for (const only of range(length)) expect(fixable((i) => i === only)).toBeGreaterThan(0);
  }
});

test("it asks about a few violations from all over the file", () => {
  const asked = [];
  expect(estimate(range(900), (i) => asked.push(i) > 0 && i < 600)).toEqual({
    violations: 900,
    fixable: 600,
  });
  expect(asked).toHaveLength(3);
});
