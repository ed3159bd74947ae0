/** The version catalog, `gradle/libs.versions.toml`: https://docs.gradle.org/current/userguide/version_catalogs.html */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse as parseToml } from "smol-toml";
import { decode } from "../../text/encoding.ts";

interface Catalog {
  versions?: Record<string, unknown>;
  plugins?: Record<string, string | { id?: string }>;
  libraries?: Record<
    string,
    string | { module?: string; group?: string; name?: string; version?: string | { ref?: string } }
  >;
}

const PLUGIN_ID_SUFFIX = /\.get\(\)\.pluginId$/;
const VERSION_SUFFIX = /\.get\(\)\.version$/;

/** The value of `libs.<accessor>`: a version, a plugin's id, or a library's coordinates or version. */
export function inCatalog(accessor: string, rootDir: string): string | undefined {
  const catalog = catalogOf(rootDir);
  if (accessor.startsWith("versions.")) return versionIn(catalog, accessor.slice("versions.".length));
  if (accessor.startsWith("plugins."))
    return pluginIdIn(catalog, accessor.slice("plugins.".length).replace(PLUGIN_ID_SUFFIX, ""));
  const library = libraryIn(catalog, accessor.replace(VERSION_SUFFIX, ""));
  return VERSION_SUFFIX.test(accessor) ? library?.split(":")[2] : library;
}

function catalogOf(rootDir: string): Catalog {
  try {
    return parseToml(decode(readFileSync(join(rootDir, "gradle/libs.versions.toml"))));
  } catch {
    // What refers to a missing or broken catalog is then named as unknown.
    return {};
  }
}

function versionIn({ versions = {} }: Catalog, alias: string): string | undefined {
  const version = entryOf(versions, alias);
  return typeof version === "string" ? version : undefined;
}

function pluginIdIn({ plugins = {} }: Catalog, alias: string): string | undefined {
  const plugin = entryOf(plugins, alias);
  return typeof plugin === "string" ? plugin.split(":")[0] : plugin?.id;
}

/** As `group:artifact:version`. */
function libraryIn(catalog: Catalog, alias: string): string | undefined {
  const library = entryOf(catalog.libraries ?? {}, alias);
  if (typeof library !== "object") return library;
  const { group, name, module = `${group}:${name}`, version: stated } = library;
  const version = typeof stated === "string" ? stated : versionIn(catalog, stated?.ref ?? "");
  return version ? `${module}:${version}` : undefined;
}

/** In an alias, `-`, `_` and `.` mean the same. */
function entryOf<Value>(table: Record<string, Value>, alias: string): Value | undefined {
  const dotted = (name: string) => name.replace(/[-_]/g, ".");
  return Object.entries(table).find(([name]) => dotted(name) === dotted(alias))?.[1];
}
