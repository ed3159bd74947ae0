import { isUrl } from "../config/config.ts";
import { inputsNamedIn } from "../config/inputs.ts";
import { unique } from "../system/collections.ts";
import { digestOf, fingerprintOf, isChangedSince } from "../system/fingerprints.ts";
import { Pool } from "../system/pool.ts";
import type { Engine, Job, LoadedRules, RunnableRules } from "./engine.ts";
import { explainFileFailure, isCancelled } from "./failures.ts";
import { Jvm } from "./jvm.ts";
import { type AnalysisKey, KeptAnalyses } from "./kept-analyses.ts";
import type { Launch } from "./launch.ts";
import { propertiesBelow } from "./modules.ts";
import type { Report, TaskOutcome } from "./protocol.ts";

/** One loading of a rule set. */
interface Loading {
  id: number;
  outcome: TaskOutcome<LoadedRules>;
  /** Of its inputs. Absent if it must not be used again. */
  fingerprint?: string;
}

/** More run only while they are in use. */
const KEPT_JVMS = 2;
const KEPT_RULE_SETS = 12;

/** The JVMs of this process, the rules that they have loaded, and what those found. Nothing here can go stale. */
export class LocalEngine implements Engine {
  private readonly jvms = new Pool<Jvm>(KEPT_JVMS, (jvm) => jvm.stop());
  private readonly loadings = new Pool<{ latest?: Promise<Loading>; unload?(): void }>(
    KEPT_RULE_SETS,
    ({ unload }) => unload?.(),
  );
  private readonly analyses = new KeptAnalyses();
  private readonly underWay = new Map<string, Promise<TaskOutcome<Report>>>();
  private nextId = 0;

  async load(rules: RunnableRules): Promise<TaskOutcome<LoadedRules>> {
    const isCurrent = ({ outcome, fingerprint }: Loading) =>
      "result" in outcome && fingerprint === fingerprintOfInputs(outcome.result.inputs, rules);
    return this.withLoading(rules, isCurrent, async ({ outcome }) => outcome);
  }

  warmUp(launch: Launch, texts: string[]): void {
    this.withJvm(launch, async (jvm) => jvm.warmUp(texts)).catch(() => {});
  }

  async check(rules: RunnableRules, job: Job, signal?: AbortSignal): Promise<TaskOutcome<Report>> {
    signal?.throwIfAborted();
    const analyse = async ({ id, outcome }: Loading) => {
      if ("failure" in outcome) return outcome;
      const run = () => this.withJvm(rules.launch, (jvm) => jvm.check(id, rules.definition, job, signal));
      const files = job.files.map(({ path, bytes }) => [path, digestOf(bytes)]);
      const subject = digestOf(JSON.stringify([rules.key, job.files.map(({ path }) => path)]));
      const version = digestOf(JSON.stringify([id, { ...job, files }]));
      return this.analysed({ subject, version }, run);
    };
    const outcome = await this.withLoading(rules, () => true, analyse);
    // The job may have been another caller's, who gave it up.
    return isCancelled(outcome) ? this.check(rules, job, signal) : outcome;
  }

  jdkTypesAmong(launch: Launch, names: string[]): Promise<TaskOutcome<string[]>> {
    return this.withJvm(launch, (jvm) => jvm.jdkTypesAmong(names));
  }

  stop(): void {
    this.jvms.close();
    this.loadings.close();
    this.analyses.clear();
  }

  private async analysed(
    key: AnalysisKey,
    run: () => Promise<TaskOutcome<Report>>,
  ): Promise<TaskOutcome<Report>> {
    const known = this.analyses.get(key) ?? this.underWay.get(key.version);
    if (known) return known;
    const running = run().finally(() => this.underWay.delete(key.version));
    this.underWay.set(key.version, running);
    const outcome = await running;
    // Any other failure, such as a lack of time or memory, may not happen again.
    if ("result" in outcome || explainFileFailure(outcome.failure).syntax) this.analyses.set(key, outcome);
    return outcome;
  }

  /** Works with the latest loading of the rules, or with a new one if that does not suffice. */
  private withLoading<Value>(
    rules: RunnableRules,
    suffices: (loading: Loading) => boolean,
    work: (loading: Loading) => Promise<Value>,
  ): Promise<Value> {
    return this.loadings.use(
      rules.key,
      () => ({}),
      async (slot) => {
        const reload = () => {
          const id = this.nextId++;
          slot.unload?.();
          slot.unload = () => this.jvms.find(rules.launch.id)?.unload(id);
          return this.loadAs(id, rules);
        };
        slot.latest =
          slot.latest?.then((loading) => (suffices(loading) ? loading : reload()), reload) ?? reload();
        return work(await slot.latest);
      },
    );
  }

  private async loadAs(id: number, rules: RunnableRules): Promise<Loading> {
    const started = Date.now();
    const outcome = await this.withJvm(rules.launch, (jvm) => jvm.load(id, rules.definition));
    if ("failure" in outcome) return { id, outcome };
    const named = inputsNamedIn(propertiesBelow(outcome.result.modules), {
      folder: rules.definition.folder,
      classpath: rules.classpath,
    });
    const inputs = unique([...rules.inputs, ...named]);
    const fingerprint = fingerprintOfInputs(inputs, rules);
    // Of a file that changed meanwhile, nobody knows which version Java has read.
    const isCertain = !inputs.some((input) => isChangedSince(started, input));
    return { id, outcome: { result: { ...outcome.result, inputs } }, ...(isCertain && { fingerprint }) };
  }

  private withJvm<Value>(launch: Launch, work: (jvm: Jvm) => Promise<Value>): Promise<Value> {
    return this.jvms.use(launch.id, () => new Jvm(launch), work);
  }
}

function fingerprintOfInputs(inputs: string[], { definition, workspace }: RunnableRules): string {
  const files = inputs.map((input) => definition.copies[input] ?? input);
  return fingerprintOf(files) + (inputs.some(isUrl) ? workspace : "");
}
