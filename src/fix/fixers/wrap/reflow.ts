/** Reflows a paragraph of a comment from its long line on, as far as the words push each other. */

import { replace, type Site, type TextEdit } from "../../fixer.ts";
import {
  type CommentLine,
  ENDS_IN_INLINE_TAG,
  marginBelow,
  withInlineTagsWhole,
} from "../../java/comment-lines.ts";
import { isDirective } from "../../java/comments.ts";
import { widthOf } from "../../java/layout.ts";
import { javaPattern, unlessTooSlow } from "../../java/patterns.ts";
import { BLOCK_TAG, couldBeProse, isProse, LIST_MARK } from "../../java/prose.ts";
import { ownSettingsOf, settingsOf } from "../../settings.ts";

/** Inline tags, HTML tags, code spans and links are not broken. */
const WORD = /(?:\{@(?:[^{}]|\{[^{}]*\})*\}|<[a-zA-Z][^<>]*>|`[^`]*`|\[[^\]]*\]|\S)+/g;
/** Where a link that fits on no line can be broken: javadoc reads on. A parameter keeps its name. */
const WITHIN_LINK = /(?<=\{@link[^{}]*)(?<!\([^()]*[^(),]) +(?![ }])/;
/** At the start of a line these would become a tag, a list or a heading. */
const MEANINGFUL_AT_START = /^([@*#>|/]|[-+=]+$|\(?(\d+|[a-z])[.)]$)/;
const STARTS_BLOCK = /^(@|<\/?(p|ul|ol|li|dl|dt|dd|h\d|br|div|blockquote)\b|TODO|FIXME)/i;
/** A row that explains a name or an option: `name: …`, `name - …`, `-q …`. */
const STARTS_ROW = /^(\S+:\s|\S+\s+([-–—:=]|->|=>)\s|--?\w)/;
const ENDS_SENTENCE = /[.!?]\)?$/;
const ENDS_BLOCK = /(:|<br\s*\/?>|<\/(p|li|dd|dt|h\d|div)>)$/i;
/** No sentence and no row of a list ends in one of these. */
const ENDS_OPEN = /(,|\b(a|an|the|of|to|in|on|by|for|from|with|and|or|if|is|are|as|at|that|than|be))$/;
/** A capital with small letters after it, unlike `HashMap` or `URL`. */
const MAY_START_SENTENCE = /^\p{Lu}\p{Ll}*\b(?!\p{L})/u;
const STARTS_WITH_ADDRESS = /^(\S+|<a \S+):\/\//;
const STARTS_IN_MID_SENTENCE = /^\p{Ll}[^\s:]*(\s|$)/u;
/** In such a comment, `@` starts no tag. */
const PLAIN_LINE_COMMENT = /^\s*\/\/(?!\/)/;
const UNDERLINE = /^(=+|-+)$/;
/** A line that leaves this much room was ended on purpose. */
const ROOM_OF_A_SHORT_LINE = 0.4;
const SHORT_WORD = 12;
const DEFAULT_TAG_INDENTATION = 4;
const HANG_OF_ROW = "  ";
const ENDS_SENTENCE_OR_TAG = /[.!?>)]$/;

export function reflow(site: Site, comment: CommentLine[], max: number): TextEdit[] | undefined {
  const { source, violation } = site;
  const lines = withInlineTagsWhole(comment);
  const index = lines.findLastIndex(({ line }) => line <= violation.line);
  const long = lines[index];
  if (!long || !isInProse(site, lines, index)) return undefined;
  if (looksLikeRows(site, paragraphUpTo(lines, index), max))
    return wrapRow(site, long, lines[index + 1], max);
  if (comment.length === 1 && long.margin.includes("/*")) return spreadOut(site, long, max);

  const hanging = hangingMargin(site, lines, index);
  let words = wordsOf(long.text);
  let last = long;
  const linesTaken = () => source.lineAt(last.end) - long.line + 1;
  const fillAll = () => {
    const closing = source.text.slice(last.end, endOfLine(site, last)).trimEnd();
    return fill(site, words.with(-1, words.at(-1) + closing), long.margin, hanging, max);
  };
  // What does not fit joins the next line of its paragraph, whose own end may then not fit.
  for (const next of lines.slice(index + 1)) {
    const fitsInOldLines = (fillAll()?.length ?? 0) <= linesTaken();
    if (fitsInOldLines || next.margin !== hanging || !continues(site, last, next, max)) break;
    words = [...words, ...wordsOf(next.text)];
    last = next;
  }
  const filled = fillAll();
  const below = lines[lines.indexOf(last) + 1];
  const addsLine = (filled?.length ?? 0) > linesTaken();
  if (addsLine && below && leavesSentenceTorn(last, below)) return undefined;
  return filled && [replace(source.startOf(long.line), endOfLine(site, last), filled.join(source.lineBreak))];
}

const endOfLine = ({ source }: Site, { end }: CommentLine): number => source.endOf(source.lineAt(end));

/** A row that is plainly whole is wrapped by itself. Its end hangs, so that it is not read as the next row. */
function wrapRow(
  site: Site,
  row: CommentLine,
  below: CommentLine | undefined,
  max: number,
): TextEdit[] | undefined {
  const { source } = site;
  const startsAnew = !below?.text || startsParagraph(below) || MAY_START_SENTENCE.test(below.text);
  const isWhole = ENDS_SENTENCE.test(row.text) || (startsAnew && !ENDS_OPEN.test(row.text));
  const closesComment = source.text.slice(row.end, endOfLine(site, row)).trim() !== "";
  const filled =
    isWhole && !closesComment && fill(site, wordsOf(row.text), row.margin, row.margin + HANG_OF_ROW, max);
  return filled
    ? [replace(source.startOf(row.line), endOfLine(site, row), filled.join(source.lineBreak))]
    : undefined;
}

/** A comment on one line gets lines for its two marks. */
export function spreadOut(site: Site, only: CommentLine, max: number): TextEdit[] | undefined {
  const { source } = site;
  const margin = marginBelow([only], only);
  const filled = fill(site, wordsOf(only.text), margin, margin + hangOf(site, only), max);
  const lines = filled && [only.margin.trimEnd(), ...filled, `${margin.trimEnd()}/`];
  return lines && [replace(source.startOf(only.line), source.endOf(only.line), lines.join(source.lineBreak))];
}

const startsParagraph = ({ text }: CommentLine): boolean =>
  [STARTS_BLOCK, LIST_MARK, STARTS_ROW].some((pattern) => pattern.test(text));

/** The lines from the start of a paragraph to one of its lines. */
function paragraphUpTo(lines: CommentLine[], index: number): CommentLine[] {
  const isFirst = (line: CommentLine, i: number) => startsParagraph(line) || !lines[i - 1]?.text;
  return lines.slice(lines.slice(0, index + 1).findLastIndex(isFirst), index + 1);
}

function isInProse({ source }: Site, lines: CommentLine[], index: number): boolean {
  const paragraph = paragraphUpTo(lines, index);
  const long = lines[index];
  if (!long || long.isVerbatim || isDirective({ text: source.line(long.line).trim() })) return false;
  if (UNDERLINE.test(lines[index + 1]?.text ?? "")) return false;
  const above = lines.slice(0, index).findLast(({ text, margin }) => text !== "" && margin !== long.margin);
  const isSetOff = above?.text.endsWith(":") && long.margin.length > above.margin.length;
  const hangsFromMark = paragraph[0] !== undefined && startsParagraph(paragraph[0]);
  // What is set off after a colon is an example, unless it is a list.
  if (isSetOff && !hangsFromMark) return false;
  return isProse([long.text]) || isProse(paragraph.map(({ text }) => text));
}

/** Whether the lines above show that each line is an item, though none has a mark. */
function looksLikeRows(site: Site, paragraph: CommentLine[], max: number): boolean {
  const [first] = paragraph;
  if (first && (first.text.startsWith("@") || LIST_MARK.test(first.text))) return false;
  const isCutShort = (line: CommentLine) => isShort(site, line, max) && !ENDS_SENTENCE_OR_TAG.test(line.text);
  const above = paragraph.slice(0, -1);
  const startsSentence = ({ text }: CommentLine, i: number) =>
    i === 0 || (MAY_START_SENTENCE.test(text) && ENDS_SENTENCE.test(above[i - 1]?.text ?? ""));
  const inSameSentence = above.slice(paragraph.findLastIndex(startsSentence));
  return above.some(({ text }) => text.endsWith(":")) || inSameSentence.some(isCutShort);
}

function isShort(site: Site, { margin, text }: CommentLine, max: number): boolean {
  return text.length < (1 - ROOM_OF_A_SHORT_LINE) * (max - widthOf(site, margin)) && !ENDS_OPEN.test(text);
}

/** Whether the break between two lines was only for want of room. */
function continues(site: Site, previous: CommentLine, next: CommentLine, max: number): boolean {
  if (next.isVerbatim || !couldBeProse(next.text)) return false;
  if (startsParagraph(next) || STARTS_WITH_ADDRESS.test(next.text)) return false;
  if (ENDS_BLOCK.test(previous.text) || isShort(site, previous, max)) return false;
  const startsSentence = MAY_START_SENTENCE.test(next.text);
  // In Javadoc, a full line of the next sentence is better refilled than left below a stub.
  const isFilled = next.margin.includes("*") && !isShort(site, next, max);
  if (ENDS_SENTENCE.test(previous.text)) return isFilled;
  const isInMidSentence = ENDS_OPEN.test(previous.text) || STARTS_IN_MID_SENTENCE.test(previous.text);
  return isInMidSentence || !startsSentence;
}

/** Whether a new line after one of a comment's would be a stub in the middle of a sentence. */
function leavesSentenceTorn({ text }: CommentLine, below: CommentLine): boolean {
  if (ENDS_SENTENCE.test(text) || ENDS_BLOCK.test(text) || startsParagraph(below)) return false;
  if (ENDS_IN_INLINE_TAG.test(text) || (ENDS_OPEN.test(text) && below.text !== "")) return true;
  return STARTS_IN_MID_SENTENCE.test(below.text) && !below.startsVerbatim && couldBeProse(below.text);
}

/** A tag or a list's mark keeps the first word after it. */
function wordsOf(text: string): string[] {
  const lead = (BLOCK_TAG.exec(text) ?? LIST_MARK.exec(text))?.[0] ?? "";
  const [first = "", ...others] = text.slice(lead.length).match(WORD) ?? [];
  const words = [lead + first];
  for (const word of others) words.push(MEANINGFUL_AT_START.test(word) ? `${words.pop()} ${word}` : word);
  return words;
}

/** Nothing if a word, such as an address, fits on no line and the rules make no exception for it. */
function fill(
  site: Site,
  words: string[],
  first: string,
  hanging: string,
  max: number,
): string[] | undefined {
  const fits = (line: string) => widthOf(site, line) <= max;
  const piecesOf = (word: string) => (fits(hanging + word) ? word : wordsInLink(word));
  const linesOf = (parts: string[]) => {
    const lines: string[] = [];
    for (const part of parts.flatMap(piecesOf)) {
      const longer = `${lines.at(-1)} ${part}`;
      if (lines.length > 0 && fits(longer)) lines[lines.length - 1] = longer;
      else lines.push((lines.length === 0 ? first : hanging) + part);
    }
    return lines;
  };
  // One short word is not left on a line of its own.
  const endsShort = words.length > 2 && (words.at(-1) ?? "").length < SHORT_WORD;
  const choices = endsShort ? [[...words.slice(0, -2), words.slice(-2).join(" ")], words] : [words];
  const filled = choices.map(linesOf);
  const isAllowed = (line: string) => fits(line) || isExempt(site, line);
  return filled.find((lines) => lines.every(fits)) ?? filled.findLast((lines) => lines.every(isAllowed));
}

function wordsInLink(word: string): string[] {
  const pieces = word.split(WITHIN_LINK);
  return pieces.some((piece) => MEANINGFUL_AT_START.test(piece)) ? [word] : pieces;
}

function isExempt({ violation }: Site, line: string): boolean {
  const [settings] = ownSettingsOf(violation.kind);
  const pattern = settings?.ignorePattern ? javaPattern(settings.ignorePattern) : undefined;
  return unlessTooSlow(() => pattern?.test(line)) === true;
}

/** The margin of a paragraph's further lines. */
function hangingMargin(site: Site, lines: CommentLine[], index: number): string {
  const line = lines[index] as CommentLine;
  const next = lines[index + 1];
  const hang = hangOf(site, line);
  const mayHang = hang !== "" || (startsParagraph(line) && (next?.margin.length ?? 0) > line.margin.length);
  const isContinued = mayHang && next && couldBeProse(next.text) && !startsParagraph(next);
  if (isContinued) return next.margin;
  const margin = marginBelow(lines, line);
  const description = BLOCK_TAG.exec(line.text)?.[0].length ?? 0;
  const hasRoom = 2 * widthOf(site, margin) + 2 * description < Number(site.violation.values[0]);
  return (
    margin +
    (description > hang.length && hasRoom && alignsDescriptions(lines) ? " ".repeat(description) : hang)
  );
}

/** Whether a comment's author sets the tags' descriptions in a column, or goes on with one right under its start. */
function alignsDescriptions(lines: CommentLine[]): boolean {
  return lines.some(({ text, margin }, i) => {
    const tag = BLOCK_TAG.exec(text)?.[0];
    return (
      tag !== undefined && (tag.endsWith("  ") || lines[i + 1]?.margin.length === margin.length + tag.length)
    );
  });
}

function hangOf({ violation }: Site, { margin, text }: CommentLine): string {
  if (!text.startsWith("@") || PLAIN_LINE_COMMENT.test(margin))
    return " ".repeat(LIST_MARK.exec(text)?.[0].length ?? 0);
  const [settings] = settingsOf(violation.kind, "JavadocTagContinuationIndentation");
  return " ".repeat(Number(settings?.offset ?? DEFAULT_TAG_INDENTATION));
}
