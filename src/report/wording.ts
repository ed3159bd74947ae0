/** What the reports of a change say alike. */

import type { Finding } from "../judge/scope/finding.ts";
import type { NewSuppression } from "../judge/silence/new-suppression.ts";
import { SEVERITIES, type Severity } from "../options/options.ts";
import { compareText, groupBy } from "../system/collections.ts";
import { count } from "../text/words.ts";
import { countOf, type Result } from "../workspace/result.ts";
import { fileCountOf } from "./mistakes.ts";

/** The verdict in a few words, such as "3 violations (1 error, 2 warnings), 1 file unchecked". */
export function headline(result: Result): string {
  const { findings, silenced, worsened, uncovered, unchecked, checkedFiles } = result;
  if (checkedFiles + unchecked.length + findings.length + uncovered.length === 0) return "No file to check";
  // Beside a failure, "No violations" would mislead.
  const areAllSilenced = result.silencedFails && silenced.length > 0 && findings.length === 0;
  const bySeverity = SEVERITIES.flatMap((severity) => {
    const amount = countOf(findings, severity);
    return amount === 0 ? [] : [countWith(amount, severity)];
  });
  const own =
    findings.length === 0
      ? "No violations"
      : `${count(findings.length, "violation")} (${bySeverity.join(", ")})`;
  return [
    ...(areAllSilenced ? [`${count(silenced.length, "violation")} silenced`] : [own]),
    ...(silenced.length > 0 && !areAllSilenced ? [count(silenced.length, "silenced", "silenced")] : []),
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

/** Such as "hides 2 violations of this change and 1 old one". */
export function effectOf({ silenced, old, isWidened }: NewSuppression): string {
  const amounts = [
    ...(silenced.length > 0 ? [`${count(silenced.length, "violation")} of this change`] : []),
    ...(old.length > 0 ? [count(old.length, silenced.length > 0 ? "old one" : "old violation")] : []),
  ];
  return `${isWidened ? "now also hides" : "hides"} ${amounts.join(" and ") || "nothing"}`;
}

/** One that hides nothing is among the notices. */
export function hidingSuppressions({ suppressions }: Result): NewSuppression[] {
  return suppressions.filter(({ silenced, old }) => silenced.length + old.length > 0);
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

/** For the formats that have a single list. `levelOf` and `fullMessageOf` tell the kinds apart. */
export function allFindings({ findings, silenced, worsened, uncovered }: Result): Finding[] {
  return [...findings, ...silenced, ...worsened, ...uncovered];
}

/** Checkstyle's message, and why an old or hidden violation is shown. */
export function fullMessageOf({ message, rise, reason, isNewlyCovered, silencedBy }: Finding): string {
  if (silencedBy) return `${message} The change silences it with ${silencedBy.text}`;
  if (reason === "uncovered") return `${message} The change to the rules uncovers it.`;
  if (isNewlyCovered) return `${message} The code is old, but the change brings it under this rule.`;
  return rise ? `${message} It rose from ${rise.from} to ${rise.to}.` : message;
}

/** A silenced, worsened or uncovered violation only informs, unless it is set to fail. */
export function levelOf({ severity, rise, reason, silencedBy }: Finding, result: Result): Severity {
  if (silencedBy) return result.silencedFails ? severity : "info";
  if (reason === "uncovered") return result.uncoveredFails ? severity : "info";
  return rise && !result.worsenedFails ? "info" : severity;
}
