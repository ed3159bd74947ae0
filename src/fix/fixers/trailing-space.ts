import type { Fixer } from "../fixer.ts";
import { replaceRange, spaceBefore } from "../layout.ts";

/** Configurations find trailing space with a pattern. Whether this one did shows when the line is checked again. */
export const trailingSpace: Fixer = (site) => {
  const space = spaceBefore(site, site.source.endOf(site.violation.line));
  return site.tokens.at(space.start)?.kind === "literal" ? undefined : [replaceRange(space, "")];
};
