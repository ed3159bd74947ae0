/** Where each line of a file goes when the lines that Checkstyle flagged take their constructs along. */

import { commonest, minBy } from "../../../system/collections.ts";
import { isWrapped, type Margins } from "../../java/margins.ts";
import type { Line } from "../../java/outline.ts";
import { hangingEndOf } from "../../java/tears.ts";
import { isClosing, marginOf } from "../../java/tokens.ts";
import type { IndentStyle } from "./style.ts";

const STARRED_LINE = /^\s*\*(\s|\/|$)/;
/** An unaligned line that stands more steps in than this was placed by eye, and keeps its distance. */
const MAX_STEPS_TO_SCALE = 6;
/** By how many columns a converted alignment may miss its mark, and an asterisk its place. */
const MAX_ROUNDING = 2;
/** A line that was placed by eye, and is this near a mark, was meant to be aligned with it. */
const MAX_MISS_BY_EYE = 4;

export interface Demands {
  /** By line, the columns that Checkstyle would accept. */
  levels: Map<Line, number[]>;
  /** For a line that is not flagged, the nearest one of its block or its statement that is, and is level with it. */
  flaggedSiblingOf(line: Line): Line | undefined;
  /** Whether the change wrote a line, or takes it along. */
  mayReindent(line: Line): boolean;
  /** Whether a line must keep its form. */
  isProtected(line: Line): boolean;
}

export class Placement {
  private readonly indents = new Map<Line, string>();
  /** Old code moves only with an old line that was reported, as when a new `if` was put around it. */
  private readonly inReportedOldCode = new Set<Line>();

  constructor(
    private readonly margins: Margins,
    private readonly style: IndentStyle,
    private readonly demands: Demands,
  ) {
    // In order, so that a line's anchor is known without deep recursion.
    for (const line of margins.outline.values()) this.indentOf(line);
  }

  indentOf(line: Line): string {
    const indent = this.indents.get(line) ?? this.place(line);
    this.indents.set(line, indent);
    return indent;
  }

  hasMoved(line: Line | undefined): boolean {
    return line !== undefined && this.indentOf(line) !== line.indent;
  }

  private widthOf(line: Line | undefined): number {
    return line ? this.margins.columnsOf(this.indentOf(line)) : 0;
  }

  private place(line: Line): string {
    const { anchor } = line;
    const { levels, flaggedSiblingOf, mayReindent, isProtected } = this.demands;
    const follows = this.hasMoved(anchor) || (line.role === "statement" && this.losesMargin(line));
    const isInOldCode = anchor !== undefined && this.inReportedOldCode.has(anchor);
    // Checkstyle overlooks some kinds of statement, which must still go with the others.
    const flagged = levels.has(line) ? line : flaggedSiblingOf(line);
    if (isInOldCode || (flagged && !mayReindent(flagged) && !mayReindent(line)))
      this.inReportedOldCode.add(line);
    const goesWithItsCode = follows && (line.role === "comment" || line.role === "in comment");
    const mayMove =
      (mayReindent(line) || this.inReportedOldCode.has(line) || goesWithItsCode) && !isProtected(line);
    // Editors comment code out by putting `//` at the very start of its lines.
    const isCommentedOut = line.role === "comment" && line.indent === "" && anchor?.indent !== "";
    if (!mayMove || isCommentedOut) return line.indent;

    if (line.role === "in comment") return follows && anchor ? this.inComment(line, anchor) : line.indent;
    if (line.role === "in text block")
      return follows && anchor ? this.inTextBlock(line, anchor) : line.indent;
    // Checkstyle often counts from where the anchor stands now, so its levels are stale once that moves.
    const width = follows ? this.widthOf(anchor) + this.distanceFor(line) : this.acceptedWidth(line, flagged);
    return width === undefined ? line.indent : this.written(line, Math.max(width, 0));
  }

  /** Nothing for a line that may stay where it is. */
  private acceptedWidth(line: Line, flagged: Line | undefined): number | undefined {
    const { margins, style, demands } = this;
    const levels = flagged && demands.levels.get(flagged);
    if (!levels) return undefined;
    const natural = this.widthOf(line.anchor) + this.distanceFor(line);
    const level = minBy(levels, (each) => Math.abs(each - natural)) ?? natural;
    const isMinimum = isWrapped(line) && !style.isStrict && margins.widthOf(line) < level;
    return isMinimum ? Math.max(level, this.widthOf(line.head) + style.wrap) : level;
  }

  /** How far from its anchor a line belongs. */
  private distanceFor(line: Line): number {
    const { style, margins } = this;
    const distance = margins.distanceOf(line);
    switch (line.role) {
      case "statement":
        return line.anchor ? this.marginOfBlock(line) + style.step : 0;
      case "case":
        return this.marginOfBlock(line) + style.caseIndent;
      case "closing":
        return this.marginOfBlock(line);
      case "level":
        return 0;
      case "opening":
        return distance > 0 ? style.braceAdjustment : 0;
      default:
        if (line.anchor?.role === "closing" && this.losesMargin(line.anchor))
          return this.distanceAfterLambda(line);
        return this.hasSlippedAnchor(line) ? this.distanceIfStaying(line) : this.hangingDistance(line);
    }
  }

  /** A lambda's or an anonymous class's whole body may hang further in than the line that opens it. */
  private marginOfBlock(line: Line): number {
    const closing = hangingEndOf(line);
    if (!closing || this.margins.distanceOf(closing) <= 0 || this.hasSlippedAnchor(closing)) return 0;
    return this.losesMargin(closing) ? 0 : this.scaled(closing, this.margins.distanceOf(closing));
  }

