import { ancestorsOf, childOf } from "../../checkstyle/tree.ts";
import { type Fixer, insert, replace } from "../fixer.ts";
import { sharesDeclaration } from "../java/variables.ts";

export const arrayTypeStyle: Fixer = (site) => {
  const { violation, source, tokens } = site;
  const declaration = [...ancestorsOf(site.node())].find(({ type }) =>
    /^(VARIABLE|PARAMETER|METHOD)_DEF$/.test(type),
  );
  const name = childOf(declaration, "IDENT");
  if (!declaration || !name || name.offset > violation.offset || sharesDeclaration(declaration))
    return undefined;
  const typeEnd = tokens.codeBefore(name.offset);
  const start = tokens.at((childOf(declaration, "RPAREN") ?? name).offset)?.end;
  if (!typeEnd || typeEnd.text === "..." || start === undefined) return undefined;
  const brackets = /^(\s*\[\s*\])+/.exec(source.text.slice(start, start + 200))?.[0];
  // Annotations on dimensions would end up on other ones.
  const isAnnotated = (text: string) => text.includes("@");
  if (!brackets || isAnnotated(tokens.after(start + brackets.length)?.text ?? "")) return undefined;
  if (
    typeEnd.text === "]" &&
    isAnnotated(source.text.slice(childOf(declaration, "TYPE")?.firstOffset, typeEnd.end))
  )
    return undefined;
  return [insert(typeEnd.end, brackets.replace(/\s/g, "")), replace(start, start + brackets.length, "")];
};
