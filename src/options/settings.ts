/** The settings of a project: its file, and over that what a front end was given. */

import { existsSync } from "node:fs";
import { join, parse, posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { UserError } from "../system/errors.ts";
import { isFile, isLink, portablePath, readOptionFile } from "../system/files.ts";
import type { Host } from "../system/host.ts";
import { foldersUp } from "../system/paths.ts";
import { withSlashes } from "../text/globs.ts";
import { ACTION_OPTIONS } from "./action-options.ts";
import { type AllSettings, FILE_OPTIONS, type Given, SETTINGS_FILE } from "./file-options.ts";
import { defaultsOf } from "./option-types.ts";
import { OPTIONS, type Settings } from "./options.ts";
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

/** What the action knows of its checkout. */
export interface Bounds {
  /** By default the nearest folder that has a `.git` or a `.hg`. */
  root?: string;
  /** Unless it is, the file names no jar, and has no say in what is done with the token. */
  isTrusted?: boolean;
}

/** Editors and people add or change an ending. Such a file must not be passed over in silence. */
const MISNAMED = [".diff-checkstyle.yaml", `${SETTINGS_FILE}.txt`];

/**
 * `start` is the folder in which a run stands, and where the paths in `given` start, unless they name a working
 * directory. The file is read anew at each call. A mistake in it is a `UserError` that names the line.
 */
export async function projectSettings(
  start: string,
  given: Given,
  host: Pick<Host, "warn" | "debug">,
  { root: knownRoot, isTrusted = true }: Bounds = {},
): Promise<ProjectSettings> {
  const named = workingDirectoryOf({ workingDirectory: given.workingDirectory ?? "." }, start);
  const isNamed = namesWorkingDirectory({ workingDirectory: given.workingDirectory ?? "." });
  const folders = knownRoot ? foldersUp(named, knownRoot) : foldersInRepository(named);
  const root = folders.at(-1) ?? named;
  const read = (content: Buffer | undefined, path: string) => valuesIn(content, portablePath(root, path));
  // Whoever ignores the build wants no code from the checkout.
  const takesJars = isTrusted && given.build !== "ignore";
  const found = (path: string, values: Given, workingDirectory: string, over: Given): ProjectSettings => {
    const settingsOf = (ofFile: Given) =>
      layered({ ...(isTrusted ? ofFile : onlyRulesOf(ofFile)), ...(!takesJars && { classpath: [] }) }, over);
    const settingsWith = async (content: Buffer | undefined) => settingsOf(await read(content, path));
    return { workingDirectory, settings: settingsOf(values), settingsFile: { path, values, settingsWith } };
  };

  for (const folder of isNamed ? [named, root] : [root, ...folders]) {
    const path = join(folder, SETTINGS_FILE);
    if (!isFile(path) && !isLink(path)) {
      refuseMisnamedIn(folder, root);
      continue;
    }
    const values = await read(readOptionFile(SETTINGS_FILE, path), path);
    const own = workingDirectoryOf({ workingDirectory: values.workingDirectory ?? "." }, folder);
    if (isNamed && folder !== named && own !== named) continue;
    host.debug(`The settings come from ${path}.`);
    if (!takesJars && values.classpath?.length && !given.classpath)
      host.warn(
        `${isTrusted ? "The build is ignored" : "The checkout is not trusted"}, so the \`classpath\` in ${SETTINGS_FILE} ` +
          "is not loaded. If the rules need it, give it as a flag or an input.",
      );
    const workingDirectory = isNamed ? named : own;
    return found(path, values, workingDirectory, {
      ...(named === workingDirectory ? given : seenFrom(workingDirectory, named, given)),
      workingDirectory: isNamed ? `${given.workingDirectory}` : portablePath(root, own) || ".",
    });
  }
  return found(join(isNamed ? named : root, SETTINGS_FILE), {}, named, given);
}

/** The rules' options to which `given` gives another value than a run without flags would have. */
export function beyondFile(given: Given, { settings, settingsFile }: ProjectSettings): Partial<Settings> {
  const alone = layered(settingsFile.values, {});
  const pairs = Object.entries(settings.properties).filter(([key, text]) => alone.properties[key] !== text);
  const keys = (Object.keys(OPTIONS) as (keyof Settings)[]).filter(
    (key) => key in given && key !== "workingDirectory" && !isDeepStrictEqual(settings[key], alone[key]),
  );
  return Object.fromEntries(
    keys.map((key) => [key, key === "properties" ? Object.fromEntries(pairs) : settings[key]]),
  );
}

/** A folder and those above it in its repository, nearest first. Git is not asked, since a diff needs none. */
function foldersInRepository(folder: string): string[] {
  const folders = foldersUp(folder, parse(folder).root);
  const top = folders.findIndex((each) => [".git", ".hg"].some((name) => existsSync(join(each, name))));
  return folders.slice(0, Math.max(top, 0) + 1);
}

function refuseMisnamedIn(folder: string, root: string): void {
  const file = MISNAMED.map((name) => join(folder, name)).find(isFile);
  if (file) throw new UserError(`${portablePath(root, file)} is not read. Rename it to ${SETTINGS_FILE}.`);
}

async function valuesIn(content: Buffer | undefined, name: string): Promise<Given> {
  return content ? (await import("./settings-yaml.ts")).parseSettings(content, name) : {};
}

function onlyRulesOf(values: Given): Given {
  return Object.fromEntries(Object.entries(values).filter(([key]) => !(key in ACTION_OPTIONS)));
}

function layered(ofFile: Given, given: Given): AllSettings {
  return {
    ...defaultsOf(FILE_OPTIONS),
    ...ofFile,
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
