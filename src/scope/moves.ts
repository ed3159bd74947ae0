import { groupBy } from "../system/collections.ts";
import { type Departure, keyOf, riseOf } from "./departure.ts";
import type { Finding } from "./finding.ts";
import type { FileScope } from "./scope-file.ts";
import { isAboutTheFile } from "./traits.ts";

export interface Scope {
  findings: Finding[];
  worsened: Finding[];
  hidden: number;
  fixed: number;
}

/** Adds up the files' scopes. A violation that moved between files with its line is neither new nor fixed. */
export function joinScopes(scopes: FileScope[], fromDeletedFiles: Departure[]): Scope {
  const departures = groupBy(
    [...fromDeletedFiles, ...scopes.flatMap((scope) => scope.departures)],
    ({ key }) => key,
  );
  const total: Scope = {
    findings: [],
    worsened: scopes.flatMap(({ worsened }) => worsened),
    hidden: 0,
    fixed: 0,
  };
  for (const { findings, arrivals, hidden, fixed } of scopes) {
    const moved = new Set<Finding>();
    for (const finding of departures.size > 0 ? arrivals : []) {
      const departure = isAboutTheFile(finding.rule)
        ? undefined
        : departures.get(keyOf(finding, finding.file.source))?.pop();
      if (departure?.countedAsFixed) total.fixed--;
      if (!departure || finding.reason !== "introduced") continue;
      moved.add(finding);
      const rise = riseOf(departure, finding);
      if (rise) total.worsened.push({ ...finding, rise });
      else total.hidden++;
    }
    for (const finding of findings) if (!moved.has(finding)) total.findings.push(finding);
    total.hidden += hidden;
    total.fixed += fixed;
  }
  return total;
}
