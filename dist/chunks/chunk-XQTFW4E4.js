import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  DEFAULT_SECONDS_PER_FILE,
  cacheFolder,
  classpathArgument,
  deepStampOf,
  digestOf,
  escapeRegExp,
  explainFileFailure,
  fingerprintOf,
  fitsCommandLine,
  inputsNamedIn,
  isCancelled,
  isChangedSince,
  isFile,
  isUrl,
  makeScratch,
  markAsUsed,
  namesIn,
  propertiesBelow,
  removeScratch,
  stampOf,
  start,
  statOf
} from "./chunk-M2M5D3JI.js";
import {
  UserError,
  messageOf,
  unique
} from "./chunk-APMJMDYY.js";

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

// src/system/pool.ts
var IDLE_MILLISECONDS = 1e4;
var Pool = class {
  constructor(kept, dispose) {
    this.kept = kept;
    this.dispose = dispose;
  }
  kept;
  dispose;
  /** In the order of their last use. */
  entries = /* @__PURE__ */ new Map();
  isClosed = false;
  find(key) {
    return this.entries.get(key)?.value;
  }
  async use(key, make, work) {
    if (this.isClosed) throw new Error("Work was asked for after a stop.");
    const entry = this.entries.get(key) ?? { value: make(), users: 0, isIdle: false };
    this.entries.delete(key);
    this.entries.set(key, entry);
    clearTimeout(entry.timer);
    entry.isIdle = false;
    entry.users++;
    try {
      return await work(entry.value);
    } finally {
      if (--entry.users === 0) entry.timer = setTimeout(() => this.onIdle(entry), IDLE_MILLISECONDS).unref();
    }
  }
  close() {
    this.isClosed = true;
    for (const { value } of this.entries.values()) this.dispose(value);
    this.entries.clear();
  }
  onIdle(entry) {
    entry.isIdle = true;
    for (const [key, { value, isIdle }] of [...this.entries].slice(0, -this.kept)) {
      if (!isIdle) continue;
      this.entries.delete(key);
      this.dispose(value);
    }
  }
};

