/** A check of an order names the first item that is out of place. Deleting that item makes it name another. */

import { headSpanOf } from "../../change/edits.ts";
import type { Violation } from "../../checkstyle/violation.ts";
import type { Matcher } from "../../system/ranked-matching.ts";
import type { Source } from "../../text/source.ts";
import type { Side } from "./side.ts";
import { traitsOf } from "./traits.ts";

const IMPORT = /^\s*import\s/m;
/** Blank lines, braces and comments. In a Javadoc comment, a block tag is an item. */
const HOLDS_NO_ITEM = /^(\P{L}*$|\s*(\/\/|\/\*|#|\*(?!\s*@)))/u;

/** Pairs a violation on a removed line with one on the next item, unless the change put another item between them. */
export function passedOnByDeletion(base: Side, head: Side): Matcher<Violation, Violation> {
  return {
    name: "on the removed item before it",
    keyOfEarlier({ kind, line }) {
      const edit = traitsOf(kind).passesOn ? base.editAt(line) : undefined;
      return edit ? `${nextItem(edit.headStart, head.source)}` : undefined;
    },
    keyOfLater: ({ line }) => head.unchangedLine(line)?.toString(),
  };
}

function nextItem(from: number, source: Source): number {
  let line = from;
  while (line < source.lineCount && HOLDS_NO_ITEM.test(source.line(line))) line++;
  return line;
}

export function addsImport(head: Side): boolean {
  return head.edits.some((edit) => edit.added > 0 && IMPORT.test(head.source.lines(headSpanOf(edit))));
}
