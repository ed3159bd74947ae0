/** Configurations find faults in white space with patterns of their own. */

import { isOn } from "../../config/booleans.ts";
import { expandedWidth } from "../../text/columns.ts";
import { edited, type Fixer, insert, replace, type Site, type TextEdit } from "../fixer.ts";
import { linesFrom, reindent, replaceRange, spaceBefore, startsInLiteral } from "../java/layout.ts";
import { javaPattern, unlessTooSlow } from "../java/patterns.ts";
import { isOneOf, type Range, type Token } from "../java/tokens.ts";
import { ownSettingsOf } from "../settings.ts";
import { spaceAfterSlashes } from "./comment-start.ts";

const KEYWORD =
  /^(if|else|for|while|do|switch|try|catch|finally|synchronized|return|class|interface|enum|package|import|static|public|protected|private)$/;
const PACKAGE_OR_IMPORT = /^(package|import) /;
const USUAL_TAB_WIDTH = 4;
const NOT_ABOUT_A_MATCH = /^(required|duplicate)\.regexp$|^regexp\.minimum$/;
const WORD = /[\p{L}\p{N}]+/gu;
const SPACED_AROUND_BLOCK = /^(\) \{|\} \w+)$/;

export const patternSpace: Fixer = (site) => unlessTooSlow(() => endMatch(site));

/** Tries what a person would do to the matched lines, and takes the first thing that ends a match. */
const endMatch: Fixer = (site) => {
  const { violation, source } = site;
  const { kind, line, values } = violation;
  if (NOT_ABOUT_A_MATCH.test(kind.key)) return undefined;
  const all = ownSettingsOf(kind);
  const named = all.filter(({ message, format }) => [kind.key, values[0]].includes(message || format));
  const { format = "", ignoreCase, matchAcrossLines } = (all.length === 1 ? all : named)[0] ?? {};
  const pattern =
    format && javaPattern(format, `g${isOn(ignoreCase) ? "i" : ""}${isOn(matchAcrossLines) ? "s" : ""}`);
  if (!pattern) return trailingSpace(site, [line]);

  const isMultiline = kind.check === "Regexp" || kind.check === "RegexpMultiline";
  const lineStart = source.startOf(line);
  pattern.lastIndex = isMultiline ? lineStart : 0;
  const found = pattern.exec(isMultiline ? source.text : source.line(line));
  if (!found || (isMultiline && found.index >= source.startOf(line + 1))) return undefined;
  const start = found.index + (isMultiline ? 0 : lineStart);
  const match = { start, end: start + found[0].length };
  const lines = linesFrom(line, source.lineAt(Math.max(start, match.end - 1)));

  const from = isMultiline ? source.startOf(line - 2) : lineStart;
  const text = source.text.slice(
    from,
    isMultiline ? source.startOf(source.lineAt(match.end) + 3) : source.endOf(line),
  );
  const countIn = (each: string) => each.match(pattern)?.length ?? 0;
  const ends = (edits: TextEdit[]) => {
    const within = edits.filter(({ start: at }) => at >= from);
    // A single line that is gone matches nothing.
    return (
      edits.length > 0 &&
      (within.some(({ end }) => end > from + text.length) ||
        countIn(edited(text, within, from)) < countIn(text))
    );
  };
  // White space could also hide `System.out` or `//TODO` from a pattern. One about white space holds for any words.
  const isAboutSpace = countIn(text.replace(WORD, disguised)) > 0;
  return [
    trailingSpace(site, lines),
    ...[2, 1, 0].map((kept) => surplusBlankLines(site, lines, kept)),
    ...(isAboutSpace
      ? [...otherIndentations(site), usualGaps(site, match), ...missingBlankLines(site, lines, match)]
      : []),
  ].find(ends);
};

const disguised = (word: string): string =>
  KEYWORD.test(word) ? word : word.replace(/\p{Lu}/gu, "X").replace(/[^X]/gu, "x");

function trailingSpace(site: Site, lines: number[]): TextEdit[] {
  return lines
    .map((line) => spaceBefore(site, site.source.endOf(line)))
    .filter(({ start, end }) => start < end && site.tokens.at(start)?.kind !== "literal")
    .map((space) => replaceRange(space, ""));
}

function surplusBlankLines(site: Site, lines: number[], kept: number): TextEdit[] {
  const { source } = site;
  const isSurplus = (line: number) => linesFrom(line - kept, line).every((each) => source.isBlank(each));
  return lines
    .filter((line) => isSurplus(line) && !startsInLiteral(site, line))
    .map((line) => replace(source.startOf(line), source.startOf(line + 1), ""));
}

/** A blank line before each line of the match in turn, but not between a comment and its code. */
function missingBlankLines(site: Site, lines: number[], match: Range): TextEdit[][] {
  const { source, tokens } = site;
  return linesFrom((lines[0] ?? 0) + 1, source.lineAt(match.end))
    .filter((line) => !source.isBlank(line) && !source.isBlank(line - 1))
    .map((line) => source.startOf(line))
    .filter(
      (start) =>
        !tokens.at(start - 1) &&
        (tokens.before(start)?.kind !== "comment" ||
          PACKAGE_OR_IMPORT.test(source.line(source.lineAt(start)))),
    )
    .map((start) => [insert(start, source.lineBreak)]);
}

/** A line's indentation in spaces alone, and in tabs alone. A comment keeps the space before its asterisk. */
function otherIndentations(site: Site): TextEdit[][] {
  const { violation, source, tokens, indentUnit } = site;
  const indent = source.indentOf(violation.line);
  const start = source.startOf(violation.line) + indent.length;
  const token = tokens.at(start);
  const isAsterisk = token?.kind === "comment" && source.text[start] === "*";
  if (token?.start !== start && !isAsterisk) return [];
  const step = indentUnit === "\t" ? USUAL_TAB_WIDTH : indentUnit.length;
  const width = expandedWidth(indent, step);
  const inTabs = "\t".repeat(Math.round((width - Number(isAsterisk)) / step)) + (isAsterisk ? " " : "");
  return [" ".repeat(width), inTabs].map((each) => reindent(site, violation.line, each));
}

/** The spacing that all Java styles agree on, within a line. */
function usualGaps({ source, tokens }: Site, { start, end }: Range): TextEdit[] {
  const matched = tokens.between(tokens.before(start)?.start ?? 0, tokens.after(end)?.end ?? end);
  return matched.flatMap((right, i) => {
    const left = matched[i - 1];
    const inComment = right.end > start && right.start < end ? spaceAfterSlashes(right) : [];
    if (!left || right.start < start || left.end > end) return inComment;
    const gap = source.text.slice(left.end, right.start);
    const usual = /[\r\n]/.test(gap) ? gap : usualGap(left, right, gap);
    return usual === gap ? inComment : [replace(left.end, right.start, usual), ...inComment];
  });
}

function usualGap(left: Token, right: Token, gap: string): string {
  if (right.kind === "comment") return " ";
  if (isOneOf(left, "(", "[") || isOneOf(right, ")", "]", ",", ";")) return "";
  const isSpaced =
    isOneOf(left, ",", ";") ||
    SPACED_AROUND_BLOCK.test(`${left.text} ${right.text}`) ||
    (KEYWORD.test(left.text) && isOneOf(right, "(", "{"));
  return isSpaced || gap ? " " : "";
}
