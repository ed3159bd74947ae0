import { Jvms } from "../../checkstyle/jvms.ts";
import { ACTION_OPTIONS } from "../../options/action-options.ts";
import { OPTIONS } from "../../options/options.ts";
import { textReport } from "../../report/text.ts";
import { headline } from "../../report/wording.ts";
import { timed } from "../../system/timed.ts";
import { keepingWarnings } from "../../system/warnings.ts";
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

/** Checks the event's change, and tells every reporter. Whoever gives `sharedJvms` also stops them. */
export async function checkChange(
  readInputs: ReadInputs,
  ofEvent: PublishContext,
  sharedJvms?: Jvms,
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

  // What the JVMs warn of, such as a Java that is too old, belongs in the result too.
  const { host, warnings } = keepingWarnings(runner);
  const jvms = sharedJvms ?? new Jvms(checkout.root, host);
  const stopJava = () => {
    if (!sharedJvms) jvms.stop();
  };
  try {
    if (!sharedJvms) void startEarly(jvms, { target: ofEvent.target, checkout, restoring }, runner);
    const setUp = { ...(await listing), inputs, checkout };
    const context = { ...ofEvent, settings: inputs, target: setUp.target };
    const review = reviewFor(setUp, context);
    const reader = review && new ConversationReader(github, review);
    const judge = await judgeFor(setUp, checkout, jvms, context);
    await restoring;
    const fixes = inputs.suggestions ? "propose" : "estimate";
    const mergeProof = new MergeProof(setUp, judge, context);
    const onHead = await judge.run({ fixes, onInspected: () => reader?.readAhead() }, runner);
    const found = await mergeProof.withSafeFixes(onHead);
    const result = { ...found, warnings: [...warnings, ...found.warnings] };
    if (!inputs.commitFixes) stopJava();

    runner.setOutputs(outputsOf(result, runner));
    runner.info([...textReport(result, { mostFindings: LOGGED_FINDINGS })].join("").trimEnd());
    await timed(runner, "Posting the results", () =>
      respond({ judge, mergeProof, result }, setUp, reader, context),
    );
    if (result.conclusion === "failure") runner.fail(`${inputs.name}: ${headline(result)}.`);
  } finally {
    stopJava();
  }
  const cache = await restoring;
  await timed(runner, "Saving the cache", cache.save);
}
