import { ancestorsOf, childOf, descendantsOf, type Node } from "../../checkstyle/tree.ts";
import { insert, type Site, type TextEdit } from "../fixer.ts";
import { rangeOf, textOf } from "./layout.ts";
import { quoted } from "./patterns.ts";
import { isOneOf, type Range, type Token } from "./tokens.ts";

const AFTER_A_TYPE_NAME = /^LITERAL_(CLASS|THIS|SUPER)$/;
const HOLDS_A_NAME = /^(EXPR|SLIST|OBJBLOCK|RESOURCE)$/;
/** The packages of the usual annotations that are about a type, and not about a declaration. */
const OF_TYPE_ANNOTATIONS = /org\.(jspecify|checkerframework|eclipse\.jdt\.annotation)/.source;
const WRITES = /^((>>>|<<|>>|[-+*/%&|^])?=|\+\+|--)$/;

export function nameOf(site: Site, variable: Node): string | undefined {
  const name = childOf(variable, "IDENT");
  return name && textOf(site, rangeOf(site, name));
}

export function isInExpression(use: Node): boolean {
  // In `a.B.class` the `a` is a package, even beside a field of that name.
  let name = use;
  while (name.parent?.type === "DOT") name = name.parent;
  const namesType =
    [...descendantsOf(name)].some(({ type }) => AFTER_A_TYPE_NAME.test(type)) ||
    name.parent?.type === "LITERAL_NEW";
  if (namesType) return false;
  const holder = [...ancestorsOf(use)].find(({ type }) => HOLDS_A_NAME.test(type));
  return holder?.type === "EXPR" || (holder?.type === "RESOURCE" && !childOf(holder, "TYPE"));
}

/** Where a name means this variable. Nothing for a field, a method's parameter, or anything else. */
export function localScopeOf(site: Site, name: Node): Range | undefined {
  const variable = name.parent;
  const holder = variable?.parent;
  const from = (start: number, last: Node | undefined) => last && { start, end: rangeOf(site, last).end };
  const { end } = rangeOf(site, name);
  if (variable?.type === "LAMBDA") return from(end, variable);
  switch (`${holder?.type} ${variable?.type}`) {
    case "SLIST VARIABLE_DEF":
      // A variable of one `case` is in scope in the next.
      return from(end, holder?.parent?.type === "CASE_GROUP" ? holder.parent.parent : holder);
    case "FOR_INIT VARIABLE_DEF":
      return from(end, holder?.parent);
    case "FOR_EACH_CLAUSE VARIABLE_DEF":
      return holder && from(rangeOf(site, holder).end, holder.parent);
    case "RESOURCES RESOURCE":
      return from(end, childOf(holder?.parent?.parent, "SLIST"));
    case "LITERAL_CATCH PARAMETER_DEF":
      return from(end, holder);
    case "PARAMETERS PARAMETER_DEF":
      return holder?.parent?.type === "LAMBDA" ? from(end, holder.parent) : undefined;
    default:
      return undefined;
  }
}

export function isAssigned(site: Site, variable: Node, scope: Node): boolean {
  return writesOf(site, variable, scope).length > 0;
}

/** Errs towards more: anything of that name next to an operator that writes counts, declarations aside. */
export function writesOf(site: Site, variable: Node, scope: Node): Token[] {
  const name = nameOf(site, variable);
  const code = site.tokens.codeBetween(childOf(variable, "IDENT")?.offset ?? 0, rangeOf(site, scope).end);
  return code.filter(({ text }, i) => {
    if (i === 0 || text !== name || code[i - 1]?.text === ".") return false;
    let before = i - 1;
    let after = i + 1;
    while (code[before]?.text === "(" && code[after]?.text === ")") {
      before--;
      after++;
    }
    return WRITES.test(code[after]?.text ?? "") || isOneOf(code[before], "++", "--");
  });
}

/** As `a` and `b` do in `int a, b;`, where a change to the type or the modifiers would reach both. */
export function sharesDeclaration(variable: Node): boolean {
  const siblings = variable.parent?.children ?? [];
  const index = siblings.indexOf(variable);
  return (
    variable.type === "VARIABLE_DEF" &&
    [siblings[index - 1], siblings[index + 1]].some((node) => node?.type === "COMMA")
  );
}

export function makeFinal(site: Site, variable: Node): TextEdit[] | undefined {
  const type = childOf(variable, "TYPE");
  // A lambda's parameter may lack a type, and a receiver (`A this`) lacks a name.
  if (!type?.children.length || !nameOf(site, variable) || isRecordComponent(site, variable))
    return undefined;
  const modifiers = childOf(variable, "MODIFIERS")?.children ?? [];
  const isPartOfType = (node: Node) => node.first === type.first && isTypeAnnotation(site, node);
  const start = modifiers[modifiers.findLastIndex((node) => !isPartOfType(node)) + 1] ?? type;
  return [insert(start.firstOffset, "final ")];
}

/** Whether the file shows that an annotation is about a type: by its import, its declaration or its other uses. */
function isTypeAnnotation(site: Site, annotation: Node): boolean {
  if (annotation.type !== "ANNOTATION") return false;
  const name = quoted(textOf(site, rangeOf(site, annotation.children[1] ?? annotation)));
  const signs = [
    String.raw`import ${OF_TYPE_ANNOTATIONS}[\w.]*\.${name};`,
    String.raw`TYPE_USE[^;]*?@interface ${name}\b`,
    String.raw`(<|\bfinal )@${name}\b`,
  ];
  return new RegExp(signs.join("|")).test(site.source.text);
}

/** A release that predates records reads `record R(int a) { }` as a method that returns a `record`. */
function isRecordComponent(site: Site, { parent }: Node): boolean {
  const returned = parent?.type === "PARAMETERS" ? childOf(parent.parent, "TYPE") : undefined;
  return returned !== undefined && textOf(site, rangeOf(site, returned)) === "record";
}

export function hasModifier(declaration: Node, modifier: string): boolean {
  return childOf(childOf(declaration, "MODIFIERS"), modifier) !== undefined;
}
