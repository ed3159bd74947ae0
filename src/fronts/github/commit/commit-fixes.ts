/** `commit-fixes`: commits the proven fixes to the pull request's branch. */

import type { Finding } from "../../../judge/scope/finding.ts";
import { code, prose } from "../../../report/markdown.ts";
import { groupBy, unique } from "../../../system/collections.ts";
import type { Host } from "../../../system/host.ts";
import { quiet } from "../../../system/quiet-host.ts";
import { count, some } from "../../../text/words.ts";
import type { Result } from "../../../workspace/result.ts";
import { explain, NOT_ACCESSIBLE } from "../api/errors.ts";
import type { Pull, Target } from "../change/event.ts";
import type { Judge } from "../judge.ts";
import type { MergeProof } from "../merge/merge-proof.ts";
import type { PublishContext } from "../publish.ts";
import { askForPermissions } from "../reporters.ts";
import type { Workflow } from "../workflow.ts";
import { announceCommit } from "./announce.ts";
import { commitsOf, commitToBranch, tipOf } from "./branch.ts";
import { type Committable, committableFiles } from "./files.ts";
import { goneBetween } from "./gone.ts";
import { isOfFixes, messageFor, revertsFixes } from "./message.ts";
import { undoneFiles } from "./undone.ts";

export interface FixCommit {
  /** Absent when nothing was committed. */
  commit?: { sha: string; paths: Set<string>; fixed: Set<Finding> };
  /** Paragraphs of Markdown about what was done, or why not. */
  remarks: string[];
}

/** The run that found the violations. */
export interface Checked {
  judge: Judge;
  mergeProof: MergeProof;
  result: Result;
}

const NEWER_COMMIT = "the branch has a newer commit";
const NO_PERMISSION = "The fixes were not committed, because the token lacks contents: write.";
/** How GraphQL refuses an `expectedHeadOid` that is out of date. */
const BRANCH_MOVED = /expected branch to point to/i;

/** It never fails: without the commit, the fixes are offered as usual. */
export async function commitFixes(checked: Checked, context: PublishContext): Promise<FixCommit> {
  const { result } = checked;
  const { runner, target, workflow } = context;
  const hasFixes = result.findings.some(({ fix }) => fix) || (result.likelyFixable ?? 0) > 0;
  if (!target.pull || (!hasFixes && result.allFixesTried)) return { remarks: [] };

  const notCommitted = (reason: string): FixCommit => {
    const message = `The fixes were not committed, because ${reason}.`;
    runner.info(message);
    return { remarks: [prose(message)] };
  };
  try {
    const reason = reasonAgainst(target, target.pull, workflow.payload.repository?.default_branch);
    if (reason) return notCommitted(reason);
    const branch = await readBranch(target.pull, context);
    if ("reason" in branch) return notCommitted(branch.reason);
    return await fixAndCommit(checked, target.pull, branch.earlier, context);
  } catch (error) {
    if (BRANCH_MOVED.test(explain(error))) return notCommitted(NEWER_COMMIT);
    if (NOT_ACCESSIBLE.test(explain(error))) return { remarks: askForPermissions(NO_PERMISSION, context) };
    const message = `The fixes were not committed. ${explain(error)}`;
    runner.warn(message);
    return { remarks: [`⚠️ ${prose(message)}`] };
  }
}

function reasonAgainst(target: Target, pull: Pull, defaultBranch: string | undefined): string | undefined {
  if (pull.isFromFork) return "the pull request comes from a fork";
  if (target.privileged) return "this event runs with secrets, and only `pull_request` may commit";
  if (!pull.isOpen) return "the pull request is closed";
  if (pull.headBranch === defaultBranch) return "the pull request comes from the default branch";
  return undefined;
}

