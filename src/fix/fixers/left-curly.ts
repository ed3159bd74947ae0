import { type Fixer, insert } from "../fixer.ts";
import { blockAround, indentOfBlock, openBlock } from "../java/blocks.ts";
import { breakBefore, endsLine, moveUp, onOneLine, remove } from "../java/layout.ts";

export const leftCurly: Fixer = (site) => {
  const { violation, source, tokens } = site;
  const brace = tokens.at(violation.offset);
  const next = brace && tokens.codeAfter(brace.end);
  if (brace?.text !== "{" || !next) return undefined;
  // The brace itself moves in a later round, once the code around it has its lines.
  const hasContent = next.text !== "}" && onOneLine(site, brace.start, next.start);
  const around = blockAround(site, brace.start);
  if (around || hasContent || violation.kind.key === "line.break.after")
    return openBlock(site, around ?? brace);
  if (violation.kind.key === "line.previous") return moveUp(site, brace, " ");

  const indent = indentOfBlock(site, brace);
  const comment = tokens.after(brace.end);
  const endsInComment =
    !endsLine(site, brace.end) && comment?.kind === "comment" && endsLine(site, comment.end);
  return endsInComment
    ? [remove(site, brace), insert(comment.end, `${source.lineBreak}${indent}{`)]
    : [breakBefore(site, brace.start, indent)];
};
