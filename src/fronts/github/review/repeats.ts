/** A check that fails many times in a file gets one comment there, which speaks for the rest. */

import type { Finding } from "../../../judge/scope/finding.ts";
import { mistakeOf } from "../../../report/mistakes.ts";
import { groupBy, unique } from "../../../system/collections.ts";
import type { Placed } from "./placement.ts";
import type { Thread } from "./thread-matching.ts";

/** The findings that share one comment, and its thread if it has been posted. */
export interface WantedComment {
  thread: Thread | undefined;
  placed: [Placed, ...Placed[]];
  /** The checks that it speaks for. */
  repeats?: Repeat[];
}

/** One check's findings in a file. */
export interface Repeat {
  all: [Finding, ...Finding[]];
  uncommented: Finding[];
}

/** Up to so many, each place gets its own comment and suggestion. */
const FEW = 3;

/** The violations that a comment is there for. */
export const ownFindings = ({ placed }: Pick<WantedComment, "placed">): Finding[] =>
  placed.flatMap(({ finding }) => (finding.isRestOfFix || finding.suppression ? [] : finding));

const mistakeInFile = (finding: Finding): string => `${mistakeOf(finding)} ${finding.file.path}`;

const keyOf = (finding: Finding): string => `${finding.line} ${finding.column} ${mistakeInFile(finding)}`;

/** Leaves out the new comments that would only repeat another. What has been posted stays. */
export function withoutRepeats(wanted: WantedComment[]): WantedComment[] {
  const commentOf = new Map(wanted.flatMap((each) => ownFindings(each).map((finding) => [finding, each])));
  const mistakes = [...groupBy(commentOf.keys(), mistakeInFile).values()].map((all) => ({
    all,
    comments: unique(all.map((finding) => commentOf.get(finding) as WantedComment)),
  }));
  const kept = new Set([
    ...wanted.filter(({ thread, placed }) => thread || placed.some(({ finding }) => finding.suppression)),
    ...mistakes.flatMap(({ comments }) => (comments.length <= FEW ? comments : [])),
  ]);
  for (const { comments } of mistakes)
    if (!comments.some((each) => kept.has(each))) kept.add(comments[0] as WantedComment);

  // The parts of a fix go with the comment that they refer to.
  const commented = new Set([...kept].flatMap(ownFindings).map(keyOf));
  for (const each of wanted)
    if (each.placed.some(({ finding }) => finding.isRestOfFix && commented.has(keyOf(finding))))
      kept.add(each);

  const repeats = mistakes.map(({ all, comments }) => ({
    all,
    uncommented: all.filter((finding) => !kept.has(commentOf.get(finding) as WantedComment)),
    speaker: comments.find((each) => kept.has(each) && !each.thread?.resolved),
  }));
  const bySpeaker = groupBy(
    repeats.filter(({ uncommented }) => uncommented.length > 0),
    ({ speaker }) => speaker,
  );
  return wanted.filter((each) => kept.has(each)).map((each) => ({ ...each, repeats: bySpeaker.get(each) }));
}
