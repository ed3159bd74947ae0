/** A merge has a base for each parent. What any of them has already is not the committer's. */

import { type Change, type ChangedFile, NOT_A_FILE } from "./change.ts";
import { type LoadedFile, loadFiles } from "./load.ts";

/** The files that differ from every parent, given the change from each of them to the same head. */
export function mergeChange(first: Change, otherParents: Change[]): Change {
  const changed = otherParents.map(({ files }) => new Set(files.map(({ path }) => path)));
  const files = first.files.filter(({ path }) => changed.every((paths) => paths.has(path)));
  return { ...first, files, otherParents };
}

/** The same files once more for each other parent, with that parent for their base. */
export async function againstOtherParents(change: Change, loaded: LoadedFile[]): Promise<LoadedFile[]> {
  const heads = new Map(loaded.map(({ path, head }) => [path, head]));
  const against = (parent: Change) => {
    // The head may have been fixed since it was read.
    const read = async (files: ChangedFile[]) =>
      (await parent.read(files)).map((reading, i) =>
        reading !== NOT_A_FILE && "head" in reading
          ? { ...reading, head: heads.get(files[i]?.path ?? "") }
          : reading,
      );
    return loadFiles(
      { ...parent, read },
      parent.files.filter(({ path }) => heads.get(path)),
    );
  };
  return (await Promise.all((change.otherParents ?? []).map(against))).flat();
}
