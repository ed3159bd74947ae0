import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { UserError } from "../../system/errors.ts";
import { portablePath } from "../../system/files.ts";
import { MAX_DIFF_BYTES } from "../../system/limits.ts";
import { isBinary } from "../../text/encoding.ts";
import { type Change, type ChangedFile, NOT_A_FILE, type Reading } from "../change.ts";
import { headOnDisk, readFromDisk } from "../disk.ts";
import { type Hunk, reverseHunks } from "../hunks.ts";
import { type FileHeader, readHeaders } from "./headers.ts";
import { splitPatch } from "./sections.ts";

interface PatchedFile extends ChangedFile {
  /** The hunks of each commit that touches the file, oldest first. */
  steps: Hunk[][];
  opaque: boolean;
}

/** The change that a unified diff describes; its new side is the files on disk. */
export function patchChange(patch: Buffer, root: string, workingDirectory: string): Change {
  if (patch.length > MAX_DIFF_BYTES) {
    throw new UserError(
      `The diff is larger than the limit of ${MAX_DIFF_BYTES >> 20} MB. Use --base, which has none.`,
    );
  }
  const files = new Map<string, PatchedFile>();
  for (const { headers, hunks } of splitPatch(patch)) {
    const header = readHeaders(headers);
    if (!header.regular) continue;
    const { folder, name } = locate(header, root, workingDirectory);
    const path = portablePath(root, resolve(folder, name));
    const previousPath = portablePath(root, resolve(folder, header.renamedFrom ?? name));
    const earlier = files.get(previousPath);
    files.delete(previousPath);
    files.set(path, {
      path,
      basePath: earlier ? earlier.basePath : header.status === "added" ? undefined : previousPath,
      deleted: header.status === "deleted",
      steps: [...(earlier?.steps ?? []), hunks],
      opaque: header.opaque || (earlier?.opaque ?? false),
    });
  }
  return {
    root,
    files: [...files.values()],
    read: async (wanted) => wanted.map(({ path }) => readPatched(root, files.get(path))),
    ...headOnDisk(root),
  };
}

/** Git writes paths from the root, unless told `--relative`; `diff` writes them from where it ran. */
function locate(
  header: FileHeader,
  root: string,
  workingDirectory: string,
): { folder: string; name: string } {
  const folders = header.fromGit ? [root, workingDirectory] : [workingDirectory, root];
  const places = folders.flatMap((folder) => header.names.map((name) => ({ folder, name })));
  return (
    places.find(({ folder, name }) => existsSync(resolve(folder, name))) ??
    places.find(({ folder, name }) => existsSync(dirname(resolve(folder, name)))) ??
    (places[0] as { folder: string; name: string })
  );
}

function readPatched(root: string, file: PatchedFile | undefined): Reading {
  if (!file) return NOT_A_FILE;
  const hunks = file.steps.length === 1 && !file.opaque ? file.steps[0] : undefined;
  const head = file.deleted ? undefined : readFromDisk(root, file.path);
  if (head === NOT_A_FILE) return head;
  if (head && !Buffer.isBuffer(head)) return { ...head, hunks };
  if (file.basePath === undefined) return { head, hunks };
  if (file.opaque) {
    if (!head || isBinary(head)) return NOT_A_FILE;
    return {
      problem: "the diff treats it as binary and does not show its edits; use --base instead of --diff",
    };
  }
  const base = file.steps.reduceRight<Buffer | undefined>(
    (bytes, step) => bytes && reverseHunks(bytes, step),
    head ?? Buffer.alloc(0),
  );
  if (!base && !hunks)
    return { problem: "the patches for it do not apply; give one diff of the whole change" };
  return { head, base, hunks };
}
