import { FILE_TOO_LARGE, MAX_FILE_BYTES } from "../system/limits.ts";
import { isBinary, isWide, narrow } from "../text/encoding.ts";
import { Source } from "../text/source.ts";
import { type Change, type ChangedFile, isContained, NOT_A_FILE, type Reading } from "./change.ts";
import { compare } from "./compare.ts";
import type { Edit } from "./edits.ts";
import { changesLineEnds, editsOf, type Hunk } from "./hunks.ts";

/** A changed text file. Its edits count lines as Checkstyle does. */
export interface LoadedFile extends ChangedFile {
  head?: Buffer;
  base?: Buffer;
  edits: Edit[];
  /** The patch does not apply to the head, so the base is unknown. */
  stale: boolean;
  /** Why the file cannot be checked. */
  problem?: string;
}

const LONE_RETURN = /\r(?!\n)/;

/** Reads files and finds their edits. Binaries, links and files with the same name and bytes are left out. */
export async function loadFiles(change: Change, files: ChangedFile[]): Promise<LoadedFile[]> {
  const safe = files.filter(({ path, basePath }) => isContained(path) && isContained(basePath ?? path));
  const readings = new Map<ChangedFile | undefined, Reading>(
    (await change.read(safe)).map((reading, i) => [safe[i], reading]),
  );
  const loaded: LoadedFile[] = [];
  const toCompare: { file: LoadedFile; base: Buffer; head: Buffer }[] = [];
  for (const changed of files) {
    const reading: Reading = readings.get(changed) ?? { problem: "its path leads out of the repository" };
    if (reading === NOT_A_FILE) continue;
    const file = describe(changed, reading);
    if (!file) continue;
    loaded.push(file);
    const { base, head } = file;
    if (base && head && needsComparing(base, head, reading.hunks)) toCompare.push({ file, base, head });
  }
  const compared = await compare(toCompare);
  for (const [i, { file }] of toCompare.entries()) file.edits = compared[i] ?? [];
  return loaded;
}

function describe(
  changed: ChangedFile,
  reading: Exclude<Reading, typeof NOT_A_FILE>,
): LoadedFile | undefined {
  const { path, basePath, deleted } = changed;
  const unchecked = (problem: string): LoadedFile | undefined =>
    deleted
      ? undefined
      : { path, basePath, deleted, edits: editsOf(reading.hunks ?? []), stale: false, problem };
  if ("problem" in reading) return unchecked(reading.problem);

  const { head, hunks } = reading;
  const shown = head ?? reading.base;
  if (!shown || isBinary(shown)) return undefined;
  if (shown.length > MAX_FILE_BYTES) return unchecked(FILE_TOO_LARGE);
  if (head && path === basePath && reading.base?.equals(head)) return undefined;
  const base = reading.base && !isBinary(reading.base) ? reading.base : undefined;
  const stale = hunks !== undefined && reading.base === undefined && basePath !== undefined;
  return { path, basePath, deleted, head, base, stale, edits: statedEdits(base, head, hunks) };
}

function needsComparing(base: Buffer, head: Buffer, hunks: Hunk[] | undefined): boolean {
  return !hunks || !countsLikeGit(base) || !countsLikeGit(head) || changesLineEnds(hunks);
}

function statedEdits(base: Buffer | undefined, head: Buffer | undefined, hunks: Hunk[] | undefined): Edit[] {
  if (hunks && (base || !head || countsLikeGit(head))) return editsOf(hunks);
  if (base && head) return [];
  const removed = lineCount(base);
  const added = lineCount(head);
  return removed + added === 0 ? [] : [{ baseStart: 1, removed, headStart: 1, added }];
}

function lineCount(bytes: Buffer | undefined): number {
  return bytes ? new Source(narrow(bytes).toString("latin1")).lineCount : 0;
}

/** Whether git and Checkstyle give its lines the same numbers. */
function countsLikeGit(bytes: Buffer): boolean {
  return !isWide(bytes) && !(bytes.includes("\r") && LONE_RETURN.test(bytes.toString("latin1")));
}
