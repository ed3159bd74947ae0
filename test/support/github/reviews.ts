import { range } from "../java.ts";
import { followLine, hunkRanges, linesAfterDeletions } from "./diffs.ts";
import { notFound, ok, paged, type Route, unprocessable } from "./http.ts";
import type { StandIn } from "./stand-in.ts";

/** Reviews and their comments, which follow their lines from push to push or become outdated. */
export class Reviews {
  readonly submitted = [];
  /** The comments in the conversation, outside any review. */
  readonly conversation = [];
  readonly resolved = new Set<number>();
  /** Makes GitHub refuse comments that it should take. */
  refuses: (comment) => boolean = () => false;
  /** The description demands a review's body; github.com has been seen to do without. */
  requiresBody = false;
  /** The token's account has begun a review and not submitted it. */
  hasPending = false;
  /** The conversation is locked. */
  isLocked = false;
  private readonly stored = [];
  private nextId = 3_000_000_001;

  constructor(private readonly github: StandIn) {}

  get count(): number {
    return this.stored.length;
  }

  get comments() {
    const { repository, content } = this.github;
    const { head } = content;
    return this.stored.map((comment) => {
      const { path, side, original_commit_id: from, original_line, original_start_line } = comment;
      const follow = (line) =>
        !line || side === "LEFT" ? line : followLine(repository, path, line, from, head);
      // A change to any of its lines outdates a thread.
      const start = original_start_line ?? original_line;
      const lines = range(original_line - start + 1).map((i) => follow(start + i));
      const line = lines.every(Boolean) ? lines.at(-1) : null;
      return { ...comment, commit_id: head, line, start_line: line && original_start_line && lines[0] };
    });
  }

  /** Stores a comment as it is, as a person's or an earlier run's. */
  add(
    { line = null, start_line = null, side = "RIGHT", commit_id = this.github.content.head, ...rest },
    login = this.github.login,
  ) {
    const id = this.nextId++;
    const original = { original_line: line, original_start_line: start_line, original_commit_id: commit_id };
    const comment = {
      id,
      node_id: `PRRC_${id}`,
      user: { login },
      side,
      subject_type: "line",
      ...original,
      ...rest,
    };
    this.stored.push(comment);
    return comment;
  }

  reply({ id, path, line }, body = "Noted.") {
    return this.add({ path, line, body, in_reply_to_id: id }, "someone");
  }

  /** The "Commit suggestion" button, which also resolves the thread. */
  commitSuggestion(comment): void {
    const { repository } = this.github;
    repository.commit({ [comment.path]: this.applied(repository.read(comment.path), comment) });
    this.resolved.add(comment.id);
  }

  /** A text with a comment's lines replaced by its suggestion, if GitHub would allow that. */
  applied(text: string, { path, body, line, start_line }): string {
    if (!line) throw new Error("Outdated suggestions cannot be applied.");
    const first = start_line ?? line;
    const { patch } = this.github.content.files().find(({ filename }) => filename === path);
    if (linesAfterDeletions(patch).some((after) => first < after && after <= line))
      throw new Error("Applying suggestions on deleted lines is not supported.");
    const [, , suggestion] = /^(`{3,})suggestion\n([\s\S]*?)^\1$/m.exec(body);
    const lineBreak = text.includes("\r\n") ? "\r\n" : "\n";
    return text
      .split(lineBreak)
      .toSpliced(first - 1, line - first + 1, ...suggestion.split("\n").slice(0, -1))
      .join(lineBreak);
  }

  private validate(comment, commit: string): void {
    const { content } = this.github;
    const { path, body, line, start_line = line, side = "RIGHT", subject_type } = comment;
    if (this.isLocked) throw unprocessable("lock prevents review");
    if (this.hasPending) throw unprocessable("User can only have one pending review per pull request");
    if (!content.resolve("rev-list", "change", "--not", content.baseBranch).includes(commit))
      throw unprocessable("commit_id is not part of the pull request");
    const file = content.files(content.baseBranch, commit).find(({ filename }) => filename === path);
    if (!file) throw unprocessable("Path could not be resolved");
    if (body.length > 65_536) throw unprocessable("Body is too long (maximum is 65536 characters)");
    if (this.refuses(comment)) throw unprocessable("Line could not be resolved");
    if (subject_type === "file") return;
    if (!file.patch && file.changes > 0)
      throw unprocessable("Pull request review thread path diff too large");
    const hunkAt = (at: number) =>
      hunkRanges(file.patch ?? "").findIndex(({ base, removed, head, added }) =>
        side === "LEFT" ? base <= at && at < base + removed : head <= at && at < head + added,
      );
    if (hunkAt(line) < 0 || comment.start_line >= line) throw unprocessable("Line could not be resolved");
    if (hunkAt(start_line) !== hunkAt(line))
      throw unprocessable("start line must be part of the same hunk as the line");
  }

  private find(id: string) {
    const comment = this.stored.find((each) => each.id === Number(id));
    if (!comment) throw notFound();
    return comment;
  }

  readonly routes: Route[] = [
    [
      "GET",
      "/issues/{issue_number}/comments",
      "pull-requests:read",
      (request) => paged(request, this.conversation),
    ],
    [
      "POST",
      "/issues/{issue_number}/comments",
      "pull-requests:write",
      ({ body }) => ok({ id: this.conversation.push(body) }, 201),
    ],
    [
      "GET",
      "/pulls/{pull_number}/comments",
      "pull-requests:read",
      (request) => paged(request, this.comments),
    ],
    [
      "POST",
      "/pulls/{pull_number}/reviews",
      "pull-requests:write",
      ({ body: { comments = [], ...review } }) => {
        if (this.requiresBody && !review.body) throw unprocessable("Body can't be blank");
        for (const comment of comments) this.validate(comment, review.commit_id);
        for (const comment of comments) this.add({ ...comment, commit_id: review.commit_id });
        return ok({ id: this.submitted.push(review) });
      },
    ],
    [
      "POST",
      "/pulls/{pull_number}/comments",
      "pull-requests:write",
      ({ body }) => {
        this.validate(body, body.commit_id);
        return ok(this.add(body), 201);
      },
    ],
    [
      "PATCH",
      "/pulls/comments/{comment_id}",
      "pull-requests:write",
      ({ body }, id) => ok(Object.assign(this.find(id), body)),
    ],
    [
      "DELETE",
      "/pulls/comments/{comment_id}",
      "pull-requests:write",
      (_, id) => {
        this.stored.splice(this.stored.indexOf(this.find(id)), 1);
        return { status: 204 };
      },
    ],
  ];
}
