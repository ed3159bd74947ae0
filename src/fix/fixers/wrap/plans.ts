/** The ways to break a long line, and what each costs a reader. */

import { groupBy, minBy, sumOf, uniqueBy } from "../../../system/collections.ts";
import type { Site } from "../../fixer.ts";
import { spaceAfter, widthOf } from "../../java/layout.ts";
import type { Token } from "../../java/tokens.ts";
import { type Break, isTooDeep } from "./breaks.ts";
import { type Gap, gapsAround, type Kind } from "./gaps.ts";
import { indentAfter } from "./indents.ts";

export interface LongLine {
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

/** The best way to reach a break. */
export interface Plan {
  breaks: Break[];
  indents: Map<Gap, string>;
  cost: number;
}

const COST = {
  line: 12,
  /** A line starts inside one part of an expression, and goes on to the next part. */
  strayTail: 100,
  /** The same, where the line ends a list and goes on with a call on its result. */
  callAfterList: 50,
  /** The end of one part stands level with the start of the next, and so looks like a part itself. */
  levelWithInnerPart: 55,
  /** It stands a step further in instead, with nothing above to show why. */
  innerPartMovedIn: 28,
  /** An argument starts beside the one before it, and ends on another line. */
  tornItem: 35,
  /** Only the second half of `?:` gets a line. */
  halfConditional: 3,
  /** Of a chain of conditions, some branches get a line and others do not. */
  severalBranches: 30,
};
export const COST_OF_STUB = 11;
export const IMPOSSIBLE = Number.POSITIVE_INFINITY;
const ONE_SHORT_WORD = /^\W*[\w.]{1,10}[^\w>]*$/;
const BETWEEN_OPERANDS: Kind[] = ["conditional", "or", "and", "bits", "comparison", "sum"];

/** Whether a line would hold no more than `name);`. */
export const isStub = (text: string): boolean => ONE_SHORT_WORD.test(text);

/**
 * The cheapest plan that ends with each break at each indentation, the latest break first. So of equal plans, the fuller
 * lines win.
 */
export function plansFor(line: LongLine): Plan[] {
  const plans: Plan[] = [{ breaks: [], indents: new Map(), cost: 0 }];
  for (const candidate of line.candidates) {
    const around = gapsAround(candidate.gap, line.gaps);
    const longer = plans.flatMap((plan) => withBreak(plan, candidate, around, line) ?? []);
    const byIndent = groupBy(longer, ({ indents }) => indents.get(candidate.gap));
    plans.unshift(...[...byIndent.values()].flatMap((alike) => minBy(alike, ({ cost }) => cost) ?? []));
  }
  return plans;
}

/** A plan with one more break, unless that cannot follow its others. */
function withBreak(plan: Plan, candidate: Break, around: Gap[], line: LongLine): Plan | undefined {
  const { site, gaps, step } = line;
  const { gap } = candidate;
  const last = plan.breaks.at(-1);
  const cost = costUpTo(plan, candidate, line);
  if (cost === IMPOSSIBLE || isTooDeep(candidate, last)) return undefined;
  const lineStart = last?.start ?? spaceAfter(site, line.start).end;
  if (operatorsAround(gap, around, gaps).some(({ start }) => start > lineStart)) return undefined;

  const indent = indentAfter(site, gap, gaps, plan.indents, step);
  const isAfterInnerPart = last !== undefined && last.gap.level > gap.level && gap.kind !== "clause";
  const isLevel = isAfterInnerPart && plan.indents.get(last.gap) === indent;
  const movedIn = isLevel ? withInnerPartMovedIn(plan, candidate, line) : undefined;
  const text = site.source.text.slice(lineStart, candidate.end);
  const surcharges = [
    isLevel ? (movedIn ? COST.innerPartMovedIn : COST.levelWithInnerPart) : 0,
    isAfterInnerPart && last.gap.kind === "list" && isStub(text) ? COST_OF_STUB : 0,
    tearsItem(gap, around, gaps, lineStart) ? COST.tornItem : 0,
    costOfBranching(plan, gap, gaps, lineStart),
  ];
  return {
    breaks: [...plan.breaks, candidate],
    indents: new Map(movedIn ?? plan.indents).set(gap, indent),
    cost: cost + COST.line + candidate.cost + sumOf(surcharges, (each) => each),
  };
}

/** A plan's indents, with one more step for the part that ends at a break. Nothing if that would not fit. */
function withInnerPartMovedIn(plan: Plan, next: Break, line: LongLine): Plan["indents"] | undefined {
  const { breaks } = plan;
  const first = breaks.findLastIndex(({ gap }) => gap.level <= next.gap.level) + 1;
  const indents = new Map(plan.indents);
  for (const { gap } of breaks.slice(first)) indents.set(gap, indents.get(gap) + line.step);
  const fits = (start: Break, end: Break) =>
    costUpTo({ breaks: [start], indents, cost: 0 }, end, line) !== IMPOSSIBLE;
  return breaks.every((start, i) => fits(start, breaks[i + 1] ?? next)) ? indents : undefined;
}

/** An argument whose own list the author has carried on below may stay where it starts. */
function tearsItem(gap: Gap, around: Gap[], gaps: Gap[], lineStart: number): boolean {
  if (gap.kind === "list" && gaps.at(-1)?.level === gap.level) return false;
  return around.some(({ left, right }) => left.text === "," && right.start > lineStart);
}

/** For a break at the `:` of a conditional, by the conditions that stand on the line above it. */
function costOfBranching({ breaks }: Plan, gap: Gap, gaps: Gap[], lineStart: number): number {
  if (gap.kind !== "conditional" || gap.operator?.text !== ":") return 0;
  const isQuestionAbove = ({ level, right }: Gap) =>
    level === gap.level && right.text === "?" && lineStart <= right.start && right.start < gap.left.start;
  if (gaps.filter(isQuestionAbove).length > 1) return COST.severalBranches;
  return breaks.at(-1)?.gap.level === gap.level ? 0 : COST.halfConditional;
}

/** What a plan costs if its last line ends at an offset. */
export function costUpTo(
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
  const passed = candidates.flatMap(({ start, gap }) => (last.start < start && start < end ? gap : []));
  return cost + costOfStraying(last.gap, passed);
}

/** For a line that starts inside one part of an expression, and goes on to the next parts. */
function costOfStraying(start: Gap, passed: Gap[]): number {
  const isNextCondition = ({ level, operator }: Gap) =>
    level === start.level && operator?.text === "?" && start.operator?.text === "?";
  const outer = passed.filter((gap) => gap.level < start.level || isNextCondition(gap));
  // `throws` may follow the last parameter, with all its exceptions, and a rule's result its last label.
  if (outer[0]?.kind === "clause" || outer[0]?.kind === "rule") return 0;
  return sumOf(
    uniqueBy(outer, ({ level }) => level),
    ({ kind }) => (kind === "call" && start.kind === "list" ? COST.callAfterList : COST.strayTail),
  );
}

/**
 * The operators that a gap stands in an operand of. Breaking there, as in `a + b.c()` with `.d()` below, would seem to
 * end that operand, unless the operator starts the line or stands above it. A list may be broken anywhere.
 */
function operatorsAround(gap: Gap, around: Gap[], gaps: Gap[]): Token[] {
  if (gap.kind === "list") return [];
  return [...around, ...branchAround(gap, gaps)].flatMap(({ kind, operator }) =>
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
