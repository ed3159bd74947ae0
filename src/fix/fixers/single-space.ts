import type { Fixer } from "../fixer.ts";
import { replaceRange, spaceAfter, spaceBefore, startsLine } from "../java/layout.ts";

export const singleSpace: Fixer = (site) => {
  // Older releases point into the gap, newer ones at the token after it.
  const next = spaceAfter(site, site.violation.offset).end;
  const gap = spaceBefore(site, next);
  if (gap.start === gap.end || startsLine(site, next) || site.tokens.at(gap.start)) return undefined;
  return [replaceRange(gap, " ")];
};
