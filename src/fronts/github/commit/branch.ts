/** Reads and extends a pull request's branch. */

import { hasBlobId } from "../../../change/git/blob-id.ts";
import type { GitHub } from "../api/client.ts";
import { ignoreRefusal } from "../api/errors.ts";

export interface NewCommit {
  branch: string;
  /** The commit that the branch must still be at. */
  parent: string;
  headline: string;
  body: string;
  /** As git stores them. */
  files: Map<string, Buffer>;
}

const CREATE_COMMIT = `mutation($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;

/** The commits of a pull request; of a long one, the newest 250. None if it is too large for GitHub to compare. */
export async function commitsOf({ octokit, repo }: GitHub, baseBranch: string, head: string) {
  const basehead = `${baseBranch}...${head}`;
  const answer = await octokit.repos.compareCommitsWithBasehead({ ...repo, basehead }).catch(ignoreRefusal);
  return answer?.data.commits ?? [];
}

export async function tipOf({ octokit, repo }: GitHub, branch: string) {
  return (await octokit.repos.getCommit({ ...repo, ref: `heads/${branch}` })).data;
}

/**
 * Returns the new commit. GitHub refuses it if the branch has moved. An existing file keeps its mode, as observed in
 * https://github.com/bluekeyes/patch2pr/blob/002ea2c0493aa4f297627661601dbc8adc127baf/graphql_applier.go
 */
export async function commitToBranch(github: GitHub, commit: NewCommit): Promise<string> {
  const { octokit, repo } = github;
  const input = {
    branch: { repositoryNameWithOwner: `${repo.owner}/${repo.repo}`, branchName: commit.branch },
    expectedHeadOid: commit.parent,
    message: { headline: commit.headline, body: commit.body },
    fileChanges: {
      additions: [...commit.files].map(([path, bytes]) => ({ path, contents: bytes.toString("base64") })),
    },
  };
  try {
    type Answer = { createCommitOnBranch: { commit: { oid: string } } };
    return (await octokit.graphql<Answer>(CREATE_COMMIT, { input })).createCommitOnBranch.commit.oid;
  } catch (error) {
    const existing = await findCommitOnBranch(github, commit).catch(() => undefined);
    if (existing) return existing;
    throw error;
  }
}

/** The commit may be there despite an error: its answer was lost, or another run of the same head made it. */
async function findCommitOnBranch(
  github: GitHub,
  { branch, parent, files }: NewCommit,
): Promise<string | undefined> {
  const tip = await tipOf(github, branch);
  const changed = tip.files ?? [];
  const isOurs = ({ filename, sha }: (typeof changed)[number]) => {
    const bytes = files.get(filename);
    return bytes !== undefined && hasBlobId(bytes, sha ?? "");
  };
  const isSame = tip.parents[0]?.sha === parent && changed.length === files.size && changed.every(isOurs);
  return isSame ? tip.sha : undefined;
}
