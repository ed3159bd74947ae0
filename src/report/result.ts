import type { Severity } from "../checkstyle/violation.ts";
import type { FileNote, Inspection } from "../inspect/inspection.ts";
import type { Settings } from "../options/options.ts";
import { compareFindings, type Finding } from "../scope/finding.ts";
import { compareText } from "../system/collections.ts";

export interface Result {
  checkstyleVersion: string;
  conclusion: "success" | "failure";
  violations: Finding[];
  worsened: Finding[];
  /** Whether `worsened` counts towards the conclusion. */
  worsenedFails: boolean;
  unchecked: FileNote[];
  notices: FileNote[];
  checkedFiles: number;
  /** Old violations in the changed files, which are not reported. */
  hidden: number;
  /** Old violations that are gone. Only strategies that check the base know of any. */
  fixed: number;
  /** Whether the search for fixes reached every violation. */
  allFixesTried: boolean;
  /** Changed files that hold the rules or their suppressions. */
  changedRuleFiles: string[];
  /** Changed Java files that the build does not check. */
  exempt: string[];
}

export const SEVERITIES: Severity[] = ["error", "warning", "info"];

export function resultOf(
  inspection: Inspection,
  checkstyleVersion: string,
  settings: Pick<Settings, "failOn" | "worsened">,
): Result {
  const { findings, unchecked, notices, checkedFiles, hidden, fixed } = inspection;
  const worsened = settings.worsened === "ignore" ? [] : inspection.worsened;
  const worsenedFails = settings.worsened === "fail";
  const failing =
    settings.failOn === "never" ? [] : SEVERITIES.slice(0, SEVERITIES.indexOf(settings.failOn) + 1);
  const fails = ({ severity }: Finding) => failing.includes(severity);
  const failed = unchecked.length > 0 || findings.some(fails) || (worsenedFails && worsened.some(fails));
  const byPath = (notes: FileNote[]) => notes.toSorted((a, b) => compareText(a.path, b.path));
  return {
    checkstyleVersion,
    conclusion: failed ? "failure" : "success",
    violations: findings.toSorted(compareFindings),
    worsened: worsened.toSorted(compareFindings),
    worsenedFails,
    unchecked: byPath(unchecked),
    notices: byPath(notices),
    checkedFiles,
    hidden: hidden + inspection.worsened.length - worsened.length,
    fixed,
    allFixesTried: true,
    changedRuleFiles: [],
    exempt: [],
  };
}

export function countOf(findings: Finding[], severity: Severity): number {
  return findings.reduce((total, finding) => total + Number(finding.severity === severity), 0);
}
