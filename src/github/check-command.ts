import type { Change } from "../change/change.ts";
import type { Jvms } from "../checkstyle/jvms.ts";
import { ACTION_OPTIONS, type ActionSettings } from "../options/action-options.ts";
import { OPTIONS, type Settings } from "../options/options.ts";
import type { Result } from "../report/result.ts";
import { headline } from "../report/tally.ts";
import { textReport } from "../report/text.ts";
import { selectFiles } from "../rules/selection.ts";
import { type Request, run } from "../run.ts";
import type { Finding } from "../scope/finding.ts";
import { restoreCache } from "./cache/job-cache.ts";
import { checkedOutChange, type ListedTarget, listTarget, storedChange } from "./change/change.ts";
import { compareCommits, crossCheck } from "./change/listing.ts";
import { type Checkout, openCheckout } from "./checkout/checkout.ts";
import { judgeWhereCheckedOut } from "./checkout/follow-files.ts";
import { isTrusted } from "./checkout/trust.ts";
import { type Checked, commitFixes, type FixCommit } from "./commit/commit-fixes.ts";
import type { ReadInputs } from "./inputs.ts";
import { localCommand } from "./local-command.ts";
import { outputsOf } from "./outputs.ts";
import { linksOf, type PublishContext, publish } from "./publish.ts";
import { prepareReview, type Review, readConversation } from "./review/review.ts";
import { adviceOnUnquoted } from "./unquoted-version.ts";

/** What a run knows before Checkstyle has spoken. */
interface SetUp extends ListedTarget {
  inputs: Settings & ActionSettings;
  checkout: Checkout;
  jvms: Jvms | undefined;
}

/** The log shows this many findings; the report files hold all. */
const LOGGED_FINDINGS = 200;

/** Checks the event's change, and tells every reporter. */
export async function checkChange(
  readInputs: ReadInputs,
  ofEvent: PublishContext,
  jvms?: Jvms,
): Promise<void> {
  const { github, runner, workflow } = ofEvent;
  const advice = adviceOnUnquoted(runner.input("checkstyle-version") || runner.input("checkstyle_version"));
  if (advice) runner.warn(advice);
  const inputs = readInputs({ ...OPTIONS, ...ACTION_OPTIONS });
  const restoring = runner.timed("Restoring the cache", () => restoreCache(inputs, runner));
  const [listed, checkout] = await Promise.all([
    runner.timed("Listing the change", () => listTarget(ofEvent.target, github, workflow.isRerun, runner)),
    openCheckout(inputs, ofEvent),
  ]);
  const setUp = { ...listed, inputs, checkout, jvms };
  const context = { ...ofEvent, settings: inputs, target: listed.target };

  const checked = await check(setUp, restoring, context);
  const { result } = checked;
  runner.setOutputs(outputsOf(result, runner));
  runner.info([...textReport(result, false, LOGGED_FINDINGS)].join("").trimEnd());
  await runner.timed("Posting the results", () => report(checked, setUp, context));
  if (result.conclusion === "failure") runner.fail(`${inputs.name}: ${headline(result)}.`);
  await runner.timed("Saving the cache", (await restoring).save);
}

async function check(setUp: SetUp, restoring: Promise<unknown>, context: PublishContext): Promise<Checked> {
  const { github, runner, workflow } = context;
  const { root, workingDirectory, git, settings } = setUp.checkout;
  const { serverUrl, repo } = workflow;
  const trusted = await isTrusted(setUp.checkout, context);
  const remote = { serverUrl, repository: `${repo.owner}/${repo.repo}`, token: runner.token, checkout: git };
  const stored = await storedChange(setUp, github, remote, { root, strategy: settings.strategy });
  const request: Request = {
    settings,
    workingDirectory,
    change: checkedOutChange(stored, setUp.target),
    isTrusted: trusted,
    jvms: setUp.jvms,
    fixes: setUp.inputs.suggestions ? "propose" : "estimate",
  };
  await restoring;
  const toCheckout = async () => {
    const target = { head: workflow.sha, bases: [setUp.target.head], privileged: setUp.target.privileged };
    const listing = await crossCheck(await compareCommits(github, target), github, target);
    return storedChange({ target, listing }, github, remote, { root });
  };
  const judge = (change: Change) => run({ ...request, change }, runner);
  return { request, stored, result: await judgeWhereCheckedOut(request.change, toCheckout, judge, runner) };
}

async function report(checked: Checked, setUp: SetUp, context: PublishContext): Promise<void> {
  const { github } = context;
  const { result } = checked;
  const { inputs, checkout } = setUp;
  const review = reviewFor(setUp, context);
  const reading = review && readConversation(github, review);
  let fixCommit: FixCommit | undefined;
  if (inputs.commitFixes) {
    // The comments are read first, while their lines are still those of the commit that was checked.
    await Promise.allSettled([reading]);
    fixCommit = await commitFixes(checked, context);
  }
  const subject = {
    findings: findingsToCommentOn(result, fixCommit),
    uncheckedPaths: result.unchecked.map(({ path }) => path),
  };
  const planning =
    review &&
    reading?.then((conversation) =>
      prepareReview(github, conversation, subject, { ...review, fixCommit: fixCommit?.commit?.sha }),
    );
  const command = localCommand({ ...checkout, base: baseToName(setUp, context) });
  await publish(result, { failOn: inputs.failOn, command, review: planning, fixCommit }, context);
}

function reviewFor(
  { inputs, checkout, listing, target }: SetUp,
  context: PublishContext,
): Review | undefined {
  if (!target.pull || !inputs.reporters.includes("review")) return undefined;
  return {
    name: inputs.name,
    maxComments: inputs.maxComments,
    linkTo: linksOf(context),
    pull: target.pull.number,
    head: target.head,
    listed: listing.files,
    // A file that has just been excluded is still ours, so that its comments go.
    isOwnFile: selectFiles([], { ...checkout.settings, exclude: [] }, checkout).allows,
  };
}

/** What was committed gets no comment, and a suggestion for a file's old text would undo the commit. */
function findingsToCommentOn(result: Result, fixCommit: FixCommit | undefined): Finding[] {
  const findings = result.worsenedFails ? [...result.violations, ...result.worsened] : result.violations;
  const commit = fixCommit?.commit;
  if (!commit) return findings;
  return findings
    .filter((finding) => !commit.fixed.has(finding))
    .map((finding) => (commit.paths.has(finding.file.path) ? { ...finding, fix: undefined } : finding));
}

/** The command line compares with the default branch by itself. A commit's hash holds in any clone. */
function baseToName({ target, listing }: SetUp, { workflow }: PublishContext): string | undefined {
  const isToDefaultBranch =
    target.pull && target.pull.baseBranch === workflow.payload.repository?.default_branch;
  return isToDefaultBranch ? undefined : listing.mergeBase;
}
