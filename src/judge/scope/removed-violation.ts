import type { Violation } from "../../checkstyle/violation.ts";
import type { Source } from "../../text/source.ts";
import type { Finding } from "./finding.ts";
import { documentedHeaderOf, movableSiteOf } from "./sites.ts";
import { faultOf, identifyingWordsOf, measureOf } from "./traits.ts";

/** A base violation whose line was removed: all that is kept of it until every file has been seen. */
export interface RemovedViolation {
  textKey: string;
  /** For a violation in a Javadoc comment. */
  javadocKey: string | undefined;
  measure: number | undefined;
  /** Whether its file's `fixed` includes it. A deleted file has no such count. */
  countedAsFixed: boolean;
}

export function removedViolationOf(
  violation: Violation,
  source: Source,
  { countedAsFixed }: Pick<RemovedViolation, "countedAsFixed">,
): RemovedViolation {
  return {
    textKey: textKeyOf(violation, source),
    javadocKey: javadocKeyOf(violation, source),
    measure: measureOf(violation),
    countedAsFixed,
  };
}

export function textKeyOf(violation: Violation, source: Source): string {
  return keyAt(movableSiteOf(violation, source), violation);
}

export function javadocKeyOf(violation: Violation, source: Source): string | undefined {
  const header = documentedHeaderOf(violation, source);
  return header ? keyAt(header, violation) : undefined;
}

/** `join` copies the parts. A slice of a file's text would keep all of that text in memory. */
function keyAt(site: string, violation: Violation): string {
  return [faultOf(violation.kind), site, identifyingWordsOf(violation)].join("\0");
}

export function riseOf(from: number | undefined, now: Violation): Finding["rise"] {
  const to = measureOf(now);
  return from !== undefined && to !== undefined && to > from ? { from, to } : undefined;
}
