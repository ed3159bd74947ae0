import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  cleanUpOnExit,
  listen,
  receive,
  send
} from "./chunks/chunk-WJ5G3ZBL.js";
import {
  LocalEngine
} from "./chunks/chunk-XQTFW4E4.js";
import {
  stampOf
} from "./chunks/chunk-M2M5D3JI.js";
import {
  messageOf
} from "./chunks/chunk-APMJMDYY.js";
import "./chunks/chunk-EZB7KIZK.js";

// src/fronts/daemon/server.ts
import { rmSync } from "node:fs";
import { createServer } from "node:net";
var IDLE_MILLISECONDS = 15 * 6e4;
var HEARTBEAT_MILLISECONDS = 500;
async function serve(socket, idleMilliseconds = IDLE_MILLISECONDS) {
  const engine = new LocalEngine();
  const connections = /* @__PURE__ */ new Set();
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
    for (const connection of connections) connection.unref();
  }, HEARTBEAT_MILLISECONDS);
}
function answerOn(connection, engine) {
  const ended = new AbortController();
  connection.on("close", () => ended.abort());
  receive(connection, ({ id, ...call }) => {
    carryOut(call, engine, ended.signal).then(
      (outcome) => send(connection, { id, outcome }),
      (error) => send(connection, { id, error: messageOf(error) })
    );
  });
  return ended.signal;
}
async function carryOut(call, engine, signal) {
  if (call.method === "warmUp") return engine.warmUp(resident(call.launch), call.texts);
  if (call.method === "jdkTypesAmong") return engine.jdkTypesAmong(resident(call.launch), call.names);
  const rules = { ...call.rules, launch: resident(call.rules.launch) };
  if (call.method === "load") return engine.load(rules);
  const files = call.files.map(([path, bytes]) => ({ path, bytes: Buffer.from(bytes, "base64") }));
  return engine.check(rules, { ...call.job, files }, signal);
}
var resident = (launch) => ({ ...launch, expectedFiles: 0 });

// src/daemon.ts
cleanUpOnExit();
await serve(process.argv[2] ?? "");
