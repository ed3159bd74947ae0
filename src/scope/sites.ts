/** The text by which a violation is recognised on the other side of a change. */

import type { Violation } from "../checkstyle/violation.ts";
import type { Source } from "../text/source.ts";

export const squeeze = (text: string): string => text.replace(/\s+/g, "");

/** A violation's line and its place in it, apart from white space. */
export function siteOf({ line, offset }: Violation, source: Source): string {
  const end = source.endOf(line);
  const at = Math.min(offset, end);
  return `${squeeze(source.text.slice(source.startOf(line), at))}\0${squeeze(source.text.slice(at, end))}`;
}

const HAS_HEADER = /^(METHOD|CTOR|CLASS|INTERFACE|ENUM|RECORD)_DEF$/;
const ANNOTATION = /@(?!interface\b)[\w.]+\s*(\((?:[^()]|\([^()]*\))*\))?/g;
const MODIFIER = /\b(public|protected|private|static|final|abstract|default|synchronized)\b/g;
const MAX_HEADER_CHARACTERS = 1000;
const MAX_JAVADOC_CHARACTERS = 5000;

/** The Javadoc comment around a violation's line, cut at that line. */
export function javadocOf({ line }: Violation, source: Source): string | undefined {
  if (!/^\s*\/?\*/.test(source.line(line))) return undefined;
  const at = source.startOf(line) + source.indentOf(line).length + 1;
  const [before, after] = [
    source.text.slice(Math.max(at - MAX_JAVADOC_CHARACTERS, 0), at + 2),
    source.text.slice(at, at + MAX_JAVADOC_CHARACTERS),
  ];
  const [start, end] = [before.lastIndexOf("/**"), after.indexOf("*/")];
  if (start < 0 || end < 0 || before.includes("*/", start)) return undefined;
  return squeeze(`${before.slice(start)}\0${after.slice(0, end)}`);
}

/** What a violation is known by when it moves. A line such as `@Override` says too little, so what it starts counts. */
export function movableSiteOf(violation: Violation, source: Source): string {
  const { tokenType = "", line, offset } = violation;
  const javadoc = source.line(line).trim() === "/**" ? javadocOf(violation, source) : undefined;
  if (!HAS_HEADER.test(tokenType)) return javadoc ?? siteOf(violation, source);
  const bare = source.text.slice(offset, offset + MAX_HEADER_CHARACTERS).replace(ANNOTATION, "");
  return squeeze(bare.replace(/[{;][\s\S]*/, "").replace(MODIFIER, ""));
}
