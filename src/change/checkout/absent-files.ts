/** What a sparse checkout, or one without its submodules, leaves off the disk. */

import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { isFile, namesIn } from "../../system/files.ts";
import { isContained } from "../change.ts";
import { Git, isRegularMode } from "../git/git.ts";

interface StoredFile {
  git: Git;
  id: string;
  /** Tells the user how to get it onto the disk. */
  cure: string;
}

export interface AbsentFiles {
  /** What git can still deliver, by absolute path. */
  stored: Map<string, StoredFile>;
  /** Submodules of which git has nothing either. */
  missingSubmodules: { path: string; cure: string }[];
  checkedOutSubmodules: string[];
}

const SKIPPED_IN_INDEX = /^S (?<mode>\d+) (?<id>\w+) \d\t(?<path>.*)$/s;
const TREE_ENTRY = /^(?<mode>\d+) \w+ (?<id>\w+)\t(?<path>.*)$/s;
const SUBMODULE_SECTION = /\[submodule\s+"(?<name>.+)"\][^[]*?^\s*path\s*=\s*"?(?<path>.+?)"?\s*$/gm;

const SPARSE_CURE =
  "Add its folder with `git sparse-checkout add`, or to `sparse-checkout` of actions/checkout.";

/** Git is started only if the checkout is sparse or lacks a submodule. */
export async function findAbsentFiles(
  root: string,
  git: () => Promise<Git | undefined>,
): Promise<AbsentFiles> {
  const absent: AbsentFiles = { stored: new Map(), missingSubmodules: [], checkedOutSubmodules: [] };
  const add = (records: string[], format: RegExp, folder: string, source: Omit<StoredFile, "id">) => {
    for (const record of records) {
      const { mode = "", id = "", path = "" } = format.exec(record)?.groups ?? {};
      const file = join(folder, path);
      if (isRegularMode(mode) && !isFile(file)) absent.stored.set(file, { ...source, id });
    }
  };

  const isSparse = isFile(join(gitFolderOf(root), "info/sparse-checkout"));
  const sparseGit = isSparse ? await git() : undefined;
  if (sparseGit) {
    const records = await sparseGit.records(["ls-files", "-t", "--stage", "-z"]);
    add(records, SKIPPED_IN_INDEX, root, { git: sparseGit, cure: SPARSE_CURE });
  }
  for (const { name, path } of submodulesOf(root)) {
    if (namesIn(join(root, path)).length > 0) {
      absent.checkedOutSubmodules.push(path);
      continue;
    }
    const cure =
      `The submodule ${path} is not checked out. Run \`git submodule update --init\`, ` +
      "or set `submodules: true` on actions/checkout.";
    const parent = await git();
    const commit = await parent?.optional(["rev-parse", "--verify", "--quiet", `:${path}`]);
    // .gitmodules may still list one that was removed.
    if (parent && !commit) continue;
    const own = Git.detached(root, {
      GIT_DIR: join(gitFolderOf(root), "modules", name),
      GIT_WORK_TREE: root,
    });
    const listing = commit && (await own.optional(["ls-tree", "-r", "-z", "--full-tree", commit]));
    if (listing) add(listing.split("\0"), TREE_ENTRY, join(root, path), { git: own, cure });
    else absent.missingSubmodules.push({ path, cure });
  }
  return absent;
}

function gitFolderOf(root: string): string {
  const path = join(root, ".git");
  return isFile(path) ? resolve(root, readFileSync(path, "utf8").replace("gitdir:", "").trim()) : path;
}

function submodulesOf(root: string): { name: string; path: string }[] {
  const file = join(root, ".gitmodules");
  const text = isFile(file) ? readFileSync(file, "utf8") : "";
  const submodules = Array.from(text.matchAll(SUBMODULE_SECTION), ({ groups }) => {
    const { name = "", path = "" } = groups ?? {};
    return { name, path };
  });
  return submodules.filter(({ name, path }) => isContained(name) && isContained(path));
}
