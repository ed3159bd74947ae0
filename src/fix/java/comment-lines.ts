/** The lines of a comment, each cut into its margin and its text. */

import { isDocumentation } from "./comments.ts";
import { linesFrom, startsLine, type Text } from "./layout.ts";
import type { Token } from "./tokens.ts";

export interface CommentLine {
  line: number;
  /** From the start of the line to the text: indentation, the comment's marks, and space. */
  margin: string;
  text: string;
  /** Where the text starts and ends. */
  start: number;
  end: number;
  /** Whether it is part of an example or a table, in which layout is content. */
  isVerbatim: boolean;
}

const MARGIN = /^\s*(\/\/+|\/\*+(?!\/)|\*+(?!\/))?\s*/;
const CLOSING = /\s*(\*+\/)?\s*$/;

/** The comment that has a line to itself, whole: a block, or a run of `//` lines. Empty if there is none. */
export function commentLinesAt(site: Text, line: number): CommentLine[] {
  const { source, tokens } = site;
  const comment = tokens.after(source.startOf(line));
  if (comment?.kind !== "comment" || source.lineAt(comment.start) > line || !startsLine(site, comment.start))
    return [];
  const next = tokens.after(comment.end);
  if (next && source.lineAt(next.start) === source.lineAt(comment.end - 1)) return [];
  const [first, last] = comment.text.startsWith("//")
    ? [endOfRun(site, line, -1), endOfRun(site, line, 1)]
    : [source.lineAt(comment.start), source.lineAt(comment.end - 1)];
  const isVerbatim = verbatimReader(comment);
  return linesFrom(first, last).map((each) => {
    const whole = source.line(each);
    const margin = MARGIN.exec(whole)?.[0] ?? "";
    const text = whole.slice(margin.length).replace(comment.text.startsWith("//") ? /\s*$/ : CLOSING, "");
    const start = source.startOf(each) + margin.length;
    return {
      line: each,
      margin,
      text,
      start,
      end: start + text.length,
      isVerbatim: isVerbatim(text, margin),
    };
  });
}

function endOfRun({ source, tokens }: Text, line: number, direction: number): number {
  const marksOf = (each: number) => /^\s*\/\/+/.exec(source.line(each))?.[0];
  const isLineComment = (each: number) => tokens.after(source.startOf(each))?.text.startsWith("//");
  let end = line;
  while (end + direction >= 1 && marksOf(end + direction) === marksOf(line) && isLineComment(end + direction))
    end += direction;
  return end;
}

/** Is given the lines in turn. */
function verbatimReader(comment: Token): (text: string, margin: string) => boolean {
  const isMarkdown = isDocumentation(comment) && comment.text.startsWith("///");
  let [inElement, inFence, openBraces] = [false, false, 0];
  return (text, margin) => {
    const wasInside = inElement || inFence || openBraces > 0;
    const elements = text.match(/<\/?(pre|table|xmp)\b/gi) ?? [];
    inElement = elements.length > 0 ? !elements.at(-1)?.startsWith("</") : inElement;
    if (/^(```|~~~)/.test(text)) inFence = !inFence;
    for (const brace of text.match(/^\{@(code|literal)\b|\{@snippet\b|[{}]/g) ?? [])
      if (openBraces > 0 || brace.length > 1) openBraces += brace === "}" ? -1 : 1;
    return (
      wasInside || inFence || openBraces > 0 || elements.length > 0 || (isMarkdown && /\s{5}$/.test(margin))
    );
  };
}

/** The margin for a line that is added below one of a comment's. */
export function marginBelow(lines: CommentLine[], { margin }: CommentLine): string {
  if (!margin.includes("/*")) return margin;
  const model = lines.slice(1).find(({ text }) => text !== "");
  const marks = model && /^\s*\*/.exec(model.margin)?.[0];
  return model && !marks ? model.margin : `${marks ?? `${/^\s*/.exec(margin)?.[0]} *`} `;
}
