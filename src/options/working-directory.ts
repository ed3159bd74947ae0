import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { UserError } from "../system/errors.ts";
import { isFolder } from "../system/files.ts";
import type { Settings } from "./options.ts";

export function workingDirectoryOf(
  { workingDirectory }: Pick<Settings, "workingDirectory">,
  start: string,
): string {
  const folder = resolve(start, workingDirectory.replaceAll("\\", "/"));
  if (isFolder(folder)) return realpathSync.native(folder);
  throw new UserError(`The \`working-directory\` "${workingDirectory}" is not a folder. Check its path.`);
}
