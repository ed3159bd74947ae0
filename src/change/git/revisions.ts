import { readFileSync } from "node:fs";
import { UserError } from "../../system/errors.ts";
import { isFile } from "../../system/files.ts";
import type { Git } from "./git.ts";

const INCOMING_COMMIT_VARIABLE = /^GITHEAD_(?<id>[\da-f]{40,64})$/i;

export function commitOf(git: Git, revision: string): Promise<string | undefined> {
  return git.optional(["rev-parse", "--quiet", "--verify", "--end-of-options", `${revision}^{commit}`]);
}

export async function requireCommit(git: Git, flag: string, revision: string): Promise<string> {
  const commit = await commitOf(git, revision);
  if (commit) return commit;
  throw new UserError(
    `${flag} "${revision}" names no commit here. Check the name, or get it with \`git fetch\`.`,
    { code: "no-base" },
  );
}

/** Until its `pre-merge-commit` hook has run, git names the commits that it is merging in variables alone. */
export function incomingIn(env: NodeJS.ProcessEnv): string[] {
  return Object.keys(env).flatMap((name) => INCOMING_COMMIT_VARIABLE.exec(name)?.groups?.id ?? []);
}

/** The commits that are being merged into HEAD. */
export async function incomingCommits(git: Git, env: NodeJS.ProcessEnv): Promise<string[]> {
  const file = await git.pathOf("MERGE_HEAD");
  if (isFile(file)) return readFileSync(file, "latin1").split("\n").filter(Boolean);
  // The hook may have moved on to another repository.
  const commits = await Promise.all(incomingIn(env).map((id) => commitOf(git, id)));
  return commits.filter((commit) => commit !== undefined);
}

/** Several heads stand for their merge. */
export async function mergeBase(git: Git, base: string, heads: string[], baseName: string): Promise<string> {
  const [commit, shallowFile] = await Promise.all([
    git.optional(["merge-base", base, ...heads]),
    git.pathOf("shallow"),
  ]);
  if (!isFile(shallowFile)) {
    if (commit) return commit;
    throw new UserError(`The head shares no history with ${baseName}. Name a related commit with --base.`, {
      code: "no-base",
    });
  }
  const cutOff = readFileSync(shallowFile, "latin1").split("\n");
  if (commit && !(await mayHideNewer(git, commit, { base, heads, cutOff }))) return commit;
  throw new UserError(
    `This shallow clone ${commit ? "may" : "does"} not reach the merge base with ${baseName}. ` +
      "Deepen it with `git fetch --deepen=100`, or `git fetch --unshallow`.",
    { code: "no-base" },
  );
}

/**
 * Whether a shallow clone may lack a common ancestor that is newer than this one. It may if some of the commits whose
 * parents are `cutOff` are newer than this one.
 */
async function mayHideNewer(
  git: Git,
  ancestor: string,
  { base, heads, cutOff }: { base: string; heads: string[]; cutOff: string[] },
): Promise<boolean> {
  if (ancestor === base || ancestor === heads[0]) return false;
  const [ofAncestor, withoutParents] = await Promise.all([
    git.text(["rev-list", "--timestamp", "--max-count=1", ancestor, "--"]),
    git.text(["rev-list", "--timestamp", "--max-parents=0", base, ...heads, `^${ancestor}`, "--"]),
  ]);
  const ancestorTime = Number.parseInt(ofAncestor, 10);
  return withoutParents.split("\n").some((line) => {
    const [time, commit] = line.split(" ");
    return commit !== undefined && cutOff.includes(commit) && Number(time) >= ancestorTime;
  });
}
