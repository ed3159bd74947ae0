import { SEVERITIES } from "../options/options.ts";
import type { Finding } from "../scope/finding.ts";
import { count } from "../text/words.ts";
import { countOf, type Result } from "./result.ts";

/** The verdict in a few words, such as "3 violations (1 error, 2 warnings), 1 file unchecked". */
export function headline({ violations, worsened, unchecked, checkedFiles }: Result): string {
  if (checkedFiles + unchecked.length + violations.length === 0) return "No file to check";
  const bySeverity = SEVERITIES.flatMap((severity) => {
    const amount = countOf(violations, severity);
    return amount === 0 ? [] : [count(amount, severity, severity === "info" ? "info" : undefined)];
  });
  return [
    violations.length === 0
      ? "No violations"
      : `${count(violations.length, "violation")} (${bySeverity.join(", ")})`,
    ...(worsened.length > 0 ? [`${count(worsened.length, "old one")} worsened`] : []),
    ...(unchecked.length > 0 ? [`${count(unchecked.length, "file")} unchecked`] : []),
  ].join(", ");
}

/** What was looked at, and what became of the old violations. */
export function background({ checkedFiles, hidden, fixed }: Result): string {
  return `${count(checkedFiles, "file")} checked; ${count(hidden, "old violation")} hidden, ${count(fixed, "fixed", "fixed")}`;
}

export function fixableCount({ violations }: Result): number {
  return violations.filter(({ fix }) => fix).length;
}

/** Checkstyle's message, and both numbers of a metric that rose. */
export function messageOf({ message, rise }: Finding): string {
  return rise ? `${message} It rose from ${rise.from} to ${rise.to}.` : message;
}

/** A worsened violation only informs, unless it is set to fail. */
export function levelOf({ severity, rise }: Finding, { worsenedFails }: Result): Finding["severity"] {
  return rise && !worsenedFails ? "info" : severity;
}
