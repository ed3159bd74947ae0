/** The action inside the test's process, which spares each run the start of Node and Java, and every wait. */

import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll } from "vitest";
import { main } from "../../../src/fronts/github/main.ts";
import { Runner, type Toolkit } from "../../../src/fronts/github/runner.ts";
import { removeAllScratch } from "../../../src/system/scratch.ts";
import { type Job, outcomeOf, prepareJob } from "../action.ts";
import { sharedEngine } from "../in-process.ts";
import { PROJECT } from "../process.ts";
import { CLEAN_ENV, type Folder } from "../repository.ts";
import type { StandIn } from "./stand-in.ts";

const BUNDLE = join(PROJECT, "dist/checkstyle");

/** A clock that jumps over every wait. */
function jumpingClock() {
  const clock = {
    waited: 0,
    now: () => Date.now() + clock.waited,
    sleep: async (milliseconds: number) => {
      clock.waited += milliseconds;
    },
  };
  return clock;
}

function recordingToolkit(env: NodeJS.ProcessEnv) {
  const record = { status: 0, log: "" };
  const info = (line: string) => {
    record.log += `${line}\n`;
  };
  const command = (name: string) => (message) => info(`::${name}::${message.replaceAll("\n", "%0A")}`);
  const toolkit: Toolkit = {
    getInput: (name) => (env[`INPUT_${name.toUpperCase()}`] ?? "").trim(),
    setOutput: (name, value) => appendFileSync(env.GITHUB_OUTPUT, `${name}<<end\n${value}\nend\n`),
    setFailed(message) {
      record.status = 1;
      command("error")(message);
    },
    isDebug: () => env.RUNNER_DEBUG === "1",
    info,
    debug: command("debug"),
    notice: command("notice"),
    warning: command("warning"),
    error: command("error"),
  };
  return { toolkit, record };
}

/** Gives a test file a `runAction` whose runs share one JVM. What depends on the process's own environment needs ../action.ts. */
export function actionInProcess() {
  const engine = sharedEngine();
  const checkouts = new Map<string, Folder>();
  afterAll(removeAllScratch);

  return async (github: StandIn, job: Job = {}) => {
    // A rerun gets the checkout that its commits had before.
    const key = [
      github.url,
      job.event,
      github.content.head,
      github.content.commitOf("main"),
      github.content.baseBranch,
    ].join();
    const prepared = prepareJob(github, { workspace: checkouts.get(key), ...job });
    if (!job.workspace) checkouts.set(key, prepared.workspace);
    const env = { ...CLEAN_ENV, ...prepared.env };
    const { toolkit, record } = recordingToolkit(env);
    const url = `${env.GITHUB_SERVER_URL}/acme/shop`;
    const workflow = {
      event: env.GITHUB_EVENT_NAME,
      payload: JSON.parse(prepared.temp.read("event.json")),
      sha: env.GITHUB_SHA,
      isRerun: env.GITHUB_RUN_ATTEMPT !== "1",
      repo: { owner: "acme", repo: "shop" },
      apiUrl: env.GITHUB_API_URL,
      serverUrl: env.GITHUB_SERVER_URL,
      fetch,
      url,
      runUrl: `${url}/actions/runs/1`,
    };
    const clock = jumpingClock();
    github.requests.length = 0;
    await main({
      runner: new Runner(BUNDLE, toolkit, env),
      readWorkflow: async () => workflow,
      clock,
      engine,
    });
    return { ...outcomeOf(github, { ...prepared, ...record }), waited: clock.waited };
  };
}
