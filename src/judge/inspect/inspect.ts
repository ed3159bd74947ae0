import { Batches } from "../../change/batches.ts";
import { type Change, type ChangedFile, isInFocus } from "../../change/change.ts";
import type { LoadedFile } from "../../change/load.ts";
import { sameInTarget } from "../../change/target.ts";
import type { Checker } from "../../checkstyle/checker.ts";
import { checkUnder } from "../../checkstyle/checker.ts";
import { isFailure } from "../../checkstyle/failures.ts";
import type { Checkstyle } from "../../checkstyle/loader.ts";
import { mergeViolations } from "../../checkstyle/merge.ts";
import type { Violation, ViolationKind } from "../../checkstyle/violation.ts";
import type { Settings } from "../../options/options.ts";
import { compareText, groupBy, unique, uniqueBy } from "../../system/collections.ts";
import type { Host } from "../../system/host.ts";
import { decode } from "../../text/encoding.ts";
import { Source } from "../../text/source.ts";
import { some } from "../../text/words.ts";
import { type BaseRules, SAME_RULES } from "../rule-change/base-rules.ts";
import { HeadFile } from "../scope/finding.ts";
import { joinScopes } from "../scope/moves.ts";
import { type Policies, policiesFor } from "../scope/patch-filters.ts";
import { comparesSides } from "../scope/policy.ts";
import { type RemovedViolation, removedViolationOf } from "../scope/removed-violation.ts";
import { type FileScope, type Sides, scopeFile } from "../scope/scope-file.ts";
import { Silence } from "../silence/silence.ts";
import { EMPTY_ANALYSIS, inspectFile, type PreparedRuleSet } from "./file.ts";
import { checkFolders } from "./folder-checks/folders.ts";
import type { FileNote, Inspection } from "./inspection.ts";

const MAX_LINES_IN_DEBUG_MESSAGE = 20;

/** Checks the batches' files and keeps what belongs to the change. `files` has those too that are deleted or out of focus. */
export async function inspect(
  batches: Batches,
  files: ChangedFile[],
  checkstyle: Checkstyle,
  settings: Settings,
  host: Host,
  baseRules: BaseRules = SAME_RULES,
): Promise<Inspection> {
  const { change } = batches;
  const prepared = await Promise.all(
    checkstyle.checkers.map((checker) => prepare(checker, change, settings)),
  );
  const scopes: FileScope[] = [];
  const unchecked: FileNote[] = [];
  const notices: FileNote[] = [];
  // In a merge, a file is visited once for each parent.
  const visited = new Set<string>();
  const excluded = new Set<string>();
  const blamed = new Map<string, Buffer>();
  const silence =
    settings.silenced === "ignore" ? undefined : new Silence(change, files, checkstyle, baseRules, settings);
  const judge = async (file: LoadedFile) => {
    const checkers = checkstyle.checkersFor(file.path);
    const ruleSets = prepared.filter(({ checker }) => checkers.includes(checker));
    const { sides, encoding, ...notes } = await inspectFile(file, ruleSets, baseRules.formerRulesOf(file));
    if (!sides) return { ...notes, scope: undefined, suppresses: false, isExcluded: false };
    const headFile = new HeadFile(file.path, sides.head.source, file.edits, { encoding, checkers });
    const scope = scopeAndExplain(sides, headFile, ruleSets, host);
    const suppresses = await silence?.visit(file, sides, headFile, policiesOf(ruleSets));
    return { ...notes, scope, suppresses, isExcluded: sides.head.isExcluded };
  };
  await batches.each(async (file) => {
    const { scope, suppresses, isExcluded, ...notes } = await judge(file);
    if (scope) scopes.push(scope);
    if (isExcluded) excluded.add(file.path);
    if (notes.unchecked) unchecked.push(notes.unchecked);
    if (file.head && (notes.unchecked || suppresses || scope?.findings.length || scope?.worsened.length))
      blamed.set(file.path, file.head);
    notices.push(...notes.notices);
    visited.add(file.path);
    host.progress("Checking", visited.size, batches.files.length);
  });

  const all = [...scopes, ...(await affectedUnchangedFiles(change, prepared))];
  // Files that are deleted or out of focus are checked only if a new violation may have moved out of one.
  const mayHaveMoved = all.some(({ onAddedLines }) =>
    onAddedLines.some(({ reason }) => reason === "introduced"),
  );
  const deleted = mayHaveMoved ? files.filter((file) => file.deleted) : [];
  const others = mayHaveMoved ? files.filter((file) => !file.deleted && !isInFocus(change, file.path)) : [];
  await new Batches(change, others).each(async (file) => {
    const { scope } = await judge(file);
    if (scope) all.push(scope);
  });
  all.sort((a, b) => compareText(a.file.path, b.file.path));
  const inTarget = await sameInTarget(change, blamed, host);
  const isReported = (path: string) => isInFocus(change, path) && !inTarget.has(path);
  unchecked.push(...prepared.flatMap(({ folders }) => folders.unchecked));
  const silenced = await silence?.conclude(unchecked, isReported);
  const scope = joinScopes(all, await violationsInDeleted(change, deleted, checkstyle), isReported);
  return {
    ...scope,
    fixed: Math.max(scope.fixed - (silenced?.seemFixed ?? 0), 0),
    unchecked: uniqueBy(
      unchecked.filter(({ path }) => isReported(path)),
      ({ path }) => path,
    ),
    notices: [
      ...uniqueBy(notices, ({ path, message }) => `${path} ${message}`),
      ...(silenced?.notices ?? []),
    ],
    suppressions: silenced?.suppressions ?? [],
    checkedFiles: unique(scopes.map(({ file }) => file.path)).length - excluded.size,
    excluded: [...excluded].filter((path) => path.endsWith(".java")).sort(compareText),
  };
}

