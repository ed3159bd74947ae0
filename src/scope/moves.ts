import { groupBy } from "../system/collections.ts";
import type { Finding } from "./finding.ts";
import { oneForEachFile } from "./parents.ts";
import { keysOf, type RemovedViolation, riseOf } from "./removed-violation.ts";
import type { FileScope } from "./scope-file.ts";
import { isAboutTheFile } from "./traits.ts";

export interface Scope {
  findings: Finding[];
  worsened: Finding[];
  /** Old code that violates the rules only since the change edited them. */
  uncovered: Finding[];
  hidden: number;
  fixed: number;
}

/** Adds up the files' scopes. A violation that moved between files with its line is neither new nor fixed. */
export function joinScopes(all: FileScope[], fromDeletedFiles: RemovedViolation[]): Scope {
  const scopes = oneForEachFile(all);
  const removedViolations = [...fromDeletedFiles, ...scopes.flatMap((scope) => scope.removedViolations)];
  const origins = originsOf(
    removedViolations.length > 0 ? scopes.flatMap(({ onAddedLines }) => onAddedLines) : [],
    removedViolations,
  );
  const total: Scope = {
    findings: [],
    worsened: scopes.flatMap(({ worsened }) => worsened),
    uncovered: [],
    hidden: 0,
    fixed: 0,
  };
  for (const { findings, onAddedLines, hidden, fixed } of scopes) {
    const moved = new Set<Finding>();
    for (const finding of onAddedLines) {
      const removed = origins.get(finding);
      if (removed?.countedAsFixed) total.fixed--;
      if (!removed || finding.reason !== "introduced") continue;
      moved.add(finding);
      const rise = riseOf(removed, finding);
      if (rise) total.worsened.push({ ...finding, rise });
      else total.hidden++;
    }
    for (const finding of findings) if (!moved.has(finding)) total.findings.push(finding);
    total.hidden += hidden;
    total.fixed += fixed;
  }
  return total;
}

/** Pairs findings one to one with violations that left another place, by their surest keys first. */
function originsOf(findings: Finding[], removed: RemovedViolation[]): Map<Finding, RemovedViolation> {
  const origins = new Map<Finding, RemovedViolation>();
  const unpaired = new Set(removed);
  let waiting = findings
    .filter(({ rule }) => !isAboutTheFile(rule))
    .map((finding) => ({ finding, keys: keysOf(finding, finding.file.source) }));
  for (let rank = 0; waiting.length > 0; rank++) {
    const candidates = groupBy(unpaired, ({ keys }) => keys[rank]);
    waiting = waiting.filter(({ finding, keys }) => {
      const origin = candidates.get(keys[rank])?.pop();
      if (origin && unpaired.delete(origin)) origins.set(finding, origin);
      return !origin && keys.length > rank + 1;
    });
  }
  return origins;
}
