/** Starts Java and loads the likeliest rules while GitHub is still asked what changed. A wrong guess costs only time. */

import type { Workspace } from "../../workspace/workspace.ts";
import type { Target } from "./change/event.ts";
import type { CheckedOutProject } from "./checkout/checkout.ts";

/** A larger change may need a JVM that is tuned otherwise, and would hardly notice the gain. */
const MAX_CHANGED_FILES = 50;

/** The JVM waits for `restoring`, which may bring its start-up archive. */
export async function startEarly(
  workspace: Workspace,
  { target, project, restoring }: { target: Target; project: CheckedOutProject; restoring: Promise<unknown> },
): Promise<void> {
  const changedFiles = target.pull?.changedFiles;
  if (!project.isTrusted || !changedFiles || changedFiles > MAX_CHANGED_FILES) return;
  const listing = project.git?.records([
    "-C",
    project.workingDirectory,
    "ls-files",
    "-z",
    "--full-name",
    "*.java",
  ]);
  const [paths = []] = await Promise.all([listing, restoring]).catch(() => []);
  const path = paths.find((each) => each.includes("src/main/")) ?? paths[0];
  if (path) await workspace.prepare([path]);
}
