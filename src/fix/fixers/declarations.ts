import { childOf } from "../../checkstyle/tree.ts";
import { type Fixer, replace } from "../fixer.ts";
import { isDocumentation } from "../java/comments.ts";
import { indentAt, startsLine } from "../java/layout.ts";
import { isOneOf } from "../java/tokens.ts";
import { makeRoom } from "./need-braces.ts";

const BLOCK_OR_CLASS_BODY = /^(SLIST|OBJBLOCK)$/;

/** `int a, b;` becomes two declarations, unless something would have to be said about each: a comment, or `[]`. */
export const multipleDeclarations: Fixer = (site) => {
  const { violation, source, tokens } = site;
  const variable = site.node();
  const siblings = variable?.parent?.children ?? [];
  if (!variable || !BLOCK_OR_CLASS_BODY.test(variable.parent?.type ?? "")) return undefined;
  let first = siblings.indexOf(variable);
  let last = siblings.indexOf(variable);
  while (siblings[first - 1]?.type === "COMMA") first -= 2;
  while (siblings[last + 1]?.type === "COMMA") last += 2;
  const start = siblings[first]?.firstOffset ?? 0;
  if (!violation.kind.key.endsWith(".comma")) {
    const next = siblings.slice(last + 1).find(({ type }) => type === "VARIABLE_DEF");
    return next && makeRoom(site, next.firstOffset, undefined);
  }
  if (!startsLine(site, start)) return makeRoom(site, start, undefined);

  const parts = siblings.slice(first, last + 1);
  const names = parts.flatMap((part) => tokens.at(childOf(part, "IDENT")?.offset ?? -1) ?? []);
  const above = tokens.before(start);
  const hasComment = tokens
    .between(start, source.endOf(siblings[last]?.last ?? 0))
    .some(({ kind }) => kind === "comment");
  const hasBrackets = names.some(({ end }) => !isOneOf(tokens.codeAfter(end), "=", ",", ";"));
  if (hasComment || hasBrackets || (above && isDocumentation(above))) return undefined;
  const type = source.text.slice(start, names[0]?.start).trimEnd();
  const others = names.slice(1).map((name) => {
    const end = tokens.codeBefore(tokens.codeBefore(name.start)?.start ?? 0)?.end ?? 0;
    return replace(end, name.start, `;${source.lineBreak}${indentAt(site, start)}${type} `);
  });
  // Padding that lined the first name up with those below has no use any more.
  return [replace(start + type.length, names[0]?.start ?? start, " "), ...others];
};
