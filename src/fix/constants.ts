import { ancestorsOf, childOf, descendantsOf, type Node } from "../checkstyle/tree.ts";
import type { Site } from "./fixer.ts";
import { rangeOf, textOf } from "./layout.ts";
import { isAssigned, nameOf } from "./variables.ts";

const CONSTANT_TYPE = /^(boolean|byte|short|char|int|long|float|double|var|(java\.lang\.)?String)$/;
const NEVER_CONSTANT =
  /^(METHOD_CALL|METHOD_REF|LITERAL_(NEW|NULL|THIS|INSTANCEOF|SWITCH)|INDEX_OP|LAMBDA|ARRAY_INIT)$/;
const LOOP = /^(LITERAL_WHILE|LITERAL_DO|FOR_CONDITION)$/;
/** Their type, or the overload that they select, depends on whether a value is a constant that fits a narrower type. */
const TYPED_BY_VALUE = /^(SWITCH_RULE|LITERAL_YIELD|LAMBDA)$/;

const mayBeConstant = (expression: Node): boolean =>
  ![...descendantsOf(expression)].some(({ type }) => NEVER_CONSTANT.test(type));

/** Whether `final` would make a variable a compile-time constant in a way that a program can see. */
export function mattersAsConstant(site: Site, variable: Node, scope: Node): boolean {
  const [type, value] = [childOf(variable, "TYPE"), childOf(variable, "ASSIGN")];
  const typeName = type ? textOf(site, rangeOf(site, type)) : "";
  if (!value || !CONSTANT_TYPE.test(typeName) || !mayBeConstant(value)) return false;
  const name = nameOf(site, variable);
  const isUse = ({ type, offset }: Node) =>
    type === "IDENT" && offset > value.lastOffset && site.tokens.at(offset)?.text === name;
  return [...descendantsOf(scope)].filter(isUse).some((use) => {
    const outwards = [...ancestorsOf(use)];
    // A class that captures a variable has a field for it, unless it is a constant.
    if (outwards.slice(0, outwards.indexOf(scope)).some((node) => node.type === "OBJBLOCK")) return true;
    const end = outwards.findIndex((node) => node.type === "EXPR" || node.type === "LAMBDA");
    const expression = [use, ...outwards.slice(0, end + Number(outwards[end]?.type === "EXPR"))];
    const whole = expression.at(-1) ?? use;
    if (expression.some((node) => node.type === "QUESTION")) return true;
    const sums = expression.filter((node) => node.type === "PLUS" && node.parent?.type !== "PLUS");
    // A constant string is interned, so it becomes identical to its equals.
    if (sums.some((sum) => isAllConstant(site, sum, scope) && !isArithmetic(site, sum, scope))) return true;
    const holder = whole.parent;
    if (holder?.type === "ASSIGN" && holder.parent) return mattersAsConstant(site, holder.parent, scope);
    // A constant condition makes the code in or after a loop unreachable.
    const decides = LOOP.test(holder?.type ?? "") || TYPED_BY_VALUE.test(holder?.type ?? "");
    return decides && isAllConstant(site, whole, scope);
  });
}

/** The declarations, in or around a scope, of the names in an expression. Fields have none here. */
function variablesIn(site: Site, expression: Node, scope: Node): (Node | undefined)[] {
  const method = [scope, ...ancestorsOf(scope)].find(({ parent }) => parent?.type === "OBJBLOCK") ?? scope;
  const declared = [...descendantsOf(method)].filter(({ type }) => /^(VARIABLE|PARAMETER)_DEF$/.test(type));
  return [expression, ...descendantsOf(expression)]
    .filter(({ type }) => type === "IDENT")
    .map(({ offset }) => {
      const namesakes = declared.filter((node) => nameOf(site, node) === site.tokens.at(offset)?.text);
      return namesakes.findLast((node) => node.offset < offset && offset <= (reachOf(node)?.lastOffset ?? 0));
    });
}

function reachOf(variable: Node): Node | undefined {
  return /^(PARAMETERS|FOR_INIT|FOR_EACH_CLAUSE)$/.test(variable.parent?.type ?? "")
    ? variable.parent?.parent
    : variable.parent;
}

/** An expression with a parameter, or a variable that is written somewhere, is not constant, whatever the others are. */
function isAllConstant(site: Site, expression: Node, scope: Node): boolean {
  const varies = (variable: Node | undefined) => {
    const value = childOf(variable, "ASSIGN");
    return variable && (!value || !mayBeConstant(value) || isAssigned(site, variable, scope));
  };
  return mayBeConstant(expression) && !variablesIn(site, expression, scope).some(varies);
}

function isArithmetic(site: Site, sum: Node, scope: Node): boolean {
  const isNumber = (variable: Node | undefined) =>
    childOf(variable, "TYPE")?.children[0]?.type.startsWith("LITERAL_");
  const hasText = [...descendantsOf(sum)].some(({ type }) => /^(STRING_LITERAL|TEXT_BLOCK)/.test(type));
  return !hasText && variablesIn(site, sum, scope).every(isNumber);
}
