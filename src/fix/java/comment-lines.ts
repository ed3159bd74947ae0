/** The lines of a comment, each cut into its margin and its text. */

import { isDocumentation } from "./comments.ts";
import { linesFrom, startsLine } from "./layout.ts";
import type { Text, Token } from "./tokens.ts";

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
  /** Whether that began on an earlier line. */
  startsVerbatim: boolean;
}

const MARGIN = /^\s*(\/\/+|\/\*+(?!\/)|\*+(?!\/))?\s*/;
const LEADING_SLASHES = /^\s*\/\/+/;
const VERBATIM_ELEMENT = /<\/?(pre|table|xmp)\b/gi;
const BETWEEN_CELLS = /(?<!\|)\|(?!\|)/;
const FENCE = /^(```|~~~)/;
const CODE_TAG_OR_BRACE = /\{@(code|literal|snippet)\b|[{}]/g;
/** In Markdown, four spaces more than the usual one make code, unless they hang in a paragraph. */
const INDENTED_CODE = /(\s{5}|\/ *\t\s*)$/;
export const ENDS_IN_INLINE_TAG = /\{@[^}]*$/;
const OPENS_TAG_IN_SENTENCE = /(\{@link(plain)?|[\p{L},] \(?\{@(code|literal))( [^{}]*)?$/u;
const CLOSES_INLINE_TAG = /^[^{}]+\}/;
const CLOSING = /\s*(\*+\/)?\s*$/;

/** The comment that has a line to itself, whole: a block, or a run of `//` lines. Empty if there is none. */
export function commentLinesAt(site: Text, line: number): CommentLine[] {
  const { source, tokens } = site;
  const comment = tokens.after(source.startOf(line));
  if (comment?.kind !== "comment" || source.lineAt(comment.start) > line || !startsLine(site, comment.start))
    return [];
  const next = tokens.after(comment.end);
  if (next && source.lineAt(next.start) === source.lineAt(comment.end - 1)) return [];
  const isRun = comment.text.startsWith("//");
  const first = isRun ? endOfRun(site, line, -1) : source.lineAt(comment.start);
  const last = isRun ? endOfRun(site, line, 1) : source.lineAt(comment.end - 1);
  const readVerbatim = verbatimReader(comment);
  const hasBar = (each: number) => first <= each && each <= last && BETWEEN_CELLS.test(source.line(each));
  return linesFrom(first, last).map((each) => {
    const isRowOfTable = hasBar(each) && (hasBar(each - 1) || hasBar(each + 1));
    const whole = source.line(each);
    const margin = MARGIN.exec(whole)?.[0] ?? "";
    const text = whole.slice(margin.length).replace(isRun ? /\s*$/ : CLOSING, "");
    const start = source.startOf(each) + margin.length;
    const { isVerbatim, startsVerbatim } = readVerbatim(text, margin);
    return {
      line: each,
      margin,
      text,
      start,
      end: start + text.length,
      isVerbatim: isVerbatim || isRowOfTable,
      startsVerbatim,
    };
  });
}

function endOfRun({ source, tokens }: Text, line: number, direction: number): number {
  const marksOf = (each: number) => LEADING_SLASHES.exec(source.line(each))?.[0];
  const isLineComment = (each: number) => tokens.after(source.startOf(each))?.text.startsWith("//");
  let end = line;
  while (end + direction >= 1 && marksOf(end + direction) === marksOf(line) && isLineComment(end + direction))
    end += direction;
  return end;
}

/** Returns a function that is to be given a comment's lines in turn. */
function verbatimReader(
  comment: Token,
): (text: string, margin: string) => Pick<CommentLine, "isVerbatim" | "startsVerbatim"> {
  const isMarkdown = isDocumentation(comment) && comment.text.startsWith("///");
  let inElement = false;
  let inFence = false;
  let inParagraph = false;
  let openBraces = 0;
  return (text, margin) => {
    const isIndentedCode = isMarkdown && !inParagraph && INDENTED_CODE.test(margin);
    const startsVerbatim = inElement || inFence || openBraces > 0 || isIndentedCode;
    const lastElement = text.match(VERBATIM_ELEMENT)?.at(-1);
    if (lastElement) inElement = !lastElement.startsWith("</");
    if (FENCE.test(text)) inFence = !inFence;
    for (const found of text.match(CODE_TAG_OR_BRACE) ?? [])
      if (openBraces > 0 || found.startsWith("{@")) openBraces += found === "}" ? -1 : 1;
    const isVerbatim = startsVerbatim || inFence || openBraces > 0 || lastElement !== undefined;
    inParagraph = text !== "" && !isVerbatim;
    return { isVerbatim, startsVerbatim };
  };
}

/** Formatters wrap a sentence inside `{@link …}` and `{@code …}` too. The lines of such a tag become one. */
export function withInlineTagsWhole(lines: CommentLine[]): CommentLine[] {
  const joined: CommentLine[] = [];
  for (const line of lines) {
    const above = joined.at(-1);
    if (above && endsInOpenTagOfSentence(above) && CLOSES_INLINE_TAG.test(line.text)) {
      const text = `${above.text} ${line.text}`;
      const isVerbatim = ENDS_IN_INLINE_TAG.test(text) || text.search(VERBATIM_ELEMENT) >= 0;
      joined[joined.length - 1] = { ...above, text, end: line.end, isVerbatim };
    } else {
      joined.push(line);
    }
  }
  return joined;
}

/** An example may be set off by `{@code` alone, but that does not follow a word. */
const endsInOpenTagOfSentence = ({ text, startsVerbatim }: CommentLine): boolean =>
  !startsVerbatim && OPENS_TAG_IN_SENTENCE.test(text);

/** The margin for a line that is added below one of a comment's. */
export function marginBelow(lines: CommentLine[], { margin }: CommentLine): string {
  if (!margin.includes("/*")) return margin;
  const model = lines.slice(1).find(({ text }) => text !== "");
  const marks = model && /^\s*\*/.exec(model.margin)?.[0];
  return model && !marks ? model.margin : `${marks ?? `${/^\s*/.exec(margin)?.[0]} *`} `;
}
