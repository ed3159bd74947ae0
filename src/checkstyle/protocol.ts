/** What passes between this side and driver/Driver.java. */

export interface SetUp {
  threads: number;
  /** A URL, or a resource on the class path with a leading slash. */
  location: string;
  /** The configuration itself, when it has been read and decoded already. */
  text?: string;
  suppressions?: string;
  /** For a configuration that names none. */
  charset: string;
  /** Matches the names of modules that are described, but not run. */
  droppedModules: RegExp;
  properties: Record<string, string>;
}

/** Files that are checked together: one, or a folder's translations. */
export interface Task {
  charset: string;
  files: { original: string; copy: string }[];
}

export interface Module {
  name: string;
  properties: Record<string, string>;
  children: Module[];
}

/** An exception, followed by its causes. */
export type Causes = { type: string; message: string }[];

export type RawViolation = [
  /** `null` for the task's only file. */
  file: string | null,
  line: number,
  column: number,
  characterIndex: number,
  tokenType: number,
  severity: "error" | "warning" | "info",
  className: string,
  moduleId: string | null,
  key: string,
  message: string,
  values: (string | number)[],
  /** Which TreeWalker found it; `null` for a check outside all of them. */
  walker: number | null,
];

export interface Ready {
  ready: Module;
  tokens: Record<string, string>;
}

export interface Report {
  violations: RawViolation[];
  tree: string | null;
}

export type TaskOutcome = { report: Report } | { failure: Causes };

export type Answer = Ready | { fatal: Causes } | { started: number } | ({ done: number } & TaskOutcome);

const request = (fields: (string | number)[]): string => `${fields.map(encodeURIComponent).join("\t")}\n`;

export function setUpRequest(setUp: SetUp): string {
  const { threads, location, text = "", suppressions = "", charset, droppedModules, properties } = setUp;
  return request([
    threads,
    location,
    text,
    suppressions,
    charset,
    droppedModules.source,
    ...Object.entries(properties).flat(),
  ]);
}

export function warmUpRequest(texts: string[]): string {
  return request(["warmUp", ...texts]);
}

export function taskRequest(id: number, { charset, files }: Task): string {
  return request([id, charset, ...files.flatMap(({ original, copy }) => [original, copy])]);
}
