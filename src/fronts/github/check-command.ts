import type { Engine } from "../../checkstyle/engine.ts";
import { ACTION_OPTIONS } from "../../options/action-options.ts";
import { OPTIONS } from "../../options/options.ts";
import { textReport } from "../../report/text.ts";
import { headline } from "../../report/wording.ts";
import { timed } from "../../system/timed.ts";
import { Workspace } from "../../workspace/workspace.ts";
import { restoreCache } from "./cache/job-cache.ts";
import { listTarget } from "./change/change.ts";
import { openCheckout } from "./checkout/checkout.ts";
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
  const inputs = readInputs({ ...OPTIONS, ...ACTION_OPTIONS });
  const restoring = timed(runner, "Restoring the cache", () => restoreCache(inputs, runner));
  const listing = timed(runner, "Listing the change", () =>
    listTarget(ofEvent.target, github, workflow.isRerun, runner),
  );
  // If it fails, it throws below, where it is awaited.
  listing.catch(() => {});
  const checkout = await openCheckout(inputs, ofEvent);

  const { root, workingDirectory, settings } = checkout;
  // It is not trusted until the checkout is identified.
  await using workspace = Workspace.open(
    { root, workingDirectory, settings, isTrusted: false },
    runner,
    engine,
  );
  void startEarly(workspace, { target: ofEvent.target, checkout, restoring });
  const setUp = { ...(await listing), inputs, checkout };
  const context = { ...ofEvent, settings: inputs, target: setUp.target };
  const review = reviewFor(setUp, context);
  const reader = review && new ConversationReader(github, review);
  const judge = await judgeFor(setUp, checkout, workspace, context);
  const cache = await restoring;
  const mergeProof = new MergeProof(setUp, judge, context);
  const onHead = await judge.check(inputs.suggestions, runner, () => reader?.readAhead());
  const result = await mergeProof.withSafeFixes(onHead);
  // Java's start-up archive is made once it has ended, and should be ready when the cache is saved.
  const stopJava = () => workspace[Symbol.asyncDispose]();
  if (!inputs.commitFixes) await stopJava();

  runner.setOutputs(outputsOf(result, runner));
  runner.info([...textReport(result, { mostFindings: LOGGED_FINDINGS })].join("").trimEnd());
  await timed(runner, "Posting the results", () =>
    respond({ judge, mergeProof, result }, setUp, reader, context),
  );
  if (result.conclusion === "failure") runner.fail(`${inputs.name}: ${headline(result)}.`);
  await stopJava();
  await timed(runner, "Saving the cache", cache.save);
}
