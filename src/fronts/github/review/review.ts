import type { Finding } from "../../../judge/scope/finding.ts";
import { groupBy } from "../../../system/collections.ts";
import { count } from "../../../text/words.ts";
import type { GitHub } from "../api/client.ts";
import { hunksOf } from "../change/api-change.ts";
import { readBlobsAtOnce } from "../change/blobs.ts";
import type { CommentContext } from "./body.ts";
import { type Conversation, isFresh, type Review } from "./conversation.ts";
import { followLine } from "./follow-line.ts";
import { placeFindings } from "./placement.ts";
import { planReview } from "./plan.ts";
import { Poster } from "./post.ts";
import { isEngaged, type Thread } from "./thread-matching.ts";

/** What it takes to make our comments say what the findings do, ready to be posted. */
export interface PlannedReview {
  /** Paragraphs of Markdown about the findings that get no comment. */
  remarks: string[];
  hasSuggestions: boolean;
  /** Returns what was done, in words. */
  post(): Promise<string>;
}

export async function prepareReview(
  github: GitHub,
  conversation: Conversation,
  { findings, uncheckedPaths }: { findings: Finding[]; uncheckedPaths: string[] },
  review: Review & CommentContext,
): Promise<PlannedReview> {
  if ("leftAlone" in conversation) {
    const { leftAlone } = conversation;
    return {
      remarks: findings.length > 0 ? [leftAlone] : [],
      hasSuggestions: false,
      post: async () => leftAlone,
    };
  }
  const byPath = new Map(review.listed.map((file) => [file.filename, file]));
  const inChange = findings.filter(({ file }) => file.isInChange);
  const placed = [...groupBy(inChange, ({ file }) => file)].flatMap(([file, own]) => {
    const shown = byPath.get(file.path);
    return placeFindings(file, own, shown && hunksOf(shown));
  });
  const threads = await followOutdated(github, conversation.threads, findings);
  const { maxComments } = review;
  const plan = planReview({ placed, threads, unknownPaths: new Set(uncheckedPaths), maxComments }, review);

  const remarks = remarksOnUncommented(plan.leftOut, findings.length - inChange.length, maxComments);
  const done = `Review comments: ${plan.create.length} posted, ${plan.edit.length} updated, ${plan.remove.length} removed.`;
  const post = async () => {
    const poster = new Poster(github, review, { isJustConfirmed: isFresh(conversation) });
    const reasonStopped = await poster.carryOut(plan);
    return reasonStopped ?? [done, ...remarks].join(" ");
  };
  return { remarks, hasSuggestions: plan.hasSuggestions, post };
}

function remarksOnUncommented(pastLimit: number, outsideChange: number, maxComments: number): string[] {
  const remark = (amount: number, reason: string) =>
    amount > 0
      ? [`${count(amount, "violation has", "violations have")} no review comment, because ${reason}.`]
      : [];
  return [
    ...remark(pastLimit, `at most ${maxComments} are open at a time (\`max-comments\`)`),
    ...remark(outsideChange, "GitHub takes none on a file that the pull request does not change"),
  ];
}

/** GitHub loses track of a thread once its line is edited. What people said or decided there still holds. */
async function followOutdated(github: GitHub, threads: Thread[], findings: Finding[]): Promise<Thread[]> {
  const sources = new Map(findings.map(({ file }) => [file.path, file.source]));
  const lost = threads.filter((each) => each.outdated && isEngaged(each) && sources.has(each.anchor.path));
  const earlier = await readBlobsAtOnce(
    github,
    lost.map(({ origin }) => origin),
  );
  return threads.map((thread) => {
    const { path, side, lines } = thread.anchor;
    const before = earlier[lost.indexOf(thread)]?.toString();
    const after = sources.get(path)?.text;
    if (!before || !after || !lines || side === "LEFT") return thread;
    const shift = followLine(before, lines.first, after) - lines.first;
    return {
      ...thread,
      anchor: { path, side, lines: { first: lines.first + shift, last: lines.last + shift } },
    };
  });
}
