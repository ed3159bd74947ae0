/** Code whose tokens or trailing comments are padded into columns, as in a table. */

import { groupBy } from "../../system/collections.ts";
import { expandedWidth } from "../../text/columns.ts";
import { spaceBefore } from "./layout.ts";
import type { Margins } from "./margins.ts";
import type { Line } from "./outline.ts";
import type { Comparison, Tear } from "./tears.ts";
import type { Range, Token } from "./tokens.ts";

const PADDING = /\S( {2,}|\t)\s*\S/;

/** The lines in which a fix has left padding that no longer lines anything up. */
export function brokenRowsIn({ before, after, formerOf }: Comparison): Tear[] {
  const contentOf = ({ text }: Margins, { number }: Line) => text.source.line(number).trim();
  return [...after.outline.values()].flatMap((line) => {
    const former = formerOf(line);
    const content = contentOf(after, line);
    if (!former || !PADDING.test(content) || content === contentOf(before, former)) return [];
    return strayPaddingsIn(after, line) > strayPaddingsIn(before, former) ? { line, other: line } : [];
  });
}

/** How many of a line's tokens follow padding, and have no like token right above or below them. */
function strayPaddingsIn({ text, tabWidth }: Margins, { number }: Line): number {
  const { source, tokens } = text;
  const codeOn = (line: number) => tokens.codeBetween(source.startOf(line), source.endOf(line));
  const columnOf = (offset: number) =>
    expandedWidth(source.text.slice(source.startOf(source.lineAt(offset)), offset), tabWidth);
  const isInColumn = (token: Token, other: Token) =>
    columnOf(other.start) === columnOf(token.start) &&
    (token.kind === "symbol" ? other.text === token.text : other.kind !== "symbol");

  const own = codeOn(number);
  const padded = own.filter(({ start }, i) => columnOf(start) - columnOf(own[i - 1]?.end ?? start) > 1);
  const neighbours = [number - 1, number + 1].filter((line) => line >= 1).flatMap(codeOn);
  return padded.filter((token) => !neighbours.some((other) => isInColumn(token, other))).length;
}

/** A comment that ends a line of code. */
export interface Trailer {
  line: Line;
  /** The space before it, and the columns at which that starts and ends. */
  gap: Range;
  codeEnd: number;
  column: number;
}

const isPadded = ({ codeEnd, column }: Trailer): boolean => column - codeEnd > 1;

function trailerOf({ text, tabWidth }: Margins, line: Line): Trailer | undefined {
  const { source, tokens } = text;
  const start = source.startOf(line.number);
  const comment = tokens.before(source.endOf(line.number));
  if (comment?.kind !== "comment" || comment.start <= start + line.indent.length) return undefined;
  const gap = spaceBefore(text, comment.start);
  const columnOf = (offset: number) => expandedWidth(source.text.slice(start, offset), tabWidth);
  return { line, gap, codeEnd: columnOf(gap.start), column: columnOf(gap.end) };
}

/** The runs of lines whose author has padded their comments into one column. */
export function commentColumnsIn(margins: Margins): Trailer[][] {
  const runs: Trailer[][] = [];
  for (const line of margins.outline.values()) {
    const trailer = trailerOf(margins, line);
    const above = runs.at(-1)?.at(-1);
    // One line without a comment does not end a column.
    const goesOn = above && line.number - above.line.number <= 2 && above.column === trailer?.column;
    if (trailer && goesOn) runs.at(-1)?.push(trailer);
    else if (trailer) runs.push([trailer]);
  }
  return runs.filter((run) => run.length > 1 && run.some(isPadded));
}

/** What is left of each such column that is no longer straight. One that has lost all its padding is none. */
export function crookedColumnsIn({ after, formerOf }: Comparison, columns: Trailer[][]): Trailer[][] {
  if (columns.length === 0) return [];
  const byFormer = groupBy(after.outline.values(), formerOf);
  return columns
    .map((column) =>
      column.flatMap(({ line }) => byFormer.get(line) ?? []).flatMap((line) => trailerOf(after, line) ?? []),
    )
    .filter((rows) => rows.some(isPadded) && rows.some(({ column }) => column !== rows[0]?.column));
}
