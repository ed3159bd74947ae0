import type { Fixer } from "../fixer.ts";
import { breakAfter, breakBefore, flagged, indentAt, moveUp, textOf } from "../layout.ts";

export const leftCurly: Fixer = (site) => {
  const brace = flagged(site);
  if (!brace || textOf(site, brace) !== "{") return undefined;
  const indent = indentAt(site, site.node()?.parent?.firstOffset ?? brace.start);
  switch (site.violation.rule.key) {
    case "line.previous":
      return moveUp(site, brace, " ");
    case "line.new":
      return [breakBefore(site, brace.start, indent)];
    case "line.break.after": {
      // A block on one line opens up at both ends.
      const closing = site.node()?.type === "SLIST" ? site.node()?.children.at(-1) : undefined;
      const isOneLine = closing?.type === "RCURLY" && closing.line === site.violation.line;
      const opened = breakAfter(site, brace.end, indent + site.indentUnit);
      return isOneLine && closing.offset > opened.end
        ? [opened, breakBefore(site, closing.offset, indent)]
        : [opened];
    }
    default:
      return undefined;
  }
};
