/** TodoComment and MatchXpath are also used to ask for a space after `//`, or for the spelling `TODO:`. */

import { type Fixer, insert, replace, type TextEdit } from "../fixer.ts";
import { isDirective } from "../java/comments.ts";
import { javaPattern } from "../java/patterns.ts";
import type { Token } from "../java/tokens.ts";
import { ownSettingsOf } from "../settings.ts";

const QUERIES_LEADING_SPACE = /not\(\s*starts-with\(@text,\s*(['"]) \1\)/;
const TEXT_TOUCHES_SLASHES = /^\/\/[^\s/]/;
/** A pattern that merely does not match with a colon may still be meant to forbid the note. */
const ASKS_FOR_COLON = "(?!TODO:)";
/** `TODO(name)` and `todo list` are something else. */
const START_OF_NOTE = /(?<=^\/\/\s*)(TODO( [:-])?|[Tt]o[Dd]o( ?:| -))(?= +\S)/;

export const commentStart: Fixer = ({ violation, tokens }) => {
  const { kind, offset, values } = violation;
  const comment = tokens.at(offset);
  if (!comment) return undefined;
  const format = `${values[0]}`;
  if (format.includes(ASKS_FOR_COLON)) return colonAfterTodo(comment);
  const pattern = javaPattern(format);
  const isAboutSpace =
    kind.check === "MatchXpath"
      ? ownSettingsOf(kind).every(({ query = "" }) => QUERIES_LEADING_SPACE.test(query))
      : pattern?.test("xx") && !pattern.test(` ${comment.text.slice(2)}`);
  return isAboutSpace ? spaceAfterSlashes(comment) : undefined;
};

export function spaceAfterSlashes(comment: Token): TextEdit[] {
  return TEXT_TOUCHES_SLASHES.test(comment.text) && !isDirective(comment)
    ? [insert(comment.start + 2, " ")]
    : [];
}

function colonAfterTodo({ text, start }: Token): TextEdit[] | undefined {
  const found = START_OF_NOTE.exec(text);
  return found ? [replace(start + found.index, start + found.index + found[0].length, "TODO:")] : undefined;
}
