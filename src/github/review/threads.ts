import type { RestEndpointMethodTypes } from "@octokit/rest";
import type { GitHub } from "../api/client.ts";
import { unlessRefused } from "../api/errors.ts";
import { readMarker } from "./marker.ts";
import type { Thread } from "./thread-matching.ts";

export type Comment = RestEndpointMethodTypes["pulls"]["listReviewComments"]["response"]["data"][number];

interface ThreadList {
  repository: {
    pullRequest: {
      reviewThreads: { nodes: { isResolved: boolean; comments: { nodes: { id: string }[] } }[] };
    };
  };
}

const THREADS = `query($owner: String!, $repo: String!, $pull: Int!, $cursor: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $pull) { reviewThreads(first: 100, after: $cursor) {
    pageInfo { hasNextPage endCursor }
    nodes { isResolved comments(first: 1) { nodes { id } } }
  } } }
}`;

export function listComments({ octokit, repo }: GitHub, pull: number): Promise<Comment[]> {
  return octokit.paginate(octokit.pulls.listReviewComments, { ...repo, pull_number: pull, per_page: 100 });
}

/** Our own threads under this name. Anyone can write a marker, so the author decides. */
export async function readThreads(github: GitHub, pull: number, name: string): Promise<Thread[]> {
  const comments = await listComments(github, pull);
  const marked = comments.flatMap((comment) => {
    const identities = comment.in_reply_to_id ? undefined : readMarker(comment.body, name);
    return identities ? [{ comment, identities }] : [];
  });
  if (marked.length === 0) return [];
  const [login, resolved] = await Promise.all([ownLogin(github), resolvedThreads(github, pull)]);
  const repliedTo = new Set(comments.map(({ in_reply_to_id }) => in_reply_to_id));
  return marked
    .filter(({ comment: { user } }) => user?.login === login || user?.login === `${login}[bot]`)
    .map(({ comment, identities }) => {
      const {
        id,
        body,
        path,
        side = "RIGHT",
        line,
        start_line,
        original_line,
        original_start_line,
      } = comment;
      const isOnFile = comment.subject_type === "file";
      const last = line ?? original_line ?? 1;
      const lines = isOnFile ? undefined : { first: (line ? start_line : original_start_line) ?? last, last };
      const state = {
        outdated: !isOnFile && !line,
        replied: repliedTo.has(id),
        resolved: resolved.has(comment.node_id),
      };
      const origin = { commit: comment.original_commit_id, path };
      return { id, body, anchor: { path, side, lines }, origin, identities, ...state };
    });
}

/** A wrong guess would repeat every comment, so only a refusal leads to the next way of asking. */
async function ownLogin({ octokit }: GitHub): Promise<string> {
  const answer = await octokit
    .graphql<{ viewer?: { login: string } }>("query { viewer { login } }")
    .catch(unlessRefused);
  return (
    answer?.viewer?.login ??
    (await octokit.users.getAuthenticated().catch(unlessRefused))?.data.login ??
    "github-actions[bot]"
  );
}

/** The node ids of their first comments. REST does not tell which threads are resolved. */
async function resolvedThreads({ octokit, repo }: GitHub, pull: number): Promise<Set<string | undefined>> {
  const answer = await octokit.graphql.paginate<ThreadList>(THREADS, { ...repo, pull }).catch(unlessRefused);
  const threads = answer?.repository.pullRequest.reviewThreads.nodes ?? [];
  return new Set(threads.filter(({ isResolved }) => isResolved).map(({ comments }) => comments.nodes[0]?.id));
}
