import type { Fixer } from "../fixer.ts";
import { flagged, moveDown, moveUp, textOf } from "../java/layout.ts";

/** For operators and separators alike. */
export const operatorWrap: Fixer = (site) => {
  const operator = flagged(site);
  if (!operator) return undefined;
  const text = textOf(site, operator);
  if (site.violation.rule.key === "line.new")
    return moveDown(site, operator, /^(::|[.()[\]@])$/.test(text) ? "" : " ");
  return moveUp(site, operator, /^(::|\.\.\.|[.,;()[\]])$/.test(text) ? "" : " ");
};
