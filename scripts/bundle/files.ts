import { readdirSync } from "node:fs";
import { isFile } from "../../src/system/files.ts";

/** A file itself, or all the files below a folder. */
export function filesAt(path: string): string[] {
  return isFile(path) ? [path] : readdirSync(path).flatMap((name) => filesAt(`${path}/${name}`));
}
