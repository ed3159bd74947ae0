import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import type { Project } from "../build/project.ts";
import { UserError } from "../system/errors.ts";
import { portablePath } from "../system/files.ts";
import type { Host } from "../system/host.ts";
import { DEFAULT_SECONDS_PER_FILE } from "../system/limits.ts";
import { makeScratch, removeScratch } from "../system/scratch.ts";
import { decode, detectEncoding, type Encoding } from "../text/encoding.ts";
import { Source } from "../text/source.ts";
import { isAtLeast } from "../text/versions.ts";
import { findToolchain } from "../toolchain/toolchain.ts";
import { Driver } from "./driver.ts";
import { explainConfigurationFailure, explainFileFailure, type FileFailure } from "./failures.ts";
import { planLaunch } from "./launch.ts";
import { PATCH_FILTER_NAME } from "./modules.ts";
import type { Module, TaskOutcome } from "./protocol.ts";
import { ReportReader } from "./report-reader.ts";
import type { Analysis, Violation } from "./violation.ts";

export interface FileBytes {
  path: string;
  bytes: Buffer;
}

/** What is about to be checked. */
interface Workload {
  files: unknown[];
  first: Promise<{ head?: Buffer }[]>;
}

/** Each thread pays for a Checker of its own, and they all share one parser cache. */
const MAX_THREADS = 8;
const MAX_SAMPLES = 10;
const MAX_SAMPLE_BYTES = 100_000;

/** A running Checkstyle that checks any bytes as if they lay at a given path in the checkout. */
export class Checkstyle {
  private readonly scratch = makeScratch();
  private tasks = 0;

  private constructor(
    readonly version: string,
    /** The user's configuration, with its properties expanded. */
    readonly modules: Module,
    private readonly charset: string,
    private readonly root: string,
    private readonly driver: Driver,
    private readonly reader: ReportReader,
  ) {}

  /** The parser is warmed on the first files while the rules load. */
  static async start(project: Project, root: string, host: Host, work: Workload): Promise<Checkstyle> {
    const toolchain = await findToolchain(project, host);
    const { java, version } = toolchain;
    const { config, properties, suppressions, charset } = project;
    host.info(
      `Using ${config.value.name} (${config.origin}) with Checkstyle ${version.value} (${version.origin}) ` +
        `on Java ${java.major} (${java.origin}).`,
    );
    const threads = Number(host.env.DIFF_CHECKSTYLE_THREADS) || Math.min(availableParallelism(), MAX_THREADS);
    const driver = new Driver(
      planLaunch(toolchain, work.files.length, project.folder, host.env),
      { threads, ...config.value, suppressions, charset, properties, droppedModules: PATCH_FILTER_NAME },
      Number(host.env.DIFF_CHECKSTYLE_FILE_SECONDS) || DEFAULT_SECONDS_PER_FILE,
    );
    work.first.then(
      (files) =>
        driver.warmUp(
          files
            .flatMap(({ head }) => (head && head.length <= MAX_SAMPLE_BYTES ? `${head}` : []))
            .slice(0, MAX_SAMPLES),
        ),
      () => {},
    );
    const answer = await driver.ready;
    if ("fatal" in answer) {
      driver.stop();
      throw new UserError(explainConfigurationFailure(answer.fatal, config.value.name, version.value));
    }
    const { ready: modules, tokens } = answer;
    const reader = new ReportReader(modules, { tokens, countsCodePoints: isAtLeast(version.value, "9.0") });
    return new Checkstyle(
      version.value,
      modules,
      modules.properties.charset ?? charset,
      root,
      driver,
      reader,
    );
  }

  encodingOf(bytes: Buffer): Encoding {
    return detectEncoding(bytes, this.charset);
  }

  async check(path: string, bytes: Buffer): Promise<Analysis | FileFailure> {
    const encoding = this.encodingOf(bytes);
    const text = decode(bytes, encoding);
    // Checkstyle takes a byte-order mark for a syntax error, and knows no charset but the configured one.
    const asItIs = encoding.charset === this.charset && encoding.mark.length === 0;
    const outcome = await (asItIs
      ? this.run([{ path, bytes }], [], this.charset)
      : this.run([{ path, bytes: Buffer.from(text) }], [], "UTF-8"));
    if ("failure" in outcome) return explainFileFailure(outcome.failure);
    return this.reader.analysis(outcome.report, new Source(text));
  }

  /** For checks that look at several files. The `neighbours` exist, empty, but are not checked. */
  async checkTogether(
    files: FileBytes[],
    neighbours: string[],
  ): Promise<{ path: string; violation: Violation }[]> {
    const outcome = await this.run(files, neighbours, this.charset);
    // A file that fails here also fails on its own, which is where that is reported.
    if ("failure" in outcome) return [];
    return outcome.report.violations.map((raw) => ({
      path: raw[0] === null ? (files[0]?.path ?? "") : portablePath(this.root, raw[0]),
      violation: this.reader.violation(raw, new Source("")),
    }));
  }

  stop(): void {
    this.driver.stop();
    removeScratch(this.scratch);
  }

  /** Every task has a folder of its own, since some filters remember the last path that they read. */
  private async run(files: FileBytes[], neighbours: string[], charset: string): Promise<TaskOutcome> {
    const folder = join(this.scratch, `${this.tasks++}`);
    for (const { path, bytes } of [...neighbours.map((path) => ({ path, bytes: "" })), ...files]) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes);
    }
    const copies = files.map(({ path }) => ({ original: join(this.root, path), copy: join(folder, path) }));
    const outcome = await this.driver.run({ charset, files: copies });
    rmSync(folder, { recursive: true, force: true });
    return outcome;
  }
}
