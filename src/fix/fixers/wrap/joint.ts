/** What becomes of the end of a long line, when its list, sum or condition goes on below. */

import { replace, type Site, type TextEdit } from "../../fixer.ts";
import { widthOf } from "../../java/layout.ts";
import type { Break } from "./breaks.ts";
import { type Gap, gapsUpTo } from "./gaps.ts";

const HAS_ITEMS = /^(list|sum|or|and|bits)$/;
const ONE_LINE_BREAK = /^[ \t]*(\r\n?|\n)[ \t]*$/;
/** A fix that rewrites more lines of a list is not worth reading. */
const MAX_LINES_TO_REFILL = 20;

/** The end of a line that is being cut off: from an offset to the gap that ends the line. */
interface Tail {
  start: number;
  lineEnd: Gap;
}

/** Where the lines of a wrapped list stand, and how long they may be. */
interface Column {
  indent: string;
  max: number;
}

/**
 * The edits that join the tail to the lines below. There are none where it may stand alone. Nothing at all is returned
 * where it would be one short item among lines of several.
 */
export function jointBelow(site: Site, last: Break, gaps: Gap[], column: Column): TextEdit[] | undefined {
  const lineEnd = gaps.at(-1);
  if (lineEnd?.right.text === "throws")
    return pushDown(site, { start: last.start, lineEnd }, column, 0) ?? [];
  if (!lineEnd?.operator || lineEnd.level !== last.gap.level || !HAS_ITEMS.test(lineEnd.kind)) return [];
  // The author has given each line of a text its own line of code.
  if (site.tokens.codeBefore(lineEnd.operator.start)?.text.endsWith('\\n"')) return [];
  const below = gapsOfNextLine(site, lineEnd);
  const hasSeveralBelow = separatorsWithin(below, lineEnd).length > 0;
  const hasOneItemOnEachLine = !hasSeveralBelow && below.at(-1)?.level === lineEnd.level;
  if (hasOneItemOnEachLine) return [];

  const tail = { start: last.start, lineEnd };
  const inTail = gaps.filter(({ left }) => left.start >= last.start);
  const isOneItem = separatorsWithin(inTail, last.gap).length === 0;
  const leavesGap = hasSeveralBelow && (isOneItem || isShort(site, tail, column));
  const joint = pushDown(site, tail, column, leavesGap ? MAX_LINES_TO_REFILL : 0);
  if (joint) return joint;
  return leavesGap && isOneItem && isShort(site, tail, column) ? undefined : [];
}

/** Whether a tail would fill less than half of a line of its own. */
function isShort(site: Site, { start, lineEnd }: Tail, { indent, max }: Column): boolean {
  return 2 * (lineEnd.left.end - start) < max - widthOf(site, indent);
}

/** Joins a tail to the next line. The end of that line is pushed down in turn, for so many lines. */
function pushDown(site: Site, tail: Tail, column: Column, linesToRefill: number): TextEdit[] | undefined {
  const { source } = site;
  const { indent, max } = column;
  const { left, right } = tail.lineEnd;
  const next = source.lineAt(right.start);
  const isRightBelow = ONE_LINE_BREAK.test(source.text.slice(left.end, right.start));
  const canFollow = right.text !== "," && !right.text.startsWith('"""');
  if (!isRightBelow || !canFollow || source.indentOf(next) !== indent) return undefined;
  const joint = replace(left.end, right.start, " ");
  const fitsUpTo = (end: number) =>
    widthOf(
      site,
      `${indent}${source.text.slice(tail.start, left.end)} ${source.text.slice(right.start, end)}`,
    ) <= max;
  if (fitsUpTo(source.endOf(next))) return [joint];

  const gaps = gapsOfNextLine(site, tail.lineEnd);
  const lineEnd = gaps.at(-1);
  const cut = separatorsWithin(gaps, tail.lineEnd).findLast(
    (gap) => gap.left.text === "," && fitsUpTo(gap.left.end),
  );
  const hasComment = site.tokens.before(source.endOf(next))?.kind === "comment";
  if (linesToRefill === 0 || !cut || !lineEnd || hasComment || !site.isChanged(next)) return undefined;
  const edits = [joint, replace(cut.left.end, cut.right.start, source.lineBreak + indent)];
  const endsList = gaps.some(({ left, level }) => left.start > cut.left.start && level < cut.level);
  if (endsList) return edits;
  const goesOn = lineEnd.level === cut.level && lineEnd.left.text === ",";
  if (!goesOn) return undefined;
  const nextTail = { start: cut.right.start, lineEnd };
  const rest = pushDown(site, nextTail, column, linesToRefill - 1);
  if (rest) return [...edits, ...rest];
  return isShort(site, nextTail, column) ? undefined : edits;
}

function gapsOfNextLine(site: Site, { right }: Gap): Gap[] {
  return gapsUpTo(site, site.source.lineAt(right.start)).filter(({ left }) => left.start >= right.start);
}

/** The gaps of a line that part the items of one list, leaving out the separators at the line's two ends. */
function separatorsWithin(gaps: Gap[], atStart: Gap): Gap[] {
  const atEnds = [atStart.operator, gaps.at(-1)?.operator, undefined];
  return gaps.filter(({ level, operator }) => level === atStart.level && !atEnds.includes(operator));
}
