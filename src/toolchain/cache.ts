import {
  accessSync,
  constants,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { isFile, namesIn } from "../system/files.ts";
import { makeScratch, removeScratch } from "../system/scratch.ts";

/** Lists an entry's files and their sizes, so that an entry that lost or cut one is noticed. */
const CONTENTS = "contents.json";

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
  const draft = makeScratch(isWritable(cache) ? cache : undefined);
  await fill(draft);
  const sizes = namesIn(draft).map((file) => [file, statSync(join(draft, file)).size]);
  writeFileSync(join(draft, CONTENTS), JSON.stringify(sizes));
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
    const sizes: [string, number][] = JSON.parse(readFileSync(join(entry, CONTENTS), "utf8"));
    const whole = sizes.every(
      ([file, size]) => isFile(join(entry, file)) && statSync(join(entry, file)).size === size,
    );
    return whole ? sizes.map(([file]) => join(entry, file)) : undefined;
  } catch {
    return undefined;
  }
}

function isWritable(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
