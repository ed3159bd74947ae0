import { nameOf } from "../../change/change.ts";
import type { Finding } from "../../scope/finding.ts";
import { groupBy } from "../../system/collections.ts";
import { count } from "../../text/words.ts";
import type { GitHub } from "../api/client.ts";
import { hunksOf } from "../change/api-change.ts";
import { readBlobsAtOnce } from "../change/blobs.ts";
import type { ListedFile } from "../change/listing.ts";
import type { CommentContext } from "./body.ts";
import { followLine } from "./follow-line.ts";
import { place } from "./placement.ts";
import { planReview } from "./plan.ts";
import { Poster, type PullCommit, reasonToStop } from "./post.ts";
import { isEngaged, type Thread } from "./thread-matching.ts";
import { readThreads } from "./threads.ts";

/** What a review is about, and its limits. */
export interface Review extends CommentContext, PullCommit {
  listed: ListedFile[];
  maxComments: number;
  /** Whether a file is this run's business. Other jobs of a matrix comment on the others, under the same name. */
  isOwnFile(path: string): boolean;
}

/** Our comments as they stand, or why they are to be left alone. */
export type Conversation = { threads: Thread[]; readAt: number } | { leftAlone: string };

/** What it takes to make our comments say what the findings do, ready to be posted. */
export interface PlannedReview {
  /** Paragraphs of Markdown about the findings that get no comment. */
  remarks: string[];
  hasSuggestions: boolean;
  /** Returns what was done, in words. */
  post(): Promise<string>;
}

/** For so long after it was read, the pull request is not asked again whether it has a newer commit. */
const FRESH_MILLISECONDS = 250;

export async function readConversation(github: GitHub, review: Review): Promise<Conversation> {
  const { octokit, repo } = github;
  const asking = octokit.pulls.get({ ...repo, pull_number: review.pull });
  const counted = asking.then(
    ({ data }) => data.review_comments,
    () => 0,
  );
  const [pull, threads] = await Promise.all([asking, readThreads(github, review.pull, review.name, counted)]);
  const leftAlone = reasonToStop(pull.data, review);
  if (leftAlone) return { leftAlone };
  const moved = threads.map((thread) => inCurrentFile(thread, review.listed));
  return { threads: moved.filter(({ anchor }) => review.isOwnFile(anchor.path)), readAt: performance.now() };
}

export async function prepareReview(
  github: GitHub,
  conversation: Conversation,
  { findings, uncheckedPaths }: { findings: Finding[]; uncheckedPaths: string[] },
  review: Review,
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
    return place(file, own, shown && hunksOf(shown));
  });
  const threads = await followOutdated(github, conversation.threads, findings);
  const { maxComments } = review;
  const plan = planReview({ placed, threads, unknownPaths: new Set(uncheckedPaths), maxComments }, review);

  const remarks = remarksOnUncommented(plan.leftOut, findings.length - inChange.length, maxComments);
  const done = `Review comments: ${plan.create.length} posted, ${plan.edit.length} updated, ${plan.remove.length} removed.`;
  const post = async () => {
    const isFresh = performance.now() - conversation.readAt < FRESH_MILLISECONDS;
    const stopped = await new Poster(github, review, isFresh).carryOut(plan);
    return stopped ?? [done, ...remarks].join(" ");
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

/** A thread under the name that its file has now. One that the pull request added and then moved is not listed as renamed. */
function inCurrentFile(thread: Thread, listed: ListedFile[]): Thread {
  const { path } = thread.anchor;
  if (listed.some(({ filename }) => filename === path)) return thread;
  const isRenamed = ({ status, previous_filename }: ListedFile) =>
    status === "renamed" && previous_filename === path;
  const isNamesake = ({ status, filename }: ListedFile) =>
    (status === "added" || status === "renamed") && nameOf(filename) === nameOf(path);
  const successor = listed.find(isRenamed) ?? (isEngaged(thread) ? listed.find(isNamesake) : undefined);
  return successor ? { ...thread, anchor: { ...thread.anchor, path: successor.filename } } : thread;
}
