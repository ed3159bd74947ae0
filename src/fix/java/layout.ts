/** The moves that fixers are made of. */

import type { Node } from "../../checkstyle/tree.ts";
import { expandedWidth } from "../../text/columns.ts";
import { insert, replace, type Site, type TextEdit } from "../fixer.ts";
import type { Line } from "./outline.ts";
import { canTouch, type Range, type Text, type Token } from "./tokens.ts";

const BEFORE_FIRST_ITEM = /^[\s,]*/;

/** The token that a violation is on. Its message knows best: the `>` that it names may be half of `>>`. */
export function flagged({ violation: { offset, values }, source, tokens }: Site): Range | undefined {
  const token = tokens.at(offset);
  if (!token || (token.kind !== "symbol" && token.start !== offset)) return undefined;
  const named = `${values[0]}`;
  const canBeSplit = token.kind !== "word" && token.kind !== "literal";
  const isPart = canBeSplit && named !== "" && source.text.startsWith(named, offset);
  return { start: offset, end: isPart ? offset + named.length : token.end };
}

export function rangeOf({ tokens }: Text, node: Node): Range {
  return { start: node.firstOffset, end: tokens.at(node.lastOffset)?.end ?? node.lastOffset };
}

export function textOf({ source }: Text, { start, end }: Range): string {
  return source.text.slice(start, end);
}

/** The spaces and tabs that end at an offset. */
export function spaceBefore({ source: { text } }: Text, end: number): Range {
  let start = end;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return { start, end };
}

export function spaceAfter({ source: { text } }: Text, start: number): Range {
  let end = start;
  while (text[end] === " " || text[end] === "\t") end++;
  return { start, end };
}

export function startsLine(site: Text, offset: number): boolean {
  return spaceBefore(site, offset).start === site.source.startOf(site.source.lineAt(offset));
}

export function endsLine(site: Text, offset: number): boolean {
  return spaceAfter(site, offset).end === site.source.endOf(site.source.lineAt(offset));
}

export function indentAt({ source }: Text, offset: number): string {
  return source.indentOf(source.lineAt(offset));
}

export function replaceRange({ start, end }: Range, text: string): TextEdit {
  return replace(start, end, text);
}

/** Takes text out with the space beside it, and with its line if it is alone there. */
export function remove(site: Text, { start, end }: Range): TextEdit {
  const { source } = site;
  if (!startsLine(site, start))
    return replace(spaceBefore(site, start).start, endsLine(site, end) ? spaceAfter(site, end).end : end, "");
  if (!endsLine(site, end)) return replace(start, spaceAfter(site, end).end, "");
  return replace(spaceBefore(site, start).start, source.startOf(source.lineAt(end - 1) + 1), "");
}

/** Puts a token that starts its line after the code before it. Comments stay where they are. */
export function moveUp(site: Text, token: Range, gap: string): TextEdit[] | undefined {
  const previous = site.tokens.codeBefore(token.start);
  if (!previous) return undefined;
  const text = textOf(site, token);
  const comment = site.tokens.at(previous.end)?.text;
  // A `/` that touched a `//` would become part of the comment.
  const spacer = comment && !canTouch(text, comment) ? " " : "";
  // In a list with its commas in front, the items stay in their column.
  const item = spaceAfter(site, token.end).end;
  const column = item - site.source.startOf(site.source.lineAt(item));
  const isAligned =
    text === "," &&
    BEFORE_FIRST_ITEM.exec(site.source.line(site.source.lineAt(previous.start)))?.[0].length === column;
  return [
    replace(
      previous.end,
      endsLine(site, previous.end) ? spaceAfter(site, previous.end).end : previous.end,
      gap + text + spacer,
    ),
    isAligned ? replaceRange(token, " ") : remove(site, token),
  ];
}

/** Puts a token that ends its line in front of the code after it. */
export function moveDown(site: Text, token: Range, gap: string): TextEdit[] | undefined {
  const next = site.tokens.codeAfter(token.end);
  return next && [remove(site, token), insert(next.start, textOf(site, token) + gap)];
}

export function breakBefore(site: Text, offset: number, indent: string): TextEdit {
  return replaceRange(spaceBefore(site, offset), site.source.lineBreak + indent);
}

export function breakAfter(site: Text, offset: number, indent: string): TextEdit {
  return replaceRange(spaceAfter(site, offset), site.source.lineBreak + indent);
}

export function onOneLine({ source }: Text, from: number, to: number): boolean {
  return source.lineAt(from) === source.lineAt(to);
}

export function linesFrom(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

export function widthOf({ violation }: Site, text: string): number {
  return expandedWidth(text, violation.kind.tabWidth);
}

/** Gives the lines that start with one indentation another in its place. */
export function shiftLines(site: Text, lines: number[], from: string, to: string): TextEdit[] {
  const { source } = site;
  return lines
    .filter(
      (line) => !source.isBlank(line) && !startsInLiteral(site, line) && source.line(line).startsWith(from),
    )
    .map((line) => replace(source.startOf(line), source.startOf(line) + from.length, to));
}

export function setIndent({ source }: Text, line: number, indent: string): TextEdit {
  const start = source.startOf(line);
  return replace(start, start + source.indentOf(line).length, indent);
}

/** Indents a line anew, and with it the comments that belong to it. */
export function reindent(site: Site, line: number, indent: string): TextEdit[] {
  const own = site.outline.get(line);
  const belongs = ({ role, anchor }: Line): boolean =>
    role.endsWith("comment") && anchor !== undefined && (anchor === own || belongs(anchor));
  const comments = [...site.outline.values()].filter(belongs).map(({ number }) => number);
  return shiftLines(site, [line, ...comments], site.source.indentOf(line), indent);
}

/** The comments on lines of their own that lead up to a line, with no blank line among them. A licence is not one. */
export function commentsAbove(site: Site, line: number): Token[] {
  const { source, tokens } = site;
  const comments: Token[] = [];
  let top = line;
  for (
    let above = tokens.before(source.startOf(top));
    above?.kind === "comment";
    above = tokens.before(above.start)
  ) {
    if (source.lineAt(above.end - 1) !== top - 1 || !startsLine(site, above.start)) break;
    if (site.isProtected(above)) break;
    comments.unshift(above);
    top = source.lineAt(above.start);
  }
  return comments;
}

/** Whether a line begins in the middle of a text block, where white space is content. */
export function startsInLiteral({ source, tokens }: Text, line: number): boolean {
  const token = tokens.at(source.startOf(line));
  return token?.kind === "literal" && token.start < source.startOf(line);
}
