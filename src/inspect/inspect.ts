import { BATCH_FILES, Batches } from "../change/batches.ts";
import type { Change, ChangedFile } from "../change/change.ts";
import type { Checker } from "../checkstyle/checker.ts";
import type { Checkstyle } from "../checkstyle/checkstyle.ts";
import { mergeViolations } from "../checkstyle/merge.ts";
import type { Rule } from "../checkstyle/violation.ts";
import type { Settings } from "../options/options.ts";
import { joinScopes } from "../scope/moves.ts";
import { type Policies, policiesFor } from "../scope/patch-filters.ts";
import { comparesSides } from "../scope/policy.ts";
import { type RemovedViolation, removedViolationOf } from "../scope/removed-violation.ts";
import { type FileScope, scopeFile } from "../scope/scope-file.ts";
import { compareText, groupBy, uniqueBy } from "../system/collections.ts";
import type { Host } from "../system/host.ts";
import { decode } from "../text/encoding.ts";
import { Source } from "../text/source.ts";
import { EMPTY, inspectFile, isFailure, type PreparedRuleSet } from "./file.ts";
import { checkFolders } from "./folders.ts";
import type { FileNote, Inspection } from "./inspection.ts";

/** Checks the batches' files and keeps what belongs to the change. `files` has the deleted ones too. */
export async function inspect(
  batches: Batches,
  files: ChangedFile[],
  checkstyle: Checkstyle,
  settings: Settings,
  host: Host,
): Promise<Inspection> {
  const { change } = batches;
  const prepare = async (checker: Checker): Promise<[Checker, PreparedRuleSet]> => [
    checker,
    {
      checker,
      policies: policiesFor(settings, checker.modules),
      folders: await checkFolders(change, checker),
    },
  ];
  const prepared = new Map(await Promise.all(checkstyle.checkers.map(prepare)));
  const ruleSetsFor = (path: string) =>
    checkstyle.checkersFor(path).flatMap((checker) => prepared.get(checker) ?? []);
  const scopes: FileScope[] = [];
  const unchecked: FileNote[] = [];
  const notices: FileNote[] = [];
  const done = new Set<string>();
  await batches.each(async (file) => {
    const ruleSets = ruleSetsFor(file.path);
    const outcome = await inspectFile(file, ruleSets);
    if (outcome.sides) {
      const scope = scopeFile(outcome.sides, policiesOf(ruleSets));
      const { filtered = 0 } = outcome.sides.head;
      scope.file.encoding = outcome.encoding;
      if (batches.files.length <= BATCH_FILES && filtered === 0) scope.file.analysis = outcome.sides.head;
      scopes.push(scope);
    }
    if (outcome.unchecked) unchecked.push(outcome.unchecked);
    notices.push(...outcome.notices);
    host.progress("Checking", done.add(file.path).size, batches.files.length);
  });

  unchecked.push(...[...prepared.values()].flatMap(({ folders }) => folders.unchecked));

  // In a merge, a file is visited once for each parent.
  const checkedFiles = new Set(scopes.map(({ file }) => file.path)).size;
  const all = [...scopes, ...(await affectedUnchangedFiles(change, [...prepared.values()]))];
  all.sort((a, b) => compareText(a.file.path, b.file.path));
  const mayHaveMoved = all.some(({ onAddedLines }) =>
    onAddedLines.some(({ reason }) => reason === "introduced"),
  );
  const removedViolations = await violationsInDeleted(
    change,
    mayHaveMoved ? files.filter(({ deleted }) => deleted) : [],
    checkstyle,
  );
  return {
    ...joinScopes(all, removedViolations),
    uncovered: [],
    unchecked: uniqueBy(unchecked, ({ path }) => path),
    notices: uniqueBy(notices, ({ path, message }) => `${path} ${message}`),
    checkedFiles,
  };
}

/** Each violation is judged by the patch filters of the configuration that found it. */
function policiesOf(ruleSets: PreparedRuleSet[]): Policies {
  const ownerOf = ({ configuration }: Rule) =>
    ruleSets.find(({ checker }) => checker.modules === configuration);
  return {
    all: ruleSets.flatMap(({ policies }) => policies.all),
    governing: (rule) => ownerOf(rule)?.policies.governing(rule) ?? [],
  };
}

/** Unchanged files that the change made wrong, such as a translation that lacks a new key. */
async function affectedUnchangedFiles(change: Change, ruleSets: PreparedRuleSet[]): Promise<FileScope[]> {
  const changed = new Set(change.files.map(({ path }) => path));
  const entries = ruleSets
    .filter(({ policies }) => policies.all.some(comparesSides))
    .flatMap((ruleSet) => [...ruleSet.folders.byPath].map(([path, found]) => ({ path, ruleSet, ...found })));
  const others = [
    ...groupBy(
      entries.filter(({ path }) => !changed.has(path)),
      ({ path }) => path,
    ),
  ];
  const contents = others.length > 0 ? await change.readHead(others.map(([path]) => path)) : [];
  return others.map(([path, own], i) => {
    const bytes = contents[i] ?? Buffer.alloc(0);
    const source = new Source(decode(bytes, own[0].ruleSet.checker.encodingOf(bytes)));
    const [head, base] = [
      mergeViolations(own.map((each) => each.head)),
      mergeViolations(own.map((each) => each.base)),
    ];
    const sides = {
      path,
      edits: [],
      head: { ...EMPTY, source, violations: head },
      base: { ...EMPTY, source, violations: base },
    };
    const scope = scopeFile(sides, policiesOf(own.map(({ ruleSet }) => ruleSet)));
    scope.file.isInChange = false;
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
    const analysis = base && (await checkstyle.check(path, base));
    if (!analysis || isFailure(analysis)) return;
    byPath.set(
      path,
      analysis.violations.map((violation) => removedViolationOf(violation, analysis.source, false)),
    );
  });
  return deleted.flatMap(({ path }) => byPath.get(path) ?? []);
}
