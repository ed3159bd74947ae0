/**
 * A changed line that stands among old ones with the same wrong indent cannot move alone. Where those are a small
 * exception in their file, they move with it.
 */

import type { Violation } from "../../checkstyle/violation.ts";
import { groupBy, unique } from "../../system/collections.ts";
import type { Line, Outline } from "../java/outline.ts";
import { isMember } from "../java/tears.ts";
import type { Subject } from "./audit.ts";
import { type Check, type Settled, settle } from "./settle.ts";

/** A reviewer still reads so many, and does not take them for a reformat. */
const MOST_OLD_LINES = 50;
const ABOUT_TABS = /^(FileTabCharacter|RegexpSingleline(Java)?)$/;

/** Lines that can only move together, of which some are reported and some are old. */
interface Construct {
  /** All that are about the margins of its lines. */
  violations: Violation[];
  isSmall: boolean;
}

export interface SettledWhole extends Settled {
  /** The checks whose old violations are too many to go with a reported one, and so keep it from a fix. */
  checksInTheWay: string[];
}

/** Like `settle`, but it also fixes the hidden violations that are in the way of a reported one. */
export async function settleWholeConstructs(
  subject: Subject,
  check: Check,
  options?: Parameters<typeof settle>[2],
): Promise<SettledWhole> {
  const narrow = await settle(subject, check, options);
  const inTheWay = constructsInTheWay(narrow);
  const tooMany = inTheWay.flatMap(({ violations, isSmall }) => (isSmall ? [] : violations));
  const checksInTheWay = unique(tooMany.map(({ kind }) => kind.check)).sort();

  let small = inTheWay.filter(({ isSmall }) => isSmall).map(({ violations }) => violations);
  while (small.length > 0) {
    const reported = new Set([...subject.reported, ...small.flat()]);
    const wide = await settle({ ...subject, reported }, check, options);
    const fixed = new Set(wide.fixed);
    const areFixed = (violations: Violation[]) => violations.every((each) => fixed.has(each));
    if (small.every(areFixed)) return { ...(areFixed(narrow.fixed) ? wide : narrow), checksInTheWay };
    // No old line is touched in vain.
    small = small.filter(areFixed);
  }
  return { ...narrow, checksInTheWay };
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
  return constructs
    .map((lines) => ({
      violations: lines.flatMap(({ number }) => byLine.get(number) ?? []),
      isSmall: !hasOwnStyle && lines.filter(({ number }) => !isChanged(number)).length <= MOST_OLD_LINES,
    }))
    .filter(({ violations }) => violations.some((each) => !reported.has(each)));
}

function constructsAround(
  stuck: Violation[],
  outline: Outline,
  isMisplaced: (line: Line) => boolean,
): Line[][] {
  const outermostOf = (line: Line): Line =>
    line.anchor && isMisplaced(line.anchor) ? outermostOf(line.anchor) : line;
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
