/** The Checkstyle tasks of a project, from its scripts. */

import { join } from "node:path";
import { unique } from "../../system/collections.ts";
import { namesIn, portablePath } from "../../system/files.ts";
import { truncate } from "../../text/words.ts";
import { collectUncertainties, type Execution, type Uncertainty } from "../build.ts";
import type { RepositoryFiles } from "../repository-files.ts";
import { isJavaPlugin } from "./plugins.ts";
import type { AppliedProject } from "./project.ts";
import { assigned } from "./script.ts";
import { appliesCheckstyle, settingsIn, type Target } from "./settings.ts";
import { conventionalFolder, coverageOf, sourceSetFolders, sourceSetsIn, sourcesOf } from "./sources.ts";
import { rulesOfTask } from "./task.ts";
import { contextOf, type ProjectStatement } from "./values.ts";

const taskOf = (sourceSet: string): string => `checkstyle${sourceSet[0]?.toUpperCase()}${sourceSet.slice(1)}`;

export function uncertaintyAbout(
  statement: ProjectStatement,
  root: string,
  what: string,
  option: Uncertainty["option"] = "config",
): Uncertainty {
  const quoted = truncate(statement.text.replace(/\s+/g, " "), 80);
  return { option, about: `${portablePath(root, statement.file)} ${what}: ${quoted}.` };
}

/** `statements` are those that count for the project. `shared` is what is unknown about all of its tasks. */
export function tasksOf(
  project: AppliedProject,
  statements: ProjectStatement[],
  shared: Uncertainty[],
  repository: RepositoryFiles,
): Execution[] {
  const { root } = repository;
  const { settings, dependencies, ownTasks, unclear } = settingsIn(statements);
  const { byName, computed } = sourceSetFolders(statements, contextOf(project));
  // A source set's Java files may also lie among those of another language.
  const languages = ["groovy", "scala"].filter((language) => project.plugins.includes(language));
  const foldersOf = (sourceSet: string) => [
    ...(byName.get(sourceSet) ?? [conventionalFolder(contextOf(project), sourceSet)]),
    ...languages.map((language) => join(project.projectDir, "src", sourceSet, language)),
  ];
  const textsFor = (...targets: Target[]) =>
    settings.filter(({ target }) => targets.includes(target)).map(({ text }) => text);
  const isOff = (texts: string[]) => assigned(texts, "(?:is)?enabled") === "false";
  const common = [
    ...shared,
    ...unclear
      .slice(0, 1)
      .map((each) => uncertaintyAbout(each, root, "sets Checkstyle up with code that must be run")),
    ...computed
      .slice(0, 1)
      .map((each) => uncertaintyAbout(each, root, "computes a source folder", "include")),
  ];

  const executionOf = (name: string, sourceSet?: string): Execution => {
    const [uncertainties, note] = collectUncertainties();
    const targets: Target[] = ["extension", "tasks", `task ${name}`];
    const last =
      settings.findLast(({ target }) => targets.includes(target)) ?? statements.findLast(appliesCheckstyle);
    const origin = portablePath(root, last?.file ?? project.projectDir);
    const noteUncertainty = (option: Uncertainty["option"], about: string) =>
      note(option, `${origin} ${about}.`);
    const [texts, context] = [
      [...textsFor("extension"), ...textsFor("tasks", `task ${name}`)],
      contextOf(project),
    ];
    const rules = rulesOfTask({
      statements: texts,
      dependencies: dependencies.map(({ expression }) => expression),
      context,
      origin,
      repository,
      noteUncertainty,
    });

    const start = sourceSet ? foldersOf(sourceSet) : [];
    const sources =
      sourcesOf(texts, start, foldersOf, context) ??
      noteUncertainty("include", `computes which files ${name} checks`);
    const assumed = {
      folders: sourceSet ? start : [project.projectDir],
      includes: [],
      excludes: [],
      isJavaOnly: true,
    };
    const enabled = assigned(texts, "(?:is)?enabled");
    if (enabled && !/^(true|false)$/.test(enabled))
      noteUncertainty("include", `computes whether ${name} runs`);
    const chosen = texts.findLast((text) => /^(set)?sourceSets\b/i.test(text));
    const named = chosen === undefined ? undefined : sourceSetsIn(chosen);
    if (chosen && !named) noteUncertainty("include", "computes which source sets are checked");
    const isLeftOut = sourceSet !== undefined && named?.includes(sourceSet) === false;
    // A build that turns every task off leaves Checkstyle to whoever asks.
    const isDisabled = isOff(texts) && !isOff(textsFor("tasks"));
    const covers = isLeftOut || isDisabled ? () => false : coverageOf(sources ?? assumed);
    return { ...rules, covers, uncertainties: [...common, ...uncertainties] };
  };

  // Plugins add source sets, such as `jmh` and `testFixtures`, that no script names.
  const hasSourceSets = ownTasks.length === 0 || project.plugins.some(isJavaPlugin);
  const present = namesIn(join(project.projectDir, "src")).filter((name) =>
    namesIn(join(project.projectDir, "src", name)).includes("java"),
  );
  const sourceSets = hasSourceSets
    ? unique(["main", "test", ...byName.keys(), ...present]).filter(Boolean)
    : [];
  return [
    ...sourceSets
      .filter((name) => !ownTasks.includes(taskOf(name)))
      .map((name) => executionOf(taskOf(name), name)),
    ...ownTasks.map((name) => executionOf(name)),
  ];
}
