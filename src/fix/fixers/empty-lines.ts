import { type Fixer, insert, replace, type Site, type TextEdit } from "../fixer.ts";
import { startsInLiteral, startsLine } from "../java/layout.ts";
import { makeRoom } from "./need-braces.ts";

export const emptyLines: Fixer = (site) => {
  const { violation, source, tokens } = site;
  const { key } = violation.kind;
  if (key.endsWith(".after") || key.endsWith(".inside")) {
    // Old releases point at the second blank line, newer ones at the code above.
    return collapseFirstRun(site, violation.line - 1, source.lineCount);
  }
  const first = tokens.after(violation.offset);
  if (!first) return undefined;
  if (!startsLine(site, first.start))
    return key.endsWith(".lines") ? undefined : makeRoom(site, first.start, undefined);
  if (key.endsWith(".lines")) {
    const previous = tokens.codeBefore(first.start);
    return collapseFirstRun(site, previous ? source.lineAt(previous.end - 1) : 1, violation.line);
  }
  // Comments belong to what follows them, except the file's header.
  let top = first;
  for (let above = tokens.before(top.start); above?.kind === "comment"; above = tokens.before(top.start)) {
    if (!startsLine(site, above.start) || !tokens.before(above.start)) break;
    top = above;
  }
  const isFirstInFile = !tokens.codeBefore(first.start);
  const line = source.lineAt((isFirstInFile ? first : top).start);
  return source.isBlank(line - 1) ? undefined : [insert(source.startOf(line), source.lineBreak)];
};

function collapseFirstRun(site: Site, from: number, to: number): TextEdit[] | undefined {
  const { source } = site;
  for (let line = from; line < to; line++) {
    if (!source.isBlank(line) || !source.isBlank(line + 1) || startsInLiteral(site, line)) continue;
    let last = line + 1;
    while (source.isBlank(last + 1)) last++;
    return [replace(source.startOf(line + 1), source.startOf(last + 1), "")];
  }
  return undefined;
}
