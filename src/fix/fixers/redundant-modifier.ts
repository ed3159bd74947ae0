import type { Node } from "../../checkstyle/tree.ts";
import { type Fixer, replace } from "../fixer.ts";
import { endsLine, flagged, remove, spaceAfter, textOf } from "../java/layout.ts";

const ALWAYS_STATIC = /^(INTERFACE|ANNOTATION|ENUM|RECORD)_DEF$/;

/**
 * Only modifiers that the compiler supplies anyway. Checkstyle also flags `public` on the constructor of a class
 * that is not, and `final` on a method that cannot be overridden; reflection and serialization see those.
 */
export const redundantModifier: Fixer = (site) => {
  const modifier = flagged(site);
  const declaration = site.node()?.parent?.parent;
  if (!modifier || !declaration || !isImplicit(textOf(site, modifier), declaration)) return undefined;
  return [
    endsLine(site, modifier.end)
      ? remove(site, modifier)
      : replace(modifier.start, spaceAfter(site, modifier.end).end, ""),
  ];
};

function isImplicit(modifier: string, { type, parent }: Node): boolean {
  const owner = parent?.type === "OBJBLOCK" ? parent.parent?.type : undefined;
  const inInterface = owner === "INTERFACE_DEF" || owner === "ANNOTATION_DEF";
  const isMethod = type === "METHOD_DEF" || type === "ANNOTATION_FIELD_DEF";
  switch (modifier) {
    case "public":
      return inInterface;
    case "private":
      return type === "CTOR_DEF" && owner === "ENUM_DEF";
    case "abstract":
      return (inInterface && isMethod) || type === "INTERFACE_DEF" || type === "ANNOTATION_DEF";
    case "static":
      return (inInterface && !isMethod) || ALWAYS_STATIC.test(type);
    case "final":
      return (
        (inInterface && type === "VARIABLE_DEF") || ["RECORD_DEF", "RESOURCE", "PARAMETER_DEF"].includes(type)
      );
    default:
      return false;
  }
}
