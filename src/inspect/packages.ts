import { type Change, type ChangedFile, folderOf, nameOf } from "../change/change.ts";
import { loadFiles } from "../change/load.ts";
import type { Checker } from "../checkstyle/checker.ts";
import { isFailure } from "../checkstyle/failures.ts";
import { unique } from "../system/collections.ts";
import { portablePath } from "../system/files.ts";
import type { Found, Listing } from "./folder-violations.ts";

export const isJava = (path: string): boolean => path.endsWith(".java");

export const documentsPackage = (path: string): boolean =>
  ["package-info.java", "package.html"].includes(nameOf(path));

/** JavadocPackage speaks once for a folder, on the first file that is not excluded. */
export async function checkPackage(
  folder: string,
  changed: ChangedFile[],
  listing: Listing,
  change: Change,
  checker: Checker,
): Promise<Found[]> {
  const { head, base } = listing(folder);
  const present = changed.filter(({ deleted }) => !deleted).map(({ path }) => path);
  const others = changed.some(({ path }) => documentsPackage(path))
    ? head.filter((path) => isJava(path) && checker.ruleSet.covers(path))
    : [];

  const check = async (side: Found["side"], subjects: string[], neighbours: string[]): Promise<Found[]> => {
    const run = async (paths: string[], bytes: Buffer): Promise<Found[]> => {
      const [path = ""] = paths;
      const found = await checker.checkTogether(
        paths.map((each) => ({ path: each, bytes })),
        neighbours.filter(documentsPackage),
      );
      if (isFailure(found)) return [{ side, path, failure: found.message }];
      return found
        .filter(({ violation }) => violation.rule.check === "JavadocPackage")
        .map(({ file, violation }) => ({
          side,
          path: file ? portablePath(change.root, file) : path,
          violation,
        }));
    };
    // It goes by names alone, so empty files find the violation. Only the real one shows whether it suppresses that.
    const found = subjects.length > 0 ? await run(subjects, Buffer.alloc(0)) : [];
    const [first] = found;
    const bytes = first && "violation" in first && (await bytesOf(first.path, side, change));
    const confirmed = bytes ? await run([first.path], bytes) : found;
    // A file that fails here also fails on its own, which is where that is reported.
    return confirmed.some((each) => "failure" in each) ? found : confirmed;
  };
  const atHead = await check("head", unique([...present, ...others]), head);
  const shownOn = atHead[0]?.path ?? present[0];
  if (shownOn === undefined) return [];

  // A package that moved as a whole keeps its history.
  const movedFrom = changed
    .map(({ basePath }) => basePath)
    .find((old) => old && !listing(folderOf(old)).head.some(isJava));
  const before = base.some(isJava) ? base : listing(folderOf(movedFrom ?? `${folder}/`)).base;
  const subjects = unique([...before.filter((path) => path === shownOn), ...before.filter(isJava)]);
  const atBase = await check("base", subjects, before);
  return [...atHead, ...atBase.map((found) => ({ ...found, path: shownOn }))];
}

async function bytesOf(path: string, side: Found["side"], change: Change): Promise<Buffer | undefined> {
  const changed = change.files.find((file) => (side === "head" ? file.path : file.basePath) === path);
  const [loaded] = changed ? await loadFiles(change, [changed]) : [];
  return loaded ? loaded[side] : (await change.readHead([path]))[0];
}
