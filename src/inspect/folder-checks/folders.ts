import { type Change, type ChangedFile, folderOf, isContained } from "../../change/change.ts";
import type { Checker } from "../../checkstyle/checker.ts";
import { hasCheck } from "../../checkstyle/modules.ts";
import { groupBy, unique } from "../../system/collections.ts";
import type { FolderViolations, Listing } from "./folder-violations.ts";
import { checkPackage, documentsPackage, isJava } from "./packages.ts";
import { checkTranslations, translationsUnder } from "./translations.ts";

/** Whether deleting a checked file can make those beside it wrong: it documents their package, or is a translation. */
export const mayBeMissed = (path: string): boolean => documentsPackage(path) || !isJava(path);

/** Files are checked one by one, in folders of their own, so these checks get a run with the neighbours they need. */
export async function checkFolders(change: Change, checker: Checker): Promise<FolderViolations> {
  const touched = (isRelevant: (path: string) => boolean): [string, ChangedFile[]][] => {
    const relevant = checker.ruleSet.files.filter(({ path }) => isRelevant(path) && isContained(path));
    // A file that moves away is missed like a deleted one.
    const left = relevant.flatMap(({ path, basePath = path }) =>
      folderOf(basePath) === folderOf(path) ? [] : [{ path: basePath, basePath, deleted: true }],
    );
    return [...groupBy([...relevant, ...left], ({ path }) => folderOf(path))];
  };
  const packages = hasCheck(checker.modules, "JavadocPackage") ? touched(isJava) : [];
  const bundles = touched(translationsUnder(checker));
  const violations: FolderViolations = { byPath: new Map(), unchecked: [] };
  if (packages.length + bundles.length === 0) return violations;

  const listing = await list(change, unique([...packages, ...bundles].map(([folder]) => folder)));
  const results = await Promise.all([
    ...packages.map(([path, changed]) => checkPackage({ path, changed, listing }, change, checker)),
    ...bundles.map(([path, changed]) => checkTranslations({ path, changed, listing }, change, checker)),
  ]);
  for (const found of results.flat()) {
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

async function list(change: Change, folders: string[]): Promise<Listing> {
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
