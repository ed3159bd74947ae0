/** Finds the licence header that a project's files share. */

import { commonest } from "../../system/collections.ts";
import { escapeRegExp } from "../../text/words.ts";

/** A line that fewer files share is one that varies, such as the file's name or its author. */
const SHARED = 0.9;
const BY_CODE: Record<string, string> = { $: "\\x24", "\\": "\\x5C" };
const UP_TO_COPYRIGHT = /^.*?copyright/i;
const LICENCE_WORDS = /copyright|licen[cs]e|\(c\)|©/i;
const OPENING_COMMENT = /^(?:\/\*[\s\S]*?\*\/|(?:\/\/.*[\r\n]+)*\/\/.*)/;
const YEARS = /\b(?:19|20)\d\d(?: ?[-–,] ?(?:\d{4}|present))*\b/g;
const ANY_YEARS = String.raw`\d{4}( ?[-–,] ?(\d{4}|present))*`;
const ANY_LINE = ".*";

/** A pattern for each line of the usual header, with any years. It is empty if most files have none. */
export function headerPatterns(texts: string[]): string[] {
  const headers = texts.map(headerOf).filter((lines) => lines.length > 0);
  if (headers.length < texts.length / 2) return [];
  const length = commonest(headers.map((lines) => lines.length)) ?? 0;
  const alike = headers.filter((lines) => lines.length === length).map((lines) => lines.map(patternOf));
  const patterns = Array.from({ length }, (_, i) => sharedPattern(alike.map((lines) => lines[i] ?? "")));
  return patterns.some((pattern) => LICENCE_WORDS.test(pattern)) ? patterns : [];
}

function headerOf(text: string): string[] {
  const comment = OPENING_COMMENT.exec(text)?.[0] ?? "";
  return LICENCE_WORDS.test(comment) ? comment.split(/\r\n?|\n/).map((line) => line.trimEnd()) : [];
}

/** The usual line; or, where the lines vary, their usual start up to the word Copyright. */
function sharedPattern(patterns: string[]): string {
  const starts = patterns.map((pattern) => UP_TO_COPYRIGHT.exec(pattern)?.[0] ?? ANY_LINE);
  for (const variants of [patterns, starts]) {
    const usual = commonest(variants) ?? ANY_LINE;
    if (variants.filter((each) => each === usual).length >= SHARED * variants.length) return usual;
  }
  return ANY_LINE;
}

/**
 * It has no `$` at its end, so white space there is no fault. A dollar sign and a backslash are written by their
 * codes, since Checkstyle reads `${` in a property as a placeholder and `\n` as the end of a header's line.
 */
function patternOf(line: string): string {
  const escaped = Array.from(line, (sign) => BY_CODE[sign] ?? escapeRegExp(sign)).join("");
  return line === "" ? "^\\s*$" : `^${escaped.replace(YEARS, () => ANY_YEARS)}`;
}
