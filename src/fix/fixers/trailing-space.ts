import type { Fixer } from "../fixer.ts";
import { replaceRange, spaceBefore } from "../layout.ts";

/** Checkstyle has no check for trailing space: configurations use a pattern that ends with white space. */
export const trailingSpace: Fixer = (site) => {
  const { line, values } = site.violation;
  const space = spaceBefore(site, site.source.endOf(line));
  const isAboutSpace = /(\\[sth]| |\\p\{(Space|Blank)\})[\])+*?]*\$/.test(`${values[0]}`);
  if (!isAboutSpace || space.start === space.end || site.tokens.at(space.start)?.kind === "literal")
    return undefined;
  return [replaceRange(space, "")];
};
