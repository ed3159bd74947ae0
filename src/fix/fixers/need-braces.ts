import { childOf, isComment } from "../../checkstyle/tree.ts";
import { type Fixer, insert, replace, type Site, type TextEdit } from "../fixer.ts";
import { indentAt, rangeOf, spaceAfter } from "../layout.ts";

/** The body's extent comes from the tree, so an `else` keeps its `if`. */
export const needBraces: Fixer = (site) => {
  const { source, tokens, indentUnit } = site;
  const node = site.node();
  if (!node || !/^LITERAL_(IF|ELSE|FOR|WHILE|DO)$/.test(node.type)) return undefined;
  const continuation = childOf(node, "LITERAL_ELSE") ?? childOf(node, "DO_WHILE");
  const parts = node.children.filter(
    (child) => !isComment(child) && child.offset < (continuation?.offset ?? Number.POSITIVE_INFINITY),
  );
  const header = tokens.at(
    (
      parts.findLast(
        ({ type }) => type === "RPAREN" && node.type !== "LITERAL_ELSE" && node.type !== "LITERAL_DO",
      ) ?? node
    ).offset,
  );
  const [first, last] = [header && tokens.codeAfter(header.end), parts.at(-1)];
  // A lone `;` as the body is more likely a mistake than a matter of style.
  if (!header || !first || !last || first.text === ";") return undefined;

  const indent = indentAt(site, node.offset);
  const isOnHeaderLine = source.lineAt(first.start) === source.lineAt(header.start);
  const opening = isOnHeaderLine
    ? replace(header.end, spaceAfter(site, header.end).end, ` {${source.lineBreak}${indent}${indentUnit}`)
    : insert(header.end, " {");
  return [
    opening,
    closing(site, rangeOf(site, last).end, continuation?.offset, `${source.lineBreak}${indent}}`),
  ];
};

function closing(
  { source, tokens }: Site,
  bodyEnd: number,
  continuation: number | undefined,
  brace: string,
): TextEdit {
  const next = tokens.after(bodyEnd);
  if (next && next.start === continuation) return replace(bodyEnd, next.start, `${brace} `);
  const keepsComment = next?.kind === "comment" && source.lineAt(next.end - 1) === source.lineAt(bodyEnd - 1);
  return insert(keepsComment ? next.end : bodyEnd, brace);
}
