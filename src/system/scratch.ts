import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const live = new Set<string>();

/** Makes a temporary folder that is removed at the latest by `removeAllScratch`. */
export function makeScratch(parent: string = tmpdir()): string {
  const folder = mkdtempSync(join(resolve(parent), "diff-checkstyle-"));
  live.add(folder);
  return folder;
}

export function removeScratch(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  live.delete(folder);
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
