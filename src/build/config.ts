import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "dot-properties";
import { UserError } from "../system/errors.ts";
import { isFile, portablePath, readOptionFile } from "../system/files.ts";
import { decode, decodeXml } from "../text/encoding.ts";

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
  ...[
    "",
    "config/checkstyle",
    "config",
    "checkstyle",
    ".checkstyle",
    ".config",
    ".github",
    "etc",
    "etc/checkstyle",
  ],
  ...[
    "gradle",
    "gradle/checkstyle",
    "src/checkstyle",
    "src/conf",
    "src/main/checkstyle",
    "src/main/resources",
  ],
];

export const isUrl = (location: string): boolean => /^(https?|file|jar):/i.test(location);

export function builtInConfig(name: "google" | "sun"): Config {
  return { name: `${name}_checks.xml`, location: `/${name}_checks.xml` };
}

export function configFile(file: string, root: string): Config {
  const text = decodeXml(readOptionFile("config", file));
  const relative = portablePath(root, file);
  const name = relative.startsWith("../") ? file : relative;
  if (text.trim() === "")
    throw new UserError(`${name} is empty. Fill it in, or name another with \`config\`.`);
  return { name, location: pathToFileURL(file).href, text, file };
}

/** The first of the folders that holds a file of this name. */
export function findFile(name: string, folders: string[]): string | undefined {
  // Builds written on Windows have backslashes.
  const names = [name, name.replaceAll("\\", "/")];
  return folders.flatMap((folder) => names.map((each) => resolve(folder, each))).find(isFile);
}

/** What a location means: a URL, a file, a built-in configuration, or else a resource. */
export function locateConfig(location: string, folders: string[], root: string): Config {
  if (isUrl(location))
    return { name: location.replace(/\/\/[^/@]*@|\?.*/g, (part) => (part[0] === "/" ? "//" : "")), location };
  const file = findFile(location, folders);
  if (file) return configFile(file, root);
  const builtIn = /^\/?(google|sun)(_checks(\.xml)?)?$/i.exec(location)?.[1]?.toLowerCase();
  if (builtIn === "google" || builtIn === "sun") return builtInConfig(builtIn);
  return { name: location, location: location.replace(/^(classpath:)?\/?/, "/") };
}

/** Whether nothing but a jar or folder of the user's could provide it. */
export function isCustomResource({ location }: Config): boolean {
  return location.startsWith("/") && !/^\/\w+_checks\.xml$/.test(location);
}

export function conventionalConfig(folder: string): string | undefined {
  const names = [...CONVENTIONAL_FOLDERS.map((inner) => join(inner, "checkstyle.xml")), ".checkstyle.xml"];
  return names.map((name) => join(folder, name)).find(isFile);
}

export function parseProperties(text: string): Record<string, string> {
  return { ...(parse(text) as Record<string, string>) };
}

export function readProperties(file: string): Record<string, string> {
  return parseProperties(decode(readOptionFile("properties-file", file)));
}
