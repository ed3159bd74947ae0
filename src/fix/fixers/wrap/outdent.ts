/** Makes room by giving up an alignment: lines that hang far to the right go to the usual distance. */

import type { Site, TextEdit } from "../../fixer.ts";
import { setIndent, widthOf } from "../../java/layout.ts";
import { isWrapped } from "../../java/margins.ts";

/**
 * Moves all the wrapped lines of the long line's statement, so that they stay level with each other. There are no edits
 * unless they are level now, the change wrote them all, no spaces take the place of tabs, and the long line then fits.
 */
export function outdent(site: Site, step: string, max: number): TextEdit[] | undefined {
  const { source, outline, violation } = site;
  const long = outline.get(violation.line);
  if (!long?.head || (long.indent.endsWith("\t") && !step.includes("\t"))) return undefined;
  const indent = long.head.indent + step;
  if (widthOf(site, indent + source.line(long.number).trim()) > max) return undefined;

  const lines = [...outline.values()];
  const wrapped = lines.filter(({ head }) => head === long.head);
  const canMove = wrapped.every(
    (line) => isWrapped(line) && line.indent === long.indent && site.mayReindent(line.number),
  );
  const opensBody = lines.some(({ anchor, head }) => anchor?.head === long.head && head !== long.head);
  return canMove && !opensBody ? wrapped.map(({ number }) => setIndent(site, number, indent)) : undefined;
}
