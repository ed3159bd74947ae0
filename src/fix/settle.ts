import type { FileFailure } from "../checkstyle/failures.ts";
import type { Analysis, Violation } from "../checkstyle/violation.ts";
import { minBy } from "../system/collections.ts";
import { Source } from "../text/source.ts";
import { type Audit, audit, type Subject } from "./audit.ts";
import { Draft } from "./draft.ts";
import { Steps } from "./steps.ts";

export type Check = (text: string) => Promise<Analysis | FileFailure>;

/** A draft that Checkstyle has seen as it is: it parses, has nothing new, and each edit removes a violation. */
export interface Settled {
  draft: Draft;
  fixed: Violation[];
}

/** Nested code settles one level in each round. After these, steps are only taken back. */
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
  const abandonOneOf = (suspects: Violation[]) => {
    // The others get another try without it.
    const worst = minBy(suspects, (suspect) => -(growth.get(suspect) ?? 0));
    for (const suspect of suspects) if (suspect.rule.check === worst?.rule.check) abandoned.add(suspect);
  };

  for (let round = 0; round < MAX_ROUNDS; round++) {
    const analysis = draft.text === draft.original.text ? subject.original : await check(draft.text);
    if ("message" in analysis) {
      const line = analysis.line && draft.originOf(new Source(draft.text).startOf(analysis.line));
      const suspects = line ? ownersNear(draft, line).owners : draft.owners;
      for (const suspect of suspects) abandoned.add(suspect);
      draft.revert(suspects);
      continue;
    }
    const findings = audit(subject, draft, analysis);
    const steps = new Steps(subject, draft, analysis);
    const mayAdd = round < ROUNDS_WITH_NEW_STEPS;
    const failed: Violation[] = [];
    for (const violation of findings.fresh) {
      const { owners, distance } = ownersNear(draft, draft.originOf(steps.placeOf(violation)));
      const edits = mayAdd && distance <= REPAIR_REACH && steps.editsFor(violation, true);
      if (edits) steps.add(edits, owners);
      else abandonOneOf(owners);
      if (!edits) failed.push(...owners);
    }
    for (const [old, violation] of findings.remaining) {
      if (!subject.reported.has(old) || abandoned.has(old)) continue;
      const edits = mayAdd && steps.editsFor(violation, false);
      if (edits) {
        steps.add(edits, [old]);
        growth.set(
          old,
          edits.reduce((total, { start, end, text }) => total + text.length - (end - start), 0),
        );
      } else if (draft.linesOf(old).length > 0 && fixesNothing(old, draft, findings)) {
        abandoned.add(old);
        failed.push(old);
      }
    }
    if (steps.all.length === 0 && failed.length === 0) {
      return {
        draft,
        fixed: [...subject.reported].filter((violation) => !findings.remaining.has(violation)),
      };
    }
    draft.apply(steps.all);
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

/** Comments come before their code, so the line below is suspected before the line above. */
function ownersNear(
  { ownersByLine, original }: Draft,
  line: number,
): { owners: Violation[]; distance: number } {
  for (let distance = 0; distance <= original.lineCount; distance++) {
    const owners = ownersByLine.get(line + distance) ?? ownersByLine.get(line - distance);
    if (owners) return { owners: [...owners], distance };
  }
  return { owners: [], distance: Number.POSITIVE_INFINITY };
}
