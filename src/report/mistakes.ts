/** One check often fails many times for one reason. A reader is told of it once. */

import type { Finding } from "../judge/scope/finding.ts";
import { SEVERITIES } from "../options/options.ts";
import { compareText, groupBy, unique } from "../system/collections.ts";
import { ruleIdOf } from "./identity.ts";

/** The findings of one check. */
export type Mistake = [Finding, ...Finding[]];

/** A project makes rules of its own from these, and often only the message tells them apart. */
const GENERAL_CHECK = /^(Regexp|MatchXpath)/;

export function mistakeOf({ kind, message }: Finding): string {
  return GENERAL_CHECK.test(kind.check) ? `${ruleIdOf(kind)} ${message}` : ruleIdOf(kind);
}

/** The gravest first, and then the commonest. */
export function byMistake(findings: Finding[]): Mistake[] {
  const gravity = ([{ severity }]: Mistake) => SEVERITIES.indexOf(severity);
  return [...groupBy(findings, (finding) => `${finding.severity} ${mistakeOf(finding)}`).values()].sort(
    (a, b) => gravity(a) - gravity(b) || b.length - a.length || compareText(a[0].kind.check, b[0].kind.check),
  );
}

export function fileCountOf(findings: Finding[]): number {
  return unique(findings.map(({ file }) => file.path)).length;
}
