import type { Edit } from "../../change/edits.ts";
import type { Analysis, Violation } from "../../checkstyle/violation.ts";
import { groupBy } from "../../system/collections.ts";
import { type Match, type Matcher, matchRanked } from "../../system/ranked-matching.ts";
import { MATCHERS, UNTOUCHED, type ViolationMatcher } from "./matchers.ts";
import { addsImport, passedOnByDeletion } from "./order.ts";
import { Side } from "./side.ts";
import { Subjects } from "./subjects.ts";
import { faultOf, isAboutNames, traitsOf } from "./traits.ts";

interface Comparison {
  base: Analysis;
  head: Analysis;
  edits: readonly Edit[];
  /** Whether the file had another path at the base. */
  isRenamed: boolean;
}

export interface Pairing {
  /** For each head violation that is old, the same one at the base. */
  old: Map<Violation, Match<Violation>>;
  /** The base violations that the head no longer has. */
  gone: Violation[];
  /** For an old violation on a changed line: whether the change also edited what the violation is about. */
  isEdited(old: Violation, now: Violation): boolean;
}

/** Pairs the violations of two versions of a file. */
export function pairViolations(comparison: Comparison): Pairing {
  const { edits, isRenamed } = comparison;
  const base = new Side("base", comparison.base, edits);
  const head = new Side("head", comparison.head, edits);
  const subjects = new Subjects(base, head, isRenamed);
  const matchers = matchersFor(base, head, subjects);

  const old: Pairing["old"] = new Map();
  const goneByKind: Violation[][] = [];
  const headByKind = groupBy(comparison.head.violations, ({ kind }) => faultOf(kind));
  const baseByKind = groupBy(comparison.base.violations, ({ kind }) => faultOf(kind));
  for (const [kind, atBase] of baseByKind) {
    const atHead = headByKind.get(kind) ?? [];
    const { matches, unmatchedEarlier, unmatchedLater } = matchRanked(atBase, atHead, matchers);
    for (const [violation, match] of matches) old.set(violation, match);
    goneByKind.push(unmatchedEarlier);

    // Imports that were out of order are no worse if none was added, whichever of them Checkstyle now names.
    const [first] = atBase;
    if (traitsOf(first.kind).needsAddedImport && !isRenamed && !addsImport(head)) {
      for (const violation of unmatchedLater)
        old.set(violation, { earlier: first, by: "among the same imports" });
    }
  }
  return { old, gone: goneByKind.flat(), isEdited: (earlier, now) => subjects.isEdited(earlier, now) };
}

function matchersFor(base: Side, head: Side, subjects: Subjects): Matcher<Violation, Violation>[] {
  const untouched: Matcher<Violation, Violation> = {
    name: UNTOUCHED.name,
    keyOfEarlier: (violation) => UNTOUCHED.keyOf(violation, base),
    keyOfLater: (violation) => UNTOUCHED.keyOf(violation, head),
    accepts: (_, now) => !subjects.isAboutReplacedFile(now),
  };
  const keyDespiteRenames = ({ keyOf }: ViolationMatcher, violation: Violation, side: Side) => {
    const key = keyOf(violation, side);
    return key === undefined || isAboutNames(violation.kind) ? key : subjects.withoutRenamedTypes(key);
  };
  const others = MATCHERS.map(
    (matcher): Matcher<Violation, Violation> => ({
      name: matcher.name,
      keyOfEarlier: (violation) => keyDespiteRenames(matcher, violation, base),
      keyOfLater: (violation) => keyDespiteRenames(matcher, violation, head),
      accepts: (old, now) => !subjects.isAboutReplacedFile(now) && !subjects.differ(old, now),
    }),
  );
  return [untouched, ...others, passedOnByDeletion(base, head)];
}
