/** Javadoc's layout and punctuation. What it says is for its author. */

import { type Fixer, insert, replace, type Site, type TextEdit } from "../fixer.ts";
import { type CommentLine, commentLinesAt, marginBelow } from "../java/comment-lines.ts";
import { listIn, ownSettingsOf } from "../settings.ts";
import { spreadOut } from "./wrap/prose.ts";

const BLOCK_ELEMENT = /^<\/?(p|ul|ol|li|dl|dt|dd|h\d|hr|pre|div|table|blockquote|address)\b/i;

type CommentFixer = (site: Site, flagged: CommentLine, lines: CommentLine[]) => TextEdit[] | undefined;

const inJavadoc =
  (fixer: CommentFixer): Fixer =>
  (site) => {
    const lines = commentLinesAt(site, site.violation.line);
    const flagged = lines.find(({ line }) => line === site.violation.line);
    return flagged && lines[0]?.margin.includes("/**") ? fixer(site, flagged, lines) : undefined;
  };

const blankLineAbove = ({ source }: Site, line: CommentLine): TextEdit[] | undefined =>
  line.margin.trim() === "*"
    ? [insert(source.startOf(line.line), line.margin.trimEnd() + source.lineBreak)]
    : undefined;

/** Ends a summary of one sentence. Where a capital starts a further line, it is unclear where that ends. */
export const fullStop = inJavadoc((site, _, lines) => {
  if (
    !/^(javadoc\.noperiod|summary\.first\.sentence|summary\.javaDoc\.missing\.period)$/i.test(
      site.violation.rule.key,
    )
  )
    return undefined;
  const rest = lines.slice(lines.findIndex(({ text }) => text !== ""));
  const length = rest.findIndex(
    ({ text, isVerbatim }) => text === "" || isVerbatim || text.startsWith("@") || BLOCK_ELEMENT.test(text),
  );
  const summary = length < 0 ? rest : rest.slice(0, length);
  const last = summary.at(-1);
  const isOneSentence = summary.slice(1).every(({ text }) => !/^\p{Lu}\p{Ll}*\b/u.test(text));
  const endsInWord =
    last &&
    /[\p{L}\p{N})}"']$|<\/(code|a|b|i|em|tt)>$/u.test(last.text) &&
    !/:\/\/\S*$|\{@(inheritDoc|summary|return)\b/.test(last.text);
  const period = ownSettingsOf(site.violation.rule)[0]?.period ?? ".";
  return endsInWord && isOneSentence ? [insert(last.end, period)] : undefined;
});

export const paragraph = inJavadoc((site, flagged, lines) => {
  const { source, violation } = site;
  const next = lines[lines.indexOf(flagged) + 1];
  const startsProse = (line: CommentLine | undefined): line is CommentLine =>
    line !== undefined &&
    line.text !== "" &&
    !line.isVerbatim &&
    !BLOCK_ELEMENT.test(line.text) &&
    !line.text.startsWith("@");
  const tag = /^<p>\s*/i.exec(flagged.text)?.[0];
  const isAlone = tag === flagged.text && flagged.margin.trim() === "*" && next !== undefined;
  const withoutLine = replace(source.startOf(flagged.line), source.startOf(flagged.line + 1), "");
  if (flagged.isVerbatim) return undefined;
  switch (violation.rule.key.replace("javadoc.paragraph.", "")) {
    case "tag.after":
      return startsProse(next) ? [insert(next.start, "<p>")] : undefined;
    case "line.before":
      return tag ? blankLineAbove(site, flagged) : undefined;
    case "misplaced.tag":
      if (isAlone) return startsProse(next) ? [withoutLine, insert(next.start, tag)] : undefined;
      return tag ? [replace(flagged.start, flagged.start + tag.length, tag.trimEnd())] : undefined;
    case "redundant.paragraph":
    case "preceded.block.tag":
      if (!tag || lines.some(({ text }) => /<\/p>/i.test(text))) return undefined;
      return [isAlone ? withoutLine : replace(flagged.start, flagged.start + tag.length, "")];
    default:
      return undefined;
  }
});

export const lineBeforeTags = inJavadoc((site, flagged) =>
  flagged.text.startsWith("@") ? blankLineAbove(site, flagged) : undefined,
);

export const tagContinuation = inJavadoc(({ violation }, { margin, start, isVerbatim, text }) => {
  const space = /(?<=\*)\s*$/.exec(margin)?.[0];
  if (space === undefined || isVerbatim || text === "") return undefined;
  return [replace(start - space.length, start, " ".repeat(Number(violation.values[0]) + 1))];
});

export const spaceAfterAsterisk = inJavadoc((_, { margin, start, isVerbatim }) =>
  margin.endsWith("*") && !isVerbatim ? [insert(start, " ")] : undefined,
);

export const leadingAsterisk = inJavadoc(({ source }, { line, margin, text, start, isVerbatim }, [first]) => {
  if (!first || margin.includes("*") || isVerbatim || source.line(line).trim() === "*/") return undefined;
  const marks = marginBelow([first], first);
  return [replace(source.startOf(line), start, text === "" ? marks.trimEnd() : marks)];
});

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
