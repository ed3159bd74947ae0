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
const ABOUT_THE_REVIEW = /pending review|not part of the pull request|too quickly/i;

/** Carries out a plan on one commit of a pull request. */
export class Poster {
  /** The comments that GitHub took nowhere. */
  readonly refused: NewComment[] = [];

  constructor(
    private readonly github: GitHub,
    private readonly pull: number,
    private readonly head: string,
    private readonly context: CommentContext,
  ) {}

  async carryOut({ create, edit, remove }: Plan): Promise<void> {
    const { octokit, repo } = this.github;
    const onLines = create.filter(({ anchor }) => anchor.lines);
    for (const batch of chunks(onLines, COMMENTS_PER_REVIEW)) await this.review(batch);
    for (const comment of create.filter(({ anchor }) => !anchor.lines)) await this.onFile(comment);
    for (const { id, body } of edit)
      await this.whileItExists(() => octokit.pulls.updateReviewComment({ ...repo, comment_id: id, body }));
    for (const id of remove)
      await this.whileItExists(() => octokit.pulls.deleteReviewComment({ ...repo, comment_id: id }));
  }

  /** One bad comment sinks a review without being named, so a refused review is split until it stands alone. */
  private async review(comments: NewComment[]): Promise<void> {
    const { octokit, repo } = this.github;
    // A review cannot be deleted, so its body says nothing that could go stale.
    const body = `Comments from ${literal(this.context.name)}. Each one goes away when its violation does.`;
    try {
      await this.create(comments, (missing) => {
        const parts = missing.map(({ anchor, text }) => ({ ...positionOf(anchor), body: text }));
        return octokit.pulls.createReview({
          ...repo,
          pull_number: this.pull,
          commit_id: this.head,
          event: "COMMENT",
          body,
          comments: parts,
        });
      });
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

  private async onFile(comment: NewComment): Promise<void> {
    const { octokit, repo } = this.github;
    const { path } = comment.anchor;
    const target = {
      ...repo,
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
      if (statusOf(error) !== 422) throw error;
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
