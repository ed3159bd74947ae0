/** The moves that fixers are made of. */

import type { Node } from "../checkstyle/tree.ts";
import { insert, replace, type Site, type TextEdit } from "./fixer.ts";
import { canTouch } from "./tokens.ts";

export interface Range {
  start: number;
  end: number;
}

type Text = Pick<Site, "source" | "tokens">;

/** The token that a violation is on. Its message knows best: the `>` that it names may be half of `>>`. */
export function flagged({ violation: { offset, values }, source, tokens }: Site): Range | undefined {
  const token = tokens.at(offset);
  if (!token || (token.kind !== "symbol" && token.start !== offset)) return undefined;
  const named = `${values[0]}`;
  const isPart =
    token.kind !== "word" &&
    token.kind !== "literal" &&
    named !== "" &&
    source.text.startsWith(named, offset);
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
  const [text, comment] = [textOf(site, token), site.tokens.at(previous.end)?.text];
  // A `/` that touched a `//` would become part of the comment.
  const spacer = comment && !canTouch(text, comment) ? " " : "";
  return [insert(previous.end, gap + text + spacer), remove(site, token)];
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

/** Whether a line begins in the middle of a text block, where white space is content. */
export function startsInLiteral({ source, tokens }: Text, line: number): boolean {
  const token = tokens.at(source.startOf(line));
  return token?.kind === "literal" && token.start < source.startOf(line);
}
