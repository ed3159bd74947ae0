import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  connect,
  receive,
  send,
  socketFolder,
  socketFor
} from "./chunk-2QCUVKS6.js";
import {
  FILE_OPTIONS,
  SETTINGS_FILE,
  nearestName
} from "./chunk-TFYE55SR.js";
import {
  destinationIn,
  textReport,
  workingTreeChange
} from "./chunk-J3LR3XHH.js";
import {
  allFindings,
  fingerprinter,
  fullMessageOf,
  jsonList,
  jsonReport,
  levelOf,
  ruleIdOf
} from "./chunk-CQRAVO2K.js";
import {
  Workspace,
  defaultBranch,
  timed
} from "./chunk-G3FFBC57.js";
import {
  asCheckedOut,
  defaultSettings,
  settingsOf,
  unquote,
  withRenames
} from "./chunk-AZXXXPM5.js";
import {
  LocalEngine,
  inheritedFrom
} from "./chunk-B3F6B2A2.js";
import {
  printPieces,
  writePieces
} from "./chunk-NIUMKO6B.js";
import {
  BUNDLED_VERSION,
  Git,
  NOT_A_FILE,
  againstOtherParents,
  characterColumn,
  commitChange,
  commitOf,
  comparesSides,
  countedFindings,
  editsOf,
  escapeXml,
  folderOf,
  headOnDisk,
  headSpanOf,
  incomingCommits,
  incomingIn,
  isContained,
  isJavaOrProperties,
  isOn,
  lazy,
  loadFiles,
  loneReturnLines,
  mergeBase,
  mergeChange,
  namesWorkingDirectory,
  parseHunks,
  patchLinesOf,
  readFromDisk,
  requireCommit,
  reverseHunks,
  selectFiles,
  spanOf,
  stagedChange,
  version,
  withEstimate,
  withPathsFrom,
  withoutSecrets,
  workingDirectoryOf
} from "./chunk-253IY4ME.js";
import {
  MAX_DIFF_BYTES,
  PATCH_FILTER_NAME,
  cacheFolder,
  configFile,
  conventionalConfig,
  count,
  escapeRegExp,
  findFile,
  foldersUp,
  isFile,
  isFolder,
  isLink,
  makeScratch,
  namesIn,
  portablePath,
  printable,
  printableLines,
  readOptionFile,
  readProperties,
  reportCommandsTo,
  some,
  truncate,
  withoutComments,
  wrapped
} from "./chunk-SKNLCYHX.js";
import {
  DEBT_OPTIONS,
  OPTIONS,
  choose,
  defaultsOf,
  oneOf,
  optionName,
  orElse,
  readGiven,
  readOptions,
  text,
  wholeNumber,
  withSlashes
} from "./chunk-K5R2A4T2.js";
import {
  UserError,
  chunks,
  compareText,
  groupBy,
  isBinary,
  messageOf,
  minBy,
  narrow,
  unique
} from "./chunk-AX362QRJ.js";
import {
  __callDispose,
  __using
} from "./chunk-F6QJORMK.js";

// src/fronts/cli/terminal.ts
var QUIET_MILLISECONDS = 1500;
var REDRAW_MILLISECONDS = 100;
var ERASE_LINE = "\r\x1B[K";
function terminal(bundle) {
  const { stderr, env } = process;
  let nextDraw = performance.now() + QUIET_MILLISECONDS;
  let isDrawn = false;
  let isVerbose = false;
  const endProgress = () => {
    if (isDrawn) stderr.write(ERASE_LINE);
    isDrawn = false;
  };
  const say = (message) => {
    endProgress();
    stderr.write(`${printableLines(message)}
`);
  };
  const debug = (message) => {
    if (isVerbose) say(`debug: ${withoutSecrets(message, env)}`);
  };
  return {
    bundle,
    env,
    // Few runs download anything, and the client takes longer to load than all the rest.
    fetch: async (url, init) => (await import("./proxy-SAKXKXFV.js")).proxyAwareFetch(url, init),
    info: say,
    warn: (message) => say(`warning: ${message}`),
    error: (message) => say(`error: ${message}`),
    debug,
    showDebugMessages() {
      isVerbose = true;
      reportCommandsTo(debug);
    },
    endProgress,
    progress(activity, done, total, unit = "files") {
      if (!stderr.isTTY || env.TERM === "dumb" || performance.now() < nextDraw) return;
      stderr.write(`${ERASE_LINE}${activity} ${done} of ${total} ${unit}`);
      nextDraw = performance.now() + REDRAW_MILLISECONDS;
      isDrawn = true;
    }
  };
}
function wantsColor({ env, stdout }) {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== "0";
  return stdout.isTTY === true && env.TERM !== "dumb";
}

// src/fronts/cli/main.ts
import { resolve as resolve5 } from "node:path";

// src/options/settings.ts
import { existsSync, realpathSync } from "node:fs";
import { join, parse, posix } from "node:path";
async function projectSettings(start, given, host) {
  const named = workingDirectoryOf({ workingDirectory: given.workingDirectory ?? "." }, start);
  const isNamed = namesWorkingDirectory({ workingDirectory: given.workingDirectory ?? "." });
  const folders = foldersInRepository(named);
  const root = folders.at(-1) ?? named;
  const read = (content, folder2) => valuesIn(content, portablePath(root, join(folder2, SETTINGS_FILE)));
  for (const folder2 of isNamed ? [named, root] : [root, ...folders]) {
    const path = join(folder2, SETTINGS_FILE);
    if (!isFile(path) && !isLink(path)) continue;
    const values = await read(readOptionFile(SETTINGS_FILE, path), folder2);
    const own = workingDirectoryOf({ workingDirectory: values.workingDirectory ?? "." }, folder2);
    if (isNamed && folder2 !== named && own !== named) continue;
    host.debug(`The settings come from ${path}.`);
    const workingDirectory = isNamed ? named : own;
    const over = {
      ...named === workingDirectory ? given : seenFrom(workingDirectory, named, given),
      workingDirectory: isNamed ? `${given.workingDirectory}` : portablePath(root, own) || "."
    };
    if (refusesJars(given) && values.classpath && !given.classpath)
      host.warn(
        `The build is ignored, so the \`classpath\` in ${SETTINGS_FILE} is too. Give it beside \`build\`.`
      );
    const settingsWith2 = async (content) => layered(await read(content, folder2), over);
    return {
      workingDirectory,
      settings: layered(values, over),
      settingsFile: { path, values, settingsWith: settingsWith2 }
    };
  }
  const folder = isNamed ? named : root;
  const settingsWith = async (content) => layered(await read(content, folder), given);
  const settingsFile = { path: join(folder, SETTINGS_FILE), values: {}, settingsWith };
  return { workingDirectory: named, settings: layered({}, given), settingsFile };
}
function foldersInRepository(folder) {
  const folders = foldersUp(realpathSync.native(folder), parse(folder).root);
  const top = folders.findIndex((each) => [".git", ".hg"].some((name) => existsSync(join(each, name))));
  return folders.slice(0, Math.max(top, 0) + 1);
}
async function valuesIn(content, name) {
  return content ? (await import("./settings-yaml-JQH4OQXM.js")).parseSettings(content, name) : {};
}
var refusesJars = (given) => given.build === "ignore";
function layered(ofFile, given) {
  return {
    ...defaultsOf(FILE_OPTIONS),
    ...ofFile,
    ...refusesJars(given) && { classpath: [] },
    ...given,
    properties: { ...ofFile.properties, ...given.properties }
  };
}
function seenFrom(workingDirectory, folder, given) {
  const prefix = portablePath(workingDirectory, folder);
  const moved = withPathsFrom(folder, given);
  for (const key of ["include", "exclude"])
    if (given[key]) moved[key] = given[key].flatMap((glob) => [glob, posix.join(prefix, withSlashes(glob))]);
  return moved;
}

