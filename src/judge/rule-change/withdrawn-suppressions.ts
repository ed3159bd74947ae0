/** Which files an edit of a rule file can uncover something in, so that the others need not be checked. */

import { XMLParser } from "fast-xml-parser";
import { withoutComments } from "../../config/config-xml.ts";
import { decodeXml } from "../../text/encoding.ts";
import type { EditedFile } from "./edited-files.ts";

/** An entry of a suppressions file: its attributes. */
type Suppression = Record<string, string>;

const SPACE_BETWEEN_TAGS = /(?<=^|>)\s+(?=<|$)/g;
const FIRST_ELEMENT = /<([a-z][\w-]*)/i;
/** Anchors, flags, look-arounds, possessive quantifiers, set operations, and escapes that JavaScript reads otherwise. */
const MAY_DIFFER_IN_JAVASCRIPT = /(?<!\[)\^|\(\?(?!:)|[*+?}]\+|&&|\[[^\]]*\[|\\[^\W_dwsDWS]/;

const bareXmlOf = (bytes: Buffer): string =>
  withoutComments(decodeXml(bytes)).replace(SPACE_BETWEEN_TAGS, "");

/** Whether an edit changes more than the comments and the layout of an XML file. */
export function changesMeaning({ path, basePath, before, after }: EditedFile): boolean {
  if (!before || !after || basePath !== path) return true;
  if (before.equals(after)) return false;
  return !path.endsWith(".xml") || bareXmlOf(before) !== bareXmlOf(after);
}

const EVERY_FILE = () => true;
const NO_FILE = () => false;

/** A test for absolute paths. No file passes for a configuration or properties: their modules are compared once loaded. */
export function mayUncoverIn({ path, before, after }: EditedFile): (file: string) => boolean {
  const oldXml = before ? bareXmlOf(before) : "";
  const newXml = after ? bareXmlOf(after) : "";
  const rootElement = FIRST_ELEMENT.exec(before ? oldXml : newXml)?.[1];
  if (rootElement === "module" || path.endsWith(".properties")) return NO_FILE;
  const hasEntities = oldXml.includes("<!ENTITY") || newXml.includes("<!ENTITY");
  if (rootElement !== "suppressions" || hasEntities) return EVERY_FILE;
  try {
    const patterns = withdrawnSuppressions(oldXml, newXml).map(({ files = "" }) => files);
    if (patterns.some((pattern) => MAY_DIFFER_IN_JAVASCRIPT.test(pattern))) return EVERY_FILE;
    const expressions = patterns.map((pattern) => new RegExp(pattern));
    return (file) => expressions.some((expression) => expression.test(file));
  } catch {
    // The XML or one of its patterns is malformed.
    return EVERY_FILE;
  }
}

function withdrawnSuppressions(oldXml: string, newXml: string): Suppression[] {
  const kept = new Set(suppressionsIn(newXml).map((entry) => JSON.stringify(entry)));
  return suppressionsIn(oldXml).filter((entry) => !kept.has(JSON.stringify(entry)));
}

function suppressionsIn(xml: string): Suppression[] {
  if (xml === "") return [];
  const options = { ignoreAttributes: false, attributeNamePrefix: "", trimValues: false, htmlEntities: true };
  const { suppressions } = new XMLParser(options).parse(xml, true);
  return [suppressions.suppress ?? [], suppressions["suppress-xpath"] ?? []].flat();
}
