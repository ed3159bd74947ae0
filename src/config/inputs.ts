/** The files and addresses that loading a configuration reads, or looks for. Paths are absolute. */

import { readlinkSync } from "node:fs";
import { dirname, isAbsolute, join, parse, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { unique } from "../system/collections.ts";
import { isFile, isFolder, isLink } from "../system/files.ts";
import { foldersUp } from "../system/paths.ts";
import { type Config, isUrl, resolveChains, smallTextOf } from "./config.ts";
import { entitiesIn, type Property, propertiesIn } from "./config-xml.ts";

/** Where Checkstyle looks for a name. */
interface Places {
  folder: string;
  classpath: string[];
}

/** Those that Checkstyle's own modules read. driver/Rules.java has the same list. */
const FILE_PROPERTIES = ["file", "headerFile", "headerFiles"];
const NAMED_IN_BUILT_IN: Record<string, string[]> = {
  "/google_checks.xml": ["checkstyle-suppressions.xml", "checkstyle-xpath-suppressions.xml"],
  "/sun_checks.xml": ["checkstyle-suppressions.xml", "checkstyle-xpath-suppressions.xml"],
};
const RESOURCE_PREFIX = /^(classpath:)?\/?/;
const FILE_IN_URL = /^(?:jar:)?file:(?<path>[^!]*)/i;
const MAX_LINKS = 40;

/** What the text of a configuration tells. `others` are further names, such as that of the build's suppressions. */
export function inputsOfConfig(
  config: Config,
  properties: Record<string, string>,
  others: string[],
  places: Places,
): string[] {
  const own = config.file ? [config.file] : locationsOf(config.location, places);
  const parts = withEntities(own, places.folder);
  const texts = [config.text ?? "", ...parts.map(smallTextOf)];
  const known = { "user.dir": places.folder, ...properties };
  const named = unique(texts)
    .flatMap(propertiesIn)
    .map((property) => filledIn(property, known));
  // A configuration in a jar or at an address tells only when it is loaded what it does with its properties.
  const given = texts.some(Boolean)
    ? []
    : Object.values(properties).filter((value) => isFile(resolve(places.folder, value)));
  const names = [...others, ...given, ...(NAMED_IN_BUILT_IN[config.location] ?? [])];
  const more = names.map((value) => ({ name: "file", value }));
  return unique([...parts.flatMap(throughLinks), ...inputsNamedIn([...named, ...more], places)]);
}

/** A custom module may read a file that any of its properties names. */
export function inputsNamedIn(properties: Property[], places: Places): string[] {
  const locations = properties.flatMap(({ name, value }) => {
    const names = name === "headerFiles" ? value.split(/\s*,\s*/) : [value];
    if (FILE_PROPERTIES.includes(name)) return names.flatMap((each) => locationsOf(each, places));
    const mayBeRead = places.classpath.length > 0 && name !== "cacheFile";
    return mayBeRead ? locationsOf(value, places).filter(isFile) : [];
  });
  return withEntities(locations, places.folder).flatMap(throughLinks);
}

export const hasEntities = (file: string): boolean => entitiesIn(smallTextOf(file)).length > 0;

function filledIn(
  { name, value, fallback = "" }: Property & { fallback?: string },
  known: Record<string, string>,
): Property {
  const filled = resolveChains({ "": value }, known)[""] ?? "";
  return { name, value: filled.includes("${") ? fallback : filled };
}

/** A name may be an address, a file, or a resource in a folder of the class path. */
export function locationsOf(name: string, { folder, classpath }: Places): string[] {
  const inUrl = FILE_IN_URL.exec(name)?.groups?.path;
  if (inUrl !== undefined) return [pathInUrl(inUrl, folder)];
  if (isUrl(name)) return [name];
  if (name === "") return [];
  const folders = classpath.map((entry) => resolve(folder, entry)).filter(isFolder);
  const resources = folders.map((each) => join(each, name.replace(RESOURCE_PREFIX, "")));
  return [resolve(folder, name), ...resources];
}

function pathInUrl(path: string, folder: string): string {
  try {
    return fileURLToPath(new URL(path, pathToFileURL(join(folder, "/"))));
  } catch {
    // Checkstyle says what is wrong with it.
    return resolve(folder, path);
  }
}

/** An entity's path starts at the file that declares it; in an import control, at the working folder. */
function withEntities(locations: string[], folder: string): string[] {
  const all = new Set(locations);
  // The loop also visits what it adds.
  for (const file of all) {
    for (const entity of entitiesIn(smallTextOf(file))) {
      const url = isUrl(entity) ? entity : `file:${entity}`;
      for (const start of [dirname(file), folder])
        for (const location of locationsOf(url, { folder: start, classpath: [] })) all.add(location);
    }
  }
  return [...all];
}

/** A path, and each other that it becomes as its symbolic links are followed. */
function throughLinks(start: string): string[] {
  const paths = [start];
  for (const path of paths) {
    const link = isAbsolute(path) ? foldersUp(path, parse(path).root).findLast(isLink) : undefined;
    if (link && paths.length < MAX_LINKS)
      paths.push(resolve(dirname(link), readlinkSync(link), relative(link, path)));
  }
  return paths;
}
