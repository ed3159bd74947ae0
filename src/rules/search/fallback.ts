import { readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import type { Sourced } from "../../options/sourced.ts";
import { unique } from "../../system/collections.ts";
import { isFile, portablePath } from "../../system/files.ts";
import { memoized } from "../../system/memoized.ts";
import { type RulesUnknown, rulesUnknown } from "../advice.ts";
import { type Execution, uncertainExecution } from "../build.ts";
import type { Config } from "../config.ts";
import { type Context, configFromOption } from "../rule-set.ts";
import type { ConfigSearch, FoundConfig, NoConfig } from "./search.ts";

/** The rules that apply where a build names none. */
export class Fallback {
  private readonly executions = new Map<string, Execution>();
  private readonly foundFor = memoized(async (folder): Promise<FoundConfig | NoConfig> => {
    const config = configFromOption(this.context);
    return config ? { config } : this.search.forFolder(folder);
  });

  constructor(
    private readonly search: ConfigSearch,
    private readonly context: Omit<Context, "warn">,
    private readonly inWorkflow: boolean,
  ) {}

  /** For a file that no build has a say on. One that does not need rules gets none that are a guess. */
  async executionFor(file: string, needsRules: boolean): Promise<Execution | undefined> {
    const found = await this.foundFor(dirname(file));
    if (!needsRules && (!("config" in found) || found.warning)) return undefined;
    if (!("config" in found)) throw this.failure([], found);
    const { config, folder = this.context.workingDirectory, warning } = found;
    const key = `${config.value.location} ${folder}`;
    const execution = this.executions.get(key) ?? {
      ...uncertainExecution(config.origin, folder, warning ? [{ option: "config", about: warning }] : []),
      config,
      covers: defaultCoverage(config.value),
    };
    this.executions.set(key, execution);
    return execution;
  }

  /** For an execution whose own rules could not be found. Its uncertainties already warn that these are a guess. */
  async configFor(
    { configHint = "", uncertainties }: Execution,
    toolFailures: string[],
  ): Promise<Sourced<Config>> {
    const found = await this.search.among(configHint);
    if ("config" in found) return found.config;
    const reasons = [
      ...uncertainties.filter(({ option }) => option === "config").map(({ about }) => about),
      ...toolFailures,
      ...this.context.repository.absent.missingSubmodules.slice(0, 1).map(({ cure }) => cure),
    ];
    throw this.failure(reasons, found);
  }

  private failure(reasons: string[], { problem, candidates: [first] }: NoConfig): RulesUnknown {
    const { workingDirectory, repository } = this.context;
    const example = first && portablePath(workingDirectory, join(repository.root, first));
    return rulesUnknown(unique([...reasons, problem]), example, this.inWorkflow);
  }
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