// src/checkstyle/copies.ts
import { mkdirSync, unlink, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
var REFUSED_BY_WINDOWS = /[%<>:"\\|?*\p{Cc}]|[. ]$|^(con|prn|aux|nul|(com|lpt)[\d¹²³])(?= *(\.|$))/giu;
function storablePath(path, platform) {
  if (platform !== "win32") return path;
  const escaped = (text) => [...text].map((character) => `%${character.charCodeAt(0).toString(16)}`).join("");
  return path.split("/").map((name) => name.replace(REFUSED_BY_WINDOWS, escaped)).join("/");
}
var Copies = class {
  constructor(parent) {
    this.parent = parent;
  }
  parent;
  scratch;
  timesWritten = /* @__PURE__ */ new Map();
  groups = 0;
  inUse = 0;
  /** With `neighbours`, even none, the files get a folder of their own. The neighbours exist in it, empty. */
  write({ root, files, neighbours }) {
    this.scratch ??= makeScratch(this.parent);
    const folder = join(this.scratch, this.folderFor(files, neighbours));
    const copyOf = (path) => join(folder, storablePath(path, process.platform));
    const emptyFiles = (neighbours ?? []).map((path) => ({ path, bytes: "" }));
    for (const { path, bytes } of [...emptyFiles, ...files]) {
      mkdirSync(dirname(copyOf(path)), { recursive: true });
      writeFileSync(copyOf(path), bytes);
    }
    this.inUse++;
    return {
      folder,
      files: files.map(({ path }) => ({ original: join(root, path), copy: copyOf(path) }))
    };
  }
  /** Making and removing folders costs more than the files do, so they stay until no copy is in use. */
  remove({ files }) {
    if (--this.inUse === 0) this.removeAll();
    else for (const { copy } of files) unlink(copy, () => {
    });
  }
  removeAll() {
    if (this.scratch) removeScratch(this.scratch);
    this.scratch = void 0;
    this.timesWritten.clear();
  }
  /** No two copies get the same path, since some filters remember the last path that they read. */
  folderFor(files, neighbours) {
    const [file] = files;
    if (!file || files.length > 1 || neighbours) return `group${this.groups++}`;
    const key = file.path.toLowerCase();
    const count = (this.timesWritten.get(key) ?? 0) + 1;
    this.timesWritten.set(key, count);
    return `${count}`;
  }
};

// src/checkstyle/driver.ts
import { createInterface } from "node:readline";

// src/toolchain/startup-archive.ts
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync as mkdirSync2, readFileSync, realpathSync, rmSync, statSync, writeFileSync as writeFileSync2 } from "node:fs";
import { delimiter, dirname as dirname2, join as join2 } from "node:path";
var PLAIN = { flags: [] };
var FIRST_JAVA_WITH_ARCHIVES = 11;
var FIRST_JAVA_WITH_LINKING = 25;
var DUMP_SECONDS = 10;
var KEPT_ARCHIVES = 12;
var CONFLICTING_FLAG = /share|AOT|agent/i;
function startUpFor(toolchain, cache, env) {
  if (!fitsCommandLine(toolchain.classpath, process.platform)) return PLAIN;
  if (toolchain.java.major < FIRST_JAVA_WITH_ARCHIVES || CONFLICTING_FLAG.test(env.JAVA_TOOL_OPTIONS ?? ""))
    return PLAIN;
  try {
    const archive = join2(cache, `archive-${keyOf(toolchain, env)}.jsa`);
    return isFile(archive) ? using(archive) : recording(archive, toolchain, env);
  } catch {
    return PLAIN;
  }
}
function keyOf({ java, ownJars }, env) {
  const program = realpathSync(java.program);
  const runtime = [program, join2(dirname2(dirname2(program)), "lib/modules")].filter(isFile);
  const sizes = runtime.map((file) => [file, statSync(file).size]);
  const jars = ownJars.map((jar) => [jar, statSync(jar).size, Math.floor(statSync(jar).mtimeMs / 1e3)]);
  const hash = createHash("sha256").update(readFileSync(driverAmong(ownJars)));
  return hash.update(JSON.stringify([java.major, sizes, jars, env.JAVA_TOOL_OPTIONS])).digest("hex").slice(0, 16);
}
function using(archive) {
  markAsUsed(archive);
  return {
    // The checksums make Java pass over a damaged archive.
    flags: ["-Xshare:auto", "-XX:+VerifySharedSpaces", `-XX:SharedArchiveFile=${archive}`],
    discard: () => ignoringFailure(() => rmSync(archive))
  };
}
function recording(archive, toolchain, env) {
  const scratch = makeScratch();
  const classList = join2(scratch, "classes");
  const record = () => {
    const classes = readFileSync(classList);
    removeScratch(scratch);
    startMaking(archive, classes, toolchain, env);
  };
  return {
    flags: [`-XX:DumpLoadedClassList=${classList}`],
    record: () => ignoringFailure(record)
  };
}
function startMaking(archive, classes, { java, ownJars }, env) {
  const cache = dirname2(archive);
  const draft = `${archive}.draft`;
  mkdirSync2(cache, { recursive: true });
  if (isAbandoned(draft)) rmSync(draft, { recursive: true });
  mkdirSync2(draft);
  removeOldArchives(cache);
  writeFileSync2(join2(draft, "classes"), classes);
  const dump = [
    java.program,
    "-Xshare:dump",
    "-XX:-UsePerfData",
    ...java.major >= FIRST_JAVA_WITH_LINKING ? ["-XX:+AOTClassLinking"] : [],
    `-XX:SharedClassListFile=${join2(draft, "classes")}`,
    `-XX:SharedArchiveFile=${join2(draft, "archive")}`,
    "-cp",
    ownJars.join(delimiter)
  ];
  const maker = ["-XX:-UsePerfData", "-cp", driverAmong(ownJars), "diffcheckstyle.ArchiveMaker"];
  const args = [...maker, `${DUMP_SECONDS}`, join2(draft, "archive"), archive, ...dump];
  spawn(java.program, args, { cwd: cache, env, detached: true, stdio: "ignore", windowsHide: true }).on("error", () => {
  }).unref();
}
var driverAmong = ([driver = ""]) => driver;
function isAbandoned(draft) {
  const made = statSync(draft, { throwIfNoEntry: false })?.mtimeMs;
  return made !== void 0 && Math.abs(Date.now() - made) > 2 * DUMP_SECONDS * 1e3;
}
function removeOldArchives(cache) {
  const archives = namesIn(cache).filter((name) => name.endsWith(".jsa")).map((name) => join2(cache, name));
  const newestFirst = archives.sort((a2, b) => statSync(b).mtimeMs - statSync(a2).mtimeMs);
  for (const archive of newestFirst.slice(KEPT_ARCHIVES)) rmSync(archive);
}
function ignoringFailure(work) {
  try {
    work();
  } catch {
  }
}

// src/checkstyle/launch.ts
import { availableParallelism, tmpdir, totalmem } from "node:os";

// src/checkstyle/tuning.ts
var MANY_FILES = 100;
var LEAST_MEMORY_FOR_FIXED_SIZES = 2 ** 31;
var QUICK_COMPILER = ["-XX:TieredStopAtLevel=1"];
var OPTIMISING_COMPILER = [
  "-XX:Tier4InvocationThreshold=50000",
  "-XX:Tier4MinInvocationThreshold=6000",
  "-XX:Tier4CompileThreshold=150000",
  "-XX:Tier4BackEdgeThreshold=400000",
  "-XX:MaxInlineLevel=6",
  "-XX:FreqInlineSize=100",
  "-XX:InlineSmallCode=800"
];
var SERIAL_COLLECTOR = ["-XX:+UseSerialGC"];
var SMALL_HEAP = ["-Xmn64m", "-Ddiffcheckstyle.slackMegabytes=128"];
var PARALLEL_COLLECTOR = [
  "-XX:+UseParallelGC",
  "-XX:+UseTransparentHugePages",
  // Left to itself, the young generation grows to gigabytes and saves no time.
  ...["-Xmn192m", "-XX:-UseAdaptiveSizePolicy", "-XX:SurvivorRatio=6"]
];
var EARLY_PROMOTION = "-XX:MaxTenuringThreshold=1";
var CHOOSES_COLLECTOR = /Use\w+GC/;
var SIZES_HEAP = /-Xm[nsx]|Heap|RAM|NewSize/;
function tuningFlags(files, memoryBytes, userFlags = "") {
  const isLong = files >= MANY_FILES;
  const compiler = isLong ? [...OPTIMISING_COMPILER, EARLY_PROMOTION] : QUICK_COMPILER;
  if (CHOOSES_COLLECTOR.test(userFlags)) return compiler;
  const hasRoom = memoryBytes >= LEAST_MEMORY_FOR_FIXED_SIZES && !SIZES_HEAP.test(userFlags);
  if (!hasRoom) return [...compiler, ...SERIAL_COLLECTOR];
  return [...compiler, ...isLong ? PARALLEL_COLLECTOR : [...SERIAL_COLLECTOR, ...SMALL_HEAP]];
}

// src/checkstyle/launch.ts
var MAX_THREADS = 8;
var INHERITED = /^(PATH|HOME|USERPROFILE|SYSTEMROOT|TEMP|TMP|TMPDIR|TZ|LD_LIBRARY_PATH|JAVA_TOOL_OPTIONS)$/i;
var inheritedFrom = (env) => Object.fromEntries(Object.entries(env).filter(([name]) => INHERITED.test(name)));
function planLaunch(toolchain, expectedFiles, cwd, env) {
  const flags = [
    // Otherwise a JVM that is killed leaves a file in the temporary folder.
    "-XX:-UsePerfData",
    // Suppressions may match on messages, so those must not follow the machine's language.
    ...["-Duser.language=en", "-Duser.country=US", "-Dfile.encoding=UTF-8"],
    // Lets a configuration include other files as entities.
    "-Dcheckstyle.enableExternalDtdLoad=true",
    ...javaProxyFlags(env)
  ];
  const launch = {
    toolchain,
    flags,
    cwd,
    // Under a locale that is not UTF-8, Java cannot open a file with an accent in its name.
    env: { ...inheritedFrom(env), LC_ALL: "C.UTF-8" },
    threads: Number(env.DIFF_CHECKSTYLE_THREADS) || Math.min(availableParallelism(), MAX_THREADS),
    secondsPerTask: Number(env.DIFF_CHECKSTYLE_FILE_SECONDS) || DEFAULT_SECONDS_PER_FILE,
    cache: cacheFolder(env),
    temporaryFolder: tmpdir()
  };
  return { ...launch, id: idOf(launch), expectedFiles };
}
function idOf({ toolchain, env, ...rest }) {
  const { java, ownJars, classpath } = toolchain;
  const folder = statOf(rest.cwd);
  const onDisk = [
    ...[java.program, ...ownJars].map(stampOf),
    ...classpath.slice(ownJars.length).map(deepStampOf),
    [folder?.ino, folder?.birthtimeMs]
  ];
  return digestOf(JSON.stringify([java.major, classpath, { ...env, PATH: "" }, rest, onDisk]));
}
function argumentsOf({ toolchain, flags, cwd, env, expectedFiles }) {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return [
    // Not every JVM knows every flag for speed.
    "-XX:+IgnoreUnrecognizedVMOptions",
    ...tuningFlags(expectedFiles, memory, env.JAVA_TOOL_OPTIONS),
    ...flags,
    ...["-cp", classpathArgument(toolchain.classpath, cwd, process.env), "diffcheckstyle.Driver"]
  ];
}

// src/checkstyle/protocol.ts
var requestLine = (fields) => `${fields.map(encodeURIComponent).join("	")}
`;
function rulesFields(rules) {
  return [
    rules.folder,
    rules.location,
    rules.text ?? "",
    rules.suppressions ?? "",
    rules.suppressesByXpath,
    rules.runsIgnoredModules,
    rules.charset,
    rules.propertiesLocation ?? "",
    rules.droppedModules,
    rules.ignoredChecks ?? "",
    ...countedPairs(rules.properties),
    ...countedPairs(rules.copies),
    ...countedPairs(rules.forcedProperties),
    ...countedPairs(rules.messageAliases)
  ];
}
function countedPairs(record) {
  const pairs = Object.entries(record);
  return [pairs.length, ...pairs.flat()];
}
function taskFields({ charset, filter, reveals = false, files }) {
  const lines = filter?.lines.map(({ first, last }) => `${first}-${last}`).join(",") ?? "*";
  const checks = filter ? String.raw`(.*\.)?(${filter.checks.map(escapeRegExp).join("|")})(Check)?` : "";
  return [charset, lines, checks, reveals, ...files.flatMap(({ original, copy }) => [original, copy])];
}

// src/checkstyle/driver.ts
var KEPT_STDERR_CHARACTERS = 2e3;
var EXIT_MILLISECONDS = 2e3;
var Driver = class {
  constructor(launch) {
    this.launch = launch;
    this.startUp = startUpFor(launch.toolchain, launch.cache, launch.env);
  }
  launch;
  pending = /* @__PURE__ */ new Map();
  /** The ids of the rules that the running JVM has been given. */
  defined = /* @__PURE__ */ new Set();
  watchedSignals = /* @__PURE__ */ new WeakSet();
  nextId = 0;
  jvm;
  startUp;
  hasChecked = false;
  run(task) {
    const id = this.nextId++;
    this.hasChecked ||= task.kind === "check";
    if (task.signal) this.watch(task.signal);
    return new Promise((resolve, reject) => {
      this.send(id, task);
      this.pending.set(id, { ...task, resolve, reject });
    });
  }
  unload(rules) {
    if (this.defined.delete(rules)) this.write(["unload", rules]);
  }
  warmUp(texts) {
    if (this.launch.threads > 1) this.write(["warmUp", ...texts]);
  }
  /** A JVM that is listing its classes for a start-up archive must end by itself, or the list would be incomplete. */
  stop() {
    const { jvm } = this;
    const { record } = this.startUp;
    const hasFinishedWork = this.hasChecked && this.pending.size === 0;
    if (!jvm || !record || !hasFinishedWork) {
      this.fail(new Error("Checkstyle was stopped."));
      return;
    }
    this.jvm = void 0;
    const timer = setTimeout(() => jvm.kill("SIGKILL"), EXIT_MILLISECONDS);
    jvm.on("exit", (status) => {
      clearTimeout(timer);
      if (status === 0) record();
    });
    jvm.stdin.end();
  }
  watch(signal) {
    if (this.watchedSignals.has(signal)) return;
    this.watchedSignals.add(signal);
    signal.addEventListener("abort", () => {
      for (const [id, task] of this.pending) if (task.signal === signal) this.write(["cancel", id]);
    });
  }
  send(id, { kind, rules, fields }) {
    this.jvm ??= this.startJvm();
    if (rules && !this.defined.has(rules.id)) {
      this.write(["rules", rules.id, ...rulesFields(rules.definition)]);
      this.defined.add(rules.id);
    }
    this.write([kind, id, rules?.id ?? "", ...fields]);
  }
  write(fields) {
    this.jvm?.stdin.write(requestLine(fields));
  }
  startJvm() {
    const { toolchain, cwd, env, threads } = this.launch;
    const { program } = toolchain.java;
    const jvm = start(program, [...this.startUp.flags, ...argumentsOf(this.launch)], { cwd, env });
    let output = "";
    const keepOutput = (text) => {
      output = (output + text).slice(-KEPT_STDERR_CHARACTERS);
    };
    jvm.stderr.on("data", (chunk) => keepOutput(chunk.toString()));
    createInterface({ input: jvm.stdout }).on("line", (line) => {
      const isAnswer = line.startsWith('{"') && line.endsWith("}");
      if (!isAnswer) keepOutput(`${line}
`);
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
  onUnexpectedEnd(status, signal, output) {
    const tasks = [...this.pending.values()];
    if (tasks.some(({ isSecondTry }) => isSecondTry)) {
      const cause = signal ?? `exit status ${status}`;
      const advice = signal === "SIGKILL" ? " The machine may have run out of memory." : "";
      this.fail(new UserError(`Java ended unexpectedly (${cause}).${advice}
${output}`.trim()));
      return;
    }
    for (const task of tasks) task.isSecondTry = true;
    if (signal !== "SIGKILL") this.startUp.discard?.();
    this.startUp = { flags: [] };
    this.restart();
  }
  receive(answer) {
    if ("vm" in answer) {
      if (!answer.vm?.includes("sharing")) this.startUp.discard?.();
      return;
    }
    if ("done" in answer) {
      this.settle(answer.done, answer);
      return;
    }
    const task = this.pending.get(answer.started);
    if (task) task.timer = setTimeout(() => this.giveUp(answer.started), this.launch.secondsPerTask * 1e3);
  }
  settle(id, outcome) {
    clearTimeout(this.pending.get(id)?.timer);
    this.pending.get(id)?.resolve(outcome);
    this.pending.delete(id);
  }
  giveUp(id) {
    this.settle(id, { failure: [{ type: "Timeout", message: `${this.launch.secondsPerTask}` }] });
    this.restart();
  }
  /** With no task pending, the next one starts the JVM. */
  restart() {
    this.kill();
    for (const [id, task] of this.pending) this.send(id, task);
  }
  fail(error) {
    this.kill();
    for (const { reject } of this.pending.values()) reject(error);
    this.pending.clear();
  }
  kill() {
    for (const { timer } of this.pending.values()) clearTimeout(timer);
    this.jvm?.kill("SIGKILL");
    this.jvm = void 0;
    this.defined.clear();
  }
};

// src/checkstyle/jvm.ts
var Jvm = class {
  driver;
  copies;
  isWarm = false;
  constructor(launch) {
    this.driver = new Driver(launch);
    this.copies = new Copies(launch.temporaryFolder);
  }
  warmUp(texts) {
    if (!this.isWarm) this.driver.warmUp(texts);
    this.isWarm = true;
  }
  load(id, definition) {
    return this.driver.run({ kind: "load", rules: { id, definition }, fields: [] });
  }
  unload(id) {
    this.driver.unload(id);
  }
  async check(id, definition, job, signal) {
    let written;
    try {
      written = this.copies.write(job);
    } catch (error) {
      return { failure: [{ type: "a copy that could not be written", message: messageOf(error) }] };
    }
    const fields = taskFields({ ...job, files: written.files });
    const outcome = await this.driver.run({ kind: "check", rules: { id, definition }, fields, signal }).finally(() => this.copies.remove(written));
    return withRealPaths(outcome, written.folder, job.root);
  }
  jdkTypesAmong(names) {
    return this.driver.run({ kind: "jdkTypes", fields: names });
  }
  stop() {
    this.driver.stop();
    this.copies.removeAll();
  }
};
function withRealPaths(outcome, copies, root) {
  const real = (text) => text.replaceAll(copies, () => root);
  if ("failure" in outcome)
    return { failure: outcome.failure.map((cause) => ({ ...cause, message: real(cause.message) })) };
  const realValue = (value) => typeof value === "string" ? real(value) : value;
  const violations = outcome.result.violations.map(
    (raw) => raw.message.includes(copies) ? { ...raw, message: real(raw.message), values: raw.values.map(realValue) } : raw
  );
  return { result: { ...outcome.result, violations } };
}

// node_modules/lru-cache/dist/esm/node/index.min.js
import { channel as e, tracingChannel as t } from "node:diagnostics_channel";
var n = e(`lru-cache:metrics`);
var r = t(`lru-cache`);
var i = typeof performance == `object` && performance && typeof performance.now == `function` ? performance : Date;
var a = () => n.hasSubscribers || r.hasSubscribers;
var o = Object.freeze({});
var s = /* @__PURE__ */ new Set();
var c = typeof process == `object` && process ? process : {};
var l = (e4, t2, n2, r2) => {
  typeof c.emitWarning == `function` ? c.emitWarning(e4, t2, n2, r2) : console.error(`[${n2}] ${t2}: ${e4}`);
};
var u = (e4) => !s.has(e4);
var d = (e4) => !!e4 && e4 === Math.floor(e4) && e4 > 0 && isFinite(e4);
var f = (e4) => d(e4) ? e4 <= 256 ? Uint8Array : e4 <= 2 ** 16 ? Uint16Array : e4 <= 2 ** 32 ? Uint32Array : e4 <= 2 ** 53 - 1 ? p : null : null;
var p = class extends Array {
  constructor(e4) {
    super(e4), this.fill(0);
  }
};
var m = class e2 {
  heap;
  length;
  static #e = false;
  static create(t2) {
    let n2 = f(t2);
    if (!n2) return [];
    e2.#e = true;
    let r2 = new e2(t2, n2);
    return e2.#e = false, r2;
  }
  constructor(t2, n2) {
    if (!e2.#e) throw TypeError(`instantiate Stack using Stack.create(n)`);
    this.heap = new n2(t2), this.length = 0;
  }
  push(e4) {
    this.heap[this.length++] = e4;
  }
  pop() {
    return this.heap[--this.length];
  }
};
var h = class e3 {
  #e;
  #t;
  #n;
  #r;
  #i;
  #a;
  #o;
  #s;
  get perf() {
    return this.#s;
  }
  ttl;
  ttlResolution;
  ttlAutopurge;
  updateAgeOnGet;
  updateAgeOnHas;
  allowStale;
  noDisposeOnSet;
  noUpdateTTL;
  maxEntrySize;
  sizeCalculation;
  noDeleteOnFetchRejection;
  noDeleteOnStaleGet;
  allowStaleOnFetchAbort;
  allowStaleOnFetchRejection;
  ignoreFetchAbort;
  staleFetchTimeout;
  backgroundFetchSize;
  #c;
  #l = 0;
  #u;
  #d;
  #f;
  #p;
  #m;
  #h;
  #g;
  #_;
  #v;
  #y;
  #b;
  #x;
  #S;
  #C;
  #w;
  #T;
  #E;
  #D;
  static unsafeExposeInternals(e4) {
    return { starts: e4.#x, ttls: e4.#S, autopurgeTimers: e4.#C, sizes: e4.#b, keyMap: e4.#d, keyList: e4.#f, valList: e4.#p, next: e4.#m, prev: e4.#h, get head() {
      return e4.#g;
    }, get tail() {
      return e4.#_;
    }, free: e4.#v, isBackgroundFetch: (t2) => e4.#G(t2), backgroundFetch: (t2, n2, r2, i2) => e4.#W(t2, n2, r2, i2), moveToTail: (t2) => e4.#Z(t2), indexes: (t2) => e4.#L(t2), rindexes: (t2) => e4.#R(t2), isStale: (t2) => e4.#M(t2) };
  }
  get max() {
    return this.#e;
  }
  get maxSize() {
    return this.#t;
  }
  get calculatedSize() {
    return this.#u;
  }
  get size() {
    return this.#c;
  }
  get fetchMethod() {
    return this.#a;
  }
  get memoMethod() {
    return this.#o;
  }
  get dispose() {
    return this.#n;
  }
  get onInsert() {
    return this.#r;
  }
  get disposeAfter() {
    return this.#i;
  }
  constructor(t2) {
    let { max: n2 = 0, ttl: r2 = 0, ttlResolution: a2 = 1, ttlAutopurge: o2, updateAgeOnGet: c2, updateAgeOnHas: p2, allowStale: h2, dispose: g, onInsert: _, disposeAfter: v, noDisposeOnSet: y, noUpdateTTL: b, maxSize: x = 0, maxEntrySize: S = 0, sizeCalculation: C, fetchMethod: w, memoMethod: T, noDeleteOnFetchRejection: E, noDeleteOnStaleGet: D, allowStaleOnFetchRejection: O, allowStaleOnFetchAbort: k, ignoreFetchAbort: A, staleFetchTimeout: j = 0, backgroundFetchSize: M = 1, perf: N } = t2;
    if (M !== 0 && !d(M)) throw TypeError(`backgroundFetchSize must be a nonnegative integer`);
    if (this.backgroundFetchSize = M, N !== void 0 && typeof N?.now != `function`) throw TypeError(`perf option must have a now() method if specified`);
    if (this.#s = N ?? i, n2 !== 0 && !d(n2)) throw TypeError(`max option must be a nonnegative integer`);
    let P = n2 ? f(n2) : Array;
    if (!P) throw Error(`invalid max value: ` + n2);
    if (this.#e = n2, this.#t = x, this.maxEntrySize = S === 0 ? this.#t : S, this.sizeCalculation = C, this.sizeCalculation) {
      if (!this.#t && !this.maxEntrySize) throw TypeError(`cannot set sizeCalculation without setting maxSize or maxEntrySize`);
      if (typeof this.sizeCalculation != `function`) throw TypeError(`sizeCalculation set to non-function`);
    }
    if (T !== void 0 && typeof T != `function`) throw TypeError(`memoMethod must be a function if defined`);
    if (this.#o = T, w !== void 0 && typeof w != `function`) throw TypeError(`fetchMethod must be a function if specified`);
    this.#a = w, this.#T = !!w, this.#d = /* @__PURE__ */ new Map();
    let F = [];
    if (F.length = n2, F.fill(void 0), this.#f = F, this.#p = F.slice(), this.#m = new P(n2), this.#h = new P(n2), this.#g = 0, this.#_ = 0, this.#v = m.create(n2), this.#c = 0, this.#u = 0, typeof g == `function` && (this.#n = g), typeof _ == `function` && (this.#r = _), typeof v == `function` ? (this.#i = v, this.#y = []) : (this.#i = void 0, this.#y = void 0), this.#w = !!this.#n, this.#D = !!this.#r, this.#E = !!this.#i, this.noDisposeOnSet = !!y, this.noUpdateTTL = !!b, this.noDeleteOnFetchRejection = !!E, this.allowStaleOnFetchRejection = !!O, this.allowStaleOnFetchAbort = !!k, this.ignoreFetchAbort = !!A, this.staleFetchTimeout = j, j !== 0 && !d(j)) throw TypeError(`staleFetchTimeout must be a positive integer if specified`);
    if (this.maxEntrySize !== 0) {
      if (this.#t !== 0 && !d(this.#t)) throw TypeError(`maxSize must be a positive integer if specified`);
      if (!d(this.maxEntrySize)) throw TypeError(`maxEntrySize must be a positive integer if specified`);
      if (this.#t !== 0 && this.maxEntrySize > this.#t) throw TypeError(`maxEntrySize cannot be larger than maxSize`);
      this.#N();
    }
    if (this.allowStale = !!h2, this.noDeleteOnStaleGet = !!D, this.updateAgeOnGet = !!c2, this.updateAgeOnHas = !!p2, this.ttlResolution = d(a2) || a2 === 0 ? a2 : 1, this.ttlAutopurge = !!o2, this.ttl = r2, r2 !== 0) {
      if (!d(r2)) throw TypeError(`ttl must be a positive integer if specified`);
      this.#O();
    }
    if (this.#e === 0 && this.ttl === 0 && this.#t === 0) throw TypeError(`At least one of max, maxSize, or ttl is required`);
    if (!this.ttlAutopurge && !this.#e && !this.#t) {
      let t3 = `LRU_CACHE_UNBOUNDED`;
      u(t3) && (s.add(t3), l(`TTL caching without ttlAutopurge, max, or maxSize can result in unbounded memory consumption.`, `UnboundedCacheWarning`, t3, e3));
    }
  }
  getRemainingTTL(e4) {
    return this.#d.has(e4) ? 1 / 0 : 0;
  }
  #O() {
    let e4 = new p(this.#e), t2 = new p(this.#e);
    this.#S = e4, this.#x = t2;
    let n2 = this.ttlAutopurge ? Array.from({ length: this.#e }) : void 0;
    this.#C = n2, this.#j = (n3, i3, a3 = this.#s.now()) => {
      t2[n3] = i3 === 0 ? 0 : a3, e4[n3] = i3, r2(n3, i3);
    }, this.#k = (n3) => {
      t2[n3] = e4[n3] === 0 ? 0 : this.#s.now(), r2(n3, e4[n3]);
    };
    let r2 = this.ttlAutopurge ? (e5, t3) => {
      if (n2?.[e5] && (clearTimeout(n2[e5]), n2[e5] = void 0), t3 && t3 !== 0 && n2) {
        let i3 = Math.min(t3 + 1, 2 ** 31 - 1), a3 = setTimeout(() => {
          this.#M(e5) ? (this.#Q(e5), n2[e5] = void 0) : r2(e5, o2(e5) || 1);
        }, i3);
        a3.unref && a3.unref(), n2[e5] = a3;
      }
    } : () => {
    };
    this.#A = (n3, r3) => {
      if (e4[r3]) {
        let o3 = e4[r3], s2 = t2[r3];
        n3.ttl = o3, n3.start = s2, n3.now = i2 || a2(), n3.remainingTTL = o3 - (n3.now - s2);
      }
    };
    let i2 = 0, a2 = () => {
      let e5 = this.#s.now();
      if (this.ttlResolution > 0) {
        i2 = e5;
        let t3 = setTimeout(() => i2 = 0, this.ttlResolution);
        t3.unref && t3.unref();
      }
      return e5;
    };
    this.getRemainingTTL = (e5) => {
      let t3 = this.#d.get(e5);
      return t3 === void 0 ? 0 : o2(t3);
    };
    let o2 = (n3) => {
      let r3 = e4[n3];
      if (!r3) return 1 / 0;
      let o3 = t2[n3];
      return r3 - ((i2 || a2()) - o3);
    };
    this.#M = (n3) => {
      let r3 = t2[n3], o3 = e4[n3];
      return !!o3 && (i2 || a2()) - r3 > o3;
    };
  }
  #k = () => {
  };
  #A = () => {
  };
  #j = () => {
  };
  #M = () => false;
  #N() {
    let e4 = new p(this.#e);
    this.#u = 0, this.#b = e4, this.#P = (t2) => {
      this.#u -= e4[t2], e4[t2] = 0;
    }, this.#I = (e5, t2, n2, r2) => {
      if (!d(n2)) {
        if (this.#G(t2)) return this.backgroundFetchSize;
        if (r2) {
          if (typeof r2 != `function`) throw TypeError(`sizeCalculation must be a function`);
          if (n2 = r2(t2, e5), !d(n2)) throw TypeError(`sizeCalculation return invalid (expect positive integer)`);
        } else throw TypeError(`invalid size value (must be positive integer). When maxSize or maxEntrySize is used, sizeCalculation or size must be set.`);
      }
      return n2;
    }, this.#F = (t2, n2, r2) => {
      if (e4[t2] = n2, this.#t) {
        let n3 = this.#t - e4[t2];
        for (; this.#u > n3; ) this.#V(true);
      }
      this.#u += e4[t2], r2 && (r2.entrySize = n2, r2.totalCalculatedSize = this.#u);
    };
  }
  #P = (e4) => {
  };
  #F = (e4, t2, n2) => {
  };
  #I = (e4, t2, n2, r2) => {
    if (n2 || r2) throw TypeError(`cannot set size without setting maxSize or maxEntrySize on cache`);
    return 0;
  };
  *#L({ allowStale: e4 = this.allowStale, once: t2 = true } = {}) {
    if (this.#c) {
      let n2 = this.#l, r2 = [], i2;
      for (let a2 = this.#_; this.#z(a2); ) {
        let o2 = false;
        if (t2 && (i2 === void 0 && n2 !== this.#l && (i2 = new Set(r2)), i2 === void 0 ? r2.push(a2) : i2.has(a2) ? o2 = true : i2.add(a2)), o2 || !e4 && this.#M(a2) || (yield a2), a2 === this.#g) break;
        a2 = this.#h[a2];
      }
    }
  }
  *#R({ allowStale: e4 = this.allowStale, once: t2 = true } = {}) {
    if (this.#c) {
      let n2 = this.#l, r2 = [], i2;
      for (let a2 = this.#g; this.#z(a2); ) {
        let o2 = false;
        t2 && (i2 === void 0 && n2 !== this.#l && (i2 = new Set(r2)), i2 === void 0 ? r2.push(a2) : i2.has(a2) ? o2 = true : i2.add(a2));
        let s2 = a2 === this.#_;
        if (o2 || !e4 && this.#M(a2) || (yield a2), a2 !== this.#_) a2 = this.#m[a2];
        else if (s2 || !t2) break;
        else a2 = this.#g;
      }
    }
  }
  #z(e4) {
    return e4 !== void 0 && this.#d.get(this.#f[e4]) === e4;
  }
  *entries() {
    for (let e4 of this.#L()) this.#p[e4] !== void 0 && this.#f[e4] !== void 0 && !this.#G(this.#p[e4]) && (yield [this.#f[e4], this.#p[e4]]);
  }
  *rentries() {
    for (let e4 of this.#R()) this.#p[e4] !== void 0 && this.#f[e4] !== void 0 && !this.#G(this.#p[e4]) && (yield [this.#f[e4], this.#p[e4]]);
  }
  *keys() {
    for (let e4 of this.#L()) {
      let t2 = this.#f[e4];
      t2 !== void 0 && !this.#G(this.#p[e4]) && (yield t2);
    }
  }
  *rkeys() {
    for (let e4 of this.#R()) {
      let t2 = this.#f[e4];
      t2 !== void 0 && !this.#G(this.#p[e4]) && (yield t2);
    }
  }
  *values() {
    for (let e4 of this.#L()) this.#p[e4] !== void 0 && !this.#G(this.#p[e4]) && (yield this.#p[e4]);
  }
  *rvalues() {
    for (let e4 of this.#R()) this.#p[e4] !== void 0 && !this.#G(this.#p[e4]) && (yield this.#p[e4]);
  }
  [Symbol.iterator]() {
    return this.entries();
  }
  [Symbol.toStringTag] = `LRUCache`;
  find(e4, t2 = {}) {
    for (let n2 of this.#L()) {
      let r2 = this.#p[n2], i2 = this.#G(r2) ? r2.__staleWhileFetching : r2;
      if (i2 !== void 0 && e4(i2, this.#f[n2], this)) return this.#Y(this.#f[n2], t2);
    }
  }
  forEach(e4, t2 = this) {
    if (!this.#c) return;
    let n2 = this.allowStale, r2 = this.#l, i2 = [], a2;
    for (let o2 = this.#_; this.#z(o2); ) {
      let s2 = false;
      if (a2 === void 0 && r2 !== this.#l && (a2 = new Set(i2)), a2 === void 0 ? i2.push(o2) : a2.has(o2) ? s2 = true : a2.add(o2), !s2 && (n2 || !this.#M(o2))) {
        let n3 = this.#p[o2], r3 = this.#G(n3) ? n3.__staleWhileFetching : n3;
        r3 !== void 0 && e4.call(t2, r3, this.#f[o2], this);
      }
      if (o2 === this.#g) break;
      o2 = this.#h[o2];
    }
  }
  rforEach(e4, t2 = this) {
    if (!this.#c) return;
    let n2 = this.allowStale, r2 = this.#l, i2 = [], a2;
    for (let o2 = this.#g; this.#z(o2); ) {
      let s2 = false;
      a2 === void 0 && r2 !== this.#l && (a2 = new Set(i2)), a2 === void 0 ? i2.push(o2) : a2.has(o2) ? s2 = true : a2.add(o2);
      let c2 = o2 === this.#_;
      if (!s2 && (n2 || !this.#M(o2))) {
        let n3 = this.#p[o2], r3 = this.#G(n3) ? n3.__staleWhileFetching : n3;
        r3 !== void 0 && e4.call(t2, r3, this.#f[o2], this);
      }
      if (o2 !== this.#_) o2 = this.#m[o2];
      else if (c2) break;
      else o2 = this.#g;
    }
  }
  purgeStale() {
    let e4 = false;
    for (let t2 of this.#R({ allowStale: true, once: false })) this.#M(t2) && (this.#Q(t2), e4 = true);
    return e4;
  }
  info(e4) {
    let t2 = this.#d.get(e4);
    if (t2 === void 0) return;
    let n2 = this.#p[t2], r2 = this.#G(n2) ? n2.__staleWhileFetching : n2;
    if (r2 === void 0) return;
    let i2 = { value: r2 };
    if (this.#S && this.#x) {
      let e5 = this.#S[t2];
      if (e5) {
        let n3 = this.#x[t2];
        i2.ttl = e5 - (this.#s.now() - n3), i2.start = Date.now();
      }
    }
    return this.#b && (i2.size = this.#b[t2]), i2;
  }
  dump() {
    let e4 = [];
    for (let t2 of this.#L({ allowStale: true })) {
      let n2 = this.#f[t2], r2 = this.#p[t2], i2 = this.#G(r2) ? r2.__staleWhileFetching : r2;
      if (i2 === void 0 || n2 === void 0) continue;
      let a2 = { value: i2 };
      if (this.#S && this.#x) {
        a2.ttl = this.#S[t2];
        let e5 = this.#s.now() - this.#x[t2];
        a2.start = Math.floor(Date.now() - e5);
      }
      this.#b && (a2.size = this.#b[t2]), e4.unshift([n2, a2]);
    }
    return e4;
  }
  load(e4) {
    this.clear();
    for (let [t2, n2] of e4) {
      let e5 = { ...n2 };
      if (e5.start) {
        let t3 = Date.now() - e5.start;
        e5.start = this.#s.now() - t3;
      }
      this.#B(t2, n2.value, e5);
    }
  }
  set(e4, t2, r2 = o) {
    let { status: i2 = n.hasSubscribers ? {} : void 0 } = r2;
    i2 && (i2.op = `set`, i2.key = e4, t2 !== void 0 && (i2.value = t2), i2.cache = this);
    let a2 = this.#B(e4, t2, r2, void 0, i2);
    return i2 && n.hasSubscribers && n.publish(i2), a2;
  }
  #B(e4, t2, n2, r2, i2 = n2.status) {
    let { ttl: a2 = this.ttl, start: o2, noDisposeOnSet: s2 = this.noDisposeOnSet, sizeCalculation: c2 = this.sizeCalculation } = n2, l2 = this.#G(t2);
    if (t2 === void 0) return i2 && (i2.set = `deleted`), this.delete(e4), this;
    let { noUpdateTTL: u2 = this.noUpdateTTL } = n2;
    i2 && !l2 && (i2.value = t2);
    let d2 = this.#I(e4, t2, n2.size || 0, c2, i2);
    if (this.maxEntrySize && d2 > this.maxEntrySize) return this.#$(e4, `set`), i2 && (i2.set = `miss`, i2.maxEntrySizeExceeded = true), this;
    let f2 = this.#c === 0 ? void 0 : this.#d.get(e4);
    if (f2 === void 0) f2 = this.#c === 0 ? this.#_ : this.#v.length === 0 ? this.#c === this.#e ? this.#V(false) : this.#c : this.#v.pop(), this.#f[f2] = e4, this.#p[f2] = t2, this.#d.set(e4, f2), this.#m[this.#_] = f2, this.#h[f2] = this.#_, this.#_ = f2, this.#c++, this.#F(f2, d2, i2), i2 && (i2.set = `add`), u2 = false, this.#D && !l2 && this.#r?.(t2, e4, `add`);
    else {
      this.#Z(f2);
      let n3 = this.#p[f2];
      if (t2 !== n3) {
        if (this.#G(n3)) {
          if (n3 !== r2 && n3.__abortController.abort(/* @__PURE__ */ Error(`replaced`)), n3.__staleWhileFetching === void 0 && (u2 = false), !s2) {
            let { __staleWhileFetching: r3 } = n3;
            r3 !== void 0 && r3 !== t2 && (this.#w && this.#n?.(r3, e4, `set`), this.#E && this.#y?.push([r3, e4, `set`]));
          }
        } else s2 || (this.#w && this.#n?.(n3, e4, `set`), this.#E && this.#y?.push([n3, e4, `set`]));
        if (this.#P(f2), this.#F(f2, d2, i2), this.#p[f2] = t2, !l2) {
          let r3 = n3 && this.#G(n3) ? n3.__staleWhileFetching : n3, a3 = r3 === void 0 ? `add` : t2 === r3 ? `update` : `replace`;
          i2 && (i2.set = a3, r3 !== void 0 && (i2.oldValue = r3)), this.#D && this.onInsert?.(t2, e4, a3);
        }
      } else l2 || (this.#P(f2), this.#F(f2, d2, i2), i2 && (i2.set = `update`), this.#D && this.onInsert?.(t2, e4, `update`));
    }
    if (a2 !== 0 && !this.#S && this.#O(), this.#S && (u2 || this.#j(f2, a2, o2), i2 && this.#A(i2, f2)), this.#E && this.#y) {
      let e5 = this.#y, t3;
      for (; t3 = e5?.shift(); ) this.#i?.(...t3);
    }
    return this;
  }
  pop() {
    try {
      for (; this.#c; ) {
        let e4 = this.#p[this.#g];
        if (this.#V(true), this.#G(e4)) {
          if (e4.__staleWhileFetching !== void 0) return e4.__staleWhileFetching;
        } else if (e4 !== void 0) return e4;
      }
    } finally {
      if (this.#E && this.#y) {
        let e4 = this.#y, t2;
        for (; t2 = e4?.shift(); ) this.#i?.(...t2);
      }
    }
  }
  #V(e4) {
    let t2 = this.#g;
    this.#l++;
    let n2 = this.#f[t2], r2 = this.#p[t2], i2 = this.#G(r2);
    i2 && r2.__abortController.abort(/* @__PURE__ */ Error(`evicted`));
    let a2 = i2 ? r2.__staleWhileFetching : r2;
    return (this.#w || this.#E) && a2 !== void 0 && (this.#w && this.#n?.(a2, n2, `evict`), this.#E && this.#y?.push([a2, n2, `evict`])), this.#P(t2), this.#C?.[t2] && (clearTimeout(this.#C[t2]), this.#C[t2] = void 0), e4 && (this.#f[t2] = void 0, this.#p[t2] = void 0, this.#v.push(t2)), this.#c === 1 ? (this.#g = this.#_ = 0, this.#v.length = 0) : this.#g = this.#m[t2], this.#d.delete(n2), this.#c--, t2;
  }
  has(e4, t2 = {}) {
    let { status: r2 = n.hasSubscribers ? {} : void 0 } = t2;
    r2 && (r2.op = `has`, r2.key = e4, r2.cache = this);
    let i2 = this.#H(e4, t2, r2);
    return n.hasSubscribers && n.publish(r2), i2;
  }
  #H(e4, t2 = {}, n2 = t2.status) {
    let { updateAgeOnHas: r2 = this.updateAgeOnHas } = t2, i2 = this.#d.get(e4);
    if (i2 !== void 0) {
      let e5 = this.#p[i2];
      if (this.#G(e5) && e5.__staleWhileFetching === void 0) return false;
      if (this.#M(i2)) n2 && (n2.has = `stale`, this.#A(n2, i2));
      else return r2 && this.#k(i2), n2 && (n2.has = `hit`, this.#A(n2, i2)), true;
    } else n2 && (n2.has = `miss`);
    return false;
  }
  peek(e4, t2 = {}) {
    let { status: r2 = a() ? {} : void 0 } = t2;
    r2 && (r2.op = `peek`, r2.key = e4, r2.cache = this);
    let i2 = this.#U(e4, t2, r2);
    return n.hasSubscribers && n.publish(r2), i2;
  }
  #U(e4, t2, n2 = t2.status) {
    let { allowStale: r2 = this.allowStale } = t2, i2 = this.#d.get(e4);
    if (i2 === void 0 || !r2 && this.#M(i2)) {
      n2 && (n2.peek = i2 === void 0 ? `miss` : `stale`);
      return;
    }
    let a2 = this.#p[i2], o2 = this.#G(a2) ? a2.__staleWhileFetching : a2;
    return n2 && (o2 === void 0 ? n2.peek = `miss` : (n2.peek = `hit`, n2.value = o2)), o2;
  }
  #W(e4, t2, n2, r2) {
    let i2 = t2 === void 0 ? void 0 : this.#p[t2];
    if (this.#G(i2)) return i2;
    let a2 = new AbortController(), { signal: o2 } = n2, s2 = () => a2.abort(o2?.reason), c2, l2 = () => {
      o2?.removeEventListener(`abort`, s2), c2 && a2.signal.removeEventListener(`abort`, c2);
    };
    o2?.aborted ? a2.abort(o2.reason) : o2?.addEventListener(`abort`, s2);
    let u2 = { signal: a2.signal, options: n2, context: r2 }, d2 = false, f2, p2 = (r3, i3 = false) => {
      if (!f2) return queueMicrotask(() => p2(r3, i3)), r3;
      if (d2 && !i3) return n2.status && (n2.status.fetchTimedOut = true, n2.status.returnedStale = true), f2.__staleWhileFetching;
      l2();
      let { aborted: o3 } = a2.signal, s3 = n2.ignoreFetchAbort && r3 !== void 0, c3 = n2.ignoreFetchAbort || !!(n2.allowStaleOnFetchAbort && r3 !== void 0);
      if (n2.status && (o3 && !i3 ? (n2.status.fetchAborted = true, n2.status.fetchError = a2.signal.reason, s3 && (n2.status.fetchAbortIgnored = true)) : n2.status.fetchResolved = true), o3 && !s3 && !i3) return h2(a2.signal.reason, c3);
      let m3 = f2, g2 = this.#p[t2];
      return (g2 === f2 || g2 === void 0 && s3 && i3) && (r3 === void 0 ? m3.__staleWhileFetching === void 0 ? this.#$(e4, `fetch`) : this.#p[t2] = m3.__staleWhileFetching : (n2.status && (n2.status.fetchUpdated = true), this.#B(e4, r3, u2.options, m3))), r3;
    }, m2 = (e5) => (l2(), n2.status && (n2.status.fetchRejected = true, n2.status.fetchError = e5), h2(e5, false)), h2 = (r3, i3) => {
      let { aborted: o3 } = a2.signal, s3 = o3 && n2.allowStaleOnFetchAbort, c3 = s3 || n2.allowStaleOnFetchRejection, l3 = c3 || n2.noDeleteOnFetchRejection, u3 = f2;
      if (this.#p[t2] === f2 && (!l3 || u3.__staleWhileFetching === void 0 && !(i3 && s3) ? this.#$(e4, `fetch`) : s3 || (this.#p[t2] = u3.__staleWhileFetching)), c3) return n2.status && u3.__staleWhileFetching !== void 0 && (n2.status.returnedStale = true), u3.__staleWhileFetching;
      if (u3.__returned === u3) throw r3;
    }, g = () => {
      if (l2(), this.#p[t2] !== f2) return;
      let r3 = f2;
      (n2.noDeleteOnFetchRejection || n2.allowStaleOnFetchRejection) && r3.__staleWhileFetching !== void 0 ? this.#p[t2] = r3.__staleWhileFetching : this.#$(e4, `fetch`);
    }, _ = (t3, r3) => {
      let o3 = this.#a?.(e4, i2, u2), s3, { staleFetchTimeout: f3 } = n2;
      f3 && i2 !== void 0 && o3 instanceof Promise && (s3 = setTimeout(() => {
        d2 = true, t3(void 0), t3 = (e5) => p2(e5, true), r3 = g;
      }, f3)).unref && s3.unref(), c2 = () => {
        l2(), d2 || (!n2.ignoreFetchAbort || n2.allowStaleOnFetchAbort) && (clearTimeout(s3), t3(void 0), n2.allowStaleOnFetchAbort && (t3 = (e5) => p2(e5, true), r3 = g));
      };
      let m3 = c2;
      a2.signal.addEventListener(`abort`, m3), a2.signal.aborted && m3(), o3 && o3 instanceof Promise ? o3.then((e5) => {
        clearTimeout(s3), t3(e5 === void 0 ? void 0 : e5);
      }, (e5) => {
        clearTimeout(s3), r3(e5);
      }) : t3(o3 === void 0 ? void 0 : o3);
    };
    n2.status && (n2.status.fetchDispatched = true), f2 = new Promise(_).then(p2, m2);
    let v = Object.assign(f2, { __abortController: a2, __staleWhileFetching: i2, __returned: void 0 });
    return t2 === void 0 ? (this.#B(e4, v, { ...u2.options, status: void 0, ttl: 0 }), t2 = this.#d.get(e4)) : this.#p[t2] = v, v;
  }
  #G(e4) {
    if (!this.#T) return false;
    let t2 = e4;
    return !!t2 && t2 instanceof Promise && Object.hasOwn(t2, `__staleWhileFetching`) && t2.__abortController instanceof AbortController;
  }
  fetch(e4, t2 = {}) {
    let n2 = r.hasSubscribers, { status: i2 = a() ? {} : void 0 } = t2;
    i2 && t2.context !== void 0 && (i2.context = t2.context);
    let o2 = this.#K(e4, t2, i2);
    return i2 && n2 && (i2.trace = true, r.tracePromise(() => o2, i2).catch(() => {
    })), o2;
  }
  async #K(e4, t2 = {}, n2 = t2.status) {
    let { allowStale: r2 = this.allowStale, updateAgeOnGet: i2 = this.updateAgeOnGet, noDeleteOnStaleGet: a2 = this.noDeleteOnStaleGet, ttl: o2 = this.ttl, noDisposeOnSet: s2 = this.noDisposeOnSet, size: c2 = 0, sizeCalculation: l2 = this.sizeCalculation, noUpdateTTL: u2 = this.noUpdateTTL, noDeleteOnFetchRejection: d2 = this.noDeleteOnFetchRejection, allowStaleOnFetchRejection: f2 = this.allowStaleOnFetchRejection, ignoreFetchAbort: p2 = this.ignoreFetchAbort, allowStaleOnFetchAbort: m2 = this.allowStaleOnFetchAbort, staleFetchTimeout: h2 = this.staleFetchTimeout, context: g, forceRefresh: _ = false, signal: v } = t2;
    if (n2 && (n2.op = `fetch`, n2.key = e4, _ && (n2.forceRefresh = true), n2.cache = this), !this.#T) return n2 && (n2.fetch = `get`), this.#Y(e4, { allowStale: r2, updateAgeOnGet: i2, noDeleteOnStaleGet: a2, status: n2 });
    let y = { allowStale: r2, updateAgeOnGet: i2, noDeleteOnStaleGet: a2, ttl: o2, noDisposeOnSet: s2, size: c2, sizeCalculation: l2, noUpdateTTL: u2, noDeleteOnFetchRejection: d2, allowStaleOnFetchRejection: f2, allowStaleOnFetchAbort: m2, ignoreFetchAbort: p2, staleFetchTimeout: h2, status: n2, signal: v }, b = this.#d.get(e4);
    if (b === void 0) {
      n2 && (n2.fetch = `miss`);
      let t3 = this.#W(e4, b, y, g);
      return t3.__returned = t3;
    }
    {
      let t3 = this.#p[b];
      if (this.#G(t3)) {
        let e5 = r2 && t3.__staleWhileFetching !== void 0;
        return n2 && (n2.fetch = `inflight`, e5 && (n2.returnedStale = true)), e5 ? t3.__staleWhileFetching : t3.__returned = t3;
      }
      let a3 = this.#M(b);
      if (!_ && !a3) return n2 && (n2.fetch = `hit`), this.#Z(b), i2 && this.#k(b), n2 && this.#A(n2, b), t3;
      let o3 = this.#W(e4, b, y, g), s3 = o3.__staleWhileFetching !== void 0 && r2;
      return n2 && (n2.fetch = a3 ? `stale` : `refresh`, s3 && a3 && (n2.returnedStale = true)), s3 ? o3.__staleWhileFetching : o3.__returned = o3;
    }
  }
  forceFetch(e4, t2 = {}) {
    let n2 = r.hasSubscribers, { status: i2 = a() ? {} : void 0 } = t2;
    i2 && t2.context !== void 0 && (i2.context = t2.context);
    let o2 = this.#q(e4, t2, i2);
    return i2 && n2 && (i2.trace = true, r.tracePromise(() => o2, i2).catch(() => {
    })), o2;
  }
  async #q(e4, t2 = {}, n2 = t2.status) {
    let r2 = await this.#K(e4, t2, n2);
    if (r2 === void 0) throw Error(`fetch() returned undefined`);
    return r2;
  }
  memo(e4, t2 = {}) {
    let { status: r2 = n.hasSubscribers ? {} : void 0 } = t2;
    r2 && (r2.op = `memo`, r2.key = e4, t2.context !== void 0 && (r2.context = t2.context), r2.cache = this);
    let i2 = this.#J(e4, t2, r2);
    return r2 && (r2.value = i2), n.hasSubscribers && n.publish(r2), i2;
  }
  #J(e4, t2 = {}, n2 = t2.status) {
    let r2 = this.#o;
    if (!r2) throw Error(`no memoMethod provided to constructor`);
    let { context: i2, status: a2 = n2, forceRefresh: o2, ...s2 } = t2;
    a2 && o2 && (a2.forceRefresh = true);
    let c2 = this.#Y(e4, s2), l2 = o2 || c2 === void 0;
    if (a2 && (a2.memo = l2 ? `miss` : `hit`, l2 || (a2.value = c2)), !l2) return c2;
    let u2 = r2(e4, c2, { options: s2, context: i2 });
    return a2 && (a2.value = u2), this.#B(e4, u2, s2), u2;
  }
  get(e4, t2 = o) {
    let { status: r2 = n.hasSubscribers ? {} : void 0 } = t2;
    r2 && (r2.op = `get`, r2.key = e4, r2.cache = this);
    let i2 = this.#Y(e4, t2, r2);
    return r2 && (i2 !== void 0 && (r2.value = i2), n.hasSubscribers && n.publish(r2)), i2;
  }
  #Y(e4, t2 = {}, n2 = t2.status) {
    let { allowStale: r2 = this.allowStale, updateAgeOnGet: i2 = this.updateAgeOnGet, noDeleteOnStaleGet: a2 = this.noDeleteOnStaleGet } = t2, o2 = this.#d.get(e4);
    if (o2 === void 0) {
      n2 && (n2.get = `miss`);
      return;
    }
    let s2 = this.#p[o2], c2 = this.#G(s2);
    return n2 && this.#A(n2, o2), this.#M(o2) ? c2 ? (n2 && (n2.get = `stale-fetching`), r2 && s2.__staleWhileFetching !== void 0 ? (n2 && (n2.returnedStale = true), s2.__staleWhileFetching) : void 0) : (a2 || this.#$(e4, `expire`), n2 && (n2.get = `stale`), r2 ? (n2 && (n2.returnedStale = true), s2) : void 0) : (n2 && (n2.get = c2 ? `fetching` : `hit`), this.#Z(o2), i2 && this.#k(o2), c2 ? s2.__staleWhileFetching : s2);
  }
  #X(e4, t2) {
    this.#h[t2] = e4, this.#m[e4] = t2;
  }
  #Z(e4) {
    e4 !== this.#_ && (this.#l++, e4 === this.#g ? this.#g = this.#m[e4] : this.#X(this.#h[e4], this.#m[e4]), this.#X(this.#_, e4), this.#_ = e4);
  }
  delete(e4) {
    return this.#$(e4, `delete`);
  }
  #Q(e4) {
    let t2 = this.#f[e4], n2 = this.#p[e4];
    if (!this.#G(n2)) {
      this.#$(t2, `expire`);
      return;
    }
    let r2 = n2.__staleWhileFetching;
    n2.__staleWhileFetching = void 0, this.#j(e4, 0), this.#w && this.#n?.(r2, t2, `expire`), this.#E && this.#i?.(r2, t2, `expire`);
  }
  #$(e4, t2) {
    n.hasSubscribers && n.publish({ op: `delete`, delete: t2, key: e4, cache: this });
    let r2 = false;
    if (this.#c !== 0) {
      let n2 = this.#d.get(e4);
      if (n2 !== void 0) {
        if (this.#C?.[n2] && (clearTimeout(this.#C[n2]), this.#C[n2] = void 0), r2 = true, this.#l++, this.#c === 1) this.#ee(t2);
        else {
          this.#P(n2);
          let r3 = this.#p[n2], i2 = this.#G(r3);
          i2 && r3.__abortController.abort(/* @__PURE__ */ Error(`deleted`));
          let a2 = i2 ? r3.__staleWhileFetching : r3;
          if (a2 !== void 0 && (this.#w || this.#E) && (this.#w && this.#n?.(a2, e4, t2), this.#E && this.#y?.push([a2, e4, t2])), this.#d.delete(e4), this.#f[n2] = void 0, this.#p[n2] = void 0, n2 === this.#_) this.#_ = this.#h[n2];
          else if (n2 === this.#g) this.#g = this.#m[n2];
          else {
            let e5 = this.#h[n2];
            this.#m[e5] = this.#m[n2];
            let t3 = this.#m[n2];
            this.#h[t3] = this.#h[n2];
          }
          this.#c--, this.#v.push(n2);
        }
      }
    }
    if (this.#E && this.#y?.length) {
      let e5 = this.#y, t3;
      for (; t3 = e5?.shift(); ) this.#i?.(...t3);
    }
    return r2;
  }
  clear() {
    return this.#ee(`delete`);
  }
  #ee(e4) {
    this.#l++;
    for (let t2 of this.#R({ allowStale: true })) {
      let n2 = this.#p[t2], r2 = this.#G(n2);
      r2 && n2.__abortController.abort(/* @__PURE__ */ Error(`deleted`));
      let i2 = r2 ? n2.__staleWhileFetching : n2;
      if (i2 !== void 0) {
        let n3 = this.#f[t2];
        this.#w && this.#n?.(i2, n3, e4), this.#E && this.#y?.push([i2, n3, e4]);
      }
    }
    if (this.#d.clear(), this.#p.fill(void 0), this.#f.fill(void 0), this.#S && this.#x) {
      this.#S.fill(0), this.#x.fill(0);
      for (let e5 of this.#C ?? []) e5 !== void 0 && clearTimeout(e5);
      this.#C?.fill(void 0);
    }
    if (this.#b && this.#b.fill(0), this.#g = 0, this.#_ = 0, this.#v.length = 0, this.#u = 0, this.#c = 0, this.#E && this.#y) {
      let e5 = this.#y, t2;
      for (; t2 = e5?.shift(); ) this.#i?.(...t2);
    }
  }
};

// src/checkstyle/kept-analyses.ts
var KEPT_BYTES = 32 << 20;
var KEPT_VERSIONS = 16;
var VIOLATION_BYTES = 500;
var KeptAnalyses = class {
  subjects = new h({ maxSize: KEPT_BYTES });
  get({ subject, version }) {
    return this.subjects.get(subject)?.get(version);
  }
  set({ subject, version }, outcome) {
    const versions = this.subjects.get(subject) ?? new h({ max: KEPT_VERSIONS, maxSize: KEPT_BYTES });
    versions.set(version, outcome, { size: sizeOf(outcome) });
    this.subjects.delete(subject);
    if (versions.size > 0) this.subjects.set(subject, versions, { size: versions.calculatedSize });
  }
  clear() {
    this.subjects.clear();
  }
};
function sizeOf(outcome) {
  const { violations = [], hidden = [], suppressors = [], tree } = "result" in outcome ? outcome.result : {};
  return (violations.length + hidden.length + suppressors.length + 1) * VIOLATION_BYTES + (tree?.length ?? 0);
}

// src/checkstyle/local-engine.ts
var KEPT_JVMS = 2;
var KEPT_RULE_SETS = 12;
var LocalEngine = class {
  jvms = new Pool(KEPT_JVMS, (jvm) => jvm.stop());
  loadings = new Pool(
    KEPT_RULE_SETS,
    ({ unload }) => unload?.()
  );
  analyses = new KeptAnalyses();
  underWay = /* @__PURE__ */ new Map();
  nextId = 0;
  async load(rules) {
    const isCurrent = ({ outcome, fingerprint }) => "result" in outcome && fingerprint === fingerprintOfInputs(outcome.result.inputs, rules);
    return this.withLoading(rules, isCurrent, async ({ outcome }) => outcome);
  }
  warmUp(launch, texts) {
    this.withJvm(launch, async (jvm) => jvm.warmUp(texts)).catch(() => {
    });
  }
  async check(rules, job, signal) {
    signal?.throwIfAborted();
    const analyse = async ({ id, outcome: outcome2 }) => {
      if ("failure" in outcome2) return outcome2;
      const run = () => this.withJvm(rules.launch, (jvm) => jvm.check(id, rules.definition, job, signal));
      const files = job.files.map(({ path, bytes }) => [path, digestOf(bytes)]);
      const subject = digestOf(JSON.stringify([rules.key, job.files.map(({ path }) => path)]));
      const version = digestOf(JSON.stringify([id, { ...job, files }]));
      return this.analysed({ subject, version }, run);
    };
    const outcome = await this.withLoading(rules, () => true, analyse);
    return isCancelled(outcome) ? this.check(rules, job, signal) : outcome;
  }
  jdkTypesAmong(launch, names) {
    return this.withJvm(launch, (jvm) => jvm.jdkTypesAmong(names));
  }
  stop() {
    this.jvms.close();
    this.loadings.close();
    this.analyses.clear();
  }
  async analysed(key, run) {
    const known = this.analyses.get(key) ?? this.underWay.get(key.version);
    if (known) return known;
    const running = run().finally(() => this.underWay.delete(key.version));
    this.underWay.set(key.version, running);
    const outcome = await running;
    if ("result" in outcome || explainFileFailure(outcome.failure).syntax) this.analyses.set(key, outcome);
    return outcome;
  }
  /** Works with the latest loading of the rules, or with a new one if that does not suffice. */
  withLoading(rules, suffices, work) {
    return this.loadings.use(
      rules.key,
      () => ({}),
      async (slot) => {
        const reload = () => {
          const id = this.nextId++;
          slot.unload?.();
          slot.unload = () => this.jvms.find(rules.launch.id)?.unload(id);
          return this.loadAs(id, rules);
        };
        slot.latest = slot.latest?.then((loading) => suffices(loading) ? loading : reload(), reload) ?? reload();
        return work(await slot.latest);
      }
    );
  }
  async loadAs(id, rules) {
    const started = Date.now();
    const outcome = await this.withJvm(rules.launch, (jvm) => jvm.load(id, rules.definition));
    if ("failure" in outcome) return { id, outcome };
    const named = inputsNamedIn(propertiesBelow(outcome.result.modules), {
      folder: rules.definition.folder,
      classpath: rules.classpath
    });
    const inputs = unique([...rules.inputs, ...named]);
    const fingerprint = fingerprintOfInputs(inputs, rules);
    const isCertain = !inputs.some((input) => isChangedSince(started, input));
    return { id, outcome: { result: { ...outcome.result, inputs } }, ...isCertain && { fingerprint } };
  }
  withJvm(launch, work) {
    return this.jvms.use(launch.id, () => new Jvm(launch), work);
  }
};
function fingerprintOfInputs(inputs, { definition, workspace }) {
  const files = inputs.map((input) => definition.copies[input] ?? input);
  return fingerprintOf(files) + (inputs.some(isUrl) ? workspace : "");
}

export {
  completeProxyVariables,
  inheritedFrom,
  planLaunch,
  rulesFields,
  LocalEngine
};
