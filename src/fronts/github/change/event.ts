import { UserError } from "../../../system/errors.ts";
import type { GitHub } from "../api/client.ts";
import { lacksPermission } from "../api/errors.ts";

/** What a run is about. */
export interface Target {
  head: string;
  /** The change starts at the head's merge base with the first of these that exists. With none, everything is new. */
  bases: string[];
  pull?: Pull;
  /** The run has a write token and secrets, though the pull request may be anyone's. */
  privileged: boolean;
}

export interface Pull {
  number: number;
  /** The branch that the pull request is proposed to. */
  baseBranch: string;
  headBranch: string;
  isOpen: boolean;
  isFromFork: boolean;
  /** How many files GitHub says that the target's head changes, if it says. */
  changedFiles?: number;
}

/** A pull request as events and the REST API describe it. */
export interface PullData {
  number: number;
  state?: string;
  changed_files?: number;
  /** `repo` is null once a fork is deleted. */
  head: { ref: string; sha: string; repo?: { full_name: string } | null };
  base: { ref: string; sha: string; repo?: { full_name: string } };
}

interface WorkflowRun {
  head_sha: string;
  head_branch?: string;
  head_repository?: { owner?: { login: string } };
  /** Empty for forks. */
  pull_requests?: { number: number }[];
}

export interface Payload {
  pull_request?: PullData;
  merge_group?: { head_sha: string; base_sha: string };
  workflow_run?: WorkflowRun;
  repository?: { default_branch?: string };
  ref?: string;
  before?: string;
  after?: string;
  head_commit?: { id?: string } | null;
  forced?: boolean;
}

const EVENTS = ["pull_request", "pull_request_target", "workflow_run", "merge_group", "push"];

/** A push names a branch that did not or does not exist by a hash of zeros. */
const ONLY_ZEROS = /^0*$/;

const isCommit = (sha: string | undefined): sha is string => !ONLY_ZEROS.test(sha ?? "");

/** The commits that an event is about, or the reason why there are none. */
export async function targetOf(
  event: string,
  payload: Payload,
  github: GitHub,
  skipsOtherEvents = false,
): Promise<Target | { skipped: string }> {
  const { pull_request: pull, merge_group: group, workflow_run: run } = payload;
  if (pull && (event === "pull_request" || event === "pull_request_target"))
    return ofPull(pull, { head: pull.head.sha, privileged: event === "pull_request_target" });
  if (group && event === "merge_group")
    return { head: group.head_sha, bases: [group.base_sha], privileged: false };
  if (event === "push") return ofPush(payload);
  if (run && event === "workflow_run") {
    const found = await findPull(run, github);
    if (found) return ofPull(found, { head: run.head_sha, privileged: true });
    return { skipped: `No open pull request has ${run.head_sha} as its head.` };
  }
  if (EVENTS.includes(event))
    throw new UserError(`The payload of this ${event} event names no commits. Check GITHUB_EVENT_PATH.`);
  // The reviewdog actions pass here, so a step that was written for them does too.
  if (skipsOtherEvents) return { skipped: `The event "${event}" has no change.` };
  throw new UserError(
    `The event "${event}" is not supported. Run this action on one of: ${EVENTS.join(", ")}; or set \`command: debt\`.`,
  );
}

function ofPull(data: PullData, { head, privileged }: Pick<Target, "head" | "privileged">): Target {
  const { base } = data;
  const pull: Pull = {
    number: data.number,
    baseBranch: base.ref,
    headBranch: data.head.ref,
    isOpen: data.state !== "closed",
    isFromFork: !data.head.repo || data.head.repo.full_name !== base.repo?.full_name,
    changedFiles: data.head.sha === head ? data.changed_files : undefined,
  };
  // `base.sha` is a snapshot that may predate the merge base, so the branch comes first while the pull request is open.
  return { head, bases: pull.isOpen ? [base.ref, base.sha] : [base.sha], pull, privileged };
}

/** A rerun replays the first run's event, though the pull request may have been closed or given another base since. */
export async function currentTarget(
  target: Target,
  { octokit, repo }: GitHub,
  isRerun: boolean,
): Promise<Target> {
  if (!target.pull) return target;
  const answer = await octokit.pulls.get({ ...repo, pull_number: target.pull.number }).catch((error) => {
    // On a first run the event is recent enough to stand in.
    if (isRerun || !lacksPermission(error)) throw error;
  });
  if (!answer) return target;
  const current = ofPull(answer.data, target);
  const hasSameBase = answer.data.base.ref === target.pull.baseBranch;
  return hasSameBase ? { ...current, bases: target.bases } : current;
}

function ofPush(payload: Payload): Target | { skipped: string } {
  const { before, after, ref } = payload;
  if (!isCommit(after)) return { skipped: "The push deleted its branch." };
  const defaultBranch = payload.repository?.default_branch;
  const previous = isCommit(before) ? [before] : [];
  const continuesBranch = previous.length > 0 && !payload.forced;
  const isOtherBranch = defaultBranch && ref !== `refs/heads/${defaultBranch}`;
  // For an annotated tag, `after` is the id of the tag, and not of its commit.
  const taggedCommit = ref?.startsWith("refs/tags/") ? payload.head_commit?.id : undefined;
  return {
    head: taggedCommit || after,
    bases: isOtherBranch && !continuesBranch ? [defaultBranch] : previous,
    privileged: false,
  };
}

/** The run passes if no pull request is found, so every way of asking is tried: by branch, among all, and by number. */
async function findPull(run: WorkflowRun, { octokit, repo }: GitHub): Promise<PullData | undefined> {
  const isWanted = ({ state, head }: PullData) => state === "open" && head.sha === run.head_sha;
  const owner = run.head_repository?.owner?.login;
  const filters = owner && run.head_branch ? [{ head: `${owner}:${run.head_branch}` }, {}] : [{}];
  for (const filter of filters) {
    const query = { ...repo, ...filter, state: "open", per_page: 100 } as const;
    for await (const { data } of octokit.paginate.iterator(octokit.pulls.list, query)) {
      const pull = data.find(isWanted);
      if (pull) return pull;
    }
  }
  for (const { number } of run.pull_requests ?? []) {
    // The event may name a pull request of another repository, which is not found here.
    const answer = await octokit.pulls.get({ ...repo, pull_number: number }).catch((error) => {
      if (!lacksPermission(error)) throw error;
    });
    if (answer && isWanted(answer.data)) return answer.data;
  }
  return undefined;
}
