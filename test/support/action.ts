import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { type StandIn, TOKEN } from "./github/stand-in.ts";
import { BRIEF_NODE, launch, PROJECT } from "./process.ts";
import { Folder } from "./repository.ts";

export interface Job {
  inputs?: Record<string, string>;
  event?: string;
  payload?: object;
  /** By default what actions/checkout would make for the event. */
  workspace?: Folder;
  env?: NodeJS.ProcessEnv;
  node?: string;
}

const MANIFEST = parse(readFileSync(join(PROJECT, "action.yml"), "utf8"));

/** One commit at depth 1, as actions/checkout leaves it. */
export function checkOut(github: StandIn, commit: string, workspace = new Folder()): Folder {
  workspace.git("init", "--quiet", "--template=");
  workspace.git(
    "fetch",
    "--quiet",
    "--depth=1",
    "--no-auto-gc",
    "--no-tags",
    "--keep",
    github.repository.path,
    commit,
  );
  workspace.git("checkout", "--quiet", "FETCH_HEAD");
  workspace.git("remote", "add", "origin", `${github.url}/acme/shop`);
  return workspace;
}

export function testMerge({ repository, content }: StandIn): string {
  const tree = content.resolve("merge-tree", "--write-tree", content.baseBranch, "change");
  const commit = content.resolve(
    "commit-tree",
    tree,
    "-p",
    content.baseBranch,
    "-p",
    "change",
    "-m",
    "Merge",
  );
  repository.git("update-ref", "refs/pull/7/merge", commit);
  return commit;
}

/** The workspace of an image without git, where actions/checkout downloads the files alone. */
export function withoutHistory(checkout: Folder): Folder {
  rmSync(join(checkout.path, ".git"), { recursive: true });
  return checkout;
}

/** Everything that the runner sets up before it starts the action. */
export function prepareJob(github: StandIn, job: Job = {}) {
  const {
    event = "pull_request",
    payload = { pull_request: github.content.pull, repository: { default_branch: "main" } },
    inputs = {},
  } = job;
  const sha = event === "pull_request" ? testMerge(github) : github.content.commitOf("main");
  const workspace = job.workspace ?? checkOut(github, sha);
  const temp = new Folder().write({ "event.json": JSON.stringify(payload), output: "", summary: "" });
  const defaults = Object.keys(MANIFEST.inputs).map((name) => [
    name,
    (MANIFEST.inputs[name].default ?? "").replace("${{ github.token }}", TOKEN),
  ]);
  const variables = [...defaults, ...Object.entries(inputs)].map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    value,
  ]);
  const env = {
    ...Object.fromEntries(variables),
    GITHUB_ACTIONS: "true",
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: join(temp.path, "event.json"),
    GITHUB_OUTPUT: join(temp.path, "output"),
    GITHUB_STEP_SUMMARY: join(temp.path, "summary"),
    GITHUB_WORKSPACE: workspace.path,
    GITHUB_REPOSITORY: "acme/shop",
    GITHUB_SHA: sha,
    GITHUB_RUN_ID: "1",
    GITHUB_RUN_ATTEMPT: "1",
    GITHUB_SERVER_URL: github.url,
    GITHUB_API_URL: `${github.url}/api/v3`,
    RUNNER_TEMP: temp.path,
    ...job.env,
  };
  return { script: join(PROJECT, MANIFEST.runs.main), env, workspace, temp };
}

/** Starts the built action as the runner does. */
export async function runAction(github: StandIn, job: Job = {}) {
  const { script, env, workspace, temp } = prepareJob(github, job);
  github.requests.length = 0;
  const { status, stdout, stderr } = await launch(job.node ?? process.execPath, [script], {
    cwd: workspace.path,
    env: { ...BRIEF_NODE, ...env },
  });
  return outcomeOf(github, { status, log: stdout + stderr, workspace, temp });
}

export function outcomeOf(github: StandIn, { status, log, workspace, temp }) {
  if (github.complaints.length > 0) throw new Error(github.complaints.join("\n"));
  const outputs = Array.from(
    temp.read("output").matchAll(/^([\w-]+)<<(.+)\n([\s\S]*?)\n\2$/gm),
    ([, name, , value]) => [name, value],
  );
  return {
    status,
    log,
    commands: commandsIn(log),
    // setup-java's problem matcher annotates what looks like javac's output, even where commands are stopped.
    matched: log.match(/^(?!::).+:\d+: (error|warning): .+$/gm) ?? [],
    outputs: Object.fromEntries(outputs),
    summary: temp.read("summary"),
    workspace,
  };
}

/** The workflow commands that the runner would obey. */
function commandsIn(log: string) {
  const commands: { name: string; properties: string; message: string }[] = [];
  let resume: string | undefined;
  for (const line of log.split(/\r\n?|\n/)) {
    const [, name, properties = "", message] =
      /^\s*::([^\s:]+) ?(.*?)::(.*)$/.exec(line) ?? /##\[([^\s\]]+) ?(.*?)\](.*)$/.exec(line) ?? [];
    if (resume) resume = name === resume ? undefined : resume;
    else if (name === "stop-commands") resume = message;
    else if (name) commands.push({ name, properties, message });
  }
  return commands;
}

/** A comment as people see it: without its marker. */
export const visible = ({ body }: { body: string }): string => body.replace(/^<!--.*?-->\s*/, "");
