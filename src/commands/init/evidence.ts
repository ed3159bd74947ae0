/** How well some files follow a rule. */

import { sumOf } from "../../system/collections.ts";
import type { Bar } from "./catalogue/candidate.ts";
import type { FileKind } from "./sample.ts";

/** One file under one setting. */
export interface Tally {
  path: string;
  kind: FileKind;
  wrappedLines: number;
  /** How often the check applies. */
  places: number;
  violations: number;
  /** Those of the violations. */
  lines: number[];
}

export interface Evidence {
  /** The files in which the check applies. */
  files: number;
  /** Those without a violation. */
  cleanFiles: number;
  places: number;
  /** The share of places that follow the rule, as an average over the files, so that a long table weighs like any file. */
  placeShare: number;
}

/** From so many files on, the worst one is left out when a bar is tested. */
const FILES_FOR_AN_OUTLIER = 8;

const faultShareOf = ({ places, violations }: Tally): number => violations / Math.max(places, violations);
const applies = ({ places, violations }: Tally): boolean => places + violations > 0;

export function evidenceOf(tallies: Tally[]): Evidence {
  const files = tallies.filter(applies);
  return {
    files: files.length,
    cleanFiles: files.filter(({ violations }) => violations === 0).length,
    places: sumOf(files, ({ places }) => places),
    placeShare: 1 - sumOf(files, faultShareOf) / Math.max(files.length, 1),
  };
}

/** One odd file decides nothing: old violations are hidden anyway. */
export function meets(tallies: Tally[], bar: Bar): boolean {
  const worstFirst = tallies.filter(applies).sort((a, b) => faultShareOf(b) - faultShareOf(a));
  const { files, cleanFiles, placeShare } = evidenceOf(
    worstFirst.slice(worstFirst.length >= FILES_FOR_AN_OUTLIER ? 1 : 0),
  );
  return placeShare >= bar.places && cleanFiles >= bar.files * files;
}

/** The same files under several checks, as if those were one. */
export function combined([first = [], ...rest]: Tally[][]): Tally[] {
  return first.map((tally, i) => ({
    ...tally,
    places: tally.places + sumOf(rest, (other) => other[i]?.places ?? 0),
    violations: tally.violations + sumOf(rest, (other) => other[i]?.violations ?? 0),
    lines: [tally, ...rest.map((other) => other[i])].flatMap((each) => each?.lines ?? []),
  }));
}
