/** `init`: learns a project's rules, and writes them, the options and the workflow. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import { Git } from "../../change/git/git.ts";
import type { Given } from "../../options/file-options.ts";
import { defaultsOf } from "../../options/option-types.ts";
import { OPTIONS, type Settings } from "../../options/options.ts";
import type { SettingsFile } from "../../options/settings.ts";
import { shellWord } from "../../options/spelling.ts";
import { withPathsFrom } from "../../options/working-directory.ts";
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
import { pluginAdvice } from "./plugin-advice.ts";
import { portableSettings, projectFolderOf } from "./portable-settings.ts";
import { type Project, readProject } from "./project.ts";
import { rulesFile } from "./rules-file.ts";
import { addSettings } from "./settings-file.ts";
import { readStatedStyles } from "./stated/style.ts";
import { contentsOf, styleSummary } from "./style-summary.ts";
import { withToleratedAsAdvice } from "./tolerated.ts";
import { addWorkflow, optionsOfWorkflow } from "./workflow-file.ts";

export interface InitRequest {
  settings: Settings;
  /** Those of the settings that the flags set. */
  given: Given;
  settingsFile: SettingsFile;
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
  const { workingDirectory } = request;
  const settings = await asInPullRequests(request);
  // The lines about each configuration that is loaded would bury the summary.
  const host = quiet(outer, "info");
  const project = await readProject(settings, workingDirectory);
  await using workspace = Workspace.open({ ...request, settings, root: project.root, isTrusted: true }, host);
  const own = await findOwnRules(project, workingDirectory, settings, outer);
  const draft = own.description ? undefined : await draftRules(project, workspace, host);

  const { root, paths } = project;
  const folders = { root, workingDirectory };
  const rulesPath = portablePath(root, join(projectFolderOf(settings, folders), RULES));
  if (draft) writeNewFile(join(root, rulesPath), draft.xml);
  const portable = portableSettings(settings, folders, paths, (message) => outer.warn(message));
  const workflow = await addWorkflow(root, portable.workingDirectory);
  const options = addSettings(root, portable, request.given, request.settingsFile, Boolean(workflow.written));

  // The new rules may have settled it.
  const { problem } =
    draft && own.problem ? await findOwnRules(project, workingDirectory, settings, host) : own;
  // With the rules in place, this is the very run that a pull request gets.
  const canCheck = !problem && (draft !== undefined || own.description !== undefined);
  const past = canCheck ? [await howPastCommitsFare(project.history, workspace, host)] : [];
  const rulesLines = draft
    ? [...draft.summary, `Wrote ${rulesPath}: ${draft.contents}.`]
    : [own.description ? `This project keeps its own rules (${own.description}).` : NO_CODE];
  const written = [draft && rulesPath, options.written, workflow.written?.path].flatMap((path) => path ?? []);
  return [
    ...rulesLines,
    ...options.says,
    workflow.says,
    ...(problem ? [`Past commits could not be tried. A check would stop too: ${problem}`] : past),
    ...(settings.build === "ignore" ? [] : await pluginAdvice(project, own.isOfBuild === true)),
    ...(await ignoredByGit(root, [...written, ...(draft ? [] : own.files)])),
    nextStep(written.length, workflow.written?.job, portable.workingDirectory),
  ];
}

/** A workflow that is there may name rules which no search would find. Flags win over it. */
async function asInPullRequests({ settings, given, workingDirectory }: InitRequest): Promise<Settings> {
  const root = (await Git.around(workingDirectory))?.folder ?? workingDirectory;
  const folder = projectFolderOf(settings, { root, workingDirectory });
  const ofWorkflow = optionsOfWorkflow(root, portablePath(root, folder));
  const options = folder === workingDirectory ? ofWorkflow : withPathsFrom(folder, ofWorkflow);
  const notGiven = Object.entries(options).filter(([key]) => !(key in given));
  const properties = { ...settings.properties, ...options.properties };
  return { ...settings, ...Object.fromEntries(notGiven), ...(!given.properties && { properties }) };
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
  const { root, paths, own, sample } = project;
  if (sample.length === 0) return undefined;
  const stated = readStatedStyles(root, paths, own, (message) => host.warn(message));
  // The project's own suppressions and build would hide what is to be counted.
  const plain: Settings = {
    ...defaultsOf(OPTIONS),
    build: "ignore",
    checkstyleVersion: settings.checkstyleVersion,
  };
  workspace.expect(sample.length);
  const counted = await learn(project, stated, { workspace: workspace.with({ settings: plain }), host });
  if (counted.checked === 0) {
    host.warn(
      `Checkstyle could parse none of the ${count(counted.failed.length, "Java file")}. --verbose says why.`,
    );
    return undefined;
  }
  const record = await trackRecordOf(counted, project, workspace, host);
  const rules = withToleratedAsAdvice(counted, record, sample);
  return {
    xml: rulesFile(rules, project),
    contents: contentsOf(rules),
    summary: styleSummary(rules, stated, project),
  };
}

/** `git add` would pass over them without a word, and pull requests would be checked without them. */
async function ignoredByGit(root: string, paths: string[]): Promise<string[]> {
  const git = await Git.around(root);
  if (!git) return [];
  const answers = await Promise.all(paths.map((path) => git.optional(["check-ignore", "--", `./${path}`])));
  return paths
    .filter((_, i) => answers[i])
    .map((path) => `Git ignores ${path}. Add it with \`git add --force ${shellWord(path)}\`.`);
}

function nextStep(filesWritten: number, newJob: string | undefined, folder: string): string {
  const flag = folder === "." ? "" : ` --working-directory ${shellWord(folder)}`;
  const findings = `\`diff-checkstyle replay${flag}\` shows the findings of past commits.`;
  if (filesWritten === 0) return `Nothing was written. ${findings}`;
  const files = ["the new file", "both files"][filesWritten - 1] ?? "the new files";
  const rest = newJob ? `, open a pull request, and make \`${newJob}\` a required check` : "";
  return `Next: commit ${files}${rest}. ${findings}`;
}
