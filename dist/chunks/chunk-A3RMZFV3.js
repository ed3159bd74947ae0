import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  OTHER_TEMPORARY_FOLDER,
  UserError,
  cannot,
  messageOf
} from "./chunk-PGSW36GZ.js";

// src/system/process.ts
import { spawn, spawnSync } from "node:child_process";
import { basename } from "node:path";

// src/system/programs.ts
import { accessSync as accessSync2, constants as constants2 } from "node:fs";
import { posix, win32 } from "node:path";

// src/system/files.ts
import { accessSync, constants, lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { relative, sep } from "node:path";
function statOf(path) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function isFile(path) {
  return statOf(path)?.isFile() ?? false;
}
function isFolder(path) {
  return statOf(path)?.isDirectory() ?? false;
}
function isLink(path) {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  } catch {
    return false;
  }
}
function isWritable(path) {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
function namesIn(folder) {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
function readOptionFile(option, path) {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UserError(`Cannot read the \`${option}\` file: ${messageOf(error)}. Check its path.`);
  }
}
function portablePath(from, to) {
  return relative(from, to).split(sep).join("/");
}

// src/system/programs.ts
var STARTABLE = /\.(com|exe|bat|cmd)$/i;
var BATCH_FILE = /\.(bat|cmd)$/i;
var QUOTE_OR_LINE_BREAK = /["\r\n]/;
var NEEDS_NO_QUOTES = /^[\w:.\\/-]+$/;
var TRAILING_BACKSLASHES = /\\+$/;
var pathsOf = (platform) => platform === "win32" ? win32 : posix;
function variableOf(name, env, platform) {
  if (platform !== "win32") return env[name] ?? "";
  const key = Object.keys(env).findLast((each) => each.toUpperCase() === name.toUpperCase());
  return (env[key ?? name] ?? "").replaceAll('"', "").trim();
}
function placesOnPath(name, env, platform) {
  const { delimiter, isAbsolute, join: join3 } = pathsOf(platform);
  const extensions = (variableOf("PATHEXT", env, platform) || ".COM;.EXE;.BAT;.CMD").toLowerCase().split(";");
  const names = platform === "win32" && !STARTABLE.test(name) ? extensions.map((extension) => name + extension).filter((each) => STARTABLE.test(each)) : [name];
  return variableOf("PATH", env, platform).split(delimiter).filter((folder) => isAbsolute(folder)).flatMap((folder) => names.map((each) => join3(folder, each)));
}
function findProgram(name, env) {
  return placesOnPath(name, env, process.platform).find(isExecutable);
}
function isExecutable(path) {
  try {
    accessSync2(path, constants2.X_OK);
    return isFile(path);
  } catch {
    return false;
  }
}
function windowsProgram(name, env) {
  return win32.join(variableOf("SystemRoot", env, "win32") || "C:\\Windows", "System32", name);
}
function invocationOf(program, args, env, platform) {
  if (platform !== "win32" || !BATCH_FILE.test(program)) return { program, args, isVerbatim: false };
  const line = [program, ...args].map(quoteForCmd).join(" ");
  return {
    program: windowsProgram("cmd.exe", env),
    args: ["/d", "/e:on", "/v:off", "/s", "/c", `"${line}"`],
    isVerbatim: true
  };
}
function quoteForCmd(word) {
  if (QUOTE_OR_LINE_BREAK.test(word)) {
    throw new UserError(
      `A batch file cannot be given ${JSON.stringify(word)}. Drop its quotes and line breaks.`
    );
  }
  if (NEEDS_NO_QUOTES.test(word)) return word;
  const literal = word.replaceAll("%", "%%cd:~,%");
  return `"${literal.replace(TRAILING_BACKSLASHES, (backslashes) => backslashes.repeat(2))}"`;
}

// src/system/process.ts
var DRAIN_MILLISECONDS = 500;
var running = /* @__PURE__ */ new Map();
var reportCommand;
function reportCommandsTo(report) {
  reportCommand = report;
}
function describeRun(child, path, args, cwd = ".") {
  const started = performance.now();
  const name = `${basename(path)} [${child.pid}]`;
  reportCommand?.(`Running ${name} in ${cwd}: ${[path, ...args].join(" ")}`);
  child.on(
    "exit",
    (status, signal) => reportCommand?.(
      `${name} ended with ${signal ?? status} after ${Math.round(performance.now() - started)} ms.`
    )
  );
}
function start(name, args, command = {}) {
  const { cwd, env = process.env } = command;
  const path = name === basename(name) ? findProgram(name, env) : name;
  if (!path) throw new Error(`${name} is not on the PATH`);
  const invocation = invocationOf(path, args, env, process.platform);
  const mayHaveChildren = command.timeoutMilliseconds !== void 0 || invocation.isVerbatim;
  const child = spawn(invocation.program, invocation.args, {
    cwd,
    env,
    // A process group of its own, which can be killed as one.
    detached: mayHaveChildren && process.platform !== "win32",
    windowsHide: true,
    windowsVerbatimArguments: invocation.isVerbatim
  });
  describeRun(child, path, args, cwd);
  running.set(child, () => mayHaveChildren ? killTree(child) : child.kill("SIGKILL"));
  child.on("close", () => running.delete(child));
  child.on("exit", () => closePipesSoon(child));
  child.stdin.on("error", () => {
  });
  return child;
}
function closePipesSoon(child) {
  const close = () => {
    child.stdout.destroy();
    child.stderr.destroy();
  };
  setTimeout(() => setImmediate(close), DRAIN_MILLISECONDS).unref();
}
function execute(program, args, command = {}) {
  return new Promise((resolve2, reject) => {
    const child = start(program, args, command);
    const stdout = [];
    const stderr = [];
    let timedOut = false;
    if (command.timeoutMilliseconds !== void 0) {
      const timer = setTimeout(() => {
        timedOut = true;
        killTree(child);
      }, command.timeoutMilliseconds).unref();
      child.on("exit", () => clearTimeout(timer));
    }
    child.stdout.on("data", (chunk) => stdout.push(chunk));
    child.stderr.on("data", (chunk) => stderr.push(chunk));
    child.on("error", reject);
    child.on("close", (status) => {
      resolve2({ status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString(), timedOut });
    });
    child.stdin.end(command.input);
  });
}
function killChildren() {
  for (const kill of running.values()) kill();
}
function killTree(child) {
  const { pid } = child;
  if (pid === void 0) return;
  try {
    if (process.platform === "win32") {
      const taskkill = windowsProgram("taskkill.exe", process.env);
      spawnSync(taskkill, ["/pid", `${pid}`, "/t", "/f"], { windowsHide: true });
    } else {
      process.kill(-pid, "SIGKILL");
    }
  } catch {
  }
  child.kill("SIGKILL");
}

// src/fronts/github/cache/transfer.ts
import { join } from "node:path";
var TRANSFER_COMMAND = "cache-transfer";
var PROBLEM = /^(?:::(?:warning|error)::|(?=Failed to save))(?<message>.*)$/m;
var HIT = /^restored (?<key>.+)$/m;
async function transfer(request, seconds, { bundle, env }) {
  const args = [join(bundle, "../action.js"), TRANSFER_COMMAND, JSON.stringify(request)];
  const { status, stdout, timedOut } = await execute(process.execPath, args, {
    env,
    timeoutMilliseconds: seconds * 1e3
  });
  const output = stdout.toString();
  const hit = HIT.exec(output)?.groups?.key;
  if (timedOut) return { timedOut, hit, problem: `it took more than ${seconds} s` };
  const failure = status === 0 ? void 0 : `the transfer ended with status ${status}`;
  return { timedOut, hit, problem: PROBLEM.exec(output)?.groups?.message ?? failure };
}
async function carryOutTransfer(argument) {
  const { direction, folder, key } = JSON.parse(argument);
  const { restoreCache, saveCache } = await import("./cache-YBRF42MG.js");
  if (direction === "save") {
    await saveCache([folder], key);
    return;
  }
  const hit = await restoreCache([folder], key, [key]);
  if (hit) console.log(`restored ${hit}`);
}

// src/system/proxy-variables.ts
var PROXY_VARIABLE = /^https?_proxy$/i;
var PORT = /:\d+$/;
var HOST_NAME = /^[^*|\s]+$/;
var LOOPBACK = ["localhost", "127.*", "[::1]", "[0:0:0:0:0:0:0:1]"];
var withScheme = (address) => address.includes("://") ? address : `http://${address}`;
function completeProxyVariables(env) {
  for (const [name, address] of Object.entries(env))
    if (address && PROXY_VARIABLE.test(name)) env[name] = withScheme(address);
}
function javaProxyFlags(env) {
  const variable = (name) => env[name] || env[name.toUpperCase()] || "";
  const exceptions = variable("no_proxy").split(",").map((item) => item.trim());
  const flags = ["http", "https"].flatMap((scheme) => {
    const address = withScheme(variable(`${scheme}_proxy`));
    if (!URL.canParse(address)) return [];
    const { protocol, hostname, port } = new URL(address);
    const usualPort = protocol === "https:" ? 443 : 80;
    return [`-D${scheme}.proxyHost=${hostname}`, `-D${scheme}.proxyPort=${port || usualPort}`];
  });
  if (flags.length === 0 || exceptions.includes("*")) return [];
  return [...flags, `-Dhttp.nonProxyHosts=${[...LOOPBACK, ...exceptions.flatMap(hostPatterns)].join("|")}`];
}
function hostPatterns(exception) {
  const host = exception.replace(PORT, "");
  if (!HOST_NAME.test(host)) return [];
  return host.startsWith(".") ? [`*${host}`] : [host, `*.${host}`];
}

// src/system/scratch.ts
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join as join2, resolve } from "node:path";
var live = /* @__PURE__ */ new Set();
function makeScratch(parent = tmpdir()) {
  try {
    const folder = mkdtempSync(join2(resolve(parent), "diff-checkstyle-"));
    live.add(folder);
    return folder;
  } catch (error) {
    const cure = `See that ${parent} can be written and has room, or ${OTHER_TEMPORARY_FOLDER}`;
    throw cannot("make a temporary folder", error, cure);
  }
}
function tryRemove(path) {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
    return true;
  } catch {
    return false;
  }
}
function removeScratch(folder) {
  if (tryRemove(folder)) live.delete(folder);
}
async function withScratch(use, parent) {
  const folder = makeScratch(parent);
  try {
    return await use(folder);
  } finally {
    removeScratch(folder);
  }
}
function removeAllScratch() {
  for (const folder of live) removeScratch(folder);
}

export {
  statOf,
  isFile,
  isFolder,
  isLink,
  isWritable,
  namesIn,
  readOptionFile,
  portablePath,
  pathsOf,
  variableOf,
  placesOnPath,
  findProgram,
  isExecutable,
  reportCommandsTo,
  start,
  execute,
  killChildren,
  TRANSFER_COMMAND,
  transfer,
  carryOutTransfer,
  completeProxyVariables,
  javaProxyFlags,
  makeScratch,
  tryRemove,
  removeScratch,
  withScratch,
  removeAllScratch
};
