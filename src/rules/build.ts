/** What Maven and Gradle builds have in common. */

import type { Severity } from "../options/options.ts";
import type { Sourced } from "../options/sourced.ts";
import type { BuildTools } from "./build-tools.ts";
import type { Config } from "./config.ts";

/** Something that cannot be known without running the build. */
export interface Uncertainty {
  about: string;
  /** The option that settles it. */
  option:
    | "config"
    | "checkstyleVersion"
    | "suppressions"
    | "properties"
    | "propertiesFile"
    | "classpath"
    | "include"
    | "failOn";
}

export type NoteUncertainty = (option: Uncertainty["option"], about: string) => undefined;

/** One way in which a build runs Checkstyle: a Maven execution in a module, or a Gradle task. */
export interface Execution {
  /** The build file that sets it up. */
  origin: string;
  /** Where the build is started, and so where relative paths in the configuration start. */
  folder: string;
  config?: Sourced<Config>;
  /** What the build says about a configuration that could not be found, which may pick one of several. */
  configHint?: string;
  version?: Sourced<string>;
  suppressions?: string;
  /** A file, a URL or a resource. `properties` beat it. */
  propertiesFile?: string;
  properties: Record<string, string>;
  classpath: string[];
  charset?: string;
  /** A pattern for the classes of checks whose violations do not count. */
  ignoredChecks?: string;
  /** The lowest severity that fails the build. */
  failsAt: Severity | "never";
  uncertainties: Uncertainty[];
  /** By absolute path. */
  covers(file: string): boolean;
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
  folder: string;
  /** The same build as its tool describes it, at least for these files. */
  ask(files: string[], tools: BuildTools): Promise<Build | undefined>;
}

/** Finds the build that holds a file. Files of one build get the same object. */
export type BuildReader = (file: string) => ReadBuild | undefined;

/** An execution of which nothing is known but that it may exist. */
export function uncertainExecution(origin: string, folder: string, uncertainties: Uncertainty[]): Execution {
  const covers = (file: string) => /\.(java|properties)$/.test(file);
  return { origin, folder, properties: {}, classpath: [], failsAt: "error", uncertainties, covers };
}

/** A list of uncertainties, and the function that adds to it. */
export function collectUncertainties(): [Uncertainty[], NoteUncertainty] {
  const uncertainties: Uncertainty[] = [];
  return [uncertainties, (option, about) => void uncertainties.push({ option, about })];
}
