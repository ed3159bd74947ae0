#!/usr/bin/env node
import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  destinationIn,
  printPieces,
  workingTreeChange,
  writePieces
} from "./chunks/chunk-QZ6BGYAF.js";
import {
  defaultBranch
} from "./chunks/chunk-Y2DLYMMC.js";
import {
  allFindings,
  background,
  fixableCount,
  headline,
  jsonList,
  jsonReport,
  levelOf,
  messageOf as messageOf2,
  require_picocolors,
  uncoveredByCheck,
  uncoveredHeadline
} from "./chunks/chunk-THA53U7M.js";
import {
  asCheckedOut,
  defaultSettings,
  run,
  settingsOf,
  unquote,
  withRenames
} from "./chunks/chunk-BFOAIWM6.js";
import {
  BUNDLED_VERSION,
  DEBT_OPTIONS,
  Git,
  MAX_DIFF_BYTES,
  NOT_A_FILE,
  OPTIONS,
  PATCH_FILTER_NAME,
  UserError,
  againstOtherParents,
  characterColumn,
  chunks,
  commitChange,
  commitOf,
  compareText,
  comparesSides,
  configFile,
  conventionalConfig,
  count,
  describeFailure,
  editsOf,
  escapeRegExp,
  escapeXml,
  expandTabs,
  expandedWidth,
  findFile,
  folderOf,
  groupBy,
  headOnDisk,
  headSpanOf,
  incomingCommits,
  incomingIn,
  isBinary,
  isContained,
  isFile,
  isFolder,
  killChildren,
  loadFiles,
  loneReturnLines,
  mergeBase,
  mergeChange,
  messageOf,
  minBy,
  narrow,
  oneOf,
  optionName,
  orElse,
  parseHunks,
  patchLinesOf,
  portablePath,
  printable,
  printableLines,
  readFromDisk,
  readOptionFile,
  readOptions,
  readProperties,
  removeAllScratch,
  reportCommandsTo,
  requireCommit,
  reverseHunks,
  selectFiles,
  some,
  spanOf,
  squeeze,
  stagedChange,
  text,
  timed,
  truncate,
  unique,
  version,
  wholeNumber,
  withoutSecrets
} from "./chunks/chunk-HMBWJQ2L.js";
import {
  __toESM
} from "./chunks/chunk-TDHWP3FZ.js";

// src/cli.ts
import { fileURLToPath as fileURLToPath2 } from "node:url";

// src/cli/main.ts
import { resolve as resolve6 } from "node:path";

// src/options/working-directory.ts
import { realpathSync } from "node:fs";
import { resolve } from "node:path";
function workingDirectoryOf({ workingDirectory }, start) {
  const folder = resolve(start, workingDirectory.replaceAll("\\", "/"));
  if (isFolder(folder)) return realpathSync.native(folder);
  throw new UserError(`The \`working-directory\` "${workingDirectory}" is not a folder. Check its path.`);
}

// src/cli/arguments.ts
import { parseArgs } from "node:util";

// src/report/codeclimate.ts
import { createHash as createHash2 } from "node:crypto";

// src/report/identity.ts
import { createHash } from "node:crypto";
var KEYS_WITHOUT_LINE = /^(maxLen\.file|ncss\.file|maxOuterTypes|noNewlineAt\w+|nocode\.in\.file|(regexp\.filename|translation)\.\w+|required\.regexp|regexp\.minimum|header\.missing|wrong\.line\.end|javadoc\.(packageInfo|legacyPackageHtml))$/;
var KEYS_WITHOUT_GIST = /^(comments\.indentation\.\w+|multiline\.comment\.missing\.asterisk|nested\.\w+\.depth|return\.count\w*|throws\.count)$/;
var CLASSES_WITHOUT_GIST = /\.checks\.(sizes|metrics)\./;
var digest = (text2) => createHash("sha256").update(text2).digest("hex").slice(0, 10);
var ruleIdOf = ({ check, moduleId }) => moduleId ? `${check}#${moduleId}` : check;
function identityOf(finding) {
  const { kind, file, line } = finding;
  return {
    about: digest([kind.check, kind.moduleId ?? "", storedGistOf(finding)].join("\0")),
    text: digest(KEYS_WITHOUT_LINE.test(kind.key) ? "" : squeeze(file.source.line(line).slice(0, 1e3)))
  };
}
function storedGistOf({ kind, values }) {
  if (CLASSES_WITHOUT_GIST.test(kind.className) || KEYS_WITHOUT_GIST.test(kind.key)) return "";
  const identifying = kind.check === "Indentation" ? values.slice(0, 1) : values;
  return identifying.filter((value) => typeof value === "string").join("\0");
}
function fingerprinter() {
  const seen = /* @__PURE__ */ new Map();
  return (finding) => {
    const { about, text: text2 } = identityOf(finding);
    const key = about + text2 + finding.file.path;
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return `${about}${text2}:${seen.get(key)}`;
  };
}

// src/report/codeclimate.ts
var SEVERITIES = { error: "major", warning: "minor", info: "info" };
var fingerprintIn = (path, name) => createHash2("sha256").update(`${path}\0${name}`).digest("hex");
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
      description: messageOf2(finding) || kind.check,
      check_name: ruleIdOf(kind),
      fingerprint: fingerprintIn(file.path, fingerprintOf(finding)),
      severity: SEVERITIES[levelOf(finding, result)],
      location: { path: file.path, lines: { begin: file.gitLine(line) } }
    };
  }
}

// src/checkstyle/docs-link.ts
function docsLink({
  className,
  check
}) {
  const match = /^com\.puppycrawl\.tools\.checkstyle\.checks\.(?:([a-z]+)\.)?\w+$/.exec(className);
  if (!match) return void 0;
  const section = match[1] === void 0 || match[1] === "indentation" ? "misc" : match[1];
  return `https://checkstyle.org/checks/${section}/${check.toLowerCase()}.html`;
}

