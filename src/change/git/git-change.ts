import { UserError } from "../../system/errors.ts";
import { lazy } from "../../system/memoized.ts";
import type { MovedPointer, TargetBranch } from "../change.ts";
import { type Change, type ChangedFile, folderOf, type Reading } from "../change.ts";
import { readingOnce } from "../target.ts";
import { type Git, isRegularMode } from "./git.ts";

export interface Entry extends ChangedFile {
  baseId?: string;
  headId?: string;
}

export interface Listing {
  entries: Entry[];
  pointers: MovedPointer[];
}

const LINK_MODE = "120000";

/** Each flag overrides a setting that would otherwise change the answer. */
const LIST_CHANGES = [
  ...["-c", "diff.autoRefreshIndex=true", "-c", "diff.relative=false", "diff", "--raw", "-z", "--no-abbrev"],
  ...["--find-renames", "-l0", "--no-color", "--no-ext-diff", "--no-textconv", "--ignore-submodules=dirty"],
];

const TREE_RECORD = /^(?<mode>\d+) \w+ (?<id>\w+)\t(?<path>.*)$/s;
const INDEX_RECORD = /^(?<mode>\d+) (?<id>\w+) \d\t(?<path>.*)$/s;

export async function commitChange(
  git: Git,
  base: string,
  head: string,
  flags: string[] = [],
): Promise<Change> {
  const listing = await listChanges(git, [...flags, base, head]);
  return storedChange(git, listing, () => listBlobs(git, ["ls-tree", "-r", "-z", head], TREE_RECORD));
}

export function targetBranch(
  git: Git,
  name: string,
  { base, tip }: { base: string; tip: string },
): TargetBranch {
  const read = async (paths: string[]) => {
    // Git takes one name a line.
    const nameOf = (path: string) => `${tip}:${path.replaceAll("\n", "?")}`;
    const blobs = await git.objects(paths.map(nameOf));
    return paths.map((path) => blobs.get(nameOf(path)));
  };
  // The search for renames would read every file that came or went.
  return { name, read: readingOnce(read), edits: lazy(() => commitChange(git, base, tip, ["--no-renames"])) };
}

export async function stagedChange(git: Git, base: string): Promise<Change> {
  const listing = await listChanges(git, ["--cached", base]);
  return storedChange(git, listing, () => blobsInIndex(git));
}

export function blobsInIndex(git: Git): Promise<Map<string, string>> {
  return listBlobs(git, ["ls-files", "--stage", "-z"], INDEX_RECORD);
}

/** The id of each regular file, by its path. */
async function listBlobs(git: Git, command: string[], recordFormat: RegExp): Promise<Map<string, string>> {
  const ids = new Map<string, string>();
  for (const record of await git.records(command)) {
    const { mode = "", id = "", path = "" } = recordFormat.exec(record)?.groups ?? {};
    if (isRegularMode(mode)) ids.set(path, id);
  }
  return ids;
}

export const MISSING_OBJECT = { problem: "git does not have its content; run `git fsck`, or fetch again" };

/** A change whose head is in git's objects: a commit or the index. */
function storedChange(
  git: Git,
  { entries, pointers }: Listing,
  listHeadBlobs: () => Promise<Map<string, string>>,
): Change {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const idsByPath = lazy(listHeadBlobs);
  return {
    root: git.folder,
    files: entries,
    pointers,
    async read(files) {
      const wanted = files.map(({ path }) => byPath.get(path));
      const blobs = await git.objects(wanted.flatMap(blobIdsOf));
      return wanted.map((entry): Reading => {
        if (!blobIdsOf(entry).every((id) => blobs.has(id))) return MISSING_OBJECT;
        return { base: blobs.get(entry?.baseId ?? ""), head: blobs.get(entry?.headId ?? "") };
      });
    },
    async listHead(folders) {
      const wanted = new Set(folders);
      return [...(await idsByPath()).keys()].filter((path) => wanted.has(folderOf(path)));
    },
    async readHead(paths) {
      const ids = await idsByPath();
      const blobs = await git.objects(paths.flatMap((path) => ids.get(path) ?? []));
      return paths.map((path) => blobs.get(ids.get(path) ?? ""));
    },
  };
}

function blobIdsOf(entry: Entry | undefined): string[] {
  return [entry?.baseId, entry?.headId].filter((id) => id !== undefined);
}

/**
 * Reads git's raw format, in which each entry is a summary, a path, and for a rename the new path.
 * https://git-scm.com/docs/git-diff#_raw_output_format
 */
export async function listChanges(git: Git, sides: string[]): Promise<Listing> {
  const records = (await git.records([...LIST_CHANGES, ...sides, "--"])).values();
  const nextPath = (): string => records.next().value ?? "";
  const entries: Entry[] = [];
  const pointers: MovedPointer[] = [];
  for (const summary of records) {
    const [baseMode = "", headMode = "", baseId = "", headId, status = ""] = summary
      .slice(":".length)
      .split(" ");
    const basePath = nextPath();
    const path = status.startsWith("R") ? nextPath() : basePath;
    if (status === "U") throw new UserError(`${path} has a merge conflict. Resolve it and run \`git add\`.`);
    const base = isRegularMode(baseMode) ? { basePath, baseId } : undefined;
    if (isRegularMode(headMode)) entries.push({ path, headId, deleted: false, ...base });
    else if (base) entries.push({ path: basePath, deleted: true, ...base });
    const former = async () => (baseMode === LINK_MODE ? git.text(["cat-file", "blob", baseId]) : baseId);
    const wasPointer = !base && Number(baseMode) !== 0;
    if (wasPointer) pointers.push({ path: basePath, former });
  }
  return { entries, pointers };
}
