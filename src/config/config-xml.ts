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

export interface Property {
  name: string;
  value: string;
}

type Attributes = Record<string, string | undefined>;

const COMMENT = /<!--[\s\S]*?-->/g;
const DOCTYPE = /<!DOCTYPE[^[>]*(\[[\s\S]*?\]\s*)?>/;
const FIRST_TAG = /<[a-zA-Z][^>]*>/;
const CHECKER_TAG = /^<module\s[^>]*Checker["']/;
const SUPPRESSIONS_TAG = /^<suppressions\b/;
const IMPORT_CONTROL_TAG = /^<import-control\b/;
const MODULE_OR_PROPERTY = /<(?<tag>module|property)\s(?<inside>(?:[^>"']|"[^"]*"|'[^']*')*)>/g;
const ATTRIBUTE = /(?<name>\w+)\s*=\s*(?<quoted>"[^"]*"|'[^']*')/g;
/** `$$` is an escaped dollar sign. */
const PLACEHOLDER = /(?<!\$)\$\{([^}]+)\}/g;
const JAVA_SYSTEM_PROPERTY = /^(user|java|os|file|line|path)\./;
const ENTITY = /<!ENTITY\s[^>]*?(?:SYSTEM|PUBLIC\s+(?:"[^"]*"|'[^']*'))\s+["']([^"']+)/g;
const ANY_NAME = /./;

export const withoutComments = (xml: string): string => xml.replace(COMMENT, "");

const rootTagOf = (xml: string): string =>
  FIRST_TAG.exec(withoutComments(xml).replace(DOCTYPE, ""))?.[0] ?? "";

export const isConfiguration = (xml: string): boolean =>
  xml.includes("Checker") && CHECKER_TAG.test(rootTagOf(xml));

export const isSuppressions = (xml: string): boolean => SUPPRESSIONS_TAG.test(rootTagOf(xml));

export const isImportControl = (xml: string): boolean => IMPORT_CONTROL_TAG.test(rootTagOf(xml));

function elementsIn(xml: string): { tag: string; attributes: Attributes }[] {
  return Array.from(withoutComments(xml).matchAll(MODULE_OR_PROPERTY), ({ groups }) => {
    const { tag = "", inside = "" } = groups ?? {};
    return { tag, attributes: attributesIn(inside) };
  });
}

function attributesIn(text: string): Attributes {
  const pairs = Array.from(text.matchAll(ATTRIBUTE), ({ groups }) => [
    groups?.name,
    groups?.quoted?.slice(1, -1),
  ]);
  return Object.fromEntries(pairs);
}

export function moduleNamesIn(xml: string): string[] {
  const modules = elementsIn(xml).filter(({ tag }) => tag === "module");
  return unique(modules.flatMap(({ attributes }) => attributes.name || []));
}

/** The modules that are named by a class which is not Checkstyle's. */
export function customClassesIn(xml: string): string[] {
  return moduleNamesIn(xml).filter((name) => name.includes(".") && !name.startsWith("com.puppycrawl."));
}

/** Each property, with its default and the module that was opened last before it. */
export function propertiesIn(xml: string): (Property & { module: string; fallback?: string })[] {
  let module = "";
  return elementsIn(xml).flatMap(({ tag, attributes: { name = "", value = "", default: fallback } }) => {
    if (tag === "property") return [{ module, name, value, fallback }];
    module = name;
    return [];
  });
}

/** The files and addresses that any XML includes as entities. */
export function entitiesIn(xml: string): string[] {
  if (!xml.includes("<!ENTITY")) return [];
  return Array.from(withoutComments(xml).matchAll(ENTITY), ([, location = ""]) => location);
}

export function placeholdersIn(xml: string): Placeholder[] {
  return propertiesIn(xml)
    .filter(({ fallback }) => fallback === undefined)
    .flatMap(({ module, name: property, value }) =>
      Array.from(value.matchAll(PLACEHOLDER), ([, name = ""]) => ({ name, module, property, value })),
    )
    .filter(({ name }) => !JAVA_SYSTEM_PROPERTY.test(name));
}

/** The extensions, without their dots, that some modules list as `fileExtensions`. */
export function fileExtensionsIn(xml: string, modules = ANY_NAME): string[] {
  const lists = propertiesIn(xml).filter(
    ({ module, name }) => name === "fileExtensions" && modules.test(module),
  );
  return unique(lists.flatMap(({ value }) => value.match(/[\w-]+/g) ?? []));
}
