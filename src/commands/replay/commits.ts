/** Which commits are replayed, and what each is compared with. */

import type { Git } from "../../change/git/git.ts";
import { commitOf, requireCommit } from "../../change/git/revisions.ts";
import { unique } from "../../system/collections.ts";
import { UserError } from "../../system/errors.ts";
import type { Commit } from "./report/replay.ts";

export type CommitChoice = { revisions: string[] } | { last: number };

export interface CommitWithBase extends Commit {
  /** The first parent, or for a root commit the empty tree. */
  base: string;
}

export interface CommitList {
  /** Newest first. */
  commits: CommitWithBase[];
  /** Commits at the end of a shallow clone, whose parent is not here. */
  cutOff: Commit[];
}

const RANGE = /^(?<from>.*?)\.\.(?!\.)(?<to>.*)$/;
const FIRST_PARENT = /^parent (?<hash>\w+)$/m;

/** The flags override settings that would change the output. */
const DESCRIBE_COMMITS = [
  "log",
  "--no-walk=unsorted",
  "--stdin",
  "-z",
  "--no-show-signature",
  "--encoding=UTF-8",
  "--format=%H%n%P%n%cs%n%s",
];

export async function listCommits(git: Git, choice: CommitChoice): Promise<CommitList> {
  const hashes = "last" in choice ? await newest(git, choice.last) : await named(git, choice.revisions);
  const list: CommitList = { commits: [], cutOff: [] };
  if (hashes.length === 0) return list;
  const log = await git.bytes(DESCRIBE_COMMITS, `${hashes.join("\n")}\n`);
  for (const record of log.toString().split("\0").filter(Boolean)) {
    const [hash = "", parents = "", date = "", subject = ""] = record.split("\n");
    const commit = { hash, date, subject };
    const base = parents.split(" ")[0] || (await baseOfParentless(git, hash));
    if (base) list.commits.push({ ...commit, base });
    else list.cutOff.push(commit);
  }
  return list;
}

async function newest(git: Git, last: number): Promise<string[]> {
  if (!(await commitOf(git, "HEAD")))
    throw new UserError("This branch has no commits yet, so there is nothing to replay. Commit first.");
  return newestAlongFirstParents(git, last);
}

/** With `paths`, only the commits that change one of them. */
export function newestAlongFirstParents(git: Git, last: number, paths: string[] = []): Promise<string[]> {
  return revisionList(git, ["--first-parent", `--max-count=${last}`, "HEAD"], paths);
}

async function named(git: Git, revisions: string[]): Promise<string[]> {
  const hashes = unique((await Promise.all(revisions.map((revision) => commitsOf(git, revision)))).flat());
  if (hashes.length < 2) return hashes;
  // Commits of the same second have no order by their dates alone, so their history is walked.
  const history = await git.text(["rev-list", "--date-order", "--stdin"], `${hashes.join("\n")}\n`);
  const wanted = new Set(hashes);
  return history.split("\n").filter((hash) => wanted.has(hash));
}

/** One commit, or those of a range `A..B` along first parents. */
async function commitsOf(git: Git, revision: string): Promise<string[]> {
  const range = RANGE.exec(revision)?.groups;
  if (!range) return [await requireCommit(git, "The revision", revision)];
  const from = await requireCommit(git, "The revision", range.from || "HEAD");
  const to = await requireCommit(git, "The revision", range.to || "HEAD");
  return revisionList(git, ["--first-parent", to, `^${from}`]);
}

async function revisionList(git: Git, args: string[], paths: string[] = []): Promise<string[]> {
  return (await git.text(["rev-list", ...args, "--", ...paths])).split("\n").filter(Boolean);
}

/** Git's log hides the parent of a shallow clone's last commit. The commit's own header still names it. */
async function baseOfParentless(git: Git, hash: string): Promise<string | undefined> {
  const header = (await git.text(["cat-file", "commit", hash])).split("\n\n")[0] ?? "";
  const parent = FIRST_PARENT.exec(header)?.groups?.hash;
  return parent ? commitOf(git, parent) : git.emptyTree();
}
