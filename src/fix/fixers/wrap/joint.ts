/** What becomes of the end of a long line, when its list, sum or condition goes on below. */

import { replace, type Site, type TextEdit } from "../../fixer.ts";
import { widthOf } from "../../java/layout.ts";
import type { Break } from "./breaks.ts";
import { type Gap, gapsUpTo } from "./gaps.ts";

const HAS_ITEMS = /^(list|sum|or|and|bits)$/;
const ONE_LINE_BREAK = /^[ \t]*(\r\n?|\n)[ \t]*$/;

/**
 * The edit that joins it to the next line, if that has room. No edit where it may stand alone, and nothing at all where
 * it would be one short item among lines of several.
 */
export function jointBelow(
  site: Site,
  last: Break,
  gaps: Gap[],
  indent: string,
  max: number,
): TextEdit[] | undefined {
  const { source } = site;
  const lineEnd = gaps.at(-1);
  if (!lineEnd?.operator || lineEnd.level !== last.gap.level || !HAS_ITEMS.test(lineEnd.kind)) return [];
  const { left, right, level } = lineEnd;
  const next = source.lineAt(right.start);
  const tail = source.text.slice(last.start, left.end);
  const gapsBelow = gapsUpTo(site, next).filter((gap) => gap.left.start >= right.start);
  const separatorsIn = (some: Gap[]) =>
    new Set(some.filter((gap) => gap.level === level).flatMap(({ operator }) => operator?.start ?? []));
  const withoutEnds = (some: Gap[], ...ends: (Gap | undefined)[]) =>
    [...separatorsIn(some)].filter((start) => !ends.some((end) => end?.operator?.start === start));

  const hasSeveralBelow = withoutEnds(gapsBelow, lineEnd, gapsBelow.at(-1)).length > 0;
  const goesOnFurther = gapsBelow.at(-1)?.level === level;
  const hasOneItemOnEachLine = goesOnFurther && !hasSeveralBelow;
  if (hasOneItemOnEachLine) return [];

  const isRightBelow =
    ONE_LINE_BREAK.test(source.text.slice(left.end, right.start)) && source.indentOf(next) === indent;
  const fits = widthOf(site, `${indent}${tail} ${source.line(next).trim()}`) <= max;
  const canFollow = right.text !== "," && !right.text.startsWith('"""');
  if (isRightBelow && fits && canFollow) return [replace(left.end, right.start, " ")];

  const gapsInTail = gaps.filter((gap) => gap.left.start >= last.start);
  const isOneItem = withoutEnds(gapsInTail, last.gap, lineEnd).length === 0;
  const isShort = 2 * tail.length < max - widthOf(site, indent);
  return isOneItem && isShort && hasSeveralBelow ? undefined : [];
}
