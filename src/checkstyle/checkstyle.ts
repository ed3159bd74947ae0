import { availableParallelism } from "node:os";
import type { RuleSet } from "../rules/rule-set.ts";
import { groupBy } from "../system/collections.ts";
import { messageOf, UserError } from "../system/errors.ts";
import type { Host } from "../system/host.ts";
import { DEFAULT_SECONDS_PER_FILE } from "../system/limits.ts";
import { memoized } from "../system/memoized.ts";
import { isAtLeast } from "../text/versions.ts";
import { findToolchain } from "../toolchain/toolchain.ts";
import { Checker, type Job } from "./checker.ts";
import { Copies, type Written } from "./copies.ts";
import { Driver } from "./driver.ts";
import { explainConfigurationFailure, type FileFailure, isFailure } from "./failures.ts";
import { planLaunch } from "./launch.ts";
import { mergeAnalyses } from "./merge.ts";
import { PATCH_FILTER_NAME } from "./modules.ts";
import type { Outcome, Report } from "./protocol.ts";
import { ReportReader } from "./report-reader.ts";
import type { Analysis } from "./violation.ts";

/** Each thread pays for a Checker of its own, and they all share one parser cache. */
const MAX_THREADS = 8;
const MAX_SAMPLES = 10;
const MAX_SAMPLE_BYTES = 100_000;

/** A run's rule sets, loaded. Those that share a release and a class path share a JVM. */
export class Checkstyle {
  /** In the order of the rule sets. */
  checkers: Checker[] = [];
  private byPath = new Map<string, { checker: Checker }[]>();
  private readonly drivers: Driver[] = [];
  private readonly copies: Copies;
  private kinds = 0;
  private readonly indexOf = memoized(() => this.kinds++);

  private constructor(
    private readonly root: string,
    private readonly host: Host,
  ) {
    this.copies = new Copies(root);
  }

  /** The parser is warmed on the first files while the rules load. */
  static async start(
    ruleSets: RuleSet[],
    root: string,
    host: Host,
    first: Promise<{ head?: Buffer }[]>,
  ): Promise<Checkstyle> {
    const checkstyle = new Checkstyle(root, host);
    const samples = first.then(samplesOf, () => []);
    const groups = groupBy(ruleSets, ({ version, classpath, folder }) =>
      JSON.stringify([version.value, classpath, folder]),
    );
    const outcomes = await Promise.allSettled(
      [...groups.values()].map((group) => checkstyle.startJvm(group, samples)),
    );
    const failed = outcomes.find((outcome) => outcome.status === "rejected");
    if (failed) {
      checkstyle.stop();
      throw failed.reason;
    }
    const checkers = outcomes.flatMap((outcome) => (outcome.status === "fulfilled" ? outcome.value : []));
    checkstyle.checkers = checkers.sort((a, b) => ruleSets.indexOf(a.ruleSet) - ruleSets.indexOf(b.ruleSet));
    const pairs = checkers.flatMap((checker) => checker.ruleSet.files.map(({ path }) => ({ path, checker })));
    checkstyle.byPath = groupBy(pairs, ({ path }) => path);
    return checkstyle;
  }

  checkersFor(path: string): Checker[] {
    return (
      this.byPath.get(path)?.map(({ checker }) => checker) ??
      this.checkers.filter(({ ruleSet }) => ruleSet.covers(path))
    );
  }

  /** Checks bytes under every rule set that covers their path. */
  async check(path: string, bytes: Buffer): Promise<Analysis | FileFailure> {
    const outcomes = await Promise.all(this.checkersFor(path).map((checker) => checker.check(path, bytes)));
    const [first, ...rest] = outcomes.filter((outcome): outcome is Analysis => !isFailure(outcome));
    return (
      outcomes.find(isFailure) ??
      (first ? mergeAnalyses([first, ...rest]) : { message: "no rule set covers it", syntax: false })
    );
  }

  stop(): void {
    for (const driver of this.drivers) driver.stop();
    this.copies.removeAll();
  }

  private async startJvm(ruleSets: [RuleSet, ...RuleSet[]], samples: Promise<string[]>): Promise<Checker[]> {
    const { host } = this;
    const toolchain = await findToolchain(ruleSets[0], host);
    const { java, version } = toolchain;
    const files = ruleSets.reduce((total, { files }) => total + files.length, 0);
    const driver = new Driver(
      planLaunch(toolchain, files, ruleSets[0].folder, host.env),
      Number(host.env.DIFF_CHECKSTYLE_THREADS) || Math.min(availableParallelism(), MAX_THREADS),
      Number(host.env.DIFF_CHECKSTYLE_FILE_SECONDS) || DEFAULT_SECONDS_PER_FILE,
    );
    this.drivers.push(driver);
    if (files > 0) samples.then((texts) => driver.warmUp(texts));

    const load = async (ruleSet: RuleSet, id: number): Promise<Checker> => {
      const { value: config, origin } = ruleSet.config;
      const versionOrigin = version.value === ruleSet.version.value ? ruleSet.version.origin : version.origin;
      host.info(
        `${ruleSet.files.length > 0 ? "Using" : "Loading"} ${config.name} (${origin}) with Checkstyle ${version.value} ` +
          `(${versionOrigin}) on Java ${java.major} (${java.origin}).`,
      );
      const outcome = await driver.load(id, { ...ruleSet, ...config, droppedModules: PATCH_FILTER_NAME });
      if ("failure" in outcome)
        throw new UserError(
          explainConfigurationFailure(outcome.failure, config.name, version.value, ruleSet.tooOld),
        );
      const { modules, tokens } = outcome.result;
      const dialect = { tokens, countsCodePoints: isAtLeast(version.value, "9.0") };
      const reader = new ReportReader(modules, dialect, ruleSet.failsAt, this.indexOf);
      return new Checker(ruleSet, version.value, outcome.result, reader, (job) => this.run(driver, id, job));
    };
    return Promise.all(ruleSets.map(load));
  }

  private async run(
    driver: Driver,
    rules: number,
    { files, neighbours, charset, filter }: Job,
  ): Promise<Outcome<Report>> {
    let written: Written;
    try {
      written = this.copies.write(files, neighbours);
    } catch (error) {
      return { failure: [{ type: "a copy that could not be written", message: messageOf(error) }] };
    }
    const outcome = await driver.check(rules, { charset, filter, files: written.files });
    this.copies.remove(written);
    return withRealPaths(outcome, written.folder, this.root);
  }
}

function samplesOf(files: { head?: Buffer }[]): string[] {
  return files
    .flatMap(({ head }) => (head && head.length <= MAX_SAMPLE_BYTES ? `${head}` : []))
    .slice(0, MAX_SAMPLES);
}

/** A check that opens a file knows it by the copy's path, and may put that into its message. */
function withRealPaths(outcome: Outcome<Report>, copies: string, root: string): Outcome<Report> {
  const real = (text: string) => text.replaceAll(copies, () => root);
  if ("failure" in outcome)
    return { failure: outcome.failure.map((cause) => ({ ...cause, message: real(cause.message) })) };
  for (const raw of outcome.result.violations.filter((each) => each[9].includes(copies))) {
    raw[9] = real(raw[9]);
    raw[10] = raw[10].map((value) => (typeof value === "string" ? real(value) : value));
  }
  return outcome;
}
