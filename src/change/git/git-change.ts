import { UserError } from "../../system/errors.ts";
import { type Change, type ChangedFile, folderOf } from "../change.ts";
import { type Git, isRegularMode } from "./git.ts";

export interface Entry extends ChangedFile {
  baseId?: string;
  headId?: string;
}

/** Each flag overrides a setting that would otherwise change the answer. */
const LIST_CHANGES = [
  ...["-c", "diff.autoRefreshIndex=true", "-c", "diff.relative=false", "diff", "--raw", "-z", "--no-abbrev"],
  ...["--find-renames", "-l0", "--no-color", "--no-ext-diff", "--no-textconv", "--ignore-submodules=all"],
];

/** Both give a mode, an object id and a path. */
const TREE_RECORD = /^(\d+) \w+ (\w+)\t(.*)$/s;
const INDEX_RECORD = /^(\d+) (\w+) \d\t(.*)$/s;

export async function commitChange(git: Git, base: string, head: string): Promise<Change> {
  const entries = await listChanges(git, [base, head]);
  return storedChange(git, entries, ["ls-tree", "-r", "-z", head], TREE_RECORD);
}

export async function stagedChange(git: Git, base: string): Promise<Change> {
  const entries = await listChanges(git, ["--cached", base]);
  return storedChange(git, entries, ["ls-files", "--stage", "-z"], INDEX_RECORD);
}

export const MISSING_OBJECT = { problem: "git does not have its content; run `git fsck`, or fetch again" };

/** A change whose head is in git's objects: a commit or the index. */
function storedChange(git: Git, entries: Entry[], listHead: string[], recordFormat: RegExp): Change {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  let headIds: Promise<Map<string, string>> | undefined;
  const idsByPath = (): Promise<Map<string, string>> => {
    headIds ??= git.records(listHead).then((records) => {
      const parsed = records.map((record) => recordFormat.exec(record) ?? []);
      return new Map(
        parsed.flatMap(([, mode = "", id = "", path = ""]) => (isRegularMode(mode) ? [[path, id]] : [])),
      );
    });
    return headIds;
  };
  return {
    root: git.folder,
    files: entries,
    async read(files) {
      const pairs = files.map(({ path }) => [byPath.get(path)?.baseId, byPath.get(path)?.headId]);
      const blobs = await git.objects(pairs.flat().filter((id) => id !== undefined));
      return pairs.map((ids) => {
        const [base, head] = ids.map((id) => (id ? blobs.get(id) : undefined));
        return ids.some((id) => id && !blobs.has(id)) ? MISSING_OBJECT : { base, head };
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

export async function listChanges(git: Git, sides: string[]): Promise<Entry[]> {
  const records = await git.records([...LIST_CHANGES, ...sides, "--"]);
  const entries: Entry[] = [];
  for (let i = 0; i < records.length; ) {
    const [baseMode = "", headMode = "", baseId, headId, status = ""] = (records[i++] ?? "")
      .slice(1)
      .split(" ");
    const basePath = records[i++] ?? "";
    const path = status.startsWith("R") ? (records[i++] ?? "") : basePath;
    if (status === "U") throw new UserError(`${path} has a merge conflict. Resolve it and run \`git add\`.`);
    const base = isRegularMode(baseMode) ? { basePath, baseId } : undefined;
    if (isRegularMode(headMode)) entries.push({ path, headId, deleted: false, ...base });
    else if (base) entries.push({ path: basePath, deleted: true, ...base });
  }
  return entries;
}
