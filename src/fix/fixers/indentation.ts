import type { Fixer } from "../fixer.ts";
import { indentOfWidth, reindent } from "../java/layout.ts";

export const indentation: Fixer = (site) => {
  const { violation, source, tokens } = site;
  const { line, values } = violation;
  // Where several levels are allowed, they come as "8, 12".
  const level = Number.parseInt(`${values[2]}`, 10);
  const start = source.startOf(line) + source.indentOf(line).length;
  if (!(level >= 0) || tokens.at(start)?.start !== start) return undefined;
  return reindent(site, line, indentOfWidth(site, level));
};
