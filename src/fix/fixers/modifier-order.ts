import { ancestorsOf } from "../../checkstyle/tree.ts";
import type { Fixer } from "../fixer.ts";
import { rangeOf, replaceRange, textOf } from "../java/layout.ts";

/** The order of the Java Language Specification. Annotations, which are not listed, come first. */
export const MODIFIERS = [
  "public",
  "protected",
  "private",
  "abstract",
  "default",
  "static",
  "sealed",
  "non-sealed",
  "final",
  "transient",
  "volatile",
  "synchronized",
  "native",
  "strictfp",
];

export const modifierOrder: Fixer = (site) => {
  const modifiers = [...ancestorsOf(site.node())].find(({ type }) => type === "MODIFIERS")?.children ?? [];
  const slots = modifiers.map((node) => rangeOf(site, node));
  // A comment among them would end up beside another one.
  const among = site.tokens.between(
    slots[0]?.start ?? 0,
    site.tokens.codeAfter(slots.at(-1)?.end ?? 0)?.start ?? 0,
  );
  if (among.some(({ kind }) => kind === "comment")) return undefined;
  const texts = slots.map((slot) => textOf(site, slot));
  // Annotations just before the type are about the type, and stay there unless they are what was flagged.
  const movable =
    site.violation.kind.key === "annotation.order"
      ? texts
      : texts.slice(0, texts.findLastIndex((text) => MODIFIERS.includes(text)) + 1);
  const sorted = movable.toSorted((a, b) => MODIFIERS.indexOf(a) - MODIFIERS.indexOf(b));
  // An annotation may touch what follows it, and a keyword may not.
  const separated = (text: string, end: number) =>
    /\s/.test(site.source.text[end] ?? "") ? text : `${text} `;
  return slots.flatMap((slot, i) =>
    sorted[i] && sorted[i] !== texts[i] ? [replaceRange(slot, separated(sorted[i], slot.end))] : [],
  );
};
