import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { Git } from "../../../change/git/git.ts";
import type { Given } from "../../../options/file-options.ts";
import { type ProjectSettings, projectSettings } from "../../../options/settings.ts";
import { withPathsFrom } from "../../../options/working-directory.ts";
import { UserError } from "../../../system/errors.ts";
import { isFolder, namesIn, portablePath } from "../../../system/files.ts";
import type { Host } from "../../../system/host.ts";
import { pathBelow } from "../../../system/paths.ts";
import type { GitHub } from "../api/client.ts";
import { ignoreRefusal } from "../api/errors.ts";
import { variablesForGitSetting } from "../git-setting.ts";
import type { Workflow } from "../workflow.ts";
import { findCheckouts } from "./find.ts";
import { isCheckout } from "./git-folder.ts";

/** Where the project's rules and build come from. */
export interface Checkout {
  root: string;
  /** Absent where the image has no git, or the checkout no history. */
  git: Git | undefined;
  /** The inputs that are set, as they would be written for a checkout at the top of the workspace. */
  given: Given;
}

/** A checkout with its settings file, and the inputs over that. */
export type CheckedOutProject = Checkout & ProjectSettings & { isTrusted: boolean };

export interface CheckoutContext {
  github: GitHub;
  workflow: Workflow;
  runner: Host;
  /** Absent when a run is about no change. */
  target?: { head: string };
}

export async function openCheckout(inputs: Given, context: CheckoutContext): Promise<Checkout> {
  const { runner } = context;
  const { workingDirectory = ".", ...others } = inputs;
  const workspace = realpathSync.native(runner.env.GITHUB_WORKSPACE || ".");
  const named = resolve(workspace, workingDirectory.replaceAll("\\", "/"));
  const start = isFolder(named) ? realpathSync.native(named) : workspace;
  const root = await rootIn(workspace, start, inputs, context);
  const git = isCheckout(root) ? await gitIn(root, runner.env) : undefined;
  runner.debug(`The rules come from ${root}${git ? "" : ", which git cannot read"}.`);
  if (root === workspace) return { root, git, given: inputs };
  if (isInside(start, root))
    return { root, git, given: { ...others, workingDirectory: portablePath(root, start) || "." } };

  runner.info(`The checkout is in ${portablePath(workspace, root)}.`);
  return { root, git, given: withPathsFrom(start, start === workspace ? inputs : others) };
}

export async function projectIn(
  checkout: Checkout,
  isTrusted: boolean,
  host: Host,
): Promise<CheckedOutProject> {
  const { root, given } = checkout;
  return { ...checkout, ...(await projectSettings(root, given, host, { root, isTrusted })), isTrusted };
}

const isInside = (path: string, folder: string): boolean => pathBelow(folder, path) !== undefined;

/** `start` is the folder that `working-directory` names, or else the workspace. */
async function rootIn(
  workspace: string,
  start: string,
  { config }: Given,
  { github, workflow, runner, target }: CheckoutContext,
): Promise<string> {
  const { octokit, repo } = github;
  const { sha } = workflow;
  const repository = `${repo.owner}/${repo.repo}`;
  const { own, others } = await findCheckouts(workspace, start, {
    repository,
    commits: [sha, target?.head ?? sha],
    async topNames() {
      const top = await octokit.repos.getContent({ ...repo, path: "", ref: sha }).catch(ignoreRefusal);
      return Array.isArray(top?.data) ? top.data.map(({ name }) => name) : [];
    },
  });
  const aroundStart = own.filter((folder) => isInside(start, folder));
  const [root, ...rivals] = aroundStart.length > 0 ? aroundStart : own;
  if (root && rivals.length === 0) return root;
  if (own.length + others.length === 0) {
    const state = namesIn(workspace).length === 0 ? "is empty" : `holds no checkout of ${repository}`;
    runner.warn(`The workspace ${state}, so the project's rules cannot be found. Add actions/checkout.`);
    return workspace;
  }
  // The changed files come through the API, so rules that are given need no checkout.
  if (config) return workspace;
  const paths = (root ? own : others).map((folder) => portablePath(workspace, folder));
  throw new UserError(
    root
      ? `The workspace holds several checkouts of ${repository}: ${paths.join(", ")}. ` +
          `Choose the one with the rules, as in \`working-directory: ${paths[0]}\`.`
      : `No checkout in the workspace (${paths.join(", ")}) is one of ${repository}. ` +
          "Add an actions/checkout step for it, or set `working-directory` or `config`.",
  );
}

/**
 * In a container, the checkout belongs to the runner's user and git refuses it. It is the folder that the job was given,
 * so it is declared safe, as actions/checkout does for its own step: in the environment, for every git that we start.
 */
async function gitIn(root: string, env: NodeJS.ProcessEnv): Promise<Git | undefined> {
  const directory = process.platform === "win32" ? root.replaceAll("\\", "/") : root;
  Object.assign(env, variablesForGitSetting("safe.directory", directory, env));
  const git = await Git.around(root);
  return git?.folder === root ? git : undefined;
}
