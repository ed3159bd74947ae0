import { XMLParser } from "fast-xml-parser";
import { lazy } from "../../system/memoized.ts";

/** An element: its text, or its children by name. */
export type Xml = string | { [name: string]: Xml[] };

const parser = lazy(
  () =>
    new XMLParser({
      isArray: () => true,
      parseTagValue: false,
      htmlEntities: true,
      stopNodes: ["*.checkstyleRules"],
    }),
);

export function parseXml(text: string): Xml {
  return parser().parse(text, true);
}

/** The elements at a path such as `build/plugins/plugin`; `*` is any name. */
export function all(xml: Xml | undefined, path: string): Xml[] {
  return path
    .split("/")
    .reduce((found, name) => found.flatMap((each) => childrenOf(each, name)), xml ? [xml] : []);
}

function childrenOf(element: Xml, name: string): Xml[] {
  if (typeof element === "string") return [];
  if (name === "*") return Object.values(element).flat();
  return Object.hasOwn(element, name) ? (element[name] ?? []) : [];
}

export function textAt(xml: Xml | undefined, path: string): string | undefined {
  const [element] = all(xml, path);
  return typeof element === "string" && element !== "" ? element : undefined;
}

export const textsAt = (xml: Xml | undefined, path: string): string[] => all(xml, path).map(String);

/** Whether a word is the name or the whole text of an element, at any depth. */
export const mentions = (xml: Xml, word: string): boolean => JSON.stringify(xml).includes(`"${word}"`);

/** The children of a list, from the first of some elements that fills it. */
export function elementsAt(elements: Xml[], list: string): Xml[] | undefined {
  return elements.map((each) => all(each, `${list}/*`)).find(({ length }) => length > 0);
}
