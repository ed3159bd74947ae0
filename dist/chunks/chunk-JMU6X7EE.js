import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  MISSING_OBJECT,
  headOnDisk,
  listChanges,
  readFromDisk
} from "./chunk-Y6Z6M5CL.js";
import {
  withScratch
} from "./chunk-M2M5D3JI.js";

// src/change/git/working-tree.ts
import { cpSync, existsSync } from "node:fs";
import { extname, join } from "node:path";
var UNTRACKED = /^\?/;
var UNWATCHED = /^[a-zS]/;
async function workingTreeChange(git, base) {
  const { entries, pointers } = await listWorkingTreeChanges(git, base);
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const read = async (files) => {
    const blobs = await git.objects(files.flatMap(({ path }) => byPath.get(path)?.baseId ?? []));
    return files.map(({ path, deleted }) => {
      const baseId = byPath.get(path)?.baseId;
      const base2 = baseId === void 0 ? void 0 : blobs.get(baseId);
      if (baseId && !base2) return MISSING_OBJECT;
      if (deleted) return { base: base2 };
      const head = readFromDisk(git.folder, path);
      return Buffer.isBuffer(head) ? { head, base: base2 } : head;
    });
  };
  return { root: git.folder, files: entries, pointers, read, ...headOnDisk(git.folder) };
}
async function listWorkingTreeChanges(git, base) {
  const [tracked, records] = await Promise.all([
    listChanges(git, [base]),
    git.records(["ls-files", "-v", "--cached", "--others", "--exclude-standard", "-z"])
  ]);
  const tagged = (tag) => records.filter((record) => tag.test(record)).map((record) => record.slice(2));
  const untracked = tagged(UNTRACKED).filter((path) => !path.endsWith("/"));
  const unwatched = tagged(UNWATCHED).filter((path) => existsSync(join(git.folder, path)));
  const isUntracked = new Set(untracked);
  const gone = tracked.entries.filter(({ deleted, basePath = "" }) => deleted || isUntracked.has(basePath));
  const deletedExtensions = new Set(gone.map(({ basePath = "" }) => extname(basePath)));
  const maybeMoved = untracked.filter((path) => deletedExtensions.has(extname(path)));
  const { entries, pointers } = maybeMoved.length + unwatched.length > 0 ? await listWithDraftIndex(git, base, maybeMoved, unwatched) : tracked;
  const added = untracked.filter((path) => !deletedExtensions.has(extname(path)));
  return { entries: [...entries, ...added.map((path) => ({ path, deleted: false }))], pointers };
}
function listWithDraftIndex(git, base, maybeMoved, unwatched) {
  return withScratch(async (scratch) => {
    const index = await git.pathOf("index");
    if (existsSync(index)) cpSync(index, join(scratch, "index"), { preserveTimestamps: true });
    const draft = git.with({ GIT_INDEX_FILE: join(scratch, "index"), GIT_LITERAL_PATHSPECS: "1" });
    const update = async (args, paths) => {
      if (paths.length > 0) await draft.bytes(["-c", "core.ignoreStat=false", ...args], paths.join("\0"));
    };
    await update(["add", "--intent-to-add", "--pathspec-from-file=-", "--pathspec-file-nul"], maybeMoved);
    await update(["update-index", "--no-assume-unchanged", "-z", "--stdin"], unwatched);
    await update(["update-index", "--no-skip-worktree", "-z", "--stdin"], unwatched);
    return listChanges(draft, [base]);
  });
}

export {
  workingTreeChange
};
