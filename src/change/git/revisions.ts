import { readFileSync } from "node:fs";
import { UserError } from "../../system/errors.ts";
import { isFile } from "../../system/files.ts";
import type { Git } from "./git.ts";

export function commitOf(git: Git, revision: string): Promise<string | undefined> {
  return git.optional(["rev-parse", "--quiet", "--verify", "--end-of-options", `${revision}^{commit}`]);
}

export async function requireCommit(git: Git, flag: string, revision: string): Promise<string> {
  const commit = await commitOf(git, revision);
  if (commit) return commit;
  throw new UserError(
    `${flag} "${revision}" names no commit here. Check the name, or get it with \`git fetch\`.`,
  );
}

/** Until its `pre-merge-commit` hook has run, git names the commits that it is merging in variables alone. */
export function incomingIn(env: NodeJS.ProcessEnv): string[] {
  return Object.keys(env).flatMap((name) => /^GITHEAD_([\da-f]{40,64})$/i.exec(name)?.[1] ?? []);
}

/** The commits that are being merged into HEAD. */
export async function incomingCommits(git: Git, env: NodeJS.ProcessEnv): Promise<string[]> {
  const file = await git.pathOf("MERGE_HEAD");
  if (isFile(file)) return readFileSync(file, "latin1").split("\n").filter(Boolean);
  // The hook may have moved on to another repository.
  return (await Promise.all(incomingIn(env).map((id) => commitOf(git, id)))).flatMap(
    (commit) => commit ?? [],
  );
}

/** Several heads stand for their merge. */
export async function mergeBase(git: Git, base: string, heads: string[], baseName: string): Promise<string> {
  const [commit, shallowFile] = await Promise.all([
    git.optional(["merge-base", base, ...heads]),
    git.pathOf("shallow"),
  ]);
  const cutOff = isFile(shallowFile) ? readFileSync(shallowFile, "latin1").split("\n") : undefined;
  if (commit && !(cutOff && (await mayHideNewer(git, commit, [base, ...heads], cutOff)))) return commit;
  throw new UserError(
    cutOff
      ? `This shallow clone ${commit ? "may" : "does"} not reach the merge base with ${baseName}. ` +
          "Deepen it with `git fetch --deepen=100`, or `git fetch --unshallow`."
      : `The head shares no history with ${baseName}. Name a related commit with --base.`,
  );
}

/** Whether a line of history is cut off after a common ancestor was made, so that a newer one may lie behind the cut. */
async function mayHideNewer(git: Git, ancestor: string, tips: string[], cutOff: string[]): Promise<boolean> {
  if (tips.slice(0, 2).includes(ancestor)) return false;
  const [made, ends] = await Promise.all([
    git.text(["rev-list", "--timestamp", "--max-count=1", ancestor, "--"]),
    git.text(["rev-list", "--timestamp", "--max-parents=0", ...tips, `^${ancestor}`, "--"]),
  ]);
  return ends.split("\n").some((line) => {
    const [time, commit] = line.split(" ");
    return commit !== undefined && cutOff.includes(commit) && Number(time) >= Number.parseInt(made, 10);
  });
}
