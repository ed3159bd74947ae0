import { expandedWidth } from "../../text/columns.ts";
import type { Fixer } from "../fixer.ts";
import { breakAfter, endsLine, indentAt } from "../layout.ts";

/** Wraps a parameter list that another fix made too long, after the last comma that fits. */
export const wrapParameters: Fixer = (site) => {
  const { violation, source, tokens, indentUnit } = site;
  const start = source.startOf(violation.line);
  const fits = (end: number) =>
    expandedWidth(source.text.slice(start, end), violation.rule.tabWidth) <= Number(violation.values[0]);
  const places = tokens
    .codeBetween(start, source.endOf(violation.line))
    .flatMap(({ text, start: offset, end }) => {
      const parent = text === "," || text === "(" ? site.nodesAt(offset).at(-1)?.parent : undefined;
      const method = parent?.type === "PARAMETERS" ? parent.parent : parent;
      const isInList = /^(METHOD|CTOR)_DEF$/.test(method?.type ?? "") && tokens.after(end)?.text !== ")";
      return method && isInList && fits(end) && !endsLine(site, end) ? [{ method, end }] : [];
    });
  const place = places.at(-1);
  return (
    place && [breakAfter(site, place.end, indentAt(site, place.method.firstOffset) + indentUnit.repeat(2))]
  );
};
