/** What the text of a configuration tells before Checkstyle loads it. */

import { unique } from "../system/collections.ts";
import { Source } from "../text/source.ts";
import { attributeValueOf } from "../text/xml.ts";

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
const ELEMENT = /<(?<tag>module|property|suppress|suppress-xpath)\s(?<inside>(?:[^>"']|"[^"]*"|'[^']*')*)>/g;
const ATTRIBUTE = /(?<name>\w+)\s*=\s*(?<quoted>"[^"]*"|'[^']*')/g;
/** `$$` is an escaped dollar sign. */
const PLACEHOLDER = /(?<!\$)\$\{([^}]+)\}/g;
const JAVA_SYSTEM_PROPERTY = /^(user|java|os|file|line|path)\./;
const ENTITY = /<!ENTITY\s[^>]*?(?:SYSTEM|PUBLIC\s+(?:"[^"]*"|'[^']*'))\s+["']([^"']+)/g;
const SUPPRESSES = /^suppress(-xpath)?$|Filter$/;
const ANY_NAME = /./;

export const withoutComments = (xml: string): string => xml.replace(COMMENT, "");

const rootTagOf = (xml: string): string =>
  FIRST_TAG.exec(withoutComments(xml).replace(DOCTYPE, ""))?.[0] ?? "";

export const isConfiguration = (xml: string): boolean =>
  xml.includes("Checker") && CHECKER_TAG.test(rootTagOf(xml));

export const isSuppressions = (xml: string): boolean => SUPPRESSIONS_TAG.test(rootTagOf(xml));

export const isImportControl = (xml: string): boolean => IMPORT_CONTROL_TAG.test(rootTagOf(xml));

function elementsIn(xml: string): { tag: string; attributes: Attributes; offset: number }[] {
  const blanked = xml.replace(COMMENT, (comment) => " ".repeat(comment.length));
  return Array.from(blanked.matchAll(ELEMENT), ({ groups, index }) => {
    const { tag = "", inside = "" } = groups ?? {};
    return { tag, attributes: attributesIn(inside), offset: index };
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

/** The entries of a suppressions file, or the filters of a configuration, with their values as a parser reads them. */
export function suppressionsIn(
  xml: string,
): { name: string; properties: Record<string, string>; line: number }[] {
  const source = new Source(xml);
  const all: ReturnType<typeof suppressionsIn> = [];
  for (const { tag, attributes, offset } of elementsIn(xml)) {
    const values = Object.entries(attributes).map(([key, text = ""]) => [key, attributeValueOf(text)]);
    const properties = Object.fromEntries(values);
    const line = source.lineAt(offset);
    if (tag === "property")
      Object.assign(all.at(-1)?.properties ?? {}, { [properties.name]: properties.value });
    else
      all.push(
        tag === "module"
          ? { name: properties.name ?? "", properties: {}, line }
          : { name: tag, properties, line },
      );
  }
  return all.filter(({ name }) => SUPPRESSES.test(name));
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
