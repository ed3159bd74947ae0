/** Measures the indentation of an outline's lines, and finds the file's habits. */

import { commonest, minBy, sumOf } from "../../system/collections.ts";
import { expandedWidth } from "../../text/columns.ts";
import type { Line, Outline } from "./outline.ts";
import { isClosing, isOpening, type Text, type Token } from "./tokens.ts";

export const USUAL_STEP = 4;
const USUAL_TAB_WIDTHS = [4, 8, 2];
/** People align a wrapped line with what follows one of these. */
const LEADS_TO_MARK = /^([([{,=?:]|->|return|throws|extends|implements)$/;
const PUNCTUATION = /^[()[\]{}.,;@<>]$/;
const ONE_LEVEL = /^(\t| {2,8})$/;

/** One level of indentation, as the file writes it. */
export function indentUnitOf(outline: Outline): string {
  const units = [...outline.values()].flatMap(({ role, indent, anchor }) =>
    role === "statement" && anchor && indent.startsWith(anchor.indent)
      ? indent.slice(anchor.indent.length)
      : [],
  );
  return commonest(units.filter((unit) => ONE_LEVEL.test(unit))) ?? " ".repeat(USUAL_STEP);
}

/** Whether a line is a wrapped part of an expression or a header, rather than a bracket or a row of an array. */
export function isWrapped({ role, token, brackets }: Line): boolean {
  return role === "continuation" && !isClosing(token) && token.text !== "{" && brackets?.at(-1)?.text !== "{";
}

/** A file's indentation in columns, with tabs of one width. */
export class Margins {
  private habits: { step: number; wrap: number | undefined } | undefined;

  constructor(
    readonly text: Text,
    readonly outline: Outline,
    readonly tabWidth: number,
    readonly indentOf: (line: Line) => string = ({ indent }) => indent,
  ) {}

  /** Tabs get the width at which most lines are level or aligned, which is the one that the authors saw. */
  static asWritten(text: Text, outline: Outline, likelyTabWidth: number): Margins {
    const likely = new Margins(text, outline, likelyTabWidth);
    const lines = [...outline.values()];
    if (!lines.some(({ indent }) => indent.includes("\t"))) return likely;
    const others = USUAL_TAB_WIDTHS.map((width) => new Margins(text, outline, width));
    const mixed = lines.filter((line) => !line.indent.startsWith(line.anchor?.indent ?? "") || isMixed(line));
    return minBy([likely, ...others], (each) => -sumOf(mixed, (line) => Number(each.fits(line)))) ?? likely;
  }

  columnsOf(indent: string): number {
    return indent.includes("\t") ? expandedWidth(indent, this.tabWidth) : indent.length;
  }

  widthOf(line: Line | undefined): number {
    return line ? this.columnsOf(this.indentOf(line)) : 0;
  }

  /** How much further in a line stands than its anchor. */
  distanceOf(line: Line): number {
    return this.widthOf(line) - this.widthOf(line.anchor);
  }

  /** The usual distance of a statement from the head of its block. */
  get step(): number {
    this.habits ??= this.findHabits();
    return this.habits.step;
  }

  /** The usual distance of a wrapped line from the start of its statement, if the file has any. */
  get wrap(): number | undefined {
    this.habits ??= this.findHabits();
    return this.habits.wrap;
  }

  isUsual(distance: number): boolean {
    return distance === this.step || distance === 2 * this.step || distance === this.wrap;
  }

  /** The distances at which a line would be aligned with something on its anchor's line, from left to right. */
  marksFor({ anchor, token, role }: Line): number[] {
    if (!anchor || (role !== "continuation" && role !== "hanging comment")) return [];
    const { source, tokens } = this.text;
    const start = source.startOf(anchor.number);
    const onLine = tokens.between(start, source.endOf(anchor.number));
    const columnOf = (offset: number) => expandedWidth(source.text.slice(start, offset), this.tabWidth);
    return onLine
      .filter((mark, i) => i > 0 && isMarkFor(token, mark, onLine[i - 1]))
      .map((mark) => columnOf(mark.start) - columnOf(start + anchor.indent.length));
  }

  /** Which of its marks a line is aligned with, or -1. At the usual distance it meets a mark only by chance. */
  alignmentOf(line: Line): number {
    const distance = this.distanceOf(line);
    const isByChance = line.role === "continuation" && (distance === this.step || distance === this.wrap);
    return distance > 0 && !isByChance ? this.marksFor(line).indexOf(distance) : -1;
  }

  private fits(line: Line): boolean {
    const distance = this.distanceOf(line);
    if (line.role === "statement") return distance === this.step;
    return line.role === "continuation" ? this.alignmentOf(line) >= 0 : distance === 0;
  }

  private findHabits(): { step: number; wrap: number | undefined } {
    const lines = [...this.outline.values()];
    const distances = (some: Line[]) => some.map((line) => this.distanceOf(line)).filter((each) => each > 0);
    const step = commonest(distances(lines.filter(({ role }) => role === "statement"))) ?? USUAL_STEP;
    const isByHabit = (line: Line) => {
      const distance = this.distanceOf(line);
      return (distance === step || distance === 2 * step) && !this.marksFor(line).includes(distance);
    };
    const wraps = lines.filter((line) => isWrapped(line) && line.anchor === line.head && isByHabit(line));
    return { step, wrap: commonest(distances(wraps)) };
  }
}

/** Whether the width of a tab decides how a line stands to its anchor or its siblings. */
function isMixed({ indent, role }: Line): boolean {
  return role === "continuation" ? indent.includes("\t") : role === "statement";
}

function isMarkFor(first: Token, mark: Token, previous: Token | undefined): boolean {
  if (first.kind === "comment" || mark.kind === "comment") return first.kind === mark.kind;
  if (isClosing(first)) return isOpening(mark);
  if (first.text === ".") return mark.text === "." || LEADS_TO_MARK.test(previous?.text ?? "");
  const isOperator = ({ kind, text }: Token) => kind === "symbol" && !PUNCTUATION.test(text);
  return LEADS_TO_MARK.test(previous?.text ?? "") || (isOperator(first) && isOperator(mark));
}
