import type { Settings } from "../../options/options.ts";
import { fenced, type LinkTo, linksInto, literal } from "../../report/markdown.ts";
import { summaryMarkdown } from "../../report/summary.ts";
import { headline } from "../../report/wording.ts";
import { count, truncate } from "../../text/words.ts";
import type { Result } from "../../workspace/result.ts";
import { type Annotation, annotationsOf } from "./annotations.ts";
import type { GitHub } from "./api/client.ts";
import { MAX_ANNOTATIONS, MAX_SUMMARY_BYTES, postCheckRun, postStatus, type Verdict } from "./check-run.ts";
import { type ReporterContext, runReporters } from "./reporters.ts";
import type { PlannedReview } from "./review/review.ts";
import { MAX_JOB_SUMMARY_BYTES } from "./runner.ts";
import type { Workflow } from "./workflow.ts";

export interface PublishContext extends ReporterContext {
  github: GitHub;
  workflow: Workflow;
}

/** What there is to tell besides the result. */
export interface Publication {
  failOn: Settings["failOn"];
  /** The shell command that repeats the run locally. */
  command: string;
  /** Why a local run may say otherwise, as paragraphs of Markdown. */
  remarks: string[];
  /** Absent without a pull request, or without the `review` reporter. */
  review?: Promise<PlannedReview>;
  /** What became of `commit-fixes`. */
  fixCommit?: { commit?: unknown; remarks: string[] };
}

const MAX_FAILURE_CHARACTERS = 5000;

export function linksOf({ workflow, target }: PublishContext): LinkTo {
  return linksInto(`${workflow.url}/blob/${target.head}`);
}

/** Tells every reporter. What GitHub's API does not take goes to the workflow's annotations and summary. */
export async function publish(
  result: Result,
  publication: Publication,
  context: PublishContext,
): Promise<void> {
  const { github, runner, settings } = context;
  const { name, reporters } = settings;
  const { review, fixCommit, failOn, command } = publication;
  const verdict = verdictOf(context, result.conclusion, headline(result));
  const annotations = annotationsOf(result);
  // If planning the review fails, the review reporter says so, and the summaries do without the plan.
  const planning = Promise.resolve(review).catch(() => undefined);
  const summary = (maxBytes: number, planned: PlannedReview | undefined, remarks: string[]) =>
    summaryMarkdown(result, {
      name,
      maxBytes,
      failOn,
      command,
      linkTo: linksOf(context),
      hasSuggestions: planned?.hasSuggestions,
      areFixesCommitted: fixCommit?.commit !== undefined,
      remarks: [
        ...(fixCommit?.remarks ?? []),
        ...(planned?.remarks ?? []),
        ...remarks,
        ...publication.remarks,
      ],
    });

  const { failed, remarks } = await runReporters(context, {
    review: async () => {
      const planned = await review;
      if (planned) runner.info(await planned.post());
    },
    check: async () => {
      const text = summary(MAX_SUMMARY_BYTES, await planning, remarksOnAnnotations(annotations));
      await postCheckRun(github, verdict, text, annotations.slice(0, MAX_ANNOTATIONS));
    },
    status: () => postStatus(github, verdict),
  });
  const hasCheckRun = reporters.includes("check") && !failed.includes("check");
  const hasFailure = failed.length > 0;
  if (reporters.includes("annotations") || (hasFailure && !hasCheckRun)) runner.annotate(annotations);
  if (reporters.includes("summary") || hasFailure) {
    const postedReview = failed.includes("review") ? undefined : await planning;
    runner.summarize(summary(MAX_JOB_SUMMARY_BYTES, postedReview, remarks));
  }
}

/** A required check that never reports would block the pull request without saying why. */
export async function publishFailure(message: string, context: PublishContext): Promise<void> {
  const { github, runner, settings } = context;
  const verdict = verdictOf(context, "failure", "Could not run");
  const cause = fenced("text", `${truncate(runner.publishable(message), MAX_FAILURE_CHARACTERS)}\n`);
  const summary = `## ❌ ${literal(settings.name)}: could not run\n\n${cause}\n`;
  await runReporters(context, {
    check: () => postCheckRun(github, verdict, summary, []),
    status: () => postStatus(github, verdict),
  });
  if (settings.reporters.includes("summary")) runner.summarize(summary);
}

function verdictOf(
  { settings, target, workflow }: PublishContext,
  conclusion: Verdict["conclusion"],
  title: string,
): Verdict {
  return { name: settings.name, head: target.head, conclusion, title, url: workflow.runUrl };
}

function remarksOnAnnotations({ length }: Annotation[]): string[] {
  if (length <= MAX_ANNOTATIONS) return [];
  return [`Of ${count(length, "place")} with a finding, the gravest ${MAX_ANNOTATIONS} are annotated.`];
}
