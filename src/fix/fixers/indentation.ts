/** Moves a flagged line with its whole construct: annotations, comments, wrapped lines and body. */

import type { Violation } from "../../checkstyle/violation.ts";
import { groupBy, minBy } from "../../system/collections.ts";
import type { Fixer, Site, TextEdit } from "../fixer.ts";
import { setIndent } from "../java/layout.ts";
import { isWrapped, Margins } from "../java/margins.ts";
import type { Line } from "../java/outline.ts";
import { partnersOf, tearsIn } from "../java/tears.ts";
import { type Demands, Placement } from "./indent/placement.ts";
import { type IndentStyle, indentStyleOf } from "./indent/style.ts";

/** All of a file's lines are placed at once. The violations of one construct then share one list of edits. */
const known = new WeakMap<Site["outline"], Map<number, TextEdit[]>>();

export const indentation: Fixer = (site) => {
  const editsByLine = known.get(site.outline) ?? planMoves(site);
  known.set(site.outline, editsByLine);
  return editsByLine.get(site.violation.line);
};

function planMoves(site: Site): Map<number, TextEdit[]> {
  const style = indentStyleOf(site);
  const { margins: before } = style;
  const demands = demandsOf(site, style);
  const placement = new Placement(before, style, demands);
  const moving = [...site.outline.values()].filter((line) => placement.hasMoved(line));
  const constructs = constructsOf(moving, demands);

  const after = new Margins(site, site.outline, before.tabWidth, (line) => placement.indentOf(line));
  const isOld = (line: Line) => !demands.mayReindent(line) && !demands.levels.has(line);
  const tears = tearsIn({ before, after, formerOf: (line) => line, isOld, step: style.step });
  const torn = new Set(tears.flatMap(({ line, other }) => [line, other]));
  return new Map(
    constructs
      .filter((lines) => !lines.some((line) => torn.has(line)))
      .flatMap((lines) => {
        const edits = lines.map((line) => setIndent(site, line.number, placement.indentOf(line)));
        return lines.map(({ number }) => [number, edits] as const);
      }),
  );
}

const isAboutIndentation = ({ kind }: Violation): boolean =>
  kind.check === "Indentation" || kind.key === "annotation.location";

function demandsOf(site: Site, style: IndentStyle): Demands {
  const levels = new Map<Line, number[]>();
  for (const { line: number, values } of site.pending.filter(isAboutIndentation)) {
    const line = site.outline.get(number);
    // The third value of the message is the level, or several as in "8, 12".
    const accepted = `${values[2]}`.match(/\d+/g)?.map(Number);
    if (line && accepted && !levels.has(line)) levels.set(line, accepted);
  }
  for (const [line, level] of levelsInEnums(site, levels.keys(), style))
    if (!levels.has(line) && site.mayReindent(line.number)) levels.set(line, [level]);
  // The statements of a block belong together, and so do the wrapped lines of a statement.
  const groupOf = (line: Line) => line.siblings ?? (isWrapped(line) ? line.head : undefined);
  const flaggedByGroup = groupBy(levels.keys(), groupOf);
  return {
    levels,
    flaggedSiblingOf(line) {
      const flagged = groupOf(line) && !levels.has(line) ? flaggedByGroup.get(groupOf(line)) : undefined;
      const level = flagged?.filter(({ indent }) => indent === line.indent);
      return level && minBy(level, ({ number }) => Math.abs(number - line.number));
    },
    mayReindent: ({ number }) => site.mayReindent(number),
    isProtected: ({ number }) => site.isProtected(setIndent(site, number, "")),
  };
}

/** Checkstyle does not look at an enum's constants and their braces, but counts from where they should stand. */
function levelsInEnums({ outline }: Site, flagged: Iterable<Line>, style: IndentStyle): [Line, number][] {
  const around = new Set(flagged);
  for (const { anchor } of around) if (anchor) around.add(anchor);
  const isInEnum = (line: Line | undefined) => line?.role === "statement" && line.block?.kind === "enum";
  const enums = new Set([...around].filter(isInEnum).map(({ block }) => block));
  return [...outline.values()].flatMap((line): [Line, number][] => {
    const isBrace = line.role === "opening" && around.has(line);
    const member = isBrace ? line.anchor : line;
    if (!isInEnum(member) || !enums.has(member?.block)) return [];
    return [
      [line, style.margins.widthOf(member?.anchor) + style.step + (isBrace ? style.braceAdjustment : 0)],
    ];
  });
}

/** Sorts the lines that move into groups that must move together. */
function constructsOf(moving: Line[], { flaggedSiblingOf }: Demands): Line[][] {
  const groups = new Map(moving.map((line) => [line, [line]]));
  for (const line of moving) {
    for (const partner of [...partnersOf(line), flaggedSiblingOf(line)]) {
      const own = groups.get(line);
      const other = partner && groups.get(partner);
      if (!own || !other || own === other) continue;
      for (const member of own) {
        other.push(member);
        groups.set(member, other);
      }
    }
  }
  return [...new Set(groups.values())];
}
