import { existsSync, realpathSync } from "node:fs";
import { posix, resolve } from "node:path";
import picomatch from "picomatch";
import { UserError } from "../system/errors.ts";
import { isFolder } from "../system/files.ts";
import type { Settings } from "./options.ts";

/** Only a folder that is named in the options narrows the project. Merely standing in a subfolder does not. */
export function namesWorkingDirectory({ workingDirectory }: Pick<Settings, "workingDirectory">): boolean {
  return posix.normalize(`${workingDirectory}/`) !== "./";
}

export function workingDirectoryOf(
  { workingDirectory }: Pick<Settings, "workingDirectory">,
  start: string,
): string {
  const folder = resolve(start, workingDirectory.replaceAll("\\", "/"));
  if (isFolder(folder)) return realpathSync.native(folder);
  throw new UserError(`The \`working-directory\` "${workingDirectory}" is not a folder. Check its path.`);
}

/** For options that were written from another folder than the working directory: the paths that exist there become absolute. */
export function withPathsFrom<Some extends Partial<Settings>>(folder: string, options: Some): Some {
  const absoluteIfThere = (path: string) => {
    const { base } = picomatch.scan(path);
    return base && existsSync(resolve(folder, base)) ? resolve(folder, path) : path;
  };
  const { classpath, properties } = options;
  const moved = { ...options };
  for (const key of ["config", "propertiesFile", "suppressions"] as const)
    if (options[key]) moved[key] = absoluteIfThere(options[key]);
  if (classpath) moved.classpath = classpath.map(absoluteIfThere);
  if (properties) {
    // A bare word is more likely a value than a path.
    const moveValue = (text: string) => (text.includes("/") ? absoluteIfThere(text) : text);
    moved.properties = Object.fromEntries(
      Object.entries(properties).map(([key, text]) => [key, moveValue(text)]),
    );
  }
  return moved;
}
