import { expandedWidth } from "../../text/columns.ts";
import { type Fixer, replace } from "../fixer.ts";
import { indentStyleOf } from "./indent/style.ts";

/** A tab becomes as many spaces as its authors saw, which need not be Checkstyle's `tabWidth`. */
export const tabs: Fixer = (site) => {
  const { violation, source, tokens, isChanged } = site;
  const { line, kind } = violation;
  // Without `eachLine` only the file's first tab is reported, and the violation goes only with the last.
  const isForWholeFile = kind.key === "file.containsTab";
  const start = isForWholeFile ? 0 : source.startOf(line);
  const end = isForWholeFile ? source.text.length : source.endOf(line);
  const offsets = Array.from(source.text.slice(start, end).matchAll(/\t/g), ({ index }) => start + index);
  const isOursToChange = (offset: number) =>
    source.lineAt(offset) === line || isChanged(source.lineAt(offset));
  if (offsets.some((offset) => tokens.at(offset)?.kind === "literal" || !isOursToChange(offset)))
    return undefined;
  const { tabWidth } = indentStyleOf(site).margins;
  return offsets.map((offset) => {
    const column = expandedWidth(source.text.slice(source.startOf(source.lineAt(offset)), offset), tabWidth);
    return replace(offset, offset + 1, " ".repeat(tabWidth - (column % tabWidth)));
  });
};
