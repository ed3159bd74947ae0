/** What the text of a configuration tells before Checkstyle loads it. */

import { unique } from "../system/collections.ts";

/** A `${name}` that has no default, and where it stands. */
export interface Placeholder {
  name: string;
  module: string;
  property: string;
  /** The property's whole value. */
  value: string;
}

const COMMENT = /<!--[\s\S]*?-->/g;
const DOCTYPE = /<!DOCTYPE[^[>]*(\[[\s\S]*?\]\s*)?>/;
const FIRST_TAG = /<[a-zA-Z][^>]*>/;
const MODULE_OR_PROPERTY = /<(module|property)\s((?:[^>"']|"[^"]*"|'[^']*')*)>/g;
const ATTRIBUTE = /(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
/** `$$` is an escaped dollar sign. */
const PLACEHOLDER = /(?<!\$)\$\{([^}]+)\}/g;
const JAVA_SYSTEM_PROPERTY = /^(user|java|os|file|line|path)\./;

export const withoutComments = (xml: string): string => xml.replace(COMMENT, "");

const rootTagOf = (xml: string): string =>
  FIRST_TAG.exec(withoutComments(xml).replace(DOCTYPE, ""))?.[0] ?? "";

export const isConfiguration = (xml: string): boolean =>
  xml.includes("Checker") && /^<module\s[^>]*Checker["']/.test(rootTagOf(xml));

export const isSuppressions = (xml: string): boolean => /^<suppressions\b/.test(rootTagOf(xml));

export const isImportControl = (xml: string): boolean => /^<import-control\b/.test(rootTagOf(xml));

function elementsIn(xml: string): { tag: string; attributes: Record<string, string | undefined> }[] {
  return Array.from(withoutComments(xml).matchAll(MODULE_OR_PROPERTY), ([, tag = "", inside = ""]) => {
    const pairs = Array.from(inside.matchAll(ATTRIBUTE), ([, name, double, single]) => [
      name,
      double ?? single,
    ]);
    return { tag, attributes: Object.fromEntries(pairs) };
  });
}

export function moduleNamesIn(xml: string): string[] {
  return unique(
    elementsIn(xml).flatMap(({ tag, attributes }) => (tag === "module" && attributes.name) || []),
  );
}

/** The modules that are named by a class which is not Checkstyle's. */
export function customClassesIn(xml: string): string[] {
  return moduleNamesIn(xml).filter((name) => name.includes(".") && !name.startsWith("com.puppycrawl."));
}

/** Each property, with the module that was opened last before it. */
function propertiesIn(xml: string): { module: string; name: string; value: string; hasDefault: boolean }[] {
  let module = "";
  return elementsIn(xml).flatMap(({ tag, attributes: { name = "", value = "", default: fallback } }) => {
    if (tag === "property") return [{ module, name, value, hasDefault: fallback !== undefined }];
    module = name;
    return [];
  });
}

export function placeholdersIn(xml: string): Placeholder[] {
  return propertiesIn(xml)
    .filter(({ hasDefault }) => !hasDefault)
    .flatMap(({ module, name: property, value }) =>
      Array.from(value.matchAll(PLACEHOLDER), ([, name = ""]) => ({ name, module, property, value })),
    )
    .filter(({ name }) => !JAVA_SYSTEM_PROPERTY.test(name));
}

/** The extensions, without their dots, that some modules list as `fileExtensions`. */
export function fileExtensionsIn(xml: string, modules = /./): string[] {
  const lists = propertiesIn(xml).filter(
    ({ module, name }) => name === "fileExtensions" && modules.test(module),
  );
  return unique(lists.flatMap(({ value }) => value.match(/[\w-]+/g) ?? []));
}
