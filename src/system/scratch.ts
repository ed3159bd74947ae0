import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { cannot, OTHER_TEMPORARY_FOLDER } from "./errors.ts";

const live = new Set<string>();

/** Makes a temporary folder that is removed at the latest by `removeAllScratch`. */
export function makeScratch(parent: string = tmpdir()): string {
  try {
    const folder = mkdtempSync(join(resolve(parent), "diff-checkstyle-"));
    live.add(folder);
    return folder;
  } catch (error) {
    const cure = `See that ${parent} can be written and has room, or ${OTHER_TEMPORARY_FOLDER}`;
    throw cannot("make a temporary folder", error, cure);
  }
}

/** Whether it is gone. On Windows a virus scanner or a dying JVM may hold a file, which must not fail the run. */
export function tryRemove(path: string): boolean {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
    return true;
  } catch {
    return false;
  }
}

/** A folder that stays is tried again at the end. */
export function removeScratch(folder: string): void {
  if (tryRemove(folder)) live.delete(folder);
}

export async function withScratch<Value>(
  use: (folder: string) => Promise<Value>,
  parent?: string,
): Promise<Value> {
  const folder = makeScratch(parent);
  try {
    return await use(folder);
  } finally {
    removeScratch(folder);
  }
}

export function removeAllScratch(): void {
  for (const folder of live) removeScratch(folder);
}
