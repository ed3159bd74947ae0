import { keyOf } from "../checkstyle/merge.ts";
import { failsRun, type Severity } from "../checkstyle/violation.ts";
import { countLikelyFixable } from "../fix/estimate.ts";
import type { FileNote, Inspection } from "../judge/inspect/inspection.ts";
import type { RuleSetFacts } from "../judge/inspect/rules.ts";
import { NOTHING_UNCOVERED, type Uncovered } from "../judge/rule-change/uncovered.ts";
import { compareFindings, type Finding } from "../judge/scope/finding.ts";
import type { NewSuppression } from "../judge/silence/new-suppression.ts";
import type { Settings } from "../options/options.ts";
import type { DefaultRulesNote } from "../rules/default-rules.ts";
import { compareText, uniqueBy } from "../system/collections.ts";
import { BUNDLED_VERSION } from "../toolchain/versions.ts";

/** What a run found out about the rules. */
export interface RulesAccount {
  /** Most files first. */
  ruleSets: RuleSetFacts[];
  /** What is doubtful about the set-up, such as a setting that had to be guessed. */
  warnings: string[];
  /** Changed files that hold the rules or their suppressions. */
  changedRuleFiles: string[];
  /** The absolute paths and the addresses that the loaded rules are read from. */
  ruleInputs: string[];
  /** Changed Java files that the build does not check. */
  exempt: string[];
  /** Present when Google's rules apply for want of others. */
  defaultRules?: DefaultRulesNote;
}

export interface Result extends RulesAccount {
  /** That of the rule set with most files. */
  checkstyleVersion: string;
  conclusion: "success" | "failure";
  /** The violations that belong to the change. The reports call them `violations`. */
  findings: Finding[];
  worsened: Finding[];
  /** Whether `worsened` counts towards the conclusion. */
  worsenedFails: boolean;
  /** Old code, anywhere in the tree, that violates the rules only since the change edited them. */
  uncovered: Finding[];
  /** Whether `uncovered` counts towards the conclusion. */
  uncoveredFails: boolean;
  /** The violations that would belong to the change, if it had not also suppressed them. Each has `silencedBy`. */
  silenced: Finding[];
  /** Whether `silenced` counts towards the conclusion. */
  silencedFails: boolean;
  /** The comments, annotations and entries that the change adds or widens. */
  suppressions: NewSuppression[];
  unchecked: FileNote[];
  notices: FileNote[];
  checkedFiles: number;
  /** Changed Java files that the rules exclude. */
  excluded: string[];
  /** Old violations in the changed files, which are not reported. */
  hidden: number;
  /** Old violations that are gone. Only strategies that check the base know of any. */
  fixed: number;
  /** Whether the search for fixes reached every violation. */
  allFixesTried: boolean;
  /** An estimate, where no fix was proven. */
  likelyFixable?: number;
}

export function resultOf(
  inspection: Inspection,
  rules: RulesAccount,
  settings: Pick<Settings, "worsened" | "uncovered" | "silenced">,
  { uncovered, unchecked: uncheckedInTree }: Uncovered = NOTHING_UNCOVERED,
): Result {
  const { findings, notices, checkedFiles, excluded, hidden, fixed, suppressions } = inspection;
  const silenced = uniqueBy(
    suppressions.flatMap((each) => each.silenced),
    (each) => `${each.file.path} ${keyOf(each)}`,
  );
  const unchecked = [...inspection.unchecked, ...uncheckedInTree];
  const worsened = settings.worsened === "ignore" ? [] : inspection.worsened;
  const worsenedFails = settings.worsened === "fail";
  const uncoveredFails = settings.uncovered === "fail";
  const silencedFails = settings.silenced === "fail";
  const counted = [
    findings,
    worsenedFails ? worsened : [],
    uncoveredFails ? uncovered : [],
    silencedFails ? silenced : [],
  ];
  const failed = unchecked.length > 0 || counted.some((list) => list.some(failsRun));
  const byPath = (notes: FileNote[]) => notes.toSorted((a, b) => compareText(a.path, b.path));
  return {
    ...rules,
    checkstyleVersion: rules.ruleSets[0]?.checkstyleVersion ?? BUNDLED_VERSION,
    conclusion: failed ? "failure" : "success",
    findings: findings.toSorted(compareFindings),
    worsened: worsened.toSorted(compareFindings),
    worsenedFails,
    uncovered: uncovered.toSorted(compareFindings),
    uncoveredFails,
    silenced: silenced.toSorted(compareFindings),
    silencedFails,
    suppressions,
    unchecked: byPath(unchecked),
    notices: byPath(notices),
    checkedFiles,
    excluded,
    hidden: hidden + inspection.worsened.length - worsened.length,
    fixed,
    allFixesTried: true,
  };
}

/** The change's violations, and the worsened ones if those count towards the conclusion. */
export function countedFindings({ findings, worsened, worsenedFails }: Result): Finding[] {
  return worsenedFails ? [...findings, ...worsened] : findings;
}

/** For a report that proves no fixes. */
export function withEstimate(result: Result): Result {
  return { ...result, likelyFixable: countLikelyFixable(result.findings) };
}

export function countOf(findings: Finding[], severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}
