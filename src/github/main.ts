import { ACTION_OPTIONS } from "../options/action-options.ts";
import { readOptions } from "../options/option-types.ts";
import { describeFailure, UserError } from "../system/errors.ts";
import { connect } from "./api/client.ts";
import { adviceOn, explain, statusOf } from "./api/errors.ts";
import { targetOf } from "./change/event.ts";
import { checkChange } from "./check-command.ts";
import { reportDebt } from "./debt-command.ts";
import { type PublishContext, publishFailure } from "./publish.ts";
import type { Runner } from "./runner.ts";
import { readWorkflow } from "./workflow.ts";

/** Runs the action. Whatever goes wrong ends here, in a failed job and, once the commit is known, a failed check. */
export async function main(runner: Runner): Promise<void> {
  let context: PublishContext | undefined;
  try {
    // Only what it takes to report, so that a mistake in any other input is reported too.
    const { command, name, reporters } = ACTION_OPTIONS;
    const settings = readOptions({ command, name, reporters }, (input) => [runner.input(input)]);
    if (!runner.token)
      throw new UserError(
        "The `github-token` is empty. Leave the input out to use the workflow's own token.",
      );
    const workflow = await readWorkflow();
    const github = connect(runner.token, workflow, (message) => runner.info(message));
    if (settings.command === "debt") return await reportDebt({ github, runner, workflow });

    const target = await targetOf(workflow.event, workflow.payload, github);
    if ("skipped" in target) {
      runner.info(`${target.skipped} There is nothing to check.`);
      runner.setOutputs({ violations: 0, errors: 0, warnings: 0, conclusion: "skipped" });
      return;
    }
    context = { github, runner, workflow, settings, target };
    await checkChange(context);
  } catch (error) {
    const message = statusOf(error) ? `${explain(error)}. ${adviceOn(error)}` : describeFailure(error);
    runner.fail(message);
    runner.setOutputs({ conclusion: "failure" });
    if (context) await publishFailure(message, context);
  }
}
