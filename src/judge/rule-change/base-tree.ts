/** The checkout as it would be without the change, in a temporary folder. */

import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { applyPatch, structuredPatch } from "diff";
import { type Change, type ChangedFile, isContained, NOT_A_FILE } from "../../change/change.ts";
import { comparableText, isSameText } from "../../rules/rule-files.ts";
import { isFile } from "../../system/files.ts";
import { makeScratch, removeScratch } from "../../system/scratch.ts";

/** A file of the rules or the build that the change edits, adds, moves or deletes. */
export interface EditedFile extends ChangedFile {
  /** What the checkout would hold without the change. Absent for an added file. */
  before: Buffer | undefined;
  /** What it holds. Absent for a deleted file. */
  after: Buffer | undefined;
}

/**
 * The rules come from the checkout, which may hold more than the change: a test merge also has the target branch's
 * edits. So the change's own edits are taken back. A file in which they cannot be found is left out.
 */
export async function readEditedFiles(change: Change, files: ChangedFile[]): Promise<EditedFile[]> {
  const contained = files.filter(({ path, basePath = path }) => isContained(path) && isContained(basePath));
  const readings = await change.read(contained);
  return contained.flatMap((file, i): EditedFile[] => {
    const reading = readings[i] ?? NOT_A_FILE;
    if (reading === NOT_A_FILE || "problem" in reading) return [];
    const { base, head } = reading;
    if (file.basePath !== undefined && !base) return [];
    const onDisk = join(change.root, file.path);
    if (!isFile(onDisk)) return head ? [] : [{ ...file, before: base, after: undefined }];

    const after = readFileSync(onDisk);
    if (head && isSameText(head, after)) return [{ ...file, before: base, after }];
    if (!base || !head || isSameText(base, after)) return [];
    const before = withoutEdits(after, base, head);
    return before ? [{ ...file, before, after }] : [];
  });
}

function withoutEdits(bytes: Buffer, base: Buffer, head: Buffer): Buffer | undefined {
  const undo = structuredPatch("", "", comparableText(head), comparableText(base), "", "", { context: 1 });
  const text = applyPatch(comparableText(bytes), undo);
  return text === false ? undefined : Buffer.from(text, "latin1");
}

function isLink(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
}

export class BaseTree {
  readonly root = realpathSync.native(makeScratch());
  private readonly placed = new Set<string>();

  constructor(private readonly checkout: string) {}

  /** Copies files from the checkout, except those that have been copied, written or removed here already. */
  copy(paths: string[]): void {
    for (const path of paths) {
      const original = join(this.checkout, path);
      if (!this.placed.has(path) && isFile(original)) copyFileSync(original, this.prepare(path));
    }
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

  remove(): void {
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
