/** Asks Gradle for the Checkstyle tasks of a build. */

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, isAbsolute, join } from "node:path";
import type { RepositoryFiles } from "../../change/checkout/repository-files.ts";
import { compareText } from "../../system/collections.ts";
import { isFile, namesIn } from "../../system/files.ts";
import type { Host } from "../../system/host.ts";
import { memoized } from "../../system/memoized.ts";
import { pathBelow } from "../../system/paths.ts";
import { keepRelease } from "../../toolchain/jars.ts";
import type { Answer } from "../asking/answer-cache.ts";
import type { BuildTools, Tool } from "../asking/build-tools.ts";
import { FOLDER_PROPERTY, INIT_SCRIPT, type ProjectFacts, TASK, type TaskFacts } from "./init-script.ts";
import { type GradleInputs, inputsOf } from "./inputs.ts";
import type { Scripts } from "./project.ts";
import { coverageOf, isInFolders, type Sources } from "./sources.ts";

export interface Task extends Omit<TaskFacts, "files" | "jars">, Sources {
  /** The files that its folders and patterns would give, and that a filter in code takes away. */
  leftOut: string[];
  /** The Checkstyle release among its jars. */
  release?: string;
  /** All but Checkstyle's own. Nothing when they could not be fetched. */
  otherJars?: string[];
}

interface GradleFacts {
  tasks: Task[];
  /** The files that only Gradle can decide on, and that existed when it was asked. */
  settled: string[];
}

interface OnDisk {
  /** The files of the repository. */
  present: string[];
  releaseOf(jar: string): string | undefined;
}

const GRADLE: Tool = {
  name: "Gradle",
  program: "gradle",
  wrapper: { posix: "gradlew", windows: "gradlew.bat" },
  timeoutSeconds: 300,
  jvmFlagsVariable: "GRADLE_OPTS",
  failure: /\* What went wrong:\s*([\s\S]*?)(?:\r?\n\r?\n|$)/,
};

/** These features are switched off by properties, since an older Gradle would reject their flags. */
const SWITCHED_OFF = [
  "configuration-cache",
  "unsafe.configuration-cache",
  "isolated-projects",
  "unsafe.isolated-projects",
  "configureondemand",
];
const CHECKSTYLE_JAR = /^checkstyle-(\d[\d.]*\d)(-all)?\.jar$/;
/** A jar holds the names of its entries uncompressed. */
const CHECKSTYLE_CLASS = "com/puppycrawl/tools/checkstyle/Checker.class";

/** Nearest project first. The answer holds at least for `files`. */
export async function askGradle(
  scripts: Scripts,
  files: string[],
  repository: RepositoryFiles,
  tools: BuildTools,
): Promise<Task[]> {
  const { env } = tools.host;
  const inputs = await inputsOf(scripts, repository, env);
  const { tasks } = await tools.ask<GradleFacts>({
    tool: GRADLE,
    folder: scripts.rootDir,
    inputs,
    variant: INIT_SCRIPT,
    argumentsFor(scratch) {
      writeFileSync(join(scratch, "init.gradle"), INIT_SCRIPT);
      return [
        `--init-script=${join(scratch, "init.gradle")}`,
        `--project-cache-dir=${join(scratch, "cache")}`,
        "--no-daemon",
        "--no-scan",
        "--quiet",
        "--console=plain",
        `-D${FOLDER_PROPERTY}=${scratch}`,
        ...SWITCHED_OFF.map((feature) => `-Dorg.gradle.${feature}=false`),
        TASK,
      ];
    },
    async read(scratch, status) {
      const names = namesIn(scratch).filter((name) => name.endsWith(".json"));
      if (status !== 0 || names.length === 0) return undefined;
      const projects = names.map(
        (name): ProjectFacts => JSON.parse(readFileSync(join(scratch, name), "utf8")),
      );
      const releaseOf = memoized(releaseIn);
      for (const { jars, hasDependencies } of projects.flatMap((project) => project.tasks)) {
        const release = jars?.map(releaseOf).find(Boolean);
        if (!release || !jars) continue;
        const published = jars.filter((jar) => pathBelow(repository.root, jar) === undefined);
        // Beside further dependencies, the release's own jars cannot be told, so they serve this build alone.
        if (hasDependencies)
          tools.host.build?.releases.set(release, [...published, ...loggingJars(tools.host)]);
        else await keepRelease(release, [...jars, ...loggingJars(tools.host)], env);
      }
      const present = (await repository.files()).map((path) => join(repository.root, path));
      return answerOf(projects, { present, releaseOf }, inputs, repository.root);
    },
    suffices({ tasks: known, settled }) {
      const isSettled = new Set(settled);
      return files.filter(needsGradle(known)).every((file) => isSettled.has(file) || !isFile(file));
    },
  });
  return tasks;
}

