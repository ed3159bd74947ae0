/** What `debt` finds out, and the sums that its reports share. */

import { folderOf } from "../../change/change.ts";
import type { FileNote } from "../../judge/inspect/inspection.ts";
import type { RuleSetFacts } from "../../judge/inspect/rules.ts";
import type { UnusedSuppression } from "../../judge/silence/unused.ts";
import { compareText, groupBy } from "../../system/collections.ts";

export interface Counts {
  violations: number;
  /** An estimate, but 0 where fixes were tried and none is left. */
  fixable: number;
}

export interface CountedFile extends Counts {
  path: string;
  lines: number;
  checks: Map<string, Counts>;
}

export interface RankedFile extends CountedFile {
  /** Absent where the clone has no history. A file that was never committed has no `lastChanged`. */
  past?: { risk: number; commits: number; lastChanged: number | undefined };
  busyIn: string[];
}

/** What `--fix` did to a file. */
export interface FixedFile {
  path: string;
  fixed: number;
  left: number;
}

export interface Debt {
  /** The name of the repository's folder. */
  project: string;
  /** The checks that were counted. Without any, all. */
  only: string[];
  ruleSets: RuleSetFacts[];
  warnings: string[];
  unchecked: FileNote[];
  /** None are looked for under `only`. */
  unusedSuppressions: UnusedSuppression[];
  /** Every file that was checked, clean ones too. Safest first; without history, those with most violations first. */
  files: RankedFile[];
  /** The time from which ages count. Without history there is none, and a warning says why. */
  now: number | undefined;
  /** Present after `--fix`. */
  fixed?: FixedFile[];
}

export function totalOf(parts: Iterable<Counts>): Counts {
  const total = { violations: 0, fixable: 0 };
  for (const { violations, fixable } of parts) {
    total.violations += violations;
    total.fixable += fixable;
  }
  return total;
}

export const filesInDebt = ({ files }: Debt): RankedFile[] =>
  files.filter(({ violations }) => violations > 0);

/** Whether `--fix` may take a file. */
export const isFreeToFix = ({ fixable, busyIn }: RankedFile): boolean => fixable > 0 && busyIn.length === 0;

/** What `--fix` would take, in its order. Without history it takes nothing. */
export const filesToFixNext = ({ files, now }: Debt): RankedFile[] =>
  now === undefined ? [] : files.filter(isFreeToFix);

export function withNothingFixable<File extends CountedFile>(file: File): File {
  const checks = new Map([...file.checks].map(([check, counts]) => [check, { ...counts, fixable: 0 }]));
  return { ...file, fixable: 0, checks };
}

export const byCheck = ({ files }: Debt): [string, Counts][] =>
  worstFirst(files.flatMap(({ checks }) => [...checks]));

/** A folder counts its own files, and not those of the folders in it. */
export const byFolder = (debt: Debt): [string, Counts][] =>
  worstFirst(filesInDebt(debt).map((file) => [folderOf(file.path) || ".", file]));

function worstFirst(parts: [string, Counts][]): [string, Counts][] {
  return [...groupBy(parts, ([name]) => name)]
    .map(([name, own]): [string, Counts] => [name, totalOf(own.map(([, counts]) => counts))])
    .sort(([a, ofA], [b, ofB]) => ofB.violations - ofA.violations || compareText(a, b));
}
