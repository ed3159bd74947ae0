/** What the action does with a result: commits its fixes, plans its comments, and publishes it. */

import { countLikelyFixable } from "../../fix/estimate.ts";
import type { Finding } from "../../judge/scope/finding.ts";
import { beyondFile } from "../../options/settings.ts";
import { fixableCount } from "../../report/wording.ts";
import { selectFiles } from "../../rules/selection.ts";
import { countedFindings, type Result } from "../../workspace/result.ts";
import type { ListedTarget } from "./change/change.ts";
import type { CheckedOutProject } from "./checkout/checkout.ts";
import { type Checked, commitFixes, type FixCommit } from "./commit/commit-fixes.ts";
import { localCommand, remarksOnOptions } from "./local-command.ts";
import { remarksOnNewerRules } from "./merge/newer-rules.ts";
import { linksOf, type PublishContext, publish } from "./publish.ts";
import type { ConversationReader, Review } from "./review/conversation.ts";
import { type PlannedReview, prepareReview } from "./review/review.ts";
import { asFindings } from "./review/suppressions.ts";

/** What a run knows before it checks any file. */
export interface ActionSetUp extends ListedTarget {
  project: CheckedOutProject;
}

/** `reader` is absent when no review is wanted. */
export async function respond(
  checked: Checked,
  setUp: ActionSetUp,
  reader: ConversationReader | undefined,
  context: PublishContext,
): Promise<void> {
  const { result } = checked;
  const { project } = setUp;
  const { settings } = project;
  const reading = reader?.current();
  // If it fails, the review reporter says so.
  reading?.catch(() => {});
  let fixCommit: FixCommit | undefined;
  if (settings.commitFixes) {
    // The comments are read first, while their lines are still those of the commit that was checked.
    await Promise.allSettled([reading]);
    fixCommit = await commitFixes(checked, context);
  }
  const subject = {
    findings: [
      ...findingsToCommentOn(result, fixCommit),
      ...asFindings(result.suppressions, result.silencedFails),
    ],
    uncheckedPaths: result.unchecked.map(({ path }) => path),
  };
  const local = { ...project, options: beyondFile(project.given, project), base: baseToName(setUp, context) };
  const command = localCommand(local, context.runner.env);
  const remarks = [
    ...(await remarksOnNewerRules(result, checked.judge, project)),
    ...remarksOnOptions(local),
  ];
  for (const remark of remarks) context.runner.info(remark);
  let review: Promise<PlannedReview> | undefined;
  if (reader && reading) {
    const countFixable = (findings: Finding[]) =>
      result.likelyFixable === undefined ? fixableCount({ findings }) : countLikelyFixable(findings);
    const whole = { ...reader.review, fixCommit: fixCommit?.commit?.sha, command, countFixable };
    review = reading.then((conversation) => prepareReview(context.github, conversation, subject, whole));
  }
  await publish(result, { failOn: settings.failOn, command, remarks, review, fixCommit }, context);
}

export function reviewFor(
  { project, listing, target }: ActionSetUp,
  context: PublishContext,
): Review | undefined {
  const { settings } = project;
  if (!target.pull || !settings.reporters.includes("review")) return undefined;
  return {
    name: settings.name,
    maxComments: settings.maxComments,
    linkTo: linksOf(context),
    pull: target.pull.number,
    head: target.head,
    listed: listing.files,
    // A file that has just been excluded is still ours, so that its comments go.
    isOwnFile: selectFiles([], { ...settings, exclude: [] }, project).allows,
  };
}

/** What was committed gets no comment, and a suggestion for a file's old text would undo the commit. */
function findingsToCommentOn(result: Result, fixCommit: FixCommit | undefined): Finding[] {
  const findings = countedFindings(result);
  const commit = fixCommit?.commit;
  if (!commit) return findings;
  return findings
    .filter((finding) => !commit.fixed.has(finding))
    .map((finding) => (commit.paths.has(finding.file.path) ? { ...finding, fix: undefined } : finding));
}

/** The local command's `--base`. The default branch needs none. Any other is named by hash, to work in any clone. */
function baseToName({ target, listing }: ActionSetUp, { workflow }: PublishContext): string | undefined {
  const isToDefaultBranch =
    target.pull && target.pull.baseBranch === workflow.payload.repository?.default_branch;
  return isToDefaultBranch ? undefined : listing.mergeBase;
}
