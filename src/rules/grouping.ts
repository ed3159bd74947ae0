/** Gives each file the rule sets that cover it. */

import { extname, join } from "node:path";
import { coveringOf, type Execution } from "../builds/build.ts";
import type { ExecutionsByFile } from "../builds/executions.ts";
import {
  doubtsAboutLeavingOut,
  type NamedRules,
  namedRules,
  openUncertainties,
  warningFor,
} from "../builds/settling.ts";
import type { SettlingOption } from "../builds/uncertainty.ts";
import type { ChangedFile } from "../change/change.ts";
import { type Config, textOf } from "../config/config.ts";
import { fileExtensionsIn } from "../config/config-xml.ts";
import { UserError } from "../system/errors.ts";
import { memoized } from "../system/memoized.ts";
import type { PathMatcher } from "../text/globs.ts";
import { some } from "../text/words.ts";
import { hasUsualName, isBuildFile } from "./rule-files.ts";
import {
  type AppliedRuleSet,
  configFromOption,
  identityOf,
  type RuleSetContext,
  rulesOf,
} from "./rule-set.ts";
import type { Fallback } from "./search/fallback.ts";

export interface RuleSources extends Omit<RuleSetContext, "warn"> {
  executionsByFile: ExecutionsByFile;
  named: NamedRules;
  fallback: Fallback;
  allows: PathMatcher;
  /** The files only stand for their folders' rules, so it does not matter which of them are left out. */
  areRepresentatives?: boolean;
}

/** Something doubtful about the rules. */
export interface Note {
  message: string;
  /** The options that would settle it. */
  options: SettlingOption[];
}

/** Some files, each given the rule sets that cover it. */
export class FilesByRuleSet {
  /** By their identity. */
  readonly ruleSets = new Map<string, AppliedRuleSet>();
  /** Java files that the build does not check. */
  readonly exempt: string[] = [];
  /** Other files that the build does not check, though the rules name their extension. */
  readonly otherExempt: string[] = [];
  /** By their message. */
  readonly notes = new Map<string, Note>();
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
  private readonly warn = (message: string, options: SettlingOption[] = []) =>
    void this.notes.set(message, { message, options });
  private readonly configOption;
  /** `include` has the last word on which files are checked. */
  private readonly hasInclude: boolean;

  private constructor(private readonly sources: RuleSources) {
    this.hasInclude = sources.settings.include.length > 0;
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
    const { withoutRules, leftOutByDefault } = grouped;
    if (withoutRules.length > 0) {
      const about = `Not checked, for want of known rules: ${some(withoutRules)}.`;
      grouped.warn(warningFor({ about, options: ["config"] }), ["config"]);
    }
    if (leftOutByDefault.length > 0) {
      grouped.warn(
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
    const needsProof = !this.hasInclude && !areRepresentatives;
    const doubts = needsProof ? doubtsAboutLeavingOut(absolute, around) : [];
    const toolFailures = around.flatMap(({ toolFailure }) => toolFailure ?? []);
    // When the tool fails, a Java file is checked rather than left out on a guess.
    const isInDoubt = doubts.length > 0 && toolFailures.length > 0 && file.path.endsWith(".java");
    const mustBeChecked = this.hasInclude || isInDoubt;
    const covering = preferringRegular(coveringOf(absolute, around));
    const chosen = covering.length === 0 && mustBeChecked ? around.slice(0, 1) : covering;

    const guesses = [...(chosen.length > 0 ? openUncertainties(around, named) : []), ...doubts];
    const neededTool = guesses.length > 0 || chosen.some(({ needsJars }) => needsJars);
    if (neededTool) for (const failure of toolFailures) this.warn(failure);
    for (const guess of guesses) this.warn(warningFor(guess), guess.options);

    if (chosen.length > 0) await this.addToRuleSets(file, chosen);
    else if (!file.deleted && doubts.length === 0) this.noteLeftOut(file.path, around);
  }

  /** An execution that is not understood and cannot be applied is skipped, provided that a better known one applies. */
  private async addToRuleSets(file: ChangedFile, executions: Execution[]): Promise<void> {
    const isUnderstood = (execution: Execution) =>
      execution.config !== undefined && openUncertainties([execution], this.sources.named).length === 0;
    const hasKnownRules = !this.configOption && executions.some(({ config }) => config);
    const hasUnderstood = hasKnownRules && executions.some(isUnderstood);
    for (const execution of executions) {
      const isBehindUnderstood = hasUnderstood && !isUnderstood(execution);
      const isBehindKnown = hasKnownRules && !execution.config;
      if ((isBehindUnderstood || isBehindKnown) && !(await this.isApplicable(execution))) {
        this.warn(`The rules of ${execution.origin} are not known well enough, so only the others apply.`);
        continue;
      }
      const { files } = await this.ruleSetOf(execution);
      if (files.at(-1) !== file) files.push(file);
    }
  }

  private async canApply(execution: Execution): Promise<boolean> {
    const { config, configHint, properties } = execution;
    // Without a hint, a search would only find the rules of another execution again.
    if (!config && !configHint) return false;
    // The jars and the properties may come from the code that was not understood.
    const { needsJars, placeholders } = namedRules(this.sources.settings, config?.value);
    if (needsJars || placeholders.some((name) => !Object.hasOwn(properties, name))) return false;
    try {
      await this.ruleSetOf(execution);
      return true;
    } catch (error) {
      if (error instanceof UserError) return false;
      throw error;
    }
  }

  private noteLeftOut(path: string, around: Execution[]): void {
    const { executionsByFile, repository } = this.sources;
    if (path.endsWith(".java")) {
      this.exempt.push(path);
      return;
    }
    const configs = around.flatMap(({ config }) => (this.configOption ?? config)?.value ?? []);
    const extension = extname(path).slice(1);
    const rulesNameExtension = configs.some((config) => this.extensionsOf(config).includes(extension));
    if (!rulesNameExtension || isBuildFile(path) || hasUsualName(path)) return;
    if (executionsByFile.has(join(repository.root, path))) this.otherExempt.push(path);
    else this.leftOutByDefault.push(path);
  }

  private async executionsAround(path: string, absolute: string): Promise<Execution[]> {
    const known = this.sources.executionsByFile.get(absolute);
    if (known && (known.length > 0 || !this.hasInclude)) return known;
    const needsRules = this.hasInclude || path.endsWith(".java");
    const execution = await this.sources.fallback.executionFor(absolute, needsRules);
    if (!execution && path.endsWith(".properties")) this.withoutRules.push(path);
    return execution ? [execution] : [];
  }

  private async makeRuleSet(execution: Execution): Promise<AppliedRuleSet> {
    const { repository, workingDirectory, fallback, allows } = this.sources;
    const config = this.configOption ?? execution.config ?? (await fallback.configFor(execution));
    const context = { ...this.sources, warn: this.warn };
    const folder = this.configOption ? workingDirectory : execution.folder;
    const rules = await rulesOf(execution, config, folder, context);

    const identity = identityOf(rules);
    const members = this.membersOf(identity);
    members.push(execution);
    const covers: PathMatcher = (path) =>
      allows(path) && (this.hasInclude || members.some((each) => each.covers(join(repository.root, path))));
    const ruleSet = this.ruleSets.get(identity) ?? { ...rules, files: [], covers };
    this.ruleSets.set(identity, ruleSet);
    return ruleSet;
  }
}

/** Executions that only run on request count only where there is no other. */
function preferringRegular(executions: Execution[]): Execution[] {
  const regular = executions.filter(({ isOnRequest }) => !isOnRequest);
  return regular.length > 0 ? regular : executions;
}
