import { ancestorsOf } from "../../checkstyle/tree.ts";
import type { Fixer } from "../fixer.ts";
import { isAssigned, makeFinal } from "../java/variables.ts";

const VARIABLE = /^(PARAMETER|VARIABLE|PATTERN_VARIABLE)_DEF$/;
const HAS_PARAMETERS = /^(METHOD_DEF|CTOR_DEF|LITERAL_CATCH|LITERAL_FOR)$/;

export const finalParameter: Fixer = (site) => {
  const node = site.node();
  const around = node ? [node, ...ancestorsOf(node)] : [];
  const parameter = around.find(({ type }) => VARIABLE.test(type));
  // A pattern's variable can outlive its statement.
  const scopes = parameter?.type === "PATTERN_VARIABLE_DEF" ? /^OBJBLOCK$/ : HAS_PARAMETERS;
  const scope = around.find(({ type }) => scopes.test(type));
  return parameter && scope && !isAssigned(site, parameter, scope) ? makeFinal(site, parameter) : undefined;
};
