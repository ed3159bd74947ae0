import type { Fixer, Site } from "../fixer.ts";
import { linesFrom, shiftLines, startsLine } from "../java/layout.ts";
import type { Token } from "../java/tokens.ts";

export const commentsIndentation: Fixer = (site) => {
  const { violation, source, tokens } = site;
  const comment = tokens.after(source.startOf(violation.line));
  // The message names the line to be level with, the level that the comment has, and the one that it should have.
  const [model = 0, _actual, level = Number.NaN] = violation.values.map((value) =>
    Number.parseInt(`${value}`, 10),
  );
  if (comment?.kind !== "comment" || !startsLine(site, comment.start) || !(level >= 0)) return undefined;
  const from = source.indentOf(violation.line);
  const like = source.indentOf(model);
  const to = like.length === level || like.includes("\t") ? like : " ".repeat(level);

  const first = source.lineAt(endOfRun(site, comment, (token) => tokens.before(token.start)).start);
  const last = source.lineAt(endOfRun(site, comment, (token) => tokens.after(token.end)).end - 1);
  return shiftLines(site, linesFrom(first, last), from, to);
};

/** Checkstyle flags one line of a paragraph of `//` comments at a time; they move together. */
function endOfRun(site: Site, comment: Token, neighbourOf: (token: Token) => Token | undefined): Token {
  const { source } = site;
  let end = comment;
  for (
    let next = neighbourOf(end);
    next?.text.startsWith("//") && end.text.startsWith("//");
    next = neighbourOf(end)
  ) {
    const line = source.lineAt(end.start);
    const nextLine = source.lineAt(next.start);
    if (Math.abs(line - nextLine) !== 1 || !startsLine(site, next.start)) break;
    if (source.indentOf(line) !== source.indentOf(nextLine)) break;
    end = next;
  }
  return end;
}
