/** A change whose files go by the paths that another commit has given them. */

import { type Change, type ChangedFile, folderOf, nameOf } from "./change.ts";

export interface FollowedChange {
  change: Change;
  /** The head's own path for one of `change`'s paths. */
  headPathOf(path: string): string;
}

/**
 * `renames` lead from the head to the other commit. A file that they do not name, such as the old path of one that the
 * change renames, goes along with its folder, provided that `isGone` says so of that folder.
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
    const folder = () => follow(folderOf(path));
    return forward.get(path) ?? [folder(), nameOf(path)].filter(Boolean).join("/");
  };

  const originals = new Map<string, ChangedFile>();
  const files = change.files.map((file): ChangedFile => {
    const path = originals.has(follow(file.path)) ? file.path : follow(file.path);
    originals.set(path, file);
    const basePath = file.basePath === file.path ? path : file.basePath && follow(file.basePath);
    return { path, basePath, deleted: file.deleted };
  });
  const backward = new Map([...forward].filter(([from]) => isGone(from)).map(([from, to]) => [to, from]));
  const headPathOf = (path: string) => originals.get(path)?.path ?? backward.get(path) ?? path;
  return {
    headPathOf,
    change: {
      root: change.root,
      files,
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
  const goesOn = nameOf(move.from) === nameOf(move.to) && parent.from !== "";
  return goesOn ? [move, ...withFolders(parent)] : [move];
}
