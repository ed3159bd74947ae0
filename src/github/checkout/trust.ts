import { UserError } from "../../system/errors.ts";
import type { GitHub } from "../api/client.ts";
import { unlessRefused } from "../api/errors.ts";
import type { Target } from "../change/event.ts";
import type { Checkout, CheckoutContext } from "./checkout.ts";
import { headOf } from "./git-folder.ts";

/**
 * Whether code may be taken from the checkout: its jars, and its build. Under a privileged event that takes a commit of
 * the repository's own branches. Not being the pull request's head proves nothing, since its author can push another.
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
    if (commit === workflow.sha || target.bases.includes(commit)) return true;
    if (target.pull && (await holds(github, target.pull.baseBranch, commit))) return true;
    const header = await checkout.git?.optional(["cat-file", "commit", commit]);
    const isOwnCode = commit === target.head || header?.includes(`\nparent ${target.head}\n`);
    if (isOwnCode || (await holds(github, commit, target.head))) {
      throw new UserError(
        "The checkout holds the pull request's own code, and this event runs with a write token and secrets. " +
          "Remove `ref` from the checkout step: the changed files are read through the API.",
      );
    }
    if (await isBranchTip(github, commit)) return true;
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

/** Whether a commit is in the history of a revision. Only GitHub can tell, since a checkout is shallow. */
async function holds({ octokit, repo }: GitHub, revision: string, commit: string): Promise<boolean> {
  const compared = await octokit.repos
    .compareCommitsWithBasehead({ ...repo, basehead: `${revision}...${commit}`, per_page: 1 })
    .catch(unlessRefused);
  return compared?.data.merge_base_commit.sha === commit;
}

async function isBranchTip({ octokit, repo }: GitHub, commit_sha: string): Promise<boolean> {
  const branches = await octokit.repos
    .listBranchesForHeadCommit({ ...repo, commit_sha })
    .catch(unlessRefused);
  return Boolean(branches?.data.length);
}

/** Under these, whoever chose the checkout may run code anyway, or the job has no secrets to lose. */
export const UNPRIVILEGED_EVENTS = ["schedule", "workflow_dispatch", "push", "pull_request", "merge_group"];
