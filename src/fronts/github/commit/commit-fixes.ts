/** `commit-fixes`: commits the proven fixes to the pull request's branch. */

import type { Destination } from "../../../fix/rewrite.ts";
import type { Finding } from "../../../judge/scope/finding.ts";
import { code, prose } from "../../../report/markdown.ts";
import { groupBy, unique } from "../../../system/collections.ts";
import { onlyDebugging } from "../../../system/quiet-host.ts";
import { count, some } from "../../../text/words.ts";
import type { Result } from "../../../workspace/result.ts";
import { explain, NOT_ACCESSIBLE } from "../api/errors.ts";
import type { Pull, Target } from "../change/event.ts";
import type { Judge } from "../judge.ts";
import type { PublishContext } from "../publish.ts";
import { askForPermissions } from "../reporters.ts";
import type { Workflow } from "../workflow.ts";
import { commitToBranch, tipOf } from "./branch.ts";
import { type Committable, committableFiles } from "./files.ts";
import { goneBetween } from "./gone.ts";

export interface FixCommit {
  /** Absent when nothing was committed. */
  commit?: { sha: string; paths: Set<string>; fixed: Set<Finding> };
  /** Paragraphs of Markdown about what was done, or why not. */
  remarks: string[];
}

/** The run that found the violations. */
export interface Checked {
  judge: Judge;
  result: Result;
}

/** Marks our commits, so that no run commits on top of one. */
const TRAILER = "Fixed-by: diff-checkstyle";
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
    const reason =
      reasonAgainst(target, target.pull, workflow.payload.repository?.default_branch) ??
      (await reasonInBranch(target.pull, context));
    return reason ? notCommitted(reason) : await fixAndCommit(checked, target.pull, context);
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

async function reasonInBranch(pull: Pull, { github, target }: PublishContext): Promise<string | undefined> {
  const tip = await tipOf(github, pull.headBranch);
  if (tip.sha !== target.head) return NEWER_COMMIT;
  const isOurs = tip.commit.message.split("\n").includes(TRAILER);
  return isOurs ? "the last commit is already one of fixes" : undefined;
}

async function fixAndCommit(checked: Checked, pull: Pull, context: PublishContext): Promise<FixCommit> {
  const { github, runner, target, workflow } = context;
  const { findings } = checked.result;
  const changedPaths = unique(findings.filter(({ file }) => file.isInChange).map(({ file }) => file.path));
  const committable = await committableFiles(changedPaths, checked.judge.stored, target.head);
  const { destination, files } = inMemoryDestination(committable);
  // Suggestions are proven one by one. This proves each file with all its fixes, as `--fix` does.
  const after = await checked.judge.run({ fixes: destination }, onlyDebugging(runner));

  const skipped = skippedFiles(findings, destination);
  for (const message of skipped) runner.info(message);
  if (files.size === 0) return { remarks: skipped.map(prose) };

  const fixed = goneBetween(findings, after.findings).filter(({ file }) => files.has(file.path));
  const checks = unique(fixed.map(({ kind }) => kind.check)).sort();
  const sha = await commitToBranch(github, {
    branch: pull.headBranch,
    parent: target.head,
    headline: `Fix ${count(fixed.length, "Checkstyle violation")}`,
    body: `${checks.join(", ")}\n\n${TRAILER}`,
    files,
  });
  const amount = count(fixed.length, "violation is", "violations are");
  runner.info(`${amount} fixed in the new commit ${sha}.`);
  const remark = remarkOnCommit(sha, amount, findings.length - fixed.length, workflow);
  return {
    commit: { sha, paths: new Set(files.keys()), fixed: new Set(fixed) },
    remarks: [remark, ...skipped.map(prose)],
  };
}

function remarkOnCommit(sha: string, amountFixed: string, left: number, { url }: Workflow): string {
  const link = `[${code(sha.slice(0, 7))}](${url}/commit/${sha})`;
  const rest = left > 0 ? `, which leaves ${left}` : "";
  return (
    `🔧 ${amountFixed} already fixed in ${link}${rest}. Pull it before you push again. ` +
    "This result is that of the commit before it; if the new commit's run waits for approval, approve it."
  );
}

/** A sentence for each reason why files with fixes are left out. */
function skippedFiles(findings: Finding[], destination: Destination): string[] {
  const fixable = unique(findings.filter(({ fix }) => fix).map(({ file }) => file.path));
  return [...groupBy(fixable, (path) => destination.refusal(path))].flatMap(([refusal, paths]) =>
    refusal ? [`No fix was committed to ${some(paths)}: ${refusal}.`] : [],
  );
}

/** A destination that keeps the fixed files in memory, as git would store them. */
function inMemoryDestination(committable: Map<string, Committable>): {
  destination: Destination;
  files: Map<string, Buffer>;
} {
  const files = new Map<string, Buffer>();
  const destination: Destination = {
    refusal(path) {
      const file = committable.get(path) ?? { refusal: "the pull request does not change it" };
      return "refusal" in file ? file.refusal : undefined;
    },
    async write(fixed) {
      for (const [path, bytes] of fixed) {
        const file = committable.get(path);
        if (file && "toStored" in file) files.set(path, file.toStored(bytes));
      }
    },
  };
  return { destination, files };
}
