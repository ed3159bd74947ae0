import { ancestorsOf, childOf } from "../../checkstyle/tree.ts";
import { type Fixer, insert, replace } from "../fixer.ts";
import { sharesDeclaration } from "../java/variables.ts";

const DECLARATION = /^(VARIABLE|PARAMETER|METHOD)_DEF$/;
const PAIRS_OF_BRACKETS = /^(\s*\[\s*\])+/;

export const arrayTypeStyle: Fixer = (site) => {
  const { violation, source, tokens } = site;
  const declaration = [...ancestorsOf(site.node())].find(({ type }) => DECLARATION.test(type));
  const name = childOf(declaration, "IDENT");
  if (!declaration || !name || name.offset > violation.offset || sharesDeclaration(declaration))
    return undefined;
  const typeEnd = tokens.codeBefore(name.offset);
  const start = tokens.at((childOf(declaration, "RPAREN") ?? name).offset)?.end;
  if (!typeEnd || typeEnd.text === "..." || start === undefined) return undefined;
  const brackets = PAIRS_OF_BRACKETS.exec(source.text.slice(start, start + 200))?.[0];
  // Annotations on dimensions would end up on other ones.
  const isAnnotated = (text: string) => text.includes("@");
  if (!brackets || isAnnotated(tokens.after(start + brackets.length)?.text ?? "")) return undefined;
  const typeText = source.text.slice(childOf(declaration, "TYPE")?.firstOffset, typeEnd.end);
  if (typeEnd.text === "]" && isAnnotated(typeText)) return undefined;
  return [insert(typeEnd.end, brackets.replace(/\s/g, "")), replace(start, start + brackets.length, "")];
};
