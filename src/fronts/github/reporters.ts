/** Runs the reporters that write through GitHub's API, and explains those that fail. */

import type { ActionSettings } from "../../options/action-options.ts";
import { fenced, prose } from "../../report/markdown.ts";
import { explain, lacksPermission } from "./api/errors.ts";
import type { Target } from "./change/event.ts";
import type { Runner } from "./runner.ts";

const PERMISSIONS = { review: "pull-requests: write", check: "checks: write", status: "statuses: write" };

export type ApiReporter = keyof typeof PERMISSIONS;

export interface ReporterContext {
  runner: Runner;
  settings: Pick<ActionSettings, "name" | "reporters"> & Partial<ActionSettings>;
  target: Target;
}

export interface Failures {
  failed: ApiReporter[];
  /** Paragraphs of Markdown. */
  remarks: string[];
}

const isApiReporter = (reporter: string): reporter is ApiReporter => reporter in PERMISSIONS;

/** They run side by side, and one's failure stops no other. */
export async function runReporters(
  context: ReporterContext,
  posts: Partial<Record<ApiReporter, () => Promise<void>>>,
): Promise<Failures> {
  const failed: ApiReporter[] = [];
  const refused = new Set<ApiReporter>();
  const remarks: string[] = [];
  const post = async (reporter: ApiReporter) => {
    try {
      await posts[reporter]?.();
    } catch (error) {
      failed.push(reporter);
      if (lacksPermission(error)) {
        refused.add(reporter);
        return;
      }
      const message = `The ${reporter} reporter failed. ${explain(error)}.`;
      context.runner.warn(message);
      remarks.push(prose(message));
    }
  };
  const chosen = apiReportersIn(context.settings);
  await Promise.all(chosen.map(post));
  const lackingPermission = chosen.filter((reporter) => refused.has(reporter));
  if (lackingPermission.length > 0) remarks.push(...tellOfPermissions(lackingPermission, context));
  return { failed, remarks };
}

function apiReportersIn({ reporters }: ReporterContext["settings"]): ApiReporter[] {
  return Object.keys(PERMISSIONS)
    .filter(isApiReporter)
    .filter((reporter) => reporters.includes(reporter));
}

function tellOfPermissions(missing: ApiReporter[], context: ReporterContext): string[] {
  const { runner, target } = context;
  const lack = `The token lacks ${missing.map((reporter) => PERMISSIONS[reporter]).join(" and ")}`;
  const outcome = "so the results are in the annotations and the job summary.";
  if (target.pull?.isFromFork && !target.privileged) {
    // No warning: on a fork nobody can do anything about it.
    const message = `${lack}, as on any fork, ${outcome}`;
    runner.info(message);
    return [message];
  }
  return askForPermissions(`${lack}, ${outcome}`, context);
}

/** Warns of a problem, with the lines that cure it. Returns the same as paragraphs of Markdown. */
export function askForPermissions(problem: string, { runner, settings }: ReporterContext): string[] {
  const permissions = permissionsFor(settings);
  if (runner.hasOwnToken) {
    const advice =
      `${problem} \`permissions:\` does not govern the token in \`github-token\`. ` +
      `Grant these in the settings of its App or personal token: ${permissions.join(", ")}.`;
    runner.warn(advice);
    return [`⚠️ ${advice}`];
  }
  const advice = `${problem} Put this at the top of the workflow:`;
  const lines = ["permissions:", ...permissions.map((line) => `  ${line}`)].join("\n");
  runner.warn(`${advice}\n${lines}`);
  return [`⚠️ ${advice}`, fenced("yaml", `${lines}\n`)];
}

/** All that the run needs, since a `permissions` block takes away whatever it does not name. */
function permissionsFor(settings: ReporterContext["settings"]): string[] {
  const reporters = apiReportersIn(settings);
  return [
    settings.commitFixes ? "contents: write" : "contents: read",
    ...(reporters.includes("review") ? [] : [`pull-requests: ${settings.commitFixes ? "write" : "read"}`]),
    ...reporters.map((reporter) => PERMISSIONS[reporter]),
  ];
}
