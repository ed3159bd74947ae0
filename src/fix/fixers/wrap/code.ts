/** Chooses where to break a line of code: as few times, and as far out in its structure, as will make it fit. */

import { minBy, sumOf } from "../../../system/collections.ts";
import { replace, type Site, type TextEdit } from "../../fixer.ts";
import { indentAt, spaceAfter, spaceBefore, widthOf } from "../../java/layout.ts";
import type { Token } from "../../java/tokens.ts";
import { type Break, breaksAt } from "./breaks.ts";
import { type Gap, gapsAround, gapsUpTo, type Kind } from "./gaps.ts";
import { indentAfter, shiftOpened } from "./indents.ts";
import { jointBelow } from "./joint.ts";
import { outdent } from "./outdent.ts";
import { withGapsInStrings } from "./strings.ts";
import { wrapStyleOf } from "./style.ts";

interface LongLine {
  site: Site;
  /** Where it starts, and where its code ends. */
  start: number;
  end: number;
  max: number;
  /** From the start of its statement to the first token below it. */
  gaps: Gap[];
  candidates: Break[];
  /** What a wrapped line is indented by. */
  step: string;
}

interface Wrap {
  breaks: Break[];
  edits: TextEdit[];
  cost: number;
}

/** The best way to reach a break. */
interface Plan {
  breaks: Break[];
  indents: Map<Gap, string>;
  cost: number;
}

