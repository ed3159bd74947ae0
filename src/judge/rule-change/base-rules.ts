/** The rules that each file was under at the base, where those are not the head's. */

import { resolve } from "node:path";
import { type Change, type ChangedFile, folderOf } from "../../change/change.ts";
import { type Checker, checkersByPath } from "../../checkstyle/checker.ts";
import type { Checkstyle } from "../../checkstyle/loader.ts";
import { filesNamedIn } from "../../checkstyle/modules.ts";
import type { ViolationKind } from "../../checkstyle/violation.ts";
import { hasUsualName, isBuildFile, isReadBy } from "../../rules/rule-files.ts";
import { type AppliedRuleSet, identityOf } from "../../rules/rule-set.ts";
import { groupBy, unique } from "../../system/collections.ts";
import { UserError } from "../../system/errors.ts";
import type { Host } from "../../system/host.ts";
import { sourceFolderOf } from "../../system/source-layout.ts";
import { policiesFor } from "../scope/patch-filters.ts";
import { comparesSides } from "../scope/policy.ts";
import { findRuleChange, type RuleChange } from "./both-sides.ts";
import type { EditedFiles } from "./build-comparison.ts";
import { isRoutineEdit } from "./build-edits.ts";
import type { EditedFile } from "./edited-files.ts";
import { editedBehindPointers, readEditedFiles } from "./edited-files.ts";
import { RuleDifferences } from "./module-differences.ts";
import { isInVanishedModule, type RuleQuery, ruleSetsFor } from "./other-paths.ts";
import { PartialCopy } from "./partial-copy.ts";
import { changesMeaning } from "./withdrawn-suppressions.ts";

/** What one file was under. With no checkers, the base did not check it. */
export interface FormerRules {
  checkers: Checker[];
  /** Given a checker of the head, a test for the checks that the change turns on or tightens in it. */
  newChecksOf(head: Checker): (kind: ViolationKind) => boolean;
}

/** A change to the rules, with the base's rule sets loaded. */
export interface LoadedRuleChange extends Pick<RuleChange, "paths" | "head"> {
  editedFiles: EditedFile[];
  differences: RuleDifferences;
  baseCheckers: Checker[];
}

export interface BaseRules extends Disposable {
  /** Nothing if the file was under the same rules as now. */
  formerRulesOf(file: ChangedFile): FormerRules | undefined;
  ruleChange?: LoadedRuleChange;
}

export const SAME_RULES: BaseRules = { formerRulesOf: () => undefined, [Symbol.dispose]() {} };

const SAME_RULES_MESSAGE = "The change to the build leaves the rules as they were.";

const noCheckIsNew = (): boolean => false;

/** Costs nothing unless the change moves a file to another folder, or edits the rules or the build. */
export async function findBaseRules(
  query: RuleQuery,
  checkstyle: Checkstyle,
  host: Host,
): Promise<BaseRules> {
  const { settings } = query;
  const checksBase = checkstyle.checkers.some(({ modules }) =>
    policiesFor(settings, modules).all.some(comparesSides),
  );
  const areNeeded = checksBase || settings.uncovered !== "ignore" || settings.silenced !== "ignore";
  if (checkstyle.checkers.length === 0 || !areNeeded) return SAME_RULES;
  try {
    const afterEdits = await afterEditedRules(query, checkstyle, host);
    if (afterEdits) return afterEdits;
    return checksBase ? await afterMoves(query, checkstyle, host) : SAME_RULES;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    host.warn(
      "The rules of the base could not be loaded, so both sides are judged by the head's, and nothing is listed as " +
        `uncovered. Run \`debt\` to see all old violations. The cause: ${error.message.split("\n")[0]}`,
    );
    return SAME_RULES;
  }
}

async function editedFilesOf(change: Change, checkers: Checker[]): Promise<EditedFiles> {
  const tests = checkers.map(({ ruleSet, inputs }) => isReadBy(ruleSet, change.root, inputs));
  const isRuleFile = (file: ChangedFile) =>
    !isBuildFile(file.path) && (hasUsualName(file.path) || tests.some((isRead) => isRead(file)));
  const candidates = change.files.filter((file) => isBuildFile(file.path) || isRuleFile(file));
  const direct = candidates.length > 0 ? await readEditedFiles(change, candidates) : [];
  const inputs = unique(checkers.flatMap((checker) => checker.inputs));
  const edited = [...direct, ...(await editedBehindPointers(change, inputs, direct))].filter(changesMeaning);
  return { ruleFiles: edited.filter(isRuleFile), buildFiles: edited.filter((file) => !isRuleFile(file)) };
}

async function afterEditedRules(
  query: RuleQuery,
  checkstyle: Checkstyle,
  host: Host,
): Promise<BaseRules | undefined> {
  const { change } = query;
  const { ruleFiles, buildFiles } = await editedFilesOf(change, checkstyle.checkers);
  const inUse = checkstyle.checkers
    .flatMap(({ ruleSet, inputs }) => [
      ruleSet.version.value,
      ruleSet.config.value.location,
      ...ruleSet.classpath,
      ...inputs,
      ...Object.values(ruleSet.properties),
    ])
    .join(" ");
  if (ruleFiles.length === 0 && buildFiles.every((file) => isRoutineEdit(file, inUse))) {
    if (buildFiles.length > 0) host.debug(SAME_RULES_MESSAGE);
    return undefined;
  }

  const tree = new PartialCopy(change.root);
  const baseRules = await loadFrom(tree, { ruleFiles, buildFiles }, query, checkstyle, host).catch(
    (error) => {
      tree[Symbol.dispose]();
      throw error;
    },
  );
  if (baseRules) return baseRules;
  host.debug(SAME_RULES_MESSAGE);
  tree[Symbol.dispose]();
  return undefined;
}

