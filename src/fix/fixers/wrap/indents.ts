/** How far in the lines of a wrapped statement stand. */

import type { Site } from "../../fixer.ts";
import { headOf } from "../../java/blocks.ts";
import { indentAt, linesFrom, onOneLine, startsLine, widthOf } from "../../java/layout.ts";
import type { Gap } from "./gaps.ts";

/**
 * Level with an earlier part of the same list or sum, else one step in from the line on which that begins. `planned`
 * has the indentation of the new breaks before this one.
 */
export function indentAfter(
  site: Site,
  gap: Gap,
  gaps: Gap[],
  planned: Map<Gap, string>,
  step: string,
): string {
  if (gap.kind === "body")
    return indentAt(site, (site.tokens.partnerOf(gap.left) ?? gap.left).start) + site.indentUnit;
  const lastIndentAmong = (some: Gap[], level?: number) => {
    const isBroken = (each: Gap) =>
      planned.has(each) || !onOneLine(site, each.left.end - 1, each.right.start);
    const last = some.findLast((each) => (level === undefined || each.level === level) && isBroken(each));
    return last && (planned.get(last) ?? indentAt(site, last.right.start));
  };
  const index = gaps.indexOf(gap);
  // In `a = b -> c`, the `->` is inside the value of `=`, not beside it.
  const isAround = ({ level }: Gap) =>
    level < gap.level || (level === gap.level && gap.kind === "assignment");
  const from = gaps.slice(0, index).findLastIndex(isAround) + 1;
  const sibling = lastIndentAmong(gaps.slice(from, index), gap.level);
  if (sibling !== undefined) return sibling;

  const head = gaps[0]?.left.start ?? 0;
  const base = lastIndentAmong(gaps.slice(0, from)) ?? indentAt(site, head);
  if (gap.kind === "annotation" || (gap.kind === "list" && gap.depth === 0 && startsEnumBody(site, head)))
    return base;
  const later = indentOfLaterArguments(site, gap);
  // An alignment with a bracket means nothing once the line ends at that bracket.
  if (later !== undefined && widthOf(site, later) > widthOf(site, base))
    return widthOf(site, later) > widthOf(site, base + step + step) ? base + step : later;
  // The statement may go on below, with a later part of the same list, or of something around it.
  const lineEnd = gaps.at(-1);
  const below = lastIndentAmong(gaps.slice(-1));
  if (!lineEnd || below === undefined || widthOf(site, below) <= widthOf(site, base)) return base + step;
  const goesOnBelow = gaps.slice(index).every(({ level }) => level >= gap.level);
  if (goesOnBelow && lineEnd.level === gap.level) return below;
  const isFurtherOut = widthOf(site, below) < widthOf(site, base + step);
  if (goesOnBelow && lineEnd.operator !== undefined && isFurtherOut) return below;
  const isOuterPart = lineEnd.level < gap.level && lineEnd.operator !== undefined;
  return (isOuterPart ? below : base) + step;
}

/** The lines below a gap after `(`, as far as that bracket is open. */
export function linesOfArguments({ source, tokens }: Site, { left }: Gap): number[] {
  const closing = left.text === "(" ? tokens.partnerOf(left) : undefined;
  return closing ? linesFrom(source.lineAt(left.start) + 1, source.lineAt(closing.start)) : [];
}

export function indentOfLaterArguments(site: Site, gap: Gap): string | undefined {
  const { outline, tokens } = site;
  return linesOfArguments(site, gap)
    .map((number) => outline.get(number))
    .find((line) => line?.brackets?.at(-1) === gap.left && tokens.codeBefore(line.token.start)?.text === ",")
    ?.indent;
}

function startsEnumBody(site: Site, offset: number): boolean {
  const brace = site.tokens.codeBefore(offset);
  const header = brace?.text === "{" && startsLine(site, offset) ? headOf(site, brace.start) : undefined;
  return (
    header !== undefined && site.tokens.codeBetween(header.start, offset).some(({ text }) => text === "enum")
  );
}
