import { randomUUID } from "node:crypto";
import { appendFileSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type * as core from "@actions/core";
import { WORKFLOW_TOKEN_INPUT } from "../../options/action-options.ts";
import { pairsIn } from "../../options/option-types.ts";
import type { Host } from "../../system/host.ts";
import { proxyAwareFetch } from "../../system/proxy.ts";
import { printableLines } from "../../text/words.ts";
import { forPublishing, withoutSecrets } from "../../toolchain/tool-environment.ts";
import type { Annotation } from "./annotations.ts";

/** A step's summary may have 1 MiB; a larger one is dropped whole. */
export const MAX_JOB_SUMMARY_BYTES = 1_000_000;
/** The runner drops a step's further annotations of the same level. */
const ANNOTATIONS_PER_LEVEL = 10;
const PROGRESS_MILLISECONDS = 15_000;
const TOKEN_INPUTS = ["github-token", "github_token", WORKFLOW_TOKEN_INPUT];
const LIKE_A_COMPILER_ERROR = /(:\d+): (?=\w+: )/g;
const LIKE_A_COMMAND = /::|##\[/;

export type Toolkit = Pick<
  typeof core,
  "getInput" | "setOutput" | "setFailed" | "isDebug" | "debug" | "info" | "notice" | "warning" | "error"
>;

/** The Actions runner: the only place that calls its toolkit. */
export class Runner implements Host {
  readonly fetch = proxyAwareFetch;
  readonly token: string;
  /** Whether the step names a token, and not the workflow's own. */
  readonly hasOwnToken: boolean;
  private readonly tokens: Map<string, string>;
  private nextProgress = Date.now() + PROGRESS_MILLISECONDS;

  constructor(
    readonly bundle: string,
    private readonly toolkit: Toolkit,
    readonly env = process.env,
  ) {
    this.tokens = new Map(TOKEN_INPUTS.map((name) => [name, toolkit.getInput(name)]));
    // Children inherit the environment, and none of them needs a token.
    for (const name of TOKEN_INPUTS) delete env[`INPUT_${name.toUpperCase()}`];
    const ours = this.input("github-token");
    const ofWorkflow = this.input(WORKFLOW_TOKEN_INPUT);
    // `github-token` defaults to the workflow's token. Unless it was set, the other actions' `github_token` comes first.
    const isSet = ours !== "" && ours !== ofWorkflow;
    this.token = isSet ? ours : this.input("github_token") || ours;
    this.hasOwnToken = ofWorkflow !== "" && this.token !== ofWorkflow;
  }

  input(name: string): string {
    return this.tokens.get(name) ?? this.toolkit.getInput(name);
  }

  /** The runner obeys `##[…]` anywhere in a line, so text that could be a command is fenced off. */
  info(message: string): void {
    // Problem matchers run even then. setup-java's would annotate `A.java:2: error: …` a second time.
    const text = this.safe(message).replace(LIKE_A_COMPILER_ERROR, "$1 ");
    const fence = randomUUID();
    this.toolkit.info(LIKE_A_COMMAND.test(text) ? `::stop-commands::${fence}\n${text}\n::${fence}::` : text);
  }

  notice(message: string): void {
    this.toolkit.notice(this.safe(message));
  }

  warn(message: string): void {
    this.toolkit.warning(this.safe(message));
  }

  debug(message: string): void {
    if (this.toolkit.isDebug()) this.toolkit.debug(this.safe(withoutSecrets(message, this.env)));
  }

  fail(message: string): void {
    this.toolkit.setFailed(this.safe(message));
  }

  progress(activity: string, done: number, total: number, unit = "files"): void {
    if (Date.now() < this.nextProgress) return;
    this.nextProgress = Date.now() + PROGRESS_MILLISECONDS;
    this.info(`${activity} ${done} of ${total} ${unit}`);
  }

  setOutputs(outputs: Record<string, string | number>): void {
    for (const [name, value] of Object.entries(outputs)) this.toolkit.setOutput(name, value);
  }

  /** Later steps read it, and the runner removes it with the job. */
  makeReportFolder(): string {
    return mkdtempSync(join(this.env.RUNNER_TEMP || tmpdir(), "checkstyle-report-"));
  }

  summarize(markdown: string): void {
    if (this.env.GITHUB_STEP_SUMMARY) appendFileSync(this.env.GITHUB_STEP_SUMMARY, markdown);
  }

  /** Annotations that need no token. */
  annotate(annotations: Iterable<Annotation>): void {
    const commands = {
      failure: this.toolkit.error,
      warning: this.toolkit.warning,
      notice: this.toolkit.notice,
    };
    const written = { failure: 0, warning: 0, notice: 0 };
    for (const { path, start_line, start_column, annotation_level: level, title, message } of annotations) {
      if (written[level] >= ANNOTATIONS_PER_LEVEL) continue;
      written[level]++;
      commands[level](this.safe(message), {
        file: path,
        startLine: start_line,
        startColumn: start_column,
        title,
      });
    }
  }

  /** For a failure that goes to GitHub's API, where the runner masks nothing. It may quote an address or a property. */
  publishable(text: string): string {
    return this.safe(forPublishing(text, { ...this.env, ...pairsIn(this.input("properties")) }));
  }

  /** The text without the tokens, and without control characters. */
  safe(text: string): string {
    const tokens = [...this.tokens.values()].filter(Boolean);
    return printableLines(tokens.reduce((masked, token) => masked.replaceAll(token, "***"), text));
  }
}
