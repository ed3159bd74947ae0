/** Code whose tokens are padded into columns, as in a table. */

import { expandedWidth } from "../../text/columns.ts";
import type { Margins } from "./margins.ts";
import type { Line } from "./outline.ts";
import type { Comparison, Tear } from "./tears.ts";
import type { Token } from "./tokens.ts";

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
