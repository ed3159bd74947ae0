import type { Counts } from "./debt.ts";

const SAMPLES = 3;

/** For one check in one file. A few violations stand for all, since asking a fixer about each is slow. */
export function estimate<Item>(violations: Item[], isFixable: (violation: Item) => boolean): Counts {
  const step = Math.ceil(violations.length / SAMPLES);
  const samples = violations.filter((_, i) => i % step === step >> 1);
  const scaled = Math.round((violations.length * samples.filter(isFixable).length) / samples.length);
  // `--fix` passes over a file with none, so that must be certain.
  return { violations: violations.length, fixable: scaled || Number(violations.some(isFixable)) };
}
