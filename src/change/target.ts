import { messageOf } from "../system/errors.ts";
import type { Host } from "../system/host.ts";
import { some } from "../text/words.ts";
import type { Change, TargetBranch } from "./change.ts";

/** Asks for each path once, since a commit does not change. A failure is not remembered. */
export function readingOnce(read: TargetBranch["read"]): TargetBranch["read"] {
  const known = new Map<string, Buffer | undefined>();
  return async (paths) => {
    const unread = paths.filter((path) => !known.has(path));
    const contents = unread.length > 0 ? await read(unread) : [];
    for (const [i, path] of unread.entries()) known.set(path, contents[i]);
    return paths.map((path) => known.get(path));
  };
}

/**
 * Of some files, given with their content at the head, those that the target has already. The merge brings nothing in
 * them, whatever one merge base says: the branches have merged each other, or the edit was picked or squashed.
 */
export async function sameInTarget(
  { target }: Change,
  heads: Map<string, Buffer>,
  log: Pick<Host, "info">,
): Promise<Set<string>> {
  if (!target || heads.size === 0) return new Set();
  const paths = [...heads.keys()].sort();
  const theirs = await target.read(paths).catch((error) => {
    log.info(`${target.name} could not be read, so the merge base alone decides: ${messageOf(error)}`);
    return [];
  });
  const same = paths.filter((path, i) => theirs[i] && heads.get(path)?.equals(theirs[i]));
  if (same.length > 0)
    log.info(`${target.name} has the same ${some(same)} already, so nothing there is reported.`);
  return new Set(same);
}
