/**
 * A changed line that stands among old ones with the same wrong indent cannot move alone. Where those are a small
 * exception in their file, or the user allows more, they move with it.
 */

import type { Violation } from "../../checkstyle/violation.ts";
import type { Settings } from "../../options/options.ts";
import { groupBy, unique } from "../../system/collections.ts";
import { isWrapped } from "../java/margins.ts";
import type { Line, Outline } from "../java/outline.ts";
import { isMember } from "../java/tears.ts";
import type { Subject } from "./audit.ts";
import { type Check, type Settled, type SettleOptions, settle } from "./settle.ts";

/** A reviewer still reads so many, and does not take them for a reformat. */
const MOST_OLD_LINES = 50;
const ABOUT_TABS = /^(FileTabCharacter|RegexpSingleline(Java)?)$/;

/** Lines that can only move together, of which some are reported and some are old. */
interface Construct {
  /** All that are about the margins of its lines. */
  violations: Violation[];
  oldLines: number[];
  isSmall: boolean;
}

/** Old lines that keep a reported violation from its fix. */
export interface Obstacle {
  checks: string[];
  /** Whether they were not tried, for being too many. */
  isTooLarge: boolean;
}

export interface SettledWhole extends Settled {
  obstacle: Obstacle | undefined;
}

/** Like `settle`, but it also fixes the hidden violations that are in the way of a reported one. */
export async function settleWholeConstructs(
  subject: Subject,
  check: Check,
  options: SettleOptions & { reindent?: Settings["reindent"] } = {},
): Promise<SettledWhole> {
  const narrow = await settle(subject, check, options);
  const inTheWay = constructsInTheWay(narrow);
  const mayMove = ({ isSmall }: Construct) => isSmall || options.reindent === "file";
  const obstacleOf = (staying: Construct[]): Obstacle | undefined => {
    const violations = staying.flatMap((each) => each.violations);
    if (violations.every((each) => subject.reported.has(each))) return undefined;
    const checks = unique(violations.map(({ kind }) => kind.check)).sort();
    return { checks, isTooLarge: !staying.every(mayMove) };
  };

  let moving = inTheWay.filter(mayMove);
  while (moving.length > 0) {
    const reported = new Set([...subject.reported, ...moving.flatMap(({ violations }) => violations)]);
    const movingAlong = new Set(moving.flatMap(({ oldLines }) => oldLines));
    const wide = await settle({ ...subject, reported, movingAlong }, check, options);
    const fixed = new Set(wide.fixed);
    const areFixed = (violations: Violation[]) =>
      violations.every((each) => fixed.has(each) || !subject.reported.has(each));
    // No old line is touched in vain.
    const moved = moving.filter(({ violations }) => areFixed(violations));
    if (moved.length === moving.length && areFixed(narrow.fixed))
      return { ...wide, obstacle: obstacleOf(inTheWay.filter((each) => !moved.includes(each))) };
    for (const [violation, reason] of wide.refused)
      if (!narrow.refused.has(violation)) narrow.refused.set(violation, reason);
    moving = moved.length < moving.length ? moved : [];
  }
  return { ...narrow, obstacle: obstacleOf(inTheWay) };
}

function constructsInTheWay({ subject, shape: { outline }, fixed, refused }: Settled): Construct[] {
  const { original, reported, isChanged, keepsIndentation } = subject;
  const gone = new Set(fixed);
  const isIndentation = ({ kind }: Violation) => kind.check === "Indentation";
  const stuck = [...reported].filter(
    (each) =>
      !gone.has(each) && (isIndentation(each) || (ABOUT_TABS.test(each.kind.check) && refused.has(each))),
  );
  if (stuck.length === 0 || keepsIndentation || outline.size === 0) return [];

  const kinds = new Set(stuck.map(({ kind }) => kind.index));
  const aboutMargins = original.violations.filter(
    (each) =>
      (isIndentation(each) || kinds.has(each.kind.index)) && (reported.has(each) || !isChanged(each.line)),
  );
  const byLine = groupBy(aboutMargins, ({ line }) => line);
  // Of a declaration with annotations, Checkstyle may report only the first line.
  const isMisplaced = ({ number, role, anchor }: Line): boolean =>
    byLine.has(number) || (role === "level" && anchor !== undefined && isMisplaced(anchor));
  const code = [...outline.values()].filter(({ token }) => token.kind !== "comment");
  const hasOwnStyle = 2 * code.filter(isMisplaced).length >= code.length;

  // Part of a file in a style of its own would be out of step with the rest.
  const constructs = hasOwnStyle ? [[...outline.values()]] : constructsAround(stuck, outline, isMisplaced);
  return constructs.flatMap((lines) => {
    const numbers = lines.map(({ number }) => number);
    const oldLines = numbers.filter((number) => !isChanged(number));
    const violations = numbers.flatMap((number) => byLine.get(number) ?? []);
    const isSmall = !hasOwnStyle && oldLines.length <= MOST_OLD_LINES;
    return oldLines.length > 0 ? { violations, oldLines, isSmall } : [];
  });
}

function constructsAround(
  stuck: Violation[],
  outline: Outline,
  isMisplaced: (line: Line) => boolean,
): Line[][] {
  const goesWith = (line: Line, anchor: Line) =>
    isMisplaced(anchor) || (isWrapped(line) && isWrapped(anchor) && line.indent === anchor.indent);
  const outermostOf = (line: Line): Line =>
    line.anchor && goesWith(line, line.anchor) ? outermostOf(line.anchor) : line;
  return unique(stuck.flatMap(({ line }) => outline.get(line) ?? []).map(outermostOf)).map((line) =>
    linesUnder(levelWith(line), outline),
  );
}

/** The statements of a block move together, and the members of a class one by one. */
function levelWith(line: Line): Line[] {
  return line.siblings && !isMember(line)
    ? line.siblings.filter(({ indent }) => indent === line.indent)
    : [line];
}

/** These lines, and all that take their indentation from them. */
function linesUnder(heads: Line[], outline: Outline): Line[] {
  const isUnder = (line: Line | undefined): boolean =>
    line !== undefined && (heads.includes(line) || isUnder(line.anchor));
  return [...outline.values()].filter(isUnder);
}
