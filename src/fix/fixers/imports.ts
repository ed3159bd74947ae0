import { ancestorsOf } from "../../checkstyle/tree.ts";
import { type Fixer, replace, type Site, type TextEdit } from "../fixer.ts";
import { type Range, rangeOf, remove } from "../layout.ts";

export const unusedImport: Fixer = (site) => {
  const statement = importAt(site);
  const name = `${site.violation.values[0]}`.split(".").at(-1);
  // Checkstyle does not resolve names, so its word is taken only when the name is nowhere in the code.
  const code = site.tokens.codeBetween(0, site.source.text.length);
  const isUsed = code.some(({ text }, i) => text === name && code[i - 1]?.text !== ".");
  return statement && !isUsed ? removeImport(site, statement) : undefined;
};

export const redundantImport: Fixer = (site) => {
  const statement = importAt(site);
  const { rule, values } = site.violation;
  // Next to `import a.*`, an import from java.lang may be what picks between two types of one name.
  const mayDecide =
    rule.key === "import.lang" && values[0] !== "java.lang.*" && /\.\s*\*\s*;/.test(site.source.text);
  return statement && !mayDecide ? removeImport(site, statement) : undefined;
};

function importAt(site: Site): Range | undefined {
  const node = site.node();
  const statement = node && [node, ...ancestorsOf(node)].find(({ type }) => type.endsWith("IMPORT"));
  return statement && rangeOf(site, statement);
}

/** An import that was a group of its own takes one of the blank lines around it along. */
function removeImport(site: Site, statement: Range): TextEdit[] {
  const { source } = site;
  const removal = remove(site, statement);
  const line = source.lineAt(statement.start);
  const isWholeLine = removal.start === source.startOf(line) && removal.end === source.startOf(line + 1);
  const wasGroup = isWholeLine && (line === 1 || source.isBlank(line - 1)) && source.isBlank(line + 1);
  return [wasGroup ? replace(removal.start, source.startOf(line + 2), "") : removal];
}
