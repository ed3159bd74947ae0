import { mkdtempSync, readFileSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Git } from "../change/git/git.ts";
import { readOptions } from "../options/option-types.ts";
import { ACTION_OPTIONS, OPTIONS, type OUTPUTS } from "../options/options.ts";
import { workingDirectoryOf } from "../options/working-directory.ts";
import { FORMATS } from "../report/formats.ts";
import { countOf, type Result } from "../report/result.ts";
import { headline } from "../report/tally.ts";
import { textReport } from "../report/text.ts";
import { run } from "../run.ts";
import { describeFailure, messageOf, UserError } from "../system/errors.ts";
import { namesIn } from "../system/files.ts";
import { writePieces } from "../system/output.ts";
import { connect } from "./api/client.ts";
import { explain, isRateLimit, isServerFailure, statusOf } from "./api/errors.ts";
import { changeOf } from "./change/change.ts";
import { type Payload, targetOf } from "./change/event.ts";
import { type PublishContext, publish, publishFailure } from "./publish.ts";
import type { Runner } from "./runner.ts";
import { requireTrustedCheckout } from "./trust.ts";

/** The log shows this many findings; the report files hold all. */
const LOGGED_FINDINGS = 200;

export async function main(runner: Runner): Promise<void> {
  const { env, token } = runner;
  let context: PublishContext | undefined;
  try {
    // Only what it takes to report, so that a mistake in any other input is reported too.
    const { name, reporters } = ACTION_OPTIONS;
    const settings = readOptions({ name, reporters }, (input) => [runner.input(input)]);
    if (!token)
      throw new UserError(
        "The `github-token` is empty. Leave the input out to use the workflow's own token.",
      );
    const github = connect(token, env, runner.fetch, (message) => runner.info(message));
    const target = await targetOf(env.GITHUB_EVENT_NAME ?? "", readPayload(env), github);
    if ("skipped" in target) {
      runner.info(`${target.skipped} There is nothing to check.`);
      runner.setOutputs({ violations: 0, errors: 0, warnings: 0, conclusion: "skipped" });
      return;
    }
    context = { github, runner, settings, target, url: `${serverUrlOf(env)}/${env.GITHUB_REPOSITORY}` };
    await review(context);
  } catch (error) {
    const message = statusOf(error) ? `${explain(error)}. ${adviceOn(error)}` : describeFailure(error);
    runner.fail(message);
    runner.setOutputs({ conclusion: "failure" });
    if (context) await publishFailure(message, context);
  }
}

async function review(context: PublishContext): Promise<void> {
  const { github, runner, target } = context;
  const { env, token } = runner;
  const settings = readOptions({ ...OPTIONS, ...ACTION_OPTIONS }, (name) => [runner.input(name)]);
  const workspace = realpathSync.native(env.GITHUB_WORKSPACE || ".");
  if (namesIn(workspace).length === 0)
    runner.warn("The workspace is empty, so the project's rules cannot be found. Add actions/checkout.");
  const workingDirectory = workingDirectoryOf(settings, workspace);
  // The checkout may lie below the workspace, but a repository around the workspace is not it.
  const around = await Git.around(workingDirectory);
  const checkout = around?.folder.startsWith(workspace) ? around : undefined;
  await requireTrustedCheckout(checkout, target, env.GITHUB_SHA);

  const remote = { serverUrl: serverUrlOf(env), repository: env.GITHUB_REPOSITORY ?? "", token, checkout };
  const { change, listed } = await changeOf(github, target, remote, checkout?.folder ?? workspace);
  const result = await run(
    { settings, workingDirectory, change, isTrusted: true, fixes: settings.suggestions ? "propose" : "none" },
    runner,
  );

  runner.setOutputs(outputsOf(result, mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), "checkstyle-report-"))));
  runner.info([...textReport(result, false, LOGGED_FINDINGS)].join("").trimEnd());
  await publish(result, { listed, maxComments: settings.maxComments }, context);
  if (result.conclusion === "failure") runner.fail(`${settings.name}: ${headline(result)}.`);
}

const serverUrlOf = (env: NodeJS.ProcessEnv): string =>
  (env.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, "");

function readPayload({ GITHUB_EVENT_PATH: path }: NodeJS.ProcessEnv): Payload {
  try {
    return JSON.parse(readFileSync(path ?? "", "utf8"));
  } catch (error) {
    throw new UserError(
      `Cannot read the event (${messageOf(error)}). Outside GitHub Actions, use the command line.`,
    );
  }
}

function adviceOn(error: unknown): string {
  if (isServerFailure(error) || isRateLimit(error)) return "Run the job again later.";
  return statusOf(error) === 401
    ? "Check `github-token`."
    : "The token needs `contents: read` and `pull-requests: read`.";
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
