/** Starts Java and loads the likeliest rules while GitHub is still asked what changed. A wrong guess costs only time. */

import type { Workspace } from "../../workspace/workspace.ts";
import type { Target } from "./change/event.ts";
import type { Checkout } from "./checkout/checkout.ts";

/** A larger change may need a JVM that is tuned otherwise, and would hardly notice the gain. */
const MAX_CHANGED_FILES = 50;

/** The JVM waits for `restoring`, which may bring its start-up archive. */
export async function startEarly(
  workspace: Workspace,
  { target, checkout, restoring }: { target: Target; checkout: Checkout; restoring: Promise<unknown> },
): Promise<void> {
  const changedFiles = target.pull?.changedFiles;
  // Under a privileged event, nothing is loaded from a checkout before it is identified.
  if (target.privileged || !changedFiles || changedFiles > MAX_CHANGED_FILES) return;
  const listing = checkout.git?.records([
    "-C",
    checkout.workingDirectory,
    "ls-files",
    "-z",
    "--full-name",
    "*.java",
  ]);
  const [paths = []] = await Promise.all([listing, restoring]).catch(() => []);
  const path = paths.find((each) => each.includes("src/main/")) ?? paths[0];
  if (path) await workspace.prepare([path]);
}