// src/fronts/daemon/client.ts
import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import { dirname, join as join2 } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var PATIENCE_MILLISECONDS = 1e4;
var POLL_MILLISECONDS = 10;
var DaemonEngine = class {
  constructor(host) {
    this.host = host;
  }
  host;
  alone = new LocalEngine();
  waiting = /* @__PURE__ */ new Map();
  connection = lazy(() => this.open());
  connected;
  nextId = 0;
  isStopped = false;
  load(rules) {
    return this.ask({ method: "load", rules }, () => this.alone.load(rules));
  }
  warmUp(launch, texts) {
    void this.ask({ method: "warmUp", launch, texts }, async () => this.alone.warmUp(launch, texts));
  }
  check(rules, whole, signal) {
    const { files, ...job } = whole;
    const encoded = files.map(({ path, bytes }) => [path, bytes.toString("base64")]);
    return this.ask(
      { method: "check", rules, job, files: encoded },
      () => this.alone.check(rules, whole, signal)
    );
  }
  jdkTypesAmong(launch, names) {
    return this.ask(
      { method: "jdkTypesAmong", launch, names },
      () => this.alone.jdkTypesAmong(launch, names)
    );
  }
  stop() {
    this.isStopped = true;
    this.alone.stop();
    this.connected?.destroy();
  }
  async ask(call, doAlone) {
    const connection = this.isStopped ? void 0 : await this.connection();
    if (!connection?.writable) return doAlone();
    const id = this.nextId++;
    send(connection, { id, ...call });
    const { outcome, error } = await new Promise((resolve6) => this.waiting.set(id, resolve6));
    this.waiting.delete(id);
    if (error === void 0) return outcome;
    this.host.debug(`The daemon gave no answer (${error}), so this run does the work.`);
    return doAlone();
  }
  async open() {
    try {
      const connection = await connectOrStart(this.host);
      connection.setTimeout(PATIENCE_MILLISECONDS, () => connection.destroy());
      connection.on("close", () => {
        for (const [id, resolve6] of this.waiting) resolve6({ id, error: "the connection has ended" });
      });
      receive(connection, (answer) => this.waiting.get(answer.id)?.(answer));
      this.connected = connection;
      return this.isStopped ? connection.destroy() : connection;
    } catch (error) {
      this.host.info(`The daemon cannot be used (${messageOf(error)}), so this run works alone.`);
      return void 0;
    }
  }
};
async function connectOrStart(host) {
  const script = join2(dirname(host.bundle), "daemon.js");
  const socket = socketFor(script, cacheFolder(host.env));
  let connection = await connect(socket);
  host.debug(`${connection ? "Using" : "Starting"} the daemon at ${socket}.`);
  if (connection) return connection;
  const daemon = spawn(process.execPath, [script, socket], {
    cwd: dirname(process.execPath),
    env: inheritedFrom(host.env),
    stdio: "ignore",
    detached: true,
    windowsHide: true
  }).on("error", () => {
  });
  daemon.unref();
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  while (!connection) {
    if (daemon.exitCode !== null || Date.now() > deadline) throw new Error("it did not start");
    await sleep(POLL_MILLISECONDS);
    connection = await connect(socket);
  }
  return connection;
}
async function stopDaemons(cache) {
  const folder = socketFolder(cache);
  const stop = async (socket) => {
    const connection = await connect(socket);
    rmSync(socket, { force: true });
    if (!connection) return false;
    connection.setTimeout(PATIENCE_MILLISECONDS, () => connection.destroy());
    await new Promise((resolve6) => connection.on("error", resolve6).on("close", resolve6).resume());
    return true;
  };
  const stopped = await Promise.all(namesIn(folder).map((name) => stop(join2(folder, name))));
  return stopped.filter(Boolean).length;
}

// src/report/codeclimate.ts
import { createHash } from "node:crypto";
var SEVERITIES = { error: "major", warning: "minor", info: "info" };
var fingerprintIn = (path, name) => createHash("sha256").update(`${path}\0${name}`).digest("hex");
function* codeClimateReport(result) {
  yield* jsonList(issuesOf(result));
  yield "\n";
}
function* issuesOf(result) {
  for (const { path, line, message } of result.unchecked) {
    yield {
      description: `Not checked: ${message}`,
      check_name: "diff-checkstyle.Unchecked",
      fingerprint: fingerprintIn(path, message),
      severity: "blocker",
      location: { path, lines: { begin: line || 1 } }
    };
  }
  const fingerprintOf = fingerprinter();
  for (const finding of allFindings(result)) {
    const { file, line, kind } = finding;
    yield {
      description: fullMessageOf(finding) || kind.check,
      check_name: ruleIdOf(kind),
      fingerprint: fingerprintIn(file.path, fingerprintOf(finding)),
      severity: SEVERITIES[levelOf(finding, result)],
      location: { path: file.path, lines: { begin: file.gitLine(line) } }
    };
  }
}

// src/checkstyle/docs-link.ts
var STANDARD_CHECK = /^com\.puppycrawl\.tools\.checkstyle\.checks\.(?:(?<category>[a-z]+)\.)?\w+$/;
function docsLink({
  className,
  check
}) {
  const match = STANDARD_CHECK.exec(className);
  if (!match) return void 0;
  const { category = "misc" } = match.groups ?? {};
  const section = category === "indentation" ? "misc" : category;
  return `https://checkstyle.org/checks/${section}/${check.toLowerCase()}.html`;
}

// src/report/sarif.ts
var SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
var MAX_RESULTS_PER_RUN = 25e3;
var LEVELS = { error: "error", warning: "warning", info: "note" };
var BRACE = /[{}]/g;
var BRACKET_OR_ITS_BACKSLASH = /[[\]]|\\(?=\\*[[\]])/g;
var plain = (text2) => ({
  text: text2.replace(BRACE, "$&$&").replace(BRACKET_OR_ITS_BACKSLASH, "\\$&")
});
var artifactAt = (path) => ({ uri: path.split("/").map(encodeURIComponent).join("/") });
function* sarifReport(result) {
  const all = allFindings(result);
  const findingsByRun = all.length > 0 ? chunks(all, MAX_RESULTS_PER_RUN) : [[]];
  const fingerprintOf = fingerprinter();
  yield `{"$schema": "${SCHEMA}", "version": "2.1.0", "runs": [`;
  for (const [i, findings] of findingsByRun.entries()) {
    const withoutClosingBrace = JSON.stringify(runOf(findings, i, result)).slice(0, -1);
    yield `${i === 0 ? "" : ","}
  ${withoutClosingBrace},
  "results": `;
    yield* jsonList(findings, (finding) => describe(finding, result, fingerprintOf(finding)));
    yield "}";
  }
  yield "\n]}\n";
}
function runOf(findings, index, result) {
  const isFirst = index === 0;
  return {
    tool: {
      driver: {
        name: "Checkstyle",
        version: result.checkstyleVersion,
        informationUri: "https://checkstyle.org",
        rules: rulesOf(findings)
      }
    },
    // Runs of one tool in one upload need categories of their own.
    automationDetails: isFirst ? void 0 : { id: `checkstyle-part-${index + 1}/` },
    columnKind: "utf16CodeUnits",
    invocations: isFirst ? [invocationOf(result)] : void 0
  };
}
function rulesOf(findings) {
  const kindsById = new Map(findings.map(({ kind }) => [ruleIdOf(kind), kind]));
  return [...kindsById].map(([id, kind]) => {
    const text2 = `Checkstyle's ${kind.check} check${kind.moduleId ? `, as ${kind.moduleId}` : ""}`;
    const helpUri = docsLink(kind);
    const help = { text: helpUri ? `See ${helpUri}` : `A custom check: ${kind.className}` };
    return {
      id,
      shortDescription: plain(text2),
      fullDescription: plain(`${text2} (${kind.className})`),
      help,
      helpUri
    };
  });
}
function invocationOf({ unchecked, notices }) {
  const notification = (level, { path, message }) => ({
    level,
    message: plain(message),
    locations: [{ physicalLocation: { artifactLocation: artifactAt(path) } }]
  });
  return {
    // Also beside an unchecked file, or code scanning would refuse all alerts.
    // https://github.com/github/codeql-action/issues/1393
    executionSuccessful: true,
    toolExecutionNotifications: [
      ...unchecked.map((note) => notification("error", note)),
      ...notices.map((note) => notification("note", note))
    ]
  };
}
function describe(finding, result, fingerprint) {
  const { file, line, kind, fix } = finding;
  const startColumn = characterColumn(finding);
  const region = { startLine: file.gitLine(line), startColumn, endColumn: startColumn && startColumn + 1 };
  return {
    ruleId: ruleIdOf(kind),
    level: LEVELS[levelOf(finding, result)],
    message: plain(fullMessageOf(finding) || kind.check),
    locations: [{ physicalLocation: { artifactLocation: artifactAt(file.path), region } }],
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    fixes: fix && loneReturnLines(file.source).length === 0 ? [describeFix(fix, file)] : void 0
  };
}
function describeFix({ first, last, replacement }, { path, source }) {
  const hasBreak = source.endOf(last) < source.startOf(last + 1);
  const end = hasBreak ? { endLine: last + 1, endColumn: 1 } : { endLine: last, endColumn: source.line(last).length + 1 };
  const insertedContent = replacement === "" ? void 0 : { text: replacement };
  const replacements = [{ deletedRegion: { startLine: first, startColumn: 1, ...end }, insertedContent }];
  return {
    description: { text: "Fix the violation" },
    artifactChanges: [{ artifactLocation: artifactAt(path), replacements }]
  };
}

// src/report/xml.ts
function* xmlReport(result) {
  const findings = groupBy(allFindings(result), ({ file }) => file.path);
  const unchecked = groupBy(result.unchecked, ({ path }) => path);
  yield `<?xml version="1.0" encoding="UTF-8"?>
<checkstyle version="${escapeXml(result.checkstyleVersion)}">
`;
  for (const path of unique([...findings.keys(), ...unchecked.keys()]).sort(compareText)) {
    yield `  <file name="${escapeXml(path)}">
`;
    for (const finding of findings.get(path) ?? []) {
      const { line, column, kind } = finding;
      const source = kind.moduleId ? `${kind.className}#${kind.moduleId}` : kind.className;
      yield errorElement({
        line,
        column: column || void 0,
        severity: levelOf(finding, result),
        message: fullMessageOf(finding),
        source
      });
    }
    for (const { line = 1, message } of unchecked.get(path) ?? []) {
      yield errorElement({
        line,
        severity: "error",
        message: `Not checked: ${message}`,
        source: "diff-checkstyle.Unchecked"
      });
    }
    yield "  </file>\n";
  }
  yield "</checkstyle>\n";
}
function errorElement(attributes) {
  const present = Object.entries(attributes).filter(([, value]) => value !== void 0);
  return `    <error${present.map(([name, value]) => ` ${name}="${escapeXml(`${value}`)}"`).join("")}/>
`;
}

