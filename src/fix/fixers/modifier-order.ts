import { ancestorsOf, isComment } from "../../checkstyle/tree.ts";
import type { Fixer } from "../fixer.ts";
import { rangeOf, replaceRange, textOf } from "../layout.ts";

/** The order of the Java Language Specification. Annotations, which are not listed, come first. */
const ORDER =
  "public protected private abstract default static sealed non-sealed final transient volatile synchronized native strictfp".split(
    " ",
  );

export const modifierOrder: Fixer = (site) => {
  const modifiers = [...ancestorsOf(site.node())].find(({ type }) => type === "MODIFIERS")?.children ?? [];
  const slots = modifiers.filter((node) => !isComment(node)).map((node) => rangeOf(site, node));
  const texts = slots.map((slot) => textOf(site, slot));
  // Annotations just before the type are about the type, and stay there unless they are what was flagged.
  const movable =
    site.violation.rule.key === "annotation.order"
      ? texts
      : texts.slice(0, texts.findLastIndex((text) => ORDER.includes(text)) + 1);
  const sorted = movable.toSorted((a, b) => ORDER.indexOf(a) - ORDER.indexOf(b));
  // An annotation may touch what follows it, and a keyword may not.
  const separated = (text: string, end: number) =>
    /\s/.test(site.source.text[end] ?? "") ? text : `${text} `;
  return slots.flatMap((slot, i) =>
    sorted[i] && sorted[i] !== texts[i] ? [replaceRange(slot, separated(sorted[i], slot.end))] : [],
  );
};
