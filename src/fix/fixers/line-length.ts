import { type Fixer, insert, replace } from "../fixer.ts";
import { openBlock, opensBlock } from "../java/blocks.ts";
import { commentLinesAt } from "../java/comment-lines.ts";
import { isDirective, isDocumentation } from "../java/comments.ts";
import { breakAfter, onOneLine, replaceRange, spaceBefore, widthOf } from "../java/layout.ts";
import { isClosing } from "../java/tokens.ts";
import { wrapCode } from "./wrap/code.ts";
import { reflow } from "./wrap/prose.ts";

export const lineLength: Fixer = (site) => {
  const { violation, source, tokens } = site;
  const max = Number(violation.values[0]);
  const [start, end] = [source.startOf(violation.line), source.endOf(violation.line)];
  const fitsUpTo = (offset: number) => widthOf(site, source.text.slice(start, offset).trimEnd()) <= max;
  const [first, last] = [tokens.after(start), tokens.before(end)];
  if (
    !(max > 0) ||
    !first ||
    (first.kind === "literal" && first.start < start) ||
    tokens.at(end)?.kind === "literal"
  )
    return undefined;
  if (fitsUpTo(end)) return [replaceRange(spaceBefore(site, end), "")];

  const code = tokens.codeBetween(start, end);
  if (code.length === 0) return reflow(site, commentLinesAt(site, violation.line), max);
  if (!last || first.start < start || /^(import|package)$/.test(first.text)) return undefined;

  const codeEnd = code.at(-1)?.end ?? end;
  if (
    last.kind === "comment" &&
    tokens.after(codeEnd) === last &&
    last.end <= end &&
    !isDirective(last) &&
    !isDocumentation(last)
  ) {
    const indent = source.indentOf(violation.line);
    if (!isClosing(first))
      return [insert(start, indent + last.text + source.lineBreak), replace(codeEnd, end, "")];
    if (code.at(-1)?.text === "{") return [breakAfter(site, codeEnd, indent + site.indentUnit)];
  }
  const block = code.find(
    (token, i) =>
      opensBlock(site, token) &&
      code[i + 1] &&
      code[i + 1]?.text !== "}" &&
      onOneLine(site, token.start, tokens.partnerOf(token)?.start ?? 0),
  );
  if (block) return openBlock(site, block);
  return fitsUpTo(codeEnd) ? undefined : wrapCode(site, max);
};
