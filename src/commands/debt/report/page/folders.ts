/** The files as a tree of folders, with the sums of each. */

import { groupBy, sumOf } from "../../../../system/collections.ts";
import type { PageFile } from "./data.ts";

export interface MapEntry {
  /** A folder that holds nothing but another is one entry with it, such as `src/main/java`. */
  name: string;
  path: string;
  lines: number;
  violations: number;
  /** For a folder, the mean over its lines. */
  risk: number;
  file?: PageFile;
  /** Largest first. */
  children: MapEntry[];
}

const FROM_FIRST_SLASH = /\/.*/s;

/** An empty file still takes some room. */
export const sizeOf = ({ lines }: Pick<MapEntry, "lines">): number => Math.max(lines, 1);

export function treeOf(files: PageFile[], project: string): MapEntry {
  return { ...folderEntry(files, ""), name: project };
}

/** `path` is empty or ends with a slash. */
function folderEntry(files: PageFile[], path: string): MapEntry {
  // A file's own name, or that of the subfolder that leads to it, with a slash.
  const childNameOf = (file: PageFile) => file.path.slice(path.length).replace(FROM_FIRST_SLASH, "/");
  const children = [...groupBy(files, childNameOf)]
    .map(([name, own]): MapEntry => {
      const [file] = own;
      if (!name.endsWith("/")) return { ...file, name, risk: file.risk ?? 0, file, children: [] };
      const folder = folderEntry(own, path + name);
      return { ...folder, name: folder.path.slice(path.length, -1) };
    })
    .sort((a, b) => b.lines - a.lines);
  const [first] = children;
  const holdsOnlyAFolder = children.length === 1 && first !== undefined && !first.file;
  if (holdsOnlyAFolder) return first;
  return {
    name: "",
    path,
    lines: sumOf(children, ({ lines }) => lines),
    violations: sumOf(children, ({ violations }) => violations),
    risk: sumOf(children, (child) => child.risk * sizeOf(child)) / (sumOf(children, sizeOf) || 1),
    children,
  };
}

/** The folders from the top down to the one at `path`. */
export function trailTo(path: string, top: MapEntry): MapEntry[] {
  const next = top.children.find((child) => !child.file && path.startsWith(child.path));
  return next ? [top, ...trailTo(path, next)] : [top];
}
