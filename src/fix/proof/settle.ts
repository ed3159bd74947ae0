import type { FileFailure } from "../../checkstyle/failures.ts";
import type { Analysis, Violation } from "../../checkstyle/violation.ts";
import { minBy } from "../../system/collections.ts";
import { Source } from "../../text/source.ts";
import { type Audit, audit, type Subject } from "./audit.ts";
import { ownersNear, ownersOfExcess } from "./blame.ts";
import { Draft } from "./draft.ts";
import { Steps } from "./steps.ts";

export type Check = (text: string) => Promise<Analysis | FileFailure>;

/** A draft that Checkstyle has seen as it is: it parses, has nothing new, and each edit removes a violation. */
export interface Settled {
  draft: Draft;
  fixed: Violation[];
}

/** Nested code settles one level in each round. After these, steps are only taken back, ever more widely. */
const ROUNDS_WITH_NEW_STEPS = 12;
/** A draft that still does not hold by then is given up. */
const MAX_ROUNDS = 24;
/** How far from a rewritten line a violation that it causes is still repaired. */
const REPAIR_REACH = 30;

/** Fixes, checks, and repairs or takes back what went wrong, until the draft holds. */
export async function settle(subject: Subject, check: Check): Promise<Settled> {
  const draft = new Draft(subject.original.source);
  const abandoned = new Set<Violation>();
  const growth = new Map<Violation, number>();
  const seen = new Set<string>();

  for (let round = 0; round < MAX_ROUNDS; round++) {
    const mayAdd = round < ROUNDS_WITH_NEW_STEPS;
    const reach = mayAdd ? 0 : 2 ** (round - ROUNDS_WITH_NEW_STEPS) - 1;
    const failed: Violation[] = [];
    const giveUp = (suspects: Violation[], isGuilty: (suspect: Violation) => boolean = () => true) => {
      for (const suspect of suspects) {
        failed.push(suspect);
        if (isGuilty(suspect)) abandoned.add(suspect);
      }
    };

    const analysis = draft.text === draft.original.text ? subject.original : await check(draft.text);
    if ("message" in analysis) {
      const line = analysis.line && draft.originOf(new Source(draft.text).startOf(analysis.line));
      giveUp(line ? ownersNear(draft, line, reach).owners : draft.owners);
      draft.revert(failed);
      continue;
    }
    const findings = audit(subject, draft, analysis);
    const wanted = new Map(
      [...findings.remaining].filter(([old]) => subject.reported.has(old) && !abandoned.has(old)),
    );
    const steps = new Steps(subject, draft, analysis, [...wanted.values()]);
    for (const violation of findings.fresh) {
      const lengthening = ownersOfExcess(draft, violation, analysis);
      const { owners, distance } = ownersNear(draft, draft.originOf(steps.placeOf(violation)), reach);
      if (lengthening.length > 0) {
        giveUp(lengthening);
      } else if (!(mayAdd && distance <= REPAIR_REACH && steps.plan(violation, owners))) {
        // The others get another try without the fix that added most.
        const worst = minBy(owners, (owner) => -(growth.get(owner) ?? 0));
        giveUp(owners, ({ rule }) => rule.check === worst?.rule.check);
      }
    }
    for (const [old, violation] of wanted) {
      const edits = mayAdd && !abandoned.has(old) && steps.plan(violation, [old]);
      if (edits)
        growth.set(
          old,
          edits.reduce((total, { start, end, text }) => total + text.length - (end - start), 0),
        );
      // Edits that did not help go. Late on, they stay if other fixes would go with them for good.
      else if (draft.linesOf(old).length > 0 && (mayAdd || fixesNothing(old, draft, findings))) giveUp([old]);
    }
    const taken = steps.compatible();
    if (taken.length === 0 && failed.length === 0)
      return {
        draft,
        fixed: [...subject.reported].filter((violation) => !findings.remaining.has(violation)),
      };
    draft.apply(taken);
    // Two violations on one line may ask for opposite things.
    if (failed.length > 0) seen.clear();
    else if (seen.has(draft.text)) giveUp(taken.flatMap(({ owners }) => owners));
    else seen.add(draft.text);
    draft.revert(failed);
  }
  return { draft: new Draft(subject.original.source), fixed: [] };
}

/** A line was rewritten for a violation that is still there, and for no other that went. */
function fixesNothing(owner: Violation, draft: Draft, { remaining }: Audit): boolean {
  return draft
    .linesOf(owner)
    .some((line) => [...(draft.ownersByLine.get(line) ?? [])].every((other) => remaining.has(other)));
}
