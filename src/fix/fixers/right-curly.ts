import type { Fixer } from "../fixer.ts";
import { blockAround, indentOfBlock, openBlock } from "../java/blocks.ts";
import { breakAfter, moveDown, onOneLine, startsLine } from "../java/layout.ts";

export const rightCurly: Fixer = (site) => {
  const { violation, tokens } = site;
  const brace = tokens.at(violation.offset);
  const opening = tokens.partnerOf(brace);
  if (brace?.text !== "}" || !opening) return undefined;
  const around = blockAround(site, opening.start);
  if (around && onOneLine(site, opening.start, brace.start)) return openBlock(site, around);
  if (!startsLine(site, brace.start) && violation.kind.key !== "line.break.after")
    return openBlock(site, opening);
  if (violation.kind.key === "line.same") return moveDown(site, brace, " ");

  const next = tokens.codeAfter(brace.end);
  const isFollowed = next && next.text !== ";" && onOneLine(site, brace.start, next.start);
  if (isFollowed && next.text === "}") return openBlock(site, tokens.partnerOf(next) ?? opening);
  return isFollowed ? [breakAfter(site, brace.end, indentOfBlock(site, opening))] : undefined;
};
