/**
 * GitHub may leave files out of an answer with no error, so a list is believed only when no other answer contradicts
 * it.
 */

import type { RestEndpointMethodTypes } from "@octokit/rest";
import { uniqueBy } from "../../../system/collections.ts";
import type { GitHub } from "../api/client.ts";
import { explain, isServerFailure, statusOf } from "../api/errors.ts";
import type { Pull, PullData, Target } from "./event.ts";

export type ListedFile = RestEndpointMethodTypes["pulls"]["listFiles"]["response"]["data"][number];

/** What GitHub says has changed. */
export interface Listing {
  mergeBase: string | undefined;
  /** The newest commit of the base, if GitHub said. */
  baseTip?: string;
  files: ListedFile[];
  /** Why files may be missing, in which case only git can tell. */
  doubt?: string;
}

const MAX_COMPARED_FILES = 300;
/** https://docs.github.com/rest/pulls/pulls#list-pull-requests-files */
const MAX_PULL_FILES = 3000;

const isTooMuchForGitHub = (error: unknown): boolean =>
  isServerFailure(error) || statusOf(error) === 406 || statusOf(error) === 422;

/** Compares two commits, because a pull request's own file list follows its newest commit, which may not be ours. */
export async function compareCommits({ octokit, repo }: GitHub, { bases, head }: Target): Promise<Listing> {
  for (const base of bases) {
    const isLast = base === bases.at(-1);
    try {
      const basehead = `${base}...${head}`;
      const { data } = await octokit.repos.compareCommitsWithBasehead({ ...repo, basehead, per_page: 1 });
      const mergeBase = data.merge_base_commit.sha;
      // A rerun after the merge finds the head in the base branch.
      if (mergeBase === head && !isLast) continue;
      return { mergeBase, baseTip: data.base_commit?.sha, files: data.files ?? [] };
    } catch (error) {
      if (isTooMuchForGitHub(error) || explain(error).includes("No common ancestor"))
        return { mergeBase: undefined, files: [], doubt: explain(error) };
      if (statusOf(error) !== 404 || isLast) throw error;
    }
  }
  return { mergeBase: undefined, files: [], doubt: "There is no base" };
}

/** If a comparison looks short, completes it from the pull request's own list, or else marks it with a doubt. */
export async function crossCheck(compared: Listing, github: GitHub, target: Target): Promise<Listing> {
  if (compared.doubt) return compared;
  const doubt = doubtAbout(compared, target);
  if (!doubt) return compared;
  const own = target.pull && (await listPull(github, target.pull, target.head));
  if (!own) return { ...compared, doubt };

  const files = uniqueBy([...own.files, ...compared.files], ({ filename }) => filename);
  const isWhole = own.files.length === files.length && own.count === files.length;
  if (isWhole && files.length > 0) return { ...compared, files };
  return {
    ...compared,
    files,
    doubt: `${doubt}, and the pull request counts ${own.count} and lists ${own.files.length}`,
  };
}

function doubtAbout({ mergeBase, files }: Listing, { head, pull }: Target): string | undefined {
  const isCutOff = files.length >= MAX_COMPARED_FILES;
  const isShort = files.length < (pull?.changedFiles ?? 0);
  const isOddlyEmpty = files.length === 0 && mergeBase !== head;
  return isCutOff || isShort || isOddlyEmpty ? `The comparison lists ${files.length} files` : undefined;
}

/** The pull request's own list, and its count, unless they are about another commit or too large to be whole. */
async function listPull(
  { octokit, repo }: GitHub,
  pull: Pull,
  head: string,
): Promise<{ files: ListedFile[]; count: number } | undefined> {
  if (pull.changedFiles === undefined || pull.changedFiles >= MAX_PULL_FILES) return undefined;
  const params = { ...repo, pull_number: pull.number };
  const isUnmoved = (now: PullData) => now.head.sha === head && now.base.ref === pull.baseBranch;
  try {
    const files = await octokit.paginate(octokit.pulls.listFiles, { ...params, per_page: 100 });
    const { data: after } = await octokit.pulls.get(params);
    return isUnmoved(after) ? { files, count: after.changed_files } : undefined;
  } catch (error) {
    // A token with no access to pull requests can still fetch.
    if (isTooMuchForGitHub(error) || statusOf(error) === 403) return undefined;
    throw error;
  }
}
