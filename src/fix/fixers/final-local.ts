import { ancestorsOf, childOf } from "../../checkstyle/tree.ts";
import type { Fixer } from "../fixer.ts";
import { isAssignedOnce } from "../java/assignments.ts";
import { mattersAsConstant } from "../java/constants.ts";
import { hasModifier, isAssigned, makeFinal, sharesDeclaration } from "../java/variables.ts";

const SCOPE = /^(SLIST|LITERAL_FOR|LITERAL_CATCH|METHOD_DEF|CTOR_DEF)$/;

/** Also for a variable that is declared far from its use: `final` says that its value is taken early on purpose. */
export const finalLocal: Fixer = (site) => {
  const flagged = site.node();
  const variable = flagged?.type === "VARIABLE_DEF" ? flagged : flagged?.parent;
  const scope = [...ancestorsOf(variable)].find(({ type }) => SCOPE.test(type));
  if (!variable || !scope || sharesDeclaration(variable) || hasModifier(variable, "FINAL")) return undefined;
  const isBlank =
    variable.type === "VARIABLE_DEF" &&
    !childOf(variable, "ASSIGN") &&
    variable.parent?.type !== "FOR_EACH_CLAUSE";
  // A variable of one `case` is in scope in the next.
  const reach = (scope.parent?.type === "CASE_GROUP" && scope.parent.parent) || scope;
  if (isBlank)
    return reach === scope && isAssignedOnce(site, variable, scope) ? makeFinal(site, variable) : undefined;
  if (isAssigned(site, variable, reach) || mattersAsConstant(site, variable, reach)) return undefined;
  return makeFinal(site, variable);
};
