/** A flag's path starts where the user stands. In a file that is committed, it must hold in every checkout. */

import { existsSync } from "node:fs";
import { isAbsolute, posix, resolve } from "node:path";
import picomatch from "picomatch";
import type { Settings } from "../../options/options.ts";
import { namesWorkingDirectory } from "../../options/working-directory.ts";
import type { ProjectFolders } from "../../rules/selection.ts";
import { portablePath } from "../../system/files.ts";
import { pathBelow } from "../../system/paths.ts";
import { globMatcher } from "../../text/globs.ts";

/** The root, unless the options name a folder. */
export function projectFolderOf(settings: Settings, { root, workingDirectory }: ProjectFolders): string {
  return namesWorkingDirectory(settings) ? workingDirectory : root;
}

/** `working-directory` then starts at the root, and the other paths start in it. `paths` are the repository's files. */
export function portableSettings(
  settings: Settings,
  folders: ProjectFolders,
  paths: string[],
  warn: (message: string) => void,
): Settings {
  const { root, workingDirectory } = folders;
  const folder = projectFolderOf(settings, folders);
  /** What names nothing on the disk is an address, a resource or a built-in name. */
  const moved = (text: string): string => {
    const { base } = picomatch.scan(text);
    const file = resolve(workingDirectory, text);
    if (!existsSync(resolve(workingDirectory, base))) return text;
    if (pathBelow(root, file) === undefined) {
      warn(
        `${text} lies outside the repository, so no other checkout has it. Move it in, and correct the path.`,
      );
      return text;
    }
    return portablePath(folder, file) || ".";
  };
  const selectsAFile = (glob: string): boolean => {
    const matches = globMatcher([glob]);
    return paths.some((path) => matches(path));
  };
  /** A glob may start at the root or where the user stands, so it keeps each meaning that selects a file. */
  const movedGlob = (glob: string): string[] => {
    if (isAbsolute(glob) && pathBelow(root, glob)) return [`/${pathBelow(root, glob)}`];
    if (!/\/./.test(glob) || glob.startsWith("**/")) return [glob];
    const fromHere = posix.join(portablePath(folder, workingDirectory), glob);
    if (folder === workingDirectory || !selectsAFile(fromHere)) return [glob];
    return selectsAFile(glob) ? [glob, fromHere] : [fromHere];
  };
  const { config, propertiesFile, suppressions, classpath, properties, include, exclude } = settings;
  // A bare word is more likely a value than a path.
  const values = Object.entries(properties).map(([key, text]) => [
    key,
    /\w\/|\.\w+$/.test(text) ? moved(text) : text,
  ]);
  return {
    ...settings,
    workingDirectory: portablePath(root, folder) || ".",
    config: config && moved(config),
    propertiesFile: propertiesFile && moved(propertiesFile),
    suppressions: suppressions && moved(suppressions),
    classpath: classpath.map(moved),
    properties: Object.fromEntries(values),
    include: include.flatMap(movedGlob),
    exclude: exclude.flatMap(movedGlob),
  };
}
