/**
 * Writes the user's files, each whole or not at all: a draft is written beside the file, and renamed when it is complete.
 */

import { randomUUID } from "node:crypto";
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  type Stats,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { cannot, codeOf, UserError } from "./errors.ts";
import { isFile, isWritable } from "./files.ts";
import { tryRemove } from "./scratch.ts";

type Content = Iterable<string | Buffer>;

const CHUNK_CHARACTERS = 64 * 1024;
/** Such a name stands for whatever the shell has opened, which may well be a file. */
const OPEN_STREAM = /^\/(dev\/(stdout$|stderr$|fd\/)|proc\/)/;

function* inChunks(pieces: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

export async function printPieces(pieces: Iterable<string>): Promise<void> {
  try {
    await pipeline(Readable.from(inChunks(pieces)), process.stdout, { end: false });
  } catch (error) {
    // A reader such as `head` may leave early; the exit status still tells the verdict.
    if (codeOf(error) === "EPIPE") return;
    throw codeOf(error) ? cannot("write to standard output", error) : error;
  }
}

/** Writes a report. It goes straight into what no draft can replace, such as a pipe. */
export function writePieces(path: string, pieces: Iterable<string>): void {
  const isThere = writing(path, () => lstatSync(path, { throwIfNoEntry: false }));
  if (!isThere || (isFile(path) && !OPEN_STREAM.test(path) && isWritable(dirname(path))))
    replaceFiles(new Map([[path, inChunks(pieces)]]));
  else writing(path, () => withFile(path, "w", (file) => fill(file, inChunks(pieces))));
}

/** Never replaces a file, nor writes through a link. */
export function writeNewFile(path: string, text: string): void {
  replaceFiles(new Map([[path, [text]]]), () => {
    if (lstatSync(path, { throwIfNoEntry: false }))
      throw new UserError(`Cannot write ${path}, which exists. Move it away, and run again.`);
  });
}

/** No file is replaced until all drafts are written, and `confirm` has not thrown. A file keeps its mode and owner. */
export function replaceFiles(files: Map<string, Content>, confirm?: () => void): void {
  const drafts = [...files].map(([given, content]) => {
    const path = isFile(given) ? realpathSync(given) : given;
    return { path, content, draft: join(dirname(path), `.diff-checkstyle-${randomUUID()}.tmp`) };
  });
  try {
    for (const { path, draft, content } of drafts) writing(path, () => writeDraft(draft, content, path));
    confirm?.();
    for (const { path, draft } of drafts) writing(path, () => moveIntoPlace(draft, path));
  } finally {
    for (const { draft } of drafts) tryRemove(draft);
  }
}

function writeDraft(draft: string, content: Content, path: string): void {
  mkdirSync(dirname(draft), { recursive: true });
  const old = statSync(path, { throwIfNoEntry: false });
  withFile(draft, "wx", (file) => {
    if (old) copyRights(old, file);
    fill(file, content);
    // Otherwise a power cut may keep the new name, and lose the bytes.
    fsyncSync(file);
  });
}

function copyRights({ uid, gid, mode }: Stats, file: number): void {
  for (const owner of [uid, -1]) {
    try {
      fchownSync(file, owner, gid);
      break;
    } catch {
      // Only root may give a file away. Others may still keep its group.
    }
  }
  fchmodSync(file, mode);
}

function moveIntoPlace(draft: string, path: string): void {
  try {
    renameSync(draft, path);
  } catch (error) {
    if (!isOpenElsewhere(error, process.platform)) throw error;
    const bytes = readFileSync(draft);
    writeFileSync(path, bytes, { flag: "r+" });
    truncateSync(path, bytes.length);
  }
}

/** A file that is mounted into a container, or on Windows is open in another program, can be written but not replaced. */
export function isOpenElsewhere(error: unknown, platform: NodeJS.Platform): boolean {
  return (platform === "win32" ? ["EPERM", "EACCES", "EBUSY"] : ["EBUSY"]).includes(codeOf(error));
}

function withFile(path: string, flags: string, use: (file: number) => void): void {
  const file = openSync(path, flags);
  try {
    use(file);
  } finally {
    closeSync(file);
  }
}

function fill(file: number, content: Content): void {
  for (const chunk of content) writeFileSync(file, chunk);
}

function writing<Value>(path: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw codeOf(error) ? cannot(`write ${path}`, error) : error;
  }
}
