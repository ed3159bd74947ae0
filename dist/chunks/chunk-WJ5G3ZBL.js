import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  digestOf,
  killChildren,
  removeAllScratch
} from "./chunk-M2M5D3JI.js";
import {
  UserError
} from "./chunk-APMJMDYY.js";

// src/system/shutdown.ts
function cleanUp() {
  killChildren();
  removeAllScratch();
}
function cleanUpOnExit() {
  process.once("exit", cleanUp);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.once(signal, () => {
      cleanUp();
      process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
    });
  }
}

// src/fronts/daemon/messages.ts
import { createInterface } from "node:readline";
function send(connection, message) {
  connection.write(`${JSON.stringify(message)}
`);
}
function receive(connection, take) {
  createInterface({ input: connection }).on("line", (line) => {
    try {
      if (line) take(JSON.parse(line));
    } catch {
      connection.destroy();
    }
  }).on("error", () => connection.destroy());
}

// src/fronts/daemon/sockets.ts
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { lstatSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createConnection } from "node:net";
import { dirname, join, resolve } from "node:path";
var IS_WINDOWS = process.platform === "win32";
var MAX_FOLDER_BYTES = 76;
function socketFolder(cache) {
  const name = `daemons-${process.getuid?.() ?? ""}`;
  const folder = resolve(cache, name);
  const fits = IS_WINDOWS || Buffer.byteLength(folder) <= MAX_FOLDER_BYTES;
  return fits ? folder : `/tmp/diff-checkstyle-${name}-${digestOf(folder)}`;
}
function socketFor(script, cache) {
  const folder = socketFolder(cache);
  mkdirSync(folder, { recursive: true, mode: 448 });
  return join(folder, digestOf(readFileSync(script)));
}
function requirePrivate(folder) {
  const stats = lstatSync(folder);
  const isPrivate = stats.isDirectory() && stats.uid === process.getuid?.() && (stats.mode & 63) === 0;
  if (!isPrivate && !IS_WINDOWS) throw new UserError(`${folder} is not private to you; remove it`);
}
async function listen(server, socket) {
  requirePrivate(dirname(socket));
  const draft = join(dirname(socket), `${process.pid}`);
  const address = IS_WINDOWS ? String.raw`\\.\pipe\diff-checkstyle-${randomUUID()}` : draft;
  await once(server.listen(address), "listening");
  if (IS_WINDOWS) writeFileSync(draft, address);
  renameSync(draft, socket);
}
async function connect(socket) {
  requirePrivate(dirname(socket));
  try {
    const connection = createConnection(IS_WINDOWS ? readFileSync(socket, "utf8") : socket);
    await once(connection, "connect");
    return connection;
  } catch {
    return void 0;
  }
}

export {
  send,
  receive,
  socketFolder,
  socketFor,
  listen,
  connect,
  cleanUpOnExit
};
