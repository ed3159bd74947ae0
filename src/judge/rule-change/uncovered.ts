/** What a change to the rules uncovers in old code, in the whole tree. */

import { join } from "node:path";
import { batchesOf } from "../../change/batches.ts";
import { type Change, type ChangedFile, isInFocus } from "../../change/change.ts";
import { wholeTree } from "../../change/whole-tree.ts";
import { type Checker, checkersByPath } from "../../checkstyle/checker.ts";
import type { Checkstyle } from "../../checkstyle/loader.ts";
import type { Violation } from "../../checkstyle/violation.ts";
import { isReadBy } from "../../rules/rule-files.ts";
import type { Host } from "../../system/host.ts";
import { memoized } from "../../system/memoized.ts";
import { count, some } from "../../text/words.ts";
import type { FileNote, Inspection } from "../inspect/inspection.ts";
import { WholeFiles } from "../inspect/whole-files.ts";
import { uncoveredAmong } from "../scope/disputed.ts";
import { type Finding, findingOf, HeadFile } from "../scope/finding.ts";
import type { BaseRules, LoadedRuleChange } from "./base-rules.ts";
import type { RuleQuery } from "./other-paths.ts";
import { mayUncoverIn } from "./withdrawn-suppressions.ts";

export interface Uncovered {
  uncovered: Finding[];
  /** Files that the head's rules could not check, when that is to fail the run. */
  unchecked: FileNote[];
}

export const NOTHING_UNCOVERED: Uncovered = { uncovered: [], unchecked: [] };

/** A file in which the head's rules may find more than the base's did. */
interface Candidate {
  basePath: string;
  headCheckers: Checker[];
  baseCheckers: Checker[];
}

/** Checks each file that the change to the rules can concern under the rules of both sides. */
export async function findUncovered(
  { ruleChange, formerRulesOf }: BaseRules,
  reported: Inspection,
  checkstyle: Checkstyle,
  query: RuleQuery,
  host: Host,
): Promise<Uncovered> {
  const { change, settings } = query;
  if (!ruleChange || settings.uncovered === "ignore") return NOTHING_UNCOVERED;
  const candidates = await findCandidates(ruleChange, formerRulesOf, checkstyle, change);
  if (candidates.size === 0) return NOTHING_UNCOVERED;
  host.info(`Looking in ${count(candidates.size, "file")} for what the change to the rules uncovers.`);

  const { uncovered, unchecked } = await checkCandidates(candidates, reported, query, host);
  if (settings.uncovered === "fail" || unchecked.length === 0) return { uncovered, unchecked };
  const names = some(unchecked.map(({ path }) => path).sort());
  host.warn(
    `The new rules may uncover more in files that could not be checked: ${names}. \`debt\` says why.`,
  );
  return { uncovered, unchecked: [] };
}

/** By their paths at the head. */
async function findCandidates(
  ruleChange: LoadedRuleChange,
  formerRulesOf: BaseRules["formerRulesOf"],
  checkstyle: Checkstyle,
  change: Change,
): Promise<Map<string, Candidate>> {
  const headCheckersAt = checkersByPath(await checkstyle.loadMore(ruleChange.head));
  const changed = filesByPath(change);
  const mayUncover = uncoveringTest(ruleChange, change.root);
  const candidates = new Map<string, Candidate>();
  for (const path of ruleChange.paths.filter((each) => isInFocus(change, each))) {
    const file = changed.get(path) ?? { path, basePath: path, deleted: false };
    const headCheckers = headCheckersAt(path);
    const baseCheckers = formerRulesOf(file)?.checkers;
    if (baseCheckers && headCheckers.some((checker) => mayUncover(path, checker, baseCheckers)))
      candidates.set(path, { basePath: file.basePath ?? path, headCheckers, baseCheckers });
  }
  return candidates;
}

async function checkCandidates(
  candidates: Map<string, Candidate>,
  reported: Inspection,
  { change, settings }: RuleQuery,
  host: Host,
): Promise<Uncovered> {
  const changed = filesByPath(change);
  const tree = wholeTree(change);
  const wholeFiles = new WholeFiles(tree, settings);

  const isReported = placeTest([...reported.findings, ...reported.worsened]);
  const uncovered: Finding[] = [];
  const unchecked: FileNote[] = [];
  let done = 0;
  await batchesOf(tree, [...candidates.keys()]).each(async (file) => {
    const { basePath, headCheckers, baseCheckers } = candidates.get(file.path) as Candidate;
    const now = await wholeFiles.check(file, headCheckers);
    const violations =
      now.checked?.analysis.violations.filter((violation) => !isReported(file.path, violation)) ?? [];
    // Most files are clean under the head's rules, and need no second check.
    const isClean = violations.length === 0 && !now.unchecked;
    const before = isClean ? undefined : await wholeFiles.check({ ...file, path: basePath }, baseCheckers);
    host.progress("Checking what the new rules uncover", ++done, candidates.size);

    // A changed file has been reported already, and one that Checkstyle failed on before is no news.
    const failedBefore = before?.unchecked !== undefined && !file.problem;
    if (now.unchecked && !failedBefore && !changed.has(file.path)) unchecked.push(now.unchecked);
    if (!now.checked) return;
    const headFile = new HeadFile(file.path, now.checked.file.source, []);
    for (const violation of uncoveredAmong(violations, before?.checked?.analysis.violations ?? []))
      uncovered.push(findingOf(violation, headFile, "uncovered"));
  });
  return { uncovered, unchecked };
}

function filesByPath({ files }: Change): Map<string, ChangedFile> {
  return new Map(files.map((file) => [file.path, file]));
}

function uncoveringTest(
  { editedFiles, differences }: LoadedRuleChange,
  root: string,
): (path: string, head: Checker, base: Checker[]) => boolean {
  const testsOf = memoized(({ ruleSet, inputs }: Checker) =>
    editedFiles.filter(isReadBy(ruleSet, root, inputs)).map(mayUncoverIn),
  );
  return (path, head, base) =>
    differences.mayBeStricter(head, base) || testsOf(head).some((mayUncover) => mayUncover(join(root, path)));
}

function placeTest(findings: Finding[]): (path: string, violation: Violation) => boolean {
  const placeOf = (path: string, { kind, line, column }: Violation) =>
    `${path} ${kind.check} ${line} ${column}`;
  const places = new Set(findings.map((finding) => placeOf(finding.file.path, finding)));
  return (path, violation) => places.has(placeOf(path, violation));
}
