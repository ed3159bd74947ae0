/** A build as Gradle itself describes it. */

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { RepositoryFiles } from "../../change/checkout/repository-files.ts";
import { type Config, configAt } from "../../config/config.ts";
import { isFile, isFolder, portablePath } from "../../system/files.ts";
import { pathBelow } from "../../system/paths.ts";
import { isVersion } from "../../text/versions.ts";
import type { Build, Execution } from "../build.ts";
import { collectUncertainties, type NoteUncertainty } from "../uncertainty.ts";
import type { Task } from "./question.ts";
import { defaultRelease } from "./releases.ts";
import { coverageOf } from "./sources.ts";
import { gradleFailsAt, isInBuildFolder } from "./task.ts";
import { isRunByCi } from "./tasks.ts";
import { CONVENTIONAL_FOLDER } from "./values.ts";

export function describedBuild(tasks: Task[], rootDir: string, repository: RepositoryFiles): Build {
  const isRun = (task: Task) => task.isRunByCheck || isRunByCi(task.name, repository);
  // `checkstyle.sourceSets` leaves a source set's task in place, and only keeps it out of `check`.
  const active = tasks.filter((task) => task.enabled && (isRun(task) || !task.isOfSourceSet));
  // If the build turns every task off, they all count, since the user has asked for a check.
  const executions = (active.length > 0 ? active : tasks).map((task) => ({
    task,
    execution: { ...executionOf(task, rootDir, repository), isOnRequest: !isRun(task) },
  }));
  return {
    executionsAround: (file) =>
      executions
        .filter(({ task, execution }) => pathBelow(task.projectDir, file) || execution.covers(file))
        .map(({ execution }) => execution),
    allExecutions: () => executions.map(({ execution }) => execution),
    usesCheckstyle: async () => tasks.length > 0,
  };
}

function executionOf(task: Task, rootDir: string, repository: RepositoryFiles): Execution {
  const [uncertainties, noteUncertainty] = collectUncertainties();
  const origin = portablePath(repository.root, task.buildFile);
  const file = asInRecentGradle(task.configFile, task, rootDir);
  const configDirectory = asInRecentGradle(task.configDirectory, task, rootDir);
  const value = configOf(task, file, rootDir, repository);
  if (!value)
    noteUncertainty("config", `${origin} makes the rules of ${task.name} in a task, which is not run.`);

  const covers = coverageOf(task);
  const leftOut = new Set(task.leftOut);
  return {
    origin,
    folder: rootDir,
    config: value && { value, origin },
    configHint: file,
    version: versionOf(task, origin, rootDir, noteUncertainty),
    ...classPathOf(task, origin, noteUncertainty),
    properties: {
      // Gradle runs Checkstyle's Ant task, which defines this.
      basedir: task.projectDir,
      ...(configDirectory ? { config_loc: configDirectory } : {}),
      ...task.properties,
    },
    failsAt: gradleFailsAt(task.ignoreFailures, task.maxWarnings),
    uncertainties,
    covers: (path) => covers(path) && !leftOut.has(path),
  };
}

/**
 * Before Gradle 5, the default folder of the rules was in each project, not in the root. The Gradle on the PATH may
 * be that old though the build is written for a later one.
 */
function asInRecentGradle(path: string | null, { projectDir }: Task, rootDir: string): string | undefined {
  if (path === null) return undefined;
  const own = join(projectDir, CONVENTIONAL_FOLDER);
  const below = pathBelow(own, path);
  return below === undefined || isFolder(own) ? path : join(rootDir, CONVENTIONAL_FOLDER, below);
}

/** Nothing if a task has yet to make the rules. */
function configOf(
  task: Task,
  file: string | undefined,
  rootDir: string,
  repository: RepositoryFiles,
): Config | undefined {
  if (file && repository.has(file)) return configAt(file, repository.root);
  if (task.configText)
    return {
      name: `the rules of ${task.name}`,
      location: pathToFileURL(task.buildFile).href,
      text: task.configText,
    };
  return file && !isInBuildFolder(file, rootDir) ? configAt(file, repository.root) : undefined;
}

function versionOf(
  task: Task,
  origin: string,
  rootDir: string,
  noteUncertainty: NoteUncertainty,
): Execution["version"] {
  const isDefault = task.isDefaultVersion && !task.hasDependencies;
  // The Gradle on the PATH may not be the one that the build is written for.
  const ofWrapper = defaultRelease(rootDir);
  if (isDefault && ofWrapper.isCertain) return ofWrapper.version;
  const release = task.release ?? task.toolVersion ?? "";
  if (isVersion(release)) return { value: release, origin: isDefault ? "Gradle's default" : origin };
  noteUncertainty("checkstyleVersion", `Gradle names no Checkstyle release for ${origin}.`);
  return undefined;
}

function classPathOf(
  task: Task,
  origin: string,
  noteUncertainty: NoteUncertainty,
): Pick<Execution, "classpath" | "classpathModules"> {
  if (!task.otherJars)
    noteUncertainty("classpath", `Gradle could not fetch the Checkstyle dependencies of ${origin}.`);
  // A project of the same build has no jar yet, so its folders stand in.
  const folders = task.projects.flatMap((each) => [
    join(each, "src/main/resources"),
    join(each, "build/classes/java/main"),
  ]);
  const classpath = [...folders, ...(task.otherJars ?? [])].filter(
    (entry) => isFile(entry) || isFolder(entry),
  );
  return { classpath, classpathModules: task.projects };
}
