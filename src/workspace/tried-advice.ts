/** Advice for a run whose rules cannot be found or loaded. Options are tried before they are suggested. */

import { RepositoryFiles } from "../change/checkout/repository-files.ts";
import { Checkstyle } from "../checkstyle/checkstyle.ts";
import type { Settings } from "../options/options.ts";
import { type MissingPieces, missingPieces } from "../rules/advice/missing-pieces.ts";
import { linesToPaste, RulesUnknown, type Suggestion } from "../rules/advice/suggestion.ts";
import { findRuleSets, type Query } from "../rules/find.ts";
import type { RuleSet } from "../rules/rule-set.ts";
import { unique, uniqueBy } from "../system/collections.ts";
import { UserError } from "../system/errors.ts";
import type { Host } from "../system/host.ts";
import { hostWith, onlyDebugging, withoutProgress } from "../system/quiet-host.ts";

/** What came of trying some options. */
interface Trial {
  suggestion: Suggestion;
  /** What the user must do before the rules can be tried at all. */
  steps: string[];
  /** Why the rules do not load all the same. */
  failure?: string;
  /** What a run with these options would warn of. */
  warnings: string[];
}

const MAX_CANDIDATES = 3;
/** Each is the last before a release that broke many configurations. */
const OLDER_RELEASES = ["10.26.1", "9.3", "8.23", "8.18"];
const VERSION_OPTION = "`checkstyle-version`";

/** Throws the error of a run whose rules could not be found or loaded, with the best advice there is. */
export async function stopWithAdvice(error: unknown, query: Query, host: Host): Promise<never> {
  if (!(error instanceof UserError)) throw error;
  const quiet = withoutProgress(onlyDebugging(host));
  const inWorkflow = Boolean(host.env.GITHUB_ACTIONS);

  if (!(error instanceof RulesUnknown)) {
    const trial = await tryOptions({}, query, quiet, error.message);
    const advice = adviceFrom(trial, inWorkflow);
    throw advice.length > 0 ? new UserError([error.message, ...advice].join("\n")) : error;
  }

  const trial = await tryCandidates(error.candidates.slice(0, MAX_CANDIDATES), query, quiet);
  if (!trial) throw error;
  const advice = trial.failure
    ? [
        `${trial.suggestion.config} does not load as it is. ${trial.failure}`,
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
async function tryCandidates(configs: string[], query: Query, host: Host): Promise<Trial | undefined> {
  let first: Trial | undefined;
  for (const config of configs) {
    const trial = await tryOptions({ config }, query, host);
    if (!trial.failure) return trial;
    first ??= trial;
  }
  return first;
}

function setsAnyOption({ config, checkstyleVersion, properties = {}, classpath = [] }: Suggestion): boolean {
  return Boolean(config || checkstyleVersion) || Object.keys(properties).length > 0 || classpath.length > 0;
}

function adviceFrom({ suggestion, steps, failure }: Trial, inWorkflow: boolean): string[] {
  if (!setsAnyOption(suggestion)) return steps;
  const verdict = steps.length > 0 || failure ? "Add these options:" : "They load with these options:";
  const rest = failure ? [`That leaves one more problem. ${failure}`] : [];
  return [...steps, verdict, ...linesToPaste(suggestion, inWorkflow), ...rest];
}

function adviceOnRelease({ warnings }: Trial): string[] {
  if (!warnings.some((warning) => warning.includes(VERSION_OPTION))) return [];
  return [
    `Only you can say which Checkstyle release the build runs. Until you set ${VERSION_OPTION}, a warning says so.`,
  ];
}

/** `knownFailure` is what these very options have ended in already. */
async function tryOptions(
  start: Suggestion,
  query: Query,
  host: Host,
  knownFailure?: string,
): Promise<Trial> {
  const found = await ruleSetsWith(start, query, host);
  if (found.failure) return { suggestion: start, steps: [], ...found };

  const files = await (await RepositoryFiles.open(query.root)).files();
  const pieces = found.ruleSets.map((ruleSet) => missingPieces(ruleSet, files, query));
  const { steps, ...options } = curesFor(pieces, query.settings);
  const suggestion = { ...start, ...options };
  const trial = { suggestion, steps, warnings: found.warnings };
  if (steps.length > 0) return trial;

  const needsLoading = !knownFailure || setsAnyOption(options);
  const failure = needsLoading ? await failureOf(suggestion, query, host) : knownFailure;

  // Each other release is a download, so they are tried only where nobody has chosen one and the rules are a guess.
  const isReleaseChosen =
    Boolean(query.settings.checkstyleVersion) || !found.ruleSets.every(({ bundled }) => bundled);
  const areRulesGuessed = !knownFailure || found.warnings.length > 0;
  if (failure?.includes(VERSION_OPTION) && !isReleaseChosen && areRulesGuessed) {
    for (const checkstyleVersion of OLDER_RELEASES) {
      const older = { ...suggestion, checkstyleVersion };
      if (!(await failureOf(older, query, host))) return { suggestion: older, steps, warnings: [] };
    }
  }
  return { ...trial, failure };
}

function curesFor(pieces: MissingPieces[], settings: Settings): Suggestion & Pick<Trial, "steps"> {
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
  query: Query,
  host: Host,
): Promise<{ ruleSets: RuleSet[]; warnings: string[]; failure?: string }> {
  const settings = {
    ...query.settings,
    ...others,
    properties: { ...query.settings.properties, ...properties },
    classpath: classpath.length > 0 ? classpath : query.settings.classpath,
  };
  const warnings: string[] = [];
  try {
    const { ruleSets } = await findRuleSets(
      { ...query, settings },
      hostWith(host, { warn: (text) => warnings.push(text) }),
    );
    return { ruleSets, warnings };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { ruleSets: [], warnings, failure: error.message };
  }
}

/** Nothing if the rules load. */
async function failureOf(suggestion: Suggestion, query: Query, host: Host): Promise<string | undefined> {
  const { ruleSets, failure } = await ruleSetsWith(suggestion, query, host);
  if (failure) return failure;
  try {
    const withoutFiles = ruleSets.map((ruleSet) => ({ ...ruleSet, files: [] }));
    const checkstyle = await Checkstyle.start(withoutFiles, query.root, host, Promise.resolve([]));
    checkstyle.stop();
    return undefined;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return error.message;
  }
}
