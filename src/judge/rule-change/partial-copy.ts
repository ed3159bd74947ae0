import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { isContained } from "../../change/change.ts";
import { isFile, isLink } from "../../system/files.ts";
import { makeScratch, removeScratch } from "../../system/scratch.ts";
import type { EditedFile } from "./edited-files.ts";

/** Some files of the checkout in a temporary folder, in which a change can be undone. */
export class PartialCopy {
  readonly root = realpathSync.native(makeScratch());
  private readonly placed = new Set<string>();

  constructor(private readonly checkout: string) {}

  /** Copies files from the checkout, except those that have been copied, written or removed here already. */
  copy(paths: string[]): this {
    for (const path of paths) {
      const original = join(this.checkout, path);
      if (!this.placed.has(path) && isFile(original)) copyFileSync(original, this.prepare(path));
    }
    return this;
  }

  undo(files: EditedFile[]): void {
    for (const { path } of files) rmSync(this.prepare(path), { force: true });
    for (const { basePath, before } of files)
      if (basePath && before) writeFileSync(this.prepare(basePath), before);
  }

  /** A build needs its source folders, but not what is in them. */
  addEmpty(paths: string[]): void {
    for (const path of paths)
      if (!this.placed.has(path) && isContained(path)) writeFileSync(this.prepare(path), "");
  }

  /** Repeats the checkout's links to folders. Call it last, so that nothing is written through one. */
  link(paths: string[]): void {
    for (const path of paths) {
      const original = join(this.checkout, path);
      if (!this.placed.has(path) && isLink(original) && !existsSync(join(this.root, path)))
        symlinkSync(readlinkSync(original), this.prepare(path), "junction");
    }
  }

  [Symbol.dispose](): void {
    removeScratch(this.root);
  }

  /** Makes the folder for a path, marks the path as placed, and returns where it lies in this tree. */
  private prepare(path: string): string {
    this.placed.add(path);
    const file = join(this.root, path);
    mkdirSync(dirname(file), { recursive: true });
    return file;
  }
}
