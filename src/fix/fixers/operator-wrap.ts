import type { Fixer } from "../fixer.ts";
import { flagged, moveDown, moveUp, textOf } from "../layout.ts";

export const operatorWrap: Fixer = (site) => {
  const operator = flagged(site);
  if (!operator) return undefined;
  const gap = textOf(site, operator) === "::" ? "" : " ";
  return (site.violation.rule.key === "line.new" ? moveDown : moveUp)(site, operator, gap);
};
