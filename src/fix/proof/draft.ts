import type { Violation } from "../../checkstyle/violation.ts";
import { lastIndexWhere, unique } from "../../system/collections.ts";
import { type Source, type Span, spanOf } from "../../text/source.ts";
import type { TextEdit } from "../fixer.ts";

/** Edits that are made together, on behalf of some violations of the original: its owners. */
export interface Step {
  edits: TextEdit[];
  owners: Violation[];
}

/** A step that is part of a draft. */
export interface TakenStep {
  owners: Violation[];
  /** The steps of one call of `apply` share a turn. Later turns have higher numbers. */
  turn: number;
  /** By line of the original that it rewrote, how many characters it added. */
  growth: Map<number, number>;
  addedLines: number;
  /** Whether it changed any indentation or line break. */
  reshapes: boolean;
}

/** A step on a line, and the line's text before that step's turn. */
interface Rewrite {
  step: TakenStep;
  before: string;
}

const lineBreaksIn = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0;

/**
 * A file that is being fixed. Every character remembers its line in the original, and every such line the steps that
 * rewrote it, so that a step can be taken back without the earlier ones.
 */
export class Draft {
  /** What has become of each original line; index 0 is unused. */
  private readonly pieces: string[];
  private starts: number[] = [];
  private readonly rewrites = new Map<number, Rewrite[]>();
  private readonly stepsByOwner = new Map<Violation, Set<TakenStep>>();
  /** The number of the last turn. */
  turn = 0;
  text = "";

  constructor(readonly original: Source) {
    this.pieces = Array.from({ length: original.lineCount + 1 }, (_, line) =>
      line ? original.lines(spanOf(line)) : "",
    );
    this.assemble();
  }

  get steps(): TakenStep[] {
    return unique([...this.rewrites.values()].flat().map(({ step }) => step));
  }

  /** The steps that rewrote a line of the original, earliest first. */
  stepsOn(line: number): TakenStep[] {
    return this.rewrites.get(line)?.map(({ step }) => step) ?? [];
  }

  stepsFor(owner: Violation): TakenStep[] {
    return [...(this.stepsByOwner.get(owner) ?? [])];
  }

  isRewritten(line: number): boolean {
    return this.rewrites.has(line);
  }

  /** The original line that a character of the text stems from. */
  originOf(offset: number): number {
    const line = lastIndexWhere(this.starts, (start) => start <= offset);
    return Math.max(1, line);
  }

  textOf({ first, last }: Span): string {
    return this.pieces.slice(first, last + 1).join("");
  }

  /** Applies steps whose edits do not overlap. */
  apply(steps: Step[]): void {
    if (steps.length === 0) return;
    this.turn++;
    for (const step of steps) this.record(step);
    // From the end, so that the offsets of those still to come stay true.
    const edits = steps.flatMap((step) => step.edits).sort((a, b) => b.start - a.start || b.end - a.end);
    for (const edit of edits) {
      const { first, last } = this.linesUnder(edit);
      for (let line = last; line >= first; line--) {
        const piece = this.pieces[line] ?? "";
        const at = this.starts[line] ?? 0;
        const text = line === first ? edit.text : "";
        this.pieces[line] = piece.slice(0, Math.max(edit.start - at, 0)) + text + piece.slice(edit.end - at);
      }
    }
    this.assemble();
  }

  /** Takes back steps, and with them what was done since: to their lines, or for nobody but their owners. */
  revert(steps: Iterable<TakenStep>): void {
    const queue = new Set(steps);
    for (const step of queue) {
      for (const line of step.growth.keys())
        for (const later of this.rollBack(line, step.turn)) queue.add(later);
      const owners = new Set(step.owners);
      for (const other of new Set(step.owners.flatMap((owner) => this.stepsFor(owner))))
        if (other.turn > step.turn && other.owners.every((owner) => owners.has(owner))) queue.add(other);
      for (const owner of owners) this.stepsByOwner.get(owner)?.delete(step);
    }
    if (queue.size > 0) this.assemble();
  }

  /** A draft with only these lines rewritten. It is for reading. */
  only(spans: Span[]): Draft {
    const draft = new Draft(this.original);
    for (const { first, last } of spans) {
      for (let line = first; line <= last; line++) {
        const rewrites = this.rewrites.get(line);
        draft.pieces[line] = this.pieces[line] ?? "";
        if (rewrites) draft.rewrites.set(line, rewrites);
      }
    }
    draft.assemble();
    return draft;
  }

  private linesUnder({ start, end }: TextEdit): Span {
    return { first: this.originOf(start), last: this.originOf(Math.max(start, end - 1)) };
  }

  private record({ edits, owners }: Step): void {
    const step: TakenStep = { owners, turn: this.turn, growth: new Map(), addedLines: 0, reshapes: false };
    for (const edit of edits) {
      const { first, last } = this.linesUnder(edit);
      const removed = this.text.slice(edit.start, edit.end);
      const isAtMargin = this.text.slice(this.starts[first], edit.end).trim() === "";
      step.addedLines += lineBreaksIn(edit.text) - lineBreaksIn(removed);
      step.reshapes ||= isAtMargin || lineBreaksIn(edit.text + removed) > 0;
      for (let line = first; line <= last; line++) {
        const growth = line === first ? edit.text.length - removed.length : 0;
        step.growth.set(line, (step.growth.get(line) ?? 0) + growth);
      }
    }
    for (const line of step.growth.keys())
      this.rewrites.set(line, [
        ...(this.rewrites.get(line) ?? []),
        { step, before: this.pieces[line] ?? "" },
      ]);
    for (const owner of owners)
      this.stepsByOwner.set(owner, (this.stepsByOwner.get(owner) ?? new Set()).add(step));
  }

  /** Gives a line the text that it had before a turn, and returns the steps that this undoes. */
  private rollBack(line: number, turn: number): TakenStep[] {
    const rewrites = this.rewrites.get(line) ?? [];
    const kept = rewrites.filter(({ step }) => step.turn < turn);
    const undone = rewrites.slice(kept.length);
    if (undone[0]) this.pieces[line] = undone[0].before;
    if (kept.length > 0) this.rewrites.set(line, kept);
    else this.rewrites.delete(line);
    return undone.map(({ step }) => step);
  }

  private assemble(): void {
    let offset = 0;
    this.starts = this.pieces.map(({ length }) => {
      offset += length;
      return offset - length;
    });
    this.text = this.pieces.join("");
  }
}
