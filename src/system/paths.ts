import { dirname, isAbsolute, resolve, sep } from "node:path";
import { portablePath } from "./files.ts";

/** A segment that starts with a dot or is empty, which may be `.`, `..` or a doubled or trailing slash. */
const DOT_OR_EMPTY_SEGMENT = /\/([./]|$)/;

/** An absolute POSIX path that needs no tidying. */
const isPlain = (path: string): boolean =>
  sep === "/" && path.startsWith("/") && !DOT_OR_EMPTY_SEGMENT.test(path);

/** A folder and those above it, up to the root, nearest first. */
export function foldersUp(folder: string, root: string): string[] {
  return folder.length <= root.length ? [folder] : [folder, ...foldersUp(dirname(folder), root)];
}

/** A file's path below a folder; nothing if it lies elsewhere. */
export function pathBelow(folder: string, file: string): string | undefined {
  // This is asked for each file and each source folder, and `relative` is slow.
  if (isPlain(folder) && isPlain(file))
    return `${file}/`.startsWith(`${folder}/`) ? file.slice(folder.length + 1) : undefined;
  const path = portablePath(folder, file);
  return path === ".." || path.startsWith("../") || isAbsolute(path) ? undefined : path;
}

/** Where a name may lead from each of the folders. Builds written on Windows have backslashes. */
export function pathsFor(name: string, folders: string[]): string[] {
  return folders.flatMap((folder) => [name, name.replaceAll("\\", "/")].map((each) => resolve(folder, each)));
}
