import type { ActionSettings } from "../options/action-options.ts";
import { fenced, linksInto, literal } from "../report/markdown.ts";
import type { Result } from "../report/result.ts";
import { summaryMarkdown } from "../report/summary.ts";
import { headline } from "../report/tally.ts";
import { count, truncate } from "../text/words.ts";
import { type Annotation, annotationCount, annotationsOf } from "./annotations.ts";
import type { GitHub } from "./api/client.ts";
import { explain, lacksPermission } from "./api/errors.ts";
import type { Target } from "./change/event.ts";
import { MAX_ANNOTATIONS, MAX_SUMMARY_BYTES, postCheckRun, postStatus, type Verdict } from "./check-run.ts";
import { postReview, type Review } from "./review/review.ts";
import { MAX_JOB_SUMMARY_BYTES, type Runner } from "./runner.ts";
import type { Workflow } from "./workflow.ts";

export interface PublishContext {
  github: GitHub;
  runner: Runner;
  settings: Pick<ActionSettings, "name" | "reporters">;
  target: Target;
  workflow: Workflow;
}

const PERMISSIONS = { review: "pull-requests: write", check: "checks: write", status: "statuses: write" };

type Posts = Partial<Record<keyof typeof PERMISSIONS, () => Promise<void>>>;

/** Tells every reporter. What GitHub's API does not take goes to the workflow's annotations and summary. */
export async function publish(
  result: Result,
  review: Pick<Review, "listed" | "maxComments">,
  context: PublishContext,
): Promise<void> {
  const { github, runner, settings, target } = context;
  const { name, reporters } = settings;
  const { pull, head } = target;
  const linkTo = linksInto(`${context.workflow.url}/blob/${head}`);
  const verdict = verdictOf(context, result.conclusion, headline(result));
  const total = annotationCount(result);
  const remarks =
    total > MAX_ANNOTATIONS
      ? [`Of ${count(total, "finding")}, the gravest ${MAX_ANNOTATIONS} are annotated.`]
      : [];

  const failures = await postAll(context, {
    review: async () => {
      if (pull !== undefined)
        runner.info(await postReview(github, result, { name, linkTo, pull, head, ...review }));
    },
    check: () => {
      const summary = summaryMarkdown(result, { name, linkTo, remarks, maxBytes: MAX_SUMMARY_BYTES });
      return postCheckRun(github, verdict, summary, firstOf(annotationsOf(result), MAX_ANNOTATIONS));
    },
    status: () => postStatus(github, verdict),
  });
  const lacksAnnotations =
    failures.failed.includes("check") || (failures.failed.length > 0 && !reporters.includes("check"));
  if (reporters.includes("annotations") || lacksAnnotations) runner.annotate(annotationsOf(result));
  if (reporters.includes("summary") || failures.failed.length > 0) {
    runner.summarize(
      summaryMarkdown(result, {
        name,
        linkTo,
        remarks: failures.lines.map(literal),
        maxBytes: MAX_JOB_SUMMARY_BYTES,
      }),
    );
  }
}

/** A required check that never reports would block the pull request without saying why. */
export async function publishFailure(message: string, context: PublishContext): Promise<void> {
  const { github, runner, settings } = context;
  const verdict = verdictOf(context, "failure", "Could not run");
  const summary = `## ❌ ${literal(settings.name)}: could not run\n\n${fenced("text", `${truncate(runner.safe(message), 5000)}\n`)}\n`;
  await postAll(context, {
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
  return {
    name: settings.name,
    head: target.head,
    conclusion,
    title,
    url: workflow.runUrl,
  };
}

/** One reporter's failure stops no other. */
async function postAll(
  { settings, runner }: PublishContext,
  posts: Posts,
): Promise<{ failed: string[]; lines: string[] }> {
  const chosen = (["review", "check", "status"] as const).filter((reporter) =>
    settings.reporters.includes(reporter),
  );
  const outcomes = await Promise.allSettled(chosen.map(async (reporter) => posts[reporter]?.()));
  const failures = chosen.flatMap((reporter, i) =>
    outcomes[i]?.status === "rejected" ? [{ reporter, error: outcomes[i].reason }] : [],
  );
  const isRefusal = ({ error }: { error: unknown }) => lacksPermission(error);
  const missing = failures.filter(isRefusal).map(({ reporter }) => PERMISSIONS[reporter]);
  const lines = failures
    .filter((each) => !isRefusal(each))
    .map(({ reporter, error }) => `The ${reporter} reporter failed. ${explain(error)}.`);
  for (const line of lines) runner.warn(line);
  if (missing.length > 0) {
    // No warning: on a fork nobody can do anything about it.
    lines.push(
      `The token lacks ${missing.join(" and ")}, as on any fork, so the results are in the annotations and the job summary.`,
    );
    runner.info(lines.at(-1) ?? "");
  }
  return { failed: failures.map(({ reporter }) => reporter), lines };
}

function firstOf(annotations: Iterable<Annotation>, most: number): Annotation[] {
  const taken: Annotation[] = [];
  for (const annotation of annotations) if (taken.push(annotation) === most) break;
  return taken;
}
