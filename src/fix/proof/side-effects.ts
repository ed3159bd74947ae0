/** A fix may cause no violation, but for two kinds that are a smaller price than going without it. */

import { type Analysis, failsRun, type Violation } from "../../checkstyle/violation.ts";
import { SEVERITIES } from "../../options/options.ts";
import { ownersOf, stepsBehindExcess, suspectsNear } from "./blame.ts";
import type { Draft } from "./draft.ts";

const MOVES_LINES = /^(Indentation|FileTabCharacter)$/;

/** Whether a new violation is only advice, and comes from the fix of something graver. */
export function isLesserAdvice(fresh: Violation, draft: Draft, analysis: Analysis): boolean {
  if (failsRun(fresh)) return false;
  const lengthening = stepsBehindExcess(draft, fresh, analysis);
  const steps =
    lengthening.length > 0 ? lengthening : suspectsNear(draft, draft.originOf(fresh.offset)).latest;
  const rankOf = ({ severity }: Violation) => SEVERITIES.indexOf(severity);
  return ownersOf(steps).some((owner) => rankOf(owner) < rankOf(fresh));
}

/** The lines that indenting has made too long, if they are fewer than those that it has put right. */
export function longLinesWorthIt(fresh: Violation[], draft: Draft): Violation[] {
  const movesLines = ({ kind }: Violation) => MOVES_LINES.test(kind.check);
  const isMoved = ({ offset }: Violation) => ownersOf(draft.stepsOn(draft.originOf(offset))).some(movesLines);
  const long = fresh.filter((each) => each.kind.check === "LineLength" && isMoved(each));
  if (long.length === 0) return [];
  return long.length < ownersOf(draft.steps).filter(movesLines).length ? long : [];
}
