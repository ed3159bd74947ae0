/** Asks Maven and Gradle, once for a build. */

import { realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { version } from "../../../package.json";
import type { Settings } from "../../options/options.ts";
import { messageOf, UserError } from "../../system/errors.ts";
import { isFile, namesIn } from "../../system/files.ts";
import type { Host, RunningBuild } from "../../system/host.ts";
import { foldersUp } from "../../system/paths.ts";
import { execute, type Outcome } from "../../system/process.ts";
import { findProgram, isExecutable } from "../../system/programs.ts";
import { withScratch } from "../../system/scratch.ts";
import { printable, truncate } from "../../text/words.ts";
import { folderForJava } from "../../toolchain/classpath-argument.ts";
import { findJava } from "../../toolchain/java.ts";
import { environmentForTool, withoutSecrets } from "../../toolchain/tool-environment.ts";
import { type Answer, AnswerCache, type AnswerInputs } from "./answer-cache.ts";

export interface Tool {
  name: string;
  program: string;
  wrapper: { posix: string; windows: string };
  timeoutSeconds: number;
  /** The variable that holds the flags of its JVM. */
  jvmFlagsVariable: string;
  /** Finds the reason in the output of a run that failed. */
  failure: RegExp;
  /** While it runs one build, it can tell of another, such as a copy of the base. */
  describesOtherBuilds?: boolean;
}

export interface Question<Facts> {
  tool: Tool;
  folder: string;
  /** The inputs that are known before the tool runs. */
  inputs: AnswerInputs;
  /** Whatever else tells this question from others. */
  variant: unknown;
  /** May write into the scratch folder. */
  argumentsFor(scratch: string): string[];
  /** Reads what the tool left in the scratch folder. Nothing if it left no answer. */
  read(scratch: string, status: number | null): Promise<Answer<Facts> | undefined>;
  /** Whether facts from the cache answer this question too. */
  suffices?(facts: Facts): boolean;
}

export class ToolFailure extends UserError {
  constructor(tool: Tool, reason: string) {
    super(`${tool.name} could not say how the build runs Checkstyle: ${reason}.`);
  }
}

const MAX_REASON_LENGTH = 300;

/**
 * What the tools have told a workspace. It looks for rules many times, and neither a failure nor an answer that cannot
 * be kept on disk should start a tool again.
 */
export type Answers = Map<
  string,
  Promise<Answer<unknown> & { isCurrent(): boolean; wasSufficient: boolean }>
>;

export class BuildTools {
  private readonly cache: AnswerCache;

  constructor(
    private readonly root: string,
    readonly settings: Settings,
    readonly host: Host,
    private readonly answers: Answers = new Map(),
  ) {
    this.cache = new AnswerCache(root, host.env);
  }

  /** Throws a `ToolFailure` if the tool gives no answer. */
  async ask<Facts>(question: Question<Facts>): Promise<Facts> {
    const { tool, folder, inputs, variant, suffices = () => true } = question;
    const java = await findJava(0, this.host.env);
    const rest = [version, folder, variant, java?.major, this.installationOf(tool, folder)];
    const name = `${tool.program}-answer-${this.cache.fingerprintOf(inputs, rest)}`;
    const key = `${name} ${folder}`;

    const earlier = this.answers.has(key) ? await this.answers.get(key) : undefined;
    const mayImprove = earlier?.wasSufficient && !suffices(earlier.facts as Facts);
    if (earlier?.isCurrent() && !mayImprove) return earlier.facts as Facts;
    // A running build may have been given flags, which no fingerprint holds.
    const kept = this.host.build ? undefined : this.cache.load<Facts>(name);
    if (kept !== undefined && suffices(kept)) {
      this.host.debug(`${tool.name}'s answer is in the cache: ${name}.`);
      return kept;
    }
    const asking = this.runAndKeep(question, name).then((answer) => {
      const fingerprint = this.cache.fingerprintOf(answer.inputs);
      const isCurrent = () => this.cache.fingerprintOf(answer.inputs) === fingerprint;
      return { ...answer, isCurrent, wasSufficient: suffices(answer.facts) };
    });
    this.answers.set(key, asking);
    return (await asking).facts;
  }

  private async runAndKeep<Facts>(question: Question<Facts>, name: string): Promise<Answer<Facts>> {
    if (this.host.build) return this.askRunning(this.host.build, question);
    const answer = await this.run(question);
    const obstacle = await this.cache.save(name, answer);
    const outcome = obstacle ? `not kept, since ${obstacle}` : `kept as ${name}`;
    this.host.debug(`${question.tool.name}'s answer is ${outcome}.`);
    return answer;
  }

  private askRunning<Facts>(build: RunningBuild, question: Question<Facts>): Promise<Answer<Facts>> {
    const { tool, folder, argumentsFor, read } = question;
    if (tool.name !== build.tool || (folder !== build.folder && !tool.describesOtherBuilds))
      throw new ToolFailure(tool, "it is not the running build, and the plugin starts no other");
    return withScratch(async (scratch) => {
      argumentsFor(scratch);
      await build.describe(scratch).catch((error) => {
        throw new ToolFailure(tool, withoutSecrets(messageOf(error), this.host.env));
      });
      const answer = await read(scratch, 0);
      if (answer) return answer;
      throw new ToolFailure(tool, "the plugin gave no answer that can be read");
    });
  }

  private run<Facts>({ tool, folder, argumentsFor, read }: Question<Facts>): Promise<Answer<Facts>> {
    const env = environmentForTool(this.host.env);
    // The run is too short for the optimising compiler to pay off.
    env[tool.jvmFlagsVariable] = `-XX:TieredStopAtLevel=1 ${env[tool.jvmFlagsVariable] ?? ""}`.trim();
    const seconds = Number(env.DIFF_CHECKSTYLE_BUILD_SECONDS) || tool.timeoutSeconds;

    return withScratch(
      async (scratch) => {
        const script = this.scriptFor(tool, folder);
        const shown = basename(script);
        // A wrapper that was committed on Windows has lost its executable bit.
        const needsShell = !isExecutable(script);
        const program = needsShell ? "sh" : script;
        const args = [...(needsShell ? [script] : []), ...argumentsFor(scratch)];
        this.host.info(`Asking ${tool.name} (${shown}) how the build runs Checkstyle.`);

        const command = { cwd: folder, env, timeoutMilliseconds: seconds * 1000 };
        const outcome = await execute(program, args, command).catch((error) => {
          throw new ToolFailure(tool, `${shown} did not start (${messageOf(error)})`);
        });
        if (outcome.timedOut)
          throw new ToolFailure(
            tool,
            `${shown} gave no answer in ${seconds} s (DIFF_CHECKSTYLE_BUILD_SECONDS)`,
          );

        const answer = await read(scratch, outcome.status);
        if (answer) return answer;
        const ending = outcome.status === 0 ? "gave no answer that can be read; it printed" : "failed with";
        throw new ToolFailure(tool, `${shown} ${ending} "${reasonIn(outcome, tool, env)}"`);
      },
      folderForJava(env, folder),
    );
  }

  private scriptFor(tool: Tool, folder: string): string {
    const script = this.wrapperFor(tool, folder) ?? findProgram(tool.program, this.host.env);
    if (script) return script;
    throw new ToolFailure(
      tool,
      `the project has no ${wrapperName(tool)}, and ${tool.program} is not on the PATH`,
    );
  }

  private wrapperFor(tool: Tool, folder: string): string | undefined {
    return foldersUp(folder, this.root)
      .map((each) => join(each, wrapperName(tool)))
      .find(isFile);
  }

  /** Tells releases of the tool apart without starting it: its jars have version numbers in their names. */
  private installationOf(tool: Tool, folder: string): string[] {
    if (this.wrapperFor(tool, folder)) return ["wrapper"];
    const program = findProgram(tool.program, this.host.env);
    return program ? namesIn(join(dirname(realpathSync(program)), "../lib")) : [];
  }
}

const wrapperName = ({ wrapper }: Tool): string =>
  process.platform === "win32" ? wrapper.windows : wrapper.posix;

function reasonIn({ stdout, stderr }: Outcome, { failure }: Tool, env: NodeJS.ProcessEnv): string {
  const output = withoutSecrets(stripVTControlCharacters(`${stdout}\n${stderr}`).trim(), env);
  const reason = failure.exec(output)?.[1] ?? output.slice(-MAX_REASON_LENGTH);
  return printable(truncate(reason.trim().replace(/\s+/g, " "), MAX_REASON_LENGTH));
}
