import type { Violation } from "../checkstyle/violation.ts";
import type { Source } from "../text/source.ts";
import type { Finding } from "./finding.ts";
import { movableSiteOf } from "./sites.ts";
import { gistOf, kindOf, measureOf } from "./traits.ts";

/** A base violation whose line was removed: all that is kept of it until every file has been seen. */
export interface RemovedViolation {
  key: string;
  measure: number | undefined;
  /** Those of deleted files are not. */
  countedAsFixed: boolean;
}

/** Joined, so that the key is a string of its own and keeps no file's text alive. */
export const keyOf = (violation: Violation, source: Source): string =>
  [kindOf(violation.rule), movableSiteOf(violation, source), gistOf(violation)].join("\0");

export function removedViolationOf(
  violation: Violation,
  source: Source,
  countedAsFixed: boolean,
): RemovedViolation {
  return { key: keyOf(violation, source), measure: measureOf(violation), countedAsFixed };
}

export function riseOf(old: Violation | RemovedViolation, now: Violation): Finding["rise"] {
  const [from, to] = ["key" in old ? old.measure : measureOf(old), measureOf(now)];
  return from !== undefined && to !== undefined && to > from ? { from, to } : undefined;
}
