/** Advice for a run whose rules cannot be found or loaded. Options are tried before they are suggested. */

import { RepositoryFiles } from "../change/checkout/repository-files.ts";
import type { Loader } from "../checkstyle/loader.ts";
import type { Settings } from "../options/options.ts";
import { type MissingPieces, missingPieces } from "../rules/advice/missing-pieces.ts";
import { linesToPaste, RulesUnknown, type Suggestion } from "../rules/advice/suggestion.ts";
import { findRuleSets, type Query } from "../rules/find.ts";
import type { Note } from "../rules/grouping.ts";
import type { AppliedRuleSet } from "../rules/rule-set.ts";
import { unique, uniqueBy } from "../system/collections.ts";
import { UserError } from "../system/errors.ts";
import type { Host } from "../system/host.ts";
import { quiet } from "../system/quiet-host.ts";

/** What came of trying some options. */
interface TriedOptions {
  suggestion: Suggestion;
  /** What the user must do before the rules can be tried at all. */
  steps: string[];
  /** Why the rules do not load all the same. */
  failure?: UserError;
  /** What a run with these options would warn of. */
  notes: Note[];
}

/** The run that failed. */
interface Attempt {
  query: Query;
  loader: Loader;
  host: Host;
}

const MAX_CANDIDATES = 3;
/** Each is the last before a release that broke many configurations. */
const OLDER_RELEASES = ["10.26.1", "9.3", "8.23", "8.18"];

/** Throws the error of a run whose rules could not be found or loaded, with the best advice there is. */
export async function stopWithAdvice(error: unknown, failed: Attempt): Promise<never> {
  if (!(error instanceof UserError)) throw error;
  const attempt = { ...failed, host: quiet(failed.host, "info", "warn", "progress") };
  const inWorkflow = Boolean(failed.host.env.GITHUB_ACTIONS);

  if (!(error instanceof RulesUnknown)) {
    const trial = await tryOptions({}, attempt, error);
    const advice = adviceFrom(trial, inWorkflow);
    throw advice.length > 0 ? new UserError([error.message, ...advice].join("\n")) : error;
  }

  const trial = await tryCandidates(error.candidates.slice(0, MAX_CANDIDATES), attempt);
  if (!trial) throw error;
  const advice = trial.failure
    ? [
        `${trial.suggestion.config} does not load as it is. ${trial.failure.message}`,
        "Once it does, name it with `config`.",
      ]
    : [
        `If ${trial.suggestion.config} holds the rules:`,
        ...adviceFrom(trial, inWorkflow),
        ...adviceOnRelease(trial),
      ];
  throw new UserError([error.explanation, ...advice].join("\n"));
}

/** The trial of the first configuration that loads, or else that of the first one. */
async function tryCandidates(configs: string[], attempt: Attempt): Promise<TriedOptions | undefined> {
  let first: TriedOptions | undefined;
  for (const config of configs) {
    const trial = await tryOptions({ config }, attempt);
    if (!trial.failure) return trial;
    first ??= trial;
  }
  return first;
}

function setsAnyOption({ config, checkstyleVersion, properties = {}, classpath = [] }: Suggestion): boolean {
  return Boolean(config || checkstyleVersion) || Object.keys(properties).length > 0 || classpath.length > 0;
}

function adviceFrom({ suggestion, steps, failure }: TriedOptions, inWorkflow: boolean): string[] {
  if (!setsAnyOption(suggestion)) return steps;
  const verdict = steps.length > 0 || failure ? "Add these options:" : "They load with these options:";
  const rest = failure ? [`That leaves one more problem. ${failure.message}`] : [];
  return [...steps, verdict, ...linesToPaste(suggestion, inWorkflow), ...rest];
}

function adviceOnRelease({ notes }: TriedOptions): string[] {
  if (!notes.some(({ options }) => options.includes("checkstyleVersion"))) return [];
  return [
    "Only you can say which Checkstyle release the build runs. Until you set `checkstyle-version`, a warning says so.",
  ];
}

/** `knownFailure` is what these very options have ended in already. */
async function tryOptions(
  start: Suggestion,
  attempt: Attempt,
  knownFailure?: UserError,
): Promise<TriedOptions> {
  const { query } = attempt;
  const found = await ruleSetsWith(start, attempt);
  if (found.failure) return { suggestion: start, steps: [], ...found };

  const files = await (await RepositoryFiles.open(query.root)).files();
  const pieces = found.ruleSets.map((ruleSet) => missingPieces(ruleSet, files, query));
  const { steps, ...options } = curesFor(pieces, query.settings);
  const suggestion = { ...start, ...options };
  const trial = { suggestion, steps, notes: found.notes };
  if (steps.length > 0) return trial;

  const needsLoading = !knownFailure || setsAnyOption(options);
  const failure = needsLoading ? await failureOf(suggestion, attempt) : knownFailure;

  // Each other release is a download, so they are tried only where nobody has chosen one and the rules are a guess.
  const isReleaseChosen =
    Boolean(query.settings.checkstyleVersion) || !found.ruleSets.every(({ bundled }) => bundled);
  const areRulesGuessed = !knownFailure || found.notes.length > 0;
  if (failure?.code === "other-release" && !isReleaseChosen && areRulesGuessed) {
    for (const checkstyleVersion of OLDER_RELEASES) {
      const older = { ...suggestion, checkstyleVersion };
      if (!(await failureOf(older, attempt))) return { suggestion: older, steps, notes: [] };
    }
  }
  return { ...trial, failure };
}

function curesFor(pieces: MissingPieces[], settings: Settings): Suggestion & Pick<TriedOptions, "steps"> {
  const properties = uniqueBy(
    pieces.flatMap((each) => each.properties),
    ({ name }) => name,
  );
  const modules = uniqueBy(
    pieces.flatMap((each) => each.modules),
    ({ folder }) => folder,
  );
  const unknown = properties.filter(({ value }) => value === undefined).map(({ name }) => name);
  const classpath = modules.flatMap((module) => module.classpath);
  const steps = modules.flatMap(({ folder, compileCommand }) =>
    compileCommand
      ? [`The module ${folder} holds custom checks, and is not compiled. First run:`, `  ${compileCommand}`]
      : [],
  );
  if (unknown.length > 0)
    steps.push(`Only you can give the value of ${unknown.join(", ")}. Put it in place of VALUE.`);
  return {
    steps,
    properties: Object.fromEntries(properties.map(({ name, value = "VALUE" }) => [name, value])),
    classpath: classpath.length > 0 ? unique([...settings.classpath, ...classpath]) : [],
  };
}

async function ruleSetsWith(
  { properties, classpath = [], ...others }: Suggestion,
  { query, host }: Attempt,
): Promise<{ ruleSets: AppliedRuleSet[]; notes: Note[]; failure?: UserError }> {
  const settings = {
    ...query.settings,
    ...others,
    properties: { ...query.settings.properties, ...properties },
    classpath: classpath.length > 0 ? classpath : query.settings.classpath,
  };
  try {
    return await findRuleSets({ ...query, settings }, host);
  } catch (error) {
    return { ruleSets: [], notes: [], failure: asUserError(error) };
  }
}

/** Nothing if the rules load. */
async function failureOf(suggestion: Suggestion, attempt: Attempt): Promise<UserError | undefined> {
  const { ruleSets, failure } = await ruleSetsWith(suggestion, attempt);
  const { query, loader, host } = attempt;
  return failure ?? loader.start(ruleSets, { root: query.root, host }).then(() => undefined, asUserError);
}

function asUserError(error: unknown): UserError {
  if (error instanceof UserError) return error;
  throw error;
}
