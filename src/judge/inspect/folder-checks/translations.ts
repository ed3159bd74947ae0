import { type Change, type ChangedFile, folderOf, type SideName } from "../../../change/change.ts";
import { loadFiles } from "../../../change/load.ts";
import type { Checker } from "../../../checkstyle/checker.ts";
import type { FileBytes } from "../../../checkstyle/engine.ts";
import { isFailure } from "../../../checkstyle/failures.ts";
import { shortName } from "../../../checkstyle/modules.ts";
import { portablePath } from "../../../system/files.ts";
import type { ChangedFolder, FolderOutcome } from "./folder-violations.ts";

const LIST_ITEM = /[^\s,]+/g;

/** Which files a rule set's Translation modules look at. */
export function translationsUnder({ modules }: Checker): (path: string) => boolean {
  const extensions = modules.children
    .filter(({ name }) => shortName(name) === "Translation")
    .flatMap(({ properties }) => extensionsIn(properties.fileExtensions ?? "properties"));
  return (path) => extensions.some((extension) => path.endsWith(extension));
}

/** Checkstyle adds a missing dot, and takes an empty list for all files. */
function extensionsIn(list: string): string[] {
  const extensions = list.match(LIST_ITEM);
  if (!extensions) return [""];
  return extensions.map((extension) => (extension.startsWith(".") ? extension : `.${extension}`));
}

export async function checkTranslations(
  { path: folder, changed, listing }: ChangedFolder,
  change: Change,
  checker: Checker,
): Promise<FolderOutcome[]> {
  const hasExtension = translationsUnder(checker);
  const isBundle = (path: string) => hasExtension(path) && checker.ruleSet.covers(path);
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
  // What concerns the whole folder is shown on one of its files, since no comment can go on a folder.
  const standIn = changed.find(({ deleted }) => !deleted)?.path ?? paths[0];
  if (standIn === undefined) return [];
  const unread = paths.find((_, i) => !contents[i]);
  if (unread) return [{ side: "head", path: standIn, failure: `${unread} cannot be read` }];

  const headPathOf = (path: string) => loaded.find(({ basePath }) => basePath === path)?.path ?? path;
  const check = async (side: SideName, files: FileBytes[]): Promise<FolderOutcome[]> => {
    const found = files.length > 0 ? await checker.checkTogether(files, []) : [];
    if (isFailure(found)) return [{ side, path: standIn, failure: found.message }];
    return found
      .filter(({ violation }) => violation.kind.check === "Translation")
      .flatMap(({ file, violation }) => {
        const path = file ? portablePath(change.root, file) : `${files[0]?.path}`;
        // Checkstyle reports a missing file on its folder.
        const isOnFolder = !files.some((each) => each.path === path);
        if (isOnFolder) return [{ side, path: standIn, violation }];
        const shownOn = side === "base" ? headPathOf(path) : path;
        return paths.includes(shownOn) ? [{ side, path: shownOn, violation }] : [];
      });
  };
  const bySide = await Promise.all([check("head", head), check("base", base)]);
  return bySide.flat();
}
