import { randomUUID } from "node:crypto";
import { chunks } from "../system/collections.ts";
import { truncate } from "../text/words.ts";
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

export const MAX_SUMMARY_BYTES = 65_535;
/** A hundred requests: a tenth of what the whole repository may make in an hour. */
export const MAX_ANNOTATIONS = 5000;
const ANNOTATIONS_PER_REQUEST = 50;
const MAX_DESCRIPTION_CHARACTERS = 140;

/** The run is born completed, so nothing that goes wrong later can leave it in progress. */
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
    const query = { ...repo, ref: head, check_name: name, filter: "all", per_page: 100 } as const;
    const landed =
      isRepeat &&
      (await octokit.paginate(octokit.checks.listForRef, query)).find(
        (run) => run.external_id === externalId,
      );
    if (landed) return landed.id;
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
    await github.once(async (isRepeat) => {
      const present = isRepeat
        ? (await octokit.checks.get({ ...repo, check_run_id: id })).data.output.annotations_count
        : 0;
      if (present <= (i + 1) * ANNOTATIONS_PER_REQUEST)
        await octokit.checks.update({ ...repo, check_run_id: id, output: output(batch) });
    });
  }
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
