import { expandedWidth } from "../../text/columns.ts";
import { type Fixer, replace } from "../fixer.ts";

export const tabs: Fixer = ({ violation: { line, rule }, source, tokens, isChanged }) => {
  // Without `eachLine` only the file's first tab is reported, and the violation goes only with the last.
  const [start, end] =
    rule.key === "file.containsTab" ? [0, source.text.length] : [source.startOf(line), source.endOf(line)];
  const offsets = Array.from(source.text.slice(start, end).matchAll(/\t/g), ({ index }) => start + index);
  const isOursToChange = (offset: number) =>
    source.lineAt(offset) === line || isChanged(source.lineAt(offset));
  if (offsets.some((offset) => tokens.at(offset)?.kind === "literal" || !isOursToChange(offset)))
    return undefined;
  return offsets.map((offset) => {
    const width = expandedWidth(
      source.text.slice(source.startOf(source.lineAt(offset)), offset),
      rule.tabWidth,
    );
    return replace(offset, offset + 1, " ".repeat(rule.tabWidth - (width % rule.tabWidth)));
  });
};
