import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { hasEntities } from "../config/inputs.ts";
import type { AppliedRuleSet } from "../rules/rule-set.ts";
import { sumOf } from "../system/collections.ts";
import { digestOf } from "../system/fingerprints.ts";
import type { Host } from "../system/host.ts";
import { quiet } from "../system/quiet-host.ts";
import { localEntries } from "../toolchain/jars.ts";
import { isCoordinate } from "../toolchain/maven-artifacts.ts";
import { findToolchain, type Toolchain } from "../toolchain/toolchain.ts";
import { REPORT_ALL } from "./check-table.ts";
import { Checker, checkersByPath } from "./checker.ts";
import type { Engine, RunnableRules } from "./engine.ts";
import { explainConfigurationFailure } from "./failures.ts";
import { planLaunch } from "./launch.ts";
import { PATCH_FILTER_NAME } from "./modules.ts";
import { rulesFields } from "./protocol.ts";

/** What rules are loaded for. */
export interface Purpose {
  root: string;
  host: Host;
  signal?: AbortSignal;
  /** Sources to warm the parser on. */
  samples?: Promise<string[]>;
}

/** The rule sets of a change, loaded. */
export interface Checkstyle {
  /** In the order of the rule sets. */
  checkers: Checker[];
  checkersFor(path: string): Checker[];
  /** Checkers for rules beside these, such as the base's. They are not announced. */
  loadMore(ruleSets: AppliedRuleSet[]): Promise<Checker[]>;
}

/** Makes checkers of rule sets. Those that share a release and a class path share a JVM. */
export class Loader {
  /** How many files will be checked in all, if that is more than the next rule sets tell. */
  expectedFiles = 0;
  private readonly id = randomUUID();
  /** Finding one may start Java or Maven. */
  private readonly toolchains = new Map<string, Promise<Toolchain>>();

  constructor(readonly engine: Engine) {}

  async start(ruleSets: AppliedRuleSet[], purpose: Purpose): Promise<Checkstyle> {
    const checkers = await this.load(ruleSets, purpose);
    const foundFor = checkersByPath(checkers);
    const covering = (path: string) => checkers.filter(({ ruleSet }) => ruleSet.covers(path));
    return {
      checkers,
      checkersFor: (path) => (foundFor(path).length > 0 ? foundFor(path) : covering(path)),
      loadMore: (more) => this.load(more, forMore(purpose)),
    };
  }

  /** Of several failures, the first rule set's is thrown. */
  private async load(ruleSets: AppliedRuleSet[], purpose: Purpose): Promise<Checker[]> {
    const files = Math.max(
      this.expectedFiles,
      sumOf(ruleSets, ({ files }) => files.length),
    );
    const outcomes = await Promise.allSettled(ruleSets.map((each) => this.loadOne(each, files, purpose)));
    return outcomes.map((outcome) => {
      if (outcome.status === "rejected") throw outcome.reason;
      return outcome.value;
    });
  }

  private async loadOne(ruleSet: AppliedRuleSet, files: number, purpose: Purpose): Promise<Checker> {
    const { root, host, samples, signal } = purpose;
    const toolchain = await this.toolchainFor(ruleSet, host);
    if (toolchain.warning) host.warn(toolchain.warning);
    host.info(describe(ruleSet, toolchain));

    const rules = this.runnable(ruleSet, toolchain, files, host);
    const loading = this.engine.load(rules);
    if (ruleSet.files.length > 0) samples?.then((texts) => this.engine.warmUp(rules.launch, texts));
    const outcome = await loading;
    const version = toolchain.version.value;
    if ("failure" in outcome)
      throw explainConfigurationFailure(outcome.failure, ruleSet.config.value.name, version, ruleSet.tooOld);
    return new Checker(ruleSet, version, outcome.result, signal, {
      run: (job, until) => this.engine.check(rules, { ...job, root }, until),
      jdkTypesAmong: (names) => this.engine.jdkTypesAmong(rules.launch, names),
      load: (other) => this.loadOne(other, files, forMore(purpose)),
    });
  }

  private async toolchainFor(ruleSet: AppliedRuleSet, host: Host): Promise<Toolchain> {
    const { version, bundled, classpath } = ruleSet;
    const key = JSON.stringify([
      version.value,
      bundled,
      classpath.filter(isCoordinate),
      localEntries(ruleSet),
    ]);
    const findAnew = () => findToolchain(ruleSet, host);
    const ifWhole = (known: Toolchain) =>
      [known.java.program, ...known.classpath].every(existsSync) ? known : findAnew();
    const toolchain = this.toolchains.get(key)?.then(ifWhole, findAnew) ?? findAnew();
    this.toolchains.set(key, toolchain);
    return toolchain;
  }

  private runnable(ruleSet: AppliedRuleSet, toolchain: Toolchain, files: number, host: Host): RunnableRules {
    const { folder, inputs, config } = ruleSet;
    const classpath = toolchain.classpath.slice(toolchain.ownJars.length);
    // The driver resolves the paths that Checkstyle's own modules name. Custom code and XML entities go by the JVM's folder.
    const needsFolder = classpath.length > 0 || inputs.some(hasEntities);
    const launch = planLaunch(toolchain, files, needsFolder ? folder : host.bundle, host.env);
    const { files: _files, covers: _covers, artifactSources: _sources, ...data } = ruleSet;
    const definition = { ...data, ...config.value, ...REPORT_ALL, droppedModules: PATCH_FILTER_NAME.source };
    const key = digestOf(JSON.stringify([launch.id, rulesFields(definition), inputs]));
    return { key, launch, definition, inputs, classpath, workspace: this.id };
  }
}

const forMore = ({ root, signal, host }: Purpose): Purpose => ({ root, signal, host: quiet(host, "info") });

function describe({ files, config, version: wanted }: AppliedRuleSet, { java, version }: Toolchain): string {
  const versionOrigin = version.value === wanted.value ? wanted.origin : version.origin;
  return (
    `${files.length > 0 ? "Using" : "Loading"} ${config.value.name} (${config.origin}) with Checkstyle ${version.value} ` +
    `(${versionOrigin}) on Java ${java.major} (${java.origin}).`
  );
}
