/**
 * A changed line that stands among old ones with the same wrong indent cannot move alone. Where those are a small
 * exception in their file, they move with it.
 */

import type { Violation } from "../../checkstyle/violation.ts";
import { groupBy, unique } from "../../system/collections.ts";
import { type Line, type Outline, outlineOf } from "../java/outline.ts";
import { isMember } from "../java/tears.ts";
import { Tokens } from "../java/tokens.ts";
import type { Subject } from "./audit.ts";
import { type Check, type Settled, settle } from "./settle.ts";

/** A reviewer still reads so many, and does not take them for a reformat. */
const MOST_OLD_LINES = 50;
const ABOUT_TABS = /^(FileTabCharacter|RegexpSingleline(Java)?)$/;

/** Like `settle`, but it also fixes the hidden violations that are in the way of a reported one. */
export async function settleWholeConstructs(
  subject: Subject,
  check: Check,
  options?: Parameters<typeof settle>[2],
): Promise<Settled> {
  const narrow = await settle(subject, check, options);
  let constructs = constructsInTheWay(narrow);
  while (constructs.length > 0) {
    const reported = new Set([...subject.reported, ...constructs.flat()]);
    const wide = await settle({ ...subject, reported }, check, options);
    const fixed = new Set(wide.fixed);
    const areFixed = (violations: Violation[]) => violations.every((each) => fixed.has(each));
    if (constructs.every(areFixed)) return areFixed(narrow.fixed) ? wide : narrow;
    // No old line is touched in vain.
    constructs = constructs.filter(areFixed);
  }
  return narrow;
}

/** For each construct in which a reported line could not move, all the violations about its margins. */
function constructsInTheWay({ subject, fixed, refused }: Settled): Violation[][] {
  const { path, original, reported, isChanged } = subject;
  const gone = new Set(fixed);
  const isIndentation = ({ kind }: Violation) => kind.check === "Indentation";
  const stuck = [...reported].filter(
    (each) =>
      !gone.has(each) && (isIndentation(each) || (ABOUT_TABS.test(each.kind.check) && refused.has(each))),
  );
  if (stuck.length === 0 || !path.endsWith(".java")) return [];

  const kinds = new Set(stuck.map(({ kind }) => kind.index));
  const aboutMargins = original.violations.filter(
    (each) => isIndentation(each) || kinds.has(each.kind.index),
  );
  const byLine = groupBy(aboutMargins, ({ line }) => line);
  const outline = outlineOf(original.source, new Tokens(original.source.text));
  // Of a declaration with annotations, Checkstyle may report only the first line.
  const isMisplaced = ({ number, role, anchor }: Line): boolean =>
    byLine.has(number) || (role === "level" && anchor !== undefined && isMisplaced(anchor));
  const code = [...outline.values()].filter(({ token }) => token.kind !== "comment");
  // A file in a style of its own is better left whole.
  if (2 * code.filter(isMisplaced).length >= code.length) return [];

  const outermostOf = (line: Line): Line =>
    line.anchor && isMisplaced(line.anchor) ? outermostOf(line.anchor) : line;
  return unique(stuck.flatMap(({ line }) => outline.get(line) ?? []).map(outermostOf))
    .map((line) => linesUnder(levelWith(line), outline))
    .filter((lines) => lines.filter(({ number }) => !isChanged(number)).length <= MOST_OLD_LINES)
    .map((lines) => lines.flatMap(({ number }) => byLine.get(number) ?? []))
    .filter((violations) => violations.some((each) => !reported.has(each)));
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
