/** What Maven and Gradle builds have in common. */

import { isJavaOrProperties } from "../change/change.ts";
import type { Config } from "../config/config.ts";
import type { Severity } from "../options/options.ts";
import type { Sourced } from "../options/sourced.ts";
import type { ArtifactSources } from "../toolchain/maven-artifacts.ts";
import type { BuildTools } from "./asking/build-tools.ts";
import type { Uncertainty } from "./uncertainty.ts";

/** One way in which a build runs Checkstyle: a Maven execution in a module, or a Gradle task. */
export interface Execution {
  /** The build file that sets it up. */
  origin: string;
  /** Where the build is started, and so where relative paths in the configuration start. */
  folder: string;
  config?: Sourced<Config>;
  /** What the build says about a configuration that could not be found, which may pick one of several. */
  configHint?: string;
  /** Where the tool looks for the rules unless code that was not read says otherwise. */
  defaultConfig?: string;
  /** Another plugin runs Checkstyle with rules that it brings along, so no file in the repository holds them. */
  hasOwnRules?: boolean;
  /** A plugin that could not be read has Checkstyle in its name, so the repository's only configuration is meant for it. */
  hasCheckstylePlugin?: boolean;
  version?: Sourced<string>;
  suppressions?: string;
  /** A file, a URL or a resource. `properties` beat it. */
  propertiesFile?: string;
  properties: Record<string, string>;
  classpath: string[];
  /** The folders of the build's own modules that are on the class path, compiled or not. */
  classpathModules?: string[];
  /** Some jars are published ones, and only the build's tool knows the repositories to fetch them from. */
  needsJars?: boolean;
  /** For jars that are fetched without asking the tool, such as those of the `classpath` option. */
  artifactSources?(): ArtifactSources;
  charset?: string;
  /** A pattern for the classes of checks whose violations do not count. */
  ignoredChecks?: string;
  /** Modules whose severity is `ignore` are run, so that their children can report. */
  runsIgnoredModules?: boolean;
  /** The lowest severity that fails the build. */
  failsAt: Severity | "never";
  /** Neither the build nor CI is seen to run it, so it counts only for files that nothing else checks. */
  isOnRequest?: boolean;
  uncertainties: Uncertainty[];
  /** Why the tool, which was asked, could not describe it. */
  toolFailure?: string;
  /** By absolute path. */
  covers(file: string): boolean;
  /** Whether the build excludes a file explicitly, as opposed to never coming across it. */
  excludes?(file: string): boolean;
}

export interface Build {
  /** The executions of the modules around a file, nearest first, whether they cover it or not. */
  executionsAround(file: string): Execution[];
  /** Those of every module, which may have sources anywhere. */
  allExecutions(): Execution[];
  /** Whether any part of it runs Checkstyle, so that it has a say on files that no execution covers. */
  usesCheckstyle(): Promise<boolean>;
}

/** A build as its files show it. */
export interface ReadBuild extends Build {
  tool: "Maven" | "Gradle";
  folder: string;
  /** The same build as its tool describes it, at least for these files. Throws a `ToolFailure` if it cannot. */
  ask(files: string[], tools: BuildTools): Promise<Build>;
}

/** Finds the build that holds a file. Files of one build get the same object. */
export type BuildReader = (file: string) => ReadBuild | undefined;

/** The builds that hold a file: at most one for each tool. */
export const buildsOf = (file: string, readers: BuildReader[]): ReadBuild[] =>
  readers.flatMap((reader) => reader(file) ?? []);

export const coveringOf = (file: string, executions: Execution[]): Execution[] =>
  executions.filter(({ covers }) => covers(file));

/** An execution of which nothing is known but that it may exist. */
export function uncertainExecution(origin: string, folder: string, uncertainties: Uncertainty[]): Execution {
  return {
    origin,
    folder,
    properties: {},
    classpath: [],
    failsAt: "error",
    uncertainties,
    covers: isJavaOrProperties,
  };
}
