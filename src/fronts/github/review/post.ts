import { literal } from "../../../report/markdown.ts";
import { chunks, groupBy } from "../../../system/collections.ts";
import { count } from "../../../text/words.ts";
import type { GitHub } from "../api/client.ts";
import { explain, ignoreNotFound, statusOf } from "../api/errors.ts";
import type { PullData } from "../change/event.ts";
import { type CommentContext, commentBody, saysTheSame } from "./body.ts";
import type { Anchor } from "./placement.ts";
import type { NewComment, Plan } from "./plan.ts";
import { type Comment, findRepeats, listComments } from "./threads.ts";

/** The commit of a pull request that comments are written on. */
export interface PullCommit {
  pull: number;
  head: string;
  /** Our own commit of fixes on top of it, which is no newer push. */
  fixCommit?: string;
}

interface Draft {
  anchor: Anchor;
  text: string;
}

/** Larger reviews have been seen to time out. */
const COMMENTS_PER_REVIEW = 30;
/** Refusals of the review as a whole, which splitting it would not avoid, with what can be done about them. */
const ABOUT_THE_REVIEW = [
  { cause: /pending review/i, cure: "Submit or discard the review that the token's account has begun" },
  { cause: /\block(ed)?\b/i, cure: "The conversation is locked: unlock it and run the job again" },
  { cause: /not part of the pull request/i, cure: "Run the job again" },
];
const ABOUT_A_FILE = /too large|path could not/i;
const ABOUT_A_COMMENT = /\b(line|path|position|diff|hunk)\b|too long/i;

const cureFor = (error: unknown): string | undefined =>
  ABOUT_THE_REVIEW.find(({ cause }) => cause.test(explain(error)))?.cure;

/** Whether GitHub may take the same comments in another form. */
const isAvoidable = (error: unknown): boolean => statusOf(error) === 422 && !cureFor(error);

/** Why a run must no longer touch the comments, if it must not. */
export function reasonToStop({ state, head }: PullData, commit: PullCommit): string | undefined {
  if (state === "closed") return "The pull request is closed, so its comments are left as they are.";
  if (head.sha === commit.head || head.sha === commit.fixCommit) return undefined;
  return "The pull request has a newer commit, so its comments are left to that commit's run.";
}

class Stopped extends Error {}

/** Carries out a plan on one commit of a pull request. */
export class Poster {
  /** GitHub's reasons for the comments that it refused even on the whole file. */
  private readonly refusals: string[] = [];
  /** Empty until GitHub has insisted on one. */
  private reviewBody = "";
  /** The count of interruptions when the pull request was last seen to be open, at our commit. */
  private confirmedAt: number | undefined;

  constructor(
    private readonly github: GitHub,
    private readonly context: CommentContext & PullCommit,
    { isJustConfirmed }: { isJustConfirmed: boolean },
  ) {
    if (isJustConfirmed) this.confirmedAt = github.retryPolicy.interruptions;
  }

  /** Returns the reason, if it had to stop early. */
  async carryOut(plan: Plan): Promise<string | undefined> {
    try {
      await this.write(plan);
    } catch (error) {
      if (error instanceof Stopped) return error.message;
      // A force-push shows as a refusal of our commit.
      const reason = statusOf(error) === 422 ? await this.reasonToStop() : undefined;
      if (reason) return reason;
      const cure = cureFor(error);
      throw cure ? new Error(`${explain(error)}. ${cure}`) : error;
    }
    const [first] = this.refusals;
    if (first) throw new Error(`${count(this.refusals.length, "comment")} could not be posted. ${first}`);
    return undefined;
  }

  private async write({ create, edit, remove }: Plan): Promise<void> {
    const { github, context } = this;
    const { pulls } = github.octokit;
    const onLines = create.filter(({ anchor }) => anchor.lines);
    for (const batch of chunks(onLines, COMMENTS_PER_REVIEW)) await this.postReview(batch);
    for (const comment of create.filter(({ anchor }) => !anchor.lines)) await this.postOnFile(comment);
    for (const { id, body } of edit)
      await this.whileItExists(() => pulls.updateReviewComment({ ...this.guarded, comment_id: id, body }));
    for (const id of remove)
      await this.whileItExists(() => pulls.deleteReviewComment({ ...this.guarded, comment_id: id }));
    const repeats = create.length > 0 ? await findRepeats(github, context.pull, context.name) : [];
    for (const id of repeats)
      await this.whileItExists(() => pulls.deleteReviewComment({ ...github.repo, comment_id: id }));
  }

