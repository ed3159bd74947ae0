import type { Violation } from "../checkstyle/violation.ts";
import type { Source } from "../text/source.ts";
import type { Finding } from "./finding.ts";
import { documentedHeaderOf, movableSiteOf } from "./sites.ts";
import { gistOf, kindOf, measureOf } from "./traits.ts";

/** A base violation whose line was removed: all that is kept of it until every file has been seen. */
export interface RemovedViolation {
  /** Surest first. */
  keys: string[];
  measure: number | undefined;
  /** Those of deleted files are not. */
  countedAsFixed: boolean;
}

/** Joined, so that each key is a string of its own and keeps no file's text alive. */
export function keysOf(violation: Violation, source: Source): string[] {
  const keyOf = (...site: string[]) => [kindOf(violation.rule), ...site, gistOf(violation)].join("\0");
  const documented = documentedHeaderOf(violation, source);
  return [keyOf(movableSiteOf(violation, source)), ...(documented ? [keyOf("Javadoc of", documented)] : [])];
}

export function removedViolationOf(
  violation: Violation,
  source: Source,
  countedAsFixed: boolean,
): RemovedViolation {
  return { keys: keysOf(violation, source), measure: measureOf(violation), countedAsFixed };
}

export function riseOf(old: Violation | RemovedViolation, now: Violation): Finding["rise"] {
  const [from, to] = ["keys" in old ? old.measure : measureOf(old), measureOf(now)];
  return from !== undefined && to !== undefined && to > from ? { from, to } : undefined;
}
