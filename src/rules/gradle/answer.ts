/** The Checkstyle tasks of a build, from Gradle itself. */

import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { compareText } from "../../system/collections.ts";
import { isFile, isFolder, namesIn, portablePath } from "../../system/files.ts";
import { isVersion } from "../../text/versions.ts";
import { type Build, collectUncertainties, type Execution, type NoteUncertainty } from "../build.ts";
import type { BuildTools, Tool } from "../build-tools.ts";
import { configAt } from "../config.ts";
import { pathBelow } from "../folders.ts";
import type { RepositoryFiles } from "../repository-files.ts";
import { FOLDER_PROPERTY, INIT_SCRIPT, TASK, type TaskFacts } from "./init-script.ts";
import { SCRIPT_NAME, type Scripts } from "./project.ts";
import { defaultRelease } from "./releases.ts";
import { coverageOf, type Sources } from "./sources.ts";
import { gradleFailsAt } from "./task.ts";

const GRADLE: Tool = {
  name: "Gradle",
  program: "gradle",
  wrappers: ["gradlew", "gradlew.bat"],
  seconds: 300,
  jvmFlags: "GRADLE_OPTS",
  failure: /\* What went wrong:\s*([\s\S]*?)(?:\r?\n\r?\n|$)/,
};

/** As properties, which a Gradle that does not know them passes over. */
const SWITCHED_OFF = [
  "configuration-cache",
  "unsafe.configuration-cache",
  "unsafe.isolated-projects",
  "configureondemand",
];

const CONVENTIONAL_FOLDER = "config/checkstyle";
const CHECKSTYLE_JAR = /^checkstyle-(\d[\d.]*\d)(-all)?\.jar$/;

/** `leftOut` are the files that its folders and patterns would give, and that a filter in code takes away. */
type Task = Omit<TaskFacts, "files"> & Sources & { leftOut: string[] };

interface Answer {
  tasks: Task[];
  /** The Java files of the time for which folders and patterns do not vouch. */
  settled: string[];
}

export async function askGradle(
  scripts: Scripts,
  files: string[],
  repository: RepositoryFiles,
  tools: BuildTools,
): Promise<Build | undefined> {
  const { rootDir } = scripts;
  const present = (await repository.files())
    .map((path) => join(repository.root, path))
    .filter((file) => pathBelow(rootDir, file));
  const userHome = process.env.GRADLE_USER_HOME || join(homedir(), ".gradle");
  const answer = await tools.ask<Answer>({
    tool: GRADLE,
    folder: rootDir,
    inputs: [...present.filter((file) => isGradleInput(file, scripts)), join(userHome, "gradle.properties")],
    variant: INIT_SCRIPT,
    argumentsFor(scratch) {
      writeFileSync(join(scratch, "init.gradle"), INIT_SCRIPT);
      return [
        ...["--init-script", join(scratch, "init.gradle"), "--project-cache-dir", join(scratch, "cache")],
        ...["--no-daemon", "--no-scan", "--quiet", "--console=plain", `-D${FOLDER_PROPERTY}=${scratch}`],
        ...SWITCHED_OFF.map((feature) => `-Dorg.gradle.${feature}=false`),
        TASK,
      ];
    },
    read: (scratch) => answerIn(scratch, present),
    holds: (known) => stillHolds(known, files.filter(isFile)),
  });

  if (!answer) return undefined;
  const { tasks } = answer;

  // A build that turns every task off leaves Checkstyle to whoever asks.
  const running = tasks.some(({ enabled }) => enabled) ? tasks.filter(({ enabled }) => enabled) : tasks;
  const executions = running.map((task) => ({ task, execution: executionOf(task, rootDir, repository) }));
  return {
    executionsAround: (file) =>
      executions
        .filter(({ task, execution }) => pathBelow(task.projectDir, file) || execution.covers(file))
        .map(({ execution }) => execution),
    allExecutions: () => executions.map(({ execution }) => execution),
    usesCheckstyle: async () => tasks.length > 0,
  };
}

/** Scripts, the code of plugins, and the files in which builds keep their versions. */
export function isGradleInput(
  file: string,
  { rootDir, pluginBuilds }: Pick<Scripts, "rootDir" | "pluginBuilds">,
): boolean {
  if (SCRIPT_NAME.test(file) || basename(file) === "gradle.properties") return true;
  if (
    /^(gradle\/.*|[^/]*)\.(properties|props|toml|lock|lockfile|json|ya?ml|groovy)$/.test(
      portablePath(rootDir, file),
    )
  )
    return true;
  return pluginBuilds.some(
    (folder) =>
      pathBelow(folder, file) !== undefined &&
      !/[\\/](build|\.gradle)[\\/](?<!src[\\/].*)/.test(file.slice(folder.length)),
  );
}

