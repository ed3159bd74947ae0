/** Short texts that differ when files do. */

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { namesIn, statOf } from "./files.ts";

/** Reading a larger file, such as a jar, would cost each check too much. */
const MAX_READ_BYTES = 1 << 18;

export const digestOf = (content: string | Buffer): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 24);

/** Of the content of some files. They need not exist. */
export const fingerprintOf = (files: string[]): string => digestOf(files.map(describe).join());

function describe(file: string): string {
  const stats = statOf(file);
  try {
    return stats?.isFile() && stats.size <= MAX_READ_BYTES ? digestOf(readFileSync(file)) : stampOf(file);
  } catch {
    return "unreadable";
  }
}

/** Changes with any write to a file, or to anything in a folder. */
export function deepStampOf(path: string): string {
  const stats = statOf(path);
  if (!stats?.isDirectory()) return `${stampOf(path)} ${stats?.ctimeMs}`;
  return digestOf(
    namesIn(path)
      .map((name) => name + deepStampOf(join(path, name)))
      .join(),
  );
}

/** Tells a file from one that replaces it, without reading it. */
export function stampOf(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : "";
}

export const isChangedSince = (time: number, path: string): boolean =>
  Math.floor(statOf(path)?.ctimeMs ?? 0) > time;
