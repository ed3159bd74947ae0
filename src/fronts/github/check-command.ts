import type { Engine } from "../../checkstyle/engine.ts";
import { FILE_OPTIONS } from "../../options/file-options.ts";
import { textReport } from "../../report/text.ts";
import { headline } from "../../report/wording.ts";
import { timed } from "../../system/timed.ts";
import { Workspace } from "../../workspace/workspace.ts";
import { restoreCache } from "./cache/job-cache.ts";
import { listTarget } from "./change/change.ts";
import { openCheckout, projectIn } from "./checkout/checkout.ts";
import { isTrusted } from "./checkout/trust.ts";
import { startEarly } from "./early-start.ts";
import type { ReadInputs } from "./inputs.ts";
import { judgeFor } from "./judge.ts";
import { MergeProof } from "./merge/merge-proof.ts";
import { outputsOf } from "./outputs.ts";
import type { PublishContext } from "./publish.ts";
import { respond, reviewFor } from "./respond.ts";
import { ConversationReader } from "./review/conversation.ts";
import { adviceOnUnquoted } from "./unquoted-version.ts";

/** The log shows this many findings; the report files hold all. */
const LOGGED_FINDINGS = 200;

/** Checks the event's change, and tells every reporter. */
export async function checkChange(
  readInputs: ReadInputs,
  ofEvent: PublishContext,
  engine?: Engine,
): Promise<void> {
  const { github, runner, workflow } = ofEvent;
  const advice = adviceOnUnquoted(runner.input("checkstyle-version") || runner.input("checkstyle_version"));
  if (advice) runner.warn(advice);
  const given = readInputs(FILE_OPTIONS);
  const listing = timed(runner, "Listing the change", () =>
    listTarget(ofEvent.target, github, workflow.isRerun, runner),
  );
  // If it fails, it throws below, where it is awaited.
  listing.catch(() => {});
  const checkout = await openCheckout(given, ofEvent);
  const mayTrust =
    !ofEvent.target.privileged || (await isTrusted(checkout, { ...ofEvent, target: (await listing).target }));
  const project = await projectIn(checkout, mayTrust, runner);
  const { settings } = project;
  // From here on, a failure too is reported under the `name` in the settings file.
  ofEvent.settings = settings;
  const restoring = timed(runner, "Restoring the cache", () => restoreCache(settings, runner));

  await using workspace = Workspace.open(project, runner, engine);
  void startEarly(workspace, { target: ofEvent.target, project, restoring });
  const setUp = { ...(await listing), project };
  const context = { ...ofEvent, target: setUp.target };
  const review = reviewFor(setUp, context);
  const reader = review && new ConversationReader(github, review);
  const judge = await judgeFor(setUp, project, workspace, context);
  const cache = await restoring;
  const mergeProof = new MergeProof(setUp, judge, context);
  const onHead = await judge.check(settings.suggestions, runner, () => reader?.readAhead());
  const result = await mergeProof.withSafeFixes(onHead);
  // Java's start-up archive is made once it has ended, and should be ready when the cache is saved.
  const stopJava = () => workspace[Symbol.asyncDispose]();
  if (!settings.commitFixes) await stopJava();

  runner.setOutputs(outputsOf(result, runner));
  runner.info([...textReport(result, { mostFindings: LOGGED_FINDINGS })].join("").trimEnd());
  await timed(runner, "Posting the results", () =>
    respond({ judge, mergeProof, result }, setUp, reader, context),
  );
  if (result.conclusion === "failure") runner.fail(`${settings.name}: ${headline(result)}.`);
  await stopJava();
  await timed(runner, "Saving the cache", cache.save);
}
