import { groupBy } from "../system/collections.ts";
import type { Finding } from "./finding.ts";
import { keyOf, type RemovedViolation, riseOf } from "./removed-violation.ts";
import type { FileScope } from "./scope-file.ts";
import { isAboutTheFile } from "./traits.ts";

export interface Scope {
  findings: Finding[];
  worsened: Finding[];
  hidden: number;
  fixed: number;
}

/** Adds up the files' scopes. A violation that moved between files with its line is neither new nor fixed. */
export function joinScopes(scopes: FileScope[], fromDeletedFiles: RemovedViolation[]): Scope {
  const removedViolations = groupBy(
    [...fromDeletedFiles, ...scopes.flatMap((scope) => scope.removedViolations)],
    ({ key }) => key,
  );
  const total: Scope = {
    findings: [],
    worsened: scopes.flatMap(({ worsened }) => worsened),
    hidden: 0,
    fixed: 0,
  };
  for (const { findings, onAddedLines, hidden, fixed } of scopes) {
    const moved = new Set<Finding>();
    for (const finding of removedViolations.size > 0 ? onAddedLines : []) {
      const removed = isAboutTheFile(finding.rule)
        ? undefined
        : removedViolations.get(keyOf(finding, finding.file.source))?.pop();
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
