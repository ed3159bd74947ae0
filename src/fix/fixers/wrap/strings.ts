/** Where a string can be cut. The compiler adds the parts up to the same constant. */

import type { Site } from "../../fixer.ts";
import { isOneOf, isString, type Token } from "../../java/tokens.ts";
import { type Gap, levelOf } from "./gaps.ts";

/** Between these, a sum can stand in the place of a string. */
const BEFORE_SUM = ["(", "{", ",", "=", "+=", "+", "?", ":", "->", "return", "yield"];
const AFTER_SUM = [")", "}", ",", ";", "+", ":"];
/** After a space or a line break, but not in a placeholder such as `{0, number}`, nor after a key of JSON. */
const BETWEEN_WORDS = /(?<=\S +|(?<!\\)\\n)(?<!": +)(?=[^\s\\]|\\")(?![^{}"]*\})/g;
/** The spaces of such a string are not between words. */
const LAID_OUT_OR_PATTERN = / {3}|\w\|\w/;
/** A shorter part would be a stub. */
const SHORTEST_PART = 10;

/** The gaps of a statement, with those between the words of the strings on one of its lines. */
export function withGapsInStrings({ source, tokens }: Site, gaps: Gap[], line: number): Gap[] {
  // A comment may count the strings of its line, or be about them.
  if (tokens.before(source.endOf(line))?.kind === "comment") return gaps;
  return gaps.flatMap((gap) => {
    const { left, right: string, depth } = gap;
    const canBeSum = isOneOf(left, ...BEFORE_SUM) && isOneOf(tokens.codeAfter(string.end), ...AFTER_SUM);
    const isText = isString(string) && !LAID_OUT_OR_PATTERN.test(string.text);
    if (!isText || !canBeSum || source.lineAt(string.start) !== line) return gap;
    const inside = Array.from(string.text.matchAll(BETWEEN_WORDS), ({ index }) => string.start + index)
      .filter((cut) => Math.min(cut - string.start, string.end - cut) > SHORTEST_PART)
      .map((cut): Gap => {
        const operator: Token = { kind: "symbol", text: "+", start: cut, end: cut };
        return {
          left: string,
          right: string,
          kind: "sum",
          depth,
          level: levelOf(depth, "sum"),
          operator,
          cut,
        };
      });
    return [gap, ...inside];
  });
}
