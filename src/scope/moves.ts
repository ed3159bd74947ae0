import type { Violation } from "../checkstyle/violation.ts";
import { groupBy } from "../system/collections.ts";
import type { Source } from "../text/source.ts";
import type { Finding } from "./finding.ts";
import type { FileScope } from "./scope-file.ts";
import { travellingSiteOf } from "./sites.ts";
import { gistOf, isAboutTheFile, kindOf, measureOf } from "./traits.ts";

/** A base violation whose line was removed: all that is kept of it until every file has been seen. */
export interface Departure {
  key: string;
  measure: number | undefined;
  /** Those of deleted files are not. */
  countedAsFixed: boolean;
}

export interface Scope {
  findings: Finding[];
  worsened: Finding[];
  hidden: number;
  fixed: number;
}

/** Joined, so that the key is a string of its own and keeps no file's text alive. */
const keyOf = (violation: Violation, source: Source): string =>
  [kindOf(violation.rule), travellingSiteOf(violation, source), gistOf(violation)].join("\0");

export function departureOf(violation: Violation, source: Source, countedAsFixed: boolean): Departure {
  return { key: keyOf(violation, source), measure: measureOf(violation), countedAsFixed };
}

export function riseOf(old: Violation | Departure, now: Violation): Finding["rise"] {
  const [from, to] = ["key" in old ? old.measure : measureOf(old), measureOf(now)];
  return from !== undefined && to !== undefined && to > from ? { from, to } : undefined;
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
