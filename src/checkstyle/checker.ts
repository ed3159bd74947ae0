import type { RuleSet } from "../rules/rule-set.ts";
import { decode, detectEncoding, type Encoding } from "../text/encoding.ts";
import { Source } from "../text/source.ts";
import { isAtLeast } from "../text/versions.ts";
import { BUNDLED_VERSION } from "../toolchain/versions.ts";
import type { FileBytes } from "./copies.ts";
import { explainFileFailure, type FileFailure, isFailure } from "./failures.ts";
import { parserRulesFor } from "./parser-rules.ts";
import type { LineFilter, Loaded, Module, Outcome, Report } from "./protocol.ts";
import type { ReportReader } from "./report-reader.ts";
import type { Analysis, Violation } from "./violation.ts";

export interface Job {
  files: FileBytes[];
  /** They exist, empty, but are not checked. */
  neighbours?: string[];
  charset: string;
  filter?: LineFilter;
}

/** A loaded rule set. It checks any bytes as if they lay at a given path in the checkout. */
export class Checker {
  /** The user's configuration, with its properties expanded. */
  readonly modules: Module;
  readonly tokenTypes: string[];
  private readonly charset: string;

  constructor(
    readonly ruleSet: RuleSet,
    /** The release that runs. */
    readonly version: string,
    { modules, tokens }: Loaded,
    private readonly reader: ReportReader,
    private readonly run: (job: Job) => Promise<Outcome<Report>>,
    private readonly loadMore: (ruleSets: RuleSet[]) => Promise<Checker[]>,
  ) {
    this.modules = modules;
    this.tokenTypes = Object.values(tokens);
    this.charset = modules.properties.charset ?? ruleSet.charset;
  }

  encodingOf(bytes: Buffer): Encoding {
    return detectEncoding(bytes, this.charset);
  }

  /** A checker that parses with the bundled release, if that is newer than this one's. It may start a JVM. */
  async newerParser(): Promise<Checker | undefined> {
    if (this.ruleSet.bundled || isAtLeast(this.version, BUNDLED_VERSION)) return undefined;
    const [parser] = await this.loadMore([parserRulesFor(this.ruleSet, this.charset)]);
    return parser;
  }

  /** Checkstyle gets the file's own bytes, unless it could make nothing of them. */
  async check(path: string, bytes: Buffer, filter?: LineFilter): Promise<Analysis | FileFailure> {
    const encoding = this.encodingOf(bytes);
    const text = decode(bytes, encoding);
    const attempt = async (given: Buffer, charset: string, seen: string, hasMark = false) => {
      const outcome = await this.run({ files: [{ path, bytes: given }], charset, filter });
      return "failure" in outcome
        ? explainFileFailure(outcome.failure)
        : this.reader.analysis(outcome.result, new Source(seen), hasMark);
    };
    const converted = () => attempt(Buffer.from(text), "UTF-8", text);

    if (encoding.guessed) {
      // Each stray byte becomes one U+FFFD as a rule, and then the places fit the text that keeps those bytes.
      const replaced = bytes.toString();
      const outcome = await attempt(bytes, "UTF-8", replaced.length === text.length ? text : replaced);
      return isFailure(outcome) && outcome.syntax ? converted() : outcome;
    }
    const isConfigured = plainName(encoding.charset) === plainName(this.charset);
    return isConfigured ? attempt(bytes, this.charset, text, encoding.mark.length > 0) : converted();
  }

  /** For checks that look at several files. A violation's `file` is absolute, and may be a folder. */
  async checkTogether(
    files: FileBytes[],
    neighbours: string[],
  ): Promise<{ file: string | null; violation: Violation }[] | FileFailure> {
    const outcome = await this.run({ files, neighbours, charset: this.charset });
    if ("failure" in outcome) return explainFileFailure(outcome.failure);
    return outcome.result.violations.map((raw) => ({
      file: raw.file,
      violation: this.reader.violation(raw, new Source("")),
    }));
  }
}

const plainName = (charset: string): string => charset.toLowerCase().replace(/[-_]/g, "");
