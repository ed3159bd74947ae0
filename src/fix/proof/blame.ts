/** Which steps are behind something that has gone wrong in a draft. */

import { type Analysis, nodeOf, type Violation } from "../../checkstyle/violation.ts";
import { minBy, unique } from "../../system/collections.ts";
import type { Draft, TakenStep } from "./draft.ts";

const TOO_MANY_LINES = /^maxLen\.(file|method|anonInner|lambdaBody)$/;
/** A violation is often reported at the start of a comment or a declaration, some lines from its cause. */
const REACH_OF_RECENT_STEPS = 12;

export interface Suspects {
  /** The last steps on the rewritten line that is nearest to the trouble. */
  latest: TakenStep[];
  /** Of those, the ones for the check whose fix made that line longest. */
  likeliest: TakenStep[];
  /** How many lines away from the trouble they are. */
  distance: number;
}

export const ownersOf = (steps: TakenStep[]): Violation[] => unique(steps.flatMap(({ owners }) => owners));

/**
 * What is newly wrong was as a rule done last, so the steps after `sinceTurn` are suspected first. Comments come before
 * their code, so the line below is suspected before the line above.
 */
export function suspectsNear(draft: Draft, line: number, sinceTurn = 0): Suspects {
  const isRecent = (each: number) => draft.stepsOn(each).some(({ turn }) => turn > sinceTurn);
  const nearest =
    nearestLine(line, REACH_OF_RECENT_STEPS, isRecent) ??
    nearestLine(line, draft.original.lineCount, (each) => draft.isRewritten(each));
  if (nearest === undefined) return { latest: [], likeliest: [], distance: Number.POSITIVE_INFINITY };
  const latest = latestOf(draft.stepsOn(nearest));
  const longest = minBy(latest, ({ growth }) => -(growth.get(nearest) ?? 0));
  const likeliest = latest.filter((step) => checkOf(step) === checkOf(longest));
  return { latest, likeliest, distance: Math.abs(nearest - line) };
}

function nearestLine(line: number, reach: number, holds: (line: number) => boolean): number | undefined {
  for (let distance = 0; distance <= reach; distance++) {
    const found = [line + distance, line - distance].find(holds);
    if (found !== undefined) return found;
  }
  return undefined;
}

export function latestOf(steps: TakenStep[]): TakenStep[] {
  const lastTurn = Math.max(...steps.map(({ turn }) => turn));
  return steps.filter(({ turn }) => turn === lastTurn);
}

const checkOf = (step: TakenStep | undefined): string | undefined => step?.owners[0]?.kind.check;

/** Every step within so many lines of one of the original. */
export function stepsAround(draft: Draft, line: number, reach: number): TakenStep[] {
  return draft.steps.filter(({ growth }) =>
    [...growth.keys()].some((other) => Math.abs(other - line) <= reach),
  );
}

/** For two lines of the original that are now out of step: the last steps that moved or broke one of them. */
export function stepsBehindTear(draft: Draft, line: number, other: number): TakenStep[] {
  if (line === other) return suspectsNear(draft, line).likeliest;
  const reshaping = [line, other].map((each) => draft.stepsOn(each).filter(({ reshapes }) => reshapes));
  const found = reshaping.find(({ length }) => length > 0);
  return found ? latestOf(found) : suspectsNear(draft, other).likeliest;
}

/** For a file or a method that has grown too long: enough of the steps that added its lines, the last first. */
export function stepsBehindExcess(
  draft: Draft,
  violation: Violation,
  { source, tree }: Analysis,
): TakenStep[] {
  if (!TOO_MANY_LINES.test(violation.kind.key)) return [];
  const node = nodeOf(violation, tree);
  const first = draft.originOf(node?.firstOffset ?? 0);
  const last = draft.originOf(node?.lastOffset ?? source.text.length);
  const [length, limit] = violation.values;
  const steps = new Set<TakenStep>();
  let excess = Number(length) - Number(limit);
  for (let line = last; line >= first && excess > 0; line--) {
    for (const step of draft.stepsOn(line)) {
      if (step.addedLines <= 0 || steps.has(step)) continue;
      steps.add(step);
      excess -= step.addedLines;
    }
  }
  return [...steps];
}
