import { SEVERITIES } from "../options/options.ts";
import { mergeSuppressors } from "./suppressors.ts";
import { type Analysis, failsRun, type Violation } from "./violation.ts";

/** Equal for the same violation in the same text, under any rule set. */
export const keyOf = ({ kind, line, column, message }: Violation): string =>
  `${kind.className} ${line} ${column} ${message}`;

/** A report that fails the run is graver than one that does not, whatever their severities. */
function isGraver(a: Violation, b: Violation): boolean {
  if (failsRun(a) !== failsRun(b)) return failsRun(a);
  return SEVERITIES.indexOf(a.severity) < SEVERITIES.indexOf(b.severity);
}

/** What several rule sets found. Of a violation that more than one found, the gravest report stays. */
export function mergeViolations(lists: Violation[][]): Violation[] {
  const merged: Violation[] = [];
  for (const list of lists) {
    const unmatched = new Map(merged.map((violation, i) => [keyOf(violation), i]));
    for (const violation of list) {
      const key = keyOf(violation);
      const index = unmatched.get(key) ?? merged.length;
      const other = merged[index];
      if (!other || isGraver(violation, other)) merged[index] = violation;
      // One rule set may report the same thing twice, and then both count.
      unmatched.delete(key);
    }
  }
  return merged;
}

/** One version of a file, under all the rule sets that cover it. */
export function mergeAnalyses(analyses: [Analysis, ...Analysis[]]): Analysis {
  if (analyses.length === 1) return analyses[0];
  const { source, tree } = analyses.find((each) => each.tree) ?? analyses[0];
  const isExcluded = analyses.every((each) => each.isExcluded);
  return {
    source,
    tree,
    isExcluded,
    suppressors: mergeSuppressors(analyses.flatMap(({ suppressors = [] }) => suppressors)),
    violations: mergeViolations(analyses.map(({ violations }) => violations)),
  };
}
