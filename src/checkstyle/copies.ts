import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Task } from "./protocol.ts";

export interface FileBytes {
  path: string;
  bytes: Buffer;
}

/** A path that the platform can store, for any that git can. The driver still shows Checkstyle the real one. */
export function storablePath(path: string, platform: NodeJS.Platform): string {
  if (platform !== "win32") return path;
  const escaped = (text: string) =>
    [...text].map((character) => `%${character.charCodeAt(0).toString(16)}`).join("");
  return path
    .split("/")
    .map((name) =>
      name.replace(/[%<>:"\\|?*\p{Cc}]|[. ]$|^(con|prn|aux|nul|(com|lpt)[\d¹²³])(?= *(\.|$))/giu, escaped),
    )
    .join("/");
}

/** Writes files into a scratch folder, as they would lie below `root`. The `neighbours` exist there, empty. */
export function writeCopies(
  folder: string,
  root: string,
  files: FileBytes[],
  neighbours: string[],
): Task["files"] {
  const copyOf = (path: string) => join(folder, storablePath(path, process.platform));
  for (const { path, bytes } of [...neighbours.map((path) => ({ path, bytes: "" })), ...files]) {
    mkdirSync(dirname(copyOf(path)), { recursive: true });
    writeFileSync(copyOf(path), bytes);
  }
  return files.map(({ path }) => ({ original: join(root, path), copy: copyOf(path) }));
}
