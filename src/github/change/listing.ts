import type { RestEndpointMethodTypes } from "@octokit/rest";
import type { GitHub } from "../api/client.ts";
import { explain, isServerFailure, statusOf } from "../api/errors.ts";
import type { Target } from "./event.ts";

export type ListedFile = RestEndpointMethodTypes["pulls"]["listFiles"]["response"]["data"][number];

/** What GitHub says has changed. */
export interface Listing {
  mergeBase: string | undefined;
  files: ListedFile[];
  /** When not, only git can tell. */
  complete: boolean;
}

const MAX_COMPARED_FILES = 300;
const MAX_PULL_FILES = 3000;

const UNKNOWN: Listing = { mergeBase: undefined, files: [], complete: false };

const isTooMuchForGitHub = (error: unknown): boolean =>
  isServerFailure(error) || [406, 422].includes(statusOf(error) ?? 0);

/** Compares two commits, because a pull request's own file list follows its newest commit, which may not be ours. */
export async function listChange(github: GitHub, target: Target): Promise<Listing> {
  const { octokit, repo } = github;
  for (const [i, base] of target.bases.entries()) {
    const isLast = i === target.bases.length - 1;
    try {
      const basehead = `${base}...${target.head}`;
      const { data } = await octokit.repos.compareCommitsWithBasehead({ ...repo, basehead, per_page: 1 });
      const [mergeBase, files] = [data.merge_base_commit.sha, data.files ?? []];
      // A rerun after the merge finds the head in the base branch.
      if (mergeBase === target.head && !isLast) continue;
      if (files.length < MAX_COMPARED_FILES) return { mergeBase, files, complete: true };
      return { mergeBase, files, complete: false, ...(await listPull(github, target)) };
    } catch (error) {
      if (isTooMuchForGitHub(error) || /no common ancestor/i.test(explain(error))) return UNKNOWN;
      if (statusOf(error) !== 404 || isLast) throw error;
    }
  }
  return UNKNOWN;
}

async function listPull(
  { octokit, repo }: GitHub,
  { pull, head, baseBranch }: Target,
): Promise<Omit<Listing, "mergeBase"> | undefined> {
  if (pull === undefined) return undefined;
  const params = { ...repo, pull_number: pull };
  const isTarget = (current: { head: { sha: string }; base: { ref: string } }) =>
    current.head.sha === head && current.base.ref === baseBranch;
  try {
    const { data: before } = await octokit.pulls.get(params);
    if (!isTarget(before) || before.changed_files > MAX_PULL_FILES) return undefined;
    const files = await octokit.paginate(octokit.pulls.listFiles, { ...params, per_page: 100 });
    const { data: after } = await octokit.pulls.get(params);
    return isTarget(after)
      ? { files, complete: files.length < MAX_PULL_FILES && files.length >= after.changed_files }
      : undefined;
  } catch (error) {
    // A token with no access to pull requests can still fetch.
    if (isTooMuchForGitHub(error) || statusOf(error) === 403) return undefined;
    throw error;
  }
}