function answerIn(folder: string, present: string[]): Answer {
  const names = namesIn(folder).filter((name) => name.endsWith(".json"));
  if (names.length === 0) throw new Error("no answer");
  const facts = names.flatMap((name): TaskFacts[] => JSON.parse(readFileSync(join(folder, name), "utf8")));
  const tasks = facts.map(({ files, ...task }): Task => {
    const sources = { ...task, isJavaOnly: files.every((file) => file.endsWith(".java")) };
    const [checked, covers] = [new Set(files), coverageOf(sources)];
    const inside = (file: string) => task.folders.some((each) => file.startsWith(each));
    return {
      ...sources,
      leftOut: present.filter((file) => !checked.has(file) && inside(file) && covers(file)),
    };
  });
  // Nearest project first.
  tasks.sort((a, b) => compareText(b.projectDir, a.projectDir) || compareText(a.name, b.name));
  return { tasks, settled: present.filter(needsGradle(tasks)) };
}

/** Whether only Gradle can say that a file is left alone, or that a filter in code lets it through. */
function needsGradle(tasks: Task[]): (file: string) => boolean {
  const coverages = tasks.map((task) => ({ task, covers: coverageOf(task) }));
  return (file) => {
    if (tasks.length === 0 || !file.endsWith(".java")) return false;
    const covering = coverages.filter(
      ({ task, covers }) => task.folders.some((each) => file.startsWith(each)) && covers(file),
    );
    return covering.length === 0 || covering.some(({ task }) => task.leftOut.length > 0);
  };
}

function stillHolds({ tasks, settled }: Answer, files: string[]): boolean {
  const known = new Set(settled);
  const hasJars = (task: Task) =>
    !task.hasDependencies ||
    task.jars?.every((jar) => isFile(jar) || task.projects.some((each) => pathBelow(each, jar)));
  return tasks.every(hasJars) && files.filter(needsGradle(tasks)).every((file) => known.has(file));
}

function executionOf(task: Task, rootDir: string, repository: RepositoryFiles): Execution {
  const [uncertainties, noteUncertainty] = collectUncertainties();
  const origin = portablePath(repository.root, task.buildFile);
  // Before Gradle 5 the default was each project's own folder, and such a Gradle may stand in for the build's.
  const moved = (path: string | null) => {
    const below = path === null ? undefined : pathBelow(join(task.projectDir, CONVENTIONAL_FOLDER), path);
    return below === undefined || isFolder(join(task.projectDir, CONVENTIONAL_FOLDER))
      ? path
      : join(rootDir, CONVENTIONAL_FOLDER, below);
  };
  const [file, configDirectory] = [moved(task.configFile), moved(task.configDirectory)];
  const isGenerated = !file || (!repository.has(file) && /\/build\//.test(`/${portablePath(rootDir, file)}`));
  const value = task.configText
    ? {
        name: `the rules of ${task.name}`,
        location: pathToFileURL(task.buildFile).href,
        text: task.configText,
      }
    : isGenerated
      ? noteUncertainty("config", `${origin} makes the rules of ${task.name} in a task, which is not run.`)
      : configAt(file, repository.root);
  const [covers, leftOut] = [coverageOf(task), new Set(task.leftOut)];
  return {
    origin,
    folder: rootDir,
    config: value && { value, origin },
    configHint: file ?? undefined,
    ...jarsOf(task, origin, rootDir, noteUncertainty),
    properties: { ...(configDirectory ? { config_loc: configDirectory } : {}), ...task.properties },
    failsAt: gradleFailsAt(task.ignoreFailures, task.maxWarnings),
    uncertainties,
    covers: (path) => covers(path) && !leftOut.has(path),
  };
}

function jarsOf(
  task: Task,
  origin: string,
  rootDir: string,
  noteUncertainty: NoteUncertainty,
): Pick<Execution, "version" | "classpath"> {
  const jars = task.jars ?? [];
  if (task.hasDependencies && !task.jars)
    noteUncertainty("classpath", `Gradle could not fetch the Checkstyle dependencies of ${origin}.`);
  const release =
    jars.map((jar) => CHECKSTYLE_JAR.exec(basename(jar))?.[1]).find(Boolean) ?? task.toolVersion ?? "";
  // The Gradle on the PATH may not be the one that the build is written for.
  const wrapper = task.isDefaultVersion && !task.hasDependencies ? defaultRelease(rootDir) : undefined;
  const version = wrapper?.isCertain
    ? wrapper.version
    : isVersion(release)
      ? { value: release, origin }
      : noteUncertainty("checkstyleVersion", `Gradle names no Checkstyle release for ${origin}.`);
  // A project of the same build has no jar yet, so its folders stand in.
  const folders = task.projects.flatMap((each) =>
    ["src/main/resources", "build/classes/java/main"].map((path) => join(each, path)),
  );
  const others = jars.filter((jar) => !CHECKSTYLE_JAR.test(basename(jar)) && (isFile(jar) || isFolder(jar)));
  return { version, classpath: task.hasDependencies ? [...folders.filter(isFolder), ...others] : [] };
}
