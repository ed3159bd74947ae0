/**
 * The inputs of dbelyaev/action-checkstyle and nikitasavinov/checkstyle-action, so that a workflow needs to change only
 * `uses:`. Their meanings are those of each action's action.yml and entrypoint.sh, and of the reviewdog flags behind them.
 */

import { posix } from "node:path";
import { invalid } from "../../options/option-types.ts";
import { withLines } from "../../options/spelling.ts";

/** Each with its counterpart, for action.yml. `exclude` is an input of ours too. */
export const REVIEWDOG_INPUTS = {
  github_token: "`github-token`",
  checkstyle_config: "`config`",
  checkstyle_version: "`checkstyle-version`",
  properties_file: "`properties-file`",
  workdir: "`include`",
  reporter: "`reporters`",
  filter_mode: "`strategy`",
  fail_level: "`fail-on`",
  fail_on_error: "`fail-on`",
  level: "`fail-on`",
  tool_name: "`name`",
  reviewdog_flags: "the inputs that its flags stand for",
};

/** Inputs by name. Those that are not set are absent. */
export type Inputs = Record<string, string | undefined>;

export interface Translation {
  /** In our names. */
  inputs: Inputs;
  /** Settings that are not carried over exactly, a sentence each. */
  differences: string[];
}

export interface Workspace {
  path: string;
  /** Whether a file or folder exists, by its path from the workspace. */
  has(path: string): boolean;
}

/** From a word of theirs to ours. */
type Dictionary = Record<string, string>;

const REPORTERS: Dictionary = {
  "github-pr-check": "check, summary",
  "github-check": "check, summary",
  "github-pr-review": "review, summary",
  "github-annotations": "annotations, summary",
  "github-pr-annotations": "annotations, summary",
  local: "summary",
};
const STRATEGIES: Dictionary = {
  added: "patchedline",
  diff_context: "impact",
  file: "file",
  nofilter: "file",
};
const FAIL_LEVELS: Dictionary = {
  none: "never",
  any: "info",
  info: "info",
  warning: "warning",
  error: "error",
};
const BOOLEANS: Dictionary = { true: "true", false: "false" };

/** The flags in `reviewdog_flags` that override an input. */
const INPUTS_BY_FLAG: Dictionary = {
  reporter: "reporter",
  "filter-mode": "filter_mode",
  "fail-level": "fail_level",
  "fail-on-error": "fail_on_error",
  level: "level",
  name: "tool_name",
};
/** `-flag`, `-flag=value` or `-flag value`, with one dash or two. */
const FLAG = /--?(?<flag>[\w-]+)(?:(?:=|\s+(?!-))(?<value>\S+))?/g;
/** Both actions run in a container, which has the workspace here. */
const WORKSPACE_IN_CONTAINER = "/github/workspace";
const BUILT_IN_CONFIG = /^\/?(?<name>google|sun)_checks\.xml$/;
const URL_SCHEME = /^[a-z]{2,}:/i;
const GLOB_SIGNS = /[()[\]{}!+@?]/g;

/**
 * Whether the step was written for one of those actions. A stray `github_token` beside our own inputs does not say so.
 */
export function isReviewdogStep(theirs: Inputs, ours: Inputs): boolean {
  const names = Object.keys(theirs);
  const hasOwnInputs = Object.keys(ours).some((name) => name !== "exclude");
  return names.some((name) => name !== "github_token") || (names.length > 0 && !hasOwnInputs);
}

/**
 * The same step in our names, with those actions' defaults. Ours win where both are set. The token is not handled here.
 */
export function translate(given: Inputs, ours: Inputs, workspace: Workspace): Translation {
  const { overrides, otherFlags } = readFlags(given.reviewdog_flags ?? "");
  const theirs = { ...given, ...overrides };
  const fromRoot = (path: string) => pathFromRoot(path, workspace);
  // Their paths start at the repository's root, and ours at `working-directory`.
  const ourPath = (path: string) =>
    posix.relative(`/${ours["working-directory"] ?? ""}`, `/${fromRoot(path)}`);

  const config = theirs.checkstyle_config ?? "google_checks.xml";
  const isFile = !URL_SCHEME.test(config) && workspace.has(fromRoot(config));
  const derived: Inputs = {
    config: isFile ? ourPath(config) : (BUILT_IN_CONFIG.exec(config)?.groups?.name ?? config),
    "checkstyle-version": theirs.checkstyle_version,
    "properties-file": theirs.properties_file && ourPath(theirs.properties_file),
    // Those actions run Checkstyle alone, so the build's release, suppressions and exclusions do not apply.
    build: "ignore",
    include: ours["working-directory"] ? undefined : includeFor(theirs.workdir ?? ".", workspace),
    strategy: lookUp(STRATEGIES, "filter_mode", theirs.filter_mode ?? "added"),
    reporters: lookUp(REPORTERS, "reporter", theirs.reporter ?? "github-pr-check"),
    "fail-on": failOnFor(theirs),
    name: theirs.tool_name,
  };
  const exclude = ours.exclude?.split("\n").map((line) => excludeFor(line.trim(), workspace));
  return {
    inputs: { ...derived, ...ours, exclude: exclude?.filter(Boolean).join(", ") },
    differences: differencesOf(theirs, ours, otherFlags),
  };
}

