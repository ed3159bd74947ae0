/** `init`: learns a project's rules, and writes them and the workflow. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import { readOptions } from "../../options/option-types.ts";
import { OPTIONS, type Settings } from "../../options/options.ts";
import { namesWorkingDirectory } from "../../options/working-directory.ts";
import { UserError } from "../../system/errors.ts";
import { portablePath } from "../../system/files.ts";
import type { Host } from "../../system/host.ts";
import { writeNewFile } from "../../system/output.ts";
import { quiet } from "../../system/quiet-host.ts";
import { count } from "../../text/words.ts";
import { Workspace } from "../../workspace/workspace.ts";
import { learn } from "./learn.ts";
import { findOwnRules } from "./own-rules.ts";
import { howPastCommitsFare, trackRecordOf } from "./past-commits.ts";
import { type Project, readProject } from "./project.ts";
import { rulesFile } from "./rules-file.ts";
import { readStatedStyle } from "./stated-style.ts";
import { contentsOf, styleSummary } from "./style-summary.ts";
import { withToleratedAsAdvice } from "./tolerated.ts";
import { addWorkflow } from "./workflow-file.ts";

export interface InitRequest {
  settings: Settings;
  workingDirectory: string;
}

/** Rules that are learned, and not yet written. */
interface Draft {
  xml: string;
  /** How many rules it holds, in words. */
  contents: string;
  summary: string[];
}

const RULES = "config/checkstyle/checkstyle.xml";
const NO_CODE =
  "There is no Java code to learn from, so no rules were written. Run `init` again when there is some.";

/** Sets a project up, and returns the lines that tell what was done. */
export async function init(request: InitRequest, outer: Host): Promise<string[]> {
  const { settings, workingDirectory } = request;
  // The lines about each configuration that is loaded would bury the summary.
  const host = quiet(outer, "info");
  const project = await readProject(settings, workingDirectory);
  await using workspace = Workspace.open({ ...request, root: project.root, isTrusted: true }, host);
  const own = await findOwnRules(project, workingDirectory, settings, outer);
  const draft = own.description ? undefined : await draftRules(project, workspace, host);

  const folder = namesWorkingDirectory(settings) ? workingDirectory : project.root;
  if (draft) writeNewFile(join(folder, RULES), draft.xml);
  const workflow = await addWorkflow(project.root, settings);

  // With the rules in place, this is the very run that a pull request gets.
  const hasRules = draft !== undefined || own.description !== undefined;
  const past = hasRules ? await howPastCommitsFare(project.history, workspace, host) : undefined;
  const rulesLines = draft
    ? [...draft.summary, `Wrote ${portablePath(project.root, join(folder, RULES))}: ${draft.contents}.`]
    : [own.description ? `This project keeps its own rules (${own.description}).` : NO_CODE];
  if (own.problem && !(past ?? "").includes(own.problem)) outer.warn(own.problem);
  return [
    ...rulesLines,
    workflow.says,
    ...(past ? [past] : []),
    nextStep(Number(Boolean(draft)) + Number(workflow.isWritten)),
  ];
}

/** Writes the learned rules to one file, whatever the project has, and returns the lines that tell what was done. */
export async function initInto(output: string, request: InitRequest, outer: Host): Promise<string[]> {
  if (existsSync(output))
    throw new UserError(
      `${output} exists, and \`init\` never overwrites a file. Delete it, or name another with --output.`,
    );
  const { settings, workingDirectory } = request;
  const host = quiet(outer, "info");
  const project = await readProject(settings, workingDirectory);
  await using workspace = Workspace.open({ ...request, root: project.root, isTrusted: true }, host);
  const draft = await draftRules(project, workspace, host);
  if (!draft) return [NO_CODE];
  writeNewFile(output, draft.xml);
  const underNewRules = { ...settings, config: output, build: "ignore" } as const;
  return [
    ...draft.summary,
    `Wrote ${output}: ${draft.contents}.`,
    await howPastCommitsFare(project.history, workspace.with({ settings: underNewRules }), host),
    "Next: read the rules, and name the file with --config to see the findings in `replay` or to check a change.",
  ];
}

async function draftRules(project: Project, workspace: Workspace, host: Host): Promise<Draft | undefined> {
  const { settings } = workspace.project;
  const { root, paths, sample } = project;
  if (sample.files.length === 0) return undefined;
  const stated = readStatedStyle(
    root,
    paths,
    sample.files.map(({ path }) => path),
  );
  // The project's own suppressions and build would hide what is to be counted.
  const plain: Settings = {
    ...readOptions(OPTIONS, () => []),
    build: "ignore",
    checkstyleVersion: settings.checkstyleVersion,
  };
  workspace.expect(sample.files.length);
  const counted = await learn(sample.files, stated, { workspace: workspace.with({ settings: plain }), host });
  if (counted.checked === 0) {
    host.warn(
      `Checkstyle could parse none of the ${count(counted.failed.length, "Java file")}. --verbose says why.`,
    );
    return undefined;
  }
  const record = await trackRecordOf(rulesFile(counted, project), project.history, workspace, host);
  const rules = withToleratedAsAdvice(counted, record);
  return {
    xml: rulesFile(rules, project),
    contents: contentsOf(rules),
    summary: styleSummary(rules, stated, project),
  };
}

function nextStep(filesWritten: number): string {
  const findings = "`diff-checkstyle replay` shows the findings of past commits.";
  if (filesWritten === 0) return `Nothing was written. ${findings}`;
  const files = filesWritten === 1 ? "the new file" : "both files";
  return `Next: commit ${files}, open a pull request, and make \`checkstyle\` a required check. ${findings}`;
}
