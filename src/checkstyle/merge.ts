import { SEVERITIES } from "../options/options.ts";
import { type Analysis, failsRun, type Violation } from "./violation.ts";

const keyOf = ({ kind, line, column, message }: Violation): string =>
  `${kind.className} ${line} ${column} ${message}`;

const weightOf = (violation: Violation): number =>
  Number(failsRun(violation)) * SEVERITIES.length - SEVERITIES.indexOf(violation.severity);

/** What several rule sets found. Of a violation that more than one found, the gravest report stays. */
export function mergeViolations(lists: Violation[][]): Violation[] {
  const merged: Violation[] = [];
  for (const list of lists) {
    const places = new Map(merged.map((violation, i) => [keyOf(violation), i]));
    for (const violation of list) {
      const place = places.get(keyOf(violation)) ?? merged.length;
      const other = merged[place];
      if (!other || weightOf(violation) > weightOf(other)) merged[place] = violation;
      places.delete(keyOf(violation));
    }
  }
  return merged;
}

/** One version of a file, under all the rule sets that cover it. */
export function mergeAnalyses(analyses: [Analysis, ...Analysis[]]): Analysis {
  if (analyses.length === 1) return analyses[0];
  const { source, tree } = analyses.find((each) => each.tree) ?? analyses[0];
  return { source, tree, violations: mergeViolations(analyses.map(({ violations }) => violations)) };
}
