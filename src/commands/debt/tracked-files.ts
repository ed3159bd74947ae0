/** The tracked files as they are on disk, put as a change that adds them all. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Change, Reading } from "../../change/change.ts";
import { headOnDisk, readFromDisk } from "../../change/disk.ts";
import { Git } from "../../change/git/git.ts";
import { blobsInIndex } from "../../change/git/git-change.ts";
import { commitOf } from "../../change/git/revisions.ts";
import { workingTreeChange } from "../../change/git/working-tree.ts";
import { unique } from "../../system/collections.ts";
import { codeOf, messageOf, UserError } from "../../system/errors.ts";

export interface TrackedFiles extends Change {
  /** The id of each file's content in the index. */
  blobs: Map<string, string>;
  /** The paths with changes that are not committed. */
  edited: string[];
}

const NOT_ON_DISK = {
  problem: "it is not on disk; widen the sparse checkout, or leave it out with `exclude`",
};

export async function repositoryAround(folder: string): Promise<Git> {
  const git = await Git.require(folder).catch((error) => {
    if (codeOf(error) !== "no-repository") throw error;
    const cause = messageOf(error).split("\n").slice(0, -1).join("\n");
    throw new UserError(`${cause}\nRun inside a git repository: \`debt\` needs its files and its history.`);
  });
  if (await commitOf(git, "HEAD")) return git;
  throw new UserError("This repository has no commits yet, and `debt` needs its history. Commit first.");
}

export async function readTrackedFiles(git: Git): Promise<TrackedFiles> {
  const root = git.folder;
  const [inIndex, uncommitted, staged] = await Promise.all([
    blobsInIndex(git),
    workingTreeChange(git, "HEAD"),
    git.records(["diff-index", "--cached", "--name-only", "-z", "HEAD", "--"]),
  ]);
  const deletedOrMoved = uncommitted.files.filter(
    ({ path, basePath, deleted }) => deleted || basePath !== path,
  );
  const gone = new Set(deletedOrMoved.map(({ basePath }) => basePath));
  const blobs = new Map([...inIndex].filter(([path]) => !gone.has(path)));
  const read = (path: string): Reading => {
    const head = readFromDisk(root, path);
    if (Buffer.isBuffer(head)) return { head };
    return existsSync(join(root, path)) ? head : NOT_ON_DISK;
  };
  return {
    root,
    files: [...blobs.keys()].map((path) => ({ path, deleted: false })),
    read: async (files) => files.map(({ path }) => read(path)),
    ...headOnDisk(root),
    blobs,
    edited: unique([...uncommitted.files.map(({ path }) => path), ...staged]),
  };
}
