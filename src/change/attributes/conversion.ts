/** What git does to a file's bytes on checkout, as gitattributes(5) describes it. */

import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { editBytes, narrow } from "../../text/encoding.ts";
import type { Attributes } from "./attributes.ts";

export interface LineEndSettings {
  /** `core.autocrlf`. */
  autocrlf: boolean | "input";
  /** What `core.eol` comes to on this platform. */
  eol: "lf" | "crlf";
}

export interface Conversion {
  /** Absent where git leaves line ends alone. */
  lineEnds?: {
    eol: "lf" | "crlf";
    /** The repository chose them, not this machine's settings. */
    isStated: boolean;
    /** Git converts only what looks like text and was stored without a CR. */
    isAutomatic: boolean;
  };
  expandsId: boolean;
  charset?: string;
  filter?: string;
}

const ID_KEYWORD = /\$Id(?:\$|: ?[^$\s]* ?\$)/g;

export function conversionOf(attributes: Attributes, settings: LineEndSettings): Conversion {
  const named = (state: Attributes[string]) =>
    typeof state === "string" && state !== "" ? state : undefined;
  const charset = named(attributes["working-tree-encoding"]);
  return {
    lineEnds: lineEndsOf(attributes, settings),
    expandsId: attributes.ident === true,
    charset: /^utf-?8$/i.test(charset ?? "") ? undefined : charset,
    filter: named(attributes.filter),
  };
}

function lineEndsOf(attributes: Attributes, { autocrlf, eol }: LineEndSettings): Conversion["lineEnds"] {
  const text = [attributes.text, attributes.crlf].find(
    (state) => typeof state === "boolean" || state === "auto" || state === "input",
  );
  if (text === false) return undefined;
  if (attributes.eol === "lf" || attributes.eol === "crlf")
    return { eol: attributes.eol, isStated: true, isAutomatic: text === "auto" };
  if (text === "input") return { eol: "lf", isStated: true, isAutomatic: false };
  if (text === undefined && !autocrlf) return undefined;
  const configured = autocrlf === true ? "crlf" : autocrlf === "input" ? "lf" : eol;
  return { eol: configured, isStated: false, isAutomatic: text !== true };
}

export function isKnownCharset(charset: string): boolean {
  return iconv.encodingExists(charset.replace(/-BOM$/i, ""));
}

/** A stored file as a checkout holds it, filters apart. `keyword` is what `$Id$` becomes. */
export function checkedOut(stored: Buffer, conversion: Conversion, keyword: string): Buffer {
  const { lineEnds, expandsId, charset } = conversion;
  const expanded = expandsId ? editBytes(stored, (text) => text.replace(ID_KEYWORD, () => keyword)) : stored;
  const isConverted = lineEnds?.eol === "crlf" && !(lineEnds.isAutomatic && isLeftAlone(expanded));
  const text = isConverted ? editBytes(expanded, (all) => all.replace(/\r?\n/g, "\r\n")) : expanded;
  return charset ? encoded(text, charset) : text;
}

const isLeftAlone = (stored: Buffer): boolean => stored.includes("\r") || stored.includes(0);

/** Git leaves a text as it is when it cannot be encoded. */
function encoded(text: Buffer, charset: string): Buffer {
  if (text.length === 0 || !isUtf8(text) || !isKnownCharset(charset)) return text;
  const name = charset.replace(/-BOM$/i, "");
  const bytes = iconv.encode(text.toString(), name, name === charset ? {} : { addBOM: true });
  return iconv.decode(bytes, name) === narrow(text).toString() ? bytes : text;
}

/** A file on disk as it is stored, line ends and keywords apart. */
export function inUtf8(onDisk: Buffer, { charset }: Conversion): Buffer {
  return charset && isKnownCharset(charset)
    ? Buffer.from(iconv.decode(onDisk, charset.replace(/-BOM$/i, "")))
    : onDisk;
}

/** How `$Id$` reads in a file that is checked out. */
export function keywordIn(bytes: Buffer): string | undefined {
  return narrow(bytes).toString("latin1").match(ID_KEYWORD)?.[0];
}

/** An editor may have saved other line ends than the repository states, and git will put them right. */
export function withStatedLineEnds(
  onDisk: Buffer,
  storedBase: Buffer | undefined,
  { lineEnds }: Conversion,
): Buffer {
  if (!lineEnds?.isStated || onDisk.includes(0)) return onDisk;
  if (lineEnds.isAutomatic && storedBase && isLeftAlone(storedBase)) return onDisk;
  return editBytes(onDisk, (text) => text.replace(/\r?\n/g, lineEnds.eol === "crlf" ? "\r\n" : "\n"));
}

/** Where line ends are this machine's choice, the file on disk shows which it made. */
export function withLineEndsOf(onDisk: Buffer, conversion: Conversion): Conversion {
  const { lineEnds } = conversion;
  if (!lineEnds || lineEnds.isStated) return conversion;
  return { ...conversion, lineEnds: { ...lineEnds, eol: narrow(onDisk).includes("\r\n") ? "crlf" : "lf" } };
}
