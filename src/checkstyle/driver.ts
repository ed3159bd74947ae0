import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { createInterface } from "node:readline";
import { UserError } from "../system/errors.ts";
import { start } from "../system/process.ts";
import type { Launch } from "./launch.ts";
import {
  type Answer,
  type Causes,
  type Ready,
  type SetUp,
  setUpRequest,
  type Task,
  type TaskOutcome,
  taskRequest,
  warmUpRequest,
} from "./protocol.ts";

interface Pending {
  request: string;
  resolve(outcome: TaskOutcome): void;
  reject(error: Error): void;
  timer?: NodeJS.Timeout;
}

const KEPT_STDERR_CHARACTERS = 2000;

/** The JVM that runs the driver. It is replaced when a task overruns, since Java cannot stop a thread. */
export class Driver {
  readonly ready: Promise<Ready | { fatal: Causes }>;
  private resolveReady: (answer: Ready | { fatal: Causes }) => void = () => {};
  private rejectReady: (error: Error) => void = () => {};
  private readonly pending = new Map<number, Pending>();
  private nextId = 0;
  private jvm: ChildProcessWithoutNullStreams | undefined;
  private failure: Error | undefined;

  constructor(
    private readonly launch: Launch,
    private readonly setUp: SetUp,
    private readonly secondsPerTask: number,
  ) {
    this.ready = new Promise((resolve, reject) => {
      [this.resolveReady, this.rejectReady] = [resolve, reject];
    });
    this.startJvm();
  }

  run(task: Task): Promise<TaskOutcome> {
    if (this.failure) return Promise.reject(this.failure);
    const id = this.nextId++;
    const request = taskRequest(id, task);
    this.jvm?.stdin.write(request);
    return new Promise((resolve, reject) => this.pending.set(id, { request, resolve, reject }));
  }

  warmUp(texts: string[]): void {
    this.jvm?.stdin.write(warmUpRequest(texts));
  }

  stop(): void {
    for (const { timer } of this.pending.values()) clearTimeout(timer);
    this.jvm?.kill("SIGKILL");
    this.jvm = undefined;
  }

  private startJvm(): void {
    const { program, args, cwd, env } = this.launch;
    const jvm = start(program, args, { cwd, env });
    this.jvm = jvm;
    let output = "";
    const keepOutput = (text: string) => {
      output = (output + text).slice(-KEPT_STDERR_CHARACTERS);
    };
    jvm.stderr.on("data", (chunk: Buffer) => keepOutput(chunk.toString()));
    createInterface({ input: jvm.stdout }).on("line", (line) => {
      // The JVM itself writes its warnings to standard output.
      if (!line.startsWith('{"') || !line.endsWith("}")) keepOutput(`${line}\n`);
      else if (jvm === this.jvm) this.receive(JSON.parse(line));
    });
    jvm.on("error", (error) => this.fail(`Cannot start ${program}: ${error.message}.`));
    jvm.on("close", (status, signal) => {
      if (jvm !== this.jvm) return;
      const advice = signal === "SIGKILL" ? " The machine may have run out of memory." : "";
      this.fail(`Java ended unexpectedly (${signal ?? `exit status ${status}`}).${advice}\n${output}`.trim());
    });
    jvm.stdin.write(setUpRequest(this.setUp));
    for (const { request } of this.pending.values()) jvm.stdin.write(request);
  }

  private receive(answer: Answer): void {
    if ("done" in answer) {
      this.settle(answer.done, answer);
    } else if ("started" in answer) {
      const task = this.pending.get(answer.started);
      if (task) task.timer = setTimeout(() => this.giveUp(answer.started), this.secondsPerTask * 1000);
    } else {
      this.resolveReady(answer);
      if ("fatal" in answer && this.pending.size > 0)
        this.fail("Checkstyle could not load its configuration again.");
    }
  }

  private settle(id: number, outcome: TaskOutcome): void {
    clearTimeout(this.pending.get(id)?.timer);
    this.pending.get(id)?.resolve(outcome);
    this.pending.delete(id);
  }

  private giveUp(id: number): void {
    this.settle(id, { failure: [{ type: "Timeout", message: `${this.secondsPerTask}` }] });
    this.stop();
    this.startJvm();
  }

  private fail(message: string): void {
    this.failure = new UserError(message);
    this.stop();
    this.rejectReady(this.failure);
    for (const { reject } of this.pending.values()) reject(this.failure);
    this.pending.clear();
  }
}
