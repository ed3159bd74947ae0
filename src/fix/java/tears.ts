/**
 * A layout is torn where lines that belong together are out of step: a method and its annotation, an `if` and its
 * `}`, a statement and the others in its block. Checkstyle accepts many such layouts, and no reviewer does.
 */

import { lastIndexWhere, unique } from "../../system/collections.ts";
import { isWrapped, type Margins } from "./margins.ts";
import type { Line } from "./outline.ts";

/** A file before and after some fixes. */
export interface Comparison {
  before: Margins;
  after: Margins;
  /** What a line was before. A line that a fix has added was nothing. */
  formerOf(line: Line): Line | undefined;
  /** Whether a former line is old code, which no fix is going to move. */
  isOld(former: Line): boolean;
  /** The step that the rules ask for. */
  step: number;
}

/** Two lines that are out of step. */
export interface Tear {
  line: Line;
  other: Line;
}

/** How a line must stand to another. */
interface Tie {
  other: Line | undefined;
  allows(distance: number): boolean;
  /** Whether the tie means nothing unless the author kept to it. */
  isOptional?: boolean;
}

const isLevel = (distance: number): boolean => distance === 0;
const isFurtherIn = (distance: number): boolean => distance > 0;
const isNotFurtherOut = (distance: number): boolean => distance >= 0;

/** The tears that the fixes have made. Those that were there before, and were left as they were, do not count. */
export function tearsIn(comparison: Comparison): Tear[] {
  const lines = [...comparison.after.outline.values()];
  const brokenTies = lines.flatMap((line) =>
    tiesOf(line).flatMap((tie) =>
      tie.other && isBroken(line, tie, comparison) ? { line, other: tie.other } : [],
    ),
  );
  const apartFromAnchor = lines.flatMap((line) => {
    const { anchor } = line;
    const tests = [isLeftBehind, leavesOldPart, isAtOddDistance];
    return anchor && tests.some((test) => test(line, anchor, comparison)) ? { line, other: anchor } : [];
  });
  const mixed = lines.flatMap((line) =>
    partnersOf(line).flatMap((other) => (mixesTabsAndSpaces(line, other, comparison) ? { line, other } : [])),
  );
  const blocks = unique(lines.map(({ siblings }) => siblings));
  return [
    ...brokenTies,
    ...apartFromAnchor,
    ...mixed,
    ...blocks.flatMap((siblings) => outOfStep(siblings ?? [], comparison)),
  ];
}

function tiesOf(line: Line): Tie[] {
  const { role, anchor, block } = line;
  switch (role) {
    case "statement":
      return [
        { other: anchor, allows: isFurtherIn },
        { other: block?.opener, allows: isFurtherIn, isOptional: true },
        { other: hangingEndOf(line), allows: isFurtherIn, isOptional: true },
      ];
    case "level":
      return [{ other: anchor, allows: isLevel }];
    case "closing":
      return [{ other: anchor, allows: isLevel, isOptional: block?.kind === "expression" }];
    case "case":
    case "opening":
      return [{ other: anchor, allows: isNotFurtherOut }];
    case "continuation":
      return [{ other: line.head, allows: isWrapped(line) ? isFurtherIn : isNotFurtherOut }];
    case "comment":
      return [isLevel, isNotFurtherOut].map((allows) => ({ other: anchor, allows, isOptional: true }));
    case "in comment":
      return [{ other: anchor, allows: (distance) => distance === 1, isOptional: true }];
    default:
      return [];
  }
}

function isBroken(line: Line, { other, allows, isOptional }: Tie, comparison: Comparison): boolean {
  const { before, after, formerOf } = comparison;
  if (!other || allows(after.widthOf(line) - after.widthOf(other))) return false;
  // A lambda's brace may as well be level with the wrapped line that opens it.
  if (line === hangingEndOf(line) && after.widthOf(line) === after.widthOf(line.block?.opener)) return false;
  const former = formerOf(line);
  const formerOther = formerOf(other);
  // Added lines are held to every tie, but for the text of a comment, which has no one right place.
  if (!former || !formerOther) return line.token.kind !== "comment";
  if (allows(before.widthOf(former) - before.widthOf(formerOther))) return true;
  return !isOptional && hasMoved(line, comparison) !== hasMoved(other, comparison);
}

function hasMoved(line: Line, { before, after, formerOf }: Comparison): boolean {
  const former = formerOf(line);
  return !former || before.widthOf(former) !== after.widthOf(line);
}

/** A wrapped line has lost what it was aligned with, or has stayed far in while its statement moved out. */
function isLeftBehind(line: Line, anchor: Line, comparison: Comparison): boolean {
  const { before, after, formerOf } = comparison;
  const former = formerOf(line);
  if (!former || (line.role !== "continuation" && line.role !== "hanging comment")) return false;
  const distance = after.distanceOf(line);
  const wasAligned = before.alignmentOf(former) >= 0;
  const hasDrifted =
    distance > before.distanceOf(former) && !hasMoved(line, comparison) && hasMoved(anchor, comparison);
  if (!wasAligned && !hasDrifted) return false;
  return distance !== 0 && !after.isUsual(distance) && !after.marksFor(line).includes(distance);
}

