import { ancestorsOf, type Node } from "../../checkstyle/tree.ts";
import { escapeRegExp } from "../../text/words.ts";
import type { Declarations } from "./declarations.ts";

/** Blanks the old and the new names of renamed types in a text, so that it reads the same on both sides. */
export function blankingRenamedTypes(base: Declarations, head: Declarations): (text: string) => string {
  const removed = typesOnlyIn(base, head);
  const added = typesOnlyIn(head, base);
  const names = [
    ...withCounterpart(removed, added).map((type) => base.nameOf(type)),
    ...withCounterpart(added, removed).map((type) => head.nameOf(type)),
  ];
  if (names.length === 0) return (text) => text;
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  // Not as whole words, since the text of a line is compared without its spaces.
  const anyName = new RegExp(longestFirst.map(escapeRegExp).join("|"), "g");
  return (text) => text.replace(anyName, "\x01");
}

function typesOnlyIn(side: Declarations, other: Declarations): Node[] {
  const known = new Set(other.types.map((type) => other.nameOf(type)));
  return side.types.filter((type) => !known.has(side.nameOf(type)));
}

/** A type can have been renamed only if the other side has one of its own that is nested as deeply. */
function withCounterpart(types: Node[], others: Node[]): Node[] {
  const depthOf = (type: Node) => [...ancestorsOf(type)].length;
  const depths = new Set(others.map(depthOf));
  return types.filter((type) => depths.has(depthOf(type)));
}
