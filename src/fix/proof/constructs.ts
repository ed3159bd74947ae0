/** The old lines that belong so closely to a changed one that its fix must take them along. */

import type { Violation } from "../../checkstyle/violation.ts";
import { groupBy, unique } from "../../system/collections.ts";
import { isWrapped } from "../java/margins.ts";
import type { Line, Outline } from "../java/outline.ts";
import { isMember } from "../java/tears.ts";
import type { Settled } from "./settle.ts";

/** A reviewer still reads so many, and does not take them for a reformat. */
const MOST_OLD_LINES = 50;
const ABOUT_TABS = /^(FileTabCharacter|RegexpSingleline(Java)?)$/;

/** Lines that are fixed together or not at all, of which some are old. */
export interface Construct {
  /** The reported ones that it is for, and the hidden ones that go with them. */
  violations: Violation[];
  oldLines: number[];
  isSmall: boolean;
}

/**
 * Statements with old wrapped lines. Those may be aligned with what a refused fix would have shifted, or have their
 * operators on the side that a reported one leaves.
 */
export function wrappedStatementsOf({ subject, shape: { outline }, refused }: Settled): Construct[] {
  const { original, reported, isChanged } = subject;
  const headOf = (line: Line | undefined) => line?.head ?? line;
  const isOperator = ({ kind }: Violation) => kind.check === "OperatorWrap";
  const wanted = [...reported].filter((each) => refused.has(each) || isOperator(each));
  if (wanted.length === 0) return [];
  const statements = groupBy(outline.values(), headOf);
  return [...groupBy(wanted, ({ line }) => headOf(outline.get(line)))].flatMap(([head, own]) => {
    const oldLines = (statements.get(head) ?? []).flatMap(({ number }) => (isChanged(number) ? [] : number));
    const hidden = original.violations.filter(
      (each) =>
        isOperator(each) &&
        oldLines.includes(each.line) &&
        own.some(({ kind }) => kind.index === each.kind.index),
    );
    const isWorthTrying = hidden.length > 0 || (oldLines.length > 0 && own.some((each) => refused.has(each)));
    const isSmall = oldLines.length <= MOST_OLD_LINES;
    return isWorthTrying && isSmall ? { violations: [...own, ...hidden], oldLines, isSmall } : [];
  });
}

/** A changed line that stands among old ones with the same wrong indent cannot move alone. */
export function misplacedBlocksOf({ subject, shape: { outline }, fixed, refused }: Settled): Construct[] {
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
