/** The Checkstyle tasks of a project, from its scripts. */

import { dirname } from "node:path";
import type { RepositoryFiles } from "../../change/checkout/repository-files.ts";
import { portablePath } from "../../system/files.ts";
import { escapeRegExp, truncate } from "../../text/words.ts";
import type { Execution } from "../build.ts";
import {
  collectUncertainties,
  computedSource,
  isJavaSource,
  type NoteUncertainty,
  type Uncertainty,
  unreadCode,
} from "../uncertainty.ts";
import { isJavaPlugin } from "./plugins.ts";
import type { AppliedProject } from "./project.ts";
import { assigned, dottedPathOf } from "./script.ts";
import {
  appliesCheckstyle,
  type CheckstyleStatements,
  isUnconditional,
  type SettingTarget,
  settingsIn,
} from "./settings.ts";
import { type SourceSets, sourceSetsOf } from "./source-sets.ts";
import { coverageOf, foldersOf, isInFolders, patternsOf, type Sources, sourceSetsIn } from "./sources.ts";
import { contextOfTask, rulesOfTask, type TaskReading } from "./task.ts";
import { contextOf, type ProjectStatement } from "./values.ts";

/** What the tasks of a project have in common. */
interface ProjectReading extends CheckstyleStatements<ProjectStatement> {
  project: AppliedProject;
  statements: ProjectStatement[];
  sourceSets: SourceSets;
  repository: RepositoryFiles;
}

interface TaskName {
  name: string;
  /** The source set for which the plugin made the task. Nothing for one that the build defines itself. */
  sourceSet?: string;
}

