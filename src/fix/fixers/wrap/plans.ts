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
  strayTail: 80,
  /** The same, where the line ends a list and goes on with a call on its result. */
  callAfterList: 40,
  /** The end of one part stands level with the start of the next, and so looks like a part itself. */
  levelWithInnerPart: 30,
  /** An argument starts beside the one before it, and ends on another line. */
  tornItem: 20,
  /** Only the second half of `?:` gets a line. */
  halfConditional: 3,
};
export const COST_OF_STUB = 11;
export const IMPOSSIBLE = Number.POSITIVE_INFINITY;
const ONE_SHORT_WORD = /^\W*\w{1,10}[^\w{]*$/;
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
  const isAfterInnerPart = last !== undefined && endsInnerPart(last.gap, gap);
  const isAfterStub = last?.gap.kind === "list" && isStub(site.source.text.slice(lineStart, candidate.end));
  const surcharges = [
    halvesConditional(plan, gap) ? COST.halfConditional : 0,
    isAfterInnerPart && plan.indents.get(last.gap) === indent ? COST.levelWithInnerPart : 0,
    isAfterInnerPart && isAfterStub ? COST_OF_STUB : 0,
    tearsItem(plan, gap, around, lineStart) ? COST.tornItem : 0,
  ];
  return {
    breaks: [...plan.breaks, candidate],
    indents: new Map(plan.indents).set(gap, indent),
    cost: cost + COST.line + candidate.cost + sumOf(surcharges, (each) => each),
  };
}

const opensList = ({ kind, operator }: Gap): boolean => kind === "list" && !operator;

/** `throws` is not mistaken for a parameter, nor a call for one of the arguments that fill the line above it. */
function endsInnerPart(inner: Gap, outer: Gap): boolean {
  if (outer.kind === "clause" || (outer.kind === "call" && opensList(inner))) return false;
  return inner.level > outer.level;
}

/** Only on the first line may a later argument open a list of its own, as in `add(key, new Item(`. */
function tearsItem({ breaks }: Plan, gap: Gap, around: Gap[], lineStart: number): boolean {
  if (breaks.length === 0 && opensList(gap)) return false;
  return around.some(({ left, right }) => left.text === "," && right.start > lineStart);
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

function halvesConditional({ breaks }: Plan, { kind, operator }: Gap): boolean {
  return kind === "conditional" && operator?.text === ":" && breaks.at(-1)?.gap.operator?.text !== "?";
}
