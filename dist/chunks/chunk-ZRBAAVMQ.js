import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  isFile,
  isWritable,
  tryRemove
} from "./chunk-M2M5D3JI.js";
import {
  UserError,
  cannot,
  codeOf
} from "./chunk-APMJMDYY.js";

// src/system/output.ts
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
  statSync,
  truncateSync,
  writeFileSync
} from "node:fs";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
var CHUNK_CHARACTERS = 64 * 1024;
var OPEN_STREAM = /^\/(dev\/(stdout$|stderr$|fd\/)|proc\/)/;
function* inChunks(pieces) {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}
async function printPieces(pieces) {
  try {
    await pipeline(Readable.from(inChunks(pieces)), process.stdout, { end: false });
  } catch (error) {
    if (codeOf(error) === "EPIPE") return;
    throw codeOf(error) ? cannot("write to standard output", error) : error;
  }
}
function writePieces(path, pieces) {
  const isThere = writing(path, () => lstatSync(path, { throwIfNoEntry: false }));
  if (!isThere || isFile(path) && !OPEN_STREAM.test(path) && isWritable(dirname(path)))
    replaceFiles(/* @__PURE__ */ new Map([[path, inChunks(pieces)]]));
  else writing(path, () => withFile(path, "w", (file) => fill(file, inChunks(pieces))));
}
function writeNewFile(path, text) {
  replaceFiles(/* @__PURE__ */ new Map([[path, [text]]]), () => {
    if (lstatSync(path, { throwIfNoEntry: false }))
      throw new UserError(`Cannot write ${path}, which exists. Move it away, and run again.`);
  });
}
function replaceFiles(files, confirm) {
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
function writeDraft(draft, content, path) {
  mkdirSync(dirname(draft), { recursive: true });
  const old = statSync(path, { throwIfNoEntry: false });
  withFile(draft, "wx", (file) => {
    if (old) copyRights(old, file);
    fill(file, content);
    fsyncSync(file);
  });
}
function copyRights({ uid, gid, mode }, file) {
  for (const owner of [uid, -1]) {
    try {
      fchownSync(file, owner, gid);
      break;
    } catch {
    }
  }
  fchmodSync(file, mode);
}
function moveIntoPlace(draft, path) {
  try {
    renameSync(draft, path);
  } catch (error) {
    if (!isOpenElsewhere(error, process.platform)) throw error;
    const bytes = readFileSync(draft);
    writeFileSync(path, bytes, { flag: "r+" });
    truncateSync(path, bytes.length);
  }
}
function isOpenElsewhere(error, platform) {
  return (platform === "win32" ? ["EPERM", "EACCES", "EBUSY"] : ["EBUSY"]).includes(codeOf(error));
}
function withFile(path, flags, use) {
  const file = openSync(path, flags);
  try {
    use(file);
  } finally {
    closeSync(file);
  }
}
function fill(file, content) {
  for (const chunk of content) writeFileSync(file, chunk);
}
function writing(path, work) {
  try {
    return work();
  } catch (error) {
    throw codeOf(error) ? cannot(`write ${path}`, error) : error;
  }
}

export {
  printPieces,
  writePieces,
  writeNewFile,
  replaceFiles
};
