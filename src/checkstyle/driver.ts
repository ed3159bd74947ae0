import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { createInterface } from "node:readline";
import { UserError } from "../system/errors.ts";
import { start } from "../system/process.ts";
import { type StartUp, startUpFor } from "../toolchain/startup-archive.ts";
import { argumentsOf, type Launch } from "./launch.ts";
import {
  type DriverAnswer,
  type Field,
  type RulesDefinition,
  requestLine,
  rulesFields,
  type TaskOutcome,
} from "./protocol.ts";

interface Task {
  kind: "load" | "check" | "jdkTypes";
  rules?: { id: number; definition: RulesDefinition };
  fields: Field[];
  signal?: AbortSignal;
}

interface Pending extends Task {
  resolve(outcome: TaskOutcome<unknown>): void;
  reject(error: Error): void;
  timer?: NodeJS.Timeout;
  /** A JVM has died while it had this task. */
  isSecondTry?: boolean;
}

const KEPT_STDERR_CHARACTERS = 2000;
const EXIT_MILLISECONDS = 2000;

/** The JVM that runs the driver. It is replaced when it dies, and when a task overruns, since Java cannot stop a thread. */
export class Driver {
  private readonly pending = new Map<number, Pending>();
  /** The ids of the rules that the running JVM has been given. */
  private readonly defined = new Set<number>();
  private readonly watchedSignals = new WeakSet<AbortSignal>();
  private nextId = 0;
  private jvm: ChildProcessWithoutNullStreams | undefined;
  private startUp: StartUp;
  private hasChecked = false;

  constructor(private readonly launch: Launch) {
    this.startUp = startUpFor(launch.toolchain, launch.cache, launch.env);
  }

  run<Result>(task: Task): Promise<TaskOutcome<Result>> {
    const id = this.nextId++;
    this.hasChecked ||= task.kind === "check";
    if (task.signal) this.watch(task.signal);
    return new Promise((resolve, reject) => {
      this.send(id, task);
      this.pending.set(id, { ...task, resolve: resolve as Pending["resolve"], reject });
    });
  }

  unload(rules: number): void {
    if (this.defined.delete(rules)) this.write(["unload", rules]);
  }

  warmUp(texts: string[]): void {
    if (this.launch.threads > 1) this.write(["warmUp", ...texts]);
  }

  /** A JVM that is listing its classes for a start-up archive must end by itself, or the list would be incomplete. */
  stop(): void {
    const { jvm } = this;
    const { record } = this.startUp;
    const hasFinishedWork = this.hasChecked && this.pending.size === 0;
    if (!jvm || !record || !hasFinishedWork) {
      this.fail(new Error("Checkstyle was stopped."));
      return;
    }
    this.jvm = undefined;
    const timer = setTimeout(() => jvm.kill("SIGKILL"), EXIT_MILLISECONDS);
    jvm.on("exit", (status) => {
      clearTimeout(timer);
      if (status === 0) record();
    });
    jvm.stdin.end();
  }

  private watch(signal: AbortSignal): void {
    if (this.watchedSignals.has(signal)) return;
    this.watchedSignals.add(signal);
    signal.addEventListener("abort", () => {
      for (const [id, task] of this.pending) if (task.signal === signal) this.write(["cancel", id]);
    });
  }

  private send(id: number, { kind, rules, fields }: Task): void {
    this.jvm ??= this.startJvm();
    if (rules && !this.defined.has(rules.id)) {
      this.write(["rules", rules.id, ...rulesFields(rules.definition)]);
      this.defined.add(rules.id);
    }
    this.write([kind, id, rules?.id ?? "", ...fields]);
  }

  private write(fields: Field[]): void {
    this.jvm?.stdin.write(requestLine(fields));
  }

  private startJvm(): ChildProcessWithoutNullStreams {
    const { toolchain, cwd, env, threads } = this.launch;
    const { program } = toolchain.java;
    const jvm = start(program, [...this.startUp.flags, ...argumentsOf(this.launch)], { cwd, env });
    let output = "";
    const keepOutput = (text: string) => {
      output = (output + text).slice(-KEPT_STDERR_CHARACTERS);
    };
    jvm.stderr.on("data", (chunk: Buffer) => keepOutput(chunk.toString()));
    createInterface({ input: jvm.stdout }).on("line", (line) => {
      // The JVM itself writes its warnings to standard output.
      const isAnswer = line.startsWith('{"') && line.endsWith("}");
      if (!isAnswer) keepOutput(`${line}\n`);
      else if (jvm === this.jvm) this.receive(JSON.parse(line));
    });
    jvm.on("error", (error) => this.fail(new UserError(`Cannot start ${program}: ${error.message}.`)));
    jvm.on("close", (status, signal) => {
      if (jvm === this.jvm) this.onUnexpectedEnd(status, signal, output);
    });
    jvm.stdin.write(requestLine(["threads", threads]));
    return jvm;
  }

  /** Each task gets a second try. That goes without the start-up archive, since a damaged one can crash the JVM. */
  private onUnexpectedEnd(status: number | null, signal: NodeJS.Signals | null, output: string): void {
    const tasks = [...this.pending.values()];
    if (tasks.some(({ isSecondTry }) => isSecondTry)) {
      const cause = signal ?? `exit status ${status}`;
      const advice = signal === "SIGKILL" ? " The machine may have run out of memory." : "";
      this.fail(new UserError(`Java ended unexpectedly (${cause}).${advice}\n${output}`.trim()));
      return;
    }
    for (const task of tasks) task.isSecondTry = true;
    if (signal !== "SIGKILL") this.startUp.discard?.();
    this.startUp = { flags: [] };
    this.restart();
  }

  private receive(answer: DriverAnswer): void {
    if ("vm" in answer) {
      // The JVM says "sharing" when it has mapped an archive.
      if (!answer.vm?.includes("sharing")) this.startUp.discard?.();
      return;
    }
    if ("done" in answer) {
      this.settle(answer.done, answer);
      return;
    }
    const task = this.pending.get(answer.started);
    if (task) task.timer = setTimeout(() => this.giveUp(answer.started), this.launch.secondsPerTask * 1000);
  }

  private settle(id: number, outcome: TaskOutcome<unknown>): void {
    clearTimeout(this.pending.get(id)?.timer);
    this.pending.get(id)?.resolve(outcome);
    this.pending.delete(id);
  }

  private giveUp(id: number): void {
    this.settle(id, { failure: [{ type: "Timeout", message: `${this.launch.secondsPerTask}` }] });
    this.restart();
  }

  /** With no task pending, the next one starts the JVM. */
  private restart(): void {
    this.kill();
    for (const [id, task] of this.pending) this.send(id, task);
  }

  private fail(error: Error): void {
    this.kill();
    for (const { reject } of this.pending.values()) reject(error);
    this.pending.clear();
  }

  private kill(): void {
    for (const { timer } of this.pending.values()) clearTimeout(timer);
    this.jvm?.kill("SIGKILL");
    this.jvm = undefined;
    this.defined.clear();
  }
}
