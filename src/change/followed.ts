/** A change whose files go by the paths that another commit has given them. */

import { type Change, type ChangedFile, folderOf, nameOf } from "./change.ts";

export interface FollowedChange {
  change: Change;
  /** The head's own path for one of `change`'s paths. */
  headPathOf(path: string): string;
}

/**
 * `renames` lead from the head to the other commit, and `isGone` says which paths that commit lacks. A file that no
 * rename names moves with its folder, if that folder is gone.
 */
export function followRenames(
  change: Change,
  renames: ChangedFile[],
  isGone: (path: string) => boolean,
): FollowedChange {
  const moves = renames.flatMap(({ path, basePath = path }) =>
    basePath === path ? [] : [{ from: basePath, to: path }],
  );
  const forward = new Map(moves.flatMap(withFolders).map(({ from, to }) => [from, to]));
  const follow = (path: string): string => {
    if (path === "" || !isGone(path)) return path;
    const renamed = forward.get(path);
    if (renamed !== undefined) return renamed;
    const folder = follow(folderOf(path));
    return folder === "" ? nameOf(path) : `${folder}/${nameOf(path)}`;
  };

  const originals = new Map<string, ChangedFile>();
  const files = change.files.map((file): ChangedFile => {
    const followed = follow(file.path);
    const isTaken = originals.has(followed);
    const path = isTaken ? file.path : followed;
    originals.set(path, file);
    if (file.basePath === undefined) return { path, basePath: undefined, deleted: file.deleted };
    const basePath = file.basePath === file.path ? path : follow(file.basePath);
    return { path, basePath, deleted: file.deleted };
  });
  const backward = new Map([...forward].filter(([from]) => isGone(from)).map(([from, to]) => [to, from]));
  const headPathOf = (path: string) => originals.get(path)?.path ?? backward.get(path) ?? path;
  return {
    headPathOf,
    change: {
      root: change.root,
      files,
      pointers: change.pointers,
      headIs: change.headIs,
      read: (wanted) => change.read(wanted.map((file) => originals.get(file.path) ?? file)),
      listHead: async (folders) => (await change.listHead(folders.map(headPathOf))).map(follow),
      readHead: (paths) => change.readHead(paths.map(headPathOf)),
    },
  };
}

interface Move {
  from: string;
  to: string;
}

/** A move, and those of the folders around it, up to the first whose name has changed. */
function withFolders(move: Move): Move[] {
  const parent = { from: folderOf(move.from), to: folderOf(move.to) };
  const mayHaveMovedWithParent = nameOf(move.from) === nameOf(move.to) && parent.from !== "";
  return mayHaveMovedWithParent ? [move, ...withFolders(parent)] : [move];
}
