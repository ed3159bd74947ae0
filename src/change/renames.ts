/** Finds the classes that were renamed although git, GitHub or a patch shows a deletion and an addition. */

import { chunks, groupBy } from "../system/collections.ts";
import { narrow } from "../text/encoding.ts";
import { BATCH_FILES } from "./batches.ts";
import {
  type Change,
  type ChangedFile,
  folderOf,
  isContained,
  NOT_A_FILE,
  nameOf,
  type Reading,
} from "./change.ts";

/** A file's distinct lines, without what a rename changes, and their total length. */
interface Outline {
  path: string;
  lines: Set<string>;
  size: number;
}

/** Git's own threshold. */
const LEAST_SIMILARITY = 0.5;
/** A line that more deleted files than this have is too common to suggest a pair. */
const MAX_HOLDERS = 50;
const PACKAGE_DECLARATION = /^\s*package\s[^;]*;/m;
const WORD = /[\p{L}\p{N}_$]+/gu;

const classOf = (path: string): string => nameOf(path).replace(/\.java$/, "");
const sizeOf = (lines: Iterable<string>): number =>
  [...lines].reduce((total, line) => total + line.length, 0);

/** `classes` are those that came or went on this side, since classes are often renamed together. */
function outlineOf(path: string, bytes: Buffer, classes: Set<string>): Outline {
  const lines = narrow(bytes)
    .toString()
    .replace(PACKAGE_DECLARATION, "")
    .split(/[\r\n]+/)
    .map((line) => line.replace(WORD, (word) => (classes.has(word) ? "\0" : word)).replace(/\s+/g, ""));
  const distinct = new Set(lines.filter(Boolean));
  return { path, lines: distinct, size: sizeOf(distinct) };
}

/** For each added file that is most like a deleted one, and like enough, that one's path. */
function pairRenames(deleted: Outline[], added: Outline[]): Map<string, string> {
  const holders = groupBy(
    deleted.flatMap((file) => [...file.lines].map((line) => ({ file, line }))),
    ({ line }) => line,
  );
  const namesakes = groupBy(deleted, ({ path }) => nameOf(path));
  const pairs = added.flatMap((now) => {
    const telling = [...now.lines]
      .map((line) => holders.get(line) ?? [])
      .filter(({ length }) => length <= MAX_HOLDERS);
    const candidates = new Set([
      ...telling.flat().map(({ file }) => file),
      ...(namesakes.get(nameOf(now.path)) ?? []),
    ]);
    return [...candidates].flatMap((old) => {
      const similarity =
        sizeOf([...now.lines].filter((line) => old.lines.has(line))) / Math.max(old.size, now.size);
      const nearness =
        2 * Number(nameOf(old.path) === nameOf(now.path)) + Number(folderOf(old.path) === folderOf(now.path));
      return similarity >= LEAST_SIMILARITY ? [{ old: old.path, now: now.path, similarity, nearness }] : [];
    });
  });
  const sources = new Map<string, string>();
  const taken = new Set<string>();
  for (const { old, now } of pairs.sort((a, b) => b.similarity - a.similarity || b.nearness - a.nearness)) {
    if (sources.has(now) || taken.has(old)) continue;
    sources.set(now, old);
    taken.add(old);
  }
  return sources;
}

export async function withRenames(change: Change): Promise<Change> {
  const java = change.files.filter(({ path }) => path.endsWith(".java") && isContained(path));
  const deleted = java.filter((file) => file.deleted && file.basePath === file.path);
  const added = java.filter((file) => !file.deleted && file.basePath === undefined);
  if (deleted.length === 0 || added.length === 0) return change;
  const renamed = java.filter(({ path, basePath = path }) => basePath !== path);
  const sources = pairRenames(
    await outlines(
      change,
      deleted,
      [...deleted, ...renamed].map(({ path, basePath }) => basePath ?? path),
    ),
    await outlines(
      change,
      added,
      [...added, ...renamed].map(({ path }) => path),
    ),
  );
  const paired = new Set(sources.values());
  return {
    ...change,
    files: change.files
      .filter(({ path }) => !paired.has(path))
      .map((file) => ({ ...file, basePath: sources.get(file.path) ?? file.basePath })),
    async read(files) {
      const olds = files.flatMap(({ path }) => sources.get(path) ?? []);
      const readings = await change.read([
        ...files.map((file) => (sources.has(file.path) ? { ...file, basePath: undefined } : file)),
        ...olds.map((path) => ({ path, basePath: path, deleted: true })),
      ]);
      const bases = new Map(olds.map((path, i) => [path, bytesIn(readings[files.length + i])]));
      return files.map(({ path }, i) => {
        const head = bytesIn(readings[i]);
        const base = bases.get(sources.get(path) ?? "");
        return head && base ? { head, base } : (readings[i] ?? NOT_A_FILE);
      });
    },
  };
}

/** The one side of an added or a deleted file. */
function bytesIn(reading: Reading | undefined): Buffer | undefined {
  return !reading || reading === NOT_A_FILE || "problem" in reading
    ? undefined
    : (reading.head ?? reading.base);
}

async function outlines(change: Change, files: ChangedFile[], paths: string[]): Promise<Outline[]> {
  const classes = new Set(paths.map(classOf));
  const found: Outline[] = [];
  for (const batch of chunks(files, BATCH_FILES)) {
    const readings = await change.read(batch);
    for (const [i, { path }] of batch.entries()) {
      const bytes = bytesIn(readings[i]);
      if (bytes) found.push(outlineOf(path, bytes, classes));
    }
  }
  return found;
}