/** The base's checkers work for as long as `tree` is there. */
async function loadFrom(
  tree: PartialCopy,
  edited: EditedFiles,
  query: RuleQuery,
  checkstyle: Checkstyle,
  host: Host,
): Promise<BaseRules | undefined> {
  const { change } = query;
  const { ruleFiles } = edited;
  const loaded = checkstyle.checkers.map(({ ruleSet, inputs }) => ({ ...ruleSet, inputs }));
  const found = await findRuleChange(edited, loaded, tree, query, host);
  if (!found) return undefined;
  const baseCheckers = await checkstyle.loadMore(found.base);
  const checkersAt = checkersByPath(baseCheckers);
  const differences = new RuleDifferences(ruleFiles.map(({ path }) => path));
  const concerned = new Set(found.paths);
  const exempt = new Set(found.exemptAtBase);

  const formerRulesOf = ({ path, basePath }: ChangedFile): FormerRules | undefined => {
    if (basePath === undefined || !concerned.has(path)) return undefined;
    const checkers = checkersAt(basePath);
    // If a module was renamed, the options may name only the new one. Then the old one merely seems unchecked.
    const seemsUnchecked = checkers.length === 0 && !exempt.has(basePath);
    if (seemsUnchecked && isInVanishedModule(basePath, change.root)) return undefined;
    const comparedWith = (head: Checker) => {
      if (basePath !== path) return baseCheckers;
      if (checkers.length > 0) return checkers;
      return baseCheckers.filter(({ ruleSet }) => ruleSet.folder === head.ruleSet.folder);
    };
    return { checkers, newChecksOf: (head) => differences.newChecks(head, comparedWith(head)) };
  };
  const ruleChange = {
    paths: found.paths,
    head: found.head,
    editedFiles: ruleFiles,
    differences,
    baseCheckers,
  };
  return { formerRulesOf, ruleChange, [Symbol.dispose]: () => tree[Symbol.dispose]() };
}

/** The rules are the same on both sides, and a file may have come from a place that has others. */
async function afterMoves(query: RuleQuery, checkstyle: Checkstyle, host: Host): Promise<BaseRules> {
  const { root, files } = query.change;
  const moves = files
    .flatMap(({ path, basePath = path }) => (basePath === path ? [] : [{ path, basePath }]))
    .filter(
      ({ path, basePath }) => checkstyle.checkersFor(path).length > 0 && !isInVanishedModule(basePath, root),
    );
  const placeOf = (path: string) => sourceFolderOf(path)?.path ?? folderOf(path);
  // Within one source folder only an exclusion can differ, and the head's rule sets know those.
  const fromElsewhere = new Set(
    moves.filter(({ path, basePath }) => placeOf(path) !== placeOf(basePath)).map(({ basePath }) => basePath),
  );
  const checkersAt = await loadRulesFor([...fromElsewhere], query, checkstyle, host);

  const former = new Map<string, FormerRules>();
  for (const { path, basePath } of moves) {
    const now = checkstyle.checkersFor(path);
    const before = fromElsewhere.has(basePath)
      ? checkersAt(basePath)
      : now.filter(({ ruleSet }) => ruleSet.covers(basePath));
    if (now.every((checker) => before.includes(checker))) continue;
    host.debug(`${path} came from ${basePath}, which is under ${before.length > 0 ? "other" : "no"} rules.`);
    former.set(basePath, { checkers: before, newChecksOf: () => noCheckIsNew });
  }
  return { ...SAME_RULES, formerRulesOf: ({ basePath = "" }) => former.get(basePath) };
}

/** The checkers that files at these paths would be under. Rules that are running already need no other JVM. */
async function loadRulesFor(
  paths: string[],
  query: RuleQuery,
  checkstyle: Checkstyle,
  host: Host,
): Promise<(path: string) => Checker[]> {
  const ruleSets = paths.length > 0 ? (await ruleSetsFor(paths, query, host)).ruleSets : [];
  const load = async (ruleSet: AppliedRuleSet) => {
    const running = checkstyle.checkers.find((checker) => areAlike(checker, ruleSet));
    const checkers = running ? [running] : await checkstyle.loadMore([ruleSet]);
    return ruleSet.files.map(({ path }) => ({ path, checkers }));
  };
  const loaded = await Promise.all(ruleSets.map(load));
  const byPath = groupBy(loaded.flat(), ({ path }) => path);
  return (path) => byPath.get(path)?.flatMap(({ checkers }) => checkers) ?? [];
}

/** A relative path in a configuration starts at the rule set's folder, so with one the folder matters. */
function areAlike({ ruleSet, modules }: Checker, other: AppliedRuleSet): boolean {
  const hasRelativePath = filesNamedIn(modules).some((file) => resolve(file) !== file);
  const identity = (rules: AppliedRuleSet) => {
    const folder = hasRelativePath ? rules.folder : "";
    const withoutItsFiles = { ...rules, files: [], isChanged: false, folder };
    return identityOf(withoutItsFiles);
  };
  return identity(ruleSet) === identity(other);
}
