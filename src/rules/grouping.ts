/** Gives each file the rule sets that cover it. */

import { extname, join } from "node:path";
import type { ChangedFile } from "../change/change.ts";
import { UserError } from "../system/errors.ts";
import { memoized } from "../system/memoized.ts";
import type { Matcher } from "../text/globs.ts";
import { some } from "../text/words.ts";
import type { Execution } from "./build.ts";
import { type Config, textOf } from "./config.ts";
import { fileExtensionsIn } from "./config-text.ts";
import type { ExecutionsByFile } from "./executions.ts";
import { hasUsualName, isBuildFile } from "./rule-files.ts";
import { type Context, configFromOption, identityOf, type RuleSet, rulesOf } from "./rule-set.ts";
import type { Fallback } from "./search/fallback.ts";
import {
  doubtsAboutLeavingOut,
  type NamedRules,
  namedRules,
  openUncertainties,
  warningFor,
} from "./settling.ts";

export interface RuleSources extends Omit<Context, "warn"> {
  executionsByFile: ExecutionsByFile;
  named: NamedRules;
  fallback: Fallback;
  allows: Matcher;
  /** The files only stand for their folders' rules, so it does not matter which of them are left out. */
  areRepresentatives?: boolean;
}

/** Some files, each given the rule sets that cover it. */
export class FilesByRuleSet {
  /** By their identity. */
  readonly ruleSets = new Map<string, RuleSet>();
  /** Java files that the build does not check. */
  readonly exempt: string[] = [];
  /** Other files that the build does not check, though the rules name their extension. */
  readonly otherExempt: string[] = [];
  readonly warnings = new Set<string>();
  /** For files whose rules could not be found or read. */
  readonly errors: UserError[] = [];
  private readonly withoutRules: string[] = [];
  /** Like `otherExempt`, but with no proof that a build leaves them out. */
  private readonly leftOutByDefault: string[] = [];
  /** The executions that have merged into each rule set, by its identity. */
  private readonly membersOf = memoized((): Execution[] => []);
  private readonly ruleSetOf = memoized((execution: Execution) => this.makeRuleSet(execution));
  private readonly isApplicable = memoized((execution: Execution) => this.canApply(execution));
  private readonly extensionsOf = memoized((config: Config) => fileExtensionsIn(textOf(config)));
  private readonly configOption;
  /** `include` has the last word on which files are checked. */
  private readonly isIncluded: boolean;

  private constructor(private readonly sources: RuleSources) {
    this.isIncluded = sources.settings.include.length > 0;
    this.configOption = configFromOption(sources);
  }

  static async of(files: ChangedFile[], sources: RuleSources): Promise<FilesByRuleSet> {
    const grouped = new FilesByRuleSet(sources);
    for (const file of files) {
      await grouped.add(file).catch((error) => {
        if (!(error instanceof UserError)) throw error;
        grouped.errors.push(error);
      });
    }
    const { withoutRules, leftOutByDefault, warnings } = grouped;
    if (withoutRules.length > 0) {
      const about = `Not checked, for want of known rules: ${some(withoutRules)}.`;
      warnings.add(warningFor({ about, options: ["config"] }));
    }
    if (leftOutByDefault.length > 0) {
      warnings.add(
        `Not checked, though the rules name their extension: ${some(leftOutByDefault)}. ` +
          "Set `include` to all the files to check, or list these in `exclude`.",
      );
    }
    return grouped;
  }

  private async add(file: ChangedFile): Promise<void> {
    const { repository, named, areRepresentatives } = this.sources;
    const absolute = join(repository.root, file.path);
    const around = await this.executionsAround(file.path, absolute);
    const needsProof = !this.isIncluded && !areRepresentatives;
    const doubts = needsProof ? doubtsAboutLeavingOut(absolute, around) : [];
    // When the tool fails, a Java file is checked rather than left out on a guess.
    const isInDoubt =
      doubts.length > 0 && file.path.endsWith(".java") && around.some((each) => each.toolFailure);
    const covering = coveringOf(absolute, around);
    const chosen = covering.length === 0 && (this.isIncluded || isInDoubt) ? around.slice(0, 1) : covering;

    const guesses = [...(chosen.length > 0 ? openUncertainties(around, named) : []), ...doubts];
    const needsJars = chosen.some((each) => each.needsJars);
    if (guesses.length > 0 || needsJars)
      for (const { toolFailure } of around) if (toolFailure) this.warnings.add(toolFailure);
    for (const guess of guesses) this.warnings.add(warningFor(guess));

    if (chosen.length > 0) await this.addToRuleSets(file, chosen);
    else if (!file.deleted) this.leaveOut(file.path, around, doubts.length === 0);
  }

