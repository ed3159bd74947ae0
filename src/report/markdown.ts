import { docsLink } from "../checkstyle/docs-link.ts";
import type { ViolationKind } from "../checkstyle/violation.ts";
import { printable, truncate } from "../text/words.ts";

const MAX_TEXT_CHARACTERS = 1000;
/** A word of these characters has no meaning in Markdown. A colon is safe only at the end, where it starts no emoji. */
const PLAIN_WORD = /^[\p{L}\p{N},.;'"()?!/=%+{}^-]*:?$/iu;
/** GitHub makes links of addresses, issues and commit hashes. */
const AUTOLINKED = /www\.|gh-\d|[\da-f]{7}/iu;

/** Markdown would take a tick there for part of the delimiter, and would strip a space. */
const NEEDS_PADDING = /^[` ]|[` ]$/;
/** A code span with the punctuation after it, or else any word. */
const CODE_OR_WORD = /`([^`]+)`([.,;:)]*)(?= |$)|[^ ]+/g;
const TICKS = /`+/g;
const NOT_LETTER_OR_DIGIT = /[^\p{L}\p{N} ]/gu;
/** `encodeURIComponent` leaves these, and Markdown gives them a meaning. */
const MARKDOWN_IN_URL = /[()'*!]/g;

const longestRunOfTicks = (text: string): number =>
  Math.max(0, ...(text.match(TICKS) ?? []).map(({ length }) => length));

export function code(text: string): string {
  const line = printable(truncate(text, MAX_TEXT_CHARACTERS));
  const ticks = "`".repeat(longestRunOfTicks(line) + 1);
  const pad = NEEDS_PADDING.test(line) && line.trim() ? " " : "";
  return `${ticks}${pad}${line}${pad}${ticks}`;
}

/** Text that renders as itself in the middle of a line. Escapes would not do: GitHub finds `\@name` too. */
export const literal = (text: string): string => withRiskyWordsAs(code, text);

export const literalInTable = (text: string): string => withRiskyWordsAs(codeInTable, text);

function withRiskyWordsAs(asCode: (word: string) => string, text: string): string {
  const words = printable(truncate(text, MAX_TEXT_CHARACTERS)).split(" ");
  const isHarmless = (word: string) => PLAIN_WORD.test(word) && !AUTOLINKED.test(word);
  return words.map((word) => (isHarmless(word) ? word : asCode(word))).join(" ");
}

/** One of our own messages, in which backticks mark code. Whatever else it holds renders as itself. */
export function prose(message: string): string {
  const line = printable(truncate(message.replaceAll("\n", " "), MAX_TEXT_CHARACTERS));
  return line.replace(CODE_OR_WORD, (word, inside?: string, punctuation?: string) =>
    inside ? code(inside) + punctuation : literal(word),
  );
}

/** A table is cut at every `|`, even inside a code span. */
export function codeInTable(text: string): string {
  if (!text.includes("|")) return code(text);
  const entities = printable(truncate(text, MAX_TEXT_CHARACTERS)).replace(
    NOT_LETTER_OR_DIGIT,
    (sign) => `&#${sign.codePointAt(0)};`,
  );
  return `<code>${entities}</code>`;
}

/** Lines, each with its line break, in a fence longer than any that they hold. */
export function fenced(language: string, lines: string): string {
  const fence = "`".repeat(Math.max(3, longestRunOfTicks(lines) + 1));
  return `${fence}${language}\n${lines}${fence}`;
}

/** `title` must be plain words. */
export function folded(title: string, markdown: string): string {
  return `<details><summary>${title}</summary>\n\n${markdown}\n\n</details>`;
}

export function checkLink(kind: ViolationKind): string {
  const link = docsLink(kind);
  return link ? `[${kind.check}](${link})` : codeInTable(kind.check);
}

/** Links into the head commit. */
export type LinkTo = (path: string, line: number) => string;

export function linksInto(commitUrl: string): LinkTo {
  const encode = (segment: string) =>
    encodeURIComponent(segment).replace(MARKDOWN_IN_URL, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return (path, line) => `${commitUrl}/${path.split("/").map(encode).join("/")}#L${line}`;
}
