/** What the workflows that a project has mean for the one that `init` adds. */

import { join, posix } from "node:path";
import { parse } from "yaml";
import { smallTextOf } from "../../config/config.ts";
import { readGiven } from "../../options/option-types.ts";
import { OPTIONS, type Settings } from "../../options/options.ts";
import { UserError } from "../../system/errors.ts";
import { namesIn } from "../../system/files.ts";
import { USUAL_NAMES, type WorkflowNames } from "./workflow.ts";

export const WORKFLOWS = ".github/workflows";

type Inputs = Record<string, unknown>;

interface Job {
  name?: unknown;
  strategy?: unknown;
  steps?: ({ uses?: unknown; with?: Inputs } | null)[];
}

export interface Workflow {
  path: string;
  jobs: Record<string, Job | null>;
}

export function readWorkflows(root: string): Workflow[] {
  return namesIn(join(root, WORKFLOWS))
    .filter((name) => /\.ya?ml$/.test(name))
    .map((name) => `${WORKFLOWS}/${name}`)
    .map((path) => ({ path, jobs: jobsIn(Buffer.from(smallTextOf(join(root, path)), "latin1").toString()) }));
}

/** GitHub runs no job of a file that does not parse. */
function jobsIn(text: string): Workflow["jobs"] {
  try {
    return parse(text, { logLevel: "error" })?.jobs ?? {};
  } catch {
    return {};
  }
}

/** The inputs of each step that runs the action's check. */
function checksIn(job: Job | null): Inputs[] {
  return [job?.steps]
    .flat()
    .filter((step) => /\/diff-checkstyle@/.test(`${step?.uses}`) && step?.with?.command !== "debt")
    .map((step) => step?.with ?? {});
}

const folderIn = (inputs: Inputs): string => `${inputs["working-directory"] ?? "."}`;
const isExpression = (text: string): boolean => text.includes("${{");

/** Whether it runs the action's check on all of a folder, which is given from the root. */
export function checksFolder({ jobs }: Workflow, folder: string): boolean {
  const holdsFolder = (other: string) => !posix.relative(`/${other}`, `/${folder}`).startsWith("..");
  return Object.values(jobs).some((job) =>
    checksIn(job)
      .map(folderIn)
      .some((named) => (isExpression(named) ? textsIn(job?.strategy).some(holdsFolder) : holdsFolder(named))),
  );
}

/** The options that it gives the check of this very folder, as far as they are known before it runs. */
export function optionsIn({ path, jobs }: Workflow, folder: string): Partial<Settings> {
  const isForFolder = (inputs: Inputs) => posix.relative(`/${folderIn(inputs)}`, `/${folder}`) === "";
  const inputs = Object.values(jobs).flatMap(checksIn).find(isForFolder) ?? {};
  const { workingDirectory, ...others } = OPTIONS;
  try {
    return readGiven(others, (name) => [`${inputs[name] ?? ""}`].filter((text) => !isExpression(text)));
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${path}: ${error.message}`) : error;
  }
}

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(textsIn) : [];
}

/**
 * GitHub knows a required check by its name alone, so a namesake that passes would let a failing change merge.
 * `rival` is the workflow that has the usual name, if one does.
 */
export function freeNames(others: Workflow[], folder: string): WorkflowNames & { rival?: string } {
  const rival = others.find((workflow) => hasTaken(workflow, USUAL_NAMES.job))?.path;
  if (!rival) return USUAL_NAMES;
  const words = folder.toLowerCase().match(/[a-z\d]+/g) ?? ["changes"];
  for (let number = 1; ; number++) {
    const suffix = [...words, ...(number > 1 ? [number] : [])].join("-");
    const job = `${USUAL_NAMES.job}-${suffix}`;
    if (!others.some((workflow) => hasTaken(workflow, job)))
      return { job, title: `${USUAL_NAMES.title} (${suffix})`, rival };
  }
}

/** A job reports under its `name`, which may be an expression that quotes several. */
function hasTaken({ path, jobs }: Workflow, wanted: string): boolean {
  const names = Object.entries(jobs).flatMap(([id, job]) => `${job?.name ?? id}`.toLowerCase().split("'"));
  return names.includes(wanted) || path.toLowerCase() === `${WORKFLOWS}/${wanted}.yml`;
}
