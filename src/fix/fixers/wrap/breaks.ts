/** Where a person would break a line of code, and how gladly. */

import type { Site } from "../../fixer.ts";
import { spaceAfter, spaceBefore } from "../../java/layout.ts";
import { isString, type Token } from "../../java/tokens.ts";
import type { Gap, Kind } from "./gaps.ts";

export interface Break {
  gap: Gap;
  /** Where the old line ends, and where the new one starts. */
  end: number;
  start: number;
  cost: number;
  /** How many of the brackets around it open on its line. */
  brackets: number;
  /** In a string: what ends the one part, and what starts the other. */
  closing?: string;
  opening?: string;
}

/** At gaps of other kinds nobody breaks a line. */
const COST_OF_KIND: Partial<Record<Kind, number>> = {
  body: 0,
  annotation: 0,
  rule: 0,
  clause: 0,
  or: 1,
  conditional: 1,
  and: 2,
  list: 2,
  bits: 3,
  sum: 3,
  call: 3,
  assignment: 6,
  comparison: 8,
  product: 9,
  name: 18,
};
const SURCHARGE = {
  eachBracket: 4,
  beforeFirstItem: 3,
  /** Between a call and the plain name that it is made on. */
  beforeFirstCall: 9,
  /** A chain of calls inside an argument looks like part of the chain outside. */
  innerCall: 3,
  /** A sum in brackets is better kept whole, on a line of its own. */
  innerSum: 3,
  /** Between `"size: "` and the size. */
  afterLabel: 1,
  /** Between a format and its values, which are better kept together. */
  afterFormat: -3,
};
const COST_IN_STRING = { afterPhrase: 10, elsewhere: 13 };
const PLACEHOLDER = /%[-.,\d]*[a-z]|\{\d*\}/;
const ENDS_PHRASE = /([.,;:!?] +|\\n *)$/;
/** A break that costs more reads worse than a long line. */
const MAX_COST = 19;
const FREE_BRACKETS = 2;
const KEYWORD_BEFORE_BRACKET = /^(if|for|while|switch|catch|return|synchronized)$/;

/** The breaks that the gaps of one line allow. */
export function breaksAt(
  site: Site,
  gaps: Gap[],
  leads: (operator: Token) => boolean,
  isLastResort: boolean,
): Break[] {
  const outermost = gaps.reduce((least, { depth }) => Math.min(least, depth), Number.POSITIVE_INFINITY);
  const inComparisons = gapsInComparisons(gaps);
  return gaps.flatMap((gap) => {
    if (inComparisons.has(gap) && !(isLastResort && gap.kind === "comparison")) return [];
    if (isInIndex(site, gap, gaps) || isInTarget(gap, gaps)) return [];
    // Beside another statement or a label, it would be unclear where the body ends.
    if (gap.kind === "body" && gaps.some((other) => isBetweenStatements(other, gap.depth))) return [];
    const { left, right, operator, cut } = gap;
    if (cut !== undefined && operator) {
      const [closing, opening] = leads(operator) ? ['"', '+ "'] : ['" +', '"'];
      const endsPhrase = ENDS_PHRASE.test(left.text.slice(0, cut - left.start));
      return {
        gap,
        cost: endsPhrase ? COST_IN_STRING.afterPhrase : COST_IN_STRING.elsewhere,
        brackets: 0,
        end: cut,
        start: cut,
        closing,
        opening,
      };
    }
    const brackets = gap.depth - outermost;
    const cost = costOf(site, gap, brackets);
    if (!Number.isFinite(cost) || (operator && leads(operator) !== (operator === right))) return [];
    return operator === right
      ? { gap, cost, brackets, end: spaceBefore(site, right.start).start, start: right.start }
      : { gap, cost, brackets, end: left.end, start: spaceAfter(site, left.end).end };
  });
}

function isInIndex({ tokens }: Site, { left }: Gap, gaps: Gap[]): boolean {
  const holds = (bracket: Token) =>
    bracket.start <= left.start && left.start < (tokens.partnerOf(bracket)?.start ?? 0);
  return gaps.some((other) => other.left.text === "[" && holds(other.left));
}

/** Whether a gap is in brackets on the left of a statement's `=`. */
function isInTarget({ left, depth }: Gap, gaps: Gap[]): boolean {
  const next = gaps.find(
    (other) =>
      other.depth === 0 && other.kind !== "call" && other.kind !== "none" && other.left.start > left.start,
  );
  return depth > 0 && next?.operator?.text === "=";
}

const isBetweenStatements = ({ left, kind, depth }: Gap, ownDepth: number): boolean =>
  kind === "statement" && depth === ownDepth && left.text !== "else";

/** A few of the brackets that an earlier break has left on the line above do not count. More would make a staircase. */
export function isTooDeep({ cost, brackets }: Break, earlier: Break | undefined): boolean {
  return cost - SURCHARGE.eachBracket * Math.min(brackets, earlier?.brackets ?? 0, FREE_BRACKETS) > MAX_COST;
}

/** A comparison is read as one thing, with both its sides. */
function gapsInComparisons(gaps: Gap[]): Set<Gap> {
  return new Set(
    gaps.flatMap(({ kind, level }, i) => {
      if (kind !== "comparison") return [];
      const from = gaps.findLastIndex((other, j) => j < i && other.level < level) + 1;
      const to = gaps.findIndex((other, j) => j > i && other.level < level);
      return gaps.slice(from, to < 0 ? undefined : to);
    }),
  );
}

function costOf({ tokens }: Site, { left, right, kind, operator }: Gap, brackets: number): number {
  const before = operator ? tokens.codeBefore(operator.start) : left;
  const after = operator ? tokens.codeAfter(operator.end) : right;
  const isInForHeader = left.text === ";" && brackets > 0 && right.text !== ")";
  // A lambda's block and an array's values open on the line of what leads to them.
  const opensBody = right.text === "{" && (kind === "assignment" || kind === "rule");
  const isGrouping = left.text === "(" && !isCallee(tokens.codeBefore(left.start));
  const followsFormat = kind === "list" && isString(before) && PLACEHOLDER.test(before.text);
  if (opensBody || isGrouping) return Number.POSITIVE_INFINITY;
  return (
    (isInForHeader ? 0 : (COST_OF_KIND[kind] ?? Number.POSITIVE_INFINITY)) +
    SURCHARGE.eachBracket * brackets +
    (kind === "list" && !operator ? SURCHARGE.beforeFirstItem : 0) +
    (kind === "call" && before?.text !== ")" ? SURCHARGE.beforeFirstCall : 0) +
    (kind === "call" && brackets > 0 ? SURCHARGE.innerCall : 0) +
    (kind === "sum" && brackets > 0 ? SURCHARGE.innerSum : 0) +
    (kind === "sum" && before?.kind === "literal" && after?.kind !== "literal" ? SURCHARGE.afterLabel : 0) +
    (followsFormat && brackets <= 1 ? SURCHARGE.afterFormat : 0)
  );
}

function isCallee(token: Token | undefined): boolean {
  return token?.kind === "word" ? !KEYWORD_BEFORE_BRACKET.test(token.text) : /^>+$/.test(token?.text ?? "");
}
