/** Chooses where to break a line of code: as few times, and as far out in its structure, as will make it fit. */

import { minBy, sumOf } from "../../../system/collections.ts";
import { replace, type Site, type TextEdit } from "../../fixer.ts";
import { spaceBefore } from "../../java/layout.ts";
import { type Break, breaksAt } from "./breaks.ts";
import { type Gap, gapsUpTo } from "./gaps.ts";
import { jointBelow } from "./joint.ts";
import { outdent } from "./outdent.ts";
import { COST_OF_STUB, costUpTo, IMPOSSIBLE, isStub, type LongLine, type Plan, plansFor } from "./plans.ts";
import { shiftsBelow } from "./shifts.ts";
import { withGapsInStrings } from "./strings.ts";
import { wrapStyleOf } from "./style.ts";

interface Wrap {
  breaks: Break[];
  edits: TextEdit[];
  cost: number;
}

/** What a plan's last line adds to its cost. */
const COST = {
  /** A last line such as `.get(0);` or `+ ")";`. */
  shortTail: 4,
  /** The lines below must move too. */
  shift: 6,
  /** The last line leaves a bracket open, so that what follows hangs from the wrong line. */
  openBracket: 6,
  /** The end of the line joins the next, so that there is no new line. */
  joint: -12,
  /** A whole value on a line of its own. */
  wholeValue: -4,
};
const SHORT_TAIL = 12;
/** A last line such as `1;` is not worth having. */
const SHORTEST_TAIL = 5;
/** Without its `> 0`, the line above would look like a whole condition. */
const NUMBER_OR_NULL = /^\W*(\d+|null)\W*$/;
const PADDING = /^( {3}|\t)/;
/** A line with more is a row of a table. */
const MOST_PADDINGS = 2;
/** Machine-made lines are left alone. */
const MAX_LINES_FROM_ONE = 8;

/** A string or a comparison is cut only if nothing else will do: the one is searched for, and the other read, whole. */
export function wrapCode(site: Site, max: number): TextEdit[] | undefined {
  return bestWrap(site, max, { isLastResort: false }) ?? bestWrap(site, max, { isLastResort: true });
}

function bestWrap(
  site: Site,
  max: number,
  { isLastResort }: { isLastResort: boolean },
): TextEdit[] | undefined {
  const { source, violation } = site;
  const start = source.startOf(violation.line);
  const end = spaceBefore(site, source.endOf(violation.line)).start;
  if (end - start > MAX_LINES_FROM_ONE * max) return undefined;
  const betweenTokens = gapsUpTo(site, violation.line);
  const gaps = isLastResort ? withGapsInStrings(site, betweenTokens, violation.line) : betweenTokens;
  const style = wrapStyleOf(site);
  const own = gaps.filter(({ left, right }) => left.start >= start && right.start < end);
  const paddings = own.filter(({ left, right }) => PADDING.test(source.text.slice(left.end, right.start)));
  if (paddings.length > MOST_PADDINGS) return undefined;
  const statement = source.text.slice(gaps[0]?.left.start ?? start, source.endOf(violation.line + 1));
  const step = opensBodyBelow(site, gaps) ? style.inHeader : style.continuation;
  const line: LongLine = {
    site,
    start,
    end,
    max,
    gaps,
    candidates: breaksAt(site, own, style.leadsIn(statement), isLastResort),
    step,
  };

  const wraps = plansFor(line).flatMap((plan) => wrapBy(plan, line) ?? []);
  const best = minBy(wraps, ({ cost }) => cost);
  // An alignment is worth one more line, but not a break inside one of the aligned items.
  const beforeLine = gaps.find(({ right }) => right.start >= start);
  const keepsItemsWhole = best?.breaks.every(({ gap }) => gap.level <= (beforeLine?.level ?? 0));
  return keepsItemsWhole ? best?.edits : (outdent(site, step, max) ?? best?.edits);
}

/** A plan's edits, with what the lines below need. There are none if its last line cannot stand. */
function wrapBy(plan: Plan, line: LongLine): Wrap | undefined {
  const { site, gaps, max } = line;
  const { breaks, indents } = plan;
  const last = breaks.at(-1);
  const cost = costUpTo(plan, line, line);
  const tail = site.source.text.slice(last?.start, line.end);
  if (!last || cost === IMPOSSIBLE || tail.length < SHORTEST_TAIL) return undefined;
  if (last.gap.kind === "comparison" && NUMBER_OR_NULL.test(tail)) return undefined;
  const indent = indents.get(last.gap) ?? "";
  const lineEnd = gaps.at(-1);
  const shifts = shiftsBelow(plan, last, line);
  const joint = last.opening ? [] : jointBelow(site, last, gaps, { indent, max });
  if (!shifts || !joint) return undefined;

  const { kind, depth, left } = last.gap;
  const isShort = (kind === "call" || kind === "sum") && tail.length < SHORT_TAIL;
  const surcharges = [
    isShort && joint.length === 0 ? COST.shortTail : 0,
    isStub(tail) && joint.length === 0 ? COST_OF_STUB : 0,
    shifts.length > 0 ? COST.shift : 0,
    shifts.length === 0 && (lineEnd?.depth ?? 0) > depth ? COST.openBracket : 0,
    joint.length === 1 && lineEnd?.kind !== "clause" ? COST.joint : 0,
    left.text === "=" && lineEnd?.left.text === ";" ? COST.wholeValue : 0,
  ];
  const newLines = breaks.map(({ gap, end, start, closing = "", opening = "" }) =>
    replace(end, start, closing + site.source.lineBreak + indents.get(gap) + opening),
  );
  return {
    breaks,
    edits: [...joint, ...newLines, ...shifts],
    cost: cost + sumOf(surcharges, (each) => each),
  };
}

/** Whether the line ends the header of a statement, a declaration or an anonymous class, whose body starts on the next. */
function opensBodyBelow({ outline, source, tokens }: Site, gaps: Gap[]): boolean {
  const lineEnd = gaps.at(-1);
  const below = lineEnd && outline.get(source.lineAt(lineEnd.right.start));
  if (below?.role !== "statement" || lineEnd?.left.text !== "{") return false;
  return below.block?.kind !== "expression" || tokens.codeBefore(lineEnd.left.start)?.text === ")";
}
