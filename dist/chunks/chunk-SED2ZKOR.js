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
} from "./chunk-WJ5G3ZBL.js";
import {
  nearestName
} from "./chunk-VMDPZCI6.js";
import {
  changeFor,
  docsLink,
  projectSettings
} from "./chunk-DDON7VD3.js";
import {
  Workspace,
  timed
} from "./chunk-KC24RORF.js";
import {
  LocalEngine,
  inheritedFrom
} from "./chunk-XQTFW4E4.js";
import {
  destinationIn,
  textReport
} from "./chunk-PYRLWOMS.js";
import {
  printPieces,
  writePieces
} from "./chunk-ZRBAAVMQ.js";
import {
  jsonList,
  jsonReport
} from "./chunk-WF6PGD6I.js";
import {
  allFindings,
  fingerprinter,
  fullMessageOf,
  levelOf,
  ruleIdOf
} from "./chunk-THD2DTB2.js";
import {
  BUNDLED_VERSION,
  Git,
  againstOtherParents,
  characterColumn,
  commitOf,
  countedFindings,
  emptySuppressions,
  folderOf,
  headSpanOf,
  incomingIn,
  isInFocus,
  isJavaOrProperties,
  lazy,
  loadFiles,
  selectFiles,
  suppressionsFileWith,
  version,
  withEstimate,
  withoutSecrets,
  workingDirectoryOf
} from "./chunk-Y6Z6M5CL.js";
import {
  cacheFolder,
  count,
  escapeRegExp,
  escapeXml,
  isFile,
  loneReturnLines,
  namesIn,
  pathBelow,
  portablePath,
  printableLines,
  reportCommandsTo,
  some,
  spanOf,
  wrapped
} from "./chunk-M2M5D3JI.js";
import {
  DEBT_OPTIONS,
  OPTIONS,
  choose,
  oneOf,
  optionName,
  orElse,
  readGiven,
  readOptions,
  text,
  wholeNumber
} from "./chunk-QTG6M2DY.js";
import {
  UserError,
  chunks,
  compareText,
  groupBy,
  messageOf,
  unique
} from "./chunk-APMJMDYY.js";
import {
  __callDispose,
  __using
} from "./chunk-EZB7KIZK.js";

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
    fetch: async (url, init) => (await import("./proxy-V3GZYXIM.js")).proxyAwareFetch(url, init),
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
import { resolve as resolve2 } from "node:path";

// src/fronts/daemon/client.ts
import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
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
    const { outcome, error } = await new Promise((resolve3) => this.waiting.set(id, resolve3));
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
        for (const [id, resolve3] of this.waiting) resolve3({ id, error: "the connection has ended" });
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
  const script = join(dirname(host.bundle), "daemon.js");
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
    await new Promise((resolve3) => connection.on("error", resolve3).on("close", resolve3).resume());
    return true;
  };
  const stopped = await Promise.all(namesIn(folder).map((name) => stop(join(folder, name))));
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
var COMMANDS = ["check", "suppressions", "debt", "init", "replay", "lsp", "stop"];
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
  stdio: ["lsp"],
  fix: ["check", "suppressions", "debt"],
  format: ["check", "suppressions", "debt", "replay"]
};
var NOT_FOR_LSP = ["head", "diff", "staged", "output", "daemon"];
function requireFlagsFit(command, flags) {
  const subject = LOOKS_AT[command];
  for (const flag of flags) {
    if (subject && CHANGE_FLAGS.includes(flag))
      throw new UserError(`--${flag} names a change, and \`${command}\` looks at ${subject}. Drop it.`);
    if (command === "lsp" && NOT_FOR_LSP.includes(flag))
      throw new UserError(`\`lsp\` takes no --${flag}. Drop it.`);
    const takers = COMMANDS_BY_FLAG[flag];
    if (!takers || takers.includes(command)) continue;
    throw new UserError(
      takers.length === 1 ? `--${flag} is only for \`${takers[0]}\`. ${SEE_HELP}` : `\`${command}\` takes no --${flag}. Drop it.`
    );
  }
}
function commandIn(words) {
  const command = COMMANDS.find((name) => name === words[0]);
  if (!command) return { command: "check", operands: words };
  const operands = words.slice(1);
  if (command === "check" || command === "replay" || operands.length === 0) return { command, operands };
  const cure = command === "stop" || command === "lsp" ? "Drop it." : "Choose files with --include.";
  throw new UserError(`Unexpected argument "${operands[0]}": \`${command}\` takes none. ${cure}`);
}

