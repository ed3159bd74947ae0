/** What the reports of a change say alike. */

import type { Finding } from "../judge/scope/finding.ts";
import { SEVERITIES, type Severity } from "../options/options.ts";
import { compareText, groupBy } from "../system/collections.ts";
import { count } from "../text/words.ts";
import { countOf, type Result } from "../workspace/result.ts";
import { fileCountOf } from "./mistakes.ts";

/** The verdict in a few words, such as "3 violations (1 error, 2 warnings), 1 file unchecked". */
export function headline({ findings, worsened, uncovered, unchecked, checkedFiles }: Result): string {
  if (checkedFiles + unchecked.length + findings.length + uncovered.length === 0) return "No file to check";
  const bySeverity = SEVERITIES.flatMap((severity) => {
    const amount = countOf(findings, severity);
    return amount === 0 ? [] : [countWith(amount, severity)];
  });
  return [
    findings.length === 0
      ? "No violations"
      : `${count(findings.length, "violation")} (${bySeverity.join(", ")})`,
    ...(worsened.length > 0 ? [`${count(worsened.length, "old one")} worsened`] : []),
    ...(uncovered.length > 0 ? [`${count(uncovered.length, "old one")} uncovered`] : []),
    ...(unchecked.length > 0 ? [`${count(unchecked.length, "file")} unchecked`] : []),
  ].join(", ");
}

/** What was looked at, and what became of the old violations. */
export function background({ checkedFiles, hidden, fixed }: Result): string {
  // Not "fixed", which is what `--fix` says of its own work.
  const removed = fixed > 0 ? `, ${count(fixed, "removed", "removed")} by the change` : "";
  return `${count(checkedFiles, "file")} checked; ${count(hidden, "old violation")} hidden${removed}`;
}

export function fixableCount({ findings }: Pick<Result, "findings">): number {
  return findings.filter(({ fix }) => fix).length;
}

export function countWith(amount: number, severity: Severity): string {
  return count(amount, severity, severity === "info" ? "info" : undefined);
}

export interface UncoveredCheck {
  check: string;
  findings: [Finding, ...Finding[]];
  /** How many files have them. */
  files: number;
}

/** What the change to the rules uncovers, for each check. Most violations first. */
export function uncoveredByCheck({ uncovered }: Result): UncoveredCheck[] {
  return [...groupBy(uncovered, ({ kind }) => kind.check)]
    .map(([check, findings]) => ({ check, findings, files: fileCountOf(findings) }))
    .sort((a, b) => b.findings.length - a.findings.length || compareText(a.check, b.check));
}

/** Such as "The change to the rules uncovers 12 old violations in 3 files". */
export function uncoveredHeadline({ uncovered }: Result): string {
  const amount = count(uncovered.length, "old violation");
  return `The change to the rules uncovers ${amount} in ${count(fileCountOf(uncovered), "file")}`;
}

/** For the formats that have a single list. `levelOf` and `fullMessageOf` tell the three kinds apart. */
export function allFindings({ findings, worsened, uncovered }: Result): Finding[] {
  return [...findings, ...worsened, ...uncovered];
}

/** Checkstyle's message, and why an old violation is shown. */
export function fullMessageOf({ message, rise, reason, isNewlyCovered }: Finding): string {
  if (reason === "uncovered") return `${message} The change to the rules uncovers it.`;
  if (isNewlyCovered) return `${message} The code is old, but the change brings it under this rule.`;
  return rise ? `${message} It rose from ${rise.from} to ${rise.to}.` : message;
}

/** A worsened or uncovered violation only informs, unless it is set to fail. */
export function levelOf({ severity, rise, reason }: Finding, result: Result): Severity {
  if (reason === "uncovered") return result.uncoveredFails ? severity : "info";
  return rise && !result.worsenedFails ? "info" : severity;
}