  /** An execution that is not understood does not stop one that is. Its uncertainties have warned of it. */
  private async addToRuleSets(file: ChangedFile, executions: Execution[]): Promise<void> {
    const isUnderstood = (execution: Execution) =>
      execution.config !== undefined && openUncertainties([execution], this.sources.named).length === 0;
    const hasKnownRules = !this.configOption && executions.some(({ config }) => config);
    const hasUnderstood = hasKnownRules && executions.some(isUnderstood);
    for (const execution of executions) {
      const isDispensable = execution.config ? hasUnderstood && !isUnderstood(execution) : hasKnownRules;
      if (isDispensable && !(await this.isApplicable(execution))) {
        this.warnings.add(
          `The rules of ${execution.origin} are not known well enough, so only the others apply.`,
        );
        continue;
      }
      const { files } = await this.ruleSetOf(execution);
      if (files.at(-1) !== file) files.push(file);
    }
  }

  private async canApply(execution: Execution): Promise<boolean> {
    const { config, configHint, properties } = execution;
    // Beside known rules, a search without a hint could only find those again.
    if (!config && !configHint) return false;
    // The jars and the properties may come from the code that was not understood.
    const { needsJars, placeholders } = namedRules(this.sources.settings, config?.value);
    if (needsJars || placeholders.some((name) => !Object.hasOwn(properties, name))) return false;
    return this.ruleSetOf(execution).then(
      () => true,
      (error) => (error instanceof UserError ? false : Promise.reject(error)),
    );
  }

  private leaveOut(path: string, around: Execution[], isProven: boolean): void {
    const { executionsByFile, repository } = this.sources;
    if (path.endsWith(".java")) {
      if (isProven) this.exempt.push(path);
      return;
    }
    const configs = around.flatMap(({ config }) => (this.configOption ?? config)?.value ?? []);
    const isNamed = configs.some((config) => this.extensionsOf(config).includes(extname(path).slice(1)));
    if (!isNamed || !isProven || isBuildFile(path) || hasUsualName(path)) return;
    const isByBuild = executionsByFile.has(join(repository.root, path));
    (isByBuild ? this.otherExempt : this.leftOutByDefault).push(path);
  }

  private async executionsAround(path: string, absolute: string): Promise<Execution[]> {
    const known = this.sources.executionsByFile.get(absolute);
    if (known && (known.length > 0 || !this.isIncluded)) return known;
    const needsRules = this.isIncluded || path.endsWith(".java");
    const execution = await this.sources.fallback.executionFor(absolute, needsRules);
    if (!execution && path.endsWith(".properties")) this.withoutRules.push(path);
    return execution ? [execution] : [];
  }

  private async makeRuleSet(execution: Execution): Promise<RuleSet> {
    const { repository, workingDirectory, fallback, allows } = this.sources;
    const config = this.configOption ?? execution.config ?? (await fallback.configFor(execution));
    const context = { ...this.sources, warn: (message: string) => void this.warnings.add(message) };
    const rules = await rulesOf(
      execution,
      config,
      this.configOption ? workingDirectory : execution.folder,
      context,
    );

    const identity = identityOf(rules);
    const members = this.membersOf(identity);
    members.push(execution);
    const covers: Matcher = (path) =>
      allows(path) && (this.isIncluded || members.some((each) => each.covers(join(repository.root, path))));
    const ruleSet = this.ruleSets.get(identity) ?? { ...rules, files: [], covers };
    this.ruleSets.set(identity, ruleSet);
    return ruleSet;
  }
}

function coveringOf(file: string, executions: Execution[]): Execution[] {
  const covering = executions.filter(({ covers }) => covers(file));
  const regular = covering.filter(({ isOnRequest }) => !isOnRequest);
  return regular.length > 0 ? regular : covering;
}
