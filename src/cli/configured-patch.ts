import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { PATCH_FILTER_NAME } from "../checkstyle/modules.ts";
import type { Settings } from "../options/options.ts";
import { configFile, conventionalConfig, findFile, readProperties } from "../rules/config.ts";
import { UserError } from "../system/errors.ts";
import { isFile, readOptionFile } from "../system/files.ts";

/**
 * The diff that a patch filter in the configuration names. It is needed before Checkstyle has loaded the
 * configuration, which may use entities that no XML library here reads; so the text is searched.
 */
export function patchNamedInConfig(settings: Settings, folder: string): Buffer | undefined {
  const file = settings.config ? findFile(settings.config, [folder]) : conventionalConfig(folder);
  const text = file && configFile(file, folder).text?.replace(/<!--[\s\S]*?-->/g, "");
  if (!file || !text) return undefined;
  const properties: Record<string, string | undefined> = {
    config_loc: dirname(file),
    ...(settings.propertiesFile ? readProperties(resolve(folder, settings.propertiesFile)) : {}),
    ...settings.properties,
  };
  const modules = text
    .split(/(?=<\/?module\b)/)
    .filter((element) => PATCH_FILTER_NAME.test(attribute(element, "name") ?? ""));
  const filter = modules.find((element) => propertyOf(element, "file", properties) !== undefined);
  if (!filter) return undefined;

  const name = propertyOf(filter, "file", properties) ?? "";
  const patch = name.startsWith("file:") ? fileURLToPath(name) : resolve(folder, name);
  if (isFile(patch)) return readOptionFile("diff", patch);
  if (/^(true|yes|on)$/i.test(propertyOf(filter, "optional", properties) ?? "")) return Buffer.alloc(0);
  throw new UserError(
    `The patch filter's file "${name}" does not exist. Write it, or name the change with --base or --diff.`,
  );
}

function attribute(element: string, name: string): string | undefined {
  return new RegExp(String.raw`^<[^>]*?\s${name}\s*=\s*(["'])(.*?)\1`, "s")
    .exec(element)?.[2]
    ?.replaceAll("&amp;", "&");
}

function propertyOf(
  module: string,
  name: string,
  values: Record<string, string | undefined>,
): string | undefined {
  const element =
    module
      .split(/(?=<property\b)/)
      .slice(1)
      .find((each) => attribute(each, "name") === name) ?? "";
  const value = attribute(element, "value")?.replace(
    /\$\{([^}]+)\}/g,
    (placeholder, key: string) => values[key] ?? placeholder,
  );
  return value?.includes("${") ? (attribute(element, "default") ?? value) : value;
}