/** A wrapped line was level with an old one of the same list or condition, and has moved without it. */
function leavesOldPart(line: Line, _: Line, { before, after, formerOf, isOld }: Comparison): boolean {
  const former = formerOf(line);
  const above = former?.anchor;
  if (!former || !above || ![line, former, above].every(isWrapped) || !isOld(above)) return false;
  const wasLevel = former.indent === above.indent && former.brackets?.length === above.brackets?.length;
  return wasLevel && after.distanceOf(line) !== 0 && before.widthOf(former) !== after.widthOf(line);
}

/** Two lines were indented alike, or one is new, and now one has tabs and the other spaces. They are in step at one tab width only. */
function mixesTabsAndSpaces(line: Line, other: Line, { after, formerOf }: Comparison): boolean {
  const differ = (a: string, b: string) => a !== "" && b !== "" && a[0] !== b[0];
  const [former, formerOther] = [formerOf(line), formerOf(other)];
  if (!formerOther || line.role === "in text block") return false;
  const wereAlike = !former || (former.indent !== "" && former.indent[0] === formerOther.indent[0]);
  return wereAlike && differ(after.indentOf(line), after.indentOf(other));
}

/** A body has moved without its header, or the other way round, and they are no longer one step apart. */
function isAtOddDistance(line: Line, anchor: Line, comparison: Comparison): boolean {
  const { before, after, formerOf, step } = comparison;
  const isBody =
    line.role === "statement" && anchor.anchor !== undefined && formerOf(line) && formerOf(anchor);
  if (!isBody || hasMoved(line, comparison) === hasMoved(anchor, comparison)) return false;
  const isOneStepFrom = (other: Line) =>
    [step, before.step].includes(after.widthOf(line) - after.widthOf(other));
  const hasCompany = line.siblings?.some(
    (other) => other !== line && !hasMoved(other, comparison) && after.widthOf(other) === after.widthOf(line),
  );
  const staysWithOthers = hasMoved(line, comparison) && hasCompany;
  return !staysWithOthers && !isOneStepFrom(anchor) && !isOneStepFrom(hangingEndOf(line) ?? anchor);
}

/**
 * A statement that has moved must be level with the nearest one above or below that has not. The members of a class
 * are fixed one by one, so among them only old ones count.
 */
function outOfStep(siblings: Line[], comparison: Comparison): Tear[] {
  const { after, formerOf, isOld } = comparison;
  const staysPut = (line: Line) => {
    const former = formerOf(line);
    return former !== undefined && !hasMoved(line, comparison) && (!isMember(line) || isOld(former));
  };
  const staying = siblings.filter(staysPut);
  return siblings.flatMap((line) => {
    if (!hasMoved(line, comparison)) return [];
    const above = lastIndexWhere(staying, ({ number }) => number < line.number);
    const neighbours = staying.slice(Math.max(above, 0), above + 2);
    const isInStep = neighbours.some((other) => after.widthOf(other) === after.widthOf(line));
    return neighbours[0] && !isInStep ? { line, other: neighbours[0] } : [];
  });
}

/** A class is not left half in one style: members that were level with one that cannot move must stay too. */
export function apartFromStuck(comparison: Comparison, stuckLines: number[]): Tear[] {
  const { before, after, formerOf } = comparison;
  const stuck = new Set(stuckLines.map((number) => before.outline.get(number)));
  for (const line of stuck) stuck.add(line?.anchor);
  const members = [...after.outline.values()].filter(isMember);
  const staying = members.filter((line) => !hasMoved(line, comparison) && stuck.has(formerOf(line)));
  return members.flatMap((line) => {
    const former = formerOf(line);
    const wasLevel = (other: Line) => other.siblings === line.siblings && other.indent === former?.indent;
    const other = hasMoved(line, comparison) && staying.find(wasLevel);
    return other ? { line, other } : [];
  });
}

/** The brace that ends the lambda or anonymous class which a line is in. It need not be level with their start. */
export const hangingEndOf = ({ block }: Line): Line | undefined =>
  block?.kind === "expression" ? block.closing : undefined;

/** Whether a line starts a member of a named class, or something at the top level. */
export const isMember = ({ block, role }: Line): boolean => role === "statement" && block?.kind === "type";

/** The lines whose moves belong to one fix: a line's anchor, the statement before it in its block, and a lambda's end. */
export function partnersOf(line: Line): Line[] {
  const { anchor, siblings = [] } = line;
  const previous = siblings[lastIndexWhere(siblings, ({ number }) => number < line.number)];
  return [anchor, isMember(line) ? undefined : previous, hangingEndOf(line)].filter(
    (partner) => partner !== undefined,
  );
}