// src/fronts/cli/arguments.ts
var CLI_OPTIONS = {
  base: {
    type: text("REF"),
    description: "Compare with the merge base of this commit.",
    byDefault: "the default branch, or another that yours tracks"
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
  stdio: "For `lsp`, which always uses standard input and output. Some editors add it.",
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
  const { command, operands } = commandIn(words);
  const flagNames = flags.map(({ name }) => name);
  requireFlagsFit(command, flagNames);
  const textsOf = (name, option) => flags.filter((flag) => flagNamesOf(name, option).includes(flag.name)).map(({ value }) => value);
  const isOn = (name) => flagNames.includes(name);
  const values = readOptions(CLI_OPTIONS, textsOf);
  const parsed = {
    ...values,
    staged: isOn("staged"),
    fix: isOn("fix"),
    daemon: isOn("daemon"),
    stdio: isOn("stdio"),
    verbose: isOn("verbose"),
    help: isOn("help"),
    version: isOn("version"),
    ...withFormat(command, values.format),
    operands,
    given: readGiven({ ...OPTIONS, ...DEBT_OPTIONS }, textsOf),
    settings: readOptions(OPTIONS, textsOf)
  };
  const conflict = CONFLICTS.find((names) => names.every((name) => parsed[name]));
  if (conflict)
    throw new UserError(`--${conflict[0]} and --${conflict[1]} do not go together. Drop one of them.`);
  if (operands.length > 0 && isOn("last"))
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

// src/fronts/cli/file-arguments.ts
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname as dirname2, join as join2, resolve } from "node:path";
function focusedOn(names, change, start, log) {
  if (names.length === 0) return change;
  const unchanged = [];
  const focus = names.map((name) => {
    const file = realPathOf(resolve(start, name));
    const path = pathBelow(change.root, file);
    const isChanged = path !== void 0 && change.files.some((each) => isInFocus({ focus: [path] }, each.path));
    if (name === "" || !isChanged && !existsSync(file))
      throw new UserError(`There is no file or folder "${name}". ${cureFor(name)}`);
    if (path === void 0)
      throw new UserError(`"${name}" lies outside the repository ${change.root}. Name a path inside it.`);
    if (!isChanged) unchanged.push(name);
    return path;
  });
  if (unchanged.length > 0) log.info(`The change does not touch ${some(unchanged)}.`);
  return { ...change, focus };
}
function realPathOf(path) {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname2(path) === path ? path : join2(realPathOf(dirname2(path)), basename(path));
}
function cureFor(name) {
  if (/[*?]/.test(name)) return "Give a glob to --include.";
  if (!/^[\w-]+$/.test(name)) return "Check its path.";
  const command = nearestName(name, [...COMMANDS]);
  return command.isClose ? `Did you mean the command \`${command.name}\`?` : SEE_HELP;
}

// src/fronts/cli/check-command.ts
var SHOW_FIXES = ["json", "sarif"];
async function checkCommand(args, { start, workingDirectory, colored, open }, terminal2) {
  var _stack = [];
  try {
    const { staged, format } = args;
    const whole = await timed(
      terminal2,
      "Finding the change",
      () => changeFor(args, workingDirectory, terminal2, start)
    );
    const change = focusedOn(args.operands, whole, process.cwd(), terminal2);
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
  diff-checkstyle [FILE\u2026] [options]         Check a change, or only these files and folders of it
  diff-checkstyle init [options]            Write the rules that your code follows, and a workflow
  diff-checkstyle replay [REV\u2026] [options]   Show what the rules would have said about past commits
  diff-checkstyle suppressions [options]    Print a suppressions file that leaves only the change
  diff-checkstyle debt [options]            Count the old violations, and rank the files to clean
  diff-checkstyle lsp [options]             Serve an editor, as a language server
  diff-checkstyle stop                      End the process that --daemon has started

Examples:
  diff-checkstyle                           Your branch and working tree against its target branch
  diff-checkstyle --staged --fix            Fix what you are about to commit
  diff-checkstyle --base v1.0 --head v1.1 --format sarif --output report.sarif
  diff-checkstyle suppressions --strategy impact --output change-suppressions.xml
  diff-checkstyle debt --fix --top 50       Fix the 50 files that are least likely to be in anyone's way

The change and the report:
${[...rows(CLI_OPTIONS), ...switches].join("\n")}

The rules (also keys of .diff-checkstyle.yml; lists take commas, and their flags repeat):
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
import { realpathSync as realpathSync2 } from "node:fs";
import { join as join3 } from "node:path";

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
  return suppressionsFileWith([suppress({ files: others, checks: "." }), ...rules]);
}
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
  if (isJavaOrProperties(path) && !isFile(join3(root, path)))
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
  const empty = emptySuppressions();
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
  if (given.command === "lsp") return (await import("./server-ZY2SWE74.js")).serve(given, terminal2);
  if (given.command === "stop") return stopCommand(terminal2);
  const start = workingDirectoryOf(given.settings, process.cwd());
  const found = await projectSettings(process.cwd(), given.given, terminal2);
  const { workingDirectory, settings } = found;
  const { top, only } = settings;
  const args = await adaptToHook({ ...given, settings, top, only }, workingDirectory, terminal2);
  const output = args.output && args.output !== "-" ? resolve2(start, args.output) : void 0;
  const colored = !output && wantsColor(process);
  const usesDaemon = args.daemon || /^(1|true)$/i.test(terminal2.env.DIFF_CHECKSTYLE_DAEMON ?? "");
  const open = (root) => {
    const project = { ...found, root, isTrusted: true };
    return Workspace.open(project, terminal2, usesDaemon ? new DaemonEngine(terminal2) : void 0);
  };
  const outcome = await runCommand(args, { ...found, start, output, colored, open }, terminal2);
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
      return (await import("./debt-command-CZW6BHPH.js")).debtCommand(args, context, terminal2);
    case "init":
      return (await import("./init-command-R2HSM3OL.js")).initCommand(args, context, terminal2);
    case "replay":
      return (await import("./replay-command-GCQHPIAJ.js")).replayCommand(args, context, terminal2);
  }
}
async function stopCommand({ env }) {
  const stopped = await stopDaemons(cacheFolder(env));
  return { report: [stopped > 0 ? "The daemon has stopped.\n" : "No daemon was running.\n"], passed: true };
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