  /** Whether a line is in such a body, or ends it, and the rules reject where that ends. */
  private losesMargin(line: Line): boolean {
    const closing = hangingEndOf(line);
    if (!closing || this.margins.distanceOf(closing) <= 0) return false;
    return this.demands.levels.has(closing) && !this.hasMoved(closing.anchor);
  }

  /** For a comment or a wrapped line, which has no one right place. */
  private hangingDistance(line: Line): number {
    const { margins, style } = this;
    const distance = margins.distanceOf(line);
    const isAloneInBlock = isInside(line) && margins.text.tokens.codeBefore(line.token.start)?.text === "{";
    if (line.role === "comment" && isAloneInBlock && distance > 0) return style.step;
    if (line.role === "comment" || line.role === "label") return this.scaled(line, distance);
    if (distance <= 0) return 0;
    if (margins.alignmentOf(line) >= 0 || this.oldStepAt(line) === style.step) return distance;
    // An IDE that is set to 2 columns may still wrap by 8, which is right for 4 already.
    if (distance === 2 * style.step && distance === 4 * this.oldStepAt(line)) return distance;

    const scaled = this.scaled(line, distance);
    const least = isWrapped(line) ? Math.min(distance, style.leastWrap) : 0;
    if (margins.isUsual(distance)) return Math.max(scaled, least);
    // Whatever gave the file its present step may have scaled an alignment too, and rounded it.
    const marks = margins.marksFor(line);
    const mark = marks.find((each) => Math.abs(each - scaled) <= MAX_ROUNDING);
    const wasPlacedByEye = distance > MAX_STEPS_TO_SCALE * margins.step;
    if (mark !== undefined || !wasPlacedByEye) return mark ?? scaled;
    const missedMark = marks.find((each) => Math.abs(each - distance) <= MAX_MISS_BY_EYE);
    return missedMark ?? distance;
  }

  /** The calls after a lambda do not move out with its body. */
  private distanceAfterLambda(line: Line): number {
    const staying = this.distanceIfStaying(line);
    return this.margins.isUsual(staying) ? staying : this.style.wrap;
  }

  private distanceIfStaying(line: Line): number {
    return this.margins.widthOf(line) - this.widthOf(line.anchor);
  }

  /** Whether only a line's anchor was out of place, so that the line itself already stands where it should. */
  private hasSlippedAnchor(line: Line): boolean {
    const { margins, style } = this;
    const { anchor, head } = line;
    const distance = margins.distanceOf(line);
    const staying = this.distanceIfStaying(line);
    if (distance === 0 || this.oldStepAt(line) !== style.step || margins.alignmentOf(line) >= 0) return false;
    if (head && anchor !== head && !this.hasMoved(head))
      return staying >= 0 && line.brackets?.length === anchor?.brackets?.length;
    if (!isWrapped(line)) return staying === style.step || (staying === 0 && !isInside(line));
    const looksMeant = (each: number) => each === style.wrap || margins.marksFor(line).includes(each);
    if (looksMeant(distance) || looksMeant(staying)) return looksMeant(staying);
    return margins.isUsual(staying) && !margins.isUsual(distance);
  }

  /** A distance with its steps made as wide as the new ones. What is left over never grows. */
  private scaled(line: Line, distance: number): number {
    const oldStep = this.oldStepAt(line);
    const scale = this.style.step / oldStep;
    return (
      Math.trunc(distance / oldStep) * this.style.step + Math.ceil((distance % oldStep) * Math.min(scale, 1))
    );
  }

  /** The step that the code around a line was written with. One slip among its blocks does not change that. */
  private oldStepAt(line: Line): number {
    const { margins } = this;
    const steps = [margins.step];
    for (let outer = line.head ?? line.anchor; outer; outer = outer.head ?? outer.anchor)
      if (outer.role === "statement" && margins.distanceOf(outer) > 0) steps.push(margins.distanceOf(outer));
    return commonest(steps) ?? margins.step;
  }

  /** Where a line is indented with tabs and then aligned with spaces, those stay spaces. */
  private written({ indent, anchor }: Line, width: number): string {
    const { style, margins } = this;
    if (style.usesTabs && anchor && indent.startsWith("\t") && indent.startsWith(anchor.indent)) {
      const kept = this.indentOf(anchor) + indent.slice(anchor.indent.length);
      if (margins.columnsOf(kept) === width && !kept.includes(" \t")) return kept;
    }
    return style.indentOfWidth(width);
  }

  private inComment(line: Line, opening: Line): string {
    const distance = this.margins.distanceOf(line);
    const isStarred = line.token.text
      .split(/\r\n?|\n/)
      .every((text, i) => i === 0 || STARRED_LINE.test(text));
    if (isStarred && Math.abs(distance) <= MAX_ROUNDING) return `${this.indentOf(opening)} `;
    return distance < 0 ? line.indent : this.indentOf(opening) + " ".repeat(distance);
  }

  /** The compiler drops the margin that a text block's lines share, so replacing it leaves the string as it was. */
  private inTextBlock(line: Line, opening: Line): string {
    const { margins, style } = this;
    const margin = marginOf(line.token.text);
    const distance = margins.columnsOf(margin) - margins.widthOf(opening);
    const opensOnOwnLine = opening.token === line.token;
    const hangsFromStatement = distance > 0 || (distance === 0 && opensOnOwnLine);
    if (!hangsFromStatement) return line.indent;
    const width = this.widthOf(opening) + Math.min(distance, this.scaled(line, distance));
    return style.indentOfWidth(width) + line.indent.slice(margin.length);
  }
}

/** Whether a line is a row of an array, or a comment that is alone in its block. */
function isInside({ role, anchor, number, token }: Line): boolean {
  return role === "comment" ? number > (anchor?.number ?? 0) : role === "continuation" && !isClosing(token);
}
