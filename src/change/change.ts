import type { Hunk } from "./hunks.ts";

/** Paths are relative to the repository's root, with `/`. */
export interface ChangedFile {
  /** Where the file is at the head; for a deleted file, where it was. */
  path: string;
  /** Absent for an added file. */
  basePath?: string;
  deleted: boolean;
}

export interface Versions {
  /** Absent for a deleted file. */
  head?: Buffer;
  /** Absent for an added file, and when `hunks` do not apply to the head. */
  base?: Buffer;
  /** The change's own account of the edits. Without it the two sides are compared. */
  hunks?: Hunk[];
}

export interface Unreadable {
  problem: string;
  hunks?: Hunk[];
}

/** A link or a submodule. */
export const NOT_A_FILE = Symbol("not a file");

export type Reading = Versions | Unreadable | typeof NOT_A_FILE;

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
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Whether a path stays below the folder that it is joined to. */
export function isContained(path: string, platform = process.platform): boolean {
  const segments = path.split(platform === "win32" ? /[/\\]/ : "/");
  const hasDrive = platform === "win32" && /^[a-z]:/i.test(path);
  return (
    !hasDrive && segments.every((segment) => !["", ".", ".."].includes(segment) && !segment.includes("\0"))
  );
}