export async function prepare(
  checker: Checker,
  change: Change,
  settings: Settings,
): Promise<PreparedRuleSet> {
  return {
    checker,
    policies: policiesFor(settings, checker.modules),
    folders: await checkFolders(change, checker),
  };
}

function scopeAndExplain(sides: Sides, file: HeadFile, ruleSets: PreparedRuleSet[], host: Host): FileScope {
  const hidden: { violation: Violation; why: string }[] = [];
  const onHidden = (violation: Violation, why: string) => hidden.push({ violation, why });
  const scope = scopeFile(sides, policiesOf(ruleSets), { file, onHidden });
  for (const [why, group] of groupBy(hidden, ({ why }) => why)) {
    const byCheck = groupBy(group, ({ violation }) => violation.kind.check);
    const places = [...byCheck].map(([check, ofCheck]) => {
      const lines = ofCheck.map(({ violation }) => `${violation.line}`);
      return `${check} at ${some(lines, MAX_LINES_IN_DEBUG_MESSAGE)}`;
    });
    host.debug(`Hidden in ${file.path}, since ${why}: ${places.join("; ")}`);
  }
  return scope;
}

/** Each violation is judged by the patch filters of the configuration that found it. */
export function policiesOf(ruleSets: PreparedRuleSet[]): Policies {
  const ownerOf = ({ configuration }: ViolationKind) =>
    ruleSets.find(({ checker }) => checker.modules === configuration);
  return {
    all: ruleSets.flatMap(({ policies }) => policies.all),
    governing: (kind) => ownerOf(kind)?.policies.governing(kind) ?? [],
  };
}

/** Unchanged files that the change made wrong, such as a translation that lacks a new key. */
async function affectedUnchangedFiles(change: Change, ruleSets: PreparedRuleSet[]): Promise<FileScope[]> {
  const changed = new Set(change.files.map(({ path }) => path));
  const entries = ruleSets
    .filter(({ policies }) => policies.all.some(comparesSides))
    .flatMap((ruleSet) => [...ruleSet.folders.byPath].map(([path, found]) => ({ path, ruleSet, ...found })))
    .filter(({ path }) => !changed.has(path));
  const byPath = [...groupBy(entries, ({ path }) => path)];
  const contents = byPath.length > 0 ? await change.readHead(byPath.map(([path]) => path)) : [];
  return byPath.map(([path, own], i) => {
    const bytes = contents[i] ?? Buffer.alloc(0);
    const source = new Source(decode(bytes, own[0].ruleSet.checker.encodingOf(bytes)));
    const analysisOf = (side: "head" | "base") => ({
      ...EMPTY_ANALYSIS,
      source,
      violations: mergeViolations(own.map((each) => each[side])),
    });
    const sides = { path, edits: [], head: analysisOf("head"), base: analysisOf("base") };
    const file = new HeadFile(path, source, [], {
      isInChange: false,
      checkers: own.map(({ ruleSet }) => ruleSet.checker),
    });
    const scope = scopeFile(sides, policiesOf(own.map(({ ruleSet }) => ruleSet)), { file });
    return { ...scope, findings: scope.findings.filter(({ reason }) => reason === "introduced"), hidden: 0 };
  });
}

async function violationsInDeleted(
  change: Change,
  deleted: ChangedFile[],
  checkstyle: Checkstyle,
): Promise<RemovedViolation[]> {
  const byPath = new Map<string, RemovedViolation[]>();
  await new Batches(change, deleted).each(async ({ path, base }) => {
    const analysis = base && (await checkUnder(checkstyle.checkersFor(path), path, base));
    if (!analysis || isFailure(analysis)) return;
    const removed = analysis.violations.map((violation) =>
      removedViolationOf(violation, analysis.source, { countedAsFixed: false }),
    );
    byPath.set(path, removed);
  });
  return deleted.flatMap(({ path }) => byPath.get(path) ?? []);
}
