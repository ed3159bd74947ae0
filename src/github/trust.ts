import type { Git } from "../change/git/git.ts";
import { UserError } from "../system/errors.ts";
import type { Target } from "./change/event.ts";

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
