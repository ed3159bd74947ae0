/** Finds the marks of the head in the base, and tells what each would have hidden as it was there. */

import { type Edit, editAdding, editRemoving, headLineOf } from "../../change/edits.ts";
import { keyOf } from "../../checkstyle/merge.ts";
import type { Analysis, Mark, Violation } from "../../checkstyle/violation.ts";
import { memoized } from "../../system/memoized.ts";
import { type Matcher, matchRanked } from "../../system/ranked-matching.ts";
import { contains, distanceBetween, type Span } from "../../text/source.ts";
import type { Cause } from "../scope/causes.ts";
import { Declarations } from "../scope/declarations.ts";
import { endOf, isForAll, marksIn, namesCheck } from "./marks.ts";

export interface FormerMark {
  isUsed: boolean;
  /** Whether it would have hidden a violation that the head's mark hides. */
  covers(violation: Violation): boolean;
  /** The removed end of its region. */
  cause?: Cause;
}

interface Comparison {
  head: Analysis;
  base: Analysis;
  edits: Edit[];
  /** The same violation at the base. */
  earlier(violation: Violation): Violation | undefined;
}

/** A mark that is missing here is new. */
export function formerMarks(comparison: Comparison): Map<Mark, FormerMark> {
  const { head, base, edits } = comparison;
  const beginnings = (side: Analysis) => marksIn(side).filter(({ form }) => form !== "on");
  const { matches } = matchRanked(beginnings(base), beginnings(head), matchersFor(comparison));
  const formerOf = (mark: Mark, earlier: Mark): FormerMark => {
    const { reach, cause } = formerReach(mark, earlier, comparison);
    const coversAnyCheck = earlier.match === mark.match || earlier.names === "" || isForAll(earlier);
    const coversCheck = ({ kind }: Violation) =>
      coversAnyCheck ||
      namesCheck(earlier, kind) ||
      earlier.hidden.some((each) => each.kind.check === kind.check);
    return {
      isUsed: earlier.isUsed,
      covers: (violation) => coversCheck(violation) && (!reach || contains(reach, violation.line)),
      cause: editAdding(edits, mark.line) ? undefined : cause,
    };
  };
  return new Map([...matches].map(([mark, { earlier }]) => [mark, formerOf(mark, earlier)]));
}

function matchersFor({ head, base, edits, earlier }: Comparison): Matcher<Mark, Mark>[] {
  const declarationsIn = memoized(({ tree, source }: Analysis) => new Declarations(tree, source));
  const annotatedIn = (side: Analysis, { target }: Mark) =>
    target === undefined ? undefined : declarationsIn(side).around(target)[0]?.type;
  // An annotation that moves from a method to its class is another one.
  const isOnSameKind = (before: Mark, now: Mark) =>
    !base.tree || !head.tree || annotatedIn(base, before) === annotatedIn(head, now);
  const hideTheSame = (before: Mark, now: Mark) => {
    const hidden = new Set(before.hidden.map(keyOf));
    return now.hidden.map(earlier).some((violation) => violation && hidden.has(keyOf(violation)));
  };
  const placeBefore = ({ line }: Mark) =>
    editRemoving(edits, line)?.headStart ?? `at ${headLineOf(edits, line)}`;
  const placeNow = ({ line }: Mark) => editAdding(edits, line)?.headStart ?? `at ${line}`;
  return [
    {
      name: "over the same violation",
      keyOfEarlier: ({ match }) => match,
      keyOfLater: ({ match }) => match,
      accepts: (before, now) => hideTheSame(before, now) && isOnSameKind(before, now),
    },
    {
      name: "at the same place",
      keyOfEarlier: (mark) => `${placeBefore(mark)} ${mark.match}`,
      keyOfLater: (mark) => `${placeNow(mark)} ${mark.match}`,
      accepts: (before, now) => !editAdding(edits, now.line) || isOnSameKind(before, now),
    },
    {
      name: "reworded",
      keyOfEarlier: (mark) => (mark.isUsed ? `${placeBefore(mark)} ${mark.filter}` : undefined),
      keyOfLater: (mark) => `${placeNow(mark)} ${mark.filter}`,
      accepts: isOnSameKind,
    },
  ];
}

/** The lines of the head that a region would reach over, had its two ends stayed. Nothing if it has moved as a whole. */
function formerReach(
  mark: Mark,
  earlier: Mark,
  { head, base, edits }: Comparison,
): { reach?: Span; cause?: Cause } {
  if (mark.form !== "off") return {};
  const end = endOf(mark, marksIn(head));
  const formerEnd = endOf(earlier, marksIn(base));
  const lineAtHead = (before: Mark, now: Mark | undefined) => {
    const edit = editRemoving(edits, before.line);
    if (!edit) return headLineOf(edits, before.line);
    // An end that is gone stood between two of the head's lines.
    return now && editAdding(edits, now.line) === edit ? now.line : edit.headStart - 0.5;
  };
  const reach = { first: lineAtHead(earlier, mark), last: formerEnd ? lineAtHead(formerEnd, end) : Infinity };
  if (distanceBetween(reach, { first: mark.line, last: end?.line ?? Infinity }) > 0) return {};
  const isEndRemoved = formerEnd && editRemoving(edits, formerEnd.line);
  return { reach, cause: isEndRemoved ? { side: "base", line: formerEnd.line } : undefined };
}
