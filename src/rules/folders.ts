import { dirname, isAbsolute } from "node:path";
import { portablePath } from "../system/files.ts";

/** A folder and those above it, up to the root, nearest first. */
export function foldersUp(folder: string, root: string): string[] {
  return folder.length <= root.length ? [folder] : [folder, ...foldersUp(dirname(folder), root)];
}

/** A file's path below a folder; nothing if it lies elsewhere. */
export function pathBelow(folder: string, file: string): string | undefined {
  const path = portablePath(folder, file);
  return path === ".." || path.startsWith("../") || isAbsolute(path) ? undefined : path;
}
