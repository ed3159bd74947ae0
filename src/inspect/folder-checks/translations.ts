import { type Change, type ChangedFile, folderOf } from "../../change/change.ts";
import { loadFiles } from "../../change/load.ts";
import type { Checker } from "../../checkstyle/checker.ts";
import type { FileBytes } from "../../checkstyle/copies.ts";
import { isFailure } from "../../checkstyle/failures.ts";
import { shortName } from "../../checkstyle/modules.ts";
import { portablePath } from "../../system/files.ts";
import type { ChangedFolder, FolderOutcome, SideName } from "./folder-violations.ts";

const LIST_ITEM = /[^\s,]+/g;

/** Which files a rule set's Translation modules look at. */
export function translationsUnder({ modules }: Checker): (path: string) => boolean {
  const extensions = modules.children
    .filter(({ name }) => shortName(name) === "Translation")
    .flatMap(({ properties: { fileExtensions = "properties" } }) => fileExtensions.match(LIST_ITEM) ?? [""])
    .map((extension) => (extension === "" || extension.startsWith(".") ? extension : `.${extension}`));
  return (path) => extensions.some((extension) => path.endsWith(extension));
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
  const fallback = changed.find(({ deleted }) => !deleted)?.path ?? paths[0];
  if (fallback === undefined) return [];
  const unread = paths.find((_, i) => !contents[i]);
  if (unread) return [{ side: "head", path: fallback, failure: `${unread} cannot be read` }];

  const check = async (side: SideName, files: FileBytes[]): Promise<FolderOutcome[]> => {
    const found = files.length > 0 ? await checker.checkTogether(files, []) : [];
    if (isFailure(found)) return [{ side, path: fallback, failure: found.message }];
    return found
      .filter(({ violation }) => violation.kind.check === "Translation")
      .flatMap(({ file, violation }) => {
        const path = file ? portablePath(change.root, file) : `${files[0]?.path}`;
        const renamed = (side === "base" && loaded.find(({ basePath }) => basePath === path)?.path) || path;
        // A missing file is reported on its folder, where no comment can go.
        if (!files.some((each) => each.path === path)) return [{ side, path: fallback, violation }];
        return paths.includes(renamed) ? [{ side, path: renamed, violation }] : [];
      });
  };
  return (await Promise.all([check("head", head), check("base", base)])).flat();
}
