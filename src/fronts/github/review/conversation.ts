import { nameOf } from "../../../change/change.ts";
import type { GitHub } from "../api/client.ts";
import type { ListedFile } from "../change/listing.ts";
import type { CommentContext } from "./body.ts";
import { type PullCommit, reasonToStop } from "./post.ts";
import { isEngaged, type Thread } from "./thread-matching.ts";
import { readThreads } from "./threads.ts";

/** What a review is about, and its limits. */
export interface Review extends Pick<CommentContext, "name" | "linkTo">, PullCommit {
  listed: ListedFile[];
  maxComments: number;
  /** Whether a file is this run's business. Other jobs of a matrix comment on the others, under the same name. */
  isOwnFile(path: string): boolean;
}

/** Our comments as they stand, or why they are to be left alone. */
export type Conversation = ({ threads: Thread[] } | { leftAlone: string }) & { readAt: number };

/**
 * How long a reading is trusted. A push within this time has not started its run yet, which will correct what we post.
 */
const FRESH_MILLISECONDS = 1000;

export const isFresh = ({ readAt }: Conversation): boolean => performance.now() - readAt < FRESH_MILLISECONDS;

export class ConversationReader {
  private ahead: Promise<Conversation> | undefined;

  constructor(
    private readonly github: GitHub,
    readonly review: Review,
  ) {}

  /** Starts reading now, so that `current` need not wait if it is called soon. */
  readAhead(): void {
    this.ahead = this.read();
    // `current` reports the failure.
    this.ahead.catch(() => {});
  }

  async current(): Promise<Conversation> {
    const early = await this.ahead;
    return early && isFresh(early) ? early : this.read();
  }

  private async read(): Promise<Conversation> {
    const { github, review } = this;
    const asking = github.octokit.pulls.get({ ...github.repo, pull_number: review.pull });
    const counted = asking.then(
      ({ data }) => data.review_comments,
      () => 0,
    );
    const { interruptions } = github.retryPolicy;
    const [pull, threads] = await Promise.all([
      asking,
      readThreads(github, review.pull, review.name, counted),
    ]);
    // After a wait for GitHub the first answer may be out of date, so the reading never counts as fresh.
    const wasInterrupted = interruptions !== github.retryPolicy.interruptions;
    const readAt = wasInterrupted ? Number.NEGATIVE_INFINITY : performance.now();
    const leftAlone = reasonToStop(pull.data, review);
    if (leftAlone) return { leftAlone, readAt };
    const moved = threads.map((thread) => inCurrentFile(thread, review.listed));
    return { threads: moved.filter(({ anchor }) => review.isOwnFile(anchor.path)), readAt };
  }
}

/**
 * A thread under the path that its file has now. A file that the pull request added and then moved is not listed as
 * renamed, so it is looked for by its name.
 */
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
