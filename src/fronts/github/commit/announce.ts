/**
 * A pull request shows only the checks of its head, and a commit by the workflow's token starts none. So the
 * conversation is told why, the first time.
 */

import { explain, ignoreRefusal } from "../api/errors.ts";
import type { Pull } from "../change/event.ts";
import type { PublishContext } from "../publish.ts";

const MARKER = "<!-- diff-checkstyle:commit-of-fixes -->";
const ADVICE =
  "GitHub does not start checks for a commit that a workflow makes, so this pull request waits for them. " +
  "Approve the waiting run, or push again. To have no more fixes committed here, revert that commit.";

/** `remark` is about the commit, in Markdown. A failure costs only the comment. */
export async function announceCommit(
  remark: string,
  pull: Pull,
  { github, runner }: PublishContext,
): Promise<void> {
  if (runner.hasOwnToken) return;
  const { octokit, repo } = github;
  const issue = { ...repo, issue_number: pull.number };
  const postIfFirst = async () => {
    const comments = await octokit
      .paginate(octokit.issues.listComments, { ...issue, per_page: 100 })
      .catch(ignoreRefusal);
    if (comments?.some(({ body }) => body?.startsWith(MARKER))) return;
    await octokit.issues.createComment({ ...issue, body: `${MARKER}\n${remark}\n\n${ADVICE}` });
  };
  await github
    .once(postIfFirst)
    .catch((error) =>
      runner.warn(
        `The pull request could not be told of the commit, which takes \`pull-requests: write\`. ${explain(error)}.`,
      ),
    );
}
