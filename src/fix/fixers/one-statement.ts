import type { Fixer } from "../fixer.ts";
import { headOf } from "../java/blocks.ts";
import { onOneLine } from "../java/layout.ts";
import { makeRoom } from "./need-braces.ts";

/** Checkstyle points at the start or the end of the second statement, by release. */
export const oneStatement: Fixer = (site) => {
  const head = headOf(site, site.violation.offset);
  const previous = head && site.tokens.codeBefore(head.start);
  const isInHeader =
    previous && site.nodesAt(previous.start).some(({ parent }) => parent?.type === "RESOURCES");
  const isStatement = head && head.text !== ";" && head.text !== "else" && !isInHeader;
  if (!isStatement || !previous || !onOneLine(site, previous.start, head.start)) return undefined;
  return makeRoom(site, head.start, undefined);
};
