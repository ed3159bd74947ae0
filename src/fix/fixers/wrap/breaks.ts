/** Where a person would break a line of code, and how gladly. */

import type { Site } from "../../fixer.ts";
import { spaceAfter, spaceBefore } from "../../java/layout.ts";
import type { Token } from "../../java/tokens.ts";
import type { Gap, Kind } from "./gaps.ts";
import type { WrapStyle } from "./style.ts";

export interface Break {
  gap: Gap;
  /** Where the old line ends, and where the new one starts. */
  end: number;
  start: number;
  cost: number;
  /** In a string: what ends the one part, and what starts the other. */
  closing?: string;
  opening?: string;
}

/** At gaps of other kinds nobody breaks a line. */
const COST_OF_KIND: Partial<Record<Kind, number>> = {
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
  /** Inside an item of a list, when the list could be broken before that item. */
  withinItem: 3,
  /** A sum in brackets is better kept whole, on a line of its own. */
  innerSum: 3,
  /** Between `"size: "` and the size. */
  afterLabel: 1,
};
const COST_IN_STRING = { afterPhrase: 10, elsewhere: 13 };
const ENDS_PHRASE = /([.,;:!?] +|\\n *)$/;
/** A break that costs more reads worse than a long line. */
const MAX_COST = 19;
const KEYWORD_BEFORE_BRACKET = /^(if|for|while|switch|catch|return|synchronized)$/;

/** The breaks that the gaps of one line allow. */
export function breaksAt(site: Site, gaps: Gap[], style: WrapStyle, isLastResort: boolean): Break[] {
  const outermost = gaps.reduce((least, { depth }) => Math.min(least, depth), Number.POSITIVE_INFINITY);
  const inComparisons = gapsInComparisons(gaps);
  return gaps.flatMap((gap, i) => {
    if (inComparisons.has(gap) && !(isLastResort && gap.kind === "comparison")) return [];
    const { left, right, kind, level, operator, cut } = gap;
    if (cut !== undefined && operator) {
      const [closing, opening] = style.leads(operator) ? ['"', '+ "'] : ['" +', '"'];
      const endsPhrase = ENDS_PHRASE.test(left.text.slice(0, cut - left.start));
      return {
        gap,
        cost: endsPhrase ? COST_IN_STRING.afterPhrase : COST_IN_STRING.elsewhere,
        end: cut,
        start: cut,
        closing,
        opening,
      };
    }
    const isWithinItem =
      kind !== "list" && gaps.findLast((other, j) => j < i && other.level < level)?.operator?.text === ",";
    const cost = costOf(site, gap, gap.depth - outermost) + (isWithinItem ? SURCHARGE.withinItem : 0);
    if (cost > MAX_COST || (operator && style.leads(operator) !== (operator === right))) return [];
    return operator === right
      ? { gap, cost, end: spaceBefore(site, right.start).start, start: right.start }
      : { gap, cost, end: left.end, start: spaceAfter(site, left.end).end };
  });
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
  if (opensBody || isGrouping) return Number.POSITIVE_INFINITY;
  return (
    (isInForHeader ? 0 : (COST_OF_KIND[kind] ?? Number.POSITIVE_INFINITY)) +
    SURCHARGE.eachBracket * brackets +
    (kind === "list" && !operator ? SURCHARGE.beforeFirstItem : 0) +
    (kind === "call" && before?.text !== ")" ? SURCHARGE.beforeFirstCall : 0) +
    (kind === "call" && brackets > 0 ? SURCHARGE.innerCall : 0) +
    (kind === "sum" && brackets > 0 ? SURCHARGE.innerSum : 0) +
    (kind === "sum" && before?.kind === "literal" && after?.kind !== "literal" ? SURCHARGE.afterLabel : 0)
  );
}

function isCallee(token: Token | undefined): boolean {
  return token?.kind === "word" ? !KEYWORD_BEFORE_BRACKET.test(token.text) : /^>+$/.test(token?.text ?? "");
}
