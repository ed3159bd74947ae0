import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { OLDEST_VERSION } from "../../options/options.ts";
import { isFile, isFolder, portablePath } from "../../system/files.ts";
import { isAtLeast, isVersion } from "../../text/versions.ts";
import { CHECKSTYLE_ARTIFACT, isCoordinate } from "../../toolchain/maven-artifacts.ts";
import type { ModuleRules, Unknown } from "../build.ts";
import { builtInConfig, findFile, locateConfig, parseProperties, readProperties } from "../config.ts";
import type { MavenPlugin } from "./plugin.ts";
import { type Pom, textAt, withParents } from "./pom.ts";

const INLINE_HEADER = `<?xml version="1.0"?><!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">`;

interface Reading {
  plugin: MavenPlugin;
  root: string;
  origin: string;
  reactor(): Pom[];
  noteUnknown(option: Unknown["option"], about: string): undefined;
}

export const remoteParentOf = (pom: Pom): string | undefined => withParents(pom).at(-1)?.remoteParent;

export const unreadableParent = (parent: string, what: string): string =>
  `The parent POM ${parent} is not in the repository, and may hold ${what}.`;

/** How one execution of the plugin runs Checkstyle. */
export function rulesOf(plugin: MavenPlugin, root: string, reactor: () => Pom[]): ModuleRules {
  const unknowns: Unknown[] = [];
  const origin = portablePath(root, plugin.pom.file);
  const noteUnknown = (option: Unknown["option"], about: string) => void unknowns.push({ option, about });
  const reading: Reading = { plugin, root, origin, reactor, noteUnknown };
  const classpath = classpathOf(reading);
  const folders = [
    ...withParents(plugin.pom).map(({ folder }) => folder),
    plugin.top,
    ...classpath.filter(isFolder),
  ];
  const locate = (parameter: string, option: Unknown["option"]) => {
    const location = known(reading, parameter, option);
    return location && (findFile(location, folders) ?? location);
  };

  const suppressions = locate("suppressionsLocation", "suppressions");
  const header = locate("headerLocation", "properties") ?? findFile("LICENSE.txt", folders);
  const propertiesFile = locate("propertiesLocation", "propertiesFile");
  if (propertiesFile && !isFile(propertiesFile)) {
    noteUnknown(
      "propertiesFile",
      `${origin} takes properties from ${propertiesFile}, which is no file in the repository.`,
    );
  }
  const properties = {
    "checkstyle.cache.file": "unused",
    ...(propertiesFile && isFile(propertiesFile) ? readProperties(propertiesFile) : {}),
    ...expansionOf(reading),
    ...(header ? { "checkstyle.header.file": header } : {}),
    ...(suppressions
      ? { [plugin.parameter("suppressionsFileExpression") ?? "checkstyle.suppressions.file"]: suppressions }
      : {}),
  };
  const encoding = plugin.parameter("encoding") ?? plugin.parameter("inputEncoding");
  const charset = encoding?.includes("${") ? undefined : encoding;
  const [config, version] = [configOf(reading, folders), versionOf(reading)];
  return {
    origin,
    folder: plugin.top,
    config,
    version,
    suppressions,
    properties,
    classpath,
    charset,
    unknowns,
  };
}

/** A parameter's value, unless it needs a property that only a running Maven has. */
function known(
  { plugin, origin, noteUnknown }: Reading,
  parameter: string,
  option: Unknown["option"],
): string | undefined {
  const value = plugin.parameter(parameter);
  const unknown = /\$\{[^}]*\}/.exec(value ?? "")?.[0];
  return unknown
    ? noteUnknown(option, `${origin} sets ${parameter} with ${unknown}, which no POM here defines.`)
    : value;
}

function expansionOf({ plugin, origin, noteUnknown }: Reading): Record<string, string> {
  // The plugin doubles backslashes too, for the sake of Windows paths.
  const pairs = parseProperties(plugin.parameter("propertyExpansion")?.replaceAll("\\", "\\\\") ?? "");
  const isKnown = ([key, value]: [string, string]) =>
    !value.includes("${") ||
    noteUnknown("properties", `${origin} sets ${key} to ${value}, which no POM here defines.`);
  return Object.fromEntries(Object.entries(pairs).filter(isKnown));
}

function configOf(reading: Reading, folders: string[]): ModuleRules["config"] {
  const { plugin, root, origin, noteUnknown } = reading;
  const others = plugin.otherExecutions;
  if (others.length > 0)
    noteUnknown(
      "config",
      `${origin} has executions with other rules, which are not run: ${others.join(", ")}.`,
    );
  const inline = plugin.parameter("checkstyleRules")?.trim();
  if (inline) {
    const text = (plugin.parameter("checkstyleRulesHeader") ?? INLINE_HEADER) + inline;
    const holder =
      withParents(plugin.pom).find(({ xml }) => JSON.stringify(xml).includes('"checkstyleRules"')) ??
      plugin.pom;
    const value = {
      name: "the inline checkstyleRules",
      location: pathToFileURL(holder.file).href,
      text,
      file: holder.file,
    };
    return { value, origin: portablePath(root, holder.file) };
  }
  const location = known(reading, "configLocation", "config");
  if (location) return { value: locateConfig(location, folders, root), origin };
  if (plugin.parameter("configLocation")) return undefined;
  const remote = remoteParentOf(plugin.pom);
  if (remote) return noteUnknown("config", unreadableParent(remote, "the configLocation"));
  return { value: builtInConfig("sun"), origin: `the default of the plugin in ${origin}` };
}

function versionOf({ plugin, origin, noteUnknown }: Reading): ModuleRules["version"] {
  const stated = plugin.dependencies.get(CHECKSTYLE_ARTIFACT);
  if (stated !== undefined) {
    return isVersion(stated)
      ? { value: stated, origin }
      : noteUnknown(
          "checkstyleVersion",
          `${origin} gives Checkstyle's version as "${stated}", which is no release.`,
        );
  }
  const remote = remoteParentOf(plugin.pom);
  const { version = remote ? undefined : "3.6.0" } = plugin;
  if (version === undefined)
    return noteUnknown("checkstyleVersion", unreadableParent(`${remote}`, "Checkstyle's version"));
  if (!isVersion(version) || !isAtLeast(version, "3.1.1") || isAtLeast(version, "3.7.0")) {
    noteUnknown(
      "checkstyleVersion",
      `The Checkstyle of maven-checkstyle-plugin ${version} (${origin}) is unknown or too old.`,
    );
  }
  if (!isVersion(version)) return undefined;
  const value = isAtLeast(version, "3.2.0") ? "9.3" : OLDEST_VERSION;
  return { value, origin: `the default of the plugin in ${origin}` };
}

/** A module of the same build is not in any repository yet, so its folders stand in for its jar. */
function classpathOf({ plugin, origin, reactor, noteUnknown }: Reading): string[] {
  return [...plugin.dependencies].flatMap(([artifact, version]) => {
    if (artifact === CHECKSTYLE_ARTIFACT) return [];
    const sibling = reactor().find(({ xml }) => artifact.endsWith(`:${textAt(xml, "artifactId")}`));
    if (sibling)
      return ["src/main/resources", "target/classes"]
        .map((path) => join(sibling.folder, path))
        .filter(isFolder);
    const coordinate = `${artifact}:${version}`;
    if (isCoordinate(coordinate)) return [coordinate];
    return (
      noteUnknown(
        "classpath",
        `${origin} gives the plugin ${coordinate}, whose version no POM here defines.`,
      ) ?? []
    );
  });
}
