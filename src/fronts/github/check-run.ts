import { randomUUID } from "node:crypto";
import { chunks } from "../../system/collections.ts";
import { truncate } from "../../text/words.ts";
import type { Annotation } from "./annotations.ts";
import type { GitHub } from "./api/client.ts";

export interface Verdict {
  name: string;
  head: string;
  conclusion: "success" | "failure";
  title: string;
  /** The workflow run, if known. */
  url: string | undefined;
}

/** This limit and the next are GitHub's: https://docs.github.com/rest/checks/runs#update-a-check-run */
export const MAX_SUMMARY_BYTES = 65_535;
const ANNOTATIONS_PER_REQUEST = 50;
/** A hundred requests: a tenth of what the whole repository may make in an hour. */
export const MAX_ANNOTATIONS = 5000;
const MAX_DESCRIPTION_CHARACTERS = 140;

/** The run is created as completed, so nothing that goes wrong later can leave it in progress. */
export async function postCheckRun(
  github: GitHub,
  verdict: Verdict,
  summary: string,
  annotations: Annotation[],
): Promise<void> {
  const { octokit, repo } = github;
  const { name, head, conclusion, title, url } = verdict;
  const [first = [], ...rest] = chunks(annotations, ANNOTATIONS_PER_REQUEST);
  const output = (batch: Annotation[]) => ({ title, summary, annotations: batch });
  const externalId = randomUUID();

  const id = await github.once(async (isRepeat) => {
    const existing = isRepeat ? await findCheckRun(github, verdict, externalId) : undefined;
    if (existing) return existing.id;
    const run = {
      name,
      head_sha: head,
      external_id: externalId,
      details_url: url,
      status: "completed",
      conclusion,
    } as const;
    return (await octokit.checks.create({ ...repo, ...run, output: output(first) })).data.id;
  });
  for (const [i, batch] of rest.entries()) {
    const sentBefore = (i + 1) * ANNOTATIONS_PER_REQUEST;
    await github.once(async (isRepeat) => {
      const hasArrived = isRepeat && (await annotationCountOf(github, id)) > sentBefore;
      if (!hasArrived) await octokit.checks.update({ ...repo, check_run_id: id, output: output(batch) });
    });
  }
}

async function findCheckRun({ octokit, repo }: GitHub, { name, head }: Verdict, externalId: string) {
  const query = { ...repo, ref: head, check_name: name, filter: "all", per_page: 100 } as const;
  const runs = await octokit.paginate(octokit.checks.listForRef, query);
  return runs.find((run) => run.external_id === externalId);
}

async function annotationCountOf({ octokit, repo }: GitHub, checkRunId: number): Promise<number> {
  const { data } = await octokit.checks.get({ ...repo, check_run_id: checkRunId });
  return data.output.annotations_count;
}

/** Only the newest status of a name counts, so repeating one does no harm. */
export async function postStatus(
  { octokit, repo, once }: GitHub,
  { name, head, conclusion, title, url }: Verdict,
): Promise<void> {
  const description = truncate(title, MAX_DESCRIPTION_CHARACTERS);
  await once(() =>
    octokit.repos.createCommitStatus({
      ...repo,
      sha: head,
      context: name,
      state: conclusion,
      description,
      target_url: url,
    }),
  );
}
