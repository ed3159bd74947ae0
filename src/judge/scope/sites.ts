/** The text by which a violation is recognised on the other side of a change. */

import type { Violation } from "../../checkstyle/violation.ts";
import type { Source } from "../../text/source.ts";
import { mayBeAboutDeclaration } from "./traits.ts";

const HAS_HEADER = /^(METHOD|CTOR|CLASS|INTERFACE|ENUM|RECORD)_DEF$/;
const ANNOTATION = /@(?!interface\b)[\w.]+\s*(\((?:[^()]|\([^()]*\))*\))?/g;
const MODIFIER = /\b(public|protected|private|static|final|abstract|default|synchronized)\b/g;
const BODY_AND_REST = /[{;][\s\S]*/;
const BLOCK_COMMENT_LINE = /^\s*\/?\*/;
const MAX_HEADER_CHARACTERS = 1000;
const MAX_JAVADOC_CHARACTERS = 5000;

export const squeeze = (text: string): string => text.replace(/\s+/g, "");

/** The two parts into which a violation cuts its line, without white space. */
export function textAround({ line, offset }: Violation, source: Source): { before: string; after: string } {
  const end = source.endOf(line);
  const at = Math.min(offset, end);
  return {
    before: squeeze(source.text.slice(source.startOf(line), at)),
    after: squeeze(source.text.slice(at, end)),
  };
}

/** A violation's line and its place in it, apart from white space. */
export function siteOf(violation: Violation, source: Source): string {
  const { before, after } = textAround(violation, source);
  return `${before}\0${after}`;
}

export function startsWithAnnotation({ line, column, offset }: Violation, source: Source): boolean {
  const start = column === 0 ? source.startOf(line) + source.indentOf(line).length : offset;
  return source.text[start] === "@";
}

/** Where the Javadoc comment around a violation's line starts and ends, and where that line's text starts. */
export function javadocAround(
  { line }: Violation,
  source: Source,
): { start: number; at: number; end: number } | undefined {
  if (!BLOCK_COMMENT_LINE.test(source.line(line))) return undefined;
  const at = source.startOf(line) + source.indentOf(line).length + 1;
  const from = Math.max(at - MAX_JAVADOC_CHARACTERS, 0);
  const before = source.text.slice(from, at + 2);
  const start = before.lastIndexOf("/**");
  const end = source.text.slice(at, at + MAX_JAVADOC_CHARACTERS).indexOf("*/");
  if (start < 0 || end < 0 || before.includes("*/", start)) return undefined;
  return { start: from + start, at, end: at + end };
}

/** The Javadoc comment around a violation's line, cut at that line. */
export function javadocOf(violation: Violation, source: Source): string | undefined {
  const { text } = source;
  const comment = javadocAround(violation, source);
  if (!comment) return undefined;
  return squeeze(`${text.slice(comment.start, comment.at)}\0${text.slice(comment.at, comment.end)}`);
}

/** The header of the declaration whose Javadoc comment a violation is in. */
export function documentedHeaderOf(violation: Violation, source: Source): string | undefined {
  const comment = javadocAround(violation, source);
  return comment ? headerAt(comment.end + "*/".length, source) : undefined;
}

/** What a violation is known by when it moves. For a line such as `@Override`, that is the declaration below. */
export function movableSiteOf(violation: Violation, source: Source): string {
  const { tokenType = "", line, offset } = violation;
  const isAnnotated = mayBeAboutDeclaration(violation) && startsWithAnnotation(violation, source);
  if (isAnnotated || HAS_HEADER.test(tokenType)) return headerAt(offset, source);
  const javadoc = source.line(line).trim() === "/**" ? javadocOf(violation, source) : undefined;
  return javadoc ?? siteOf(violation, source);
}

function headerAt(offset: number, source: Source): string {
  const bare = source.text.slice(offset, offset + MAX_HEADER_CHARACTERS).replace(ANNOTATION, "");
  return squeeze(bare.replace(BODY_AND_REST, "").replace(MODIFIER, ""));
}
