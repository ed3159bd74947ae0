/** What a change to the rules uncovers in old code, in the whole tree. */

import { join } from "node:path";
import { Batches } from "../change/batches.ts";
import { type Change, type ChangedFile, NOT_A_FILE, type Reading } from "../change/change.ts";
import { headOnDisk, readFromDisk } from "../change/disk.ts";
import type { LoadedFile } from "../change/load.ts";
import type { Checker } from "../checkstyle/checker.ts";
import type { Checkstyle } from "../checkstyle/checkstyle.ts";
import type { Violation } from "../checkstyle/violation.ts";
import type { RuleQuery } from "../rules/rule-query.ts";
import { mayUncoverIn } from "../rules/withdrawn-exceptions.ts";
import { uncoveredAmong } from "../scope/as-it-stood.ts";
import { type Finding, findingOf, HeadFile } from "../scope/finding.ts";
import type { Host } from "../system/host.ts";
import { memoized } from "../system/memoized.ts";
import { count, some } from "../text/words.ts";
import { type BaseRules, checkersByPath, isReadBy, type LoadedRuleChange } from "./base-rules.ts";
import { type FileOutcome, inspectFile } from "./file.ts";
import { prepare } from "./inspect.ts";
import type { FileNote, Inspection } from "./inspection.ts";

export interface Uncovered {
  uncovered: Finding[];
  /** Files that the head's rules could not check, when that is to fail the run. */
  unchecked: FileNote[];
}

export const NOTHING_UNCOVERED: Uncovered = { uncovered: [], unchecked: [] };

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
  const headCheckersAt = checkersByPath(await checkstyle.loadMore(ruleChange.head));
  const changed = new Map(change.files.map((file) => [file.path, file]));
  const mayUncover = uncoveringTest(ruleChange, change.root);
  const candidates = new Map(
    ruleChange.paths.flatMap((path) => {
      const file = changed.get(path) ?? { path, basePath: path, deleted: false };
      const head = headCheckersAt(path);
      const base = formerRulesOf(file)?.checkers;
      const isCandidate = base && head.some((checker) => mayUncover(path, checker, base));
      return isCandidate ? [[path, { head, base, basePath: file.basePath ?? path }] as const] : [];
    }),
  );
  if (candidates.size === 0) return NOTHING_UNCOVERED;
  host.info(`Looking in ${count(candidates.size, "file")} for what the change to the rules uncovers.`);

  const tree = wholeTree(change, changed);
  const prepared = memoized((checker: Checker) => prepare(checker, tree, { ...settings, strategy: "file" }));
  const check = async (file: LoadedFile, checkers: Checker[]): Promise<FileOutcome> =>
    inspectFile(file, await Promise.all(checkers.map(prepared)));

  const isReported = placeTest([...reported.findings, ...reported.worsened]);
  const uncovered: Finding[] = [];
  const unchecked: FileNote[] = [];
  const files = [...candidates.keys()].map((path) => ({ path, deleted: false }));
  let done = 0;
  await new Batches(tree, files).each(async (file) => {
    const { head = [], base = [], basePath = file.path } = candidates.get(file.path) ?? {};
    const now = await check(file, head);
    const violations =
      now.sides?.head.violations.filter((violation) => !isReported(file.path, violation)) ?? [];
    // Most files are clean under the head's rules, and need no second check.
    const before =
      violations.length > 0 || now.unchecked ? await check({ ...file, path: basePath }, base) : undefined;
    host.progress("Checking what the new rules uncover", ++done, files.length);
    if (now.unchecked && (file.problem || !before?.unchecked) && !changed.has(file.path))
      unchecked.push(now.unchecked);
    if (!now.sides) return;
    const headFile = new HeadFile(file.path, now.sides.head.source, []);
    for (const violation of uncoveredAmong(violations, before?.sides?.head.violations ?? []))
      uncovered.push(findingOf(violation, headFile, "uncovered"));
  });

  if (settings.uncovered === "fail" || unchecked.length === 0) return { uncovered, unchecked };
  const names = some(unchecked.map(({ path }) => path).sort());
  host.warn(
    `The new rules may uncover more in files that could not be checked: ${names}. \`debt\` says why.`,
  );
  return { uncovered, unchecked: [] };
}

function uncoveringTest(
  { editedFiles, differences }: LoadedRuleChange,
  root: string,
): (path: string, head: Checker, base: Checker[]) => boolean {
  const testsOf = memoized((checker: Checker) =>
    editedFiles.filter(isReadBy(checker, root)).map(mayUncoverIn),
  );
  return (path, head, base) =>
    differences.mayBeStricter(head, base) || testsOf(head).some((mayUncover) => mayUncover(join(root, path)));
}

/** The head as a change that adds every file. Those outside the real change come from the checkout, as the rules do. */
function wholeTree(change: Change, changed: Map<string, ChangedFile>): Change {
  const { root } = change;
  const read = async (files: ChangedFile[]): Promise<Reading[]> => {
    const inChange = files.flatMap(({ path }) => changed.get(path) ?? []);
    const readings = await change.read(inChange);
    return files.map(({ path }) => {
      const file = changed.get(path);
      const reading = file ? (readings[inChange.indexOf(file)] ?? NOT_A_FILE) : readFromDisk(root, path);
      if (Buffer.isBuffer(reading)) return { head: reading };
      return reading !== NOT_A_FILE && "head" in reading ? { head: reading.head } : reading;
    });
  };
  return { root, files: [], read, ...headOnDisk(root) };
}

function placeTest(findings: Finding[]): (path: string, violation: Violation) => boolean {
  const placeOf = (path: string, { kind, line, column }: Violation) =>
    `${path} ${kind.check} ${line} ${column}`;
  const places = new Set(findings.map((finding) => placeOf(finding.file.path, finding)));
  return (path, violation) => places.has(placeOf(path, violation));
}
