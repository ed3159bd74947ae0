import { type Fixer, replace } from "../fixer.ts";

export const indentation: Fixer = ({ violation: { line, values, rule }, source, tokens, indentUnit }) => {
  // Where several levels are allowed, they come as "8, 12".
  const level = Number.parseInt(`${values[2]}`, 10);
  const start = source.startOf(line);
  const end = start + source.indentOf(line).length;
  if (!(level >= 0) || tokens.at(end)?.start !== end) return undefined;
  const tabs = indentUnit === "\t" ? Math.floor(level / rule.tabWidth) : 0;
  return [replace(start, end, "\t".repeat(tabs) + " ".repeat(level - tabs * rule.tabWidth))];
};
