import { ancestorsOf, childOf, descendantsOf, type Node } from "../../checkstyle/tree.ts";
import { type Fixer, insert, type Site } from "../fixer.ts";
import { hasUnknownSupertype, modifierFromLombok } from "../java/classes.ts";
import { isConstantIfFinal } from "../java/constants.ts";
import { isOneOf } from "../java/tokens.ts";
import { hasModifier, isInExpression, nameOf } from "../java/variables.ts";

const DECLARES = /^((PATTERN_)?VARIABLE_DEF|PARAMETER_DEF|RESOURCE|LAMBDA)$/;
/** In these a name is no member of `this`, or there is no `this`. */
const WITHOUT_THIS =
  /^(TYPE|TYPE_ARGUMENT|ANNOTATION|(SUPER_)?CTOR_CALL|STATIC_INIT|COMPACT_CTOR_DEF|LITERAL_CASE|ENUM_CONSTANT_DEF)$/;
const MAY_HAVE_OUTER_INSTANCE = /^(CLASS_DEF|LITERAL_NEW)$/;

/** Checkstyle's idea of what a name refers to is often wrong, so the name is resolved again here. */
export const requireThis: Fixer = (site) => {
  const { violation, tokens } = site;
  const use = site.node();
  const name = tokens.at(violation.offset);
  if (use?.type !== "IDENT" || !name || isOneOf(tokens.codeBefore(name.start), ".", "::", "new"))
    return undefined;
  const kind = tokens.codeAfter(name.end)?.text === "(" ? "METHOD_DEF" : "VARIABLE_DEF";
  const outwards = [...ancestorsOf(use)];
  const namesakesIn = ({ type, children }: Node) =>
    type === "OBJBLOCK"
      ? children.filter((member) => member.type === kind && nameOf(site, member) === name.text)
      : [];
  const body = outwards.find((node) => namesakesIn(node).length > 0);
  if (!body?.parent) return undefined;

  const path = outwards.slice(0, outwards.indexOf(body));
  const member = path.at(-1);
  const inner = path.flatMap(({ type, parent }) => (type === "OBJBLOCK" && parent ? parent : []));
  const fromLombok = modifierFromLombok(site, body.parent);
  const isStatic = (node: Node) => hasModifier(node, "LITERAL_STATIC") || fromLombok === "static";
  // `this.a` is never a constant expression.
  const isConstant = (node: Node) =>
    (hasModifier(node, "FINAL") || fromLombok === "final") && isConstantIfFinal(site, node);
  const mayHideName = (type: Node) =>
    !MAY_HAVE_OUTER_INSTANCE.test(type.type) || kind === "METHOD_DEF" || hasUnknownSupertype(site, type);
  if (!member || !isInExpression(use) || inner.some(mayHideName)) return undefined;
  if (path.some((node) => WITHOUT_THIS.test(node.type) || isStatic(node))) return undefined;
  if (namesakesIn(body).some((node) => isStatic(node) || isConstant(node))) return undefined;
  if (kind === "VARIABLE_DEF" && mayBeLocal(site, use, member)) return undefined;
  if (inner.length === 0) return [insert(name.start, "this.")];
  return body.parent.type.endsWith("_DEF")
    ? [insert(name.start, `${nameOf(site, body.parent)}.this.`)]
    : undefined;
};

/** Whether the member declares that name anywhere before the use. */
function mayBeLocal(site: Site, use: Node, member: Node): boolean {
  const name = site.tokens.at(use.offset)?.text;
  return [...descendantsOf(member)].some((node) => {
    const declared = DECLARES.test(node.type) ? childOf(node, "IDENT") : undefined;
    return declared && declared.offset < use.offset && nameOf(site, node) === name;
  });
}
