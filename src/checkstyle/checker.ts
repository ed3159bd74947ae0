import type { AppliedRuleSet } from "../rules/rule-set.ts";
import { groupBy } from "../system/collections.ts";
import { decode, detectEncoding, type Encoding } from "../text/encoding.ts";
import { Source } from "../text/source.ts";
import { isAtLeast } from "../text/versions.ts";
import { BUNDLED_VERSION } from "../toolchain/versions.ts";
import type { FileBytes, Job, LoadedRules } from "./engine.ts";
import { explainFileFailure, type FileFailure, isFailure } from "./failures.ts";
import { mergeAnalyses } from "./merge.ts";
import { parserRulesFor } from "./parser-rules.ts";
import type { Module, Report, TaskOutcome } from "./protocol.ts";
import { ReportReader } from "./report-reader.ts";
import type { Analysis, Violation } from "./violation.ts";

/** What a checker needs of its loader. */
interface Services {
  run(job: Omit<Job, "root">, signal?: AbortSignal): Promise<TaskOutcome<Report>>;
  jdkTypesAmong(names: string[]): Promise<TaskOutcome<string[]>>;
  load(other: AppliedRuleSet): Promise<Checker>;
}

/** One way to give a file to Checkstyle. */
interface Input {
  bytes: Buffer;
  charset: string;
  /** The text that Checkstyle's positions refer to. */
  text: string;
  hasMark?: boolean;
}

type CheckOptions = Pick<Job, "filter" | "reveals">;

/** A loaded rule set. It checks any bytes as if they lay at a given path in the checkout. */
export class Checker {
  /** The user's configuration, with its properties expanded. */
  readonly modules: Module;
  readonly tokenTypes: string[];
  /** Every file and address that loading it has read, or has looked for. */
  readonly inputs: string[];
  private readonly charset: string;
  private readonly reader: ReportReader;

  constructor(
    readonly ruleSet: AppliedRuleSet,
    /** The release that runs. */
    readonly version: string,
    private readonly loaded: LoadedRules,
    private readonly signal: AbortSignal | undefined,
    private readonly services: Services,
  ) {
    const { modules, tokens, inputs } = loaded;
    this.modules = modules;
    this.tokenTypes = Object.values(tokens);
    this.inputs = inputs;
    this.charset = modules.properties.charset ?? ruleSet.charset;
    const dialect = { tokens, countsCodePoints: isAtLeast(version, "9.0") };
    this.reader = new ReportReader(modules, dialect, ruleSet.failsAt);
  }

  /** The same checker, for work that another signal ends. */
  until(signal: AbortSignal | undefined): Checker {
    return new Checker(this.ruleSet, this.version, this.loaded, signal, this.services);
  }

  encodingOf(bytes: Buffer): Encoding {
    return detectEncoding(bytes, this.charset);
  }

  /** A checker that parses with the bundled release, if that is newer than this one's. It may start a JVM. */
  async newerParser(): Promise<Checker | undefined> {
    if (this.ruleSet.bundled || isAtLeast(this.version, BUNDLED_VERSION)) return undefined;
    return this.services.load(parserRulesFor(this.ruleSet, this.charset));
  }

  /** Those of some qualified names that are public types of the JDK that runs it. Nothing if it does not say. */
  async jdkTypesAmong(names: string[]): Promise<string[] | undefined> {
    const outcome = await this.services.jdkTypesAmong(names);
    return "result" in outcome ? outcome.result : undefined;
  }

  /** Checkstyle gets the file's own bytes, unless it could make nothing of them. */
  async check(path: string, bytes: Buffer, options: CheckOptions = {}): Promise<Analysis | FileFailure> {
    const encoding = this.encodingOf(bytes);
    const text = decode(bytes, encoding);
    const checkConverted = () =>
      this.checkInput(path, { bytes: Buffer.from(text), charset: "UTF-8", text }, options);

    if (encoding.guessed) {
      // Checkstyle mostly reads a stray byte as one U+FFFD. Its positions then also fit `text`, which loses no byte.
      const replaced = bytes.toString();
      const input = { bytes, charset: "UTF-8", text: replaced.length === text.length ? text : replaced };
      const outcome = await this.checkInput(path, input, options);
      return isFailure(outcome) && outcome.syntax ? checkConverted() : outcome;
    }
    if (plainName(encoding.charset) !== plainName(this.charset)) return checkConverted();
    return this.checkInput(
      path,
      { bytes, charset: this.charset, text, hasMark: encoding.mark.length > 0 },
      options,
    );
  }

  /** For checks that look at several files. A violation's `file` is absolute, and may be a folder. */
  async checkTogether(
    files: FileBytes[],
    neighbours: string[],
  ): Promise<{ file: string | null; violation: Violation }[] | FileFailure> {
    const outcome = await this.services.run({ files, neighbours, charset: this.charset }, this.signal);
    if ("failure" in outcome) return explainFileFailure(outcome.failure);
    return outcome.result.violations.map((raw) => ({
      file: raw.file,
      violation: this.reader.violation(raw, new Source("")),
    }));
  }

  private async checkInput(
    path: string,
    { bytes, charset, text, hasMark = false }: Input,
    options: CheckOptions,
  ): Promise<Analysis | FileFailure> {
    const outcome = await this.services.run({ files: [{ path, bytes }], charset, ...options }, this.signal);
    if ("failure" in outcome) return explainFileFailure(outcome.failure);
    return this.reader.analysis(outcome.result, new Source(text), hasMark);
  }
}

/** Looks checkers up by the paths that their rule sets were found for. Any other path has none. */
export function checkersByPath(checkers: Checker[]): (path: string) => Checker[] {
  const pairs = checkers.flatMap((checker) => checker.ruleSet.files.map(({ path }) => ({ path, checker })));
  const byPath = groupBy(pairs, ({ path }) => path);
  return (path) => byPath.get(path)?.map(({ checker }) => checker) ?? [];
}

/** Checks bytes under several rule sets. */
export async function checkUnder(
  checkers: Checker[],
  path: string,
  bytes: Buffer,
  options?: CheckOptions,
): Promise<Analysis | FileFailure> {
  const outcomes = await Promise.all(checkers.map((checker) => checker.check(path, bytes, options)));
  const failure = outcomes.find(isFailure);
  if (failure) return failure;
  const [first, ...rest] = outcomes.filter((outcome): outcome is Analysis => !isFailure(outcome));
  return first ? mergeAnalyses([first, ...rest]) : { message: "no rule set covers it", syntax: false };
}

const plainName = (charset: string): string => charset.toLowerCase().replace(/[-_]/g, "");
