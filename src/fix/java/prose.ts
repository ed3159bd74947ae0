/** Whether the text of a comment is plainly prose, whose line breaks mean nothing. In doubt, it is not. */

import { isDirective } from "./comments.ts";
import { isLicence } from "./protected.ts";

/** These stand in a sentence as one word. */
const QUOTED_CODE =
  /\{@(?:[^{}]|\{[^{}]*\})*\}|`[^`]*`|<(code|tt)>.*?<\/\1>|\[[^\]]*\](\([^)]*\))?(?=[\s.,]|$)/g;
const STRING_OR_ADDRESS = /"[^"]*"|\w+:\/\/\S+/g;
const HTML = /<\/?[a-zA-Z][^<>]*>|&#?\w+;/g;
/** A block tag, with the name that it is about. Descriptions are often aligned after it. */
export const BLOCK_TAG = /^@(?:(?:param|throws|exception)\s+\S+|\w+)(?:\s+|$)/;
const TAG_WITH_PROSE = /^@(param|return|throws|exception|deprecated|apiNote|implSpec|implNote)\b/;
export const LIST_MARK = /^([-*+•]|\(?(\d+|[a-zA-Z]|[ivx]+)[.)])\s+/;

const PLAIN_WORD = /^[("']*\p{L}[\p{L}'’/-]*[)"']*[.,;:!?]*\)?$/u;
const JAVA_KEYWORD =
  /^(abstract|assert|boolean|byte|case|catch|char|class|double|else|enum|extends|final|float|implements|import|instanceof|int|interface|long|new|package|private|protected|public|return|short|static|synchronized|throws?|transient|var|void|volatile)$/;
/** Java puts a type beside a name, but never three names in a row. */
const WORDS_IN_A_PHRASE = 3;
const LEAST_SHARE_OF_WORDS = 0.6;

const COLUMNS = /\S( {3,}|\t)\s*\S/;
/** Rules, arrows and boxes; Markdown's headings, quotes, tables and link definitions; a shell's prompt. */
const DRAWING_OR_MARKUP = /[-=*_#+~]{4}|<-|--+>|^[#>|$^]|\|.*\||^\[[^\]]*\]:/;
/** A line that ends like this, or has a comment of its own, is code whatever words it has. */
const SURELY_CODE = /[{+=]$|\);$|(^|\s)\/\/|(^|\s)--?[a-zA-Z][\w.-]*(=|\s+--?[a-zA-Z])/;
const MAYBE_CODE = /[;}(]$|^[})\].]|\s[-+*/]?=\s|\w\(/;
const SMALL_LETTERS_ONLY = /^\p{Ll}+\W*$/u;
const COMMENT_MARKS = /^[\s/*]+|[\s/*]+$/g;
const STARTS_WITH_WORD = /^[\p{L}\p{N}("']/u;
const ORDINARY_WORD = /^\p{L}\p{Ll}+\W*$/u;

/** The text with one word for each piece of quoted code, and one mark for each string or address. */
function masked(text: string): string {
  const body = text.replace(BLOCK_TAG, "").replace(LIST_MARK, "");
  return body.replace(QUOTED_CODE, "it").replace(STRING_OR_ADDRESS, "0").replace(HTML, "").trim();
}

/** Whether some words in a row can only be natural language. */
function hasPhrase(words: string[]): boolean {
  let run: string[] = [];
  for (const word of words) {
    run = PLAIN_WORD.test(word) ? [...run, word] : [];
    const names = run.filter((each) => !JAVA_KEYWORD.test(each));
    // Capitals alone are constants, or SQL.
    if (names.length >= WORDS_IN_A_PHRASE && names.some((name) => SMALL_LETTERS_ONLY.test(name))) return true;
    if (/[,;]$/.test(word)) run = [];
  }
  return false;
}

function isMostlyWords(words: string[]): boolean {
  return words.filter((word) => PLAIN_WORD.test(word)).length >= LEAST_SHARE_OF_WORDS * words.length;
}

/** Whether a line could be part of a sentence. The last one of a paragraph may be too short to show more. */
export function couldBeProse(text: string): boolean {
  const plain = masked(text);
  if (text === "" || isDirective({ text }) || isLicence({ text })) return false;
  if ([COLUMNS, DRAWING_OR_MARKUP, SURELY_CODE].some((pattern) => pattern.test(plain))) return false;
  return !MAYBE_CODE.test(plain) || hasPhrase(plain.split(/\s+/));
}

/** Whether lines that belong together read as sentences. */
export function isProse(lines: string[]): boolean {
  if (!lines.every(couldBeProse)) return false;
  const words = lines.flatMap((line) => masked(line).split(/\s+/));
  return TAG_WITH_PROSE.test(lines[0] ?? "") || (hasPhrase(words) && isMostlyWords(words));
}

/** Whether a whole comment is plainly words for a reader, and so nothing that a tool could miss. */
export function isForPeople(comment: { text: string }): boolean {
  const lines = comment.text.split(/\r\n?|\n/).flatMap((line) => line.replace(COMMENT_MARKS, "") || []);
  return !isDirective(comment) && lines.every(couldBeProse) && STARTS_WITH_WORD.test(lines[0] ?? "");
}

/** A remark after code is often no whole sentence. One word alone may be some tool's marker. */
export function isRemark(lines: string[]): boolean {
  const words = lines.flatMap((line) => masked(line).split(/\s+/));
  const hasSmallLetters = words.some((word) => ORDINARY_WORD.test(word));
  return lines.every(couldBeProse) && words.length > 1 && isMostlyWords(words) && hasSmallLetters;
}
