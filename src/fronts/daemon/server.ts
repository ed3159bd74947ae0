/** The daemon is an engine behind a socket. It holds only what cannot go stale, so it needs to watch no project. */

import { rmSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import type { Engine } from "../../checkstyle/engine.ts";
import type { Launch } from "../../checkstyle/launch.ts";
import { LocalEngine } from "../../checkstyle/local-engine.ts";
import { messageOf } from "../../system/errors.ts";
import { stampOf } from "../../system/fingerprints.ts";
import { type Call, type Request, receive, send } from "./messages.ts";
import { listen } from "./sockets.ts";

const IDLE_MILLISECONDS = 15 * 60_000;
const HEARTBEAT_MILLISECONDS = 500;

/** Serves until it has been idle for long, or its socket is removed or taken by another daemon. */
export async function serve(socket: string, idleMilliseconds = IDLE_MILLISECONDS): Promise<void> {
  const engine = new LocalEngine();
  const connections = new Set<Socket>();
  let lastUse = Date.now();
  const server = createServer((connection) => {
    const ended = answerOn(connection, engine);
    connections.add(connection);
    ended.addEventListener("abort", () => {
      connections.delete(connection);
      lastUse = Date.now();
    });
  });
  await listen(server, socket);

  const ownStamp = stampOf(socket);
  const timer = setInterval(() => {
    for (const connection of connections) connection.write("\n");
    const hasSocket = stampOf(socket) === ownStamp;
    if (hasSocket && (connections.size > 0 || Date.now() - lastUse < idleMilliseconds)) return;
    if (hasSocket) rmSync(socket, { force: true });
    clearInterval(timer);
    server.close();
    engine.stop();
    // They close with this process, which is how `stop` learns that Java has ended too.
    for (const connection of connections) connection.unref();
  }, HEARTBEAT_MILLISECONDS);
}

/** The signal tells that the run has ended. Its work is then dropped. */
function answerOn(connection: Socket, engine: Engine): AbortSignal {
  const ended = new AbortController();
  connection.on("close", () => ended.abort());
  receive<Request>(connection, ({ id, ...call }) => {
    carryOut(call, engine, ended.signal).then(
      (outcome) => send(connection, { id, outcome }),
      (error) => send(connection, { id, error: messageOf(error) }),
    );
  });
  return ended.signal;
}

async function carryOut(call: Call, engine: Engine, signal: AbortSignal): Promise<unknown> {
  if (call.method === "warmUp") return engine.warmUp(resident(call.launch), call.texts);
  if (call.method === "jdkTypesAmong") return engine.jdkTypesAmong(resident(call.launch), call.names);
  const rules = { ...call.rules, launch: resident(call.rules.launch) };
  if (call.method === "load") return engine.load(rules);
  const files = call.files.map(([path, bytes]) => ({ path, bytes: Buffer.from(bytes, "base64") }));
  return engine.check(rules, { ...call.job, files }, signal);
}

/** A JVM that stays is tuned to be small, whichever run starts it. */
const resident = (launch: Launch): Launch => ({ ...launch, expectedFiles: 0 });
