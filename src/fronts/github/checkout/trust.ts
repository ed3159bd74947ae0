import { UserError } from "../../../system/errors.ts";
import type { GitHub } from "../api/client.ts";
import { ignoreRefusal } from "../api/errors.ts";
import type { Target } from "../change/event.ts";
import type { Checkout, CheckoutContext } from "./checkout.ts";
import { headOf } from "./git-folder.ts";

/** Under these, whoever chose the checkout may run code anyway, or the job has no secrets to lose. */
export const UNPRIVILEGED_EVENTS = ["schedule", "workflow_dispatch", "push", "pull_request", "merge_group"];

/**
 * Whether code may be taken from the checkout: its jars, and its build. Under a privileged event, the checkout must be a
 * commit of the repository's own branches. Not being the pull request's head proves nothing: its author can push another.
 */
export async function isTrusted(
  checkout: Checkout,
  context: CheckoutContext & { target: Target },
): Promise<boolean> {
  const { github, workflow, runner, target } = context;
  if (!target.privileged) return true;
  const commit = (await checkout.git?.optional(["rev-parse", "--verify", "HEAD"])) ?? headOf(checkout.root);
  if (commit) {
    // This comes first: the default branch may itself be proposed, and a merged pull request is part of its base.
    if (commit === workflow.sha || (await isInBase(commit, target, github))) return true;
    if (await hasCodeOfPull(commit, checkout, target, github)) {
      throw new UserError(
        "The checkout holds the pull request's own code, and this event runs with a write token and secrets. " +
          "Remove `ref` from the checkout step: the changed files are read through the API.",
      );
    }
    if (await isBranchTip(commit, github)) return true;
  }
  runner.warn(
    "The checkout cannot be identified as one of this repository's branches, and this event runs with a write token " +
      "and secrets, so no code is taken from it: no jars, and no build tool. " +
      (commit
        ? "Remove `ref` from the checkout step."
        : "It has no `.git`: install git before actions/checkout runs, or name the checkout in `working-directory`."),
  );
  return false;
}

async function isInBase(commit: string, { bases, pull }: Target, github: GitHub): Promise<boolean> {
  if (bases.includes(commit)) return true;
  return pull !== undefined && isInHistory(commit, pull.baseBranch, github);
}

/** Whether a commit is the pull request's head, a merge of it, or any other descendant. */
async function hasCodeOfPull(
  commit: string,
  { git }: Checkout,
  { head }: Target,
  github: GitHub,
): Promise<boolean> {
  if (commit === head) return true;
  // GitHub knows nothing of a merge that the job made itself.
  const header = await git?.optional(["cat-file", "commit", commit]);
  return header?.includes(`\nparent ${head}\n`) || isInHistory(head, commit, github);
}

/** Whether a commit is in the history of a revision. Only GitHub can tell, since a checkout is shallow. */
async function isInHistory(commit: string, revision: string, { octokit, repo }: GitHub): Promise<boolean> {
  const compared = await octokit.repos
    .compareCommitsWithBasehead({ ...repo, basehead: `${revision}...${commit}`, per_page: 1 })
    .catch(ignoreRefusal);
  return compared?.data.merge_base_commit.sha === commit;
}

async function isBranchTip(commit: string, { octokit, repo }: GitHub): Promise<boolean> {
  const branches = await octokit.repos
    .listBranchesForHeadCommit({ ...repo, commit_sha: commit })
    .catch(ignoreRefusal);
  return Boolean(branches?.data.length);
}
