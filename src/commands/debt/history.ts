/** Each file's past, through its renames. */

import type { LoggedCommit } from "./log.ts";

const HASH_AT_START_OF_LINE = /(?<=^\s*)[\da-f]{40,64}\b/gm;

/** A commit, as seen from one of its files. */
export interface Touch {
  time: number;
  /** How many files the commit touched. */
  files: number;
}

export interface FileHistory {
  /** Where the file is now. */
  path: string;
  /** Ignored commits are left out. */
  touches: Touch[];
  /** The time of its first commit, ignored or not. */
  created: number;
}

export interface History {
  /** By the path that each has now. */
  files: Map<string, FileHistory>;
  /** From a former path to the present one. Of several files that had the same path, the latest counts. */
  movedTo: Map<string, string>;
}

/** The commits that a file in the format of `.git-blame-ignore-revs` names. */
export function commitsNamedIn(text: string): string[] {
  return text.toLowerCase().match(HASH_AT_START_OF_LINE) ?? [];
}

/** `commits` run from the newest to the oldest. Renames are followed through the `ignored` ones too. */
export function historyOf(commits: Iterable<LoggedCommit>, paths: string[], ignored: Set<string>): History {
  const blank = (path: string): FileHistory => ({ path, touches: [], created: Number.POSITIVE_INFINITY });
  const files = new Map(paths.map((path) => [path, blank(path)]));
  const movedTo = new Map<string, string>();
  /** Which file had each path at the commit that the loop has reached. */
  const byPathThen = new Map(files);
  const isPresent = (file: FileHistory) => files.get(file.path) === file;

  for (const { id, time, changes } of commits) {
    const touch = { time, files: changes.length };
    const renames: [string, FileHistory][] = [];
    for (const { path, from, kind } of changes) {
      if (kind === "deleted") {
        // Older commits to this path are about the deleted file. They count only if a file has that path again today.
        if (byPathThen.get(path) !== files.get(path)) byPathThen.delete(path);
        continue;
      }
      const file = byPathThen.get(path) ?? blank(path);
      byPathThen.set(path, file);
      if (!ignored.has(id)) file.touches.push(touch);
      file.created = Math.min(file.created, time);
      if (from !== undefined) renames.push([from, file]);
    }
    for (const [from, file] of renames) {
      // A branch may have gone on editing the file under its old name.
      const onBranch = byPathThen.get(from);
      if (onBranch && onBranch !== file && !isPresent(onBranch)) {
        file.touches = [...file.touches, ...onBranch.touches];
        onBranch.touches = [];
      }
      byPathThen.set(from, file);
      if (isPresent(file) && !movedTo.has(from)) movedTo.set(from, file.path);
    }
  }
  return { files, movedTo };
}
