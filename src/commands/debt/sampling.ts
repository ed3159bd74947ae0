import type { Counts } from "./debt.ts";

const SAMPLES = 3;

/** For one check in one file. A few violations stand for all, since asking a fixer about each is slow. */
export function countBySampling<Item>(violations: Item[], isFixable: (violation: Item) => boolean): Counts {
  const step = Math.ceil(violations.length / SAMPLES);
  const middleOfStep = Math.floor(step / 2);
  const samples = violations.filter((_, i) => i % step === middleOfStep);
  const fixable = Math.round((violations.length * samples.filter(isFixable).length) / samples.length);
  if (fixable > 0) return { violations: violations.length, fixable };
  // `--fix` skips a file with nothing fixable, so a 0 must be certain.
  return { violations: violations.length, fixable: violations.some(isFixable) ? 1 : 0 };
}
