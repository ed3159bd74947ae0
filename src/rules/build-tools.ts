import { createHash } from "node:crypto";
import { accessSync, constants, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { version } from "../../package.json";
import { messageOf, UserError } from "../system/errors.ts";
import { isFile } from "../system/files.ts";
import type { Host } from "../system/host.ts";
import { execute, type Outcome } from "../system/process.ts";
import { findProgram } from "../system/programs.ts";
import { withScratch } from "../system/scratch.ts";
import { printable, truncate } from "../text/words.ts";
import { cached, cacheFolder } from "../toolchain/cache.ts";
import { foldersUp } from "./folders.ts";

export interface Tool {
  name: string;
  program: string;
  /** The wrapper script's name here, and on Windows. */
  wrappers: [string, string];
  seconds: number;
  /** The variable that holds the flags of its JVM. */
  jvmFlags: string;
  /** Finds the reason in the output of a run that failed. */
  failure: RegExp;
}

export interface Question<Answer> {
  tool: Tool;
  folder: string;
  /** The files that the answer depends on, present or not. */
  inputs: string[];
  /** Whatever else tells this question from others. */
  variant: unknown;
  /** May write into the scratch folder. */
  argumentsFor(scratch: string): string[];
  /** Reads what the tool left in the scratch folder. The answer must survive JSON. */
  read(scratch: string): Answer | Promise<Answer>;
  /** Whether an answer from the cache still serves. */
  holds(answer: Answer): boolean;
}

/** Tokens, the action's inputs, the files through which a step steers its job, and a hook's repository. */
const WITHHELD =
  /TOKEN|^(INPUT|ACTIONS|STATE)_|^GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$|^GIT_(DIR|INDEX_FILE|WORK_TREE)$/i;

export function environmentForTool(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !WITHHELD.test(name)));
}

/** Asks Maven and Gradle, and remembers what they said. */
export class BuildTools {
  readonly failures: string[] = [];

  constructor(
    private readonly root: string,
    private readonly host: Host,
  ) {}

  /** Nothing if the tool gave no answer; `failures` then says why. */
  ask<Answer>(question: Question<Answer>): Promise<Answer | undefined> {
    return this.answerTo(question).catch((error) => {
      if (!(error instanceof UserError)) throw error;
      this.failures.push(error.message);
      return undefined;
    });
  }

  private async answerTo<Answer>(question: Question<Answer>): Promise<Answer> {
    const { tool, folder, inputs, variant } = question;
    const { env } = this.host;
    const hash = createHash("sha256").update(JSON.stringify([version, folder, variant, env.JAVA_HOME]));
    for (const file of inputs.filter(isFile)) hash.update(`\0${file}\0`).update(readFileSync(file));

    let isFresh = false;
    const name = `${tool.program}-answer-${hash.digest("hex").slice(0, 24)}`;
    const [file = ""] = await cached(cacheFolder(env), name, async (entry) => {
      save(entry, await this.run(question));
      isFresh = true;
    });
    const answer: Answer = JSON.parse(readFileSync(file, "utf8"));
    if (isFresh || question.holds(answer)) return answer;
    const fresh = await this.run(question);
    try {
      rmSync(dirname(file), { recursive: true });
      await cached(cacheFolder(env), name, async (entry) => save(entry, fresh));
    } catch {
      // A read-only cache keeps its old answer.
    }
    return fresh;
  }

  private run<Answer>({ tool, folder, argumentsFor, read }: Question<Answer>): Promise<Answer> {
    const env = environmentForTool(this.host.env);
    // The run is too short for the optimising compiler to pay.
    env[tool.jvmFlags] = `-XX:TieredStopAtLevel=1 ${env[tool.jvmFlags] ?? ""}`.trim();
    const [program = "", ...leading] = this.commandFor(tool, folder, env);
    const seconds = Number(env.DIFF_CHECKSTYLE_BUILD_SECONDS) || tool.seconds;
    const shown = basename(leading[0] ?? program);
    this.host.info(
      `Asking ${tool.name} (${shown}) how the build runs Checkstyle; later runs find it in the cache.`,
    );
    return withScratch(async (scratch) => {
      const command = { cwd: folder, env, timeoutMilliseconds: seconds * 1000 };
      const outcome = await execute(program, [...leading, ...argumentsFor(scratch)], command).catch(
        (error) => {
          throw refusal(tool, `${shown} did not start (${messageOf(error)})`);
        },
      );
      if (outcome.timedOut)
        throw refusal(tool, `${shown} gave no answer in ${seconds} s (DIFF_CHECKSTYLE_BUILD_SECONDS)`);
      if (outcome.status !== 0) throw refusal(tool, `${shown} failed with "${reasonIn(outcome, tool)}"`);
      try {
        return await read(scratch);
      } catch {
        throw refusal(
          tool,
          `${shown} gave no answer that can be read; it printed "${reasonIn(outcome, tool)}"`,
        );
      }
    });
  }

  private commandFor(tool: Tool, folder: string, env: NodeJS.ProcessEnv): string[] {
    const name = tool.wrappers[Number(process.platform === "win32")] ?? "";
    const wrapper = foldersUp(folder, this.root)
      .map((each) => join(each, name))
      .find(isFile);
    // A wrapper that was committed on Windows has lost its executable bit.
    if (wrapper) return isExecutable(wrapper) ? [wrapper] : ["sh", wrapper];
    const program = findProgram(tool.program, env);
    if (program) return [program];
    throw refusal(tool, `the project has no ${name}, and ${tool.program} is not on the PATH`);
  }
}

const save = (entry: string, answer: unknown): void =>
  writeFileSync(join(entry, "answer.json"), JSON.stringify(answer));

const refusal = (tool: Tool, reason: string): UserError =>
  new UserError(`${tool.name} could not say how the build runs Checkstyle: ${reason}.`);

function reasonIn({ stdout, stderr }: Outcome, { failure }: Tool): string {
  const output = stripVTControlCharacters(`${stdout}\n${stderr}`).trim();
  const reason = failure.exec(output)?.[1] ?? output.slice(-300);
  return printable(truncate(reason.trim().replace(/\s+/g, " "), 300));
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
