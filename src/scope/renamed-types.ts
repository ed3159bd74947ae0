import { ancestorsOf, type Node } from "../checkstyle/tree.ts";
import { escapeRegExp } from "../text/words.ts";
import type { Declarations } from "./declarations.ts";

/** Blanks the old and the new names of renamed types in a text, so that it reads the same on both sides. */
export function blankingRenamedTypes(base: Declarations, head: Declarations): (text: string) => string {
  const [gone, come] = [typesOnlyIn(base, head), typesOnlyIn(head, base)];
  const placeOf = (type: Node) => [...ancestorsOf(type)].length;
  // Types that merely came or went have no counterpart as deeply nested as they are.
  const namesIn = (side: Declarations, types: Node[], others: Node[]) =>
    types
      .filter((type) => others.some((other) => placeOf(other) === placeOf(type)))
      .map((type) => side.nameOf(type));
  const names = [...namesIn(base, gone, come), ...namesIn(head, come, gone)].sort(
    (a, b) => b.length - a.length,
  );
  if (names.length === 0) return (text) => text;
  // Not as whole words, since the text of a line is compared without its spaces.
  const anyName = new RegExp(names.map(escapeRegExp).join("|"), "g");
  return (text) => text.replace(anyName, "\x01");
}

function typesOnlyIn(side: Declarations, other: Declarations): Node[] {
  const known = new Set(other.types.map((type) => other.nameOf(type)));
  return side.types.filter((type) => !known.has(side.nameOf(type)));
}
