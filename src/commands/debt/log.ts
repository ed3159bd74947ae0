/** Git's log, read in one pass. */

import { nameOf } from "../../change/change.ts";
import type { Git } from "../../change/git/git.ts";
import { groupBy } from "../../system/collections.ts";

export interface LoggedChange {
  /** For a deleted file, where it was. */
  path: string;
  /** Where a renamed file was before. */
  from?: string;
  kind: "added" | "changed" | "deleted";
}

export interface LoggedCommit {
  id: string;
  /** When it was committed, in seconds. */
  time: number;
  changes: LoggedChange[];
}

const LOG = ["log", "--no-merges", "--date-order", "--name-status", "-z", "--format=%H %ct"];
/** Each overrides a git setting that would otherwise change the output. */
const OVERRIDES = ["--root", "--no-show-signature", "--no-color", "--encoding=UTF-8", "-l1000"];
const KINDS_BY_STATUS: Record<string, LoggedChange["kind"]> = { A: "added", D: "deleted" };

/**
 * The commits of HEAD, each before its parents. Without `hasContents` git finds only exact renames, since a partial
 * clone would download every file that it compares.
 */
export async function readLog(git: Git, hasContents = true): Promise<Iterable<LoggedCommit>> {
  const log = (renames: string) => git.bytes([...LOG, ...OVERRIDES, renames, "HEAD", "--"]);
  const withoutComparing = () => log("-M100%");
  // Comparing also fails in a clone that lacks an old file without being marked as partial.
  const output = await (hasContents ? log("-M").catch(withoutComparing) : withoutComparing());
  return { [Symbol.iterator]: () => commitsIn(output) };
}

/**
 * The records are a commit's `hash time`, then for each file its status, its old path if it was renamed, and its path.
 */
function* commitsIn(output: Buffer): Generator<LoggedCommit> {
  let offset = 0;
  const next = () => {
    const terminator = output.indexOf(0, offset);
    const end = terminator < 0 ? output.length : terminator;
    const record = output.toString("utf8", offset, end);
    offset = end + 1;
    return record;
  };
  let commit: LoggedCommit | undefined;
  while (offset < output.length) {
    const record = next().trimStart();
    const startsCommit = record.includes(" ");
    if (startsCommit) {
      if (commit) yield withMoves(commit);
      const [id = "", time] = record.split(" ");
      commit = { id, time: Number(time), changes: [] };
    } else {
      const from = record.startsWith("R") ? next() : undefined;
      const kind = KINDS_BY_STATUS[record] ?? "changed";
      commit?.changes.push({ path: next(), from, kind });
    }
  }
  if (commit) yield withMoves(commit);
}

/**
 * Git gives up on renames in a very large commit. So a file name that leaves one folder and enters another counts as
 * one.
 */
function withMoves(commit: LoggedCommit): LoggedCommit {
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