// src/report/sarif.ts
var SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
var RESULTS_PER_RUN = 25e3;
var LEVELS = { error: "error", warning: "warning", info: "note" };
var artifactAt = (path) => ({ uri: path.split("/").map(encodeURIComponent).join("/") });
function* sarifReport(result) {
  const parts = chunks(allFindings(result), RESULTS_PER_RUN);
  const fingerprintOf = fingerprinter();
  yield `{"$schema": "${SCHEMA}", "version": "2.1.0", "runs": [`;
  for (const [i, findings] of (parts.length > 0 ? parts : [[]]).entries()) {
    const run2 = {
      tool: {
        driver: {
          name: "Checkstyle",
          version: result.checkstyleVersion,
          informationUri: "https://checkstyle.org",
          rules: rulesOf(findings)
        }
      },
      // Runs of one tool in one upload need categories of their own.
      automationDetails: i === 0 ? void 0 : { id: `checkstyle-part-${i + 1}/` },
      columnKind: "utf16CodeUnits",
      invocations: i === 0 ? [invocationOf(result)] : void 0
    };
    yield `${i === 0 ? "" : ","}
  ${JSON.stringify(run2).slice(0, -1)},
  "results": `;
    yield* jsonList(findings, (finding) => describe(finding, result, fingerprintOf(finding)));
    yield "}";
  }
  yield "\n]}\n";
}
function rulesOf(findings) {
  return [...new Map(findings.map(({ kind }) => [ruleIdOf(kind), kind]))].map(([id, kind]) => {
    const text2 = `Checkstyle's ${kind.check} check${kind.moduleId ? `, as ${kind.moduleId}` : ""}`;
    const helpUri = docsLink(kind);
    const help = { text: helpUri ? `See ${helpUri}` : `A custom check: ${kind.className}` };
    return {
      id,
      shortDescription: { text: text2 },
      fullDescription: { text: `${text2} (${kind.className})` },
      help,
      helpUri
    };
  });
}
function invocationOf({ unchecked: unchecked2, notices }) {
  const notification = (level, { path, message }) => ({
    level,
    message: { text: message },
    locations: [{ physicalLocation: { artifactLocation: artifactAt(path) } }]
  });
  return {
    executionSuccessful: unchecked2.length === 0,
    toolExecutionNotifications: [
      ...unchecked2.map((note) => notification("error", note)),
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
    message: { text: messageOf2(finding) || kind.check },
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

// src/report/text.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var SHOWN_TAB_WIDTH = 4;
var SHOWN_CHARACTERS = 160;
function* textReport(result, colored = false, mostFindings = Number.POSITIVE_INFINITY) {
  const colors = import_picocolors.default.createColors(colored);
  const note = (label, { path, line, message }) => `${colors.bold(printable(path) + (line ? `:${line}` : ""))}: ${label}: ${printable(message)}
`;
  const findings = [...result.findings, ...result.worsened];
  yield* describeUncovered(result, colors);
  for (const finding of findings.slice(0, mostFindings)) yield describe2(finding, colors);
  if (findings.length > mostFindings)
    yield `\u2026 and ${count(findings.length - mostFindings, "more", "more")}.
`;
  for (const file of result.unchecked) yield note(colors.red("unchecked"), file);
  for (const file of result.notices) yield note(colors.cyan("notice"), file);
  const verdict = (result.conclusion === "success" ? colors.green : colors.red)(
    colors.bold(`${headline(result)}.`)
  );
  const fixable = result.likelyFixable ?? fixableCount(result);
  const likely = result.likelyFixable === void 0 ? "" : "likely ";
  const advice = `${result.allFixesTried ? "" : "At least "}${count(fixable, "is", "are")} ${likely}fixable with --fix.`;
  const closing = [verdict, result.checkedFiles > 0 && `${background(result)}.`, fixable > 0 && advice];
  const isAlone = allFindings(result).length + result.unchecked.length + result.notices.length === 0;
  yield `${isAlone ? "" : "\n"}${closing.filter(Boolean).join(" ")}
`;
}
function* describeUncovered(result, colors) {
  if (result.uncovered.length === 0) return;
  const paint = result.uncoveredFails ? colors.red : colors.cyan;
  yield `${paint("uncovered")}: ${uncoveredHeadline(result)}. The JSON report lists them all.
`;
  for (const { check, findings, files } of uncoveredByCheck(result)) {
    const places = unique(findings.map(({ file, line }) => `${file.path}:${line}`));
    const amount = `${count(findings.length, "violation")} in ${count(files, "file")}`;
    yield `  ${colors.bold(printable(check))}: ${amount} ${colors.dim(`(${places.length > 1 ? "such as " : ""}${printable(places[0] ?? "")})`)}
`;
  }
}
function describe2(finding, colors) {
  const { file, line, column, severity, kind, rise, cause, reason } = finding;
  const paint = rise ? colors.magenta : { error: colors.red, warning: colors.yellow, info: colors.cyan }[severity];
  const place = colors.bold(`${printable(file.path)}:${line}${column > 0 ? `:${column}` : ""}`);
  const lines = [
    `${place}: ${paint(rise ? "worsened" : severity)}: ${printable(messageOf2(finding))} ${colors.dim(`[${printable(kind.check)}]`)}`,
    ...excerpt(finding, paint)
  ];
  if (cause && reason === "introduced") {
    const what = cause.side === "head" ? `the change at line ${cause.line}` : `removing what was line ${cause.line}`;
    lines.push(colors.dim(`  Probably caused by ${what}.`));
  }
  return `${lines.join("\n")}
`;
}
function excerpt({ file: { source }, line, column, offset }, paint) {
  const lineStart = source.startOf(line);
  const lineEnd = source.endOf(line);
  const start = lineEnd - lineStart > SHOWN_CHARACTERS ? Math.max(lineStart, offset - SHOWN_CHARACTERS / 2) : lineStart;
  const end = Math.min(lineEnd, start + SHOWN_CHARACTERS);
  const lead = start > lineStart ? "\u2026" : "";
  const text2 = expandTabs(printable(lead + source.text.slice(start, end)), SHOWN_TAB_WIDTH) + (end < lineEnd ? "\u2026" : "");
  if (text2.trim() === "") return [];
  const caret = `${" ".repeat(expandedWidth(lead + source.text.slice(start, offset), SHOWN_TAB_WIDTH))}${paint("^")}`;
  return column > 0 ? [`  ${text2}`, `  ${caret}`] : [`  ${text2}`];
}

// src/report/xml.ts
function* xmlReport(result) {
  const findings = groupBy(allFindings(result), ({ file }) => file.path);
  const unchecked2 = groupBy(result.unchecked, ({ path }) => path);
  yield `<?xml version="1.0" encoding="UTF-8"?>
<checkstyle version="${escapeXml(result.checkstyleVersion)}">
`;
  for (const path of unique([...findings.keys(), ...unchecked2.keys()]).sort(compareText)) {
    yield `  <file name="${escapeXml(path)}">
`;
    for (const finding of findings.get(path) ?? []) {
      const { line, column, kind } = finding;
      const source = kind.moduleId ? `${kind.className}#${kind.moduleId}` : kind.className;
      yield error({
        line,
        column: column || void 0,
        severity: levelOf(finding, result),
        message: messageOf2(finding),
        source
      });
    }
    for (const { line = 1, message } of unchecked2.get(path) ?? []) {
      yield error({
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
function error(attributes) {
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

// src/cli/commands.ts
var CHANGE_FORMATS = Object.keys(FORMATS);
var OVERVIEW_FORMATS = ["text", "json", "html"];
var COMMANDS = ["check", "suppressions", "debt", "init", "replay"];
var CHANGE_FLAGS = ["base", "head", "diff", "staged"];
var LOOKS_AT = {
  debt: "the whole tree",
  init: "the whole tree",
  replay: "past commits"
};
var COMMANDS_BY_FLAG = {
  top: ["debt"],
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
      takers.length === 1 ? `--${flag} is only for \`${takers[0]}\`. See --help.` : `\`${command}\` takes no --${flag}. Drop it.`
    );
  }
}
function commandIn(words) {
  const [word = "check", ...revisions] = words;
  const command = COMMANDS.find((name) => name === word);
  if (command && (command === "replay" || revisions.length === 0)) return { command, revisions };
  const decider = command && LOOKS_AT[command] ? "build" : "change";
  throw new UserError(
    `Unexpected argument "${command ? revisions[0] : word}". The ${decider} decides which files are checked; narrow it with --include.`
  );
}

// src/cli/arguments.ts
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
var HELP = "See --help.";
function parseArguments(argv) {
  const flagsOf = (name, { flag }) => flag ? [name, flag] : [name];
  const flags = Object.entries({ ...CLI_OPTIONS, ...OPTIONS }).flatMap(
    ([key, option]) => flagsOf(optionName(key), option)
  );
  const options = Object.fromEntries([
    ...flags.map((flag) => [flag, { type: "string" }]),
    ...Object.keys(SWITCHES).map((name) => [
      name,
      { type: "boolean", ...name === "help" ? { short: "h" } : {} }
    ])
  ]);
  const { tokens, positionals } = parseArgs({ args: argv, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === "option");
  for (const { name, rawName, value, inlineValue } of given) {
    if (!Object.hasOwn(options, name)) throw unknownFlag(rawName, Object.keys(options));
    if (name in SWITCHES && value !== void 0) throw new UserError(`${rawName} takes no value. ${HELP}`);
    const lacksValue = value === void 0 || !inlineValue && value.startsWith("--");
    if (!(name in SWITCHES) && lacksValue) throw new UserError(`${rawName} needs a value. ${HELP}`);
  }
  const { command, revisions } = commandIn(positionals);
  requireFlagsFit(
    command,
    given.map(({ name }) => name)
  );
  const textsOf = (name, option) => given.filter((token) => flagsOf(name, option).includes(token.name)).map(({ value = "" }) => value);
  const isOn = (name) => given.some((token) => token.name === name);
  const values = readOptions(CLI_OPTIONS, textsOf);
  const parsed = {
    ...values,
    staged: isOn("staged"),
    fix: isOn("fix"),
    verbose: isOn("verbose"),
    help: isOn("help"),
    version: isOn("version"),
    ...withFormat(command, values.format),
    revisions,
    settings: readOptions(OPTIONS, textsOf)
  };
  const conflict = CONFLICTS.find((names) => names.every((name) => parsed[name]));
  if (conflict)
    throw new UserError(`--${conflict[0]} and --${conflict[1]} do not go together. Drop one of them.`);
  if (revisions.length > 0 && isOn("last"))
    throw new UserError("--last and named commits do not go together. Drop one of them.");
  return parsed;
}
function withFormat(command, format) {
  if (command !== "check" && command !== "suppressions")
    return { command, format: orElse(oneOf(OVERVIEW_FORMATS), "text").parse([format], "format") };
  if (format === "html") throw new UserError(`--format html is only for \`debt\` and \`replay\`. ${HELP}`);
  return { command, format };
}
function unknownFlag(flag, known) {
  const pairsIn = (word) => [...word].slice(1).map((letter, i) => word[i] + letter);
  const typed = pairsIn(flag.replace(/^-+/, "").toLowerCase());
  const likeness = (name) => 2 * pairsIn(name).filter((pair) => typed.includes(pair)).length / (typed.length + name.length - 1);
  const closest = minBy(known, (name) => -likeness(name)) ?? "";
  return new UserError(
    `Unknown option ${flag}. ${likeness(closest) >= 0.5 ? `Did you mean --${closest}?` : HELP}`
  );
}

// src/cli/change-source.ts
import { dirname as dirname3, join, resolve as resolve5 } from "node:path";
import { buffer } from "node:stream/consumers";

// src/change/patch/patch-change.ts
import { existsSync as existsSync2 } from "node:fs";
import { resolve as resolve3 } from "node:path";

// src/change/patch/names.ts
import { posix } from "node:path";
var AFTER_THE_PATH = /\t.*| +\d{4}-\d\d-\d\d \d\d:\d\d.*| +\((revision \d+|working copy|nonexistent)\)$| +$/;
var KNOWN_PREFIX = /^([ab]|src:|dst:)\//;
function pathIn(field) {
  const name = unquote(field.replace(AFTER_THE_PATH, ""));
  return name.replace(/\/{2,}/g, "/");
}
var exactPathIn = (field) => pathIn(field).replace(/^(src|dst):\//, "");
var withoutPrefix = (name) => name.slice(name.indexOf("/") + 1);
function sharedEnd(a, b) {
  const ours = a.split("/").reverse();
  const theirs = b.split("/").reverse();
  const length = ours.findIndex((segment, i) => segment !== theirs[i]);
  return length < 0 ? a : ours.slice(0, length).reverse().join("/");
}
function splitNames(line) {
  const cuts = Array.from(line.matchAll(/ /g), ({ index }) => [
    pathIn(line.slice(0, index)),
    pathIn(line.slice(index + 1))
  ]);
  return minBy(
    cuts.filter((halves) => sharedEnd(...halves) !== ""),
    (halves) => -sharedEnd(...halves).length
  );
}
function candidates(name, other, fromGit) {
  const path = fromGit ? name : name.replaceAll("\\", "/");
  const shared = other === void 0 || other === name ? "" : sharedEnd(path, other.replaceAll("\\", "/"));
  const isPrefixed = name !== other && (KNOWN_PREFIX.test(path) || fromGit && other !== void 0);
  const stripped = withoutPrefix(path);
  const names = isPrefixed ? [stripped, fromGit ? shared : path] : [path, shared && stripped, shared];
  const leadsAway = (each, rank) => rank > 0 && each.split("/").includes("..");
  return {
    stated: unique(names.filter((each, rank) => each !== "" && !leadsAway(each, rank)).map(posix.normalize)),
    guess: fromGit ? void 0 : stripped
  };
}

// src/change/patch/hunk-text.ts
var HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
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
var namesBothSides = (lines, at) => lines[at]?.startsWith("--- ") === true && lines[at + 1]?.startsWith("+++ ") === true;
function startsFile(lines, at) {
  return namesBothSides(lines, at) && (lines[at + 2]?.startsWith("@@") ?? true);
}
function readHunk(lines, start) {
  const [, baseStart, baseCount = "1", headStart, headCount = "1"] = HUNK_HEADER.exec(lines[start] ?? "") ?? [];
  const stated = { base: Number(baseCount), head: Number(headCount) };
  const missing = { ...stated };
  const body = [];
  let at = start + 1;
  for (; at < lines.length && !endsHunk(lines, at, missing); at++) {
    const line = lines[at] ?? "";
    const isMarker = line.startsWith("\\");
    body.push(isMarker ? NO_NEWLINE : line);
    if (!isMarker && !line.startsWith("+")) missing.base--;
    if (!isMarker && !line.startsWith("-")) missing.head--;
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
  const header = `@@ -${baseStart},${stated.base - missing.base} +${headStart},${stated.head - missing.head} @@`;
  return { text: [header, ...body].join("\n"), end: at };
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
var ENCODED_BODY = /^content-transfer-encoding: *(quoted-printable|base64) *\r?\n(?:[^\r\n]+\r?\n)*\r?\n([\s\S]*?)(?=^From \S+ +\w{3} \w{3} |^--(?=\S*\w)\S{8,}\r?$|(?![\s\S]))/gim;
var BREAK_AFTER_HEADER = /(?:^|[\r\n])(?:diff --git|\+\+\+|Index:) [^\r\n]*(\r*\n|\r)/;
var START_OF_MAIL = /^(From |[\w-]+: )/;
var QUOTED_PRINTABLE_ESCAPE = /=\r?\n|=([\dA-F]{2})/g;
function plainLines(bytes) {
  const text2 = withoutColours(withoutTransferEncoding(narrow(bytes).toString("latin1")));
  const lineBreak = BREAK_AFTER_HEADER.exec(text2)?.[1] ?? "\n";
  const lines = text2.split(
    lineBreak.endsWith("\r\n") ? new RegExp(`\r{0,${lineBreak.length - 1}}
`) : lineBreak
  );
  if (lines.at(-1) === "") lines.pop();
  return lines;
}
function withoutColours(text2) {
  return /^\x1b\[[\d;]*m(diff |--- |@@ )/m.test(text2) ? text2.replace(/\x1b\[[\d;]*[mK]/g, "") : text2;
}
function withoutTransferEncoding(text2) {
  if (!START_OF_MAIL.test(text2)) return text2;
  return text2.replace(
    ENCODED_BODY,
    (_, encoding, body) => encoding.toLowerCase() === "base64" ? `
${Buffer.from(body, "base64").toString("latin1")}
` : `
${body.replace(QUOTED_PRINTABLE_ESCAPE, (_2, hex = "") => Buffer.from(hex, "hex").toString("latin1"))}`
  );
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
      if (COMMIT_START.test(line)) commit++;
      at = COMMIT_START.test(line) ? endOfMessage(lines, at) : at + 1;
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
  const isAt = (pattern, ahead = 0) => pattern.test(lines[at + ahead] ?? "");
  const isSubversion = isAt(/^Index: /) && isAt(/^={20,}$/, 1);
  if (isSubversion) {
    at += 2;
    if (isAt(/^svn:mime-type = /, 1)) at++;
    while (isAt(NOTE_OF_CVS)) at++;
  }
  if (isAt(/^diff --git /)) {
    do
      at++;
    while (isAt(GIT_HEADER));
  }
  if (startsFile(lines, at) || isSubversion && namesBothSides(lines, at)) return at + 2;
  return isAt(BINARY_HEADER) && (isSubversion || !isAt(/^svn:/)) ? at + 1 : at;
}
function endOfMessage(lines, start) {
  for (let at = start + 1; at < lines.length && !COMMIT_START.test(lines[at] ?? ""); at++) {
    if (COMBINED_DIFF.test(lines[at] ?? "") || MESSAGE_END.test(lines[at] ?? "")) return at;
  }
  return start + 1;
}
function isCompleteWithoutHunks(headers, next) {
  const has = (pattern) => headers.some((header) => pattern.test(header));
  if (has(BINARY_HEADER) || has(/^deleted file mode /)) return true;
  if (has(/^Index: /)) return !has(/^\+\+\+ /) || next === "" || next?.startsWith("Index: ") === true;
  const claimsContent = has(/^\+\+\+ /) || has(/^index /) && !has(INDEX_OF_EMPTY_FILE);
  return headers.length > 1 && !claimsContent;
}
function rejectLostChange(line, at) {
  const reject = (what) => {
    throw new UserError(`Line ${at + 1} of the diff ${what}. ${CURE}`);
  };
  if (COMBINED_DIFF.test(line)) reject("starts the combined diff of a merge, which has no single base");
  if (line.startsWith("* Unmerged path ")) reject("names a file with a merge conflict");
  if (/^@@ -\d/.test(line)) reject("starts a hunk that is damaged or belongs to no file");
  if (CONTEXT_DIFF_HUNK.test(line)) reject("starts a hunk of a context diff");
  if (SOURCE_WITHOUT_CONTENT.test(line)) reject("names a file without showing its content");
}

// src/change/patch/headers.ts
var LINK_OR_SUBMODULE = /^1[26]0\d{3}$/;
var NAME_AND_STATUS = /^(.*?)(?: \((added|deleted)\))?$/;
var NO_FILE = /^\/dev\/null(\s|$)/;
var DATED_TO_EPOCH = /\t(1970-01-01|1969-12-31) \d\d:\d\d:00(\.0+)? /;
var NO_REVISION = /\s\((nonexistent|revision 0)\)$/;
function readHeaders(headers) {
  const field = (prefix) => headers.find((header) => header.startsWith(prefix))?.slice(prefix.length);
  const has = (prefix) => field(prefix) !== void 0;
  const binaryLine = /^(.*) and (.*) differ$/.exec(field("Binary files ") ?? "");
  const mercurialName = /^(.*) has changed$/.exec(field("Binary file ") ?? "")?.[1];
  const before = field("--- ") ?? binaryLine?.[1] ?? mercurialName;
  const after = field("+++ ") ?? binaryLine?.[2] ?? mercurialName;
  const [, indexName, indexStatus] = NAME_AND_STATUS.exec(field("Index: ") ?? "") ?? [];
  const isBinary2 = headers.some((header) => BINARY_HEADER.test(header));
  const isCopy = has("copy to ") || has("Index: ") && headers.length === 2;
  const deleted = has("deleted file mode ") || indexStatus === "deleted" || isAbsent(after);
  const added = isCopy || has("new file mode ") || isAbsent(before);
  const mode = field("new file mode ") ?? field("new mode ") ?? field("deleted file mode ");
  const exact = field("rename to ") ?? field("copy to ");
  const { stated, guess } = exact ? { stated: [exactPathIn(exact)] } : namesOf(field("diff --git "), before, after);
  const local = indexName && pathIn(indexName);
  const [name, ...others] = local ? [local, ...stated.filter((each) => each !== local)] : stated;
  if (!name) throw new UserError(`The diff has a header that names no file: "${headers[0]}". Make it again.`);
  const above = stated[0]?.endsWith(`/${name}`) ? stated[0].slice(0, -name.length) : "";
  const source = exactPathIn(field("rename from ") ?? "");
  return {
    names: [name, ...others],
    guess,
    renamedFrom: (source.startsWith(above) ? source.slice(above.length) : source) || void 0,
    status: deleted ? "deleted" : added ? "added" : "modified",
    fromGit: has("diff --git ") && !local,
    opaque: isCopy || isBinary2,
    regular: !LINK_OR_SUBMODULE.test(mode ?? field("index ")?.split(" ")[1] ?? "")
  };
}
function namesOf(gitLine, before, after) {
  const fromGit = gitLine !== void 0;
  const pathOf = (side) => side === void 0 || NO_FILE.test(side) ? void 0 : pathIn(side);
  const old = pathOf(before);
  const present = pathOf(after);
  const name = present || old;
  const ofSides = name ? candidates(name, present ? old : void 0, fromGit) : { stated: [] };
  const halves = splitNames(gitLine ?? "");
  if (!halves) return ofSides;
  const ofGitLine = candidates(halves[1], halves[0], fromGit).stated;
  const agree = name === void 0 || halves.includes(name);
  return { stated: agree ? ofGitLine : unique([...ofGitLine, ...ofSides.stated]) };
}
function isAbsent(side) {
  return [NO_FILE, DATED_TO_EPOCH, NO_REVISION].some((mark) => mark.test(side ?? ""));
}

// src/change/patch/histories.ts
function historiesIn(sections) {
  const files = /* @__PURE__ */ new Map();
  for (const { headers, hunks, commit } of sections) {
    const { names, guess, fromGit, opaque, renamedFrom, status, regular } = readHeaders(headers);
    if (!regular) continue;
    const previousName = renamedFrom ?? names[0];
    const known = files.get(previousName);
    const isOtherFile = renamedFrom !== void 0 && known?.namedIn === commit;
    if (!isOtherFile) files.delete(previousName);
    const earlier = isOtherFile || renamedFrom && known?.isDeleted ? void 0 : known;
    files.set(names[0], {
      names,
      guess,
      fromGit,
      opaque: opaque || (earlier?.opaque ?? false),
      renamedFrom: earlier?.renamedFrom ?? renamedFrom,
      isAdded: earlier ? earlier.isAdded : status === "added",
      isDeleted: status === "deleted",
      steps: [...earlier?.steps ?? [], hunks],
      namedIn: renamedFrom !== void 0 || status === "added" ? commit : void 0
    });
  }
  return [...files.values()];
}
function baseOf({ steps }, head) {
  return steps.reduceRight((bytes, step) => bytes && reverseHunks(bytes, step), head);
}

// src/change/patch/locate.ts
import { existsSync } from "node:fs";
import { dirname, resolve as resolve2 } from "node:path";
function locate(history, root, workingDirectory) {
  const folders = unique(history.fromGit ? [root, workingDirectory] : [workingDirectory, root]);
  const placesOf = (name, rank) => folders.map((folder) => ({ folder, rank, path: portablePath(root, resolve2(folder, name)) }));
  const places = history.names.flatMap(placesOf);
  const inside = places.filter(({ path }) => isContained(path));
  const showsHead = history.steps.flat().some(({ lines }) => lines.some(({ kind }) => kind !== "del"));
  const guess = showsHead ? history.guess : void 0;
  const guessed = guess ? placesOf(guess, places.length).filter(({ path }) => isContained(path)) : [];
  const exists = ({ path }) => existsSync(resolve2(root, path));
  const applies = ({ path }) => {
    const head = readFromDisk(root, path);
    return Buffer.isBuffer(head) && baseOf(history, head) !== void 0;
  };
  const existing = history.isDeleted ? [] : inside.filter(exists);
  const maybe = history.isDeleted ? [] : guessed.filter(exists);
  const applying = existing.length === 1 && maybe.length === 0 ? existing : [...existing, ...maybe].filter(applies);
  const fitting = applying.length > 0 ? applying : existing;
  const [best] = fitting;
  if (best) {
    const rival = fitting.find(({ rank, path }) => rank === best.rank && path !== best.path);
    return { ...best, rival: rival?.path };
  }
  const missing = inside.filter((place) => !exists(place));
  const inFolder = missing.find(({ path }) => existsSync(dirname(resolve2(root, path))));
  return inFolder ?? missing[0] ?? places[0];
}

// src/change/patch/patch-change.ts
function patchChange(patch, root, workingDirectory, onMismatch = () => {
}) {
  if (patch.length > MAX_DIFF_BYTES) {
    throw new UserError(
      `The diff is larger than the limit of ${MAX_DIFF_BYTES >> 20} MB. Use --base, which has none.`
    );
  }
  const files = /* @__PURE__ */ new Map();
  for (const history of historiesIn(splitPatch(patch))) {
    const { folder, path, rival } = locate(history, root, workingDirectory);
    const { renamedFrom } = history;
    const previousPath = renamedFrom ? portablePath(root, resolve3(folder, renamedFrom)) : path;
    const isAdded = wasAdded(history, root, path);
    const deleted = wasDeleted(history, root, path);
    const problem = files.has(path) ? "the diff names it in two ways; give one diff of the whole change" : rival && `the diff could as well mean ${rival}; make it and run at the repository's root`;
    files.set(path, { path, basePath: isAdded ? void 0 : previousPath, deleted, history, problem });
  }
  return {
    root,
    files: [...files.values()],
    read: async (wanted) => wanted.map(({ path }) => readPatched(root, files.get(path), onMismatch)),
    ...headOnDisk(root)
  };
}
function isOnly(kind, hunks = []) {
  return hunks.length === 1 && hunks.every((hunk) => hunk.headStart === 1 && hunk.lines.every((line) => line.kind === kind));
}
function wasAdded(history, root, path) {
  if (history.isAdded || history.fromGit || !isOnly("add", history.steps[0])) return history.isAdded;
  const head = readFromDisk(root, path);
  return Buffer.isBuffer(head) && baseOf(history, head)?.length === 0;
}
function wasDeleted({ isDeleted, fromGit, steps }, root, path) {
  if (existsSync2(resolve3(root, path))) return isDeleted && steps.length === 1;
  return isDeleted || !fromGit && isOnly("del", steps.at(-1));
}
function readPatched(root, file, onMismatch) {
  if (!file) return NOT_A_FILE;
  const { history, problem } = file;
  if (problem) return { problem };
  const hunks = history.steps.length === 1 && !history.opaque ? history.steps[0] : void 0;
  const head = file.deleted ? void 0 : readFromDisk(root, file.path);
  if (head === NOT_A_FILE) return head;
  if (head && !Buffer.isBuffer(head)) return { ...head, hunks };
  const isPastEnd = head && hunks && endsPast(head, hunks);
  if (file.basePath === void 0) return { head, hunks: isPastEnd ? void 0 : hunks };
  if (history.opaque) {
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
function endsPast(head, hunks) {
  const lineCount = patchLinesOf(head).length;
  return editsOf(hunks).some(({ headStart, added }) => headStart + added - 1 > lineCount);
}

// src/cli/configured-patch.ts
import { dirname as dirname2, resolve as resolve4 } from "node:path";
import { fileURLToPath } from "node:url";
function patchNamedInConfig(settings, folder) {
  const file = settings.config ? findFile(settings.config, [folder]) : conventionalConfig(folder);
  const text2 = file && configFile(file, folder).text?.replace(/<!--[\s\S]*?-->/g, "");
  if (!file || !text2) return void 0;
  const properties = {
    config_loc: dirname2(file),
    ...settings.propertiesFile ? readProperties(resolve4(folder, settings.propertiesFile)) : {},
    ...settings.properties
  };
  const modules = text2.split(/(?=<\/?module\b)/).filter((element) => PATCH_FILTER_NAME.test(attribute(element, "name") ?? ""));
  const filter = modules.find((element) => propertyOf(element, "file", properties) !== void 0);
  if (!filter) return void 0;
  const name = propertyOf(filter, "file", properties) ?? "";
  const patch = name.startsWith("file:") ? fileURLToPath(name) : resolve4(folder, name);
  if (isFile(patch)) return readOptionFile("diff", patch);
  if (/^(true|yes|on)$/i.test(propertyOf(filter, "optional", properties) ?? "")) return Buffer.alloc(0);
  throw new UserError(
    `The patch filter's file "${name}" does not exist. Write it, or name the change with --base or --diff.`
  );
}
function attribute(element, name) {
  return new RegExp(String.raw`^<[^>]*?\s${name}\s*=\s*(["'])(.*?)\1`, "s").exec(element)?.[2]?.replaceAll("&amp;", "&");
}
function propertyOf(module, name, values) {
  const element = module.split(/(?=<property\b)/).slice(1).find((each) => attribute(each, "name") === name) ?? "";
  const value = attribute(element, "value")?.replace(
    /\$\{([^}]+)\}/g,
    (placeholder, key) => values[key] ?? placeholder
  );
  return value?.includes("${") ? attribute(element, "default") ?? value : value;
}

// src/cli/change-source.ts
var abbreviated = (commit) => commit.slice(0, 10);
async function changeFor(args, workingDirectory, log) {
  const { diff, base, head, staged, settings } = args;
  const isNamedByFlag = Boolean(diff || base || head || staged);
  const configuredPatch = isNamedByFlag ? void 0 : patchNamedInConfig(settings, workingDirectory);
  const patch = diff ? await readDiff(diff, workingDirectory) : configuredPatch;
  const goesByLines = configuredPatch !== void 0 || args.command === "suppressions";
  const needsBase = comparesSides({
    strategy: settings.strategy ?? (goesByLines ? "patchedline" : "impact")
  });
  return patch ? changeInPatch(patch, needsBase, workingDirectory, log) : changeInGit(args, needsBase, workingDirectory, log);
}
async function readDiff(name, workingDirectory) {
  return name === "-" ? buffer(process.stdin) : readOptionFile("diff", resolve5(workingDirectory, name));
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
  return mergeChange(first, otherParents);
}
async function indexChanges(git, log) {
  const [head, incoming] = await Promise.all([commitOf(git, "HEAD"), incomingCommits(git, process.env)]);
  log.info(
    `Comparing the index with ${["HEAD", ...incoming.map((id) => `the incoming ${abbreviated(id)}`)].join(" and ")}.`
  );
  return Promise.all(
    [head ?? await git.emptyTree(), ...incoming].map((parent) => stagedChange(git, parent))
  );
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
  const shortName = baseName.replace(/^refs\/(heads|remotes)\//, "");
  const base = await mergeBase(git, tip, [head, ...incoming], shortName);
  log.info(
    `Comparing ${args.head ?? "the working tree"} with ${abbreviated(base)}, its merge base with ${shortName}.`
  );
  return args.head ? commitChange(git, base, head) : workingTreeChange(git, base);
}
function mercurialRoot(folder) {
  if (isFolder(join(folder, ".hg"))) return folder;
  return dirname3(folder) === folder ? void 0 : mercurialRoot(dirname3(folder));
}

// src/cli/check-command.ts
var FIXES_FOR = {
  text: "estimate",
  json: "propose",
  sarif: "propose",
  xml: "none",
  codeclimate: "none"
};
async function checkCommand(args, { workingDirectory, colored }, terminal2) {
  const { settings, staged, format } = args;
  const change = await timed(
    terminal2,
    "Finding the change",
    () => changeFor(args, workingDirectory, terminal2)
  );
  const fixes = args.fix ? await destinationIn(change.root, staged) : FIXES_FOR[format];
  const result = await run(
    { settings, workingDirectory, change, isTrusted: true, isStaged: staged, fixes },
    terminal2
  );
  return { report: FORMATS[format](result, colored), passed: result.conclusion === "success" };
}

// src/cli/help.ts
var FLAG_WIDTH = 36;
var TEXT_WIDTH = 64;
function row(flag, description) {
  const lines = description.replaceAll("`", "").match(new RegExp(String.raw`\S.{0,${TEXT_WIDTH - 1}}(?=\s|$)`, "g")) ?? [];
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

// src/cli/hooks.ts
async function adaptToHook(args, workingDirectory, { env, info }) {
  const { PRE_COMMIT_FROM_REF: base, PRE_COMMIT_TO_REF: head } = env;
  if (!args.staged) return args;
  if (args.fix && incomingIn(env).length > 0) {
    info(
      "Git commits a merge without what this hook stages, so nothing is fixed now. If it stops, run `git commit`."
    );
    return { ...args, fix: false };
  }
  if (base && head && !args.fix) return { ...args, staged: false, base, head };
  if (base && head) {
    const git2 = await Git.require(workingDirectory);
    if (await commitOf(git2, head) === await commitOf(git2, "HEAD"))
      return { ...args, staged: false, base };
    throw new UserError(
      `--fix writes to the working tree, which is not at ${head}. Check that out, or drop --fix.`
    );
  }
  if (!env.PRE_COMMIT || env.GIT_INDEX_FILE) return args;
  const git = await Git.require(workingDirectory);
  if ((await git.records(["diff", "--cached", "--name-only", "--no-relative", "-z"])).length > 0) return args;
  info(
    "Nothing is staged, so what the branch changed is checked; old code is left alone even with --all-files. Give pre-commit --from-ref and --to-ref for another range."
  );
  return { ...args, staged: false };
}

// src/cli/suppressions-command.ts
import { rmSync } from "node:fs";
import { join as join2 } from "node:path";

// src/checkstyle/suppressions.ts
var SLASH = String.raw`[\\/]+(?:\.[\\/]+)*`;
var LAST_LINE = 2 ** 31 - 1;
var pathPattern = (path) => path.split("/").map(escapeRegExp).join(SLASH);
function suppressionsXml(files, checkout, neverSuppressed) {
  const paths = unique(files.map(({ path }) => path));
  const others = paths.length === 0 ? "." : `^(?!${filesPattern(paths, checkout, [])})`;
  const rules = files.flatMap(({ path, lines, checks = [], silenced = [] }) => {
    if (!lines) return [];
    const namesakes = paths.filter((other) => other.endsWith(path) && other.at(-path.length - 1) === "/");
    const files2 = `^${filesPattern([path], checkout, namesakes)}`;
    return unique([
      suppress({
        files: files2,
        checks: checksOtherThan([...neverSuppressed, ...checks]),
        lines: linesOutside(lines)
      }),
      ...silenced.map(
        ({ line, className, message }) => suppress({
          files: files2,
          checks: exactly(className),
          message: message && exactly(message),
          lines: `${line}`
        })
      )
    ]);
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN"',
    '  "https://checkstyle.org/dtds/suppressions_1_2.dtd">',
    "<suppressions>",
    suppress({ files: others, checks: "." }),
    ...rules,
    "</suppressions>\n"
  ].join("\n");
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
  return `^${escapeRegExp(text2).replace(new RegExp("\\p{Cc}", "gu"), code)}$`;
}
function filesPattern(paths, { root, prefix }, namesakes) {
  const anyOf = (names) => `(?:${names.map(pathPattern).join("|")})$`;
  const here = pathPattern(root.replaceAll("\\", "/").replace(/\/$/, "")) + SLASH;
  const notNamesake = namesakes.length > 0 ? `(?!.*${SLASH}${anyOf(namesakes)})` : "";
  const elsewhere = String.raw`(?!${here})${notNamesake}(?=[\\/]|[A-Za-z]:).*[\\/]`;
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

// src/cli/suppressible.ts
function oldBeside(reported, all) {
  const checkOnLine = ({ line, kind }) => `${line} ${kind.className}`;
  const messageOnLine = (finding) => `${checkOnLine(finding)} ${finding.message}`;
  const place = (finding) => `${finding.column} ${messageOnLine(finding)}`;
  const isReported = (keyOf) => {
    const keys = new Set(reported.map(keyOf));
    return (finding) => keys.has(keyOf(finding));
  };
  const isOnLine = isReported(({ line }) => line);
  const sharesCheck = isReported(checkOnLine);
  const isTwin = isReported(messageOnLine);
  const isSame = isReported(place);
  const old = all.filter((finding) => isOnLine(finding) && !isSame(finding));
  return {
    silenced: old.filter((finding) => !isTwin(finding)).map((finding) => ({
      line: finding.line,
      className: finding.kind.className,
      message: sharesCheck(finding) ? finding.message : void 0
    })),
    twins: old.filter(isTwin)
  };
}
async function withFolderFindings(files, findings, change) {
  const foldersWith = (key) => unique(findings.filter(({ kind }) => key.test(kind.key)).map(({ file }) => folderOf(file.path)));
  const byPath = new Map(files.map((file) => [file.path, file]));
  for (const path of await change.listHead(foldersWith(/^javadoc\.(packageInfo|legacyPackageHtml)$/)))
    byPath.set(path, { path, lines: [], ...byPath.get(path), checks: ["JavadocPackage"] });
  return [
    ...byPath.values(),
    ...foldersWith(/^translation\.missingTranslationFile$/).map((path) => ({ path }))
  ];
}

// src/cli/suppressions-command.ts
var BATCH_FILES = 500;
async function suppressionsCommand(args, { workingDirectory, output }, host2) {
  const change = await changeFor(args, workingDirectory, host2);
  if (output && isFile(output)) rmSync(output);
  const settings = { ...args.settings, uncovered: "ignore" };
  return { report: [await suppressionsFor({ change, settings, workingDirectory }, host2)], passed: true };
}
async function suppressionsFor(request, host2) {
  const { change, settings, workingDirectory } = request;
  const { strategy = "patchedline", neverSuppressedChecks } = settings;
  const needsCheckstyle = !["patchedline", "newline", "file"].includes(strategy);
  const reportable = await (needsCheckstyle ? byFindings(request, host2) : byLines(request, host2));
  const prefix = portablePath(change.root, workingDirectory);
  const checkout = { root: change.root, prefix: prefix && `${prefix}/` };
  return suppressionsXml(reportable, checkout, needsCheckstyle ? [] : neverSuppressedChecks);
}
async function byLines({ change, settings, workingDirectory }, host2) {
  const { strategy = "patchedline" } = settings;
  const include = settings.include.length > 0 ? settings.include : ["**"];
  const { files } = selectFiles(
    change.files,
    { ...settings, include },
    { root: change.root, workingDirectory }
  );
  const reportable = [];
  for (const batch of chunks(
    files.filter(({ deleted }) => !deleted),
    BATCH_FILES
  )) {
    const loaded = await loadFiles(change, batch);
    for (const { path, edits, problem } of [...loaded, ...await againstOtherParents(change, loaded)]) {
      const kept = edits.filter(
        ({ added, removed }) => added > 0 && (strategy === "patchedline" || removed === 0)
      );
      if (problem) reportable.push(unchecked(change, path, problem, host2));
      else reportable.push({ path, lines: strategy === "file" ? void 0 : kept.map(headSpanOf) });
    }
  }
  return reportable;
}
function unchecked({ root }, path, problem, host2) {
  if (/\.(java|properties)$/.test(path) && !isFile(join2(root, path)))
    throw new UserError(
      `No suppressions were written, since they would silence the change to ${path}: ${problem}.`
    );
  host2.warn(`Nothing is suppressed in ${path}: ${problem}.`);
  return { path };
}
async function byFindings(request, host2) {
  const { change, settings } = request;
  const check = (other) => run({ ...request, ...other, isTrusted: true, fixes: "none" }, host2);
  const result = await check({});
  const findings = [...result.findings, ...result.worsenedFails ? result.worsened : []];
  const byPath = groupBy(findings, ({ file }) => file.path);
  const files = change.files.filter(({ path }) => byPath.has(path));
  const mayShareLines = files.length > 0 && result.hidden + result.worsened.length > 0;
  const all = mayShareLines ? (await check({ change: { ...change, files }, settings: { ...settings, strategy: "file" } })).findings : [];
  const inFiles = groupBy(all, ({ file }) => file.path);
  const reportable = [...byPath].map(([path, reported]) => {
    const lines = unique(reported.map(({ line }) => line)).sort((a, b) => a - b);
    const { silenced, twins } = oldBeside(reported, inFiles.get(path) ?? []);
    if (twins.length > 0) {
      const places = some(unique(twins.map(({ line }) => `${path}:${line}`)));
      host2.warn(`An old violation stays reported at ${places}, since a new one there has the same message.`);
    }
    return { path, lines: lines.map(spanOf), silenced };
  });
  const skipped = result.unchecked.map(({ path, message }) => unchecked(change, path, message, host2));
  return withFolderFindings([...reportable, ...skipped], findings, change);
}

// src/cli/terminal.ts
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
    fetch: async (url, init) => (await import("./chunks/proxy-JKGDNSYN.js")).proxyAwareFetch(url, init),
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
  return env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : stdout.isTTY === true && env.TERM !== "dumb";
}

// src/cli/main.ts
async function main(argv, terminal2) {
  const given = parseArguments(argv);
  if (given.help || given.version) {
    await printPieces([
      given.help ? helpText() : `diff-checkstyle ${version} (Checkstyle ${BUNDLED_VERSION})
`
    ]);
    return true;
  }
  if (given.verbose) terminal2.showDebugMessages();
  const workingDirectory = workingDirectoryOf(given.settings, process.cwd());
  const args = await adaptToHook(given, workingDirectory, terminal2);
  const output = args.output && args.output !== "-" ? resolve6(workingDirectory, args.output) : void 0;
  const colored = !output && wantsColor(process);
  const { report, passed } = await runCommand(args, { workingDirectory, output, colored }, terminal2);
  terminal2.endProgress();
  await timed(
    terminal2,
    "Writing the report",
    () => emit(report, args.command === "init" ? void 0 : output)
  );
  return passed;
}
async function runCommand(args, context, terminal2) {
  switch (args.command) {
    case "check":
      return checkCommand(args, context, terminal2);
    case "suppressions":
      return suppressionsCommand(args, context, terminal2);
    case "debt":
      return (await import("./chunks/debt-command-UTLOW2U4.js")).debtCommand(args, context, terminal2);
    case "init":
      return (await import("./chunks/init-command-GUYS6K4C.js")).initCommand(args, context, terminal2);
    case "replay":
      return (await import("./chunks/replay-command-XIDM623E.js")).replayCommand(args, context, terminal2);
  }
}
async function emit(pieces, file) {
  if (!file) return printPieces(pieces);
  try {
    writePieces(file, pieces);
  } catch (error2) {
    throw new UserError(`Cannot write the \`output\` file: ${messageOf(error2)}. Check its path.`);
  }
}

// src/system/shutdown.ts
function cleanUp() {
  killChildren();
  removeAllScratch();
}
function cleanUpOnExit() {
  process.once("exit", cleanUp);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.once(signal, () => {
      cleanUp();
      process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
    });
  }
}

// src/cli.ts
cleanUpOnExit();
var host = terminal(fileURLToPath2(new URL("checkstyle", import.meta.url)));
try {
  process.exitCode = await main(process.argv.slice(2), host) ? 0 : 1;
} catch (error2) {
  host.error(describeFailure(error2));
  process.exitCode = 2;
}