/** Why the branch's commits rule out another one, or else those of them that are ours. */
async function readBranch(
  pull: Pull,
  { github, target, settings }: PublishContext,
): Promise<{ reason: string } | { earlier: string[] }> {
  const [tip, commits] = await Promise.all([
    tipOf(github, pull.headBranch),
    commitsOf(github, pull.baseBranch, target.head),
  ]);
  if (tip.sha !== target.head) return { reason: NEWER_COMMIT };
  if (isOfFixes(tip.commit.message)) return { reason: "the last commit is already one of fixes" };
  if ([...commits, tip].some(({ commit }) => revertsFixes(commit.message, settings.commitMessage)))
    return { reason: "an earlier commit of fixes was reverted" };
  return { earlier: commits.filter(({ commit }) => isOfFixes(commit.message)).map(({ sha }) => sha) };
}

async function fixAndCommit(
  { judge, mergeProof, result: { findings } }: Checked,
  pull: Pull,
  earlier: string[],
  context: PublishContext,
): Promise<FixCommit> {
  const { github, runner, settings, target, workflow } = context;
  const changedPaths = unique(findings.filter(({ file }) => file.isInChange).map(({ file }) => file.path));
  const committable = await committableFiles(changedPaths, judge);
  const fix = (each: Judge) => fixInMemory(each, committable, quiet(runner, "info", "warn"));
  const { files, left } = await fix(judge);

  const fixable = unique(findings.filter((finding) => finding.fix).map(({ file }) => file.path));
  const refusals = new Map(fixable.map((path) => [path, refusalOf(path, committable)]));
  const leaveOut = (paths: Iterable<string>, refusal: string) => {
    for (const path of paths) {
      files.delete(path);
      refusals.set(path, refusal);
    }
  };
  leaveOut(await undoneFiles(files, earlier, judge, github), "an earlier fix there was undone");
  leaveOut(await mergeProof.unsafeFiles(files, async (each) => (await fix(each)).files), mergeProof.refusal);
  const skipped = sentencesOn(refusals);
  for (const message of skipped) runner.info(message);
  if (files.size === 0) return { remarks: skipped.map(prose) };

  const fixed = goneBetween(findings, left).filter(({ file }) => files.has(file.path));
  const message = messageFor(fixed, settings.commitMessage);
  const sha = await commitToBranch(github, {
    branch: pull.headBranch,
    parent: target.head,
    ...message,
    files,
  });
  const amount = count(fixed.length, "violation is", "violations are");
  runner.info(`${amount} fixed in the new commit ${sha}.`);
  const remark = remarkOnCommit(sha, amount, findings.length - fixed.length, workflow);
  await announceCommit(remark, pull, context);
  return {
    commit: { sha, paths: new Set(files.keys()), fixed: new Set(fixed) },
    remarks: [`${remark} This result is that of the commit before it.`, ...skipped.map(prose)],
  };
}

function remarkOnCommit(sha: string, amountFixed: string, left: number, { url }: Workflow): string {
  const link = `[${code(sha.slice(0, 7))}](${url}/commit/${sha})`;
  const rest = left > 0 ? `, which leaves ${left}` : "";
  return `🔧 ${amountFixed} already fixed in ${link}${rest}. Pull it before you push again.`;
}

/** A sentence for each reason why files with fixes are left out. */
function sentencesOn(refusals: Map<string, string | undefined>): string[] {
  return [...groupBy([...refusals.keys()], (path) => refusals.get(path))].flatMap(([refusal, paths]) =>
    refusal ? [`No fix was committed to ${some(paths)}: ${refusal}.`] : [],
  );
}

function refusalOf(path: string, committable: Map<string, Committable>): string | undefined {
  const file = committable.get(path) ?? { refusal: "the pull request does not change it" };
  return "refusal" in file ? file.refusal : undefined;
}

/**
 * The fixed files as git would store them, and the findings that are left. Suggestions are proven one by one; this
 * proves each file with all its fixes, as `--fix` does.
 */
async function fixInMemory(
  judge: Judge,
  committable: Map<string, Committable>,
  host: Host,
): Promise<{ files: Map<string, Buffer>; left: Finding[] }> {
  const { files, result } = await judge.fix((path) => refusalOf(path, committable), host);
  const stored = [...files].flatMap(([path, bytes]) => {
    const file = committable.get(path);
    return file && "toStored" in file ? [[path, file.toStored(bytes)] as const] : [];
  });
  return { files: new Map(stored), left: result.findings };
}
