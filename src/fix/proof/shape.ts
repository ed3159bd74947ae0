/** Holds the layout of a draft against that of its original. Checkstyle has no part in it. */

import { minBy } from "../../system/collections.ts";
import { Source, type Span } from "../../text/source.ts";
import type { TextEdit } from "../fixer.ts";
import { replaceRange, setIndent } from "../java/layout.ts";
import { Margins, USUAL_STEP } from "../java/margins.ts";
import { type Line, type Outline, outlineOf } from "../java/outline.ts";
import { protectedRangesOf, touches } from "../java/protected.ts";
import { brokenRowsIn, commentColumnsIn, crookedColumnsIn, type Trailer } from "../java/tables.ts";
import { apartFromStuck, type Comparison, partnersOf, tearsIn } from "../java/tears.ts";
import { type Range, type Text, Tokens } from "../java/tokens.ts";
import { configuredDistance } from "../settings.ts";
import { mayReindent, type Subject } from "./audit.ts";
import { latestOf, ownersOf } from "./blame.ts";
import type { Draft, Step } from "./draft.ts";

/** Two lines of the original that a draft has put out of step. For a row of a table, both are that row. */
export interface TornLines {
  line: number;
  other: number;
}

export class Shape {
  private readonly before: Margins;
  private readonly step: number;
  private readonly reportedLines: Set<number>;
  /** The lines that are aligned with something on their anchor's line. */
  private readonly aligned: Line[];
  private readonly commentColumns: Trailer[][];

  constructor(private readonly subject: Subject) {
    const { path, original, reported } = subject;
    // Outside Java there is no layout to hold.
    const file = textOf(path.endsWith(".java") ? original.source : new Source(""));
    const kind = original.violations[0]?.kind;
    this.before = Margins.asWritten(file, outlineOf(file.source, file.tokens), kind?.tabWidth ?? USUAL_STEP);
    this.step = (kind && configuredDistance(kind, "basicOffset")) ?? USUAL_STEP;
    this.reportedLines = new Set([...reported].map(({ line }) => line));
    this.aligned = [...this.before.outline.values()].filter((line) => this.before.alignmentOf(line) >= 0);
    this.commentColumns = commentColumnsIn(this.before);
  }

  /** The original's. Outside Java it is empty. */
  get outline(): Outline {
    return this.before.outline;
  }

  /** `stuck` are the lines of the original that should have been indented anew, and could not be. */
  tearsIn(draft: Draft, stuck: number[] = []): TornLines[] {
    if (this.before.outline.size === 0 || draft.text === draft.original.text) return [];
    const comparison = this.compare(draft);
    const originOf = ({ number, indent }: Line) =>
      draft.originOf(comparison.after.text.source.startOf(number) + indent.length);
    const crooked = crookedColumnsIn(comparison, this.commentColumns)
      .flat()
      .flatMap(({ line }) => (draft.isRewritten(originOf(line)) ? { line, other: line } : []));
    const tears = [
      ...tearsIn(comparison),
      ...brokenRowsIn(comparison),
      ...crooked,
      ...apartFromStuck(comparison, stuck),
    ];
    return tears.map(({ line, other }) => ({ line: originOf(line), other: originOf(other) }));
  }

  /** From one line of the original to another, wherever a draft has moved both and they must move together. */
  spansThatMoveTogether(draft: Draft): Span[] {
    if (this.before.outline.size === 0) return [];
    const { after, formerOf } = this.compare(draft);
    const moved = new Set(
      [...after.outline.values()].flatMap((line) => {
        const former = formerOf(line);
        return former && former.indent !== line.indent ? former : [];
      }),
    );
    return [...moved].flatMap((line) =>
      partnersOf(line)
        .filter((partner) => moved.has(partner))
        .map(({ number }) => ({ first: Math.min(number, line.number), last: Math.max(number, line.number) })),
    );
  }

  /** Puts back in line what the last steps have shifted. */
  realign(draft: Draft): void {
    draft.apply(this.straightenedColumns(draft));
    draft.apply(this.realignments(draft));
  }

