/** Which files an edit of a rule file can uncover something in, so that the others need not be checked. */

import { entryIdOf } from "../../checkstyle/suppressors.ts";
import { suppressionsIn, withoutComments } from "../../config/config-xml.ts";
import { decodeXml } from "../../text/encoding.ts";
import type { EditedFile } from "./edited-files.ts";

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
  const kept = new Set(suppressionsIn(newXml).map(entryIdOf));
  const withdrawn = suppressionsIn(oldXml).filter((entry) => !kept.has(entryIdOf(entry)));
  const tests = withdrawn.map(({ properties }) => filesTest(properties.files));
  return (file) => tests.some((applies) => applies(file));
}

/** A test for absolute paths, from an entry's `files`. Every file passes if JavaScript may read the pattern otherwise. */
export function filesTest(pattern = ""): (file: string) => boolean {
  if (MAY_DIFFER_IN_JAVASCRIPT.test(pattern)) return EVERY_FILE;
  try {
    const expression = new RegExp(pattern);
    return (file) => expression.test(file) || expression.test(file.replaceAll("\\", "/"));
  } catch {
    return EVERY_FILE;
  }
}
