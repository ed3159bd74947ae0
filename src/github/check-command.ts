import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { OUTPUTS } from "../options/action-options.ts";
import { ACTION_OPTIONS } from "../options/action-options.ts";
import { readOptions } from "../options/option-types.ts";
import { OPTIONS } from "../options/options.ts";
import { FORMATS } from "../report/formats.ts";
import { countOf, type Result } from "../report/result.ts";
import { headline } from "../report/tally.ts";
import { textReport } from "../report/text.ts";
import { run } from "../run.ts";
import { writePieces } from "../system/output.ts";
import { restoreCache } from "./cache.ts";
import { changeOf } from "./change/change.ts";
import { withCurrentBase } from "./change/event.ts";
import { openCheckout } from "./checkout/checkout.ts";
import { isTrusted } from "./checkout/trust.ts";
import { type PublishContext, publish } from "./publish.ts";
import { adviceOnUnquoted } from "./unquoted-version.ts";

/** The log shows this many findings; the report files hold all. */
const LOGGED_FINDINGS = 200;

/** Checks the event's change, and tells every reporter. */
export async function checkChange(context: PublishContext): Promise<void> {
  const { github, runner, workflow } = context;
  const advice = adviceOnUnquoted(runner.input("checkstyle-version"));
  if (advice) runner.warn(advice);
  const inputs = readOptions({ ...OPTIONS, ...ACTION_OPTIONS }, (name) => [runner.input(name)]);
  const restoring = restoreCache(inputs.cache, inputs.name, runner);
  const [target, checkout] = await Promise.all([
    withCurrentBase(context.target, github, workflow.isRerun),
    openCheckout(inputs, context),
  ]);
  if (target.baseBranch !== context.target.baseBranch)
    runner.info(
      `The base has changed from ${context.target.baseBranch} to ${target.baseBranch} since the event.`,
    );
  const trusted = await isTrusted(checkout, { ...context, target });

  const { root, workingDirectory, git, settings } = checkout;
  const { serverUrl, repo } = workflow;
  const remote = { serverUrl, repository: `${repo.owner}/${repo.repo}`, token: runner.token, checkout: git };
  const { change, listed } = await changeOf(github, target, remote, root, settings.strategy);
  const fixes = inputs.suggestions ? "propose" : "none";
  const cache = await restoring;
  const result = await run({ settings, workingDirectory, change, isTrusted: trusted, fixes }, runner);

  runner.setOutputs(
    outputsOf(result, mkdtempSync(join(runner.env.RUNNER_TEMP || tmpdir(), "checkstyle-report-"))),
  );
  runner.info([...textReport(result, false, LOGGED_FINDINGS)].join("").trimEnd());
  await publish(result, { listed, maxComments: inputs.maxComments }, context);
  if (result.conclusion === "failure") runner.fail(`${inputs.name}: ${headline(result)}.`);
  await cache.save();
}

function outputsOf(result: Result, folder: string): Record<keyof typeof OUTPUTS, string | number> {
  const report = (format: "json" | "xml" | "sarif") => {
    const path = join(folder, `checkstyle.${format}`);
    writePieces(path, FORMATS[format](result));
    return path;
  };
  return {
    violations: result.violations.length,
    errors: countOf(result.violations, "error"),
    warnings: countOf(result.violations, "warning"),
    conclusion: result.conclusion,
    "json-file": report("json"),
    "xml-file": report("xml"),
    "sarif-file": report("sarif"),
  };
}
