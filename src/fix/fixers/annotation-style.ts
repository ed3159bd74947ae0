import { childOf } from "../../checkstyle/tree.ts";
import { type Fixer, replace, type Site, type TextEdit } from "../fixer.ts";
import { onOneLine, remove } from "../java/layout.ts";
import type { Token } from "../java/tokens.ts";

/** Drops what an annotation means anyway: `value =`, the braces of one value, `()` and a last comma. */
export const annotationStyle: Fixer = (site) => {
  const { violation, tokens } = site;
  const { key } = violation.kind;
  const flagged = tokens.at(violation.offset);
  if (key === "annotation.trailing.comma.present")
    return flagged?.text === "," ? [remove(site, flagged)] : undefined;
  const annotation = site.node();
  const opening = tokens.at(childOf(annotation, "LPAREN")?.offset ?? -1);
  const closing = tokens.partnerOf(opening);
  if (!annotation || !opening || !closing) return undefined;
  const [first, , value] = tokens.codeBetween(opening.end, closing.start);
  if (key === "annotation.parens.present")
    return first ? undefined : [replace(opening.start, closing.end, "")];
  if (key !== "annotation.incorrect.style" || !`${violation.values[0]}`.startsWith("COMPACT"))
    return undefined;

  const pairs = annotation.children.filter(({ type }) => type === "ANNOTATION_MEMBER_VALUE_PAIR");
  if (violation.values[0] === "COMPACT")
    return pairs.length === 1 && first?.text === "value" && value
      ? [replace(first.start, value.start, "")]
      : undefined;
  return [annotation, ...pairs]
    .flatMap((holder) => childOf(holder, "ANNOTATION_ARRAY_INIT") ?? [])
    .filter(({ children }) => children.length === 2)
    .flatMap((array) => withoutBraces(site, tokens.at(array.offset)));
};

function withoutBraces(site: Site, opening: Token | undefined): TextEdit[] {
  const { tokens } = site;
  const closing = tokens.partnerOf(opening);
  if (!opening || !closing || !onOneLine(site, opening.start, closing.start)) return [];
  return [
    replace(opening.start, tokens.after(opening.end)?.start ?? opening.end, ""),
    replace(tokens.before(closing.start)?.end ?? closing.start, closing.end, ""),
  ];
}
