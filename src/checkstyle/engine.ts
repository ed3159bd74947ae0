/** What runs Checkstyle: the JVMs of this process, or those of the daemon. So all that it takes and gives is plain data. */

import type { Launch } from "./launch.ts";
import type { LineFilter, Loaded, Report, RulesDefinition, TaskOutcome } from "./protocol.ts";

/** A rule set, with all that it takes to load it. */
export interface RunnableRules {
  /** Equal for an equal launch and definition. The engine itself notices when an input changes. */
  key: string;
  launch: Launch;
  definition: RulesDefinition;
  /** The inputs that are known before loading. */
  inputs: string[];
  /** The user's additions to the class path, as files and folders. */
  classpath: string[];
  /** Nothing tells when an input at an address changes, so it is read anew for each workspace. */
  workspace: string;
}

export interface LoadedRules extends Loaded {
  /** All of them, also those that a configuration in a jar or at an address names. */
  inputs: string[];
}

export interface FileBytes {
  path: string;
  bytes: Buffer;
}

export interface Job {
  /** The files are checked under the names that they would have in this folder. */
  root: string;
  files: FileBytes[];
  /** They exist, empty, but are not checked. */
  neighbours?: string[];
  charset: string;
  filter?: LineFilter;
  /** Whether to report the violations that the user's filters hide. */
  reveals?: boolean;
}

export interface Engine {
  /** Loads rules, unless they are loaded and none of their inputs has changed. */
  load(rules: RunnableRules): Promise<TaskOutcome<LoadedRules>>;
  /** Has the parser learn from some sources while a JVM's first rules load. */
  warmUp(launch: Launch, texts: string[]): void;
  /** The signal drops a job that has not begun. */
  check(rules: RunnableRules, job: Job, signal?: AbortSignal): Promise<TaskOutcome<Report>>;
  /** Those of some qualified names that are public types of a JVM's own library. */
  jdkTypesAmong(launch: Launch, names: string[]): Promise<TaskOutcome<string[]>>;
  /** Work that is under way, or is asked for afterwards, fails at once. */
  stop(): void;
}
