import { UserError } from "../../system/errors.ts";
import type { GitHub } from "../api/client.ts";
import { lacksPermission } from "../api/errors.ts";

/** What a run is about. */
export interface Target {
  head: string;
  /** The change starts at the head's merge base with the first of these that exists. With none, everything is new. */
  bases: string[];
  pull?: number;
  /** The branch that the pull request is proposed to. */
  baseBranch?: string;
  /** The run has a write token and secrets, though the pull request may be anyone's. */
  privileged: boolean;
}

interface Pull {
  number: number;
  state?: string;
  head: { sha: string };
  base: { ref: string; sha: string };
}

export interface Payload {
  pull_request?: Pull;
  merge_group?: { head_sha: string; base_sha: string };
  workflow_run?: { head_sha: string; head_branch?: string; head_repository?: { owner?: { login: string } } };
  repository?: { default_branch?: string };
  ref?: string;
  before?: string;
  after?: string;
  head_commit?: { id?: string } | null;
  forced?: boolean;
}

const EVENTS = ["pull_request", "pull_request_target", "workflow_run", "merge_group", "push"];

const isCommit = (sha: string | undefined): sha is string => /[1-9a-f]/.test(sha ?? "");

/** The commits that an event is about, or the reason why there are none. */
export async function targetOf(
  event: string,
  payload: Payload,
  github: GitHub,
): Promise<Target | { skipped: string }> {
  const { pull_request: pull, merge_group: group, workflow_run: run } = payload;
  if (pull && (event === "pull_request" || event === "pull_request_target"))
    return ofPull(pull, event !== "pull_request");
  if (group && event === "merge_group")
    return { head: group.head_sha, bases: [group.base_sha], privileged: false };
  if (event === "push") return ofPush(payload);
  if (run && event === "workflow_run") {
    const found = await findPull(run, github);
    if (found) return { ...ofPull(found, true), head: run.head_sha };
    return { skipped: `No open pull request has ${run.head_sha} as its head.` };
  }
  if (EVENTS.includes(event))
    throw new UserError(`The payload of this ${event} event names no commits. Check GITHUB_EVENT_PATH.`);
  throw new UserError(
    `The event "${event}" is not supported. Run this action on one of: ${EVENTS.join(", ")}; or set \`command: debt\`.`,
  );
}

/** `base.sha` is a snapshot that may predate the merge base, so the branch comes first while the pull request is open. */
function ofPull({ number, state, head, base }: Pull, privileged: boolean): Target {
  const bases = state === "closed" ? [base.sha] : [base.ref, base.sha];
  return { head: head.sha, bases, pull: number, baseBranch: base.ref, privileged };
}

/** A rerun replays the first run's event, though the pull request may have been given another base since. */
export async function withCurrentBase(
  target: Target,
  { octokit, repo }: GitHub,
  isRerun: boolean,
): Promise<Target> {
  if (target.pull === undefined) return target;
  const current = await octokit.pulls.get({ ...repo, pull_number: target.pull }).catch((error) => {
    if (isRerun || !lacksPermission(error)) throw error;
  });
  if (!current || current.data.base.ref === target.baseBranch) return target;
  return { ...ofPull(current.data, target.privileged), head: target.head };
}

function ofPush({
  before,
  after,
  head_commit,
  forced,
  ref,
  repository,
}: Payload): Target | { skipped: string } {
  if (!isCommit(after)) return { skipped: "The push deleted its branch." };
  const trunk = repository?.default_branch;
  const previous = isCommit(before) ? [before] : [];
  const hasOwnHistory = previous.length > 0 && !forced;
  return {
    // For an annotated tag, `after` is the tag's own id.
    head: (ref?.startsWith("refs/tags/") && head_commit?.id) || after,
    bases: hasOwnHistory || !trunk || ref === `refs/heads/${trunk}` ? previous : [trunk],
    privileged: false,
  };
}

/** The payload's own list of pull requests is empty for forks. */
async function findPull(
  run: NonNullable<Payload["workflow_run"]>,
  { octokit, repo }: GitHub,
): Promise<Pull | undefined> {
  const owner = run.head_repository?.owner?.login;
  const filters = owner && run.head_branch ? [{ head: `${owner}:${run.head_branch}` }, {}] : [{}];
  for (const filter of filters) {
    for await (const { data } of octokit.paginate.iterator(octokit.pulls.list, {
      ...repo,
      ...filter,
      state: "open",
      per_page: 100,
    })) {
      const pull = data.find(({ head }) => head.sha === run.head_sha);
      if (pull) return pull;
    }
  }
  return undefined;
}
