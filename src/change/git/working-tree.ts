import { cpSync, existsSync } from "node:fs";
import { extname, join } from "node:path";
import { withScratch } from "../../system/scratch.ts";
import type { Change, ChangedFile, Reading } from "../change.ts";
import { headOnDisk, readFromDisk } from "../disk.ts";
import type { Git } from "./git.ts";
import type { Listing } from "./git-change.ts";
import { listChanges, MISSING_OBJECT } from "./git-change.ts";

/** The tags of `git ls-files -v`. Lower case stands for `assume-unchanged`, and `S` for `skip-worktree`. */
const UNTRACKED = /^\?/;
const UNWATCHED = /^[a-zS]/;

export async function workingTreeChange(git: Git, base: string): Promise<Change> {
  const { entries, pointers } = await listWorkingTreeChanges(git, base);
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
  return { root: git.folder, files: entries, pointers, read, ...headOnDisk(git.folder) };
}

async function listWorkingTreeChanges(git: Git, base: string): Promise<Listing> {
  const [tracked, records] = await Promise.all([
    listChanges(git, [base]),
    git.records(["ls-files", "-v", "--cached", "--others", "--exclude-standard", "-z"]),
  ]);
  const tagged = (tag: RegExp) =>
    records.filter((record) => tag.test(record)).map((record) => record.slice(2));
  // A nested repository is listed as a folder.
  const untracked = tagged(UNTRACKED).filter((path) => !path.endsWith("/"));
  const unwatched = tagged(UNWATCHED).filter((path) => existsSync(join(git.folder, path)));
  // A file that seems to have moved is still there if its old path is untracked.
  const isUntracked = new Set(untracked);
  const gone = tracked.entries.filter(({ deleted, basePath = "" }) => deleted || isUntracked.has(basePath));
  const deletedExtensions = new Set(gone.map(({ basePath = "" }) => extname(basePath)));
  const maybeMoved = untracked.filter((path) => deletedExtensions.has(extname(path)));
  const { entries, pointers } =
    maybeMoved.length + unwatched.length > 0
      ? await listWithDraftIndex(git, base, maybeMoved, unwatched)
      : tracked;
  const added = untracked.filter((path) => !deletedExtensions.has(extname(path)));
  return { entries: [...entries, ...added.map((path) => ({ path, deleted: false }))], pointers };
}

/**
 * Git sees a move only once the new name is in the index, and does not look at files that are marked there as
 * `assume-unchanged` or `skip-worktree`. So it gets a copy of the index with those names and without those marks.
 */
function listWithDraftIndex(
  git: Git,
  base: string,
  maybeMoved: string[],
  unwatched: string[],
): Promise<Listing> {
  return withScratch(async (scratch) => {
    const index = await git.pathOf("index");
    // A clone that was never checked out has none.
    if (existsSync(index)) cpSync(index, join(scratch, "index"), { preserveTimestamps: true });
    const draft = git.with({ GIT_INDEX_FILE: join(scratch, "index"), GIT_LITERAL_PATHSPECS: "1" });
    const update = async (args: string[], paths: string[]) => {
      if (paths.length > 0) await draft.bytes(["-c", "core.ignoreStat=false", ...args], paths.join("\0"));
    };
    await update(["add", "--intent-to-add", "--pathspec-from-file=-", "--pathspec-file-nul"], maybeMoved);
    await update(["update-index", "--no-assume-unchanged", "-z", "--stdin"], unwatched);
    await update(["update-index", "--no-skip-worktree", "-z", "--stdin"], unwatched);
    return listChanges(draft, [base]);
  });
}
