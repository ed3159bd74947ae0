import { ancestorsOf, childOf, descendantsOf, type Node } from "../../checkstyle/tree.ts";
import type { Fixer, Site } from "../fixer.ts";
import { rangeOf, textOf } from "../layout.ts";
import { isAssigned, makeFinal, nameOf, sharesDeclaration } from "../variables.ts";

const CONSTANT_TYPE = /^(boolean|byte|short|char|int|long|float|double|var|(java\.lang\.)?String)$/;
const NEVER_CONSTANT =
  /^(METHOD_CALL|METHOD_REF|LITERAL_(NEW|NULL|THIS|INSTANCEOF|SWITCH)|INDEX_OP|LAMBDA|ARRAY_INIT)$/;
const LOOP = /^(LITERAL_WHILE|LITERAL_DO|FOR_CONDITION)$/;

export const finalLocal: Fixer = (site) => {
  const variable = site.node()?.parent;
  const scope = [...ancestorsOf(variable)].find(({ type }) =>
    /^(SLIST|LITERAL_FOR|LITERAL_CATCH|METHOD_DEF|CTOR_DEF)$/.test(type),
  );
  if (!variable || !scope || sharesDeclaration(variable)) return undefined;
  // Whether a later assignment is the only one on every path is for a compiler to say.
  const isBlank =
    variable.type === "VARIABLE_DEF" &&
    !childOf(variable, "ASSIGN") &&
    variable.parent?.type !== "FOR_EACH_CLAUSE";
  // A variable of one `case` is in scope in the next.
  const reach = (scope.parent?.type === "CASE_GROUP" && scope.parent.parent) || scope;
  if (isBlank || isAssigned(site, variable, reach) || mattersAsConstant(site, variable, reach))
    return undefined;
  return makeFinal(variable);
};

const mayBeConstant = (expression: Node): boolean =>
  ![...descendantsOf(expression)].some(({ type }) => NEVER_CONSTANT.test(type));

/**
 * `final` can make a variable a compile-time constant. That interns strings, changes the type of `?:`, and makes
 * the code around a loop unreachable.
 */
function mattersAsConstant(site: Site, variable: Node, scope: Node): boolean {
  const [type, value] = [childOf(variable, "TYPE"), childOf(variable, "ASSIGN")];
  const typeName = type ? textOf(site, rangeOf(site, type)) : "";
  if (!value || !CONSTANT_TYPE.test(typeName) || !mayBeConstant(value)) return false;
  const name = nameOf(site, variable);
  const mayBeString = /var|String/.test(typeName);
  const uses = [...descendantsOf(scope)].filter(
    (node) =>
      node.type === "IDENT" && node.offset > value.lastOffset && site.tokens.at(node.offset)?.text === name,
  );
  return uses.some((use) => {
    const outwards = [...ancestorsOf(use)];
    const inExpression = outwards.slice(0, outwards.findIndex((node) => node.type === "EXPR") + 1);
    const holder = inExpression.at(-1)?.parent;
    if (
      inExpression.some(
        (node) => node.type === "QUESTION" || (mayBeString && /^(NOT_)?EQUAL$/.test(node.type)),
      )
    )
      return true;
    if (holder?.type === "ASSIGN" && holder.parent) return mattersAsConstant(site, holder.parent, scope);
    // A number that is joined to a string makes that a constant too.
    if (
      inExpression.some((node) => /^(NOT_)?EQUAL$/.test(node.type)) &&
      inExpression.some((node) => node.type === "PLUS")
    )
      return true;
    return LOOP.test(holder?.type ?? "") && isAllConstant(site, inExpression.at(-1), scope);
  });
}

/** A condition with a variable that is written somewhere is not constant, whatever the others are. */
function isAllConstant(site: Site, condition: Node | undefined, scope: Node): boolean {
  if (!condition || !mayBeConstant(condition)) return false;
  const names = [...descendantsOf(condition)].map(({ offset }) => site.tokens.at(offset)?.text);
  const variables = [...descendantsOf(scope)].filter(
    (node) => node.type === "VARIABLE_DEF" && names.includes(nameOf(site, node)),
  );
  return !variables.some((other) => isAssigned(site, other, scope));
}