/** Gradle leaves Commons Logging out of Checkstyle's jars, since it has its own. */
const loggingJars = ({ bundle }: Host): string[] =>
  namesIn(bundle)
    .filter((name) => name.startsWith("commons-logging-"))
    .map((name) => join(bundle, name));

/** The release that a jar is, if it is one. A team's own jar may have such a name too. */
function releaseIn(jar: string): string | undefined {
  const release = CHECKSTYLE_JAR.exec(basename(jar))?.[1];
  return release && isFile(jar) && readFileSync(jar).includes(CHECKSTYLE_CLASS) ? release : undefined;
}

function answerOf(
  projects: ProjectFacts[],
  onDisk: OnDisk,
  inputs: GradleInputs,
  root: string,
): Answer<GradleFacts> {
  const { present } = onDisk;
  const isPresent = new Set(present);
  const tasks = projects.flatMap((project) => project.tasks).map((facts) => taskOf(facts, onDisk, isPresent));
  tasks.sort((a, b) => compareText(b.projectDir, a.projectDir) || compareText(a.name, b.name));

  // A plugin may unpack suppressions into a build folder, which `clean` takes away.
  const named = tasks.flatMap((task) => [task.configDirectory ?? "", ...Object.values(task.properties)]);
  const isInRepository = (file: string) => pathBelow(root, file) !== undefined;
  return {
    facts: { tasks, settled: present.filter(needsGradle(tasks)) },
    inputs: {
      files: tasks.flatMap(({ configInputs }) => configInputs).filter((file) => isPresent.has(file)),
      paths: named.filter((path) => isAbsolute(path) && existsSync(path)),
      variables: [],
    },
    jars: tasks
      .flatMap(({ otherJars = [] }) => otherJars)
      .filter((jar) => isFile(jar) && !isInRepository(jar)),
    changing: whatMayChange(projects, tasks, inputs),
  };
}

function whatMayChange(projects: ProjectFacts[], tasks: Task[], inputs: GradleInputs): string | undefined {
  const seenByGradle = projects.map(({ changing }) => changing).find(Boolean);
  if (seenByGradle) return seenByGradle;
  if (inputs.appliesRemoteScript) return "a script from an address";
  if (inputs.mayDownload && tasks.some(({ configFile }) => configFile === null))
    return "a download of the rules";
  const configInputs = tasks.flatMap((task) => task.configInputs);
  if (configInputs.some((file) => file.includes("SNAPSHOT"))) return "a snapshot of the rules";
  if (tasks.some(({ hasDependencies, otherJars }) => hasDependencies && !otherJars))
    return "a download that failed";
  return undefined;
}

function taskOf(
  { files, jars, ...facts }: TaskFacts,
  { present, releaseOf }: OnDisk,
  isPresent: Set<string>,
): Task {
  const sources = { ...facts, isJavaOnly: files.every((file) => file.endsWith(".java")) };
  const checked = new Set(files);
  const covers = coverageOf(sources);
  const others = jars?.filter((jar) => !releaseOf(jar));
  return {
    ...sources,
    // A file of the repository is read when it is needed, so that an edit to it needs no new answer.
    configText: facts.configFile !== null && isPresent.has(facts.configFile) ? null : facts.configText,
    leftOut: present.filter((file) => mayBeInFolders(sources, file) && !checked.has(file) && covers(file)),
    release: jars?.map(releaseOf).find(Boolean),
    otherJars: facts.hasDependencies ? others : [],
  };
}

/** A quick test, since it is made for every file of the repository. */
const mayBeInFolders = ({ folders }: Sources, file: string): boolean =>
  folders.some((folder) => file.startsWith(folder));

/** Whether only Gradle can say that a file is left alone, or that a filter in code lets it through. */
function needsGradle(tasks: Task[]): (file: string) => boolean {
  const coverages = tasks.map((task) => ({ task, covers: coverageOf(task) }));
  return (file) => {
    const near = coverages.filter(({ task }) => mayBeInFolders(task, file));
    const covering = near.filter(({ covers }) => covers(file));
    if (covering.some(({ task }) => task.leftOut.length > 0)) return true;
    if (covering.length > 0 || tasks.length === 0) return false;
    // A task that had only Java files so far may take others too.
    return file.endsWith(".java") || near.some(({ task }) => task.isJavaOnly && isInFolders(task, file));
  };
}
