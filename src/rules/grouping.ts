import { join } from "node:path";
import type { ChangedFile } from "../change/change.ts";
import { UserError } from "../system/errors.ts";
import { memoized } from "../system/memoized.ts";
import type { Matcher } from "../text/globs.ts";
import { some } from "../text/words.ts";
import { warningFor } from "./advice.ts";
import type { Execution } from "./build.ts";
import { type ExecutionsByFile, openUncertainties } from "./executions.ts";
import { type Context, configFromOption, identityOf, type RuleSet, rulesOf } from "./rule-set.ts";
import type { Fallback } from "./search/fallback.ts";

export interface RuleSources extends Omit<Context, "warn"> {
  executionsByFile: ExecutionsByFile;
  /** Why a tool that should have been asked gave no answer. */
  toolFailures: string[];
  fallback: Fallback;
  allows: Matcher;
}

/** Some files, each given the rule sets that cover it. */
export class FilesByRuleSet {
  /** By their identity. */
  readonly ruleSets = new Map<string, RuleSet>();
  /** Java files that the build does not check. */
  readonly exempt: string[] = [];
  readonly warnings = new Set<string>();
  /** For files whose rules could not be found or read. */
  readonly errors: UserError[] = [];
  private readonly withoutRules: string[] = [];
  /** The executions that have merged into each rule set, by its identity. */
  private readonly membersOf = memoized((): Execution[] => []);
  private readonly ruleSetOf = memoized((execution: Execution) => this.makeRuleSet(execution));
  /** `include` has the last word on which files are checked. */
  private readonly isIncluded: boolean;

  private constructor(private readonly sources: RuleSources) {
    this.isIncluded = sources.settings.include.length > 0;
  }

  static async of(files: ChangedFile[], sources: RuleSources): Promise<FilesByRuleSet> {
    const grouped = new FilesByRuleSet(sources);
    for (const file of files) {
      await grouped.add(file).catch((error) => {
        if (!(error instanceof UserError)) throw error;
        grouped.errors.push(error);
      });
    }
    const { withoutRules, warnings } = grouped;
    const about = `Not checked, for want of known rules: ${some(withoutRules)}.`;
    if (withoutRules.length > 0) warnings.add(warningFor({ option: "config", about }));
    return grouped;
  }

  private async add(file: ChangedFile): Promise<void> {
    const { repository, settings, toolFailures } = this.sources;
    const [absolute, isJava] = [join(repository.root, file.path), file.path.endsWith(".java")];
    const around = await this.executionsAround(file.path, absolute);
    const covering = around.filter(({ covers }) => covers(absolute));
    const chosen = covering.length === 0 && this.isIncluded ? around.slice(0, 1) : covering;
    if (!isJava && chosen.length === 0) return;

    const guesses = openUncertainties(absolute, around, settings).map(warningFor);
    if (guesses.length > 0 || settings.build === "ask")
      for (const warning of [...toolFailures, ...guesses]) this.warnings.add(warning);
    if (chosen.length === 0 && !file.deleted) this.exempt.push(file.path);
    for (const execution of chosen) {
      const { files } = await this.ruleSetOf(execution);
      if (files.at(-1) !== file) files.push(file);
    }
  }

  private async executionsAround(path: string, absolute: string): Promise<Execution[]> {
    const known = this.sources.executionsByFile.get(absolute);
    if (known && (known.length > 0 || !this.isIncluded)) return known;
    const execution = await this.sources.fallback.executionFor(
      absolute,
      this.isIncluded || path.endsWith(".java"),
    );
    if (!execution && path.endsWith(".properties")) this.withoutRules.push(path);
    return execution ? [execution] : [];
  }

  private async makeRuleSet(execution: Execution): Promise<RuleSet> {
    const { repository, workingDirectory, fallback, toolFailures, allows } = this.sources;
    const option = configFromOption(this.sources);
    const config = option ?? execution.config ?? (await fallback.configFor(execution, toolFailures));
    const context = { ...this.sources, warn: (message: string) => void this.warnings.add(message) };
    const rules = await rulesOf(execution, config, option ? workingDirectory : execution.folder, context);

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
