import { randomUUID } from "node:crypto";
import { appendFileSync } from "node:fs";
import * as core from "@actions/core";
import type { Host } from "../system/host.ts";
import { proxyAwareFetch } from "../system/proxy.ts";
import { printableLines } from "../text/words.ts";
import type { Annotation } from "./annotations.ts";

/** A step's summary may have 1 MiB; a larger one is dropped whole. */
export const MAX_JOB_SUMMARY_BYTES = 1_000_000;
/** The runner keeps no more of a level for each step. */
const ANNOTATIONS_PER_LEVEL = 10;
const PROGRESS_MILLISECONDS = 15_000;

/** The Actions runner: the only place that knows its toolkit. */
export class Runner implements Host {
  readonly env = process.env;
  readonly fetch = proxyAwareFetch;
  readonly token = this.input("github-token");
  private nextProgress = Date.now() + PROGRESS_MILLISECONDS;

  constructor(readonly bundle: string) {
    // Children inherit the environment, and none of them needs it.
    delete process.env["INPUT_GITHUB-TOKEN"];
  }

  input(name: string): string {
    return core.getInput(name);
  }

  /** The runner obeys `##[…]` anywhere in a line, so text that could be a command is fenced off. */
  info(message: string): void {
    // Problem matchers run even then. setup-java's would annotate `A.java:2: error: …` a second time.
    const text = this.safe(message).replace(/(:\d+): (?=\w+: )/g, "$1 ");
    const fence = randomUUID();
    core.info(/::|##\[/.test(text) ? `::stop-commands::${fence}\n${text}\n::${fence}::` : text);
  }

  warn(message: string): void {
    core.warning(this.safe(message));
  }

  debug(message: string): void {
    if (core.isDebug()) core.debug(this.safe(message));
  }

  fail(message: string): void {
    core.setFailed(this.safe(message));
  }

  progress(activity: string, done: number, total: number, unit = "files"): void {
    if (Date.now() < this.nextProgress) return;
    this.nextProgress = Date.now() + PROGRESS_MILLISECONDS;
    this.info(`${activity} ${done} of ${total} ${unit}`);
  }

  setOutputs(outputs: Record<string, string | number>): void {
    for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
  }

  summarize(markdown: string): void {
    if (this.env.GITHUB_STEP_SUMMARY) appendFileSync(this.env.GITHUB_STEP_SUMMARY, markdown);
  }

  /** Annotations that need no token. */
  annotate(annotations: Iterable<Annotation>): void {
    const commands = { failure: core.error, warning: core.warning, notice: core.notice };
    const written = { failure: 0, warning: 0, notice: 0 };
    for (const { path, start_line, start_column, annotation_level: level, title, message } of annotations) {
      if (written[level]++ >= ANNOTATIONS_PER_LEVEL) continue;
      commands[level](this.safe(message), {
        file: path,
        startLine: start_line,
        startColumn: start_column,
        title,
      });
    }
  }

  safe(text: string): string {
    return printableLines(this.token ? text.replaceAll(this.token, "***") : text);
  }
}
