import { literal } from "../../report/markdown.ts";
import { chunks, groupBy } from "../../system/collections.ts";
import type { GitHub } from "../api/client.ts";
import { explain, statusOf } from "../api/errors.ts";
import { type CommentContext, commentBody, saysTheSame } from "./body.ts";
import type { Anchor } from "./placement.ts";
import type { NewComment, Plan } from "./plan.ts";
import { listComments } from "./threads.ts";

/** Larger reviews have been seen to time out. */
const COMMENTS_PER_REVIEW = 30;
/** Refusals that no smaller review would escape. */
const ABOUT_THE_REVIEW = /pending review|not part of the pull request/i;
const ABOUT_A_COMMENT = /\b(line|path|position|diff|hunk)\b|too long/i;

class Superseded extends Error {}

/** Carries out a plan on one commit of a pull request. */
export class Poster {
  /** The comments that GitHub took nowhere. */
  readonly refused: NewComment[] = [];
  private body = "";
  /** The count of interruptions when our commit was last seen to be the newest. */
  private confirmedAt: number | undefined;

  constructor(
    private readonly github: GitHub,
    private readonly pull: number,
    private readonly head: string,
    private readonly context: CommentContext,
  ) {}

  /** Returns false if a newer push put an end to it. */
  async carryOut(plan: Plan): Promise<boolean> {
    try {
      await this.write(plan);
      return true;
    } catch (error) {
      // A force-push shows as a refusal of our commit.
      if (error instanceof Superseded || (statusOf(error) === 422 && !(await this.isNewest()))) return false;
      if (!/pending review/i.test(explain(error))) throw error;
      throw new Error(`${explain(error)}. Submit or discard the review that the token's account has begun`);
    }
  }

  private async write({ create, edit, remove }: Plan): Promise<void> {
    const { pulls } = this.github.octokit;
    const onLines = create.filter(({ anchor }) => anchor.lines);
    for (const batch of chunks(onLines, COMMENTS_PER_REVIEW)) await this.review(batch);
    for (const comment of create.filter(({ anchor }) => !anchor.lines)) await this.onFile(comment);
    for (const { id, body } of edit)
      await this.whileItExists(() => pulls.updateReviewComment({ ...this.guarded, comment_id: id, body }));
    for (const id of remove)
      await this.whileItExists(() => pulls.deleteReviewComment({ ...this.guarded, comment_id: id }));
  }

  /** The parameters of a write that is not sent if a push has come first, as one may during any wait. */
  private get guarded() {
    const { repo, retryPolicy } = this.github;
    const beforeSend = async () => {
      if (this.confirmedAt !== retryPolicy.interruptions && !(await this.isNewest())) throw new Superseded();
      this.confirmedAt = retryPolicy.interruptions;
    };
    return { ...repo, request: { beforeSend } };
  }

  private async isNewest(): Promise<boolean> {
    const { octokit, repo } = this.github;
    return (await octokit.pulls.get({ ...repo, pull_number: this.pull })).data.head.sha === this.head;
  }

  /** One bad comment sinks a review without being named, so a refused review is split until it stands alone. */
  private async review(comments: NewComment[]): Promise<void> {
    try {
      await this.submit(comments);
    } catch (error) {
      if (statusOf(error) !== 422 || ABOUT_THE_REVIEW.test(explain(error))) throw error;
      const files = [...groupBy(comments, ({ anchor }) => anchor.path).values()];
      if (comments.length === 1 || (files.length === 1 && /too large|path could not/i.test(explain(error)))) {
        for (const comment of comments) await this.onFile(comment);
        return;
      }
      const units = files.length > 1 ? files : comments.map((comment) => [comment]);
      for (const half of chunks(units, Math.ceil(units.length / 2))) await this.review(half.flat());
    }
  }

  /** A review's body stays on the timeline for good, so there is none unless GitHub insists, as its description does. */
  private async submit(comments: NewComment[], body = this.body): Promise<void> {
    const review = {
      ...this.guarded,
      pull_number: this.pull,
      commit_id: this.head,
      event: "COMMENT",
      body,
    } as const;
    try {
      await this.create(comments, (missing) => {
        const parts = missing.map(({ anchor, text }) => ({ ...positionOf(anchor), body: text }));
        return this.github.octokit.pulls.createReview({ ...review, comments: parts });
      });
      this.body = body;
    } catch (error) {
      const hasOtherCause = [ABOUT_THE_REVIEW, ABOUT_A_COMMENT].some((cause) => cause.test(explain(error)));
      if (body || statusOf(error) !== 422 || hasOtherCause) throw error;
      await this.submit(comments, `Comments from ${literal(this.context.name)}.`);
    }
  }

  private async onFile(comment: NewComment): Promise<void> {
    const { octokit } = this.github;
    const { path } = comment.anchor;
    const target = {
      ...this.guarded,
      pull_number: this.pull,
      commit_id: this.head,
      path,
      subject_type: "file",
    } as const;
    try {
      await this.create([{ ...comment, anchor: { path, side: "RIGHT" } }], ([missing]) =>
        octokit.pulls.createReviewComment({ ...target, body: missing?.text ?? "" }),
      );
    } catch (error) {
      if (statusOf(error) !== 422 || ABOUT_THE_REVIEW.test(explain(error))) throw error;
      this.refused.push(comment);
    }
  }

  private create(
    comments: NewComment[],
    write: (missing: { anchor: Anchor; text: string }[]) => Promise<unknown>,
  ): Promise<void> {
    const wanted = comments.map(({ anchor, placed }) => ({
      anchor,
      text: commentBody(placed, anchor, this.context),
    }));
    return this.github.once(async (isRepeat) => {
      const present = isRepeat ? await listComments(this.github, this.pull) : [];
      const hasLanded = ({ anchor: { path, lines }, text }: (typeof wanted)[number]) =>
        present.some(
          (other) =>
            other.path === path && (!lines || other.line === lines.last) && saysTheSame(other.body, text),
        );
      const missing = wanted.filter((comment) => !hasLanded(comment));
      // New comments are sent a second apart, which is a wait too.
      this.confirmedAt = undefined;
      if (missing.length > 0) await write(missing);
    });
  }

  /** Editing and deleting can be repeated, and a comment that someone else deleted needs neither. */
  private async whileItExists(write: () => Promise<unknown>): Promise<void> {
    await this.github.once(write).catch((error) => {
      if (statusOf(error) !== 404) throw error;
    });
  }
}

function positionOf({ path, side, lines }: Anchor) {
  const range = lines && lines.first < lines.last ? { start_line: lines.first, start_side: side } : {};
  return { path, side, line: lines?.last, ...range };
}
