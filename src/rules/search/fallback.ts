import { dirname, extname, join } from "node:path";
import { type Execution, uncertainExecution } from "../../builds/build.ts";
import { type Config, configAt, textOf } from "../../config/config.ts";
import { fileExtensionsIn } from "../../config/config-xml.ts";
import type { Sourced } from "../../options/sourced.ts";
import { unique } from "../../system/collections.ts";
import { portablePath } from "../../system/files.ts";
import { memoized } from "../../system/memoized.ts";
import { RulesUnknown } from "../advice/suggestion.ts";
import { configFromOption, type RuleSetContext } from "../rule-set.ts";
import type { ConfigSearch, FoundConfig, NoConfig } from "./search.ts";

const TRANSLATION_CHECK = /Translation(Check)?$/;

/** The rules that apply where a build names none. */
export class Fallback {
  private readonly executions = new Map<string, Execution>();
  private readonly foundFor = memoized(async (folder): Promise<FoundConfig | NoConfig> => {
    const config = configFromOption(this.context);
    return config ? { config } : this.search.forFolder(folder);
  });

  constructor(
    private readonly search: ConfigSearch,
    private readonly context: Omit<RuleSetContext, "warn">,
    private readonly inWorkflow: boolean,
  ) {}

  /** For a file that no build has a say on. Unless it `needsRules`, it gets nothing rather than a guess or an error. */
  async executionFor(file: string, needsRules: boolean): Promise<Execution | undefined> {
    const found = await this.foundFor(dirname(file));
    const isCertain = "config" in found && !found.warning;
    if (!needsRules && !isCertain) return undefined;
    if (!("config" in found)) throw this.failure([], found);
    const { config, folder = this.context.workingDirectory, warning } = found;
    const key = `${config.value.location} ${folder}`;
    const execution = this.executions.get(key) ?? {
      ...uncertainExecution(config.origin, folder, warning ? [{ about: warning, options: ["config"] }] : []),
      config,
      covers: defaultCoverage(config.value),
    };
    this.executions.set(key, execution);
    return execution;
  }

  /** For an execution whose own rules could not be found. Its uncertainties already warn that these are a guess. */
  async configFor(execution: Execution): Promise<Sourced<Config>> {
    const { configHint = "", defaultConfig, folder, uncertainties, toolFailure, hasOwnRules } = execution;
    const { repository } = this.context;
    if (defaultConfig && repository.has(defaultConfig))
      return { value: configAt(defaultConfig, repository.root), origin: "Gradle's default" };
    // After a failure, the only configuration in the repository may well be an editor's or an old one.
    const mayBeUnrelated = toolFailure !== undefined && !execution.hasCheckstylePlugin;
    const mustBeNamed = mayBeUnrelated || hasOwnRules === true;
    const found = await this.search.among(configHint, folder, mustBeNamed);
    if ("config" in found) return found.config;
    const reasons = [
      ...uncertainties.filter(({ options }) => options.includes("config")).map(({ about }) => about),
      ...(toolFailure ? [toolFailure] : []),
      ...repository.absent.missingSubmodules.slice(0, 1).map(({ cure }) => cure),
    ];
    throw this.failure(reasons, found);
  }

  private failure(reasons: string[], { problem, candidates }: NoConfig): RulesUnknown {
    const { workingDirectory, repository } = this.context;
    const paths = candidates.map((path) => portablePath(workingDirectory, join(repository.root, path)));
    return new RulesUnknown(unique([...reasons, problem]), paths, this.inWorkflow);
  }
}

/** Java and properties files, and those that the configuration says are translations. */
function defaultCoverage(config: Config): (path: string) => boolean {
  const extensions = ["java", "properties", ...fileExtensionsIn(textOf(config), TRANSLATION_CHECK)];
  return (path) => extensions.includes(extname(path).slice(1));
}
