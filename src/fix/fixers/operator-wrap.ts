import type { Fixer } from "../fixer.ts";
import { flagged, moveDown, moveUp, textOf } from "../java/layout.ts";

const TOUCHES_WHAT_FOLLOWS = /^(::|[.()[\]@])$/;
const TOUCHES_WHAT_PRECEDES = /^(::|\.\.\.|[.,;()[\]])$/;

/** For operators and separators alike. */
export const operatorWrap: Fixer = (site) => {
  const operator = flagged(site);
  if (!operator) return undefined;
  const text = textOf(site, operator);
  if (site.violation.kind.key === "line.new")
    return moveDown(site, operator, TOUCHES_WHAT_FOLLOWS.test(text) ? "" : " ");
  return moveUp(site, operator, TOUCHES_WHAT_PRECEDES.test(text) ? "" : " ");
};
