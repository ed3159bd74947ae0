/** Which files an edit of a rule file can uncover something in, so that the others need not be checked. */

import { XMLParser } from "fast-xml-parser";
import { decodeXml } from "../text/encoding.ts";
import type { EditedFile } from "./base-tree.ts";

/** An entry of a suppressions file: its attributes. */
type Suppression = Record<string, string>;

const XML_COMMENT = /<!--[\s\S]*?-->/g;
const SPACE_BETWEEN_TAGS = /(?<=^|>)\s+(?=<|$)/g;
const FIRST_ELEMENT = /<([a-z][\w-]*)/i;
/** Anchors, flags, look-arounds, possessive quantifiers, set operations, and escapes that JavaScript reads otherwise. */
const MAY_DIFFER_IN_JAVASCRIPT = /(?<!\[)\^|\(\?(?!:)|[*+?}]\+|&&|\[[^\]]*\[|\\[^\W_dwsDWS]/;

const bareXmlOf = (bytes: Buffer): string =>
  decodeXml(bytes).replace(XML_COMMENT, "").replace(SPACE_BETWEEN_TAGS, "");

/** Whether an edit changes more than the comments and the layout of an XML file. */
export function changesMeaning({ path, basePath, before, after }: EditedFile): boolean {
  if (!before || !after || basePath !== path) return true;
  return !before.equals(after) && !(path.endsWith(".xml") && bareXmlOf(before) === bareXmlOf(after));
}

/** A test for absolute paths. Configurations and properties say no here: their modules are compared once loaded. */
export function mayUncoverIn({ path, before, after }: EditedFile): (file: string) => boolean {
  const texts = [before, after].map((bytes) => bytes && bareXmlOf(bytes));
  const kind = FIRST_ELEMENT.exec(texts[0] ?? texts[1] ?? "")?.[1];
  if (kind === "module" || path.endsWith(".properties")) return () => false;
  if (kind !== "suppressions" || texts.some((text) => text?.includes("<!ENTITY"))) return () => true;
  try {
    const [old = [], now = []] = texts.map((text) => (text ? suppressionsIn(text) : []));
    const kept = new Set(now.map((entry) => JSON.stringify(entry)));
    const patterns = old.filter((entry) => !kept.has(JSON.stringify(entry))).map(({ files = "" }) => files);
    if (patterns.some((pattern) => MAY_DIFFER_IN_JAVASCRIPT.test(pattern))) return () => true;
    const expressions = patterns.map((pattern) => new RegExp(pattern));
    return (file) => expressions.some((expression) => expression.test(file));
  } catch {
    return () => true;
  }
}

function suppressionsIn(xml: string): Suppression[] {
  const options = { ignoreAttributes: false, attributeNamePrefix: "", trimValues: false, htmlEntities: true };
  const { suppressions } = new XMLParser(options).parse(xml, true);
  return [suppressions.suppress ?? [], suppressions["suppress-xpath"] ?? []].flat();
}
