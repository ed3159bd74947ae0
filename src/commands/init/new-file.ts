import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { messageOf, UserError } from "../../system/errors.ts";

/** Never replaces a file, nor writes through a link. */
export function writeNewFile(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: "wx" });
  } catch (error) {
    throw new UserError(
      `Cannot write ${path} (${messageOf(error)}). Make its folder writable, and run again.`,
    );
  }
}
