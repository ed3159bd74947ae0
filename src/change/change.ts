import type { Hunk } from "./hunks.ts";

/** Paths are relative to the repository's root, with `/`. */
export interface ChangedFile {
  /** Where the file is at the head; for a deleted file, where it was. */
  path: string;
  /** Absent for an added file. */
  basePath?: string;
  deleted: boolean;
}

export type SideName = "base" | "head";

export interface Versions {
  /** Absent for a deleted file. */
  head?: Buffer;
  /** Absent for an added file, and when `hunks` do not apply to the head. */
  base?: Buffer;
  /** The edits as a patch or GitHub gave them. Without these the two sides are compared. */
  hunks?: Hunk[];
}

export interface Unreadable {
  problem: string;
  hunks?: Hunk[];
}

/** A link or a submodule. */
export const NOT_A_FILE = Symbol("not a file");

export type Reading = Versions | Unreadable | typeof NOT_A_FILE;

/** A symbolic link or a submodule that the change points elsewhere. */
export interface MovedPointer {
  path: string;
  /** The link's target or the submodule's commit, at the base. */
  former(): Promise<string>;
}

/** The branch that a change is meant for, if that has moved on since the base. */
export interface TargetBranch {
  name: string;
  /** The files at its tip. */
  read(paths: string[]): Promise<(Buffer | undefined)[]>;
  /** What it has changed since the base. Absent where the rules on disk have that already. */
  edits?(): Promise<Change>;
}

/** What changed between a base and a head: from git, a patch, or GitHub. */
export interface Change {
  /** The real path of the checkout. Files are checked under the names they would have in it. */
  root: string;
  files: ChangedFile[];
  read(files: ChangedFile[]): Promise<Reading[]>;
  /** The paths of the regular files directly inside these folders at the head. */
  listHead(folders: string[]): Promise<string[]>;
  readHead(paths: string[]): Promise<(Buffer | undefined)[]>;
  /** In a merge, the change from each of its other parents to the same head. */
  otherParents?: Change[];
  pointers?: MovedPointer[];
  target?: TargetBranch;
  /** Rules are read from the disk. That may differ from the index by mistake, and from a past commit on purpose. */
  headIs?: "the index" | "a past commit";
  /**
   * Only the files at these paths, or below them, are judged and fixed. They get the verdict that they have in the
   * whole change, whose other files may edit the rules or be where code came from.
   */
  focus?: string[];
}

/** The path of the root is empty. */
export function isInFocus({ focus }: Pick<Change, "focus">, path: string): boolean {
  return !focus || focus.some((each) => each === "" || `${path}/`.startsWith(`${each}/`));
}

/** The two sides of a file, if it could be read. */
export function versionsIn(reading: Reading | undefined): Versions | undefined {
  if (reading === undefined || reading === NOT_A_FILE || "problem" in reading) return undefined;
  return reading;
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

const EITHER_SLASH = /[/\\]/;
const DRIVE = /^[a-z]:/i;

const isPlainName = (name: string): boolean => !["", ".", ".."].includes(name) && !name.includes("\0");

/** Whether a path stays below the folder that it is joined to. */
export function isContained(path: string, platform = process.platform): boolean {
  if (platform !== "win32") return path.split("/").every(isPlainName);
  return !DRIVE.test(path) && path.split(EITHER_SLASH).every(isPlainName);
}

/** The kinds of file that Checkstyle checks by default. */
export function isJavaOrProperties(path: string): boolean {
  return path.endsWith(".java") || path.endsWith(".properties");
}