  /** A column of comments keeps the place of its old lines. Without any, it makes way for its longest line. */
  private straightenedColumns(draft: Draft): Step[] {
    if (!this.commentColumns.flat().some(({ line }) => draft.isRewritten(line.number))) return [];
    const comparison = this.compare(draft);
    const kept = this.keptIn(comparison.after);
    const formerOf = ({ line }: Trailer) => comparison.formerOf(line) ?? line;
    return crookedColumnsIn(comparison, this.commentColumns).flatMap((rows) => {
      const staying = rows.find((row) => this.isOld(formerOf(row)) || touches(row.gap, kept));
      const leftmost = Math.min(...rows.map(({ column }) => column));
      const column = staying?.column ?? Math.max(leftmost, ...rows.map(({ codeEnd }) => codeEnd + 1));
      const moving = rows.filter((row) => row.column !== column);
      const causes = latestOf(rows.flatMap((row) => draft.stepsOn(formerOf(row).number)));
      if (moving.some(({ codeEnd }) => codeEnd >= column)) return [];
      const edits = moving.map(({ gap, codeEnd }) => replaceRange(gap, " ".repeat(column - codeEnd)));
      return { edits, owners: ownersOf(causes) };
    });
  }

  /** A fix within a line shifts what the lines below were aligned with. These steps make them follow. */
  private realignments(draft: Draft): Step[] {
    if (!this.aligned.some(({ anchor }) => anchor && draft.isRewritten(anchor.number))) return [];
    const { after, formerOf } = this.compare(draft);
    const kept = this.keptIn(after);
    const moves = new Map<Line | undefined, { shift: number; edits: TextEdit[] }>();
    const steps: Step[] = [];
    for (const line of inOrderOfAnchors(after)) {
      const former = formerOf(line);
      const inherited = moves.get(line.anchor);
      // A wrap can put a new line between a line and its anchor. It was never aligned with that one.
      const hasSameAnchor = former && line.anchor && formerOf(line.anchor) === former.anchor;
      const ownShift = hasSameAnchor ? this.misalignmentOf(line, former, after) : 0;
      const shift = (inherited?.shift ?? 0) + ownShift;
      if (shift === 0 || (former && this.isOld(former)) || line.role === "in text block") continue;
      const edit = setIndent(after.text, line.number, shifted(line.indent, shift));
      const causes = latestOf(draft.stepsOn(former?.anchor?.number ?? 0));
      if (touches(edit, kept) || (!inherited && causes.length === 0)) continue;
      const edits = inherited?.edits ?? [];
      if (!inherited) steps.push({ edits, owners: ownersOf(causes) });
      if (edit.text !== line.indent) edits.push(edit);
      moves.set(line, { shift, edits });
    }
    return steps.filter(({ edits }) => edits.length > 0);
  }

  /** By how many columns a line misses the mark that it was aligned with. */
  private misalignmentOf(line: Line, former: Line, after: Margins): number {
    const index = this.before.alignmentOf(former);
    const distance = after.distanceOf(line);
    // A line whose own fix has moved it from its anchor stays where Checkstyle wanted it.
    if (index < 0 || distance === 0 || (line.indent !== former.indent && after.isUsual(distance))) return 0;
    const marks = after.marksFor(line);
    const hasSameMarks = marks.length === this.before.marksFor(former).length;
    const mark = hasSameMarks ? marks[index] : minBy(marks, (each) => Math.abs(each - distance));
    return (mark ?? distance) - distance;
  }

  private keptIn({ text }: Margins): Range[] {
    return protectedRangesOf(text, this.subject.nearby.formatterTags);
  }

  private isOld({ number }: Line): boolean {
    return !mayReindent(this.subject, number) && !this.reportedLines.has(number);
  }

  private compare(draft: Draft): Comparison {
    const { before } = this;
    const file = textOf(new Source(draft.text));
    const after = new Margins(file, outlineOf(file.source, file.tokens), before.tabWidth);
    // Of the lines that stem from one, the first is that line. A comment that was put above it is not.
    const formers = new Map<Line, Line>();
    const taken = new Set<Line>();
    for (const line of after.outline.values()) {
      const former = before.outline.get(
        draft.originOf(file.source.startOf(line.number) + line.indent.length),
      );
      if (!former || taken.has(former) || isComment(former) !== isComment(line)) continue;
      taken.add(former);
      formers.set(line, former);
    }
    return {
      before,
      after,
      formerOf: (line) => formers.get(line),
      isOld: (line) => this.isOld(line),
      step: this.step,
    };
  }
}

const textOf = (source: Source): Text => ({ source, tokens: new Tokens(source.text) });

const isComment = ({ token }: Line): boolean => token.kind === "comment";

/** Every line comes after its anchor. A comment's anchor may be the code below it. */
function inOrderOfAnchors({ outline }: Margins): Line[] {
  const lines = [...outline.values()];
  return [...lines.filter((line) => !isComment(line)), ...lines.filter(isComment)];
}

/** Only spaces come or go, so an indentation that has too few stays as it is. */
function shifted(indent: string, shift: number): string {
  if (shift > 0) return indent + " ".repeat(shift);
  return indent.endsWith(" ".repeat(-shift)) ? indent.slice(0, shift) : indent;
}
