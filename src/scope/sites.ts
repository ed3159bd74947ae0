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

/** Where the Javadoc comment around a violation's line starts and ends, and where that line's text starts. */
export function javadocAround(
  { line }: Violation,
  source: Source,
): { start: number; at: number; end: number } | undefined {
  if (!/^\s*\/?\*/.test(source.line(line))) return undefined;
  const at = source.startOf(line) + source.indentOf(line).length + 1;
  const from = Math.max(at - MAX_JAVADOC_CHARACTERS, 0);
  const before = source.text.slice(from, at + 2);
  const [start, end] = [
    before.lastIndexOf("/**"),
    source.text.slice(at, at + MAX_JAVADOC_CHARACTERS).indexOf("*/"),
  ];
  if (start < 0 || end < 0 || before.includes("*/", start)) return undefined;
  return { start: from + start, at, end: at + end };
}

/** The Javadoc comment around a violation's line, cut at that line. */
export function javadocOf(violation: Violation, source: Source): string | undefined {
  const { text } = source;
  const comment = javadocAround(violation, source);
  return (
    comment && squeeze(`${text.slice(comment.start, comment.at)}\0${text.slice(comment.at, comment.end)}`)
  );
}

/** The header of the declaration whose Javadoc comment a violation is in. */
export function documentedHeaderOf(violation: Violation, source: Source): string | undefined {
  const comment = javadocAround(violation, source);
  return comment && headerAt(comment.end + "*/".length, source);
}

/** What a violation is known by when it moves. A line such as `@Override` says too little, so what it starts counts. */
export function movableSiteOf(violation: Violation, source: Source): string {
  const { tokenType = "", line, offset } = violation;
  if (HAS_HEADER.test(tokenType)) return headerAt(offset, source);
  const javadoc = source.line(line).trim() === "/**" ? javadocOf(violation, source) : undefined;
  return javadoc ?? siteOf(violation, source);
}

function headerAt(offset: number, source: Source): string {
  const bare = source.text.slice(offset, offset + MAX_HEADER_CHARACTERS).replace(ANNOTATION, "");
  return squeeze(bare.replace(/[{;][\s\S]*/, "").replace(MODIFIER, ""));
}
