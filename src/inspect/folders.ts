import { type Change, type ChangedFile, folderOf, isContained, nameOf } from "../change/change.ts";
import { loadFiles } from "../change/load.ts";
import type { Checkstyle, FileBytes } from "../checkstyle/checkstyle.ts";
import { hasCheck } from "../checkstyle/modules.ts";
import type { Rule, Violation } from "../checkstyle/violation.ts";
import { groupBy, unique } from "../system/collections.ts";

/** What the checks that look at whole folders found, by the head file that each violation is shown on. */
export type FolderViolations = Map<string, { head: Violation[]; base: Violation[] }>;

interface Found {
  side: "head" | "base";
  path: string;
  violation: Violation;
}

/** A folder's files on both sides. */
type Listing = (folder: string) => { head: string[]; base: string[] };

export const looksAtFolders = ({ check }: Rule): boolean =>
  check === "JavadocPackage" || check === "Translation";

const isJava = (path: string): boolean => path.endsWith(".java");
const isBundle = (path: string): boolean => path.endsWith(".properties");
const documentsPackage = (path: string): boolean =>
  ["package-info.java", "package.html"].includes(nameOf(path));

/** Deleting one of these can make the files beside it wrong. */
export const mayBeMissed = (path: string): boolean => nameOf(path) === "package-info.java" || isBundle(path);

/** Files are checked one by one, in folders of their own, so these checks get a run with the neighbours they need. */
export async function checkFolders(
  change: Change,
  files: ChangedFile[],
  checkstyle: Checkstyle,
): Promise<FolderViolations> {
  const touched = (check: string, isRelevant: (path: string) => boolean) => {
    const relevant = files.filter(
      ({ path }) => hasCheck(checkstyle.modules, check) && isRelevant(path) && isContained(path),
    );
    // A file that moves away is missed like a deleted one.
    const left = relevant.flatMap(({ path, basePath = path }) =>
      folderOf(basePath) === folderOf(path) ? [] : [{ path: basePath, basePath, deleted: true }],
    );
    return [...groupBy([...relevant, ...left], ({ path }) => folderOf(path))];
  };
  const [packages, bundles] = [touched("JavadocPackage", isJava), touched("Translation", isBundle)];
  const violations: FolderViolations = new Map();
  if (packages.length + bundles.length === 0) return violations;

  const listing = await list(change, unique([...packages, ...bundles].map(([folder]) => folder)));
  const found = await Promise.all([
    ...packages.map(([folder, changed]) => checkPackage(folder, changed, listing, checkstyle)),
    ...bundles.map(([folder, changed]) => checkTranslations(folder, changed, listing, change, checkstyle)),
  ]);
  for (const { side, path, violation } of found.flat()) {
    const entry = violations.get(path) ?? { head: [], base: [] };
    violations.set(path, entry);
    entry[side].push(violation);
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
  const [headByFolder, baseByFolder] = [groupBy(head, folderOf), groupBy(base.sort(), folderOf)];
  return (folder) => ({ head: headByFolder.get(folder) ?? [], base: baseByFolder.get(folder) ?? [] });
}

/** JavadocPackage goes by names alone, so empty files do. It speaks once for a folder. */
async function checkPackage(
  folder: string,
  changed: ChangedFile[],
  listing: Listing,
  checkstyle: Checkstyle,
): Promise<Found[]> {
  const { head, base } = listing(folder);
  const present = changed.find(({ deleted }) => !deleted);
  const path =
    present?.path ?? (changed.some((file) => documentsPackage(file.path)) ? head.find(isJava) : undefined);
  if (path === undefined) return [];
  const check = async (
    side: Found["side"],
    subject: string | undefined,
    neighbours: string[],
  ): Promise<Found[]> => {
    if (subject === undefined) return [];
    const found = await checkstyle.checkTogether(
      [{ path: subject, bytes: Buffer.alloc(0) }],
      neighbours.filter(documentsPackage),
    );
    return found
      .filter(({ violation }) => violation.rule.check === "JavadocPackage")
      .map(({ violation }) => ({ side, path, violation }));
  };
  // A package that moved as a whole keeps its history.
  const movedFrom = changed
    .map(({ basePath }) => basePath)
    .find((old) => old && !listing(folderOf(old)).head.some(isJava));
  const baseSubject = base.includes(path) ? path : (base.find(isJava) ?? movedFrom);
  const baseNeighbours = listing(folderOf(baseSubject ?? "")).base;
  return (await Promise.all([check("head", path, head), check("base", baseSubject, baseNeighbours)])).flat();
}

async function checkTranslations(
  folder: string,
  changed: ChangedFile[],
  listing: Listing,
  change: Change,
  checkstyle: Checkstyle,
): Promise<Found[]> {
  const paths = listing(folder).head.filter(isBundle);
  const touches = ({ path, basePath = path }: ChangedFile) =>
    isBundle(path) && [path, basePath].map(folderOf).includes(folder);
  const loaded = await loadFiles(change, change.files.filter(touches));
  const contents = await change.readHead(paths);
  const head = paths.flatMap((path, i): FileBytes[] => (contents[i] ? [{ path, bytes: contents[i] }] : []));
  const base = [
    ...head.filter(({ path }) => !loaded.some((file) => file.path === path)),
    ...loaded.flatMap(({ basePath, base: bytes }) => (basePath && bytes ? [{ path: basePath, bytes }] : [])),
  ];
  const fallback = changed.find(({ deleted }) => !deleted)?.path ?? paths[0];
  const check = async (side: Found["side"], files: FileBytes[]): Promise<Found[]> => {
    if (files.length === 0 || fallback === undefined) return [];
    const found = (await checkstyle.checkTogether(files, [])).filter(
      ({ violation }) => violation.rule.check === "Translation",
    );
    return found.flatMap(({ path, violation }) => {
      const renamed = (side === "base" && loaded.find(({ basePath }) => basePath === path)?.path) || path;
      // A missing file is reported on its folder, where no comment can go.
      if (!isBundle(renamed)) return [{ side, path: fallback, violation }];
      return paths.includes(renamed) ? [{ side, path: renamed, violation }] : [];
    });
  };
  return (await Promise.all([check("head", head), check("base", base)])).flat();
}
