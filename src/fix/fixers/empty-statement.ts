import type { Fixer } from "../fixer.ts";
import { flagged, remove } from "../java/layout.ts";

/** As the body of an `if`, a loop, a label or a `case`, the `;` keeps what comes next from taking its place. */
export const emptyStatement: Fixer = (site) => {
  const semicolon = flagged(site);
  const block = site.node()?.parent;
  if (!semicolon || block?.type !== "SLIST") return undefined;
  const isWholeCase =
    block.parent?.type === "CASE_GROUP" && block.children.every(({ type }) => type === "EMPTY_STAT");
  return isWholeCase ? undefined : [remove(site, semicolon)];
};
