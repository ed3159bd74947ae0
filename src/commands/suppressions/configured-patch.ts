import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { PATCH_FILTER_NAME } from "../../checkstyle/modules.ts";
import { isOn } from "../../config/booleans.ts";
import { configFile, conventionalConfig, findFile, readProperties } from "../../config/config.ts";
import { withoutComments } from "../../config/config-xml.ts";
import type { Settings } from "../../options/options.ts";
import { UserError } from "../../system/errors.ts";
import { isFile, readOptionFile } from "../../system/files.ts";

const BEFORE_MODULE_TAG = /(?=<\/?module\b)/;
const BEFORE_PROPERTY_TAG = /(?=<property\b)/;
const PLACEHOLDER = /\$\{([^}]+)\}/g;

/**
 * The diff that a patch filter in the configuration names. It is needed before Checkstyle has loaded the
 * configuration, which may use entities that no XML library here reads; so the text is searched.
 */
export function patchNamedInConfig(settings: Settings, folder: string): Buffer | undefined {
  const file = settings.config ? findFile(settings.config, [folder]) : conventionalConfig(folder);
  if (!file) return undefined;
  const text = withoutComments(configFile(file, folder).text ?? "");
  if (!text) return undefined;
  const properties: Record<string, string | undefined> = {
    config_loc: dirname(file),
    ...(settings.propertiesFile ? readProperties(resolve(folder, settings.propertiesFile)) : {}),
    ...settings.properties,
  };
  const filters = text
    .split(BEFORE_MODULE_TAG)
    .filter((element) => PATCH_FILTER_NAME.test(attribute(element, "name") ?? ""));
  const filter = filters.find((element) => propertyOf(element, "file", properties) !== undefined);
  if (!filter) return undefined;

  const name = propertyOf(filter, "file", properties) ?? "";
  const patch = name.startsWith("file:") ? fileURLToPath(name) : resolve(folder, name);
  if (isFile(patch)) return readOptionFile("diff", patch);
  if (isOn(propertyOf(filter, "optional", properties))) return Buffer.alloc(0);
  throw new UserError(
    `The patch filter's file "${name}" does not exist. Write it, or name the change with --base or --diff.`,
  );
}

function attribute(element: string, name: string): string | undefined {
  const inOpeningTag = new RegExp(
    String.raw`^<[^>]*?\s${name}\s*=\s*(?<quote>["'])(?<value>.*?)\k<quote>`,
    "s",
  );
  return inOpeningTag.exec(element)?.groups?.value?.replaceAll("&amp;", "&");
}

function propertyOf(
  module: string,
  name: string,
  values: Record<string, string | undefined>,
): string | undefined {
  const elements = module.split(BEFORE_PROPERTY_TAG).slice(1);
  const element = elements.find((each) => attribute(each, "name") === name) ?? "";
  const value = attribute(element, "value")?.replace(
    PLACEHOLDER,
    (placeholder, key: string) => values[key] ?? placeholder,
  );
  const isUnresolved = value?.includes("${");
  return isUnresolved ? (attribute(element, "default") ?? value) : value;
}
