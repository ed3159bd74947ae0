/** Reflows a paragraph of a comment from its long line on, as far as the words push each other. */

import { replace, type Site, type TextEdit } from "../../fixer.ts";
import { type CommentLine, marginBelow } from "../../java/comment-lines.ts";
import { isDirective } from "../../java/comments.ts";
import { widthOf } from "../../java/layout.ts";
import { settingsOf } from "../../settings.ts";

/** Inline tags, HTML tags, code spans and links are not broken, and a tag keeps the word that it is about. */
const WORD =
  /(?:^@(?:param|throws|exception)\s+\S+\s+|^@\w+\s+|^(?:[-*+]|\d+[.)])\s+)?(?:\{@(?:[^{}]|\{[^{}]*\})*\}|<[a-zA-Z][^<>]*>|`[^`]*`|\[[^\]]*\]|\S)+/g;
/** At the start of a line these would become a tag, a list or a heading. */
const MEANINGFUL_AT_START = /^([@*#>|/]|[-+=]+$|\d+[.)]$)/;
const LIST_MARK = /^([-*+]|\d+[.)])\s+/;
const STARTS_PARAGRAPH =
  /^([@#|]|<\/?(p|ul|ol|li|dl|dt|dd|h\d|br|div|blockquote)\b|([-*+]|\d+[.)])\s|[A-Z][A-Za-z]*:|TODO|FIXME)/;
/** Code, tables and drawings. */
const NOT_PROSE = /[;{]$|^[})|]|\)\)|\w\(.*[,(]$|\S {3,}\S.* {3,}\S|[-=*_#+]{4}|^[\w.]+ [+-]?= /;
const DEFAULT_TAG_INDENTATION = 4;

const isProse = ({ text, isVerbatim }: CommentLine): boolean =>
  text !== "" &&
  !isVerbatim &&
  !isDirective({ text }) &&
  !NOT_PROSE.test(text.replace(/\{@[^}]*\}|&\w+;/g, "x"));

export function reflow(site: Site, lines: CommentLine[], max: number): TextEdit[] | undefined {
  const { source, violation } = site;
  let index = lines.findIndex(({ line }) => line === violation.line);
  const long = lines[index];
  if (!long || !isProse(long)) return undefined;
  if (lines.length === 1 && long.margin.includes("/*")) return spreadOut(site, long, max);

  const hanging = hangingMargin(site, lines, index);
  let [words, last] = [wordsOf(long.text), long];
  const closingOf = ({ line, end }: CommentLine) => source.text.slice(end, source.endOf(line)).trimEnd();
  const fillAll = () => fill(site, words.with(-1, words.at(-1) + closingOf(last)), long.margin, hanging, max);
  // What does not fit joins the next line of its paragraph, whose own end may then not fit.
  for (let next = lines[++index]; next && continues(last, next, hanging); next = lines[++index]) {
    if ((fillAll()?.length ?? 0) <= last.line - long.line + 1) break;
    [words, last] = [[...words, ...wordsOf(next.text)], next];
  }
  const filled = fillAll();
  return (
    filled && [replace(source.startOf(long.line), source.endOf(last.line), filled.join(source.lineBreak))]
  );
}

/** A comment on one line gets lines for its two marks. */
export function spreadOut(site: Site, only: CommentLine, max: number): TextEdit[] | undefined {
  const { source } = site;
  const margin = marginBelow([only], only);
  const filled = fill(site, wordsOf(only.text), margin, margin + hangOf(site, only.text), max);
  const lines = filled && [only.margin.trimEnd(), ...filled, `${margin.trimEnd()}/`];
  return lines && [replace(source.startOf(only.line), source.endOf(only.line), lines.join(source.lineBreak))];
}

function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (const word of text.match(WORD) ?? [])
    words.push(words.length > 0 && MEANINGFUL_AT_START.test(word) ? `${words.pop()} ${word}` : word);
  return words;
}

/** Nothing if a word, such as an address, fits on no line. */
function fill(
  site: Site,
  words: string[],
  first: string,
  hanging: string,
  max: number,
): string[] | undefined {
  const lines: string[] = [];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(site, longer) <= max) lines[lines.length - 1] = longer;
    else lines.push((lines.length === 0 ? first : hanging) + word);
  }
  return lines.every((line) => widthOf(site, line) <= max) ? lines : undefined;
}

/** After a full stop, or before a capital, the author may have meant the break. */
function continues(previous: CommentLine, next: CommentLine, hanging: string): boolean {
  const mayBeMeant =
    /([.:!?]|<br\s*\/?>|<\/\w+>)$/.test(previous.text) ||
    (next.margin.includes("//") && /^\p{Lu}\p{Ll}*\s/u.test(next.text));
  return (
    next.margin === hanging &&
    isProse(next) &&
    !STARTS_PARAGRAPH.test(next.text) &&
    !mayBeMeant &&
    !next.text.includes("://")
  );
}

/** The margin of a paragraph's further lines. */
function hangingMargin(site: Site, lines: CommentLine[], index: number): string {
  const [line, next] = [lines[index] as CommentLine, lines[index + 1]];
  const hang = hangOf(site, line.text);
  const isContinued = hang !== "" && next && isProse(next) && !STARTS_PARAGRAPH.test(next.text);
  return isContinued ? next.margin : marginBelow(lines, line) + hang;
}

function hangOf({ violation }: Site, text: string): string {
  if (!text.startsWith("@")) return " ".repeat(LIST_MARK.exec(text)?.[0].length ?? 0);
  const [settings] = settingsOf(violation.rule, "JavadocTagContinuationIndentation");
  return " ".repeat(Number(settings?.offset ?? DEFAULT_TAG_INDENTATION));
}
