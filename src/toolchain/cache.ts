import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { isFailureOfMachine } from "../system/errors.ts";
import { namesIn } from "../system/files.ts";
import { makeScratch, removeScratch } from "../system/scratch.ts";

/** Lists an entry's files and their sizes and hashes. A power cut may leave a file of the right size, full of zeros. */
const CONTENTS = "contents.json";

/** An earlier release wrote no hash. */
type Listed = [name: string, size: number, hash?: string];

export function cacheFolder(env: NodeJS.ProcessEnv): string {
  const parent = env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(homedir(), ".cache");
  return env.DIFF_CHECKSTYLE_CACHE || join(parent, "diff-checkstyle");
}

/**
 * The files of a cache entry, which `fill` writes when it is missing or damaged. An entry is filled under another
 * name and renamed when whole, so neither an interrupted run nor a concurrent one can see half of it.
 */
export async function cached(
  cache: string,
  name: string,
  fill: (folder: string) => Promise<void>,
): Promise<string[]> {
  const found = findCached(cache, name);
  if (found) return found;

  const entry = join(cache, name);
  const draft = await filledDraft(cache, fill).catch((error) => {
    // A cache that is full or read-only only costs time.
    if (isFailureOfMachine(error)) return filledDraft(undefined, fill);
    throw error;
  });
  try {
    if (!filesOf(entry)) rmSync(entry, { recursive: true, force: true });
    renameSync(draft, entry);
  } catch {
    // Another run was first, or the cache is read-only and the draft serves this run alone.
  }
  const published = filesOf(entry);
  if (published) removeScratch(draft);
  return published ?? filesOf(draft) ?? [];
}

/** Without a cache, it is made in the temporary folder. */
async function filledDraft(
  cache: string | undefined,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  if (cache) mkdirSync(cache, { recursive: true });
  const draft = makeScratch(cache);
  try {
    await fill(draft);
    writeFileSync(join(draft, CONTENTS), JSON.stringify(namesIn(draft).map((name) => listed(draft, name))));
    return draft;
  } catch (error) {
    removeScratch(draft);
    throw error;
  }
}

function listed(folder: string, name: string): Listed {
  const bytes = readFileSync(join(folder, name));
  return [name, bytes.length, createHash("sha1").update(bytes).digest("hex")];
}

/** The files of a cache entry; nothing if it is missing or damaged. */
export function findCached(cache: string, name: string): string[] | undefined {
  const files = filesOf(join(cache, name));
  if (files) markAsUsed(join(cache, name));
  return files;
}

/** Entries that go unused are the first to be removed. */
export function markAsUsed(entry: string): void {
  try {
    utimesSync(entry, new Date(), new Date());
  } catch {
    // A read-only cache.
  }
}

function filesOf(entry: string): string[] | undefined {
  try {
    const files: Listed[] = JSON.parse(readFileSync(join(entry, CONTENTS), "utf8"));
    const isWhole = files.every(([name, size, hash]) => {
      const [, sizeNow, hashNow] = listed(entry, name);
      return size === sizeNow && (hash ?? hashNow) === hashNow;
    });
    return isWhole ? files.map(([name]) => join(entry, name)) : undefined;
  } catch {
    return undefined;
  }
}
