import { readFileSync, statSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "dot-properties";
import { UserError } from "../system/errors.ts";
import { isFile, readOptionFile } from "../system/files.ts";
import { pathBelow, pathsFor } from "../system/paths.ts";
import { decode, decodeXml, narrow } from "../text/encoding.ts";

/** A Checkstyle configuration. */
export interface Config {
  /** For messages. */
  name: string;
  /** A URL, or a resource on the class path with a leading slash. */
  location: string;
  /** Known for a file and for rules inside a POM. */
  text?: string;
  file?: string;
}

const CONVENTIONAL_FOLDERS = [
  "",
  "config/checkstyle",
  "config",
  "checkstyle",
  ".checkstyle",
  ".config",
  ".github",
  "etc",
  "etc/checkstyle",
  "gradle",
  "gradle/checkstyle",
  "src/checkstyle",
  "src/conf",
  "src/main/checkstyle",
  "src/main/resources",
];

const MAX_CONFIG_BYTES = 1 << 20;
const LOGIN = /(?<=\/\/)[^/@]*@/;
const QUERY = /\?.*/;
const BUILT_IN_NAME = /^\/?(google|sun)(_checks(\.xml)?)?$/i;
const RESOURCE_OF_CHECKSTYLE = /^\/(google|sun|openjdk)_checks\.xml$/;
const RESOURCE_PREFIX = /^(classpath:)?\/?/;
const URL_SCHEME = /^(https?|file|jar):/i;
const PLACEHOLDER = /\$\{([^\s}]+)\}/g;

export const isUrl = (location: string): boolean => URL_SCHEME.test(location);

export function builtInConfig(name: "google" | "sun"): Config {
  return { name: `${name}_checks.xml`, location: `/${name}_checks.xml` };
}

/** A configuration in a file that has not been read yet. */
export function configAt(file: string, root: string): Config {
  return { name: pathBelow(root, file) ?? file, location: pathToFileURL(file).href, file };
}

/** Reads a configuration's file, or a copy of it. */
export function withText(config: Config, file: string): Config {
  const text = decodeXml(readOptionFile("config", file));
  if (text.trim() === "")
    throw new UserError(`${config.name} is empty. Fill it in, or name another with \`config\`.`);
  return { ...config, location: pathToFileURL(file).href, text };
}

/** For a quick look at a file. Empty if it is missing, or too large to hold rules. */
export function smallTextOf(file: string): string {
  const isSmall = isFile(file) && statSync(file).size <= MAX_CONFIG_BYTES;
  return isSmall ? narrow(readFileSync(file)).toString("latin1") : "";
}

/** Empty for a configuration in a jar or at an address. */
export const textOf = ({ text, file }: Config): string => text ?? (file ? smallTextOf(file) : "");

export function configFile(file: string, root: string): Config {
  return withText(configAt(file, root), file);
}

/** The first of the folders that holds a file of this name. */
export function findFile(name: string, folders: string[]): string | undefined {
  return pathsFor(name, folders).find(isFile);
}

/** What a location means: a URL, the file that was found for it, a built-in configuration, or else a resource. */
export function locateConfig(location: string, file: string | undefined, root: string): Config {
  // The name goes into logs, and an address may hold a password or a token.
  if (isUrl(location)) return { name: location.replace(QUERY, "").replace(LOGIN, ""), location };
  if (file) return configAt(file, root);
  const builtIn = BUILT_IN_NAME.exec(location)?.[1]?.toLowerCase();
  if (builtIn === "google" || builtIn === "sun") return builtInConfig(builtIn);
  const name = isAbsolute(location) ? (pathBelow(root, location) ?? location) : location;
  return { name, location: location.replace(RESOURCE_PREFIX, "/") };
}

/** Whether nothing but a jar or folder of the user's could provide it. */
export function isCustomResource({ location }: Config): boolean {
  return location.startsWith("/") && !RESOURCE_OF_CHECKSTYLE.test(location);
}

export function conventionalConfig(
  folder: string,
  exists: (file: string) => boolean = isFile,
): string | undefined {
  const names = [...CONVENTIONAL_FOLDERS.map((inner) => join(inner, "checkstyle.xml")), ".checkstyle.xml"];
  return names.map((name) => join(folder, name)).find(exists);
}

export function parseProperties(text: string): Record<string, string> {
  return { ...(parse(text) as Record<string, string>) };
}

export function readProperties(file: string): Record<string, string> {
  return parseProperties(decode(readOptionFile("properties-file", file)));
}

/** Fills in the placeholders that values hold for other properties, as Checkstyle's command line does. */
export function resolveChains(
  chained: Record<string, string>,
  others: Record<string, string>,
): Record<string, string> {
  const all = { ...chained, ...others };
  const fill = (value: string, seen: string[]): string =>
    value.replace(PLACEHOLDER, (placeholder, key: string) => {
      const inner = Object.hasOwn(all, key) && !seen.includes(key) ? all[key] : undefined;
      return inner === undefined ? placeholder : fill(inner, [...seen, key]);
    });
  return Object.fromEntries(Object.entries(chained).map(([key, value]) => [key, fill(value, [key])]));
}
