import { cpSync } from "node:fs";
import { extname, join } from "node:path";
import { UserError } from "../../system/errors.ts";
import { withScratch } from "../../system/scratch.ts";
import { type Change, type ChangedFile, folderOf, type Reading } from "../change.ts";
import { headOnDisk, readFromDisk } from "../disk.ts";
import { type Git, isRegularMode } from "./git.ts";

interface Entry extends ChangedFile {
  baseId?: string;
  headId?: string;
}

/** Each flag overrides a setting that would otherwise change the answer. */
const LIST_CHANGES = [
  ...["-c", "diff.autoRefreshIndex=true", "-c", "diff.relative=false", "diff", "--raw", "-z", "--no-abbrev"],
  ...["--find-renames", "-l0", "--no-color", "--no-ext-diff", "--no-textconv", "--ignore-submodules=all"],
];

export async function commitChange(git: Git, base: string, head: string): Promise<Change> {
  const entries = await listChanges(git, [base, head]);
  return storedChange(git, entries, ["ls-tree", "-r", "-z", head], /^(\d+) \w+ (\w+)\t(.*)$/s);
}

export async function stagedChange(git: Git, base: string): Promise<Change> {
  const entries = await listChanges(git, ["--cached", base]);
  return storedChange(git, entries, ["ls-files", "--stage", "-z"], /^(\d+) (\w+) \d\t(.*)$/s);
}

export async function workingTreeChange(git: Git, base: string): Promise<Change> {
  const entries = await listWorkingTreeChanges(git, base);
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const read = async (files: ChangedFile[]): Promise<Reading[]> => {
    const blobs = await git.objects(files.flatMap(({ path }) => byPath.get(path)?.baseId ?? []));
    return files.map(({ path, deleted }) => {
      const baseId = byPath.get(path)?.baseId;
      const base = baseId === undefined ? undefined : blobs.get(baseId);
      if (baseId && !base) return MISSING_OBJECT;
      if (deleted) return { base };
      const head = readFromDisk(git.folder, path);
      return Buffer.isBuffer(head) ? { head, base } : head;
    });
  };
  return { root: git.folder, files: entries, read, ...headOnDisk(git.folder) };
}

const MISSING_OBJECT = { problem: "git does not have its content; run `git fsck`, or fetch again" };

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

async function listChanges(git: Git, sides: string[]): Promise<Entry[]> {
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

async function listWorkingTreeChanges(git: Git, base: string): Promise<Entry[]> {
  const [tracked, others] = await Promise.all([
    listChanges(git, [base]),
    git.records(["ls-files", "--others", "--exclude-standard", "-z"]),
  ]);
  // A nested repository is listed as a folder.
  const untracked = others.filter((path) => !path.endsWith("/"));
  const deletedKinds = new Set(tracked.filter(({ deleted }) => deleted).map(({ path }) => extname(path)));
  const maybeMoved = untracked.filter((path) => deletedKinds.has(extname(path)));
  const entries = maybeMoved.length > 0 ? await listChangesAsIfAdded(git, base, maybeMoved) : tracked;
  const added = untracked.filter((path) => !deletedKinds.has(extname(path)));
  return [...entries, ...added.map((path) => ({ path, deleted: false }))];
}

/** Git only sees a move once the new name is in the index, so it gets a copy of the index that has it. */
function listChangesAsIfAdded(git: Git, base: string, paths: string[]): Promise<Entry[]> {
  return withScratch(async (scratch) => {
    const index = await git.pathOf("index");
    cpSync(index, join(scratch, "index"), { preserveTimestamps: true });
    const draft = git.with({ GIT_INDEX_FILE: join(scratch, "index"), GIT_LITERAL_PATHSPECS: "1" });
    await draft.bytes(
      ["add", "--intent-to-add", "--pathspec-from-file=-", "--pathspec-file-nul"],
      paths.join("\0"),
    );
    return listChanges(draft, [base]);
  });
}
