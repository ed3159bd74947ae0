import { type Change, type ChangedFile, folderOf, isContained } from "../../../change/change.ts";
import type { Checker } from "../../../checkstyle/checker.ts";
import { hasCheck } from "../../../checkstyle/modules.ts";
import { groupBy, unique } from "../../../system/collections.ts";
import type { FolderListing, FolderOutcome, FolderViolations } from "./folder-violations.ts";
import { checkPackage, documentsPackage, isJava } from "./packages.ts";
import { checkTranslations, translationsUnder } from "./translations.ts";

/** Whether deleting a checked file can make those beside it wrong: it documents their package, or is a translation. */
export const affectsNeighbours = (path: string): boolean => documentsPackage(path) || !isJava(path);

/** Files are checked one by one, in folders of their own, so these checks get a run with the neighbours they need. */
export async function checkFolders(change: Change, checker: Checker): Promise<FolderViolations> {
  const checksPackages = hasCheck(checker.modules, "JavadocPackage");
  const packages = changedByFolder(checker, (path) => checksPackages && isJava(path));
  const bundles = changedByFolder(checker, translationsUnder(checker));
  const folders = unique([...packages.keys(), ...bundles.keys()]);
  if (folders.length === 0) return collect([]);

  const listing = await list(change, folders);
  const outcomes = await Promise.all([
    ...[...packages].map(([path, changed]) => checkPackage({ path, changed, listing }, change, checker)),
    ...[...bundles].map(([path, changed]) => checkTranslations({ path, changed, listing }, change, checker)),
  ]);
  return collect(outcomes.flat());
}

function changedByFolder(
  { ruleSet }: Checker,
  isRelevant: (path: string) => boolean,
): Map<string, ChangedFile[]> {
  const relevant = ruleSet.files.filter(({ path }) => isRelevant(path) && isContained(path));
  // To the folder that it left, a moved file is a deleted one.
  const movedAway = relevant.flatMap(({ path, basePath = path }) =>
    folderOf(basePath) === folderOf(path) ? [] : [{ path: basePath, basePath, deleted: true }],
  );
  return groupBy([...relevant, ...movedAway], ({ path }) => folderOf(path));
}

function collect(outcomes: FolderOutcome[]): FolderViolations {
  const violations: FolderViolations = { byPath: new Map(), unchecked: [] };
  for (const found of outcomes) {
    const { side, path } = found;
    if ("violation" in found) {
      const entry = violations.byPath.get(path) ?? { head: [], base: [] };
      violations.byPath.set(path, entry);
      entry[side].push(found.violation);
    } else if (side === "head") {
      // Where only the base fails, all that the head has counts as new.
      violations.unchecked.push({ path, message: `its folder could not be checked: ${found.failure}` });
    }
  }
  return violations;
}

async function list(change: Change, folders: string[]): Promise<FolderListing> {
  const head = (await change.listHead(folders)).sort();
  const changed = new Set(change.files.map(({ path }) => path));
  const base = [
    ...head.filter((path) => !changed.has(path)),
    ...change.files.flatMap(({ basePath }) => basePath ?? []),
  ];
  const headByFolder = groupBy(head, folderOf);
  const baseByFolder = groupBy(base.sort(), folderOf);
  return (folder) => ({ head: headByFolder.get(folder) ?? [], base: baseByFolder.get(folder) ?? [] });
}
