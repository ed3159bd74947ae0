/**
 * What git does to a file's bytes when it is added: the reverse of a checkout. See
 * https://git-scm.com/docs/gitattributes
 */

import { type Conversion, inUtf8 } from "../../../change/attributes/conversion.ts";
import { editBytes } from "../../../text/encoding.ts";

const EXPANDED_ID = /\$Id:[^$\n]*\$/g;
const LONE_RETURN = /\r(?!\n)/;

/** `stored` is the version that git has so far. Filters are not applied. */
export function storedForm(checkedOut: Buffer, conversion: Conversion, stored: Buffer): Buffer {
  return editBytes(inUtf8(checkedOut, conversion), (text) => {
    const normal = convertsLineEnds(text, conversion, stored) ? text.replaceAll("\r\n", "\n") : text;
    return conversion.expandsId ? normal.replace(EXPANDED_ID, () => "$Id$") : normal;
  });
}

/** Under `text=auto`, git leaves alone what looks binary, and what was committed with CRLF. */
function convertsLineEnds(text: string, { lineEnds }: Conversion, stored: Buffer): boolean {
  if (!lineEnds) return false;
  if (!lineEnds.isAutomatic) return true;
  return !text.includes("\0") && !LONE_RETURN.test(text) && !stored.includes("\r\n");
}
