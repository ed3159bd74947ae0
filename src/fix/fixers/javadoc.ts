/** Javadoc's layout. What it says is for its author. */

import { type Fixer, insert, replace, type Site, type TextEdit } from "../fixer.ts";
import { type CommentLine, commentLinesAt, marginBelow } from "../java/comment-lines.ts";
import { setIndent } from "../java/layout.ts";
import { listIn } from "../settings.ts";
import { spreadOut } from "./wrap/reflow.ts";

export const BLOCK_ELEMENT = /^<\/?(p|ul|ol|li|dl|dt|dd|h\d|hr|pre|div|table|blockquote|address)\b/i;

/** A banner of asterisks opens with `/**` too, and is no Javadoc. */
const OPENS_JAVADOC = /^\s*\/\*\*(?!\*\*)/;
const SPACE_AFTER_ASTERISK = /(?<=\*)\s*$/;
const TAG_WITHOUT_PROSE = /^@(author|version|since)\s+\S/;

type CommentFixer = (site: Site, flagged: CommentLine, lines: CommentLine[]) => TextEdit[] | undefined;

export function inJavadoc(fixer: CommentFixer): Fixer {
  return (site) => {
    const lines = commentLinesAt(site, site.violation.line);
    const flagged = lines.find(({ line }) => line === site.violation.line);
    return flagged && OPENS_JAVADOC.test(lines[0]?.margin ?? "") ? fixer(site, flagged, lines) : undefined;
  };
}

export const blankLineAbove = ({ source }: Site, line: CommentLine): TextEdit[] | undefined =>
  line.margin.trim() === "*"
    ? [insert(source.startOf(line.line), line.margin.trimEnd() + source.lineBreak)]
    : undefined;

export const lineBeforeTags = inJavadoc((site, flagged) =>
  flagged.text.startsWith("@") ? blankLineAbove(site, flagged) : undefined,
);

/** The further lines of a tag move together where they are markup, so that a list keeps its levels. */
export const tagContinuation = inJavadoc(({ violation }, flagged, lines) => {
  const spaceOf = ({ margin }: CommentLine) => SPACE_AFTER_ASTERISK.exec(margin)?.[0].length;
  const tagLines = lines.filter(({ text, isVerbatim }) => text.startsWith("@") && !isVerbatim);
  const from = tagLines.findLast(({ line }) => line < flagged.line)?.line ?? flagged.line - 1;
  const to = tagLines.find(({ line }) => line > flagged.line)?.line ?? Number.POSITIVE_INFINITY;
  const further = lines.filter(({ line, text }) => from < line && line < to && text !== "");
  const isMarkup = further.some(({ text }) => BLOCK_ELEMENT.test(text));
  const moving = isMarkup ? further : [flagged];
  // A description that was put below such a tag by mistake must be moved by its author.
  if (TAG_WITHOUT_PROSE.test(lines.find(({ line }) => line === from)?.text ?? "")) return undefined;
  if (flagged.text === "" || moving.some((line) => line.isVerbatim || spaceOf(line) === undefined))
    return undefined;
  const least = Math.min(...moving.map((line) => spaceOf(line) ?? 0));
  const shift = Number(violation.values[0]) + 1 - least;
  return shift > 0 ? moving.map(({ start }) => insert(start, " ".repeat(shift))) : undefined;
});

export const contentLocation = inJavadoc(({ source, violation }, opening, lines) => {
  const afterMarks = source.startOf(opening.line) + opening.margin.trimEnd().length;
  if (violation.kind.key === "javadoc.content.second.line") {
    if (opening.text === "") return undefined;
    const toOwnLine = replace(afterMarks, opening.start, source.lineBreak + marginBelow(lines, opening));
    // Once the opening mark has a line of its own, the closing one should have one too.
    const last = lines.at(-1) ?? opening;
    const closing = source.text.indexOf("*", last.end);
    const closingBelow = replace(last.end, closing, `${source.lineBreak}${source.indentOf(opening.line)} `);
    return last.text === "" ? [toOwnLine] : [toOwnLine, closingBelow];
  }
  const first = lines.find(({ text }) => text !== "");
  return first && !first.isVerbatim ? [replace(afterMarks, first.start, " ")] : undefined;
});

export const spaceAfterAsterisk = inJavadoc((_, { margin, start, isVerbatim }) =>
  margin.endsWith("*") && !isVerbatim ? [insert(start, " ")] : undefined,
);

export const leadingAsterisk = inJavadoc(({ source }, { line, margin, text, start, isVerbatim }, [first]) => {
  if (!first || margin.includes("*") || isVerbatim || source.line(line).trim() === "*/") return undefined;
  const marks = marginBelow([first], first);
  return [replace(source.startOf(line), start, text === "" ? marks.trimEnd() : marks)];
});

export const asteriskAlignment = inJavadoc((site, { line }, [first]) =>
  first && line > first.line ? [setIndent(site, line, `${site.source.indentOf(first.line)} `)] : undefined,
);

export const singleLineJavadoc = inJavadoc((site, flagged, lines) =>
  lines.length === 1 && !/\s@\w/.test(flagged.text)
    ? spreadOut(site, flagged, Number.POSITIVE_INFINITY)
    : undefined,
);

/** Sorts the tags that the order names among their own places. */
export const tagOrder = inJavadoc(({ source, violation }, _, lines) => {
  const order = listIn(`${violation.values[0]}`.replace(/[[\]]/g, ""));
  const starts = lines.filter(({ text, isVerbatim }) => text.startsWith("@") && !isVerbatim);
  const tags = starts.flatMap((first, i) => {
    const last =
      lines.findLast(
        ({ line, text }) => text !== "" && line < (starts[i + 1]?.line ?? Number.POSITIVE_INFINITY),
      ) ?? first;
    const rank = order.indexOf(/^@\w+/.exec(first.text)?.[0] ?? "");
    return rank < 0 ? [] : { rank, start: first.start, end: last.end };
  });
  const sorted = tags.toSorted((a, b) => a.rank - b.rank);
  return tags.map(({ start, end }, i) =>
    replace(start, end, source.text.slice(sorted[i]?.start, sorted[i]?.end)),
  );
});