  /** Parameters that stop a write if the pull request has changed. It is looked at again after every wait. */
  private get guarded() {
    const { repo, retryPolicy } = this.github;
    const beforeSend = async () => {
      if (this.confirmedAt === retryPolicy.interruptions) return;
      const reason = await this.reasonToStop();
      if (reason) throw new Stopped(reason);
      this.confirmedAt = retryPolicy.interruptions;
    };
    return { ...repo, request: { beforeSend } };
  }

  private get onOurCommit() {
    return { ...this.guarded, pull_number: this.context.pull, commit_id: this.context.head };
  }

  private async reasonToStop(): Promise<string | undefined> {
    const { octokit, repo } = this.github;
    const { data } = await octokit.pulls.get({ ...repo, pull_number: this.context.pull });
    return reasonToStop(data, this.context);
  }

  /** GitHub refuses a whole review for one bad comment, and does not say which. So a refused review is halved. */
  private async postReview(comments: NewComment[]): Promise<void> {
    try {
      await this.submit(comments);
    } catch (error) {
      if (!isAvoidable(error)) throw error;
      const files = [...groupBy(comments, ({ anchor }) => anchor.path).values()];
      const isFileRefused = files.length === 1 && ABOUT_A_FILE.test(explain(error));
      if (comments.length === 1 || isFileRefused) {
        for (const comment of comments) await this.postOnFile(comment);
        return;
      }
      const units = files.length > 1 ? files : comments.map((comment) => [comment]);
      for (const half of chunks(units, Math.ceil(units.length / 2))) await this.postReview(half.flat());
    }
  }

  /**
   * A review's body stays on the timeline for good, so it is sent only if GitHub insists. The documentation requires one:
   * https://docs.github.com/rest/pulls/reviews#create-a-review-for-a-pull-request
   */
  private async submit(comments: NewComment[], body = this.reviewBody): Promise<void> {
    try {
      await this.create(comments, (missing) =>
        this.github.octokit.pulls.createReview({
          ...this.onOurCommit,
          event: "COMMENT",
          body,
          comments: missing.map(({ anchor, text }) => ({ ...positionOf(anchor), body: text })),
        }),
      );
      this.reviewBody = body;
    } catch (error) {
      if (body || !isAvoidable(error) || ABOUT_A_COMMENT.test(explain(error))) throw error;
      await this.submit(comments, `Comments from ${literal(this.context.name)}.`);
    }
  }

  /** The last resort. A refusal here that is not about the comment would meet every other comment too. */
  private async postOnFile(comment: NewComment): Promise<void> {
    const { path } = comment.anchor;
    try {
      await this.create([{ ...comment, anchor: { path, side: "RIGHT" } }], ([missing]) =>
        this.github.octokit.pulls.createReviewComment({
          ...this.onOurCommit,
          path,
          subject_type: "file",
          body: missing?.text ?? "",
        }),
      );
    } catch (error) {
      if (!isAvoidable(error) || !ABOUT_A_COMMENT.test(explain(error))) throw error;
      this.refusals.push(explain(error));
    }
  }

  private create(comments: NewComment[], write: (missing: Draft[]) => Promise<unknown>): Promise<void> {
    const wanted = comments.map((comment) => ({
      anchor: comment.anchor,
      text: commentBody(comment, comment.anchor, this.context),
    }));
    return this.github.once(async (isRepeat) => {
      const present = isRepeat ? await listComments(this.github, this.context.pull) : [];
      const missing = wanted.filter((draft) => !present.some((comment) => this.isPostedAs(draft, comment)));
      if (missing.length === 0) return;
      await write(missing);
      // The throttling holds the next new comments back for a second, in which a push may come.
      this.confirmedAt = undefined;
    });
  }

  private isPostedAs({ anchor: { path, lines }, text }: Draft, comment: Comment): boolean {
    const line = comment.original_commit_id === this.context.head ? comment.original_line : comment.line;
    const isOnSameLine = !lines || line === lines.last;
    return comment.path === path && isOnSameLine && saysTheSame(comment.body, text);
  }

  /** Editing and deleting can be repeated, and a comment that someone else deleted needs neither. */
  private async whileItExists(write: () => Promise<unknown>): Promise<void> {
    await this.github.once(write).catch(ignoreNotFound);
  }
}

function positionOf({ path, side, lines }: Anchor) {
  const range = lines && lines.first < lines.last ? { start_line: lines.first, start_side: side } : {};
  return { path, side, line: lines?.last, ...range };
}
