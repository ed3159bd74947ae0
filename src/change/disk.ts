import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { messageOf } from "../system/errors.ts";
import { isFolder } from "../system/files.ts";
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from "../system/limits.ts";
import { type Change, NOT_A_FILE, type Unreadable } from "./change.ts";

export function readFromDisk(root: string, path: string): Buffer | Unreadable | typeof NOT_A_FILE {
  try {
    const stats = lstatSync(join(root, path));
    if (!stats.isFile()) return NOT_A_FILE;
    return stats.size > MAX_FILE_BYTES ? { problem: FILE_TOO_LARGE } : readFileSync(join(root, path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT")
      return { problem: "it is not on disk; check it out, or name a commit with --head" };
    return { problem: `cannot be read (${messageOf(error)})` };
  }
}

/** A head that is the files on disk. */
export function headOnDisk(root: string): Pick<Change, "listHead" | "readHead"> {
  return {
    listHead: async (folders) =>
      folders
        .filter((folder) => isFolder(join(root, folder)))
        .flatMap((folder) =>
          readdirSync(join(root, folder), { withFileTypes: true })
            .filter((entry) => entry.isFile())
            .map((entry) => posix.join(folder, entry.name)),
        ),
    readHead: async (paths) =>
      paths
        .map((path) => readFromDisk(root, path))
        .map((bytes) => (Buffer.isBuffer(bytes) ? bytes : undefined)),
  };
}