const ENABLED = "(?:is)?enabled";
/** This is matched against a dotted path. */
const CHECK_DEPENDS_ON = /(^|\.)(check|(named|getByName)\(["']check["']\))(\.configure)?\.dependsOn\b/;
const ORDERS_TASKS = /\b(dependsOn|finalizedBy)\b/;
const CHECK_TASK = /\bcheck\b/;
const CHECKSTYLE_TYPE = /\bCheckstyle\b/;
const CHOOSES_SOURCE_SETS = /^(set)?sourceSets\b/i;
/** A command line, or the `arguments` input of Gradle's GitHub action. */
const RUNS_GRADLE = /\bgradle|arguments:/;
const EXCLUDED_TASK = /(-x|--exclude-task)\s+\S+/g;

const taskNameOf = (sourceSet: string): string =>
  `checkstyle${sourceSet[0]?.toUpperCase()}${sourceSet.slice(1)}`;

/** Matches a task's name where it is no part of a longer name or of a path. */
const mentionOf = (task: string): RegExp =>
  new RegExp(`(?<![\\w./-])${escapeRegExp(task)}(?![\\w/-])|\\btasks\\.${escapeRegExp(task)}\\b`);

/** Whether the project's CI runs a task by its name. */
export function isRunByCi(task: string, repository: RepositoryFiles): boolean {
  return repository
    .ciCommands()
    .filter((command) => RUNS_GRADLE.test(command))
    .some((command) => mentionOf(task).test(command.replace(EXCLUDED_TASK, "")));
}

/** What a statement does, and the statement itself. */
export function describe(statement: ProjectStatement, root: string, what: string): string {
  return `${portablePath(root, statement.file)} ${what}: ${truncate(statement.text.replace(/\s+/g, " "), 80)}.`;
}

/** `statements` are those that count for the project. `shared` is what is uncertain about all of its tasks. */
export function tasksOf(
  project: AppliedProject,
  statements: ProjectStatement[],
  shared: Uncertainty[],
  repository: RepositoryFiles,
): Execution[] {
  const sourceSets = sourceSetsOf(statements, project.plugins, contextOf(project));
  const reading: ProjectReading = { ...settingsIn(statements), project, statements, sourceSets, repository };
  const common = [...shared, ...uncertaintiesOfProject(reading)];
  return taskNamesIn(reading).map((task) => executionOf(task, reading, common));
}

function taskNamesIn({ project, ownTasks, sourceSets }: ProjectReading): TaskName[] {
  const hasSourceSets = ownTasks.length === 0 || project.plugins.some(isJavaPlugin);
  const ofSourceSets = (hasSourceSets ? [...sourceSets.byName.keys()] : [])
    .map((sourceSet) => ({ name: taskNameOf(sourceSet), sourceSet }))
    .filter(({ name }) => !ownTasks.includes(name));
  return [...ofSourceSets, ...ownTasks.map((name) => ({ name }))];
}

function uncertaintiesOfProject({ project, unclear, sourceSets, repository }: ProjectReading): Uncertainty[] {
  const { root } = repository;
  const uncertainties: Uncertainty[] = [];
  if (unclear[0])
    uncertainties.push(
      unreadCode(describe(unclear[0], root, "sets Checkstyle up with code that must be run")),
    );
  if (sourceSets.computed[0]) {
    const about = describe(sourceSets.computed[0], root, "computes a source folder");
    uncertainties.push({ about, options: ["include"], mayCover: isJavaSource });
  } else if (sourceSets.mayHaveOthers) {
    const folders = [...sourceSets.byName.values()].flat();
    const name = portablePath(root, project.projectDir) || "the root project";
    uncertainties.push({
      about: `A plugin or a script may add source sets to ${name}.`,
      options: [],
      mayCover: (file) => isJavaSource(file) && !isInFolders({ folders }, file),
    });
  }
  return uncertainties;
}

function executionOf(task: TaskName, projectReading: ProjectReading, common: Uncertainty[]): Execution {
  const { name, sourceSet } = task;
  const [uncertainties, note] = collectUncertainties();
  const reading = readingOf(name, projectReading, note);
  const rules = rulesOfTask(reading);
  const { sources, uncertainty } = sourcesOf(task, reading, projectReading.sourceSets);
  if (uncertainty) uncertainties.push(uncertainty);

  const enabled = assigned(reading.statements, ENABLED) ?? "true";
  if (enabled !== "true" && enabled !== "false")
    reading.noteUncertainty("include", `computes whether ${name} runs`);
  const isRun = isRunForSourceSet(sourceSet, reading) || isRunByCi(name, reading.repository);
  const attachment = isRun ? "run" : attachmentOf(name, projectReading.statements);
  if (attachment === "unclear")
    reading.noteUncertainty("include", `has code decide whether \`check\` runs ${name}`);

  const isLeftOut = sourceSet !== undefined && attachment === "none";
  // If the build turns every task off, they all count, since the user has asked for a check.
  const isDisabled = enabled === "false" && !isOffEverywhere(projectReading);
  const covers = isLeftOut || isDisabled ? () => false : coverageOf(sources);
  return {
    ...rules,
    covers,
    excludes: (file) => isInFolders(sources, file) && !covers(file),
    isOnRequest: attachment === "none",
    uncertainties: [...common, ...uncertainties],
  };
}

function readingOf(name: string, projectReading: ProjectReading, note: NoteUncertainty): TaskReading {
  const { project, settings, dependencies, repository } = projectReading;
  const settingsFor = (...targets: SettingTarget[]) =>
    settings.filter(({ target }) => targets.includes(target));
  const last =
    settingsFor("extension", "tasks", `task ${name}`).at(-1) ??
    projectReading.statements.findLast(appliesCheckstyle);
  const origin = portablePath(repository.root, last?.file ?? project.projectDir);
  const statements = [...settingsFor("extension"), ...settingsFor("tasks", `task ${name}`)].map(
    ({ text }) => text,
  );
  return {
    statements,
    dependencies: dependencies.map(({ expression }) => expression),
    context: contextOfTask(project, statements),
    origin,
    repository,
    noteUncertainty: (option, about) => note(option, `${origin} ${about}.`),
  };
}

/** What a script computes is replaced by a guess, which the uncertainty tells of. */
function sourcesOf(
  { name, sourceSet }: TaskName,
  { statements, context, origin }: TaskReading,
  { byName }: SourceSets,
): { sources: Sources; uncertainty?: Uncertainty } {
  const start = sourceSet ? (byName.get(sourceSet) ?? []) : [];
  const folders = foldersOf(statements, start, byName, context);
  const includes = patternsOf(statements, "include", context);
  const excludes = patternsOf(statements, "exclude", context);
  if (folders && includes && excludes) return { sources: { ...folders, includes, excludes } };

  const about = `${origin} computes which files ${name} checks.`;
  const assumed = { folders: sourceSet ? start : [context.projectDir], isJavaOnly: true };
  return {
    sources: { ...(folders ?? assumed), includes: includes ?? [], excludes: excludes ?? [] },
    uncertainty: folders ? { about, options: ["include"], mayCover: isJavaSource } : computedSource(about),
  };
}

/** `check` runs the task of each source set, unless `checkstyle.sourceSets` lists only others. */
function isRunForSourceSet(
  sourceSet: string | undefined,
  { statements, noteUncertainty }: TaskReading,
): boolean {
  const choice = statements.findLast((text) => CHOOSES_SOURCE_SETS.test(text));
  const chosen = choice === undefined ? undefined : sourceSetsIn(choice);
  if (choice && !chosen) noteUncertainty("include", "computes which source sets are checked");
  if (sourceSet === undefined) return false;
  return chosen === undefined || chosen.includes(sourceSet);
}

function isOffEverywhere({ settings, project }: ProjectReading): boolean {
  const forWholeBuild = settings.filter(
    ({ target, file }) => target === "tasks" && dirname(file) === project.rootDir,
  );
  const texts = forWholeBuild.map(({ text }) => text);
  return assigned(texts, ENABLED) === "false";
}

/** Whether a script makes `check` run a task that it would not run by itself. */
function attachmentOf(task: string, statements: ProjectStatement[]): "run" | "none" | "unclear" {
  const mentions = statements.filter(
    ({ text }) => ORDERS_TASKS.test(text) && (mentionOf(task).test(text) || CHECKSTYLE_TYPE.test(text)),
  );
  const isPlain = (statement: ProjectStatement) =>
    CHECK_DEPENDS_ON.test(dottedPathOf(statement)) &&
    isUnconditional(statement.blocks.filter((block) => !CHECK_TASK.test(block)));
  if (mentions.some(isPlain)) return "run";
  return mentions.length > 0 ? "unclear" : "none";
}
