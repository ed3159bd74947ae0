import type { Fixer } from "../fixer.ts";
import { breakAfter, breakBefore, flagged, indentAt, moveDown, startsLine, textOf } from "../layout.ts";

export const rightCurly: Fixer = (site) => {
  const { violation, source, tokens } = site;
  const brace = flagged(site);
  if (!brace || textOf(site, brace) !== "}") return undefined;
  if (violation.rule.key === "line.same") return moveDown(site, brace, " ");

  const block = site.node()?.parent;
  const owner = block?.type === "SLIST" || block?.type === "OBJBLOCK" ? block.parent : block;
  const indent = indentAt(site, (owner?.type === "SLIST" ? block : owner)?.firstOffset ?? brace.start);
  const next = tokens.after(brace.end);
  const isFollowed =
    next !== undefined && next.kind !== "comment" && source.lineAt(next.start) === violation.line;
  if (!startsLine(site, brace.start) && violation.rule.key !== "line.break.after")
    return [breakBefore(site, brace.start, indent)];
  return isFollowed ? [breakAfter(site, brace.end, indent)] : undefined;
};
