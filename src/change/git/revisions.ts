import { UserError } from "../../system/errors.ts";
import type { Git } from "./git.ts";

const USUAL_NAMES = ["main", "master", "trunk", "develop"];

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

/** The branch that work is merged into; nothing before the first commit. */
export async function defaultBranch(git: Git): Promise<string | undefined> {
  const listing = await git.text([
    "for-each-ref",
    "--format=%(refname) %(symref)",
    "refs/heads",
    "refs/remotes",
  ]);
  const refs = new Map(listing.split("\n").map((line) => [line.split(" ")[0] ?? "", line.split(" ")[1]]));
  const remoteHead = refs.get("refs/remotes/origin/HEAD") ?? [...refs.values()].find(Boolean);
  const usual = ["refs/remotes/origin/", "refs/heads/"].flatMap((prefix) =>
    USUAL_NAMES.map((name) => prefix + name),
  );
  const found = remoteHead ?? usual.find((ref) => refs.has(ref));
  if (found) return found;
  if (!(await commitOf(git, "HEAD"))) return undefined;
  // The one branch of a clone is more likely a CI job's feature branch than the default one.
  const [only = "", ...others] = refs.keys();
  if (others.length === 0 && only.startsWith("refs/heads/")) return only;
  throw new UserError(
    "Cannot tell which branch is the default one. Name it with --base, as in `--base origin/main`; " +
      "in a shallow or single-branch clone, first run `git fetch --unshallow origin main:refs/remotes/origin/main`.",
  );
}

/** In a merge, what came in from the other branch is not the committer's: only what differs from git's own result is. */
export async function stagingBase(git: Git): Promise<string> {
  const [head, merging] = await Promise.all([commitOf(git, "HEAD"), commitOf(git, "MERGE_HEAD")]);
  const merged = merging && (await git.optional(["rev-parse", "--quiet", "--verify", "AUTO_MERGE^{tree}"]));
  return merged ?? head ?? git.emptyTree();
}

/** Several heads stand for their merge. */
export async function mergeBase(git: Git, base: string, heads: string[], baseName: string): Promise<string> {
  const commit = await git.optional(["merge-base", base, ...heads]);
  if (commit) return commit;
  const shallow = (await git.text(["rev-parse", "--is-shallow-repository"])) === "true";
  throw new UserError(
    shallow
      ? `This shallow clone does not reach the merge base with ${baseName}. ` +
          "Deepen it with `git fetch --deepen=100`, or `git fetch --unshallow`."
      : `The head shares no history with ${baseName}. Name a related commit with --base.`,
  );
}
