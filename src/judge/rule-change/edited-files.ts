/** The files of the rules and the build as they would be without the change. */

import { readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { applyPatch, structuredPatch } from "diff";
import type { Change, ChangedFile } from "../../change/change.ts";
import { isContained, NOT_A_FILE } from "../../change/change.ts";
import { Git } from "../../change/git/git.ts";
import { UserError } from "../../system/errors.ts";
import { isFile, isLink, portablePath } from "../../system/files.ts";
import { pathBelow } from "../../system/paths.ts";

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

/** The inputs that lie behind a link to an edited file, or behind a link or a submodule that the change moves. */
export async function editedBehindPointers(
  change: Change,
  inputs: string[],
  edited: EditedFile[],
): Promise<EditedFile[]> {
  const { root, pointers = [] } = change;
  const beforeAt = new Map(edited.map(({ path, before }) => [join(root, path), before]));
  const behind = inputs.filter(isFile).map(async (file): Promise<EditedFile[]> => {
    const path = pathBelow(root, file);
    const real = realpathSync.native(file);
    const pointer = pointers.find((each) => isPointerTo(join(root, each.path), file));
    if (!path || beforeAt.has(file) || (!pointer && !beforeAt.has(real))) return [];
    const before = pointer
      ? await formerContent(join(root, pointer.path), await pointer.former(), file)
      : beforeAt.get(real);
    return [{ path, basePath: before && path, deleted: false, before, after: readFileSync(file) }];
  });
  return (await Promise.all(behind)).flat();
}

const isPointerTo = (pointer: string, file: string): boolean =>
  pointer === file ? isLink(pointer) : pathBelow(pointer, file) !== undefined;

async function formerContent(pointer: string, former: string, file: string): Promise<Buffer | undefined> {
  const below = portablePath(pointer, file);
  if (isLink(pointer)) {
    const target = resolve(dirname(pointer), former, below);
    return isFile(target) ? readFileSync(target) : undefined;
  }
  const name = `${former}:${below}`;
  const objects = await Git.detached(pointer).objects([former, name]);
  if (objects.has(former)) return objects.get(name);
  throw new UserError(
    `The submodule ${basename(pointer)} lacks its former commit; fetch it with its history.`,
  );
}

/** One character for each byte, without the CRLF line ends that git may write into a checkout. */
const comparableText = (bytes: Buffer): string => bytes.toString("latin1").replaceAll("\r\n", "\n");

export const isSameText = (a: Buffer, b: Buffer): boolean => comparableText(a) === comparableText(b);