// src/report/formats.ts
var FORMATS = {
  text: textReport,
  json: jsonReport,
  xml: xmlReport,
  sarif: sarifReport,
  codeclimate: codeClimateReport
};

// src/fronts/cli/flags.ts
import { parseArgs } from "node:util";
var SEE_HELP = "See --help.";
var LEADING_DASHES = /^-+/;
function splitFlags(argv, syntax) {
  const { tokens, positionals } = parseArgs({ args: argv, options: syntax, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === "option");
  for (const { name, rawName, value, inlineValue } of given) {
    if (!Object.hasOwn(syntax, name)) throw unknownFlag(rawName, Object.keys(syntax));
    const takesValue = syntax[name]?.type === "string";
    if (!takesValue && value !== void 0) throw new UserError(`${rawName} takes no value. ${SEE_HELP}`);
    const lacksValue = value === void 0 || !inlineValue && value.startsWith("--");
    if (takesValue && lacksValue) throw new UserError(`${rawName} needs a value. ${SEE_HELP}`);
  }
  return { flags: given.map(({ name, value = "" }) => ({ name, value })), words: positionals };
}
function unknownFlag(flag, known) {
  const { name, isClose } = nearestName(flag.replace(LEADING_DASHES, ""), known);
  return new UserError(`Unknown option ${flag}. ${isClose ? `Did you mean --${name}?` : SEE_HELP}`);
}

// src/fronts/cli/commands.ts
var CHANGE_FORMATS = Object.keys(FORMATS);
var OVERVIEW_FORMATS = ["text", "json", "html"];
var COMMANDS = ["check", "suppressions", "debt", "init", "replay", "stop"];
var CHANGE_FLAGS = ["base", "head", "diff", "staged"];
var LOOKS_AT = {
  debt: "the whole tree",
  init: "the whole tree",
  replay: "past commits",
  stop: "no project"
};
var COMMANDS_BY_FLAG = {
  top: ["debt"],
  only: ["debt"],
  last: ["replay"],
  fix: ["check", "suppressions", "debt"],
  format: ["check", "suppressions", "debt", "replay"]
};
function requireFlagsFit(command, flags) {
  const subject = LOOKS_AT[command];
  for (const flag of flags) {
    if (subject && CHANGE_FLAGS.includes(flag))
      throw new UserError(`--${flag} names a change, and \`${command}\` looks at ${subject}. Drop it.`);
    const takers = COMMANDS_BY_FLAG[flag];
    if (!takers || takers.includes(command)) continue;
    throw new UserError(
      takers.length === 1 ? `--${flag} is only for \`${takers[0]}\`. ${SEE_HELP}` : `\`${command}\` takes no --${flag}. Drop it.`
    );
  }
}
function commandIn(words) {
  const [word = "check", ...revisions] = words;
  const command = COMMANDS.find((name) => name === word);
  if (command && (command === "replay" || revisions.length === 0)) return { command, revisions };
  const unexpected = command ? revisions[0] : word;
  const decider = command && LOOKS_AT[command] ? "build" : "change";
  throw new UserError(
    `Unexpected argument "${unexpected}". The ${decider} decides which files are checked; narrow it with --include.`
  );
}

// src/fronts/cli/arguments.ts
var CLI_OPTIONS = {
  base: {
    type: text("REF"),
    description: "Compare with the merge base of this commit.",
    byDefault: "the default branch"
  },
  head: { type: text("REF"), description: "Check this commit in place of the working tree." },
  diff: { type: text("FILE"), description: "Take the change from a unified diff; `-` is standard input." },
  format: {
    type: orElse(oneOf([...CHANGE_FORMATS, "html"]), "text"),
    description: `One of ${CHANGE_FORMATS.join(", ")}; for debt and replay, ${OVERVIEW_FORMATS.join(", ")}.`,
    byDefault: "`text`"
  },
  output: {
    type: text("FILE"),
    description: "Write the report to a file. For `init`: write the rules there, and nothing else."
  },
  last: {
    type: orElse(wholeNumber, 50),
    description: "For `replay`: how many of the newest commits.",
    byDefault: "`50`"
  },
  ...DEBT_OPTIONS
};
var SWITCHES = {
  staged: "Check the index against HEAD.",
  fix: "Fix what can be fixed, then report what is left.",
  daemon: "Keep Java running for the next run. `DIFF_CHECKSTYLE_DAEMON=1` does the same.",
  verbose: "Say on standard error what was decided and run, and how long it took.",
  help: "Show this help.",
  version: "Show the version."
};
var CONFLICTS = [
  ["diff", "base"],
  ["diff", "head"],
  ["diff", "staged"],
  ["staged", "base"],
  ["staged", "head"],
  ["fix", "head"]
];
function parseArguments(argv) {
  const { flags, words } = splitFlags(argv, flagSyntax());
  const { command, revisions } = commandIn(words);
  const flagNames = flags.map(({ name }) => name);
  requireFlagsFit(command, flagNames);
  const textsOf = (name, option) => flags.filter((flag) => flagNamesOf(name, option).includes(flag.name)).map(({ value }) => value);
  const isOn2 = (name) => flagNames.includes(name);
  const values = readOptions(CLI_OPTIONS, textsOf);
  const parsed = {
    ...values,
    staged: isOn2("staged"),
    fix: isOn2("fix"),
    daemon: isOn2("daemon"),
    verbose: isOn2("verbose"),
    help: isOn2("help"),
    version: isOn2("version"),
    ...withFormat(command, values.format),
    revisions,
    given: readGiven({ ...OPTIONS, ...DEBT_OPTIONS }, textsOf),
    settings: readOptions(OPTIONS, textsOf)
  };
  const conflict = CONFLICTS.find((names) => names.every((name) => parsed[name]));
  if (conflict)
    throw new UserError(`--${conflict[0]} and --${conflict[1]} do not go together. Drop one of them.`);
  if (revisions.length > 0 && isOn2("last"))
    throw new UserError("--last and named commits do not go together. Drop one of them.");
  return parsed;
}
function flagNamesOf(name, { flag }) {
  return flag ? [name, flag] : [name];
}
function flagSyntax() {
  const syntax = {};
  for (const [key, option] of Object.entries({ ...CLI_OPTIONS, ...OPTIONS }))
    for (const name of flagNamesOf(optionName(key), option)) syntax[name] = { type: "string" };
  for (const name of Object.keys(SWITCHES)) syntax[name] = { type: "boolean" };
  return { ...syntax, help: { type: "boolean", short: "h" } };
}
function withFormat(command, format) {
  if (command !== "check" && command !== "suppressions")
    return { command, format: choose(OVERVIEW_FORMATS, format, "format") };
  if (format === "html")
    throw new UserError(`--format html is only for \`debt\` and \`replay\`. ${SEE_HELP}`);
  return { command, format };
}

// src/fronts/cli/change-source.ts
import { dirname as dirname4, join as join3, resolve as resolve4 } from "node:path";
import { buffer } from "node:stream/consumers";

// src/change/patch/patch-change.ts
import { existsSync as existsSync3 } from "node:fs";
import { resolve as resolve2 } from "node:path";

// src/change/patch/names.ts
import { posix as posix2 } from "node:path";
var AFTER_THE_PATH = /\t.*| +\d{4}-\d\d-\d\d \d\d:\d\d.*| +\((revision \d+|working copy|nonexistent)\)$| +$/;
var KNOWN_PREFIX = /^([ab]|src:|dst:)\//;
var BITBUCKET_PREFIX = /^(src|dst):\//;
function pathIn(field2) {
  const name = unquote(field2.replace(AFTER_THE_PATH, ""));
  return name.replace(/\/{2,}/g, "/");
}
var exactPathIn = (field2) => pathIn(field2).replace(BITBUCKET_PREFIX, "");
var withoutPrefix = (name) => name.slice(name.indexOf("/") + 1);
function sharedEnd(a, b) {
  const ours = a.split("/").reverse();
  const theirs = b.split("/").reverse();
  const length = ours.findIndex((segment, i) => segment !== theirs[i]);
  return length < 0 ? a : ours.slice(0, length).reverse().join("/");
}
function splitNames(line) {
  const cuts = Array.from(line.matchAll(/ /g), ({ index }) => {
    const before = pathIn(line.slice(0, index));
    const after = pathIn(line.slice(index + 1));
    return { before, after, likeness: sharedEnd(before, after).length };
  });
  const plausible = cuts.filter(({ likeness }) => likeness > 0);
  return minBy(plausible, ({ likeness }) => -likeness);
}
function candidates(name, other, fromGit) {
  const path = fromGit ? name : name.replaceAll("\\", "/");
  const shared = other === void 0 || other === name ? "" : sharedEnd(path, other.replaceAll("\\", "/"));
  const stripped = withoutPrefix(path);
  const likeliestFirst = () => {
    const isPrefixed = name !== other && (KNOWN_PREFIX.test(path) || fromGit && other !== void 0);
    if (isPrefixed) return fromGit ? [stripped, shared] : [stripped, path];
    return shared === "" ? [path] : [path, stripped, shared];
  };
  const isUsable = (each, rank) => each !== "" && (rank === 0 || !each.split("/").includes(".."));
  return {
    stated: unique(likeliestFirst().filter(isUsable).map(posix2.normalize)),
    guess: fromGit ? void 0 : stripped
  };
}

// src/change/patch/hunk-text.ts
var HUNK_HEADER = /^@@ -(?<baseStart>\d+)(?:,(?<baseCount>\d+))? \+(?<headStart>\d+)(?:,(?<headCount>\d+))? @@/;
var NO_NEWLINE = "\\ No newline at end of file";
var CONTEXT_LINES = 3;
var ANY_HEADER = /^(@@ |--- |diff |Index: |From |commit |# HG )/;
var LINE_OF_HUNK = /^([-+ \\]|$)/;
var MARKED_LINE = /^[-+ ]/;
var AFTER_A_PATCH = /^(-- ?|---|--\S{8,})?$/;
var CURE = "Make it with `git diff` or `diff -ruN`.";
function cutShort(at) {
  return new UserError(
    `The diff is cut short at line ${at}. Make it again, and check that it was saved whole.`
  );
}
function namesBothSides(lines, at) {
  const [first = "", second = ""] = lines.slice(at, at + 2);
  return first.startsWith("--- ") && second.startsWith("+++ ");
}
function startsFile(lines, at) {
  const next = lines[at + 2];
  return namesBothSides(lines, at) && (next === void 0 || next.startsWith("@@"));
}
function readHunk(lines, start) {
  const header = HUNK_HEADER.exec(lines[start] ?? "")?.groups ?? {};
  const { baseStart, baseCount = "1", headStart, headCount = "1" } = header;
  const stated = { base: Number(baseCount), head: Number(headCount) };
  const missing = { ...stated };
  const body = [];
  let at = start + 1;
  for (; at < lines.length && !endsHunk(lines, at, missing); at++) {
    const line = lines[at] ?? "";
    if (line.startsWith("\\")) {
      body.push(NO_NEWLINE);
      continue;
    }
    body.push(line);
    if (!line.startsWith("+")) missing.base--;
    if (!line.startsWith("-")) missing.head--;
  }
  const hasEdit = body.some((line) => line.startsWith("+") || line.startsWith("-"));
  const lostOnlyContext = missing.base === missing.head && missing.head <= CONTEXT_LINES && hasEdit;
  if (at === lines.length && missing.head > 0 && !lostOnlyContext) throw cutShort(at);
  if (!hasEdit || missing.head > 0 && goesOnLater(lines, at)) {
    throw new UserError(
      `The hunk at line ${start + 1} of the diff is damaged, as by wrapped lines or --word-diff. ${CURE}`
    );
  }
  while (lines[at] === "") at++;
  const recounted = `@@ -${baseStart},${stated.base - missing.base} +${headStart},${stated.head - missing.head} @@`;
  return { text: [recounted, ...body].join("\n"), end: at };
}
function endsHunk(lines, at, missing) {
  const line = lines[at] ?? "";
  if (!LINE_OF_HUNK.test(line)) return true;
  const isLastReplacement = missing.base === 1 && missing.head === 1;
  if (startsFile(lines, at) && !isLastReplacement) return true;
  return missing.base <= 0 && missing.head <= 0 && AFTER_A_PATCH.test(line);
}
function goesOnLater(lines, end) {
  for (let at = end; at < lines.length && !ANY_HEADER.test(lines[at] ?? ""); at++)
    if (MARKED_LINE.test(lines[at] ?? "")) return true;
  return false;
}

// src/change/patch/lines.ts
var TRANSFER_ENCODING = String.raw`^content-transfer-encoding: *(quoted-printable|base64) *\r?\n`;
var REST_OF_HEADERS = String.raw`(?:[^\r\n]+\r?\n)*\r?\n`;
var NEXT_MAIL = String.raw`^From \S+ +\w{3} \w{3} `;
var NEXT_PART = String.raw`^--(?=\S*\w)\S{8,}\r?$`;
var END_OF_TEXT = String.raw`(?![\s\S])`;
var ENCODED_BODY = new RegExp(
  String.raw`${TRANSFER_ENCODING}${REST_OF_HEADERS}([\s\S]*?)(?=${NEXT_MAIL}|${NEXT_PART}|${END_OF_TEXT})`,
  "gim"
);
var BREAK_AFTER_HEADER = /(?:^|[\r\n])(?:diff --git|\+\+\+|Index:) [^\r\n]*(?<lineBreak>\r*\n|\r)/;
var START_OF_MAIL = /^(From |[\w-]+: )/;
var QUOTED_PRINTABLE_ESCAPE = /=\r?\n|=([\dA-F]{2})/g;
var ESCAPE = "\x1B";
var COLOURED_HEADER = new RegExp(String.raw`^${ESCAPE}\[[\d;]*m(diff |--- |@@ )`, "m");
var COLOUR_CODE = new RegExp(String.raw`${ESCAPE}\[[\d;]*[mK]`, "g");
function plainLines(bytes) {
  const text2 = withoutColours(withoutTransferEncoding(narrow(bytes).toString("latin1")));
  const lines = text2.split(lineBreakOf(text2));
  if (lines.at(-1) === "") lines.pop();
  return lines;
}
function lineBreakOf(text2) {
  const lineBreak = BREAK_AFTER_HEADER.exec(text2)?.groups?.lineBreak ?? "\n";
  if (!lineBreak.endsWith("\r\n")) return lineBreak;
  const addedReturns = lineBreak.length - 1;
  return new RegExp(`\r{0,${addedReturns}}
`);
}
function withoutColours(text2) {
  return COLOURED_HEADER.test(text2) ? text2.replace(COLOUR_CODE, "") : text2;
}
function withoutTransferEncoding(text2) {
  if (!START_OF_MAIL.test(text2)) return text2;
  return text2.replace(
    ENCODED_BODY,
    (_, encoding, body) => encoding.toLowerCase() === "base64" ? `
${fromBase64(body)}
` : `
${fromQuotedPrintable(body)}`
  );
}
function fromBase64(body) {
  return Buffer.from(body, "base64").toString("latin1");
}
function fromQuotedPrintable(body) {
  return body.replace(QUOTED_PRINTABLE_ESCAPE, (_, hex = "") => Buffer.from(hex, "hex").toString("latin1"));
}

// src/change/patch/sections.ts
var GIT_HEADER = /^(index|(old|new|new file|deleted file) mode|(dis)?similarity index|(rename|copy) (from|to)) /;
var BINARY_HEADER = /^(Binary files .* differ|Binary file .* has changed|GIT binary patch|svn:mime-type = .*)$/;
var COMMIT_START = /^(From [\da-f]{40,} Mon Sep 17 |commit [\da-f]{7,}|# HG changeset patch$)/;
var MESSAGE_END = /^(---$|diff --git |diff -r [\da-f]{12} |Index: )/;
var COMBINED_DIFF = /^diff --(cc|combined) /;
var CONTEXT_DIFF_HUNK = /^\*\*\* \d+(,\d+)? \*\*\*\*$/;
var SOURCE_WITHOUT_CONTENT = /^Only in .*: ([^.]+|.*\.(java|properties))$|^Files .*\.(java|properties) differ$/;
var INDEX_OF_EMPTY_FILE = /^index .*\b(e69de29|473a0f4)/;
var NOTE_OF_CVS = /^(RCS file:|retrieving revision|diff -[a-zA-Z])/;
var START_OF_HUNK_HEADER = /^@@ -\d/;
var SUBVERSION_UNDERLINE = /^={20,}$/;
function splitPatch(bytes) {
  const lines = plainLines(bytes);
  const sections = [];
  let at = 0;
  let commit = 0;
  while (at < lines.length) {
    const start = at;
    at = endOfHeaders(lines, start);
    if (at === start) {
      const line = lines[at] ?? "";
      rejectLostChange(line, at);
      if (COMMIT_START.test(line)) {
        commit++;
        at = endOfMessage(lines, at);
      } else {
        at++;
      }
      continue;
    }
    const headers = lines.slice(start, at);
    const hunks = [];
    while (HUNK_HEADER.test(lines[at] ?? "")) {
      const { text: text2, end } = readHunk(lines, at);
      hunks.push(text2);
      at = end;
    }
    if (hunks.length === 0 && !isCompleteWithoutHunks(headers, lines[at])) throw cutShort(at);
    sections.push({ headers, hunks: parseHunks(hunks.join("\n")), commit });
  }
  const firstText = lines.find((line) => line.trim() !== "");
  if (sections.length === 0 && firstText !== void 0) {
    throw new UserError(
      `This is not a unified diff: it starts with "${printable(truncate(firstText, 60))}". ${CURE}`
    );
  }
  return sections;
}
function endOfHeaders(lines, start) {
  let at = start;
  const line = (ahead = 0) => lines[at + ahead] ?? "";
  const isSubversion = line().startsWith("Index: ") && SUBVERSION_UNDERLINE.test(line(1));
  if (isSubversion) {
    at += 2;
    if (line(1).startsWith("svn:mime-type = ")) at++;
    while (NOTE_OF_CVS.test(line())) at++;
  }
  if (line().startsWith("diff --git ")) {
    at++;
    while (GIT_HEADER.test(line())) at++;
  }
  if (startsFile(lines, at) || isSubversion && namesBothSides(lines, at)) return at + 2;
  const isBinary2 = BINARY_HEADER.test(line()) && (isSubversion || !line().startsWith("svn:"));
  return isBinary2 ? at + 1 : at;
}
function endOfMessage(lines, start) {
  for (let at = start + 1; at < lines.length && !COMMIT_START.test(lines[at] ?? ""); at++) {
    if (COMBINED_DIFF.test(lines[at] ?? "") || MESSAGE_END.test(lines[at] ?? "")) return at;
  }
  return start + 1;
}
function isCompleteWithoutHunks(headers, next) {
  const has2 = (prefix) => headers.some((header) => header.startsWith(prefix));
  if (has2("deleted file mode ") || headers.some((header) => BINARY_HEADER.test(header))) return true;
  if (has2("Index: ")) return !has2("+++ ") || next === "" || next?.startsWith("Index: ") === true;
  const isEmpty = headers.some((header) => INDEX_OF_EMPTY_FILE.test(header));
  const claimsContent = has2("+++ ") || has2("index ") && !isEmpty;
  return headers.length > 1 && !claimsContent;
}
function rejectLostChange(line, at) {
  const reject = (what) => {
    throw new UserError(`Line ${at + 1} of the diff ${what}. ${CURE}`);
  };
  if (COMBINED_DIFF.test(line)) reject("starts the combined diff of a merge, which has no single base");
  if (line.startsWith("* Unmerged path ")) reject("names a file with a merge conflict");
  if (START_OF_HUNK_HEADER.test(line)) reject("starts a hunk that is damaged or belongs to no file");
  if (CONTEXT_DIFF_HUNK.test(line)) reject("starts a hunk of a context diff");
  if (SOURCE_WITHOUT_CONTENT.test(line)) reject("names a file without showing its content");
}

// src/change/patch/headers.ts
var LINK_OR_SUBMODULE = /^1[26]0\d{3}$/;
var NAME_AND_STATUS = /^(?<name>.*?)(?: \((?<status>added|deleted)\))?$/;
var BINARY_FILES = /^(?<before>.*) and (?<after>.*) differ$/;
var BINARY_FILE = /^(?<name>.*) has changed$/;
var NO_FILE = /^\/dev\/null(\s|$)/;
var DATED_TO_EPOCH = /\t(1970-01-01|1969-12-31) \d\d:\d\d:00(\.0+)? /;
var NO_REVISION = /\s\((nonexistent|revision 0)\)$/;
function readHeaders(headers) {
  const { stated, guess } = statedNames(headers);
  const indexName = indexLineOf(headers).name;
  const local = indexName ? pathIn(indexName) : "";
  const [name, ...others] = local ? [local, ...stated.filter((each) => each !== local)] : stated;
  if (!name) throw new UserError(`The diff has a header that names no file: "${headers[0]}". Make it again.`);
  return {
    names: [name, ...others],
    guess,
    renamedFrom: sourceOfRename(headers, name, stated[0]),
    status: statusOf(headers),
    fromGit: has(headers, "diff --git ") && !local,
    omitsContent: isCopy(headers) || headers.some((header) => BINARY_HEADER.test(header)),
    isLinkOrSubmodule: LINK_OR_SUBMODULE.test(modeOf(headers) ?? "")
  };
}
function field(headers, prefix) {
  return headers.find((header) => header.startsWith(prefix))?.slice(prefix.length);
}
function has(headers, prefix) {
  return field(headers, prefix) !== void 0;
}
function indexLineOf(headers) {
  return NAME_AND_STATUS.exec(field(headers, "Index: ") ?? "")?.groups ?? {};
}
function sidesOf(headers) {
  const binary = BINARY_FILES.exec(field(headers, "Binary files ") ?? "")?.groups;
  const mercurialName = BINARY_FILE.exec(field(headers, "Binary file ") ?? "")?.groups?.name;
  return {
    before: field(headers, "--- ") ?? binary?.before ?? mercurialName,
    after: field(headers, "+++ ") ?? binary?.after ?? mercurialName
  };
}
function isCopy(headers) {
  return has(headers, "copy to ") || has(headers, "Index: ") && headers.length === 2;
}
function statusOf(headers) {
  const { before, after } = sidesOf(headers);
  if (has(headers, "deleted file mode ") || indexLineOf(headers).status === "deleted" || isAbsent(after))
    return "deleted";
  if (has(headers, "new file mode ") || isCopy(headers) || isAbsent(before)) return "added";
  return "modified";
}
function modeOf(headers) {
  const changed = field(headers, "new file mode ") ?? field(headers, "new mode ") ?? field(headers, "deleted file mode ");
  return changed ?? field(headers, "index ")?.split(" ")[1];
}
function sourceOfRename(headers, name, fullName = "") {
  const source = exactPathIn(field(headers, "rename from ") ?? "");
  const folders = fullName.endsWith(`/${name}`) ? fullName.slice(0, -name.length) : "";
  return (source.startsWith(folders) ? source.slice(folders.length) : source) || void 0;
}
function statedNames(headers) {
  const exact = field(headers, "rename to ") ?? field(headers, "copy to ");
  if (exact) return { stated: [exactPathIn(exact)] };
  const gitLine = field(headers, "diff --git ");
  const fromGit = gitLine !== void 0;
  const { before, after } = sidesOf(headers);
  const oldPath = pathOnSide(before);
  const newPath = pathOnSide(after);
  const name = newPath || oldPath;
  const ofSides = name ? candidates(name, newPath ? oldPath : void 0, fromGit) : { stated: [] };
  const inGitLine = splitNames(gitLine ?? "");
  if (!inGitLine) return ofSides;
  const ofGitLine = candidates(inGitLine.after, inGitLine.before, fromGit).stated;
  const agree = name === void 0 || name === inGitLine.before || name === inGitLine.after;
  return { stated: agree ? ofGitLine : unique([...ofGitLine, ...ofSides.stated]) };
}
function pathOnSide(side) {
  return side === void 0 || NO_FILE.test(side) ? void 0 : pathIn(side);
}
function isAbsent(side) {
  return [NO_FILE, DATED_TO_EPOCH, NO_REVISION].some((mark) => mark.test(side ?? ""));
}

// src/change/patch/histories.ts
function historiesIn(sections) {
  const files = /* @__PURE__ */ new Map();
  for (const { headers, hunks, commit } of sections) {
    const { names, guess, fromGit, omitsContent, renamedFrom, status, isLinkOrSubmodule } = readHeaders(headers);
    if (isLinkOrSubmodule) continue;
    const isRename = renamedFrom !== void 0;
    const previousName = renamedFrom ?? names[0];
    const known = files.get(previousName);
    const isOtherFile = isRename && known?.namedIn === commit;
    if (!isOtherFile) files.delete(previousName);
    const isDeletedSource = isRename && known?.isDeleted;
    const earlier = isOtherFile || isDeletedSource ? void 0 : known;
    files.set(names[0], {
      names,
      guess,
      fromGit,
      omitsContent: omitsContent || (earlier?.omitsContent ?? false),
      renamedFrom: earlier?.renamedFrom ?? renamedFrom,
      isAdded: earlier ? earlier.isAdded : status === "added",
      isDeleted: status === "deleted",
      steps: [...earlier?.steps ?? [], hunks],
      namedIn: isRename || status === "added" ? commit : void 0
    });
  }
  return [...files.values()];
}
function baseOf({ steps }, head) {
  let bytes = head;
  for (const step of steps.toReversed()) {
    bytes = reverseHunks(bytes, step);
    if (!bytes) return void 0;
  }
  return bytes;
}

// src/change/patch/locate.ts
import { existsSync as existsSync2 } from "node:fs";
import { dirname as dirname2, resolve } from "node:path";
function locate(history, root, workingDirectory) {
  const folders = unique(history.fromGit ? [root, workingDirectory] : [workingDirectory, root]);
  const placesOf = (name, rank) => folders.map((folder) => ({ folder, rank, path: portablePath(root, resolve(folder, name)) }));
  const stated = history.names.flatMap(placesOf);
  const showsHead = history.steps.flat().some(({ lines }) => lines.some(({ kind }) => kind !== "del"));
  const guessed = showsHead && history.guess ? placesOf(history.guess, history.names.length) : [];
  const fitting = history.isDeleted ? [] : fittingFiles(history, stated, guessed, root);
  const [best] = fitting;
  if (!best) return placeOfMissingFile(stated, root);
  const rival = fitting.find(({ rank, path }) => rank === best.rank && path !== best.path);
  return { ...best, rival: rival?.path };
}
function fittingFiles(history, stated, guessed, root) {
  const exists = ({ path }) => isContained(path) && existsSync2(resolve(root, path));
  const existing = stated.filter(exists);
  const existingGuesses = guessed.filter(exists);
  if (existing.length === 1 && existingGuesses.length === 0) return existing;
  const applying = [...existing, ...existingGuesses].filter(({ path }) => {
    const head = readFromDisk(root, path);
    return Buffer.isBuffer(head) && baseOf(history, head) !== void 0;
  });
  return applying.length > 0 ? applying : existing;
}
function placeOfMissingFile(places, root) {
  const vacant = places.filter(({ path }) => isContained(path) && !existsSync2(resolve(root, path)));
  const inExistingFolder = vacant.find(({ path }) => existsSync2(dirname2(resolve(root, path))));
  return inExistingFolder ?? vacant[0] ?? places[0];
}

// src/change/patch/patch-change.ts
function patchChange(patch, root, workingDirectory, onMismatch = () => {
}) {
  if (patch.length > MAX_DIFF_BYTES) {
    throw new UserError(
      `The diff is larger than the limit of ${MAX_DIFF_BYTES / 1024 / 1024} MB. Use --base, which has none.`
    );
  }
  const files = /* @__PURE__ */ new Map();
  for (const history of historiesIn(splitPatch(patch))) {
    const { folder, path, rival } = locate(history, root, workingDirectory);
    const { renamedFrom } = history;
    const previousPath = renamedFrom ? portablePath(root, resolve2(folder, renamedFrom)) : path;
    const isAdded = wasAdded(history, root, path);
    const deleted = wasDeleted(history, root, path);
    const problem = ambiguityOf(files.has(path), rival);
    files.set(path, { path, basePath: isAdded ? void 0 : previousPath, deleted, history, problem });
  }
  return {
    root,
    files: [...files.values()],
    read: async (wanted) => wanted.map(({ path }) => readPatched(root, files.get(path), onMismatch)),
    ...headOnDisk(root)
  };
}
function ambiguityOf(isNamedTwice, rival) {
  if (isNamedTwice) return "the diff names it in two ways; give one diff of the whole change";
  if (rival) return `the diff could as well mean ${rival}; make it and run at the repository's root`;
  return void 0;
}
function isOneHunkOf(kind, hunks = []) {
  const [hunk] = hunks;
  return hunks.length === 1 && hunk?.headStart === 1 && hunk.lines.every((line) => line.kind === kind);
}
function wasAdded(history, root, path) {
  if (history.isAdded) return true;
  if (history.fromGit || !isOneHunkOf("add", history.steps[0])) return false;
  const head = readFromDisk(root, path);
  return Buffer.isBuffer(head) && baseOf(history, head)?.length === 0;
}
function wasDeleted({ isDeleted, fromGit, steps }, root, path) {
  if (existsSync3(resolve2(root, path))) return isDeleted && steps.length === 1;
  return isDeleted || !fromGit && isOneHunkOf("del", steps.at(-1));
}
function readPatched(root, file, onMismatch) {
  if (!file) return NOT_A_FILE;
  const { history, problem } = file;
  if (problem) return { problem };
  const hunks = history.steps.length === 1 && !history.omitsContent ? history.steps[0] : void 0;
  const head = file.deleted ? void 0 : readFromDisk(root, file.path);
  if (head === NOT_A_FILE) return head;
  if (head && !Buffer.isBuffer(head)) return { ...head, hunks };
  const isPastEnd = head !== void 0 && hunks !== void 0 && editsPastEnd(head, hunks);
  const isAdded = file.basePath === void 0;
  if (isAdded) return { head, hunks: isPastEnd ? void 0 : hunks };
  if (history.omitsContent) {
    if (!head || isBinary(head)) return NOT_A_FILE;
    return {
      problem: "the diff treats it as binary and does not show its edits; use --base instead of --diff"
    };
  }
  if (isPastEnd)
    return { problem: "the diff does not apply to it, and edits lines past its end; make the diff again" };
  const base = baseOf(history, head ?? Buffer.alloc(0));
  if (!base && !hunks)
    return {
      problem: "the patches for it do not apply; give them oldest first, or one diff of the whole change"
    };
  if (!base && head) onMismatch(file.path);
  return { head, base, hunks };
}
function editsPastEnd(head, hunks) {
  const lineCount = patchLinesOf(head).length;
  return editsOf(hunks).some(({ headStart, added }) => headStart + added - 1 > lineCount);
}

// src/commands/suppressions/configured-patch.ts
import { dirname as dirname3, resolve as resolve3 } from "node:path";
import { fileURLToPath } from "node:url";
var BEFORE_MODULE_TAG = /(?=<\/?module\b)/;
var BEFORE_PROPERTY_TAG = /(?=<property\b)/;
var PLACEHOLDER = /\$\{([^}]+)\}/g;
function patchNamedInConfig(settings, folder) {
  const file = settings.config ? findFile(settings.config, [folder]) : conventionalConfig(folder);
  if (!file) return void 0;
  const text2 = withoutComments(configFile(file, folder).text ?? "");
  if (!text2) return void 0;
  const properties = {
    config_loc: dirname3(file),
    ...settings.propertiesFile ? readProperties(resolve3(folder, settings.propertiesFile)) : {},
    ...settings.properties
  };
  const filters = text2.split(BEFORE_MODULE_TAG).filter((element) => PATCH_FILTER_NAME.test(attribute(element, "name") ?? ""));
  const filter = filters.find((element) => propertyOf(element, "file", properties) !== void 0);
  if (!filter) return void 0;
  const name = propertyOf(filter, "file", properties) ?? "";
  const patch = name.startsWith("file:") ? fileURLToPath(name) : resolve3(folder, name);
  if (isFile(patch)) return readOptionFile("diff", patch);
  if (isOn(propertyOf(filter, "optional", properties))) return Buffer.alloc(0);
  throw new UserError(
    `The patch filter's file "${name}" does not exist. Write it, or name the change with --base or --diff.`
  );
}
function attribute(element, name) {
  const inOpeningTag = new RegExp(
    String.raw`^<[^>]*?\s${name}\s*=\s*(?<quote>["'])(?<value>.*?)\k<quote>`,
    "s"
  );
  return inOpeningTag.exec(element)?.groups?.value?.replaceAll("&amp;", "&");
}
function propertyOf(module, name, values) {
  const elements = module.split(BEFORE_PROPERTY_TAG).slice(1);
  const element = elements.find((each) => attribute(each, "name") === name) ?? "";
  const value = attribute(element, "value")?.replace(
    PLACEHOLDER,
    (placeholder, key) => values[key] ?? placeholder
  );
  const isUnresolved = value?.includes("${");
  return isUnresolved ? attribute(element, "default") ?? value : value;
}

// src/fronts/cli/change-source.ts
var BRANCH_PREFIX = /^refs\/(heads|remotes)\//;
var abbreviated = (commit) => commit.slice(0, 10);
async function changeFor(args, workingDirectory, log, start = workingDirectory) {
  const { diff, base, head, staged, settings } = args;
  const isNamedByFlag = Boolean(diff || base || head || staged);
  const configuredPatch = isNamedByFlag ? void 0 : patchNamedInConfig(settings, workingDirectory);
  const patch = diff ? await readDiff(diff, start) : configuredPatch;
  const goesByLines = configuredPatch !== void 0 || args.command === "suppressions";
  const strategy = settings.strategy ?? (goesByLines ? "patchedline" : "impact");
  const needsBase = comparesSides({ strategy });
  return patch ? changeInPatch(patch, needsBase, diff ? start : workingDirectory, log) : changeInGit(args, needsBase, workingDirectory, log);
}
async function readDiff(name, workingDirectory) {
  return name === "-" ? buffer(process.stdin) : readOptionFile("diff", resolve4(workingDirectory, name));
}
async function changeInPatch(patch, needsBase, workingDirectory, log) {
  const root = (await Git.around(workingDirectory))?.folder ?? mercurialRoot(workingDirectory) ?? workingDirectory;
  const change = patchChange(patch, root, workingDirectory, (path) => {
    if (!needsBase) log.warn(`The diff does not apply to ${path}; its line numbers are taken as they are.`);
  });
  return asCheckedOut(needsBase ? await withRenames(change) : change, defaultSettings("sha1"), "on disk");
}
async function changeInGit(args, needsBase, workingDirectory, log) {
  const git = await Git.require(workingDirectory);
  const [changes, gitSettings] = await Promise.all([
    args.staged ? indexChanges(git, log) : branchChange(git, args, log).then((change) => [change]),
    settingsOf(git)
  ]);
  const headIs = args.staged || args.head ? "stored" : "on disk";
  const [first, ...otherParents] = await Promise.all(
    changes.map(
      async (change) => asCheckedOut(needsBase ? await withRenames(change) : change, gitSettings, headIs)
    )
  );
  return { ...mergeChange(first, otherParents), headIs: args.staged ? "the index" : void 0 };
}
async function indexChanges(git, log) {
  const [head, incoming] = await Promise.all([commitOf(git, "HEAD"), incomingCommits(git, process.env)]);
  const parentNames = ["HEAD", ...incoming.map((id) => `the incoming ${abbreviated(id)}`)];
  log.info(`Comparing the index with ${parentNames.join(" and ")}.`);
  const parents = [head ?? await git.emptyTree(), ...incoming];
  return Promise.all(parents.map((parent) => stagedChange(git, parent)));
}
async function branchChange(git, args, log) {
  const [head, incoming] = await Promise.all([
    args.head ? requireCommit(git, "--head", args.head) : commitOf(git, "HEAD"),
    args.head ? [] : incomingCommits(git, process.env)
  ]);
  const baseName = args.base ?? (head && await defaultBranch(git, head));
  const tip = baseName && await requireCommit(git, "--base", baseName);
  if (!tip || !head) {
    log.info("There is no commit yet, so every file is new.");
    return workingTreeChange(git, await git.emptyTree());
  }
  const shortName = baseName.replace(BRANCH_PREFIX, "");
  const base = await mergeBase(git, tip, [head, ...incoming], shortName);
  log.info(
    `Comparing ${args.head ?? "the working tree"} with ${abbreviated(base)}, its merge base with ${shortName}.`
  );
  return args.head ? commitChange(git, base, head) : workingTreeChange(git, base);
}
function mercurialRoot(folder) {
  if (isFolder(join3(folder, ".hg"))) return folder;
  return dirname4(folder) === folder ? void 0 : mercurialRoot(dirname4(folder));
}

// src/fronts/cli/check-command.ts
var SHOW_FIXES = ["json", "sarif"];
async function checkCommand(args, { start, workingDirectory, colored, open }, terminal2) {
  var _stack = [];
  try {
    const { staged, format } = args;
    const change = await timed(
      terminal2,
      "Finding the change",
      () => changeFor(args, workingDirectory, terminal2, start)
    );
    const workspace = __using(_stack, open(change.root), true);
    const paths = change.files.map(({ path }) => path);
    const destination = args.fix ? await destinationIn(change.root, { staged, paths }) : void 0;
    const judge = async () => {
      if (destination) return fixInto(destination, change, workspace, terminal2);
      const result2 = await workspace.check(change);
      if (SHOW_FIXES.includes(format)) return workspace.propose(change, result2);
      return format === "text" ? withEstimate(result2) : result2;
    };
    const result = await judge();
    if (destination?.hasUnstagedFixes) terminal2.info("Stage the fixes with `git add`, and commit again.");
    const passed = result.conclusion === "success" && !destination?.hasUnstagedFixes;
    return { report: FORMATS[format](result, { colored }), passed, result };
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    var _promise = __callDispose(_stack, _error, _hasError);
    _promise && await _promise;
  }
}
async function fixInto(destination, change, workspace, host) {
  const fixed = await workspace.fix(change, destination.refusal);
  await destination.write(fixed.files);
  host.info(`Fixed ${count(fixed.count, "violation")} in ${count(fixed.files.size, "file")}.`);
  return fixed.result;
}

// src/fronts/cli/help.ts
var FLAG_WIDTH = 36;
var TEXT_WIDTH = 64;
function row(flag, description) {
  const lines = wrapped(description.replaceAll("`", ""), TEXT_WIDTH);
  return `  ${flag}`.padEnd(FLAG_WIDTH) + lines.join(`
${" ".repeat(FLAG_WIDTH)}`);
}
function rows(options) {
  return Object.entries(options).map(
    ([key, { flag = optionName(key), type, description, byDefault }]) => row(`--${flag} ${type.placeholder}`, byDefault ? `${description} [default: ${byDefault}]` : description)
  );
}
function helpText() {
  const switches = Object.entries(SWITCHES).map(([name, description]) => row(`--${name}`, description));
  return `Checkstyle for what a change touched or caused.

Usage:
  diff-checkstyle [options]                 Check a change
  diff-checkstyle init [options]            Write the rules that your code follows, and a workflow
  diff-checkstyle replay [REV\u2026] [options]   Show what the rules would have said about past commits
  diff-checkstyle suppressions [options]    Print a suppressions file that leaves only the change
  diff-checkstyle debt [options]            Count the old violations, and rank the files to clean
  diff-checkstyle stop                      End the process that --daemon has started

Examples:
  diff-checkstyle                           Your branch and working tree against the default branch
  diff-checkstyle --staged --fix            Fix what you are about to commit
  diff-checkstyle --base v1.0 --head v1.1 --format sarif --output report.sarif
  diff-checkstyle suppressions --strategy impact --output change-suppressions.xml
  diff-checkstyle debt --fix --top 50       Fix the 50 files that are least likely to be in anyone's way

The change and the report:
${[...rows(CLI_OPTIONS), ...switches].join("\n")}

The rules (lists take commas, and their flags repeat):
${rows(OPTIONS).join("\n")}

Exit status: 0 passed, 1 failed (violations, or a file left unchecked), 2 could not run.
Violations do not fail init, replay or debt.
`;
}

// src/fronts/cli/hooks.ts
async function adaptToHook(args, workingDirectory, { env, info }) {
  const { PRE_COMMIT_FROM_REF: base, PRE_COMMIT_TO_REF: head } = env;
  if (!args.staged) return args;
  if (args.fix && incomingIn(env).length > 0) {
    info(
      "Git commits a merge without what this hook stages, so nothing is fixed now. If it stops, run `git commit`."
    );
    return { ...args, fix: false };
  }
  if (base && head) {
    if (!args.fix) return { ...args, staged: false, base, head };
    await requireCheckedOut(head, workingDirectory);
    return { ...args, staged: false, base };
  }
  const isOutsideCommit = Boolean(env.PRE_COMMIT) && !env.GIT_INDEX_FILE;
  if (!isOutsideCommit || await hasStagedChanges(workingDirectory)) return args;
  info(
    "Nothing is staged, so what the branch changed is checked; old code is left alone even with --all-files. Give pre-commit --from-ref and --to-ref for another range."
  );
  return { ...args, staged: false };
}
async function requireCheckedOut(revision, workingDirectory) {
  const git = await Git.require(workingDirectory);
  if (await commitOf(git, revision) === await commitOf(git, "HEAD")) return;
  throw new UserError(
    `--fix writes to the working tree, which is not at ${revision}. Check that out, or drop --fix.`
  );
}
async function hasStagedChanges(workingDirectory) {
  const git = await Git.require(workingDirectory);
  const paths = await git.records(["diff", "--cached", "--name-only", "-z"]);
  return paths.length > 0;
}

// src/commands/suppressions/suppressions.ts
import { realpathSync as realpathSync2, writeFileSync } from "node:fs";
import { join as join4 } from "node:path";

// src/commands/suppressions/suppressible.ts
var PACKAGE_INFO_KEYS = ["javadoc.packageInfo", "javadoc.legacyPackageHtml"];
var MISSING_TRANSLATION_KEYS = ["translation.missingTranslationFile"];
function oldOnReportedLines(reported, all) {
  const matchesReported = (keyOf) => {
    const keys = new Set(reported.map(keyOf));
    return (finding) => keys.has(keyOf(finding));
  };
  const sharesLine = matchesReported(({ line }) => `${line}`);
  const sharesCheck = matchesReported(({ line, kind }) => `${line} ${kind.className}`);
  const sharesMessage = matchesReported(({ line, kind, message }) => `${line} ${kind.className} ${message}`);
  const isReported = matchesReported(
    ({ line, column, kind, message }) => `${line} ${column} ${kind.className} ${message}`
  );
  const old = all.filter((finding) => sharesLine(finding) && !isReported(finding));
  const silenced = old.filter((finding) => !sharesMessage(finding)).map((finding) => ({
    line: finding.line,
    className: finding.kind.className,
    // Only where it is needed: without the message, a suppression works in any language.
    message: sharesCheck(finding) ? finding.message : void 0
  }));
  return { silenced, twins: old.filter(sharesMessage) };
}
async function withFolderFindings(files, findings, change) {
  const foldersWith = (keys) => unique(findings.filter(({ kind }) => keys.includes(kind.key)).map(({ file }) => folderOf(file.path)));
  const byPath = new Map(files.map((file) => [file.path, file]));
  for (const path of await change.listHead(foldersWith(PACKAGE_INFO_KEYS)))
    byPath.set(path, { path, lines: [], ...byPath.get(path), checks: ["JavadocPackage"] });
  const folders = foldersWith(MISSING_TRANSLATION_KEYS).map((path) => ({ path }));
  return [...byPath.values(), ...folders];
}

// src/commands/suppressions/suppressions-xml.ts
var SLASH = String.raw`[\\/]+(?:\.[\\/]+)*`;
var ANY_ABSOLUTE_FOLDER = String.raw`(?=[\\/]|[A-Za-z]:).*[\\/]`;
var CONTROL_CHARACTER = new RegExp("\\p{Cc}", "gu");
var LAST_LINE = 2 ** 31 - 1;
var pathPattern = (path) => path.split("/").map(escapeRegExp).join(SLASH);
function suppressionsXml(files, checkout, neverSuppressed) {
  const paths = unique(files.map(({ path }) => path));
  const others = paths.length === 0 ? "." : `^(?!${filesPattern(paths, checkout, [])})`;
  const rules = files.flatMap((file) => rulesWithin(file, paths, checkout, neverSuppressed));
  return fileWith([suppress({ files: others, checks: "." }), ...rules]);
}
function fileWith(rules) {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN"',
    '  "https://checkstyle.org/dtds/suppressions_1_2.dtd">',
    "<suppressions>",
    ...rules,
    "</suppressions>\n"
  ].join("\n");
}
var NO_SUPPRESSIONS = fileWith([]);
function rulesWithin({ path, lines, checks = [], silenced = [] }, paths, checkout, neverSuppressed) {
  if (!lines) return [];
  const namesakes = paths.filter((other) => other.endsWith(`/${path}`));
  const files = `^${filesPattern([path], checkout, namesakes)}`;
  const onOtherLines = suppress({
    files,
    checks: checksOtherThan([...neverSuppressed, ...checks]),
    lines: linesOutside(lines)
  });
  const oneByOne = silenced.map(
    ({ line, className, message }) => suppress({
      files,
      checks: exactly(className),
      message: message ? exactly(message) : void 0,
      lines: `${line}`
    })
  );
  return unique([onOtherLines, ...oneByOne]);
}
function suppress(attributes) {
  const written = Object.entries(attributes).flatMap(
    ([name, value]) => value ? `${name}="${escapeXml(value)}"` : []
  );
  return `  <suppress ${written.join(" ")}/>`;
}
function checksOtherThan(checks) {
  const names = checks.map((name) => escapeRegExp(name.replace(/Check$/, ""))).join("|");
  return names ? String.raw`^(?!(?:.*\.)?(?:${names})(?:Check)?$)` : ".";
}
function exactly(text2) {
  const code = (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `^${escapeRegExp(text2).replace(CONTROL_CHARACTER, code)}$`;
}
function filesPattern(paths, { root, prefix }, namesakes) {
  const anyOf = (names) => `(?:${names.map(pathPattern).join("|")})$`;
  const here = pathPattern(root.replaceAll("\\", "/").replace(/\/$/, "")) + SLASH;
  const notNamesake = namesakes.length > 0 ? `(?!.*${SLASH}${anyOf(namesakes)})` : "";
  const elsewhere = `(?!${here})${notNamesake}${ANY_ABSOLUTE_FOLDER}`;
  const fromRoot = `(?:${here}|${elsewhere})?${anyOf(paths)}`;
  const below = paths.filter((path) => prefix && path.startsWith(prefix)).map((path) => path.slice(prefix.length));
  return below.length > 0 ? `(?:${fromRoot}|${anyOf(below)})` : fromRoot;
}
function linesOutside(spans) {
  const ranges = [];
  let next = 0;
  for (const { first, last } of spans) {
    if (first > next) ranges.push(`${next}-${first - 1}`);
    next = last + 1;
  }
  return [...ranges, `${next}-${LAST_LINE}`].join(",");
}

// src/commands/suppressions/suppressions.ts
var BATCH_FILES = 500;
async function suppressionsFor(request, host) {
  const { change, workspace } = request;
  const { settings, workingDirectory } = workspace.project;
  const { strategy = "patchedline", neverSuppressedChecks } = settings;
  const needsCheckstyle = !["patchedline", "newline", "file"].includes(strategy);
  const reportable = await (needsCheckstyle ? byFindings(request, host) : byLines(request, host));
  const prefix = portablePath(change.root, workingDirectory);
  const checkout = { root: change.root, prefix: prefix && `${prefix}/` };
  return suppressionsXml(reportable, checkout, needsCheckstyle ? [] : neverSuppressedChecks);
}
async function byLines({ change, workspace }, host) {
  const { settings } = workspace.project;
  const { strategy = "patchedline" } = settings;
  const include = settings.include.length > 0 ? settings.include : ["**"];
  const { files } = selectFiles(change.files, { ...settings, include }, workspace.project);
  const present = files.filter(({ deleted }) => !deleted);
  const reportable = [];
  for (const batch of chunks(present, BATCH_FILES)) {
    const loaded = await loadFiles(change, batch);
    for (const { path, edits, problem } of [...loaded, ...await againstOtherParents(change, loaded)]) {
      const kept = edits.filter(
        ({ added, removed }) => added > 0 && (strategy === "patchedline" || removed === 0)
      );
      if (problem) reportable.push(unsuppressed(change, path, problem, host));
      else reportable.push({ path, lines: strategy === "file" ? void 0 : kept.map(headSpanOf) });
    }
  }
  return reportable;
}
function unsuppressed({ root }, path, problem, host) {
  if (isJavaOrProperties(path) && !isFile(join4(root, path)))
    throw new UserError(
      `No suppressions were written, since they would silence the change to ${path}: ${problem}.`
    );
  host.warn(`Nothing is suppressed in ${path}: ${problem}.`);
  return { path };
}
async function byFindings(request, host) {
  const { change, output } = request;
  const settings = {
    ...request.workspace.project.settings,
    uncovered: "ignore",
    silenced: "ignore"
  };
  const workspace = request.workspace.with({ settings, standIns: emptyInPlaceOf(output) });
  const result = await workspace.check(change);
  const findings = countedFindings(result);
  const byPath = groupBy(findings, ({ file }) => file.path);
  const files = change.files.filter(({ path }) => byPath.has(path));
  const mayShareLines = files.length > 0 && result.hidden + result.worsened.length > 0;
  const wholeFiles = workspace.with({ settings: { ...settings, strategy: "file" } });
  const oldAndNew = mayShareLines ? (await wholeFiles.check({ ...change, files })).findings : [];
  const oldAndNewByPath = groupBy(oldAndNew, ({ file }) => file.path);
  const reportable = [...byPath].map(([path, reported]) => {
    const lines = unique(reported.map(({ line }) => line)).sort((a, b) => a - b);
    const { silenced, twins } = oldOnReportedLines(reported, oldAndNewByPath.get(path) ?? []);
    if (twins.length > 0) {
      const places = some(unique(twins.map(({ line }) => `${path}:${line}`)));
      host.warn(`An old violation stays reported at ${places}, since a new one there has the same message.`);
    }
    return { path, lines: lines.map(spanOf), silenced };
  });
  const skipped = result.unchecked.map(({ path, message }) => unsuppressed(change, path, message, host));
  return withFolderFindings([...reportable, ...skipped], findings, change);
}
function emptyInPlaceOf(output) {
  if (!output) return {};
  const empty = join4(makeScratch(), "suppressions.xml");
  writeFileSync(empty, NO_SUPPRESSIONS);
  return { [output]: empty, [isFile(output) ? realpathSync2.native(output) : output]: empty };
}

// src/fronts/cli/suppressions-command.ts
async function suppressionsCommand(args, { start, workingDirectory, output, open }, host) {
  var _stack = [];
  try {
    const change = await changeFor(args, workingDirectory, host, start);
    const workspace = __using(_stack, open(change.root), true);
    return { report: [await suppressionsFor({ change, workspace, output }, host)], passed: true };
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    var _promise = __callDispose(_stack, _error, _hasError);
    _promise && await _promise;
  }
}

// src/fronts/cli/main.ts
async function main(argv, terminal2) {
  const given = parseArguments(argv);
  if (given.help || given.version) {
    await printPieces([
      given.help ? helpText() : `diff-checkstyle ${version} (Checkstyle ${BUNDLED_VERSION})
`
    ]);
    return true;
  }
  const { report, passed, reportFile } = await outcomeOf(given, terminal2);
  await timed(terminal2, "Writing the report", () => emit(report, reportFile));
  return passed;
}
async function outcomeOf(given, terminal2) {
  if (given.verbose) terminal2.showDebugMessages();
  const start = workingDirectoryOf(given.settings, process.cwd());
  const found = await projectSettings(process.cwd(), given.given, terminal2);
  const { workingDirectory, settings } = found;
  const args = await adaptToHook({ ...given, settings, top: settings.top }, workingDirectory, terminal2);
  const output = args.output && args.output !== "-" ? resolve5(start, args.output) : void 0;
  const colored = !output && wantsColor(process);
  const usesDaemon = args.daemon || /^(1|true)$/i.test(terminal2.env.DIFF_CHECKSTYLE_DAEMON ?? "");
  const open = (root) => {
    const project = { ...found, root, isTrusted: true };
    return Workspace.open(project, terminal2, usesDaemon ? new DaemonEngine(terminal2) : void 0);
  };
  const outcome = await runCommand(args, { start, workingDirectory, output, colored, open }, terminal2);
  terminal2.endProgress();
  return { ...outcome, reportFile: args.command === "init" ? void 0 : output };
}
async function runCommand(args, context, terminal2) {
  switch (args.command) {
    case "check":
      return checkCommand(args, context, terminal2);
    case "suppressions":
      return suppressionsCommand(args, context, terminal2);
    case "debt":
      return (await import("./debt-command-B7ZDYKC5.js")).debtCommand(args, context, terminal2);
    case "init":
      return (await import("./init-command-D26S463D.js")).initCommand(args, context, terminal2);
    case "replay":
      return (await import("./replay-command-GYR5BD4Y.js")).replayCommand(args, context, terminal2);
    case "stop": {
      const stopped = await stopDaemons(cacheFolder(terminal2.env));
      return {
        report: [stopped > 0 ? "The daemon has stopped.\n" : "No daemon was running.\n"],
        passed: true
      };
    }
  }
}
async function emit(pieces, file) {
  if (!file) return printPieces(pieces);
  writePieces(file, pieces);
}

export {
  xmlReport,
  parseArguments,
  terminal,
  main,
  outcomeOf
};
