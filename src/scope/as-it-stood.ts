/** Holds what the head's rules find in a text against what the base's rules find in the same text. */

import type { Analysis, Rule, Violation } from "../checkstyle/violation.ts";
import { failsRun } from "../checkstyle/violation.ts";
import { matcherBy, matchRanked } from "../system/ranked-matching.ts";

/** Another limit, custom message or release words the same violation differently, and may put it at another column. */
const SAME_VIOLATION = [
  matcherBy<Violation>(
    "message",
    ({ rule, line, column, message }) => `${rule.check} ${line} ${column} ${message}`,
  ),
  matcherBy<Violation>("place", ({ rule, line, column }) => `${rule.check} ${line} ${column}`),
  matcherBy<Violation>("line", ({ rule, line }) => `${rule.check} ${line}`),
];

/**
 * The base as it stood: with what its own rule set and exceptions reported. Of a check that the change turns on or
 * tightens, it also has what the head's rules find, so that nobody is blamed for that.
 */
export function asItStood(
  underHead: Analysis,
  underBase: Analysis,
  isNewCheck: (rule: Rule) => boolean,
): { base: Analysis; excused: Set<Violation> } {
  const { matches, unmatchedEarlier } = matchRanked(
    underBase.violations,
    underHead.violations,
    SAME_VIOLATION,
  );
  const shared = underHead.violations.filter(
    (violation) => matches.has(violation) || isNewCheck(violation.rule),
  );
  return {
    base: {
      ...underHead,
      tree: underHead.tree ?? underBase.tree,
      violations: [...shared, ...unmatchedEarlier],
    },
    excused: new Set(unmatchedEarlier),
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
