/** The lines below a long one that must move when it is wrapped. */

import type { Site, TextEdit } from "../../fixer.ts";
import { indentAt, linesFrom, onOneLine, shiftLines, widthOf } from "../../java/layout.ts";
import { linesUnder } from "../../java/outline.ts";
import { opensArray } from "../../java/statements.ts";
import { isOpening } from "../../java/tokens.ts";
import type { Break } from "./breaks.ts";
import type { Gap } from "./gaps.ts";
import { indentOfLaterArguments, linesOfArguments } from "./indents.ts";
import type { LongLine, Plan } from "./plans.ts";

/** A wrap is not worth moving a longer body for. */
const MAX_LINES_TO_SHIFT = 20;

/** Nothing if some would have to move, and may not. */
export function shiftsBelow({ breaks, indents }: Plan, last: Break, line: LongLine): TextEdit[] | undefined {
  const { site } = line;
  const indentOf = (gap: Gap) => indents.get(gap) ?? "";
  const first = breaks[0] ?? last;
  const shifts = [
    shiftAligned(site, first.gap, indentOf(first.gap)),
    shiftOpened(site, last.start, indentOf(last.gap)),
    ...breaks.map(({ gap }) => shiftChain(line, gap, indentOf(gap))),
  ];
  // They are about the same lines, so one of them is enough.
  return shifts.includes(undefined) ? undefined : (shifts.find((edits) => edits?.length) ?? []);
}

/** A chain of calls that goes on below must stand further in than the line that it is made on. */
function shiftChain({ site, gaps, step }: LongLine, gap: Gap, indent: string): TextEdit[] | undefined {
  const lineEnd = gaps.at(-1);
  if (lineEnd?.kind !== "call" || lineEnd.depth !== gap.depth) return [];
  const below = indentAt(site, lineEnd.right.start);
  const distance = widthOf(site, below) - widthOf(site, indent);
  if (gap.kind === "call") return distance < 0 ? undefined : [];
  if (distance > 0) return [];
  const next = site.outline.get(site.source.lineAt(lineEnd.right.start));
  const lines = linesUnder(next ? [next] : [], site.outline).map(({ number }) => number);
  // In brackets, the lines that are level with it may be further arguments.
  const mayMove = gap.depth === 0 && lines.length <= MAX_LINES_TO_SHIFT && lines.every(site.mayReindent);
  return mayMove ? shiftLines(site, lines, below, indent + step) : undefined;
}

/** Arguments that stood aligned with their bracket follow the first one out. */
function shiftAligned(site: Site, gap: Gap, indent: string): TextEdit[] | undefined {
  const later = indentOfLaterArguments(site, gap);
  if (later === undefined || widthOf(site, later) <= widthOf(site, indent)) return [];
  const lines = linesOfArguments(site, gap);
  return lines.every(site.mayReindent) ? shiftLines(site, lines, later, indent) : undefined;
}

/** What a line's last part opens, such as a lambda's body, moves in with that part. Nothing if that is too much. */
function shiftOpened(site: Site, start: number, indent: string): TextEdit[] | undefined {
  const { source, tokens, outline } = site;
  const line = source.lineAt(start);
  const part = tokens.codeBetween(start, source.endOf(line));
  const opening = part.find((token) => {
    const closing = isOpening(token) ? tokens.partnerOf(token) : undefined;
    if (!closing || onOneLine(site, token.start, closing.start)) return false;
    // A block stays with the start of its header, which for an anonymous class may be in this part.
    const isExpression = outline.get(source.lineAt(closing.start))?.block?.kind === "expression";
    const header = tokens.partnerOf(tokens.codeBefore(token.start)) ?? token;
    return token.text !== "{" || (isExpression && header.start >= start) || opensArray(tokens, token);
  });
  const lines = opening ? linesFrom(line + 1, source.lineAt(tokens.partnerOf(opening)?.start ?? 0)) : [];
  const isInside = (each: number) =>
    source.isBlank(each) || widthOf(site, source.indentOf(each)) > widthOf(site, indent);
  if (lines.every(isInside)) return [];
  return lines.length > MAX_LINES_TO_SHIFT
    ? undefined
    : shiftLines(site, lines, source.indentOf(line), indent);
}
