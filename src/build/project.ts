import { dirname, join, resolve, sep } from "node:path";
import type { ChangedFile } from "../change/change.ts";
import { optionName } from "../options/option-types.ts";
import type { Settings } from "../options/options.ts";
import { OLDEST_VERSION } from "../options/options.ts";
import type { Sourced } from "../options/sourced.ts";
import { unique } from "../system/collections.ts";
import { UserError } from "../system/errors.ts";
import { isAtLeast } from "../text/versions.ts";
import { BUNDLED_VERSION } from "../toolchain/versions.ts";
import { foldersUp, type ModuleRules, prevailingRules, type Unknown } from "./build.ts";
import {
  builtInConfig,
  type Config,
  configFile,
  conventionalConfig,
  findFile,
  isCustomResource,
  isUrl,
  locateConfig,
  readProperties,
} from "./config.ts";
import type { Place, Selection } from "./selection.ts";

/** How Checkstyle is to run: the options, and the build where they are silent. */
export interface Project {
  /** Where relative paths in the configuration start. */
  folder: string;
  config: Sourced<Config>;
  version: Sourced<string>;
  /** No release was asked for by number. */
  bundled: boolean;
  classpath: string[];
  properties: Record<string, string>;
  propertiesFile?: string;
  suppressions?: string;
  charset: string;
  /** What could not be worked out, each with the option that settles it. */
  warnings: string[];
}

export function resolveProject(settings: Settings, place: Place, selection: Selection): Project {
  const { build, files, candidates, unknowns } = selection;
  const { root, workingDirectory } = place;
  const rules = prevailingRules(
    (files.length > 0 ? files : candidates).flatMap(({ path }) => build?.rulesFor(join(root, path)) ?? []),
  );
  const { config, folder } = chooseConfig(settings, place, rules, commonFolder(files, root));
  const classpath = settings.classpath.length > 0 ? settings.classpath : (rules?.classpath ?? []);
  if (isCustomResource(config.value) && classpath.length === 0 && (settings.config || files.length > 0)) {
    throw new UserError(
      `The configuration "${config.value.name}" (${config.origin}) does not exist. ` +
        "Set `config` to a file, a URL, `google` or `sun`; for a resource, add its jar to `classpath`.",
    );
  }
  const propertiesFile = settings.propertiesFile && resolve(workingDirectory, settings.propertiesFile);
  const properties = {
    config_loc: config.value.file ? dirname(config.value.file) : folder,
    ...rules?.properties,
    ...(settings.config && config.value.file ? { config_loc: dirname(config.value.file) } : {}),
    ...(propertiesFile ? readProperties(propertiesFile) : {}),
    ...settings.properties,
  };
  // A configuration that the repository keeps in the usual place is what a remote parent would name too.
  const open = [...(config.origin === CONVENTIONAL ? [] : unknowns), ...(rules?.unknowns ?? [])];
  const { version, bundled } = chooseVersion(settings, rules, open);
  return {
    folder,
    config,
    version,
    bundled,
    classpath,
    properties,
    propertiesFile,
    suppressions: chooseSuppressions(settings, workingDirectory, classpath) ?? rules?.suppressions,
    charset: rules?.charset ?? "UTF-8",
    warnings: unique(open.filter(({ option }) => !isSet(settings[option])).map(warningFor)),
  };
}

const CONVENTIONAL = "found by its name";

function commonFolder(files: ChangedFile[], root: string): string {
  const paths = files.map(({ path }) => join(root, path));
  const holdsAll = (folder: string) => paths.every((path) => path.startsWith(folder + sep));
  return foldersUp(paths[0] ?? root, root).find(holdsAll) ?? root;
}

function isSet(value: Settings[Unknown["option"]]): boolean {
  return value !== undefined && Object.keys(value).length > 0;
}

function warningFor({ about, option }: Unknown): string {
  return `${about} Set \`${optionName(option)}\` to settle it.`;
}

function chooseConfig(
  settings: Settings,
  place: Place,
  rules: ModuleRules | undefined,
  changedFolder: string,
): Pick<Project, "config" | "folder"> {
  const { root, workingDirectory } = place;
  if (settings.config) {
    const value = locateConfig(settings.config, [workingDirectory], root);
    return { config: { value, origin: "the `config` option" }, folder: workingDirectory };
  }
  if (rules?.config) return { config: rules.config, folder: rules.folder };
  // Hooks and actions start at the root, though the project may lie below it.
  for (const folder of unique([workingDirectory, changedFolder].flatMap((start) => foldersUp(start, root)))) {
    const file = conventionalConfig(folder);
    if (file) return { config: { value: configFile(file, root), origin: CONVENTIONAL }, folder };
  }
  return { config: { value: builtInConfig("google"), origin: "the default" }, folder: workingDirectory };
}

function chooseVersion(
  settings: Settings,
  rules: ModuleRules | undefined,
  unknowns: Unknown[],
): Pick<Project, "version" | "bundled"> {
  const { checkstyleVersion } = settings;
  const asked = checkstyleVersion
    ? { value: checkstyleVersion, origin: "the `checkstyle-version` option" }
    : rules?.version;
  if (!asked || asked.value === "bundled")
    return { version: { value: BUNDLED_VERSION, origin: "bundled" }, bundled: true };
  if (isAtLeast(asked.value, OLDEST_VERSION)) return { version: asked, bundled: false };
  unknowns.push({
    option: "checkstyleVersion",
    about: `${asked.origin} asks for Checkstyle ${asked.value}, which is too old.`,
  });
  return { version: { value: OLDEST_VERSION, origin: "the oldest supported" }, bundled: false };
}

function chooseSuppressions(
  { suppressions }: Settings,
  folder: string,
  classpath: string[],
): string | undefined {
  if (!suppressions || isUrl(suppressions)) return suppressions;
  const file = findFile(suppressions, [folder]);
  if (file || classpath.length > 0) return file ?? suppressions;
  throw new UserError(`The \`suppressions\` file "${suppressions}" does not exist. Check its path.`);
}
