/**
 * The loop that proves fixes. In each round Checkstyle reads the draft, and then:
 *
 * 1. a violation that the draft has caused is repaired, or the step behind it is refused (but see side-effects.ts);
 * 2. a reported violation that is still there gets its next step, or is given up;
 * 3. when nothing is left to do, the steps that have torn the layout are refused.
 *
 * The draft is settled by a round that changes nothing.
 */

import { type FileFailure, isFailure } from "../../checkstyle/failures.ts";
import type { Analysis, Violation } from "../../checkstyle/violation.ts";
import { Source } from "../../text/source.ts";
import { type Audit, audit, type Subject } from "./audit.ts";
import { ownersOf, stepsAround, stepsBehindExcess, stepsBehindTear, suspectsNear } from "./blame.ts";
import { Draft, type TakenStep } from "./draft.ts";
import { Planner } from "./planner.ts";
import { Shape } from "./shape.ts";
import { isLesserAdvice, longLinesWorthIt } from "./side-effects.ts";

export type Check = (text: string) => Promise<Analysis | FileFailure>;

/** A draft that Checkstyle has seen as it is: it parses, has nothing new that matters, and each step removes a violation. */
export interface Settled {
  subject: Subject;
  draft: Draft;
  shape: Shape;
  fixed: Violation[];
  /** The new violations that were a smaller price than going without a fix. */
  caused: Violation[];
  /** Why each fix that was tried and taken back did not hold. */
  refused: Map<Violation, string>;
}

/** A fix may need several rounds, and a repair more. After these, steps are only taken back, ever more widely. */
const ROUNDS_WITH_NEW_STEPS = 12;
/** A draft that still does not hold by then is given up. */
const MAX_ROUNDS = 24;
/** How many lines away from a step a violation that it causes in old code is still repaired. */
const REPAIR_REACH = 30;

export interface SettleOptions {
  /** Off for suggestions, since each is weighed alone, and not against all that a file gains. */
  mayLeaveLongLines?: boolean;
}

export async function settle(
  subject: Subject,
  check: Check,
  { mayLeaveLongLines = true }: SettleOptions = {},
): Promise<Settled> {
  const search = new Search(subject, mayLeaveLongLines);
  const { draft, shape, refused } = search;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const analysis = draft.text === draft.original.text ? subject.original : await check(draft.text);
    const outcome = search.playRound(round, analysis);
    if (outcome) return { subject, draft, shape, refused, ...outcome };
  }
  for (const owner of ownersOf(draft.steps)) refused.set(owner, "the file's fixes did not settle");
  return { subject, draft: new Draft(draft.original), shape, fixed: [], caused: [], refused };
}

class Search {
  readonly draft: Draft;
  readonly shape: Shape;
  readonly refused = new Map<Violation, string>();
  /** The steps to take back at the end of this round. */
  private failed: TakenStep[] = [];
  private readonly earlierTexts = new Set<string>();
  private round = 0;
  /** The turn of the draft that Checkstyle read in the round before. */
  private checkedTurn = 0;

  /** The owners of repairs that the draft can do without, by kind and line of the original. */
  private readonly sideEffects = new Map<string, Violation>();

  constructor(
    private readonly subject: Subject,
    private readonly mayLeaveLongLines: boolean,
  ) {
    this.draft = new Draft(subject.original.source);
    this.shape = new Shape(subject);
  }

  /** Returns what is fixed and what is caused, once the draft is settled. */
  playRound(round: number, analysis: Analysis | FileFailure): Pick<Settled, "fixed" | "caused"> | undefined {
    const { draft, subject } = this;
    this.round = round;
    if (isFailure(analysis)) {
      this.refuseUnreadable(analysis);
      this.takeBackFailed();
      return undefined;
    }
    const audited = audit(subject, draft, analysis);
    const wanted = [...audited.remaining].filter(
      ([old]) => subject.reported.has(old) && !this.refused.has(old),
    );
    const pending = { wanted: wanted.map(([, present]) => present), fresh: audited.fresh };
    const planner = new Planner(subject, draft, analysis, pending);
    const longLines = new Set(this.mayLeaveLongLines ? longLinesWorthIt(audited.fresh, draft) : []);
    for (const fresh of audited.fresh) {
      if (longLines.has(fresh) || isLesserAdvice(fresh, draft, analysis)) this.repairOrLeave(fresh, planner);
      else this.repairOrRefuse(fresh, analysis, planner);
    }
    for (const [old, present] of wanted) this.fixOrGiveUp(old, present, audited, planner);

    const steps = planner.compatibleSteps();
    if (steps.length === 0 && this.failed.length === 0) {
      if (this.takeBackTears()) return undefined;
      const fixed = [...subject.reported].filter((violation) => !audited.remaining.has(violation));
      return { fixed, caused: audited.fresh };
    }
    this.checkedTurn = draft.turn;
    draft.apply(steps);
    if (this.failed.length === 0 && this.isGoingInCircles())
      this.refuse(
        steps.flatMap(({ owners }) => owners),
        "another fix undoes it",
      );
    this.takeBackFailed();
    if (this.mayAddSteps) this.shape.realign(draft);
    return undefined;
  }

