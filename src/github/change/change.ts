import type { Change } from "../../change/change.ts";
import type { Git } from "../../change/git/git.ts";
import { UserError } from "../../system/errors.ts";
import type { GitHub } from "../api/client.ts";
import { apiChange } from "./api-change.ts";
import type { Target } from "./event.ts";
import { fetchedChange, type Remote } from "./fetched-change.ts";
import { type ListedFile, listChange } from "./listing.ts";

/** The change between a target's commits, and what GitHub shows of it. */
export async function changeOf(
  github: GitHub,
  target: Target,
  remote: Remote,
  root: string,
): Promise<{ change: Change; listed: ListedFile[] }> {
  const { mergeBase, files, complete } = await listChange(github, target);
  let fetching: Promise<Change> | undefined;
  const fetched = () => {
    fetching ??= fetchedChange(remote, target, mergeBase);
    return fetching;
  };
  const sources = { github, checkout: remote.checkout, fetched };
  const change =
    complete && mergeBase
      ? apiChange(files, { base: mergeBase, head: target.head }, sources)
      : await fetched();
  return { change: { ...change, root }, listed: files };
}

/** The configuration and the jars come from the checkout, and they run code. */
export async function requireTrustedCheckout(
  checkout: Git | undefined,
  { head, bases, privileged }: Target,
  defaultBranchTip: string | undefined,
): Promise<void> {
  // Once a pull request is closed, only its base commit is listed, and its code may well be on the default branch.
  const isOpen = bases.length > 1;
  const commit = privileged && (await checkout?.optional(["cat-file", "commit", "HEAD"]));
  if (!commit) return;
  const checkedOut = await checkout?.optional(["rev-parse", "HEAD"]);
  // The default branch may itself be proposed, as for a release branch.
  if (checkedOut === defaultBranchTip) return;
  if (checkedOut === head || (isOpen && commit.includes(`\nparent ${head}\n`))) {
    throw new UserError(
      "The checkout holds the pull request's own code, and this event runs with a write token and secrets. " +
        "Remove `ref` from the checkout step: the changed files are read through the API.",
    );
  }
}
