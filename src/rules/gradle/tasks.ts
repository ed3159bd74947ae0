/** The Checkstyle tasks of a project, from its scripts. */

import { dirname } from "node:path";
import { portablePath } from "../../system/files.ts";
import { escapeRegExp, truncate } from "../../text/words.ts";
import type { Execution } from "../build.ts";
import type { RepositoryFiles } from "../repository-files.ts";
import {
  collectUncertainties,
  isAnyFile,
  isJavaSource,
  type SettlingOption,
  type Uncertainty,
  unreadCode,
} from "../uncertainty.ts";
import { isJavaPlugin } from "./plugins.ts";
import type { AppliedProject } from "./project.ts";
import { assigned } from "./script.ts";
import { appliesCheckstyle, isUnconditional, settingsIn, type Target } from "./settings.ts";
import { sourceSetsOf } from "./source-sets.ts";
import { coverageOf, foldersOf, isInFolders, patternsOf, sourceSetsIn } from "./sources.ts";
import { rulesOfTask } from "./task.ts";
import { contextOf, type ProjectStatement } from "./values.ts";

const ENABLED = "(?:is)?enabled";
/** These are matched against a statement with the blocks around it, joined by dots. */
const CHECK_DEPENDS_ON = /(^|\.)(check|(named|getByName)\(["']check["']\))(\.configure)?\.dependsOn\b/;
const ORDERS_TASKS = /\b(dependsOn|finalizedBy)\b/;

const taskOf = (sourceSet: string): string => `checkstyle${sourceSet[0]?.toUpperCase()}${sourceSet.slice(1)}`;

const naming = (task: string): RegExp =>
  new RegExp(`(?<![\\w./-])${escapeRegExp(task)}(?![\\w/-])|\\btasks\\.${escapeRegExp(task)}\\b`);

/** Whether the project's CI runs a task by its name. */
export function isRunByCi(task: string, repository: RepositoryFiles): boolean {
  const run = (command: string) => command.replace(/(-x|--exclude-task)\s+\S+/g, "");
  return repository
    .ciCommands()
    .some((command) => /\bgradle|arguments:/.test(command) && naming(task).test(run(command)));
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
  const { root } = repository;
  const { settings, dependencies, ownTasks, unclear } = settingsIn(statements);
  const sourceSets = sourceSetsOf(statements, project.plugins, contextOf(project));
  const textsFor = (...targets: Target[]) =>
    settings.filter(({ target }) => targets.includes(target)).map(({ text }) => text);
  const isOff = (texts: string[]) => assigned(texts, ENABLED) === "false";

  // A build that turns every task off leaves Checkstyle to whoever asks.
  const forWholeBuild = settings.filter(
    ({ target, file }) => target === "tasks" && dirname(file) === project.rootDir,
  );
  const isOffEverywhere = isOff(forWholeBuild.map(({ text }) => text));

  const common = [...shared];
  if (unclear[0])
    common.push(unreadCode(describe(unclear[0], root, "sets Checkstyle up with code that must be run")));
  if (sourceSets.computed[0]) {
    const about = describe(sourceSets.computed[0], root, "computes a source folder");
    common.push({ about, options: ["include"], mayCover: isJavaSource });
  } else if (sourceSets.mayHaveOthers) {
    const folders = [...sourceSets.byName.values()].flat();
    const about = `A plugin or a script may add source sets to ${portablePath(root, project.projectDir) || "the root project"}.`;
    common.push({
      about,
      options: [],
      mayCover: (file) => isJavaSource(file) && !isInFolders({ folders }, file),
    });
  }

  const executionOf = (name: string, sourceSet?: string): Execution => {
    const targets: Target[] = ["extension", "tasks", `task ${name}`];
    const last =
      settings.findLast(({ target }) => targets.includes(target)) ?? statements.findLast(appliesCheckstyle);
    const origin = portablePath(root, last?.file ?? project.projectDir);
    const [uncertainties, note] = collectUncertainties();
    const noteUncertainty = (option: SettlingOption, about: string) => note(option, `${origin} ${about}.`);
    const texts = [...textsFor("extension"), ...textsFor("tasks", `task ${name}`)];
    const context = contextOf(project);
    const expressions = dependencies.map(({ expression }) => expression);
    const rules = rulesOfTask({
      statements: texts,
      dependencies: expressions,
      context,
      origin,
      repository,
      noteUncertainty,
    });

    const start = (sourceSet && sourceSets.byName.get(sourceSet)) || [];
    const folders = foldersOf(texts, start, sourceSets.byName, context);
    const includes = patternsOf(texts, "include", context);
    const excludes = patternsOf(texts, "exclude", context);
    if (!folders || !includes || !excludes) {
      const mayCover = folders ? isJavaSource : isAnyFile;
      uncertainties.push({
        about: `${origin} computes which files ${name} checks.`,
        options: ["include"],
        mayCover,
      });
    }
    const assumed = { folders: sourceSet ? start : [project.projectDir], isJavaOnly: true };
    const sources = { ...(folders ?? assumed), includes: includes ?? [], excludes: excludes ?? [] };

    if (!/^(true|false)$/.test(assigned(texts, ENABLED) ?? "true"))
      noteUncertainty("include", `computes whether ${name} runs`);
    const choice = texts.findLast((text) => /^(set)?sourceSets\b/i.test(text));
    const chosen = choice === undefined ? undefined : sourceSetsIn(choice);
    if (choice && !chosen) noteUncertainty("include", "computes which source sets are checked");

    const isChosen = sourceSet !== undefined && chosen?.includes(sourceSet) !== false;
    const attachment = isChosen || isRunByCi(name, repository) ? "run" : attachmentOf(name, statements);
    if (attachment === "unclear")
      noteUncertainty("include", `has code decide whether \`check\` runs ${name}`);
    const isLeftOut = sourceSet !== undefined && attachment === "none";
    const isDisabled = isOff(texts) && !isOffEverywhere;
    const covers = isLeftOut || isDisabled ? () => false : coverageOf(sources);
    return {
      ...rules,
      covers,
      excludes: (file) => isInFolders(sources, file) && !covers(file),
      isOnRequest: attachment === "none",
      uncertainties: [...common, ...uncertainties],
    };
  };

  const hasSourceSets = ownTasks.length === 0 || project.plugins.some(isJavaPlugin);
  const names = hasSourceSets ? [...sourceSets.byName.keys()] : [];
  return [
    ...names
      .filter((name) => !ownTasks.includes(taskOf(name)))
      .map((name) => executionOf(taskOf(name), name)),
    ...ownTasks.map((name) => executionOf(name)),
  ];
}

/** Whether a script makes `check` run a task that it would not run by itself. */
function attachmentOf(task: string, statements: ProjectStatement[]): "run" | "none" | "unclear" {
  const pathOf = ({ blocks, text }: ProjectStatement) => [...blocks, text].join(".");
  const mentions = statements.filter(
    ({ text }) => ORDERS_TASKS.test(text) && (naming(task).test(text) || /\bCheckstyle\b/.test(text)),
  );
  const isPlain = (statement: ProjectStatement) =>
    CHECK_DEPENDS_ON.test(pathOf(statement)) &&
    isUnconditional(statement.blocks.filter((block) => !/\bcheck\b/.test(block)));
  if (mentions.some(isPlain)) return "run";
  return mentions.length > 0 ? "unclear" : "none";
}