const COST = {
  line: 12,
  /** A line starts inside one part of an expression, and goes on to the next part. */
  strayTail: 40,
  /** Only the second half of `?:` gets a line. */
  halfConditional: 3,
  /** A last line such as `.get(0);` or `+ ")";`. */
  shortTail: 4,
  /** A last line such as `name);`. */
  stub: 11,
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
const ONE_SHORT_WORD = /^\W*\w{1,10}[^\w{]*$/;
/** A last line such as `1;` is not worth having. */
const SHORTEST_TAIL = 5;
/** Machine-made lines are left alone. */
const MAX_LINES_FROM_ONE = 8;
const BETWEEN_OPERANDS: Kind[] = ["conditional", "or", "and", "bits", "comparison", "sum"];
const IMPOSSIBLE = Number.POSITIVE_INFINITY;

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
  const step = opensBodyBelow(site, gaps) ? style.inHeader : style.continuation;
  const line: LongLine = {
    site,
    start,
    end,
    max,
    gaps,
    candidates: breaksAt(site, own, style, isLastResort),
    step,
  };

  const wraps = plansFor(line).flatMap((plan) => wrapBy(plan, line) ?? []);
  const best = minBy(wraps, ({ cost }) => cost);
  // An alignment is worth one more line, but not a break inside one of the aligned items.
  const beforeLine = gaps.find(({ right }) => right.start >= start);
  const keepsItemsWhole = best?.breaks.every(({ gap }) => gap.level <= (beforeLine?.level ?? 0));
  return keepsItemsWhole ? best?.edits : (outdent(site, step, max) ?? best?.edits);
}

/** The cheapest plan that ends with each break, the latest break first. So of equal plans, the fuller lines win. */
function plansFor(line: LongLine): Plan[] {
  const plans: Plan[] = [{ breaks: [], indents: new Map(), cost: 0 }];
  const codeStart = spaceAfter(line.site, line.start).end;
  for (const candidate of line.candidates) {
    const { gap } = candidate;
    const operators = operatorsAround(gap, line.gaps);
    const costAfter = (plan: Plan): number => {
      const lineStart = plan.breaks.at(-1)?.start ?? codeStart;
      if (operators.some(({ start }) => start > lineStart)) return IMPOSSIBLE;
      return costUpTo(plan, candidate, line) + (halvesConditional(plan, gap) ? COST.halfConditional : 0);
    };
    const best = minBy(plans, costAfter);
    if (!best) continue;
    plans.unshift({
      breaks: [...best.breaks, candidate],
      indents: new Map(best.indents).set(
        gap,
        indentAfter(line.site, gap, line.gaps, best.indents, line.step),
      ),
      cost: costAfter(best) + COST.line + candidate.cost,
    });
  }
  return plans;
}

/** What a plan costs if its last line ends at an offset. */
function costUpTo(
  { breaks, indents, cost }: Plan,
  { end, closing = "" }: Pick<Break, "end" | "closing">,
  line: LongLine,
): number {
  const { site, candidates } = line;
  const last = breaks.at(-1);
  const indent = last ? indents.get(last.gap) : "";
  const text = (last?.opening ?? "") + site.source.text.slice(last?.start ?? line.start, end) + closing;
  if (widthOf(site, indent + text) > line.max) return IMPOSSIBLE;
  if (!last) return cost;
  const inLastLine = candidates.filter(({ start }) => last.start < start && start < end);
  const nextPart = inLastLine.find(({ gap }) => gap.level < last.gap.level);
  // `throws` may follow the last parameter, with all its exceptions, and a rule's result its last label.
  return cost + (nextPart && !["clause", "rule"].includes(nextPart.gap.kind) ? COST.strayTail : 0);
}

/** A plan's edits, with what the lines below need. There are none if its last line cannot stand. */
function wrapBy(plan: Plan, line: LongLine): Wrap | undefined {
  const { site, gaps, max } = line;
  const { breaks, indents } = plan;
  const last = breaks.at(-1);
  const cost = costUpTo(plan, line, line);
  if (!last || cost === IMPOSSIBLE || line.end - last.start < SHORTEST_TAIL) return undefined;
  const indent = indents.get(last.gap) ?? "";
  const lineEnd = gaps.at(-1);
  const shifts = shiftOpened(site, last.start, indent);
  const joint = last.opening ? [] : jointBelow(site, last, gaps, { indent, max });
  if (!shifts || !joint || flattensChain(site, last, lineEnd, indent)) return undefined;

  const { kind, depth, left } = last.gap;
  const isShort = (kind === "call" || kind === "sum") && line.end - last.start < SHORT_TAIL;
  const isStub = ONE_SHORT_WORD.test(site.source.text.slice(last.start, line.end));
  const surcharges = [
    isShort && joint.length === 0 ? COST.shortTail : 0,
    isStub && joint.length === 0 ? COST.stub : 0,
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

/**
 * The operators that a gap stands in an operand of. Breaking there, as in `a + b.c()` with `.d()` below, would seem to
 * end that operand, unless the operator starts the line or stands above it. A list may be broken anywhere.
 */
function operatorsAround(gap: Gap, gaps: Gap[]): Token[] {
  if (gap.kind === "list") return [];
  return [...gapsAround(gap, gaps), ...branchAround(gap, gaps)].flatMap(({ kind, operator }) =>
    operator && BETWEEN_OPERANDS.includes(kind) ? operator : [],
  );
}

/** In `a ? b : c ? d : e`, the second `?` stands in the branch after the first `:`. */
function branchAround(gap: Gap, gaps: Gap[]): Gap[] {
  if (gap.operator?.text !== "?") return [];
  const before = gaps.slice(0, gaps.indexOf(gap));
  const outer = before.findLast(({ level, operator }) => level <= gap.level && operator !== gap.operator);
  return outer?.level === gap.level ? [outer] : [];
}

/** Whether a chain of calls goes on below, and would stand no further in than the line that it is made on. */
function flattensChain(site: Site, { gap }: Break, lineEnd: Gap | undefined, indent: string): boolean {
  if (lineEnd?.kind !== "call" || lineEnd.depth !== gap.depth || gap.kind === "call") return false;
  return widthOf(site, indentAt(site, lineEnd.right.start)) <= widthOf(site, indent);
}

/** Whether the line ends the header of a statement or a declaration, whose body starts on the next. */
function opensBodyBelow({ outline, source }: Site, gaps: Gap[]): boolean {
  const lineEnd = gaps.at(-1);
  const below = lineEnd && outline.get(source.lineAt(lineEnd.right.start));
  return below?.role === "statement" && lineEnd?.left.text === "{" && below.block?.kind !== "expression";
}

function halvesConditional({ breaks }: Plan, { kind, operator }: Gap): boolean {
  return kind === "conditional" && operator?.text === ":" && breaks.at(-1)?.gap.operator?.text !== "?";
}
