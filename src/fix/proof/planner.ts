import type { Analysis, Violation } from "../../checkstyle/violation.ts";
import { groupBy } from "../../system/collections.ts";
import type { TextEdit } from "../fixer.ts";
import type { Range } from "../java/tokens.ts";
import { type Remedy, remedyFor, STAGES } from "../registry.ts";
import { editsOf, type Surroundings, surroundingsOf } from "../site.ts";
import { mayReindent, type Subject } from "./audit.ts";
import type { Draft, Step } from "./draft.ts";
import { type Guarantee, safeTogether } from "./guarantees.ts";

/** A range that a step needs for itself. `withEnds` keeps other steps from inserting at its ends. */
type Claim = Range & { withEnds?: boolean };

interface Planned {
  edits: TextEdit[];
  owners: Set<Violation>;
  guarantee: Guarantee;
  stage: Remedy["stage"];
  /** The line of the first violation that it is for. */
  line: number;
}

/** Asks the fixers about one state of a draft, and collects the steps that can be taken at once. */
export class Planner {
  private readonly around: Surroundings;
  /** Violations with the same edits share a step. A long list is not spelled out again for each of them. */
  private readonly byEdits = new Map<TextEdit[] | string, Planned>();

  /** `wanted` are the reported violations in their present form, and `fresh` those that the draft has caused. */
  constructor(
    private readonly subject: Subject,
    draft: Draft,
    analysis: Analysis,
    { wanted, fresh }: { wanted: Violation[]; fresh: Violation[] },
  ) {
    const byLine = groupBy(wanted, ({ line }) => line);
    const originOf = (line: number) => draft.originOf(analysis.source.startOf(line));
    this.around = surroundingsOf(analysis, {
      nearby: subject.nearby,
      keepsIndentation: subject.keepsIndentation,
      pending: [...wanted, ...fresh],
      alsoOn: (line) => byLine.get(line) ?? [],
      isChanged: (line) => subject.isChanged(originOf(line)),
      mayReindent: (line) => mayReindent(subject, originOf(line)),
    });
  }

  /** Plans the fix of a violation on behalf of its owners, and returns whether there is one. */
  plan(violation: Violation, owners: Violation[]): boolean {
    const remedy = remedyFor(violation.kind, this.subject.path);
    const edits = remedy && editsOf(remedy, violation, this.around);
    if (!edits) return false;
    const key = this.byEdits.has(edits) ? edits : JSON.stringify(edits);
    const { guarantee, stage } = remedy;
    const step = this.byEdits.get(key) ?? {
      edits,
      owners: new Set(),
      guarantee,
      stage,
      line: violation.line,
    };
    for (const owner of owners) step.owners.add(owner);
    this.byEdits.set(key, step).set(edits, step);
    return true;
  }

  /** The other steps wait for the next round. */
  compatibleSteps(): Step[] {
    const { text } = this.around.source;
    const steps = [...new Set(this.byEdits.values())];
    const stepsOf = (stage: Remedy["stage"]) => steps.filter((step) => step.stage === stage);
    // One brace can change the levels of a whole file, so all else waits for it.
    const waitsForBraces = stepsOf("braces").length > 0 && stepsOf("constructs").length > 0;
    const inOrder = waitsForBraces ? stepsOf("braces") : STAGES.flatMap(stepsOf);
    const claims = new Claims(text.length);
    const apart = inOrder.filter((step) => claims.tryToClaim(this.claimsOf(step)));
    return safeTogether(text, apart).map(({ edits, owners }) => ({ edits, owners: [...owners] }));
  }

  /** Where to look for a violation's cause. A text block keeps its lines, but the code before it may not. */
  placeOf({ offset }: Violation): number {
    const { tokens } = this.around;
    const token = tokens.at(offset);
    return (token?.text.startsWith('"""') ? tokens.codeBefore(token.start)?.start : undefined) ?? offset;
  }

  /** What must stay as it is during a step: its edits, and the lines that it indents or wraps. */
  private claimsOf({ edits, stage, line }: Planned): Claim[] {
    const { source } = this.around;
    const wholeLine = (number: number) => ({
      start: source.startOf(number),
      end: source.endOf(number),
      withEnds: true,
    });
    if (stage === "braces" || stage === "within lines") return edits;
    if (stage === "wrapping") return [...edits, wholeLine(line)];
    return edits.map(({ start }) => wholeLine(source.lineAt(start)));
  }
}

/** The parts of a text that steps have taken. */
class Claims {
  /** Two places for each character: the gap before it, and itself. */
  private readonly taken: Uint8Array;

  constructor(length: number) {
    this.taken = new Uint8Array(2 * length + 1);
  }

  /** Takes all the ranges, unless one of them is taken. */
  tryToClaim(ranges: Claim[]): boolean {
    const places = ranges.map(({ start, end, withEnds }) =>
      withEnds || start === end ? { from: 2 * start, to: 2 * end + 1 } : { from: 2 * start + 1, to: 2 * end },
    );
    if (places.some(({ from, to }) => this.taken.subarray(from, to).includes(1))) return false;
    for (const { from, to } of places) this.taken.fill(1, from, to);
    return true;
  }
}
