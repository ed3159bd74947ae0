import type { Violation } from "../../checkstyle/violation.ts";
import { lastIndexWhere } from "../../system/collections.ts";
import { type Source, type Span, spanOf } from "../../text/source.ts";
import type { TextEdit } from "../fixer.ts";

/** Edits that are made together, on behalf of some violations of the original. */
export interface Step {
  edits: TextEdit[];
  owners: Violation[];
}

/**
 * A file that is being fixed. Every character remembers its line in the original, and every rewritten line the
 * violations that it was rewritten for, so that any of them can be taken back.
 */
export class Draft {
  /** What has become of each original line; index 0 is unused. */
  private readonly pieces: string[];
  private starts: number[] = [];
  readonly ownersByLine = new Map<number, Set<Violation>>();
  private readonly linesByOwner = new Map<Violation, Set<number>>();
  text = "";

  constructor(readonly original: Source) {
    this.pieces = Array.from({ length: original.lineCount + 1 }, (_, line) =>
      line ? original.lines(spanOf(line)) : "",
    );
    this.assemble();
  }

  get owners(): Violation[] {
    return [...this.linesByOwner.keys()];
  }

  linesOf(owner: Violation): number[] {
    return [...(this.linesByOwner.get(owner) ?? [])];
  }

  /** The original line that a character of the text stems from. */
  originOf(offset: number): number {
    return Math.max(
      1,
      lastIndexWhere(this.starts, (start) => start <= offset),
    );
  }

  textOf({ first, last }: Span): string {
    return this.pieces.slice(first, last + 1).join("");
  }

  /** Applies steps whose edits do not overlap. */
  apply(steps: Step[]): void {
    const edits = steps.flatMap(({ edits, owners }) => edits.map((edit) => ({ ...edit, owners })));
    // From the end, so that the offsets of those still to come stay true.
    for (const { start, end, text, owners } of edits.sort((a, b) => b.start - a.start || b.end - a.end)) {
      const first = this.originOf(start);
      for (let line = this.originOf(Math.max(start, end - 1)); line >= first; line--) {
        const [piece = "", at = 0] = [this.pieces[line], this.starts[line]];
        this.pieces[line] =
          piece.slice(0, Math.max(start - at, 0)) + (line === first ? text : "") + piece.slice(end - at);
        for (const owner of owners) this.link(line, owner);
      }
    }
    this.assemble();
  }

  /** Takes back what was done for these violations, and for all that share a line with them. */
  revert(owners: Iterable<Violation>): void {
    const queue = new Set(owners);
    for (const owner of queue) {
      for (const line of this.linesOf(owner)) {
        for (const other of this.ownersByLine.get(line) ?? []) queue.add(other);
        this.ownersByLine.delete(line);
        this.pieces[line] = this.original.lines(spanOf(line));
      }
      this.linesByOwner.delete(owner);
    }
    this.assemble();
  }

  /** A draft with only these lines rewritten. */
  only(spans: Span[]): Draft {
    const draft = new Draft(this.original);
    for (const { first, last } of spans) {
      for (let line = first; line <= last; line++) {
        draft.pieces[line] = this.pieces[line] ?? "";
        for (const owner of this.ownersByLine.get(line) ?? []) draft.link(line, owner);
      }
    }
    draft.assemble();
    return draft;
  }

  private link(line: number, owner: Violation): void {
    this.ownersByLine.set(line, (this.ownersByLine.get(line) ?? new Set()).add(owner));
    this.linesByOwner.set(owner, (this.linesByOwner.get(owner) ?? new Set()).add(line));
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
