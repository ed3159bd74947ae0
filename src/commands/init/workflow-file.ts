/** Adds the workflow to a project that lacks it. */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { defaultBranch } from "../../change/git/default-branch.ts";
import { Git } from "../../change/git/git.ts";
import { optionName, readOptions } from "../../options/option-types.ts";
import { OPTIONS, type Settings } from "../../options/options.ts";
import { withLines } from "../../options/spelling.ts";
import { UserError } from "../../system/errors.ts";
import { isFile, namesIn } from "../../system/files.ts";
import { writeNewFile } from "../../system/output.ts";
import { workflowFor } from "./workflow.ts";

const FOLDER = ".github/workflows";
const BEFORE_BRANCH_NAME = /^refs\/(heads|remotes\/[^/]+)\//;
const WORKFLOW = `${FOLDER}/checkstyle.yml`;
const USES_THE_ACTION = /^[^#\n]*uses:.*\/diff-checkstyle@/m;

export interface WorkflowOutcome {
  isWritten: boolean;
  /** One line for the user. */
  says: string;
}

export async function addWorkflow(root: string, settings: Settings): Promise<WorkflowOutcome> {
  const existing = namesIn(join(root, FOLDER))
    .map((name) => `${FOLDER}/${name}`)
    .find((path) => isFile(join(root, path)) && USES_THE_ACTION.test(readFileSync(join(root, path), "utf8")));
  if (existing) return { isWritten: false, says: `Kept ${existing}, which already runs diff-checkstyle.` };
  if (existsSync(join(root, WORKFLOW)))
    return {
      isWritten: false,
      says: `Kept ${WORKFLOW}, which does not run diff-checkstyle. To get the workflow, rename it and run \`init\` again.`,
    };

  const branch = await defaultBranchName(root);
  writeNewFile(join(root, WORKFLOW), workflowFor(branch ?? "main") + inputsFor(settings));
  const forBranch = branch
    ? `for the branch ${branch}`
    : "for a branch named main, since git names no default branch here";
  return { isWritten: true, says: `Wrote ${WORKFLOW} ${forBranch}.` };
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

/** The options that were given to `init`, as the `with` of the workflow's last step. */
export function inputsFor(settings: Settings): string {
  const defaults: Record<string, unknown> = readOptions(OPTIONS, () => []);
  const inputs = Object.entries(settings)
    .filter(([key, value]) => inputText(value) !== inputText(defaults[key]))
    .map(([key, value]) => [optionName(key), inputText(value)]);
  return withLines(Object.fromEntries(inputs))
    .map((line) => `        ${line}\n`)
    .join("");
}

function inputText(value: unknown): string {
  if (Array.isArray(value)) return value.join(", ");
  if (typeof value === "object" && value)
    return Object.entries(value)
      .map((pair) => pair.join("="))
      .join("\n");
  return value === undefined ? "" : String(value);
}
