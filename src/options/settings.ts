/** The settings of a project: its file, and over that what a front end was given. */

import { existsSync, realpathSync } from "node:fs";
import { join, parse, posix } from "node:path";
import { isFile, isLink, portablePath, readOptionFile } from "../system/files.ts";
import type { Host } from "../system/host.ts";
import { foldersUp } from "../system/paths.ts";
import { withSlashes } from "../text/globs.ts";
import { type AllSettings, FILE_OPTIONS, type Given, SETTINGS_FILE } from "./file-options.ts";
import { defaultsOf } from "./option-types.ts";
import { namesWorkingDirectory, withPathsFrom, workingDirectoryOf } from "./working-directory.ts";

export interface SettingsFile {
  /** Where it is, or would be. */
  path: string;
  /** What it sets. */
  values: Given;
  /** The settings if it had other content, or were not there. */
  settingsWith(content: Buffer | undefined): Promise<AllSettings>;
}

/** With a root and `isTrusted`, this is a `Project`. */
export interface ProjectSettings {
  /** Where the settings' paths start. */
  workingDirectory: string;
  settings: AllSettings;
  settingsFile: SettingsFile;
}

/**
 * `start` is the folder in which a run stands, and where the paths in `given` start, unless they name a working
 * directory. The file is read anew at each call. A mistake in it is a `UserError` that names the line.
 */
export async function projectSettings(
  start: string,
  given: Given,
  host: Pick<Host, "warn" | "debug">,
): Promise<ProjectSettings> {
  const named = workingDirectoryOf({ workingDirectory: given.workingDirectory ?? "." }, start);
  const isNamed = namesWorkingDirectory({ workingDirectory: given.workingDirectory ?? "." });
  const folders = foldersInRepository(named);
  const root = folders.at(-1) ?? named;
  const read = (content: Buffer | undefined, folder: string) =>
    valuesIn(content, portablePath(root, join(folder, SETTINGS_FILE)));

  for (const folder of isNamed ? [named, root] : [root, ...folders]) {
    const path = join(folder, SETTINGS_FILE);
    if (!isFile(path) && !isLink(path)) continue;
    const values = await read(readOptionFile(SETTINGS_FILE, path), folder);
    const own = workingDirectoryOf({ workingDirectory: values.workingDirectory ?? "." }, folder);
    if (isNamed && folder !== named && own !== named) continue;
    host.debug(`The settings come from ${path}.`);
    const workingDirectory = isNamed ? named : own;
    const over = {
      ...(named === workingDirectory ? given : seenFrom(workingDirectory, named, given)),
      workingDirectory: isNamed ? `${given.workingDirectory}` : portablePath(root, own) || ".",
    };
    if (refusesJars(given) && values.classpath && !given.classpath)
      host.warn(
        `The build is ignored, so the \`classpath\` in ${SETTINGS_FILE} is too. Give it beside \`build\`.`,
      );
    const settingsWith = async (content: Buffer | undefined) => layered(await read(content, folder), over);
    return {
      workingDirectory,
      settings: layered(values, over),
      settingsFile: { path, values, settingsWith },
    };
  }
  const folder = isNamed ? named : root;
  const settingsWith = async (content: Buffer | undefined) => layered(await read(content, folder), given);
  const settingsFile = { path: join(folder, SETTINGS_FILE), values: {}, settingsWith };
  return { workingDirectory: named, settings: layered({}, given), settingsFile };
}

/** A folder and those above it in its repository, nearest first. Git is not asked, since a diff needs none. */
function foldersInRepository(folder: string): string[] {
  const folders = foldersUp(realpathSync.native(folder), parse(folder).root);
  const top = folders.findIndex((each) => [".git", ".hg"].some((name) => existsSync(join(each, name))));
  return folders.slice(0, Math.max(top, 0) + 1);
}

async function valuesIn(content: Buffer | undefined, name: string): Promise<Given> {
  return content ? (await import("./settings-yaml.ts")).parseSettings(content, name) : {};
}

/** Whoever ignores the build wants no code from the checkout. */
const refusesJars = (given: Given): boolean => given.build === "ignore";

function layered(ofFile: Given, given: Given): AllSettings {
  return {
    ...defaultsOf(FILE_OPTIONS),
    ...ofFile,
    ...(refusesJars(given) && { classpath: [] }),
    ...given,
    properties: { ...ofFile.properties, ...given.properties },
  };
}

/** Flags that were typed in another folder keep their meaning. A glob may start there too. */
function seenFrom(workingDirectory: string, folder: string, given: Given): Given {
  const prefix = portablePath(workingDirectory, folder);
  const moved = withPathsFrom(folder, given);
  for (const key of ["include", "exclude"] as const)
    if (given[key]) moved[key] = given[key].flatMap((glob) => [glob, posix.join(prefix, withSlashes(glob))]);
  return moved;
}
