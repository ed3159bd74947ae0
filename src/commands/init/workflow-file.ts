/** Adds the workflow to a project that lacks it. */

import { join, posix } from "node:path";
import { defaultBranch } from "../../change/git/default-branch.ts";
import { Git } from "../../change/git/git.ts";
import { SETTINGS_FILE } from "../../options/file-options.ts";
import { optionName } from "../../options/option-types.ts";
import type { Settings } from "../../options/options.ts";
import { withLines } from "../../options/spelling.ts";
import { UserError } from "../../system/errors.ts";
import { writeNewFile } from "../../system/output.ts";
import { checksFolder, freeNames, optionsIn, readWorkflows, WORKFLOWS } from "./other-workflows.ts";
import { listed } from "./rules-file.ts";
import { USUAL_NAMES, workflowFor } from "./workflow.ts";

const BEFORE_BRANCH_NAME = /^refs\/(heads|remotes\/[^/]+)\//;

export interface WorkflowOutcome {
  /** Absent if a workflow checks the project already. */
  written?: { path: string; job: string };
  /** One line for the user. */
  says: string;
}

/** Those of the workflow that checks a project already. The first releases of `init` kept their options there. */
export function optionsOfWorkflow(root: string, folder: string): Partial<Settings> {
  const existing = readWorkflows(root).find((workflow) => checksFolder(workflow, folder));
  return existing ? optionsIn(existing, folder) : {};
}

/** `folder` is the project's, from the root. */
export async function addWorkflow(root: string, folder: string): Promise<WorkflowOutcome> {
  const others = readWorkflows(root);
  const existing = others.find((workflow) => checksFolder(workflow, folder));
  if (existing) {
    const names = Object.keys(optionsIn(existing, folder)).map((key) => `\`${optionName(key)}\``);
    const move = ` Move its ${listed(names)} to ${posix.join(folder, SETTINGS_FILE)}, so that a local run says the same.`;
    return {
      says: `Kept ${existing.path}, which already runs diff-checkstyle.${names.length > 0 ? move : ""}`,
    };
  }

  const { job, title, rival } = freeNames(others, folder);
  const path = `${WORKFLOWS}/${job}.yml`;
  const branch = await defaultBranchName(root);
  const inputs = withLines({
    name: title === USUAL_NAMES.title ? undefined : title,
    "working-directory": folder === "." ? undefined : folder,
  });
  writeNewFile(
    join(root, path),
    workflowFor(branch ?? "main", { job, title }) + inputs.map((line) => `        ${line}\n`).join(""),
  );
  const forBranch = branch
    ? `for the branch ${branch}`
    : "for a branch named main, since git names no default branch here";
  const why = rival
    ? ` Its job is \`${job}\`, since ${rival} has taken the name \`${USUAL_NAMES.job}\`.`
    : "";
  return { written: { path, job }, says: `Wrote ${path} ${forBranch}.${why}` };
}

async function defaultBranchName(root: string): Promise<string | undefined> {
  const git = await Git.around(root);
  if (!git) return undefined;
  try {
    return (await defaultBranch(git, "HEAD")).replace(BEFORE_BRANCH_NAME, "");
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return git.optional(["symbolic-ref", "--quiet", "--short", "HEAD"]);
  }
}
