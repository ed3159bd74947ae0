/** The old lines that belong so closely to a changed one that its fix must take them along. */

import type { Violation } from "../../checkstyle/violation.ts";
import { groupBy, unique } from "../../system/collections.ts";
import { isWrapped } from "../java/margins.ts";
import { type Line, linesUnder, type Outline } from "../java/outline.ts";
import { hangingEndOf, isMember } from "../java/tears.ts";
import type { Subject } from "./audit.ts";
import type { Settled } from "./settle.ts";

/** A reviewer still reads so many, and does not take them for a reformat. */
const MOST_OLD_LINES = 50;
/** A statement is read as one thing, and half of it in another style is worse than a long diff. */
const MOST_OLD_LINES_OF_STATEMENT = 200;
const ABOUT_TABS = /^(FileTabCharacter|RegexpSingleline(Java)?)$/;

/** Lines that are fixed together or not at all, of which some are old. */
export interface Construct {
  /** The reported ones that it is for, and the hidden ones that go with them. */
  violations: Violation[];
  oldLines: number[];
}

const hasOldLinesUpTo =
  (most: number) =>
  ({ oldLines }: Construct): boolean =>
    oldLines.length > 0 && oldLines.length <= most;

function constructOf(lines: Line[], violations: Violation[], { isChanged }: Subject): Construct {
  return { violations, oldLines: lines.map(({ number }) => number).filter((number) => !isChanged(number)) };
}

/**
 * Statements with old wrapped lines. Those may be aligned with what a fix must shift, or have their operators on the
 * side that a reported one leaves.
 */
export function wrappedStatementsOf({ subject, shape: { outline }, fixed, refused }: Settled): Construct[] {
  const gone = new Set(fixed);
  const isOperator = ({ kind }: Violation) => kind.check === "OperatorWrap";
  const isStuck = (each: Violation) =>
    !gone.has(each) && (refused.has(each) || each.kind.check === "LineLength");
  const headOf = (line: Line | undefined) => line?.head ?? line;
  const byStatement = (violations: Violation[]) =>
    groupBy(violations, ({ line }) => headOf(outline.get(line)));
  const wanted = byStatement([...subject.reported].filter((each) => isStuck(each) || isOperator(each)));
  if (wanted.size === 0) return [];

  const lines = groupBy(outline.values(), headOf);
  const oldOperators = byStatement(
    subject.original.violations.filter((each) => isOperator(each) && !subject.isChanged(each.line)),
  );
  return [...wanted]
    .flatMap(([head, own]) => {
      const hidden = own.some(isOperator) ? (oldOperators.get(head) ?? []) : [];
      const isWorthTrying = hidden.length > 0 || own.some(isStuck);
      return isWorthTrying ? constructOf(lines.get(head) ?? [], [...own, ...hidden], subject) : [];
    })
    .filter(hasOldLinesUpTo(MOST_OLD_LINES_OF_STATEMENT));
}

/** A changed line that stands among old ones with the same wrong indent cannot move alone. */
export function smallBlocksOf(settled: Settled): Construct[] {
  return wrongMarginsIn(settled)?.blocks.filter(hasOldLinesUpTo(MOST_OLD_LINES)) ?? [];
}

/** All of a file, if old lines with a wrong indent stand in the way of a changed one. */
export function misplacedFileOf(settled: Settled): Construct | undefined {
  const margins = wrongMarginsIn(settled);
  const isHidden = (each: Violation) => !settled.subject.reported.has(each);
  const isInTheWay =
    margins?.hasOwnStyle || margins?.blocks.some(({ violations }) => violations.some(isHidden));
  return isInTheWay ? margins?.file : undefined;
}

/** The old lines around the reported violations about margins that are left. */
interface WrongMargins {
  /** Whether half the file is indented wrongly. */
  hasOwnStyle: boolean;
  blocks: Construct[];
  file: Construct;
}

function wrongMarginsIn({ subject, shape: { outline }, fixed, refused }: Settled): WrongMargins | undefined {
  const { original, reported, isChanged, keepsIndentation } = subject;
  const gone = new Set(fixed);
  const isIndentation = ({ kind }: Violation) => kind.check === "Indentation";
  const stuck = [...reported].filter(
    (each) =>
      !gone.has(each) && (isIndentation(each) || (ABOUT_TABS.test(each.kind.check) && refused.has(each))),
  );
  if (stuck.length === 0 || keepsIndentation || outline.size === 0) return undefined;

  const kinds = new Set(stuck.map(({ kind }) => kind.index));
  const aboutMargins = original.violations.filter(
    (each) =>
      (isIndentation(each) || kinds.has(each.kind.index)) && (reported.has(each) || !isChanged(each.line)),
  );
  const byLine = groupBy(aboutMargins, ({ line }) => line);
  // Of a declaration with annotations, Checkstyle may report only the first line.
  const isMisplaced = ({ number, role, anchor }: Line): boolean =>
    byLine.has(number) || (role === "level" && anchor !== undefined && isMisplaced(anchor));
  const withViolations = (lines: Line[]) =>
    constructOf(
      lines,
      lines.flatMap(({ number }) => byLine.get(number) ?? []),
      subject,
    );
  const code = [...outline.values()].filter(({ token }) => token.kind !== "comment");
  const hasOwnStyle = 2 * code.filter(isMisplaced).length >= code.length;
  return {
    hasOwnStyle,
    // Part of a file in a style of its own would be out of step with the rest.
    blocks: hasOwnStyle ? [] : blocksAround(stuck, outline, isMisplaced).map(withViolations),
    file: withViolations([...outline.values()]),
  };
}

function blocksAround(stuck: Violation[], outline: Outline, isMisplaced: (line: Line) => boolean): Line[][] {
  const goesWith = (line: Line, anchor: Line) =>
    isMisplaced(anchor) || (isWrapped(line) && isWrapped(anchor) && line.indent === anchor.indent);
  const outermostOf = (line: Line): Line =>
    line.anchor && goesWith(line, line.anchor) ? outermostOf(line.anchor) : line;
  return unique(stuck.flatMap(({ line }) => outline.get(line) ?? []).map(outermostOf)).map((line) => {
    const end = hangingEndOf(line);
    return linesUnder([...levelWith(line), ...(end && isMisplaced(end) ? [end] : [])], outline);
  });
}

/** The statements of a block move together, and the members of a class one by one. */
function levelWith(line: Line): Line[] {
  return line.siblings && !isMember(line)
    ? line.siblings.filter(({ indent }) => indent === line.indent)
    : [line];
}
