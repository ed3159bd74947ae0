import { type Change, folderOf, nameOf, type SideName } from "../../../change/change.ts";
import { loadFiles } from "../../../change/load.ts";
import type { Checker } from "../../../checkstyle/checker.ts";
import { isFailure } from "../../../checkstyle/failures.ts";
import { unique } from "../../../system/collections.ts";
import { portablePath } from "../../../system/files.ts";
import type { ChangedFolder, FolderOutcome } from "./folder-violations.ts";

/** JavadocPackage goes by names alone, so any text will do. An empty one has no tree, and XPath filters fail on that. */
const ANY_SOURCE = Buffer.from("class A {}\n");

export const isJava = (path: string): boolean => path.endsWith(".java");

export const documentsPackage = (path: string): boolean =>
  ["package-info.java", "package.html"].includes(nameOf(path));

/** JavadocPackage reports once for a folder, on the first file that is not excluded. */
export async function checkPackage(
  folder: ChangedFolder,
  change: Change,
  checker: Checker,
): Promise<FolderOutcome[]> {
  const { head } = folder.listing(folder.path);
  const present = folder.changed.filter(({ deleted }) => !deleted).map(({ path }) => path);
  const others = folder.changed.some(({ path }) => documentsPackage(path))
    ? head.filter((path) => isJava(path) && checker.ruleSet.covers(path))
    : [];
  const atHead = await checkSide(
    { side: "head", paths: unique([...present, ...others]), neighbours: head },
    change,
    checker,
  );
  const shownOn = atHead[0]?.path ?? present[0];
  if (shownOn === undefined) return [];

  const before = formerFilesOf(folder);
  const paths = unique([...before.filter((path) => path === shownOn), ...before.filter(isJava)]);
  const atBase = await checkSide({ side: "base", paths, neighbours: before }, change, checker);
  return [...atHead, ...atBase.map((outcome) => ({ ...outcome, path: shownOn }))];
}

/** The package's files at the base. A package that moved as a whole keeps its history. */
function formerFilesOf({ path, changed, listing }: ChangedFolder): string[] {
  const { base } = listing(path);
  if (base.some(isJava)) return base;
  const formerFolders = changed.flatMap(({ basePath }) => (basePath ? [folderOf(basePath)] : []));
  const emptied = formerFolders.find((folder) => !listing(folder).head.some(isJava));
  return listing(emptied ?? path).base;
}

async function checkSide(
  { side, paths, neighbours }: { side: SideName; paths: string[]; neighbours: string[] },
  change: Change,
  checker: Checker,
): Promise<FolderOutcome[]> {
  const run = async (subjects: string[], bytes: Buffer): Promise<FolderOutcome[]> => {
    const [path = ""] = subjects;
    const files = subjects.map((each) => ({ path: each, bytes }));
    const found = await checker.checkTogether(files, neighbours.filter(documentsPackage));
    if (isFailure(found)) return [{ side, path, failure: found.message }];
    return found
      .filter(({ violation }) => violation.kind.check === "JavadocPackage")
      .map(({ file, violation }) => ({
        side,
        path: file ? portablePath(change.root, file) : path,
        violation,
      }));
  };
  if (paths.length === 0) return [];
  const outcomes = await run(paths, ANY_SOURCE);
  const [first] = outcomes;
  if (!first || "failure" in first) return outcomes;

  // Only the real file shows whether a comment in it suppresses the violation.
  const bytes = await bytesOf(first.path, side, change);
  if (!bytes) return outcomes;
  const confirmed = await run([first.path], bytes);
  // A file that fails here also fails on its own, which is where that is reported.
  return confirmed.some((each) => "failure" in each) ? outcomes : confirmed;
}

async function bytesOf(path: string, side: SideName, change: Change): Promise<Buffer | undefined> {
  const changed = change.files.find((file) => (side === "head" ? file.path : file.basePath) === path);
  const [loaded] = changed ? await loadFiles(change, [changed]) : [];
  return loaded ? loaded[side] : (await change.readHead([path]))[0];
}
