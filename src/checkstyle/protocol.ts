/** What passes between this side and driver/Driver.java. */

import type { Span } from "../text/source.ts";
import { escapeRegExp } from "../text/words.ts";

export interface RulesDefinition {
  /** Where relative paths in the configuration start. */
  folder: string;
  /** A URL, or a resource on the class path with a leading slash. */
  location: string;
  /** The configuration itself, when it has been read and decoded already. */
  text?: string;
  suppressions?: string;
  suppressesByXpath: boolean;
  runsIgnoredModules: boolean;
  /** For a configuration that names none. */
  charset: string;
  propertiesLocation?: string;
  /** Matches the names of modules that are described, but not run. */
  droppedModules: string;
  ignoredChecks?: string;
  properties: Record<string, string>;
  copies: Record<string, string>;
  /** Properties that a check runs with whatever the configuration says, by "Check property". */
  forcedProperties: Record<string, string>;
  /** Message keys that take the custom message of another key, by "Check key". */
  messageAliases: Record<string, string>;
}

/** What the generated filter lets through. */
export interface LineFilter {
  lines: Span[];
  /** Checks that are kept on any line, by name, class or module id. */
  checks: string[];
}

/** Files that are checked together: one, or a folder's. */
export interface DriverTask {
  charset: string;
  filter?: LineFilter;
  reveals?: boolean;
  files: { original: string; copy: string }[];
}

export interface Module {
  name: string;
  properties: Record<string, string>;
  children: Module[];
}

/** An exception, followed by its causes. */
export type ExceptionChain = { type: string; message: string }[];

export interface RawViolation {
  /** `null` for the task's only file. */
  file: string | null;
  line: number;
  column: number;
  characterIndex: number | null;
  /** 0 when Checkstyle names no token. */
  tokenType: number;
  severity: "error" | "warning" | "info";
  className: string;
  moduleId: string | null;
  key: string;
  message: string;
  values: (string | number)[];
  /** Which TreeWalker found it; `null` for a check outside all of them. */
  walker: number | null;
}

export interface Loaded {
  modules: Module;
  tokens: Record<string, string>;
}

/** A comment that one of the user's filters obeys, or one value of a `@SuppressWarnings`. */
export interface RawMark {
  /** `off` and `on` enclose a region. */
  form: "off" | "on" | "nearby" | "annotation";
  /** Equal for the marks of one filter. */
  filter: string;
  line: number;
  /** The line at which the annotated declaration starts. */
  target?: number;
  /** The part that the filter reads. */
  match: string;
  /** What its pattern captures there, which mostly names checks. */
  names: string;
  /** The whole comment or value. */
  written: string;
}

/** An entry of a suppressions file, or a filter that needs no mark. */
export interface RawEntry extends Pick<Module, "name" | "properties"> {
  form: "entry";
}

export interface Report {
  violations: RawViolation[];
  /** Those that the user's filters hide, if the task reveals them. */
  hidden: RawViolation[];
  /** Every mark, and the entries that hide something. Each counts what it hides, and names its places in `hidden`. */
  suppressors: ((RawMark | RawEntry) & { count: number; hidden: number[] })[];
  /** How many the generated filter took away. */
  dropped: number;
  tree: string | null;
  /** How many files the rules let Checkstyle look at. */
  files: number;
}

export type TaskOutcome<Result> = { result: Result } | { failure: ExceptionChain };

export type DriverAnswer =
  { vm: string | null } | { started: number } | ({ done: number } & TaskOutcome<unknown>);

export type Field = string | number | boolean;

export const requestLine = (fields: Field[]): string => `${fields.map(encodeURIComponent).join("\t")}\n`;

/** In the order in which the constructor of driver/Rules.java reads them. */
export function rulesFields(rules: RulesDefinition): Field[] {
  return [
    rules.folder,
    rules.location,
    rules.text ?? "",
    rules.suppressions ?? "",
    rules.suppressesByXpath,
    rules.runsIgnoredModules,
    rules.charset,
    rules.propertiesLocation ?? "",
    rules.droppedModules,
    rules.ignoredChecks ?? "",
    ...countedPairs(rules.properties),
    ...countedPairs(rules.copies),
    ...countedPairs(rules.forcedProperties),
    ...countedPairs(rules.messageAliases),
  ];
}

function countedPairs(record: Record<string, string>): Field[] {
  const pairs = Object.entries(record);
  return [pairs.length, ...pairs.flat()];
}

/** In the order in which `check` in driver/Driver.java reads them. */
export function taskFields({ charset, filter, reveals = false, files }: DriverTask): Field[] {
  const lines = filter?.lines.map(({ first, last }) => `${first}-${last}`).join(",") ?? "*";
  const checks = filter ? String.raw`(.*\.)?(${filter.checks.map(escapeRegExp).join("|")})(Check)?` : "";
  return [charset, lines, checks, reveals, ...files.flatMap(({ original, copy }) => [original, copy])];
}
