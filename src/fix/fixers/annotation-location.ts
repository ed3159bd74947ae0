import type { Fixer } from "../fixer.ts";
import { blockAround, openBlock } from "../java/blocks.ts";
import { breakAfter, indentAt, onOneLine, rangeOf, startsLine } from "../java/layout.ts";
import { indentation } from "./indentation.ts";

/** Gives each of the annotations that a declaration starts with a line of its own. */
export const annotationLocation: Fixer = (site) => {
  const { violation, tokens } = site;
  if (violation.kind.key === "annotation.location") return indentation(site);
  const block = blockAround(site, violation.offset);
  if (block) return openBlock(site, block);
  const modifiers = site.node()?.parent?.children ?? [];
  const leading = modifiers.filter((_, i) =>
    modifiers.slice(0, i + 1).every(({ type }) => type === "ANNOTATION"),
  );
  const start = leading[0]?.firstOffset;
  if (start === undefined || !startsLine(site, start)) return undefined;
  return leading
    .map((annotation) => rangeOf(site, annotation).end)
    .filter((end) => onOneLine(site, end - 1, tokens.codeAfter(end)?.start ?? 0))
    .map((end) => breakAfter(site, end, indentAt(site, start)));
};
