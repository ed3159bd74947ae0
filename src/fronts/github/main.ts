import * as core from "@actions/core";
import type { Engine } from "../../checkstyle/engine.ts";
import { ACTION_OPTIONS } from "../../options/action-options.ts";
import { defaultsOf } from "../../options/option-types.ts";
import { describeFailure, UserError } from "../../system/errors.ts";
import { reportCommandsTo } from "../../system/process.ts";
import { connect } from "./api/client.ts";
import { adviceOn, explain, statusOf } from "./api/errors.ts";
import type { Clock } from "./api/retry-policy.ts";
import { targetOf } from "./change/event.ts";
import { checkChange } from "./check-command.ts";
import { inputsOf, isMigrated } from "./inputs.ts";
import { type PublishContext, publishFailure } from "./publish.ts";
import { Runner } from "./runner.ts";
import { readWorkflow as readWorkflowOfRunner, type Workflow } from "./workflow.ts";

/** What the action takes from the process around it. */
export interface ActionEnvironment {
  runner: Runner;
  readWorkflow(): Promise<Workflow>;
  clock?: Clock;
  /** Without it, the run starts JVMs of its own. */
  engine?: Engine;
}

/** `bundle` is the folder with the bundled jars. */
export function mainOnRunner(bundle: string): Promise<void> {
  const runner = new Runner(bundle, core);
  reportCommandsTo((message) => runner.debug(message));
  return main({ runner, readWorkflow: readWorkflowOfRunner });
}

/** Runs the action. Whatever goes wrong ends here, in a failed job and, once the commit is known, a failed check. */
export async function main({ runner, readWorkflow, clock, engine }: ActionEnvironment): Promise<void> {
  let context: PublishContext | undefined;
  try {
    const readInputs = inputsOf(runner);
    // Only what it takes to report, so that a mistake in any other input is reported too.
    const { command, name, reporters } = ACTION_OPTIONS;
    const settings = {
      ...defaultsOf({ command, name, reporters }),
      ...readInputs({ command, name, reporters }),
    };
    if (!runner.token)
      throw new UserError(
        "The `github-token` is empty. Leave the input out to use the workflow's own token.",
      );
    const workflow = await readWorkflow();
    const github = connect(runner.token, workflow, (message) => runner.info(message), {
      debug: (message) => runner.debug(message),
      clock,
    });
    if (settings.command === "debt") {
      const { reportDebt } = await import("./debt-command.ts");
      return await reportDebt(readInputs, { github, runner, workflow });
    }

    const target = await targetOf(workflow.event, workflow.payload, github, isMigrated(runner));
    if ("skipped" in target) {
      runner.info(`${target.skipped} There is nothing to check.`);
      runner.setOutputs({ violations: 0, errors: 0, warnings: 0, conclusion: "skipped" });
      return;
    }
    context = { github, runner, workflow, settings, target };
    await checkChange(readInputs, context, engine);
  } catch (error) {
    const message = statusOf(error) ? `${explain(error)}. ${adviceOn(error)}` : describeFailure(error);
    runner.fail(message);
    runner.setOutputs({ conclusion: "failure" });
    if (context) await publishFailure(message, context);
  }
}
