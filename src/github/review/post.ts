import { literal } from "../../report/markdown.ts";
import { chunks, groupBy } from "../../system/collections.ts";
import { count } from "../../text/words.ts";
import type { GitHub } from "../api/client.ts";
import { explain, statusOf } from "../api/errors.ts";
import type { PullData } from "../change/event.ts";
import { type CommentContext, commentBody, saysTheSame } from "./body.ts";
import type { Anchor } from "./placement.ts";
import type { NewComment, Plan } from "./plan.ts";
import { findRepeats, listComments } from "./threads.ts";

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
/** Refusals that no smaller review would escape, with what can be done about them. */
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
  /** GitHub's reasons for the comments that it took nowhere. */
  private readonly refusals: string[] = [];
  private body = "";
  /** The count of interruptions when the pull request was last seen to be open, at our commit. */
  private confirmedAt: number | undefined;

  constructor(
    private readonly github: GitHub,
    private readonly context: CommentContext & PullCommit,
    isJustConfirmed: boolean,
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
      const reason = statusOf(error) === 422 && (await this.reasonToStop());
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
    for (const batch of chunks(onLines, COMMENTS_PER_REVIEW)) await this.review(batch);
    for (const comment of create.filter(({ anchor }) => !anchor.lines)) await this.onFile(comment);
    for (const { id, body } of edit)
      await this.whileItExists(() => pulls.updateReviewComment({ ...this.guarded, comment_id: id, body }));
    for (const id of remove)
      await this.whileItExists(() => pulls.deleteReviewComment({ ...this.guarded, comment_id: id }));
    const repeats = create.length > 0 ? await findRepeats(github, context.pull, context.name) : [];
    for (const id of repeats)
      await this.whileItExists(() => pulls.deleteReviewComment({ ...github.repo, comment_id: id }));
  }

  /** The parameters of a write that is not sent if a push has come first, as one may during any wait. */
  private get guarded() {
    const { repo, retryPolicy } = this.github;
    const beforeSend = async () => {
      const reason = this.confirmedAt !== retryPolicy.interruptions && (await this.reasonToStop());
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

  /** One bad comment sinks a review without being named, so a refused review is split until it stands alone. */
  private async review(comments: NewComment[]): Promise<void> {
    try {
      await this.submit(comments);
    } catch (error) {
      if (!isAvoidable(error)) throw error;
      const files = [...groupBy(comments, ({ anchor }) => anchor.path).values()];
      const isFileRefused = files.length === 1 && ABOUT_A_FILE.test(explain(error));
      if (comments.length === 1 || isFileRefused) {
        for (const comment of comments) await this.onFile(comment);
        return;
      }
      const units = files.length > 1 ? files : comments.map((comment) => [comment]);
      for (const half of chunks(units, Math.ceil(units.length / 2))) await this.review(half.flat());
    }
  }

  /** A review's body stays on the timeline for good, so there is none unless GitHub insists, as its description does. */
  private async submit(comments: NewComment[], body = this.body): Promise<void> {
    try {
      await this.create(comments, (missing) =>
        this.github.octokit.pulls.createReview({
          ...this.onOurCommit,
          event: "COMMENT",
          body,
          comments: missing.map(({ anchor, text }) => ({ ...positionOf(anchor), body: text })),
        }),
      );
      this.body = body;
    } catch (error) {
      if (body || !isAvoidable(error) || ABOUT_A_COMMENT.test(explain(error))) throw error;
      await this.submit(comments, `Comments from ${literal(this.context.name)}.`);
    }
  }

  /** The last resort. A refusal here that is not about the comment would meet every other comment too. */
  private async onFile(comment: NewComment): Promise<void> {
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
    const wanted = comments.map(({ anchor, placed }) => ({
      anchor,
      text: commentBody(placed, anchor, this.context),
    }));
    return this.github.once(async (isRepeat) => {
      const present = isRepeat ? await listComments(this.github, this.context.pull) : [];
      const hasLanded = ({ anchor: { path, lines }, text }: Draft) =>
        present.some((other) => {
          const line = other.original_commit_id === this.context.head ? other.original_line : other.line;
          return other.path === path && (!lines || line === lines.last) && saysTheSame(other.body, text);
        });
      const missing = wanted.filter((comment) => !hasLanded(comment));
      if (missing.length === 0) return;
      await write(missing);
      // The next new comments are sent a second later, which is a wait too.
      this.confirmedAt = undefined;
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