/** The one notice of such a run. */
export function noticeOf({ inputs, differences }: Translation, hasOwnToken: boolean): string {
  return [
    "This step has the inputs of another Checkstyle action. They are honoured, with that action's defaults. " +
      "The same in this action's names:",
    ...withLines(inputs),
    ...(hasOwnToken ? ["  github-token: # what `github_token` is now"] : []),
    ...differences,
  ].join("\n");
}

function lookUp(choices: Dictionary, name: string, value: string): string {
  const choice = Object.hasOwn(choices, value) ? choices[value] : undefined;
  if (!choice) throw invalid(name, value, `one of: ${Object.keys(choices).join(", ")}`);
  return choice;
}

function readFlags(flags: string): { overrides: Inputs; otherFlags: string[] } {
  const overrides: Inputs = {};
  const otherFlags: string[] = [];
  for (const { groups } of flags.matchAll(FLAG)) {
    const { flag = "", value = "true" } = groups ?? {};
    const input = INPUTS_BY_FLAG[flag];
    if (input) overrides[input] = value;
    else otherFlags.push(`-${flag}`);
  }
  return { overrides, otherFlags };
}

/**
 * Under `fail_on_error`, reviewdog fails on any finding. With a check run, only errors fail, unless `level` is `error`.
 */
function failOnFor({
  fail_level,
  fail_on_error = "false",
  reporter = "github-pr-check",
  level,
}: Inputs): string {
  if (fail_level) return lookUp(FAIL_LEVELS, "fail_level", fail_level);
  if (lookUp(BOOLEANS, "fail_on_error", fail_on_error.toLowerCase()) === "false") return "never";
  return reporter.endsWith("-check") && level !== "error" ? "error" : "info";
}

function pathFromRoot(path: string, workspace: Workspace): string {
  const root = [workspace.path, WORKSPACE_IN_CONTAINER].find((folder) => `${path}/`.startsWith(`${folder}/`));
  return root ? posix.relative(root, path) : posix.relative("/", `/${path}`);
}

const asGlob = (path: string): string => path.replace(GLOB_SIGNS, "\\$&");

/** Not `working-directory`, since the paths inside their configuration start at the repository's root too. */
function includeFor(workdir: string, workspace: Workspace): string | undefined {
  const path = pathFromRoot(workdir, workspace);
  if (path === "") return undefined;
  if (!workspace.has(path)) throw invalid("workdir", workdir, "a folder of the repository");
  const glob = asGlob(path);
  return path.endsWith(".java") ? `/${glob}` : `${glob}/**/*.java, ${glob}/**/*.properties`;
}

/** Theirs is a path from the root, where a bare name of ours would match at any depth. A glob can only be ours. */
function excludeFor(entry: string, workspace: Workspace): string {
  const isOurs = entry === "" || entry.includes("*") || entry.includes(",");
  return isOurs ? entry : `/${asGlob(pathFromRoot(entry, workspace))}`;
}

function differencesOf(theirs: Inputs, ours: Inputs, otherFlags: string[]): string[] {
  const filterMode = ours.strategy ? undefined : theirs.filter_mode;
  const isVersionOpen = !theirs.checkstyle_version && !ours["checkstyle-version"];
  const differences: string[] = [];
  if (theirs.level)
    differences.push(
      "`level` has no equal: each violation keeps its own severity, and the check run fails only when the job does.",
    );
  if (filterMode === "diff_context")
    differences.push(
      "`filter_mode: diff_context` has no equal: `impact` reports the changed lines, and what they cause elsewhere.",
    );
  if (filterMode === "nofilter")
    differences.push(
      "`filter_mode: nofilter` has no equal: `file` reports all of each changed file, and `command: debt` the whole tree.",
    );
  if (otherFlags.length > 0)
    differences.push(`In \`reviewdog_flags\`, these have no equal: ${otherFlags.join(", ")}.`);
  if (isVersionOpen)
    differences.push(
      "No version is set, so the bundled Checkstyle runs, which may not be that action's default.",
    );
  return differences;
}
