/** Where daemons listen. Whoever can connect can start programs, so each socket lies in a folder that only its user can enter. */

import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { lstatSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createConnection, type Server, type Socket } from "node:net";
import { dirname, join, resolve } from "node:path";
import { UserError } from "../../system/errors.ts";
import { digestOf } from "../../system/fingerprints.ts";

const IS_WINDOWS = process.platform === "win32";
/** A socket's path holds 104 bytes on macOS. This leaves room for its name. */
const MAX_FOLDER_BYTES = 76;

export function socketFolder(cache: string): string {
  const name = `daemons-${process.getuid?.() ?? ""}`;
  const folder = resolve(cache, name);
  const fits = IS_WINDOWS || Buffer.byteLength(folder) <= MAX_FOLDER_BYTES;
  return fits ? folder : `/tmp/diff-checkstyle-${name}-${digestOf(folder)}`;
}

/** Each build of the product has a daemon of its own. Throws if there can be no safe socket. */
export function socketFor(script: string, cache: string): string {
  const folder = socketFolder(cache);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return join(folder, digestOf(readFileSync(script)));
}

function requirePrivate(folder: string): void {
  const stats = lstatSync(folder);
  const isPrivate = stats.isDirectory() && stats.uid === process.getuid?.() && (stats.mode & 0o077) === 0;
  if (!isPrivate && !IS_WINDOWS) throw new UserError(`${folder} is not private to you; remove it`);
}

/** Takes the place of any socket that is there. On Windows the file holds the name of a pipe, which nobody can guess. */
export async function listen(server: Server, socket: string): Promise<void> {
  requirePrivate(dirname(socket));
  const draft = join(dirname(socket), `${process.pid}`);
  const address = IS_WINDOWS ? String.raw`\\.\pipe\diff-checkstyle-${randomUUID()}` : draft;
  await once(server.listen(address), "listening");
  if (IS_WINDOWS) writeFileSync(draft, address);
  renameSync(draft, socket);
}

/** Gives nothing if no daemon listens there. */
export async function connect(socket: string): Promise<Socket | undefined> {
  requirePrivate(dirname(socket));
  try {
    const connection = createConnection(IS_WINDOWS ? readFileSync(socket, "utf8") : socket);
    await once(connection, "connect");
    return connection;
  } catch {
    return undefined;
  }
}
