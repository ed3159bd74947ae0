import type { Fixer } from "../fixer.ts";
import { flagged, remove } from "../layout.ts";

/** As the body of an `if`, a loop or a label, the `;` keeps the next statement from taking its place. */
export const emptyStatement: Fixer = (site) => {
  const semicolon = flagged(site);
  return semicolon && site.node()?.parent?.type === "SLIST" ? [remove(site, semicolon)] : undefined;
};
