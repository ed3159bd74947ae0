/** Compares what the head's rules find in a text with what the base's rules find in the same text. */

import type { Analysis, Violation, ViolationKind } from "../../checkstyle/violation.ts";
import { failsRun } from "../../checkstyle/violation.ts";
import { matcherBy, matchRanked } from "../../system/ranked-matching.ts";

/** Another limit, custom message or release words the same violation differently, and may put it at another column. */
const SAME_VIOLATION = [
  matcherBy<Violation>(
    "message",
    ({ kind, line, column, message }) => `${kind.check} ${line} ${column} ${message}`,
  ),
  matcherBy<Violation>("place", ({ kind, line, column }) => `${kind.check} ${line} ${column}`),
  matcherBy<Violation>("line", ({ kind, line }) => `${kind.check} ${line}`),
];

/** The violations of a base on which the rules of the two sides disagree. */
export interface Disputed {
  /** Only the head's rules report them, since the file moved or lost an exception. If they stay, they are new. */
  newlyCovered: ReadonlySet<Violation>;
  /** Only the base's own rules report them. If they go, nothing was fixed. */
  excused: ReadonlySet<Violation>;
}

/**
 * The base with all that either side's rules find in it. A check that the change turns on or tightens counts as if the
 * base had had it, so that nobody is blamed for it.
 */
export function baseUnderBothRules(
  underHead: Analysis,
  underBase: Analysis,
  isNewCheck: (kind: ViolationKind) => boolean,
): { base: Analysis; disputed: Disputed } {
  const { unmatchedEarlier, unmatchedLater } = matchRanked(
    underBase.violations,
    underHead.violations,
    SAME_VIOLATION,
  );
  const violations = [...underHead.violations, ...unmatchedEarlier];
  return {
    base: { ...underHead, tree: underHead.tree ?? underBase.tree, violations },
    disputed: {
      newlyCovered: new Set(unmatchedLater.filter(({ kind }) => !isNewCheck(kind))),
      excused: new Set(unmatchedEarlier),
    },
  };
}

/** For a file under several rule sets. */
export function joinDisputed(all: Disputed[]): Disputed {
  return {
    newlyCovered: new Set(all.flatMap(({ newlyCovered }) => [...newlyCovered])),
    excused: new Set(all.flatMap(({ excused }) => [...excused])),
  };
}

/** What only the head's rules report, or only they fail a run for. */
export function uncoveredAmong(underHead: Violation[], underBase: Violation[]): Violation[] {
  const { matches } = matchRanked(underBase, underHead, SAME_VIOLATION);
  return underHead.filter((violation) => {
    const old = matches.get(violation)?.earlier;
    return !old || (failsRun(violation) && !failsRun(old));
  });
}
