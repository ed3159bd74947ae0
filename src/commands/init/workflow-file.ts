/** Adds the workflow to a project that lacks it. */

import { join } from "node:path";
import { defaultBranch } from "../../change/git/default-branch.ts";
import { Git } from "../../change/git/git.ts";
import { optionName, readOptions } from "../../options/option-types.ts";
import { OPTIONS, type Settings } from "../../options/options.ts";
import { withLines } from "../../options/spelling.ts";
import { UserError } from "../../system/errors.ts";
import { writeNewFile } from "../../system/output.ts";
import { checksFolder, freeNames, readWorkflows, WORKFLOWS } from "./other-workflows.ts";
import { USUAL_NAMES, workflowFor } from "./workflow.ts";

const BEFORE_BRANCH_NAME = /^refs\/(heads|remotes\/[^/]+)\//;

export interface WorkflowOutcome {
  /** Absent if a workflow checks the project already. */
  written?: { path: string; job: string };
  /** One line for the user. */
  says: string;
}

/** The paths in `settings` are those that hold on a runner. */
export async function addWorkflow(root: string, settings: Settings): Promise<WorkflowOutcome> {
  const folder = settings.workingDirectory;
  const others = readWorkflows(root);
  const existing = others.find((workflow) => checksFolder(workflow, folder));
  if (existing) return { says: `Kept ${existing.path}, which already runs diff-checkstyle.` };

  const { job, title, rival } = freeNames(others, folder);
  const path = `${WORKFLOWS}/${job}.yml`;
  const branch = await defaultBranchName(root);
  const inputs = withLines({ ...(title !== USUAL_NAMES.title && { name: title }), ...inputsFor(settings) });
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

/** The options that were given to `init`, as the action's inputs. */
function inputsFor(settings: Settings): Record<string, string> {
  const defaults: Record<string, unknown> = readOptions(OPTIONS, () => []);
  const inputs = Object.entries(settings)
    .filter(([key, value]) => inputText(value) !== inputText(defaults[key]))
    .map(([key, value]) => [optionName(key), inputText(value)]);
  return Object.fromEntries(inputs);
}

function inputText(value: unknown): string {
  if (Array.isArray(value)) return value.join(", ");
  if (typeof value === "object" && value)
    return Object.entries(value)
      .map((pair) => pair.join("="))
      .join("\n");
  return value === undefined ? "" : String(value);
}
