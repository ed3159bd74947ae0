import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import type { Socket } from "node:net";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Engine, Job, LoadedRules, RunnableRules } from "../../checkstyle/engine.ts";
import { inheritedFrom, type Launch } from "../../checkstyle/launch.ts";
import { LocalEngine } from "../../checkstyle/local-engine.ts";
import type { Report, TaskOutcome } from "../../checkstyle/protocol.ts";
import { messageOf } from "../../system/errors.ts";
import { namesIn } from "../../system/files.ts";
import type { Host } from "../../system/host.ts";
import { lazy } from "../../system/memoized.ts";
import { cacheFolder } from "../../toolchain/cache.ts";
import { type Answer, type Call, receive, send } from "./messages.ts";
import { connect, socketFolder, socketFor } from "./sockets.ts";

/** A daemon that starts, or is silent, for longer than this is given up. */
const PATIENCE_MILLISECONDS = 10_000;
const POLL_MILLISECONDS = 10;

/** The daemon's engine. Whatever the daemon fails to answer, for any reason, is done in this process. */
export class DaemonEngine implements Engine {
  private readonly alone = new LocalEngine();
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private readonly connection = lazy(() => this.open());
  private connected: Socket | undefined;
  private nextId = 0;
  private isStopped = false;

  constructor(private readonly host: Host) {}

  load(rules: RunnableRules): Promise<TaskOutcome<LoadedRules>> {
    return this.ask({ method: "load", rules }, () => this.alone.load(rules));
  }

  warmUp(launch: Launch, texts: string[]): void {
    void this.ask({ method: "warmUp", launch, texts }, async () => this.alone.warmUp(launch, texts));
  }

  check(rules: RunnableRules, whole: Job, signal?: AbortSignal): Promise<TaskOutcome<Report>> {
    const { files, ...job } = whole;
    const encoded = files.map(({ path, bytes }): [string, string] => [path, bytes.toString("base64")]);
    return this.ask({ method: "check", rules, job, files: encoded }, () =>
      this.alone.check(rules, whole, signal),
    );
  }

  jdkTypesAmong(launch: Launch, names: string[]): Promise<TaskOutcome<string[]>> {
    return this.ask({ method: "jdkTypesAmong", launch, names }, () =>
      this.alone.jdkTypesAmong(launch, names),
    );
  }

  stop(): void {
    this.isStopped = true;
    this.alone.stop();
    this.connected?.destroy();
  }

  private async ask<Outcome>(call: Call, doAlone: () => Promise<Outcome>): Promise<Outcome> {
    const connection = this.isStopped ? undefined : await this.connection();
    if (!connection?.writable) return doAlone();
    const id = this.nextId++;
    send(connection, { id, ...call });
    const { outcome, error } = await new Promise<Answer>((resolve) => this.waiting.set(id, resolve));
    this.waiting.delete(id);
    if (error === undefined) return outcome as Outcome;
    this.host.debug(`The daemon gave no answer (${error}), so this run does the work.`);
    return doAlone();
  }

  private async open(): Promise<Socket | undefined> {
    try {
      const connection = await connectOrStart(this.host);
      connection.setTimeout(PATIENCE_MILLISECONDS, () => connection.destroy());
      connection.on("close", () => {
        for (const [id, resolve] of this.waiting) resolve({ id, error: "the connection has ended" });
      });
      receive<Answer>(connection, (answer) => this.waiting.get(answer.id)?.(answer));
      this.connected = connection;
      return this.isStopped ? connection.destroy() : connection;
    } catch (error) {
      this.host.info(`The daemon cannot be used (${messageOf(error)}), so this run works alone.`);
      return undefined;
    }
  }
}

async function connectOrStart(host: Host): Promise<Socket> {
  const script = join(dirname(host.bundle), "daemon.js");
  const socket = socketFor(script, cacheFolder(host.env));
  let connection = await connect(socket);
  host.debug(`${connection ? "Using" : "Starting"} the daemon at ${socket}.`);
  if (connection) return connection;

  // It outlives this run, so it gets none of its pipes, secrets or folders.
  const daemon = spawn(process.execPath, [script, socket], {
    cwd: dirname(process.execPath),
    env: inheritedFrom(host.env),
    stdio: "ignore",
    detached: true,
    windowsHide: true,
  }).on("error", () => {});
  daemon.unref();
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  while (!connection) {
    if (daemon.exitCode !== null || Date.now() > deadline) throw new Error("it did not start");
    await sleep(POLL_MILLISECONDS);
    connection = await connect(socket);
  }
  return connection;
}

/** Ends the daemons of a cache folder, whatever their version, and gives their number. */
export async function stopDaemons(cache: string): Promise<number> {
  const folder = socketFolder(cache);
  const stop = async (socket: string) => {
    const connection = await connect(socket);
    rmSync(socket, { force: true });
    if (!connection) return false;
    connection.setTimeout(PATIENCE_MILLISECONDS, () => connection.destroy());
    await new Promise((resolve) => connection.on("error", resolve).on("close", resolve).resume());
    return true;
  };
  const stopped = await Promise.all(namesIn(folder).map((name) => stop(join(folder, name))));
  return stopped.filter(Boolean).length;
}
