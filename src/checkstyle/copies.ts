import { mkdirSync, unlink, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { makeScratch, removeScratch } from "../system/scratch.ts";
import type { FileBytes, Job } from "./engine.ts";
import type { DriverTask } from "./protocol.ts";

/**
 * What Windows forbids in a name, and `%`, which starts our escapes.
 * https://learn.microsoft.com/windows/win32/fileio/naming-a-file
 */
const REFUSED_BY_WINDOWS = /[%<>:"\\|?*\p{Cc}]|[. ]$|^(con|prn|aux|nul|(com|lpt)[\d¹²³])(?= *(\.|$))/giu;

/** A path that the platform can store, for any that git can. The driver still shows Checkstyle the real one. */
export function storablePath(path: string, platform: NodeJS.Platform): string {
  if (platform !== "win32") return path;
  const escaped = (text: string) =>
    [...text].map((character) => `%${character.charCodeAt(0).toString(16)}`).join("");
  return path
    .split("/")
    .map((name) => name.replace(REFUSED_BY_WINDOWS, escaped))
    .join("/");
}

export interface Written {
  /** It stands for the checkout's root. */
  folder: string;
  files: DriverTask["files"];
}

/** The copies that Checkstyle reads, each as it would lie below the checkout's root. */
export class Copies {
  private scratch: string | undefined;
  private readonly timesWritten = new Map<string, number>();
  private groups = 0;
  private inUse = 0;

  constructor(private readonly parent: string) {}

  /** With `neighbours`, even none, the files get a folder of their own. The neighbours exist in it, empty. */
  write({ root, files, neighbours }: Job): Written {
    this.scratch ??= makeScratch(this.parent);
    const folder = join(this.scratch, this.folderFor(files, neighbours));
    const copyOf = (path: string) => join(folder, storablePath(path, process.platform));
    const emptyFiles = (neighbours ?? []).map((path) => ({ path, bytes: "" }));
    for (const { path, bytes } of [...emptyFiles, ...files]) {
      mkdirSync(dirname(copyOf(path)), { recursive: true });
      writeFileSync(copyOf(path), bytes);
    }
    this.inUse++;
    return {
      folder,
      files: files.map(({ path }) => ({ original: join(root, path), copy: copyOf(path) })),
    };
  }

  /** Making and removing folders costs more than the files do, so they stay until no copy is in use. */
  remove({ files }: Written): void {
    if (--this.inUse === 0) this.removeAll();
    else for (const { copy } of files) unlink(copy, () => {});
  }

  removeAll(): void {
    if (this.scratch) removeScratch(this.scratch);
    this.scratch = undefined;
    this.timesWritten.clear();
  }

  /** No two copies get the same path, since some filters remember the last path that they read. */
  private folderFor(files: FileBytes[], neighbours: string[] | undefined): string {
    const [file] = files;
    if (!file || files.length > 1 || neighbours) return `group${this.groups++}`;
    // Single files share folders: the first copy of each goes into `1`, the second into `2`.
    const key = file.path.toLowerCase();
    const count = (this.timesWritten.get(key) ?? 0) + 1;
    this.timesWritten.set(key, count);
    return `${count}`;
  }
}
