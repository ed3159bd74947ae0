import type { RestEndpointMethodTypes } from "@octokit/rest";
import type { Identity } from "../../../report/identity.ts";
import { groupBy } from "../../../system/collections.ts";
import type { GitHub } from "../api/client.ts";
import { ignoreRefusal } from "../api/errors.ts";
import { essenceOf } from "./body.ts";
import { readMarker } from "./marker.ts";
import type { Thread } from "./thread-matching.ts";

export type Comment = RestEndpointMethodTypes["pulls"]["listReviewComments"]["response"]["data"][number];

/** What GraphQL says of a thread. REST does not tell which are resolved. */
interface ThreadState {
  isResolved: boolean;
  comments: { totalCount: number; nodes: { id: string }[] };
}

/** By the node id of the thread's first comment. */
type ThreadStates = Map<string, ThreadState>;

const THREADS = `query($owner: String!, $repo: String!, $pull: Int!, $cursor: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $pull) { reviewThreads(first: 100, after: $cursor) {
    pageInfo { hasNextPage endCursor }
    nodes { isResolved comments(first: 1) { totalCount nodes { id } } }
  } } }
}`;

export function listComments({ octokit, repo }: GitHub, pull: number): Promise<Comment[]> {
  return octokit.paginate(octokit.pulls.listReviewComments, { ...repo, pull_number: pull, per_page: 100 });
}

/**
 * Our own threads under this name. `counted` is how many review comments the pull request says that it has.
 * A list that is too short would have comments posted twice, and answered ones deleted.
 */
export async function readThreads(
  github: GitHub,
  pull: number,
  name: string,
  counted: Promise<number> | number = 0,
): Promise<Thread[]> {
  let comments = await listComments(github, pull);
  const isShort = comments.length < (await counted);
  if (!isShort && !comments.some((comment) => identitiesIn(comment, name))) return [];

  const [login, firstStates] = await Promise.all([ownLogin(github), threadStates(github, pull)]);
  let states = firstStates;
  if (lacksThreads(comments, states)) {
    // Someone may have commented between the two answers.
    states = await threadStates(github, pull);
    comments = await listComments(github, pull);
    if (lacksThreads(comments, states))
      throw new Error("GitHub left some of the pull request's comments out of its list. Run the job again");
  }
  const repliedTo = new Set(comments.map(({ in_reply_to_id }) => in_reply_to_id));
  return comments.flatMap((comment) => {
    const identities = isBy(login, comment) ? identitiesIn(comment, name) : undefined;
    if (!identities) return [];
    const state = states.get(comment.node_id);
    const replied = repliedTo.has(comment.id) || (state?.comments.totalCount ?? 1) > 1;
    const resolved = state?.isResolved ?? false;
    return [
      { ...threadStartedBy(comment), identities, replied, resolved, isStateKnown: state !== undefined },
    ];
  });
}

/**
 * The ids of comments that repeat an earlier one of ours. Two runs of one commit may both post before either can see
 * the other.
 */
export async function findRepeats(github: GitHub, pull: number, name: string): Promise<number[]> {
  const comments = await listComments(github, pull);
  const current = comments.filter((comment) => identitiesIn(comment, name) && !isOutdated(comment));
  const twins = groupBy(
    current.toSorted((a, b) => a.id - b.id),
    ({ user, path, side, line, body }) => JSON.stringify([user?.login, path, side, line, essenceOf(body)]),
  );
  const repliedTo = new Set(comments.map(({ in_reply_to_id }) => in_reply_to_id));
  const repeats = [...twins.values()]
    .flatMap((group) => group.slice(1))
    .filter(({ id }) => !repliedTo.has(id));
  if (repeats.length === 0) return [];
  const login = await ownLogin(github);
  return repeats.filter((comment) => isBy(login, comment)).map(({ id }) => id);
}

function identitiesIn({ in_reply_to_id, body }: Comment, name: string): Identity[] | undefined {
  return in_reply_to_id ? undefined : readMarker(body, name);
}

/** Anyone can write a marker, so the author decides. GraphQL leaves `[bot]` out of an app's name. */
const isBy = (login: string, { user }: Comment): boolean =>
  user?.login === login || user?.login === `${login}[bot]`;

function lacksThreads(comments: Comment[], states: ThreadStates): boolean {
  const listed = new Set(comments.map(({ node_id }) => node_id));
  return [...states.keys()].some((id) => !listed.has(id));
}

const isOnFile = ({ subject_type }: Comment): boolean => subject_type === "file";

const isOutdated = (comment: Comment): boolean => !isOnFile(comment) && !comment.line;

/** The part of a thread that its first comment tells. */
function threadStartedBy(comment: Comment): Pick<Thread, "id" | "body" | "anchor" | "origin" | "outdated"> {
  const { id, body, path, side = "RIGHT" } = comment;
  const outdated = isOutdated(comment);
  const last = comment.line ?? comment.original_line ?? 1;
  const first = (outdated ? comment.original_start_line : comment.start_line) ?? last;
  return {
    id,
    body,
    anchor: { path, side, lines: isOnFile(comment) ? undefined : { first, last } },
    origin: { commit: comment.original_commit_id, path },
    outdated,
  };
}

/** A wrong guess would repeat every comment, so only a refusal leads to the next way of asking. */
async function ownLogin({ octokit }: GitHub): Promise<string> {
  const answer = await octokit
    .graphql<{ viewer?: { login: string } }>("query { viewer { login } }")
    .catch(ignoreRefusal);
  if (answer?.viewer?.login) return answer.viewer.login;
  const user = await octokit.users.getAuthenticated().catch(ignoreRefusal);
  return user?.data.login ?? "github-actions[bot]";
}

async function threadStates({ octokit, repo }: GitHub, pull: number): Promise<ThreadStates> {
  type Answer = { repository: { pullRequest: { reviewThreads: { nodes: ThreadState[] } } } };
  const answer = await octokit.graphql.paginate<Answer>(THREADS, { ...repo, pull }).catch(ignoreRefusal);
  const threads = answer?.repository.pullRequest.reviewThreads.nodes ?? [];
  return new Map(threads.flatMap((thread) => thread.comments.nodes.map(({ id }) => [id, thread])));
}