  private get mayAddSteps(): boolean {
    return this.round < ROUNDS_WITH_NEW_STEPS;
  }

  /** The likeliest steps near a line of the original. Once rounds are running out, all in a growing circle too. */
  private stepsToBlameNear(line: number): TakenStep[] {
    const { likeliest, latest } = suspectsNear(this.draft, line, this.checkedTurn);
    if (this.mayAddSteps) return likeliest;
    return [...latest, ...stepsAround(this.draft, line, 2 ** (this.round - ROUNDS_WITH_NEW_STEPS) - 1)];
  }

  private refuseUnreadable({ line, message }: FileFailure): void {
    const { draft } = this;
    const origin = line && draft.originOf(new Source(draft.text).startOf(line));
    const steps = origin ? this.stepsToBlameNear(origin) : draft.steps;
    this.refuse(ownersOf(steps), `Checkstyle cannot read the result: ${message}`);
  }

  /** The repair has an owner of its own, so that it can be refused without the fix that called for it. */
  private repairOrLeave(fresh: Violation, planner: Planner): void {
    const line = this.draft.originOf(fresh.offset);
    const key = `${fresh.kind.index} ${line}`;
    const owner = this.sideEffects.get(key) ?? { ...fresh, line };
    this.sideEffects.set(key, owner);
    if (this.mayAddSteps && this.draft.isRewritten(line) && !this.refused.has(owner))
      planner.plan(fresh, [owner]);
  }

  private repairOrRefuse(fresh: Violation, analysis: Analysis, planner: Planner): void {
    const { draft } = this;
    const reason = `it would cause ${fresh.kind.check}: ${fresh.message}`;
    const lengthening = stepsBehindExcess(draft, fresh, analysis);
    if (lengthening.length > 0) {
      this.refuse(ownersOf(lengthening), reason);
      return;
    }
    const line = draft.originOf(planner.placeOf(fresh));
    const { latest, distance } = suspectsNear(draft, line, this.checkedTurn);
    const isInReach = distance <= REPAIR_REACH || (latest.length > 0 && this.subject.isChanged(line));
    const isRepaired = this.mayAddSteps && isInReach && planner.plan(fresh, ownersOf(latest));
    if (!isRepaired) this.refuse(ownersOf(this.stepsToBlameNear(line)), reason);
  }

  /** The steps that were taken for a violation that stays are kept only if they removed another. */
  private fixOrGiveUp(old: Violation, present: Violation, { remaining }: Audit, planner: Planner): void {
    if (this.refused.has(old) || (this.mayAddSteps && planner.plan(present, [old]))) return;
    const tried = this.draft.stepsFor(old);
    if (tried.length === 0) return;
    this.refused.set(old, "the violation stays");
    this.failed.push(...tried.filter(({ owners }) => owners.every((owner) => remaining.has(owner))));
  }

  /** Taking one step back may leave the next one out of step. Returns whether there was any tear. */
  private takeBackTears(): boolean {
    const { draft, shape } = this;
    const before = draft.text;
    const stuck = [...this.refused.keys()]
      .filter(({ kind }) => kind.check === "Indentation")
      .map(({ line }) => line);
    for (let tears = shape.tearsIn(draft, stuck); tears.length > 0; tears = shape.tearsIn(draft, stuck)) {
      for (const { line, other } of tears) {
        const others = line === other ? "the lines around it" : `line ${other}`;
        const reason = `it would leave line ${line} out of step with ${others}`;
        this.refuse(ownersOf(stepsBehindTear(draft, line, other)), reason);
      }
      this.takeBackFailed();
    }
    return draft.text !== before;
  }

  /** Two violations on one line may ask for opposite things. */
  private isGoingInCircles(): boolean {
    const isRepeated = this.earlierTexts.has(this.draft.text);
    this.earlierTexts.add(this.draft.text);
    return isRepeated;
  }

  private refuse(owners: Violation[], reason: string): void {
    const steps = new Set(owners.flatMap((owner) => this.draft.stepsFor(owner)));
    for (const step of steps) this.failed.push(step);
    for (const owner of owners) if (!this.refused.has(owner)) this.refused.set(owner, reason);
  }

  /** Steps that go with the failed ones, and were not refused, are planned again in the next round. */
  private takeBackFailed(): void {
    if (this.failed.length > 0) this.earlierTexts.clear();
    this.draft.revert(this.failed);
    this.failed = [];
  }
}
