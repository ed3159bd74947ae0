/** Git's log, read in one pass. */

import { nameOf } from "../change/change.ts";
import type { Git } from "../change/git/git.ts";
import { groupBy } from "../system/collections.ts";

export interface LoggedChange {
  /** For a deleted file, where it was. */
  path: string;
  /** Where a renamed file was before. */
  from?: string;
  kind: "added" | "changed" | "deleted";
}

export interface Commit {
  id: string;
  /** When it was committed, in seconds. */
  time: number;
  changes: LoggedChange[];
}

/** Each flag from the second line on overrides a setting that would otherwise change the answer. */
const LOG = [
  ...["log", "--no-merges", "--date-order", "--name-status", "-z", "--format=%H %ct"],
  ...["--root", "--no-show-signature", "--no-color", "--no-relative", "--encoding=UTF-8", "-l1000"],
];

/**
 * The commits of HEAD, each before its parents. Without `hasContents` git is kept from comparing files, since a partial
 * clone would download each of them.
 */
export async function readLog(git: Git, hasContents = true): Promise<Iterable<Commit>> {
  const log = (renames: string) => git.bytes([...LOG, renames, "HEAD", "--"]);
  const withoutComparing = () => log("-M100%");
  // An old file may also be missing from a clone that does not say so.
  const output = await (hasContents ? log("-M").catch(withoutComparing) : withoutComparing());
  return { [Symbol.iterator]: () => commitsIn(output) };
}

function* commitsIn(output: Buffer): Generator<Commit> {
  let offset = 0;
  const next = () => {
    const start = offset;
    offset = output.indexOf(0, start) + 1 || output.length + 1;
    return output.toString("utf8", start, offset - 1);
  };
  let commit: Commit | undefined;
  while (offset < output.length) {
    const record = next().trimStart();
    if (record.includes(" ")) {
      if (commit) yield withMoves(commit);
      const [id = "", time] = record.split(" ");
      commit = { id, time: Number(time), changes: [] };
    } else {
      const from = record.startsWith("R") ? next() : undefined;
      const kind = record === "A" ? "added" : record === "D" ? "deleted" : "changed";
      commit?.changes.push({ path: next(), from, kind });
    }
  }
  if (commit) yield withMoves(commit);
}

/** Git gives up on renames in a very large commit. A name that leaves one folder and enters another is one, too. */
function withMoves(commit: Commit): Commit {
  if (!commit.changes.some(({ kind }) => kind === "deleted")) return commit;
  const byName = groupBy(commit.changes, ({ path, kind }) => (kind === "changed" ? "" : nameOf(path)));
  const changes = [...byName.values()].flatMap((namesakes): LoggedChange[] => {
    const added = namesakes.find(({ kind }) => kind === "added");
    const deleted = namesakes.find(({ kind }) => kind === "deleted");
    return added && deleted && namesakes.length === 2
      ? [{ path: added.path, from: deleted.path, kind: "changed" }]
      : namesakes;
  });
  return { ...commit, changes };
}
