import { join } from "node:path";
import { commitOf } from "../../change/git/revisions.ts";
import { totalOf } from "../../commands/debt/debt.ts";
import { debtHtml, readPage } from "../../commands/debt/report/html.ts";
import { debtJson } from "../../commands/debt/report/json.ts";
import { debtSummary } from "../../commands/debt/report/summary.ts";
import { debtText } from "../../commands/debt/report/text.ts";
import { runDebt } from "../../commands/debt/run-debt.ts";
import { FILE_OPTIONS } from "../../options/file-options.ts";
import { linksInto } from "../../report/markdown.ts";
import { UserError } from "../../system/errors.ts";
import { writePieces } from "../../system/output.ts";
import { count } from "../../text/words.ts";
import { Workspace } from "../../workspace/workspace.ts";
import { restoreCache } from "./cache/job-cache.ts";
import { openCheckout, projectIn } from "./checkout/checkout.ts";
import { UNPRIVILEGED_EVENTS } from "./checkout/trust.ts";
import type { ReadInputs } from "./inputs.ts";
import { workInPulls } from "./open-pulls.ts";
import type { PublishContext } from "./publish.ts";
import { MAX_JOB_SUMMARY_BYTES } from "./runner.ts";

/** Reports the checkout's old violations in the job summary and in files. It posts nothing. */
export async function reportDebt(
  readInputs: ReadInputs,
  context: Pick<PublishContext, "github" | "runner" | "workflow">,
): Promise<void> {
  const { github, runner, workflow } = context;
  const checkout = await openCheckout(readInputs(FILE_OPTIONS), context);
  const { git } = checkout;
  const head = git && (await commitOf(git, "HEAD"));
  if (!git || !head)
    throw new UserError(
      "`debt` needs a git repository with its history. Add actions/checkout with `fetch-depth: 0`, in an image that has git.",
    );
  const isTrusted = head === workflow.sha || UNPRIVILEGED_EVENTS.includes(workflow.event);
  if (!isTrusted)
    runner.warn(
      "The checkout is not the event's own commit, and this event runs with a write token and secrets, so no code is " +
        "taken from it: no jars, and no build tool. Remove `ref` from the checkout step.",
    );
  const project = await projectIn(checkout, isTrusted, runner);
  const { name, top, only } = project.settings;
  const cache = await restoreCache(project.settings, runner);
  await using workspace = Workspace.open(project, runner);
  const debt = await runDebt(
    { git, workspace, top, only, otherWork: (host) => workInPulls(github, host) },
    runner,
  );

  const folder = runner.makeReportFolder();
  const html = join(folder, "debt.html");
  const json = join(folder, "debt.json");
  writePieces(html, [debtHtml(debt, readPage(runner.bundle))]);
  writePieces(json, debtJson(debt));
  const unchecked = debt.unchecked.length;
  runner.setOutputs({
    violations: totalOf(debt.files).violations,
    conclusion: unchecked > 0 ? "failure" : "success",
    "html-file": html,
    "json-file": json,
  });
  runner.info(debtText(debt, top).trimEnd());
  const linkTo = linksInto(`${workflow.url}/blob/${head}`);
  runner.summarize(debtSummary(debt, { name, top, linkTo, maxBytes: MAX_JOB_SUMMARY_BYTES }));
  if (unchecked > 0) runner.fail(`${name}: ${count(unchecked, "file")} unchecked.`);
  await workspace[Symbol.asyncDispose]();
  await cache.save();
}
