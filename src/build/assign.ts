import { some } from "../text/words.ts";
/** Gives each file the rule sets that cover it. */

import { readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import type { ChangedFile } from "../change/change.ts";
import type { Sourced } from "../options/sourced.ts";
import { unique } from "../system/collections.ts";
import { UserError } from "../system/errors.ts";
import { isFile, portablePath } from "../system/files.ts";
import { memoized } from "../system/memoized.ts";
import type { Matcher } from "../text/globs.ts";
import { rulesUnknownMessage, warningFor } from "./advice.ts";
import { type Execution, unknownExecution } from "./build.ts";
import type { Config } from "./config.ts";
import { type Learnt, openUnknowns } from "./learn.ts";
import { type Context, configFromOption, identityOf, type RuleSet, rulesOf } from "./rule-set.ts";
import type { ConfigSearch, Found, NotFound } from "./search.ts";

export interface Assigned {
  /** By their identity. */
  ruleSets: Map<string, RuleSet>;
  /** Java files that the build does not check. */
  exempt: string[];
  warnings: string[];
  /** For files whose rules could not be found or read. */
  errors: UserError[];
}

export interface Sources extends Omit<Context, "warn"> {
  learnt: Learnt;
  search: ConfigSearch;
  allows: Matcher;
  inWorkflow: boolean;
}

export async function assignFiles(files: ChangedFile[], sources: Sources): Promise<Assigned> {
  const { settings, checkout, learnt, allows } = sources;
  const assigned: Assigned = { ruleSets: new Map(), exempt: [], warnings: [], errors: [] };
  const warnings = new Set<string>();
  const context: Context = { ...sources, warn: (message) => void warnings.add(message) };
  const isIncluded = settings.include.length > 0;
  const members = new Map<RuleSet, Execution[]>();
  const withoutRules: string[] = [];
  const outsideBuilds = executionsOutsideBuilds(sources, context, withoutRules);

  const ruleSetOf = memoized(async (execution: Execution): Promise<RuleSet> => {
    const option = configFromOption(context);
    const config = option ?? execution.config ?? (await searchedConfig(execution, sources, context));
    const rules = await rulesOf(
      execution,
      config,
      option ? sources.workingDirectory : execution.folder,
      context,
    );
    const covers: Matcher = (path) =>
      allows(path) &&
      (isIncluded || (members.get(ruleSet) ?? []).some((each) => each.covers(join(checkout.root, path))));
    const identity = identityOf(rules);
    const ruleSet: RuleSet = assigned.ruleSets.get(identity) ?? { ...rules, files: [], covers };
    assigned.ruleSets.set(identity, ruleSet);
    members.set(ruleSet, [...(members.get(ruleSet) ?? []), execution]);
    return ruleSet;
  });

  const add = async (file: ChangedFile) => {
    const absolute = join(checkout.root, file.path);
    const isJava = file.path.endsWith(".java");
    const known = learnt.executions.get(absolute);
    const around =
      known && (known.length > 0 || !isIncluded) ? known : await outsideBuilds(file, isJava || isIncluded);
    const covering = around.filter(({ covers }) => covers(absolute));
    const chosen = covering.length === 0 && isIncluded ? around.slice(0, 1) : covering;
    // What is unknown about the build may be why a file is left alone.
    const unknowns =
      isJava || chosen.length > 0 ? around.flatMap((execution) => openUnknowns(execution, settings)) : [];
    if (unknowns.length > 0 || (chosen.length > 0 && settings.build === "ask"))
      for (const failure of learnt.failures) warnings.add(failure);
    for (const unknown of unknowns) warnings.add(warningFor(unknown));
    if (isJava && !file.deleted && chosen.length === 0) assigned.exempt.push(file.path);
    for (const execution of chosen) {
      const { files: own } = await ruleSetOf(execution);
      if (own.at(-1) !== file) own.push(file);
    }
  };
  for (const file of files) {
    await add(file).catch((error) => {
      if (!(error instanceof UserError)) throw error;
      assigned.errors.push(error);
    });
  }
  if (withoutRules.length > 0)
    warnings.add(
      warningFor({
        option: "config",
        about: `Not checked, for want of known rules: ${some(withoutRules)}.`,
      }),
    );
  return { ...assigned, warnings: [...warnings] };
}

/** The rules for an execution whose own could not be learnt. Its unknowns already warn that they are a guess. */
async function searchedConfig(
  execution: Execution,
  sources: Sources,
  { checkout }: Context,
): Promise<Sourced<Config>> {
  const found = await sources.search.among(execution.configHint ?? "");
  if ("config" in found) return found.config;
  const reasons = [
    ...execution.unknowns.filter(({ option }) => option === "config").map(({ about }) => about),
    ...sources.learnt.failures,
    ...checkout.absent.missingSubmodules.slice(0, 1).map(({ cure }) => cure),
  ];
  throw rulesUnknown(reasons, found, sources);
}

function rulesUnknown(
  reasons: string[],
  { problem, candidates }: NotFound,
  { inWorkflow, checkout, workingDirectory }: Sources,
): UserError {
  const example = candidates[0] && portablePath(workingDirectory, join(checkout.root, candidates[0]));
  return new UserError(rulesUnknownMessage(unique([...reasons, problem]), example, inWorkflow));
}

/** For files that no build has a say on: the `config` option, a conventional file, a search, or Google's rules. */
function executionsOutsideBuilds(
  sources: Sources,
  context: Context,
  withoutRules: string[],
): (file: ChangedFile, needsRules: boolean) => Promise<Execution[]> {
  const { checkout, workingDirectory, search } = sources;
  const option = configFromOption(context);
  const foundFor = memoized(async (folder) => (option ? { config: option } : search.forFolder(folder)));
  const executions = new Map<string, Execution>();

  return async ({ path }, needsRules) => {
    const found: Found | NotFound = await foundFor(dirname(join(checkout.root, path)));
    if (!needsRules && (!("config" in found) || found.warning)) {
      if (path.endsWith(".properties")) withoutRules.push(path);
      return [];
    }
    if (!("config" in found)) throw rulesUnknown([], found, sources);
    const { config, folder = workingDirectory, warning } = found;
    const key = `${config.value.location} ${folder}`;
    const execution = executions.get(key) ?? {
      ...unknownExecution(config.origin, folder, warning ? [{ option: "config", about: warning }] : []),
      config,
      covers: defaultCoverage(config.value),
    };
    executions.set(key, execution);
    return [execution];
  };
}

/** Java and properties files, and those that the configuration says are translations. */
function defaultCoverage({ file }: Config): (path: string) => boolean {
  const text = file && isFile(file) ? readFileSync(file, "latin1") : "";
  const listed =
    /name="[\w.]*Translation(?:Check)?"\s*>(?:(?!<\/module)[\s\S])*?"fileExtensions"\s+value="([^"]*)"/.exec(
      text,
    )?.[1];
  const extensions = ["java", "properties", ...(listed?.match(/[\w-]+/g) ?? [])];
  return (path) => extensions.includes(extname(path).slice(1));
}
