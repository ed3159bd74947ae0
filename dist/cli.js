#!/usr/bin/env node
import { createRequire as createRequireForBundle } from "node:module";
const require = createRequireForBundle(import.meta.url);
import {
  BATCH_FILES,
  BUNDLED_VERSION,
  Batches,
  Checkstyle,
  DEBT_OPTIONS,
  Declarations,
  EMPTY,
  Git,
  MAX_DIFF_BYTES,
  MAX_LINES_TO_PROVE,
  NOT_A_FILE,
  OPTIONS,
  PATCH_FILTER_NAME,
  Source,
  UserError,
  againstOtherParents,
  audit,
  background,
  characterColumn,
  checkFolders,
  chunks,
  commitChange,
  commitOf,
  compareText,
  comparesSides,
  configFile,
  contains,
  conventionalConfig,
  count,
  decode,
  describeFailure,
  destinationIn,
  distanceBetween,
  editBytes,
  editsOf,
  escapeRegExp,
  escapeXml,
  expandTabs,
  expandedWidth,
  filesToFix,
  findFile,
  findRuleSets,
  fixJobFor,
  fixableCount,
  folderOf,
  gistOf,
  groupBy,
  headOnDisk,
  headSpanOf,
  headline,
  incomingCommits,
  incomingIn,
  inspectFile,
  inspectRules,
  isAboutTheFile,
  isBinary,
  isContained,
  isFailure,
  isFile,
  isFolder,
  isLikelyFixable,
  jsonList,
  jsonReport,
  keepingWarnings,
  keysOf,
  killChildren,
  levelOf,
  loadFiles,
  loneReturnLines,
  mayBeMissed,
  mergeBase,
  mergeChange,
  mergeViolations,
  messageOf,
  messageOf2,
  minBy,
  nameOf,
  narrow,
  oneOf,
  optionName,
  orElse,
  parseHunks,
  patchLinesOf,
  policiesFor,
  portablePath,
  printPieces,
  printable,
  printableLines,
  readFromDisk,
  readOptionFile,
  readOptions,
  readProperties,
  removeAllScratch,
  removedViolationOf,
  requireCommit,
  require_lib,
  require_picocolors,
  require_picomatch,
  resultOf,
  reverseHunks,
  rewriteFiles,
  riseOf,
  scopeFile,
  selectFiles,
  settle,
  some,
  spanOf,
  spanOver,
  squeeze,
  stagedChange,
  text,
  truncate,
  unique,
  uniqueBy,
  version,
  workingTreeChange,
  writePieces
} from "./chunks/chunk-RHE5R2FV.js";
import {
  __toESM
} from "./chunks/chunk-RBHMBGBT.js";

// src/cli.ts
import { fileURLToPath as fileURLToPath2 } from "node:url";

// src/cli/main.ts
import { rmSync } from "node:fs";
import { resolve as resolve7 } from "node:path";

// src/options/working-directory.ts
import { realpathSync } from "node:fs";
import { resolve } from "node:path";
function workingDirectoryOf({ workingDirectory }, start) {
  const folder = resolve(start, workingDirectory.replaceAll("\\", "/"));
  if (isFolder(folder)) return realpathSync.native(folder);
  throw new UserError(`The \`working-directory\` "${workingDirectory}" is not a folder. Check its path.`);
}

// src/report/codeclimate.ts
import { createHash as createHash2 } from "node:crypto";

// src/report/identity.ts
import { createHash } from "node:crypto";
var digest = (text2) => createHash("sha256").update(text2).digest("hex").slice(0, 10);
var ruleIdOf = ({ check, moduleId }) => moduleId ? `${check}#${moduleId}` : check;
function identityOf(finding) {
  const { rule, file, line } = finding;
  return {
    about: digest([rule.check, rule.moduleId ?? "", gistOf(finding)].join("\0")),
    text: digest(isAboutTheFile(rule) ? "" : squeeze(file.source.line(line).slice(0, 1e3)))
  };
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
  for (const finding of [...result.violations, ...result.worsened]) {
    const { file, line, rule } = finding;
    yield {
      description: messageOf2(finding) || rule.check,
      check_name: ruleIdOf(rule),
      fingerprint: fingerprintIn(file.path, fingerprintOf(finding)),
      severity: SEVERITIES[levelOf(finding, result)],
      location: { path: file.path, lines: { begin: file.gitLine(line) } }
    };
  }
}

// src/checkstyle/docs-link.ts
function docsLink({ className, check }) {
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
  const parts = chunks([...result.violations, ...result.worsened], RESULTS_PER_RUN);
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
  return [...new Map(findings.map(({ rule }) => [ruleIdOf(rule), rule]))].map(([id, rule]) => {
    const text2 = `Checkstyle's ${rule.check} check${rule.moduleId ? `, as ${rule.moduleId}` : ""}`;
    const helpUri = docsLink(rule);
    const help = { text: helpUri ? `See ${helpUri}` : `A custom check: ${rule.className}` };
    return {
      id,
      shortDescription: { text: text2 },
      fullDescription: { text: `${text2} (${rule.className})` },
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
  const { file, line, rule, fix } = finding;
  const startColumn = characterColumn(finding);
  const region = { startLine: file.gitLine(line), startColumn, endColumn: startColumn && startColumn + 1 };
  return {
    ruleId: ruleIdOf(rule),
    level: LEVELS[levelOf(finding, result)],
    message: { text: messageOf2(finding) || rule.check },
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
  const findings = [...result.violations, ...result.worsened];
  for (const finding of findings.slice(0, mostFindings)) yield describe2(finding, colors);
  if (findings.length > mostFindings)
    yield `\u2026 and ${count(findings.length - mostFindings, "more", "more")} in the report files.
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
  const isAlone = [result.violations, result.worsened, result.unchecked, result.notices].every(
    ({ length }) => length === 0
  );
  yield `${isAlone ? "" : "\n"}${closing.filter(Boolean).join(" ")}
`;
}
function describe2(finding, colors) {
  const { file, line, column, severity, rule, rise, cause, reason } = finding;
  const paint = rise ? colors.magenta : { error: colors.red, warning: colors.yellow, info: colors.cyan }[severity];
  const place = colors.bold(`${printable(file.path)}:${line}${column > 0 ? `:${column}` : ""}`);
  const lines = [
    `${place}: ${paint(rise ? "worsened" : severity)}: ${printable(messageOf2(finding))} ${colors.dim(`[${printable(rule.check)}]`)}`,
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
  const [lineStart, lineEnd] = [source.startOf(line), source.endOf(line)];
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
  const findings = groupBy([...result.violations, ...result.worsened], ({ file }) => file.path);
  const unchecked2 = groupBy(result.unchecked, ({ path }) => path);
  yield `<?xml version="1.0" encoding="UTF-8"?>
<checkstyle version="${escapeXml(result.checkstyleVersion)}">
`;
  for (const path of unique([...findings.keys(), ...unchecked2.keys()]).sort(compareText)) {
    yield `  <file name="${escapeXml(path)}">
`;
    for (const finding of findings.get(path) ?? []) {
      const { line, column, rule } = finding;
      const source = rule.moduleId ? `${rule.className}#${rule.moduleId}` : rule.className;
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

// src/fix/suggestions.ts
var MAX_JOINED_LINES = 40;
var NEAR = 3;
async function separateFixes(subject, settled, check) {
  const { draft } = settled;
  const groups = groupsOf(settled);
  const trials = trialsOf(groups, subject);
  const proven = trials.length <= 1 ? [groups] : await Promise.all(trials.map((trial) => prove(trial, subject, draft, check)));
  return new Map(
    proven.flat().flatMap(({ first, last, fixes }) => {
      const fix = { first, last, replacement: draft.textOf({ first, last }) };
      return fixes.map((violation) => [violation, fix]);
    })
  );
}
function groupsOf({ draft, fixed }) {
  const spans = draft.owners.map((owner) => {
    const span = spanOver(draft.linesOf(owner).map(spanOf));
    const isNear = !isAboutTheFile(owner.rule) && distanceBetween(span, spanOf(owner.line)) <= NEAR;
    if (/[^\r\n]$/.test(draft.textOf(span)) && span.last < draft.original.lineCount) span.last++;
    return { ...isNear ? spanOver([span, spanOf(owner.line)]) : span, fixes: [owner] };
  });
  const whole = joined(
    spans.sort((a, b) => a.first - b.first),
    (a, b) => distanceBetween(a, b) === 0
  );
  const groups = joined(whole, (a, b) => distanceBetween(a, b) === 1 && b.last - a.first < MAX_JOINED_LINES);
  const gone = new Set(fixed);
  const byLine = groupBy(
    fixed.filter((violation) => draft.linesOf(violation).length === 0),
    ({ line }) => line
  );
  return groups.map((group) => {
    const alongside = Array.from(
      { length: group.last - group.first + 1 },
      (_, i) => byLine.get(group.first + i) ?? []
    );
    return { ...group, fixes: [...group.fixes.filter((owner) => gone.has(owner)), ...alongside.flat()] };
  });
}
function joined(groups, belongTogether) {
  const result = [];
  for (const group of groups) {
    const previous = result.at(-1);
    if (previous && belongTogether(previous, group)) {
      previous.last = Math.max(previous.last, group.last);
      for (const violation of group.fixes) previous.fixes.push(violation);
    } else {
      result.push(group);
    }
  }
  return result;
}
function trialsOf(groups, { original }) {
  if (groups.length <= 1) return [groups];
  const declarations = new Declarations(original.tree, original.source);
  const memberOf = ({ first, last }) => declarations.around(first).findLast(
    (node) => node.parent?.type === "OBJBLOCK" && contains(node, last) && !node.children.some(({ type }) => type === "OBJBLOCK")
  );
  const trials = [];
  for (const ofMember of groupBy(groups, memberOf).values()) {
    for (const [i, group] of ofMember.entries()) trials[i] = [...trials[i] ?? [], group];
  }
  return trials;
}
async function prove(groups, subject, whole, check) {
  const draft = whole.only(groups);
  const analysis = groups.length > 0 && await check(draft.text);
  if (!analysis || "message" in analysis) return [];
  const { remaining, fresh } = audit(subject, draft, analysis);
  if (fresh.length === 0)
    return groups.map((group) => ({ ...group, fixes: group.fixes.filter((each) => !remaining.has(each)) }));
  const distances = fresh.map(
    ({ offset }) => groups.map((group) => distanceBetween(group, spanOf(draft.originOf(offset))))
  );
  const suspects = new Set(distances.map((each) => each.indexOf(Math.min(...each))));
  return prove(
    groups.filter((_, i) => !suspects.has(i)),
    subject,
    whole,
    check
  );
}

// src/fix/propose.ts
async function proposeFixes(findings, checkstyle, head) {
  const files = filesToFix(findings);
  let lines = 0;
  const affordable = files.filter(([{ source }]) => {
    const fits = lines === 0 || lines + source.lineCount <= MAX_LINES_TO_PROVE;
    if (fits) lines += source.lineCount;
    return fits;
  });
  const proposals = affordable.map(async ([file, own]) => {
    const job = await fixJobFor(file, own, checkstyle, head);
    if (!job) return;
    const { subject, check, findingOf } = job;
    for (const [violation, fix] of await separateFixes(subject, await settle(subject, check), check)) {
      const finding = findingOf(violation);
      if (finding) finding.fix = fix;
    }
  });
  await Promise.all(proposals);
  return affordable.length === files.length;
}

// src/scope/parents.ts
var identityOf2 = ({ rule, line, column, message }) => [rule.index, line, column, message].join("\0");
function oneForEachFile(scopes) {
  return [...groupBy(scopes, ({ file }) => file.path).values()].map((ofFile) => ofFile.reduce(shared));
}
function shared(first, other) {
  const reported = new Set(other.findings.map(identityOf2));
  const rises = new Map(other.worsened.map((finding) => [identityOf2(finding), finding.rise]));
  const isReported = (finding) => reported.has(identityOf2(finding));
  const findings = first.findings.filter(isReported);
  const worsened = [
    ...first.worsened.filter((finding) => isReported(finding) || rises.has(identityOf2(finding))),
    ...first.findings.map((finding) => ({ ...finding, rise: rises.get(identityOf2(finding)) })).filter(({ rise }) => rise)
  ];
  return {
    ...first,
    findings,
    worsened,
    onAddedLines: first.onAddedLines.filter(isReported),
    hidden: first.hidden + first.findings.length + first.worsened.length - findings.length - worsened.length,
    // What the other branch fixed came in with it.
    fixed: Math.min(first.fixed, other.fixed),
    removedViolations: first.removedViolations.map((removed) => ({ ...removed, countedAsFixed: false }))
  };
}

// src/scope/moves.ts
function joinScopes(all, fromDeletedFiles) {
  const scopes = oneForEachFile(all);
  const removedViolations = [...fromDeletedFiles, ...scopes.flatMap((scope) => scope.removedViolations)];
  const origins = originsOf(
    removedViolations.length > 0 ? scopes.flatMap(({ onAddedLines }) => onAddedLines) : [],
    removedViolations
  );
  const total = {
    findings: [],
    worsened: scopes.flatMap(({ worsened }) => worsened),
    hidden: 0,
    fixed: 0
  };
  for (const { findings, onAddedLines, hidden, fixed } of scopes) {
    const moved = /* @__PURE__ */ new Set();
    for (const finding of onAddedLines) {
      const removed = origins.get(finding);
      if (removed?.countedAsFixed) total.fixed--;
      if (!removed || finding.reason !== "introduced") continue;
      moved.add(finding);
      const rise = riseOf(removed, finding);
      if (rise) total.worsened.push({ ...finding, rise });
      else total.hidden++;
    }
    for (const finding of findings) if (!moved.has(finding)) total.findings.push(finding);
    total.hidden += hidden;
    total.fixed += fixed;
  }
  return total;
}
function originsOf(findings, removed) {
  const origins = /* @__PURE__ */ new Map();
  const unpaired = new Set(removed);
  let waiting = findings.filter(({ rule }) => !isAboutTheFile(rule)).map((finding) => ({ finding, keys: keysOf(finding, finding.file.source) }));
  for (let rank = 0; waiting.length > 0; rank++) {
    const candidates2 = groupBy(unpaired, ({ keys }) => keys[rank]);
    waiting = waiting.filter(({ finding, keys }) => {
      const origin = candidates2.get(keys[rank])?.pop();
      if (origin && unpaired.delete(origin)) origins.set(finding, origin);
      return !origin && keys.length > rank + 1;
    });
  }
  return origins;
}

// src/inspect/inspect.ts
async function inspect(batches, files, checkstyle, settings, host2) {
  const { change } = batches;
  const prepare = async (checker) => [
    checker,
    {
      checker,
      policies: policiesFor(settings, checker.modules),
      folders: await checkFolders(change, checker)
    }
  ];
  const prepared = new Map(await Promise.all(checkstyle.checkers.map(prepare)));
  const ruleSetsFor = (path) => checkstyle.checkersFor(path).flatMap((checker) => prepared.get(checker) ?? []);
  const scopes = [];
  const unchecked2 = [];
  const notices = [];
  const done = /* @__PURE__ */ new Set();
  await batches.each(async (file) => {
    const ruleSets = ruleSetsFor(file.path);
    const outcome = await inspectFile(file, ruleSets);
    if (outcome.sides) {
      const scope = scopeFile(outcome.sides, policiesOf(ruleSets));
      const { filtered = 0 } = outcome.sides.head;
      scope.hidden += filtered;
      scope.file.encoding = outcome.encoding;
      if (batches.files.length <= BATCH_FILES && filtered === 0) scope.file.analysis = outcome.sides.head;
      scopes.push(scope);
    }
    if (outcome.unchecked) unchecked2.push(outcome.unchecked);
    notices.push(...outcome.notices);
    host2.progress("Checking", done.add(file.path).size, batches.files.length);
  });
  unchecked2.push(...[...prepared.values()].flatMap(({ folders }) => folders.unchecked));
  const checkedFiles = new Set(scopes.map(({ file }) => file.path)).size;
  const all = [...scopes, ...await affectedUnchangedFiles(change, [...prepared.values()])];
  all.sort((a, b) => compareText(a.file.path, b.file.path));
  const mayHaveMoved = all.some(
    ({ onAddedLines }) => onAddedLines.some(({ reason }) => reason === "introduced")
  );
  const removedViolations = await violationsInDeleted(
    change,
    mayHaveMoved ? files.filter(({ deleted }) => deleted) : [],
    checkstyle
  );
  return {
    ...joinScopes(all, removedViolations),
    unchecked: uniqueBy(unchecked2, ({ path }) => path),
    notices: uniqueBy(notices, ({ path, message }) => `${path} ${message}`),
    checkedFiles
  };
}
function policiesOf(ruleSets) {
  const ownerOf = ({ configuration }) => ruleSets.find(({ checker }) => checker.modules === configuration);
  return {
    all: ruleSets.flatMap(({ policies }) => policies.all),
    governing: (rule) => ownerOf(rule)?.policies.governing(rule) ?? []
  };
}
async function affectedUnchangedFiles(change, ruleSets) {
  const changed = new Set(change.files.map(({ path }) => path));
  const entries = ruleSets.filter(({ policies }) => policies.all.some(comparesSides)).flatMap((ruleSet) => [...ruleSet.folders.byPath].map(([path, found]) => ({ path, ruleSet, ...found })));
  const others = [
    ...groupBy(
      entries.filter(({ path }) => !changed.has(path)),
      ({ path }) => path
    )
  ];
  const contents = others.length > 0 ? await change.readHead(others.map(([path]) => path)) : [];
  return others.map(([path, own], i) => {
    const bytes = contents[i] ?? Buffer.alloc(0);
    const source = new Source(decode(bytes, own[0].ruleSet.checker.encodingOf(bytes)));
    const [head, base] = [
      mergeViolations(own.map((each) => each.head)),
      mergeViolations(own.map((each) => each.base))
    ];
    const sides = {
      path,
      edits: [],
      head: { ...EMPTY, source, violations: head },
      base: { ...EMPTY, source, violations: base }
    };
    const scope = scopeFile(sides, policiesOf(own.map(({ ruleSet }) => ruleSet)));
    scope.file.isInChange = false;
    return { ...scope, findings: scope.findings.filter(({ reason }) => reason === "introduced"), hidden: 0 };
  });
}
async function violationsInDeleted(change, deleted, checkstyle) {
  const byPath = /* @__PURE__ */ new Map();
  await new Batches(change, deleted).each(async ({ path, base }) => {
    const analysis = base && await checkstyle.check(path, base);
    if (!analysis || isFailure(analysis)) return;
    byPath.set(
      path,
      analysis.violations.map((violation) => removedViolationOf(violation, analysis.source, false))
    );
  });
  return deleted.flatMap(({ path }) => byPath.get(path) ?? []);
}

// src/run.ts
async function run(request, outer) {
  const { settings, change, fixes } = request;
  const { host: host2, warnings } = keepingWarnings(outer);
  const found = await findRuleSets({ ...request, root: change.root, files: change.files }, host2);
  if (found.exempt.length > 0)
    host2.info(
      `The build does not check ${some(found.exempt)}; to choose the files yourself, set \`include\`.`
    );
  const ruleSets = found.ruleSets.filter(
    ({ files: files2, isChanged }) => isChanged || files2.some(({ path, deleted }) => !deleted || mayBeMissed(path))
  );
  const covered = new Set(ruleSets.flatMap((ruleSet) => ruleSet.files));
  const files = change.files.filter((file) => covered.has(file));
  const present = files.filter(({ deleted }) => !deleted);
  const batches = new Batches(change, present);
  const checkstyle = await Checkstyle.start(ruleSets, change.root, host2, batches.first);
  try {
    const rules = await inspectRules(checkstyle.checkers, change, request.isStaged ?? false, host2);
    let inspection = await inspect(batches, files, checkstyle, settings, host2);
    if (typeof fixes === "object") {
      const reinspect = (fixed) => inspect(new Batches(fixed, present), files, checkstyle, settings, host2);
      inspection = await rewriteFiles({ change, inspection, reinspect }, checkstyle, fixes, host2);
    }
    const result = resultOf(inspection, { ...rules, exempt: found.exempt, warnings }, settings);
    if (fixes === "estimate")
      return { ...result, likelyFixable: result.violations.filter(isLikelyFixable).length };
    const allFixesTried = fixes !== "propose" || await proposeFixes(result.violations, checkstyle, change);
    return { ...result, allFixesTried };
  } finally {
    checkstyle.stop();
  }
}

// src/cli/arguments.ts
import { parseArgs } from "node:util";
var FORMAT_NAMES = Object.keys(FORMATS);
var DEBT_FORMATS = ["text", "json", "html"];
var COMMANDS = ["check", "suppressions", "debt"];
var CLI_OPTIONS = {
  base: {
    type: text("REF"),
    description: "Compare with the merge base of this commit.",
    byDefault: "the default branch"
  },
  head: { type: text("REF"), description: "Check this commit in place of the working tree." },
  diff: { type: text("FILE"), description: "Take the change from a unified diff; `-` is standard input." },
  format: {
    type: orElse(oneOf([...FORMAT_NAMES, "html"]), "text"),
    description: `One of ${FORMAT_NAMES.join(", ")}; for debt, ${DEBT_FORMATS.join(", ")}.`,
    byDefault: "`text`"
  },
  output: { type: text("FILE"), description: "Write the report to a file." },
  ...DEBT_OPTIONS
};
var SWITCHES = {
  staged: "Check the index against HEAD.",
  fix: "Fix what can be fixed, then report what is left.",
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
  const [word = "check", ...extra] = positionals;
  const command = COMMANDS.find((name) => name === word);
  if (!command || extra.length > 0) {
    throw new UserError(
      `Unexpected argument "${command ? extra[0] : word}". The ${command === "debt" ? "build" : "change"} decides which files are checked; narrow it with --include.`
    );
  }
  const textsOf = (name, option) => given.filter((token) => flagsOf(name, option).includes(token.name)).map(({ value = "" }) => value);
  const isOn = (name) => given.some((token) => token.name === name);
  const values = readOptions(CLI_OPTIONS, textsOf);
  const parsed = {
    ...values,
    ...{ staged: isOn("staged"), fix: isOn("fix"), help: isOn("help"), version: isOn("version") },
    ...commandOf(command, values, isOn),
    settings: readOptions(OPTIONS, textsOf)
  };
  const conflict = CONFLICTS.find((names) => names.every((name) => parsed[name]));
  if (conflict)
    throw new UserError(`--${conflict[0]} and --${conflict[1]} do not go together. Drop one of them.`);
  return parsed;
}
function commandOf(command, values, isGiven) {
  if (command !== "debt") {
    const { format } = values;
    if (format !== "html" && !isGiven("top")) return { command, format };
    throw new UserError(`${format === "html" ? "--format html" : "--top"} is only for \`debt\`. ${HELP}`);
  }
  const flag = ["base", "head", "diff", "staged"].find(isGiven);
  if (flag) throw new UserError(`--${flag} names a change, and \`debt\` looks at the whole tree. Drop it.`);
  return { command, format: orElse(oneOf(DEBT_FORMATS), "text").parse([values.format], "format") };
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
import { dirname as dirname3, join as join2, resolve as resolve6 } from "node:path";
import { buffer } from "node:stream/consumers";

// src/change/git/blob-id.ts
import { createHash as createHash3 } from "node:crypto";
function blobIdOf(bytes, format) {
  return createHash3(format).update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

// src/change/checkout/attributes.ts
var import_picomatch = __toESM(require_picomatch(), 1);

// src/change/git/quoting.ts
var ESCAPES = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "	", v: "\v" };
function unquote(name) {
  const quoted = /^"((?:[^"\\]|\\.)*)"$/.exec(name)?.[1];
  const bytes = quoted?.replace(
    /\\([0-7]{3}|.)/g,
    (_, code) => code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : ESCAPES[code] ?? code
  );
  return decode(Buffer.from(bytes ?? name, "latin1"));
}

// src/change/checkout/attributes.ts
var BUILT_IN_MACROS = [["binary", [["text", false]]]];
var MAX_LINE_LENGTH = 2048;
var GIT_GLOBS = { dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true, windows: false };
function attributeFilesOver(path) {
  const folder = folderOf(path);
  return folder ? [...attributeFilesOver(folder), `${folder}/.gitattributes`] : [".gitattributes"];
}
function parseAttributes(bytes, folder = "", ignoreCase = false) {
  const file = { rules: [], macros: [] };
  for (const line of decode(bytes).split("\n")) {
    const [, word, rest = ""] = /^\s*("(?:[^"\\]|\\.)*"|[^\s#!]\S*)(.*)/.exec(line) ?? [];
    if (!word || line.length >= MAX_LINE_LENGTH) continue;
    const assignments = (rest.match(/\S+/g) ?? []).map(assignmentOf);
    const pattern = unquote(Buffer.from(word).toString("latin1"));
    if (!pattern.startsWith("[attr]"))
      file.rules.push({ matches: matcherOf(pattern, folder, ignoreCase), assignments });
    else if (folder === "") file.macros.push([pattern.slice("[attr]".length), assignments]);
  }
  return file;
}
function assignmentOf(word) {
  const [, sign, name = "", value] = /^([-!]?)([^=]*)(?:=(.*))?$/.exec(word) ?? [];
  return [name, sign === "!" ? void 0 : sign !== "-" && (value ?? true)];
}
function matcherOf(pattern, folder, nocase) {
  if (/^$|\/$|^\.\//.test(pattern)) return () => false;
  const glob = pattern.replace(/^\//, "").replace(/\/\*\*$/, "/**/*").replace(/\\.|[()|+"]/g, (text2) => text2.length === 1 ? `\\${text2}` : text2);
  const expression = import_picomatch.default.makeRe(glob, { ...GIT_GLOBS, literalBrackets: false, nocase });
  return (path) => expression.test(pattern.includes("/") ? path.slice(folder ? folder.length + 1 : 0) : nameOf(path));
}
function attributesOf(path, files) {
  const macros = new Map([...BUILT_IN_MACROS, ...files.flatMap((file) => file.macros)]);
  const states = /* @__PURE__ */ new Map();
  const assign = (assignments) => {
    for (const [name, state] of assignments.toReversed()) {
      if (states.has(name)) continue;
      states.set(name, state);
      if (state === true) assign(macros.get(name) ?? []);
    }
  };
  assign(files.flatMap(({ rules }) => rules.flatMap((rule) => rule.matches(path) ? rule.assignments : [])));
  return Object.fromEntries(states);
}

// src/change/checkout/attribute-files.ts
var AttributeFiles = class {
  constructor(change, local) {
    this.change = change;
    this.local = local;
  }
  change;
  local;
  known = /* @__PURE__ */ new Map();
  /** Reads what applies to these paths, and returns the means to ask about them. */
  async covering(paths) {
    const names = unique(paths.filter((path) => isContained(path)).flatMap(attributeFilesOver));
    const missing = names.filter((name) => !this.known.has(name));
    if (missing.length > 0) {
      const reading = this.read(missing);
      for (const name of missing) this.known.set(name, reading);
    }
    const readings = await Promise.all(unique(names.flatMap((name) => this.known.get(name) ?? [])));
    const files = new Map(readings.flatMap((reading) => [...reading]));
    const { weaker, stronger } = this.local;
    return (path, side) => {
      const own = attributeFilesOver(path).flatMap((name) => files.get(name)?.[side] ?? []);
      return attributesOf(path, [...weaker, ...own, ...stronger]);
    };
  }
  async read(names) {
    const { change } = this;
    const wanted = new Set(names);
    const parse = (name, bytes) => bytes && parseAttributes(bytes, folderOf(name), this.local.ignoreCase);
    const present = (await change.listHead(names.map(folderOf))).filter((path) => wanted.has(path));
    const changed = change.files.filter(
      ({ path, basePath }) => wanted.has(path) || wanted.has(basePath ?? "")
    );
    const [heads, readings] = await Promise.all([
      present.length > 0 ? change.readHead(present) : [],
      changed.length > 0 ? change.read(changed) : []
    ]);
    const files = /* @__PURE__ */ new Map();
    for (const [i, name] of present.entries()) {
      const head = parse(name, heads[i]);
      files.set(name, { head, base: changed.some(({ path }) => path === name) ? void 0 : head });
    }
    for (const [i, { basePath }] of changed.entries()) {
      const reading = readings[i];
      if (basePath && reading !== NOT_A_FILE && reading && "base" in reading)
        files.set(basePath, { ...files.get(basePath), base: parse(basePath, reading.base) });
    }
    return files;
  }
};

// src/change/checkout/conversion.ts
var import_iconv_lite = __toESM(require_lib(), 1);
import { isUtf8 } from "node:buffer";
var ID_KEYWORD = /\$Id(?:\$|: ?[^$\s]* ?\$)/g;
function conversionOf(attributes, settings) {
  const named = (state) => typeof state === "string" && state !== "" ? state : void 0;
  const charset = named(attributes["working-tree-encoding"]);
  return {
    lineEnds: lineEndsOf(attributes, settings),
    expandsId: attributes.ident === true,
    charset: /^utf-?8$/i.test(charset ?? "") ? void 0 : charset,
    filter: named(attributes.filter)
  };
}
function lineEndsOf(attributes, { autocrlf, eol }) {
  const text2 = [attributes.text, attributes.crlf].find(
    (state) => typeof state === "boolean" || state === "auto" || state === "input"
  );
  if (text2 === false) return void 0;
  if (attributes.eol === "lf" || attributes.eol === "crlf")
    return { eol: attributes.eol, isStated: true, isAutomatic: text2 === "auto" };
  if (text2 === "input") return { eol: "lf", isStated: true, isAutomatic: false };
  if (text2 === void 0 && !autocrlf) return void 0;
  const configured = autocrlf === true ? "crlf" : autocrlf === "input" ? "lf" : eol;
  return { eol: configured, isStated: false, isAutomatic: text2 !== true };
}
function isKnownCharset(charset) {
  return import_iconv_lite.default.encodingExists(charset.replace(/-BOM$/i, ""));
}
function checkedOut(stored, conversion, keyword) {
  const { lineEnds, expandsId, charset } = conversion;
  const expanded = expandsId ? editBytes(stored, (text3) => text3.replace(ID_KEYWORD, () => keyword)) : stored;
  const isConverted = lineEnds?.eol === "crlf" && !(lineEnds.isAutomatic && isLeftAlone(expanded));
  const text2 = isConverted ? editBytes(expanded, (all) => all.replace(/\r?\n/g, "\r\n")) : expanded;
  return charset ? encoded(text2, charset) : text2;
}
var isLeftAlone = (stored) => stored.includes("\r") || stored.includes(0);
function encoded(text2, charset) {
  if (text2.length === 0 || !isUtf8(text2) || !isKnownCharset(charset)) return text2;
  const name = charset.replace(/-BOM$/i, "");
  const bytes = import_iconv_lite.default.encode(text2.toString(), name, name === charset ? {} : { addBOM: true });
  return import_iconv_lite.default.decode(bytes, name) === narrow(text2).toString() ? bytes : text2;
}
function inUtf8(onDisk, { charset }) {
  return charset && isKnownCharset(charset) ? Buffer.from(import_iconv_lite.default.decode(onDisk, charset.replace(/-BOM$/i, ""))) : onDisk;
}
function keywordIn(bytes) {
  return narrow(bytes).toString("latin1").match(ID_KEYWORD)?.[0];
}
function withStatedLineEnds(onDisk, storedBase, { lineEnds }) {
  if (!lineEnds?.isStated || onDisk.includes(0)) return onDisk;
  if (lineEnds.isAutomatic && storedBase && isLeftAlone(storedBase)) return onDisk;
  return editBytes(onDisk, (text2) => text2.replace(/\r?\n/g, lineEnds.eol === "crlf" ? "\r\n" : "\n"));
}
function withLineEndsOf(onDisk, conversion) {
  const { lineEnds } = conversion;
  if (!lineEnds || lineEnds.isStated) return conversion;
  return { ...conversion, lineEnds: { ...lineEnds, eol: narrow(onDisk).includes("\r\n") ? "crlf" : "lf" } };
}

// src/change/checkout/checked-out.ts
var LFS_POINTER = /^version https:\/\/git-lfs\./;
function asCheckedOut(change, settings, headIs) {
  const attributeFiles = new AttributeFiles(change, settings);
  const convert = async (path, stored, conversion, keyword) => {
    const filter = settings.filters.get(conversion.filter ?? "");
    if (filter) return filter(path, stored);
    const id = conversion.expandsId ? blobIdOf(stored, settings.objectFormat) : "";
    return checkedOut(stored, conversion, keyword ?? `$Id: ${id} $`);
  };
  const convertSides = async ({ path, basePath }, versions, conversions) => {
    let { head, base } = versions;
    let ofBase = conversions.base;
    if (head && headIs === "on disk") {
      if (versions.hunks && basePath && ofBase.charset)
        base = reverseHunks(inUtf8(head, ofBase), versions.hunks) ?? base;
      ofBase = withLineEndsOf(head, ofBase);
      head = withStatedLineEnds(head, base, conversions.head);
    } else if (head) {
      head = await convert(path, head, conversions.head);
      const problem = problemWith(path, head, conversions.head, settings);
      if (problem) return { problem };
    }
    base &&= await convert(
      basePath ?? path,
      base,
      ofBase,
      head && ofBase.expandsId ? keywordIn(head) : void 0
    );
    const isFiltered = [conversions.head, ofBase].some(({ filter = "" }) => settings.filters.has(filter));
    return { head, base, hunks: isFiltered ? void 0 : versions.hunks };
  };
  return {
    ...change,
    async read(files) {
      const [readings, attributesOf2] = await Promise.all([
        change.read(files),
        attributeFiles.covering(files.flatMap(({ path, basePath = path }) => [path, basePath]))
      ]);
      return Promise.all(
        files.map((file, i) => {
          const reading = readings[i] ?? NOT_A_FILE;
          if (reading === NOT_A_FILE || "problem" in reading) return reading;
          return convertSides(file, reading, {
            head: conversionOf(attributesOf2(file.path, "head"), settings),
            base: conversionOf(attributesOf2(file.basePath ?? file.path, "base"), settings)
          });
        })
      );
    },
    async readHead(paths) {
      if (headIs === "on disk") return change.readHead(paths);
      const [contents, attributesOf2] = await Promise.all([
        change.readHead(paths),
        attributeFiles.covering(paths)
      ]);
      return Promise.all(
        paths.map(
          (path, i) => contents[i] && convert(path, contents[i], conversionOf(attributesOf2(path, "head"), settings))
        )
      );
    }
  };
}
function problemWith(path, bytes, conversion, settings) {
  const { charset, filter } = conversion;
  if (settings.filters.has(filter ?? "")) return void 0;
  if (charset && !isKnownCharset(charset))
    return `its working-tree-encoding "${charset}" is not supported; use a standard name in .gitattributes`;
  const isSource = /\.(java|properties)$/.test(path);
  return filter && isSource && (isBinary(bytes) || LFS_POINTER.test(bytes.toString("latin1", 0, 50))) ? `only git's filter "${filter}" can read it, and that is not run here; leave it out with \`exclude\`` : void 0;
}

// src/change/checkout/settings.ts
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve as resolve2 } from "node:path";
function defaultSettings(objectFormat) {
  const local = { weaker: [], stronger: [], ignoreCase: false };
  return { ...local, autocrlf: false, eol: "lf", objectFormat, filters: /* @__PURE__ */ new Map() };
}
async function settingsOf(git) {
  const [records, ownAttributes] = await Promise.all([
    git.records(["config", "--list", "-z"]),
    git.pathOf("info/attributes")
  ]);
  const config = new Map(
    records.map((record) => [record.split("\n")[0] ?? "", record.split("\n")[1] ?? "true"])
  );
  const isOn = (key) => /^(true|yes|on|[1-9]\d*)$/i.test(config.get(key) ?? "");
  const ignoreCase = isOn("core.ignorecase");
  const read = (path) => isFile(path) ? [parseAttributes(readFileSync(path), "", ignoreCase)] : [];
  const userAttributes = config.get("core.attributesfile")?.replace(/^~(?=\/)/, homedir) ?? join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git", "attributes");
  const eol = config.get("core.eol")?.toLowerCase();
  const objectFormat = config.get("extensions.objectformat") === "sha256" ? "sha256" : "sha1";
  const runFilter = (path, stored) => git.bytes(["cat-file", "--filters", `--path=${path}`, blobIdOf(stored, objectFormat)]);
  const filters = [...config.keys()].flatMap(
    (key) => /^filter\.(.*)\.(smudge|process)$/.exec(key)?.[1] ?? []
  );
  return {
    autocrlf: config.get("core.autocrlf")?.toLowerCase() === "input" ? "input" : isOn("core.autocrlf"),
    eol: eol === "crlf" || eol !== "lf" && process.platform === "win32" ? "crlf" : "lf",
    weaker: read(resolve2(git.folder, userAttributes)),
    stronger: read(ownAttributes),
    ignoreCase,
    objectFormat,
    filters: new Map(filters.map((name) => [name, runFilter]))
  };
}

// src/change/git/default-branch.ts
var USUAL_NAMES = ["main", "master", "trunk", "develop"];
var REMOTES = "refs/remotes/";
var LOCAL = "refs/heads/";
var remoteOf = (ref) => ref.startsWith(REMOTES) ? ref.split("/")[2] ?? "" : "";
function defaultBranchesAmong(refs) {
  const byName = new Map(refs.map((ref) => [ref.name, ref]));
  const usualIn = (prefix) => USUAL_NAMES.map((name) => prefix + name).find((name) => byName.has(name));
  const defaultOf = (remote) => byName.get(`${REMOTES}${remote}/HEAD`)?.target || usualIn(`${REMOTES}${remote}/`);
  const tracked = refs.find(({ isCurrent }) => isCurrent)?.upstream ?? "";
  if (!["", "origin"].includes(remoteOf(tracked)) && tracked === defaultOf(remoteOf(tracked)))
    return [tracked];
  const local = usualIn(LOCAL);
  const remotes = ["origin", remoteOf(byName.get(local ?? "")?.upstream ?? ""), "upstream"];
  const known = unique(remotes.flatMap((remote) => defaultOf(remote) ?? []));
  if (known.length > 0) return known;
  const other = refs.find(({ target }) => target)?.target ?? local;
  if (other) return [other];
  return refs.length === 1 && refs[0]?.name.startsWith(LOCAL) ? [refs[0].name] : [];
}
async function defaultBranch(git, head) {
  const format = "--format=%(refname)%09%(symref)%09%(upstream)%09%(HEAD)";
  const listing = await git.text(["for-each-ref", format, "refs/heads", "refs/remotes"]);
  const refs = listing.split("\n").map((line) => {
    const [name = "", target = "", upstream = "", mark] = line.split("	");
    return { name, target, upstream, isCurrent: mark === "*" };
  });
  const branches = defaultBranchesAmong(refs);
  const missing = /* @__PURE__ */ new Map();
  for (const branch of branches.length > 1 ? branches : [])
    missing.set(branch, Number(await git.text(["rev-list", "--count", head, `^${branch}`, "--"])));
  const nearest = minBy(branches, (branch) => missing.get(branch) ?? 0);
  if (nearest) return nearest;
  throw new UserError(
    "Cannot tell which branch is the default one. Name it with --base, as in `--base origin/main`; in a shallow or single-branch clone, first run `git fetch --unshallow origin main:refs/remotes/origin/main`."
  );
}

// src/change/patch/patch-change.ts
import { existsSync as existsSync2 } from "node:fs";
import { resolve as resolve4 } from "node:path";

// src/change/patch/names.ts
import { posix } from "node:path";
function pathIn(field) {
  const name = unquote(
    field.replace(
      /\t.*| +\d{4}-\d\d-\d\d \d\d:\d\d.*| +\((revision \d+|working copy|nonexistent)\)$| +$/,
      ""
    )
  );
  return name.replace(/\/{2,}/g, "/");
}
var exactPathIn = (field) => pathIn(field).replace(/^(src|dst):\//, "");
var withoutPrefix = (name) => name.slice(name.indexOf("/") + 1);
function sharedEnd(a, b) {
  const [ours, theirs] = [a.split("/").reverse(), b.split("/").reverse()];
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
  const shared2 = other === void 0 || other === name ? "" : sharedEnd(path, other.replaceAll("\\", "/"));
  const isPrefixed = name !== other && (/^([ab]|src:|dst:)\//.test(path) || fromGit && other !== void 0);
  const stripped = withoutPrefix(path);
  const names = isPrefixed ? [stripped, fromGit ? shared2 : path] : [path, shared2 && stripped, shared2];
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
  const body = [];
  let [base, head] = [0, 0];
  let at = start + 1;
  for (; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const [baseLeft2, headLeft2] = [Number(baseCount) - base, Number(headCount) - head];
    const complete = baseLeft2 <= 0 && headLeft2 <= 0;
    if (!/^([-+ \\]|$)/.test(line)) break;
    if (startsFile(lines, at) && !(baseLeft2 === 1 && headLeft2 === 1)) break;
    if (complete && /^(-- ?|---|--\S{8,})?$/.test(line)) break;
    body.push(line.startsWith("\\") ? NO_NEWLINE : line);
    if (!/^[+\\]/.test(line)) base++;
    if (!/^[-\\]/.test(line)) head++;
  }
  const [baseLeft, headLeft] = [Number(baseCount) - base, Number(headCount) - head];
  const hasEdit = body.some((line) => /^[-+]/.test(line));
  const lostOnlyContext = baseLeft === headLeft && headLeft <= CONTEXT_LINES && hasEdit;
  if (at === lines.length && headLeft > 0 && !lostOnlyContext) throw cutShort(at);
  if (!hasEdit || headLeft > 0 && goesOnLater(lines, at)) {
    throw new UserError(
      `The hunk at line ${start + 1} of the diff is damaged, as by wrapped lines or --word-diff. ${CURE}`
    );
  }
  while (lines[at] === "") at++;
  return { text: [`@@ -${baseStart},${base} +${headStart},${head} @@`, ...body].join("\n"), end: at };
}
function goesOnLater(lines, end) {
  for (let at = end; at < lines.length && !ANY_HEADER.test(lines[at] ?? ""); at++)
    if (/^[-+ ]/.test(lines[at] ?? "")) return true;
  return false;
}

// src/change/patch/lines.ts
var ENCODED_BODY = /^content-transfer-encoding: *(quoted-printable|base64) *\r?\n(?:[^\r\n]+\r?\n)*\r?\n([\s\S]*?)(?=^From \S+ +\w{3} \w{3} |^--(?=\S*\w)\S{8,}\r?$|(?![\s\S]))/gim;
function plainLines(bytes) {
  const text2 = withoutColours(withoutTransferEncoding(narrow(bytes).toString("latin1")));
  const lineBreak = /(?:^|[\r\n])(?:diff --git|\+\+\+|Index:) [^\r\n]*(\r*\n|\r)/.exec(text2)?.[1] ?? "\n";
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
  if (!/^(From |[\w-]+: )/.test(text2)) return text2;
  return text2.replace(
    ENCODED_BODY,
    (_, encoding, body) => encoding.toLowerCase() === "base64" ? `
${Buffer.from(body, "base64").toString("latin1")}
` : `
${body.replace(/=\r?\n|=([\dA-F]{2})/g, (_2, hex = "") => Buffer.from(hex, "hex").toString("latin1"))}`
  );
}

// src/change/patch/sections.ts
var GIT_HEADER = /^(index|(old|new|new file|deleted file) mode|(dis)?similarity index|(rename|copy) (from|to)) /;
var BINARY_HEADER = /^(Binary files .* differ|Binary file .* has changed|GIT binary patch|svn:mime-type = .*)$/;
var COMMIT_START = /^(From [\da-f]{40,} Mon Sep 17 |commit [\da-f]{7,}|# HG changeset patch$)/;
var MESSAGE_END = /^(---$|diff --git |diff -r [\da-f]{12} |Index: )/;
function splitPatch(bytes) {
  const lines = plainLines(bytes);
  const sections = [];
  let [at, commit] = [0, 0];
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
    while (isAt(/^(RCS file:|retrieving revision|diff -[a-zA-Z])/)) at++;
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
    if (/^diff --(cc|combined) /.test(lines[at] ?? "") || MESSAGE_END.test(lines[at] ?? "")) return at;
  }
  return start + 1;
}
function isCompleteWithoutHunks(headers, next) {
  const has = (pattern) => headers.some((header) => pattern.test(header));
  if (has(BINARY_HEADER) || has(/^deleted file mode /)) return true;
  if (has(/^Index: /)) return !has(/^\+\+\+ /) || next === "" || next?.startsWith("Index: ") === true;
  const claimsContent = has(/^\+\+\+ /) || has(/^index /) && !has(/^index .*\b(e69de29|473a0f4)/);
  return headers.length > 1 && !claimsContent;
}
function rejectLostChange(line, at) {
  const reject = (what) => {
    throw new UserError(`Line ${at + 1} of the diff ${what}. ${CURE}`);
  };
  if (/^diff --(cc|combined) /.test(line))
    reject("starts the combined diff of a merge, which has no single base");
  if (line.startsWith("* Unmerged path ")) reject("names a file with a merge conflict");
  if (/^@@ -\d/.test(line)) reject("starts a hunk that is damaged or belongs to no file");
  if (/^\*\*\* \d+(,\d+)? \*\*\*\*$/.test(line)) reject("starts a hunk of a context diff");
  if (/^Only in .*: ([^.]+|.*\.(java|properties))$|^Files .*\.(java|properties) differ$/.test(line))
    reject("names a file without showing its content");
}

// src/change/patch/headers.ts
var LINK_OR_SUBMODULE = /^1[26]0\d{3}$/;
function readHeaders(headers) {
  const field = (prefix) => headers.find((header) => header.startsWith(prefix))?.slice(prefix.length);
  const has = (prefix) => field(prefix) !== void 0;
  const binaryLine = /^(.*) and (.*) differ$/.exec(field("Binary files ") ?? "");
  const mercurialName = /^(.*) has changed$/.exec(field("Binary file ") ?? "")?.[1];
  const before = field("--- ") ?? binaryLine?.[1] ?? mercurialName;
  const after = field("+++ ") ?? binaryLine?.[2] ?? mercurialName;
  const [, indexName, indexStatus] = /^(.*?)(?: \((added|deleted)\))?$/.exec(field("Index: ") ?? "") ?? [];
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
  const [old, present] = splitNames(gitLine ?? "") ?? [before, after].map(
    (side) => side === void 0 || /^\/dev\/null(\s|$)/.test(side) ? void 0 : pathIn(side)
  );
  if (present) return candidates(present, old, gitLine !== void 0);
  return old ? candidates(old, void 0, gitLine !== void 0) : { stated: [] };
}
function isAbsent(side) {
  return /^\/dev\/null(\s|$)|\t(1970-01-01|1969-12-31) \d\d:\d\d:00(\.0+)? |\s\((nonexistent|revision 0)\)$/.test(
    side ?? ""
  );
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
import { dirname, resolve as resolve3 } from "node:path";
function locate(history, root, workingDirectory) {
  const folders = unique(history.fromGit ? [root, workingDirectory] : [workingDirectory, root]);
  const placesOf = (name, rank) => folders.map((folder) => ({ folder, rank, path: portablePath(root, resolve3(folder, name)) }));
  const places = history.names.flatMap(placesOf);
  const inside = places.filter(({ path }) => isContained(path));
  const guess = history.steps.flat().some(({ lines }) => lines.some(({ kind }) => kind !== "del")) && history.guess;
  const guessed = guess ? placesOf(guess, places.length).filter(({ path }) => isContained(path)) : [];
  const exists = ({ path }) => existsSync(resolve3(root, path));
  const applies = ({ path }) => {
    const head = readFromDisk(root, path);
    return Buffer.isBuffer(head) && baseOf(history, head) !== void 0;
  };
  const [existing, maybe] = history.isDeleted ? [[], []] : [inside.filter(exists), guessed.filter(exists)];
  const applying = existing.length === 1 && maybe.length === 0 ? existing : [...existing, ...maybe].filter(applies);
  const fitting = applying.length > 0 ? applying : existing;
  const [best] = fitting;
  if (best) {
    const rival = fitting.find(({ rank, path }) => rank === best.rank && path !== best.path);
    return { ...best, rival: rival?.path };
  }
  const missing = inside.filter((place) => !exists(place));
  const inFolder = missing.find(({ path }) => existsSync(dirname(resolve3(root, path))));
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
    const previousPath = renamedFrom ? portablePath(root, resolve4(folder, renamedFrom)) : path;
    const [isAdded, deleted] = [wasAdded(history, root, path), wasDeleted(history, root, path)];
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
  if (existsSync2(resolve4(root, path))) return isDeleted && steps.length === 1;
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

// src/change/renames.ts
var LEAST_SIMILARITY = 0.5;
var MAX_HOLDERS = 50;
var classOf = (path) => nameOf(path).replace(/\.java$/, "");
var sizeOf = (lines) => [...lines].reduce((total, line) => total + line.length, 0);
function outlineOf(path, bytes, classes) {
  const lines = narrow(bytes).toString().replace(/^\s*package\s[^;]*;/m, "").split(/[\r\n]+/).map(
    (line) => line.replace(/[\p{L}\p{N}_$]+/gu, (word) => classes.has(word) ? "\0" : word).replace(/\s+/g, "")
  );
  const distinct = new Set(lines.filter(Boolean));
  return { path, lines: distinct, size: sizeOf(distinct) };
}
function pairRenames(deleted, added) {
  const holders = groupBy(
    deleted.flatMap((file) => [...file.lines].map((line) => ({ file, line }))),
    ({ line }) => line
  );
  const namesakes = groupBy(deleted, ({ path }) => nameOf(path));
  const pairs = added.flatMap((now) => {
    const telling = [...now.lines].map((line) => holders.get(line) ?? []).filter(({ length }) => length <= MAX_HOLDERS);
    const candidates2 = /* @__PURE__ */ new Set([
      ...telling.flat().map(({ file }) => file),
      ...namesakes.get(nameOf(now.path)) ?? []
    ]);
    return [...candidates2].flatMap((old) => {
      const similarity = sizeOf([...now.lines].filter((line) => old.lines.has(line))) / Math.max(old.size, now.size);
      const nearness = 2 * Number(nameOf(old.path) === nameOf(now.path)) + Number(folderOf(old.path) === folderOf(now.path));
      return similarity >= LEAST_SIMILARITY ? [{ old: old.path, now: now.path, similarity, nearness }] : [];
    });
  });
  const sources = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  for (const { old, now } of pairs.sort((a, b) => b.similarity - a.similarity || b.nearness - a.nearness)) {
    if (sources.has(now) || taken.has(old)) continue;
    sources.set(now, old);
    taken.add(old);
  }
  return sources;
}
async function withRenames(change) {
  const java = change.files.filter(({ path }) => path.endsWith(".java") && isContained(path));
  const deleted = java.filter((file) => file.deleted && file.basePath === file.path);
  const added = java.filter((file) => !file.deleted && file.basePath === void 0);
  if (deleted.length === 0 || added.length === 0) return change;
  const renamed = java.filter(({ path, basePath = path }) => basePath !== path);
  const sources = pairRenames(
    await outlines(
      change,
      deleted,
      [...deleted, ...renamed].map(({ path, basePath }) => basePath ?? path)
    ),
    await outlines(
      change,
      added,
      [...added, ...renamed].map(({ path }) => path)
    )
  );
  const paired = new Set(sources.values());
  return {
    ...change,
    files: change.files.filter(({ path }) => !paired.has(path)).map((file) => ({ ...file, basePath: sources.get(file.path) ?? file.basePath })),
    async read(files) {
      const olds = files.flatMap(({ path }) => sources.get(path) ?? []);
      const readings = await change.read([
        ...files.map((file) => sources.has(file.path) ? { ...file, basePath: void 0 } : file),
        ...olds.map((path) => ({ path, basePath: path, deleted: true }))
      ]);
      const bases = new Map(olds.map((path, i) => [path, bytesIn(readings[files.length + i])]));
      return files.map(({ path }, i) => {
        const [head, base] = [bytesIn(readings[i]), bases.get(sources.get(path) ?? "")];
        return head && base ? { head, base } : readings[i] ?? NOT_A_FILE;
      });
    }
  };
}
function bytesIn(reading) {
  return !reading || reading === NOT_A_FILE || "problem" in reading ? void 0 : reading.head ?? reading.base;
}
async function outlines(change, files, paths) {
  const classes = new Set(paths.map(classOf));
  const found = [];
  for (const batch of chunks(files, BATCH_FILES)) {
    const readings = await change.read(batch);
    for (const [i, { path }] of batch.entries()) {
      const bytes = bytesIn(readings[i]);
      if (bytes) found.push(outlineOf(path, bytes, classes));
    }
  }
  return found;
}

// src/cli/configured-patch.ts
import { dirname as dirname2, resolve as resolve5 } from "node:path";
import { fileURLToPath } from "node:url";
function patchNamedInConfig(settings, folder) {
  const file = settings.config ? findFile(settings.config, [folder]) : conventionalConfig(folder);
  const text2 = file && configFile(file, folder).text?.replace(/<!--[\s\S]*?-->/g, "");
  if (!file || !text2) return void 0;
  const properties = {
    config_loc: dirname2(file),
    ...settings.propertiesFile ? readProperties(resolve5(folder, settings.propertiesFile)) : {},
    ...settings.properties
  };
  const modules = text2.split(/(?=<\/?module\b)/).filter((element) => PATCH_FILTER_NAME.test(attribute(element, "name") ?? ""));
  const filter = modules.find((element) => propertyOf(element, "file", properties) !== void 0);
  if (!filter) return void 0;
  const name = propertyOf(filter, "file", properties) ?? "";
  const patch = name.startsWith("file:") ? fileURLToPath(name) : resolve5(folder, name);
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
  const configured = diff || base || head || staged ? void 0 : patchNamedInConfig(settings, workingDirectory);
  const patch = diff === "-" ? await buffer(process.stdin) : diff ? readOptionFile("diff", resolve6(workingDirectory, diff)) : configured;
  const goesByLines = configured !== void 0 || args.command === "suppressions";
  const hasBase = comparesSides({ strategy: settings.strategy ?? (goesByLines ? "patchedline" : "impact") });
  const paired = (change) => hasBase ? withRenames(change) : change;
  if (patch) {
    const root = (await Git.around(workingDirectory))?.folder ?? mercurialRoot(workingDirectory) ?? workingDirectory;
    const change = patchChange(patch, root, workingDirectory, (path) => {
      if (!hasBase) log.warn(`The diff does not apply to ${path}; its line numbers are taken as they are.`);
    });
    return asCheckedOut(await paired(change), defaultSettings("sha1"), "on disk");
  }
  const git = await Git.require(workingDirectory);
  const [changes, checkout] = await Promise.all([
    staged ? indexChanges(git, log) : branchChange(git, args, log).then((change) => [change]),
    settingsOf(git)
  ]);
  const [first, ...otherParents] = await Promise.all(
    changes.map(
      async (change) => asCheckedOut(await paired(change), checkout, staged || head ? "stored" : "on disk")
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
  if (isFolder(join2(folder, ".hg"))) return folder;
  return dirname3(folder) === folder ? void 0 : mercurialRoot(dirname3(folder));
}

// src/cli/help.ts
var [FLAG_WIDTH, TEXT_WIDTH] = [36, 64];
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
Violations do not fail debt.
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
import { join as join3 } from "node:path";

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
  const ruleOnLine = ({ line, rule }) => `${line} ${rule.className}`;
  const messageOnLine = (finding) => `${ruleOnLine(finding)} ${finding.message}`;
  const place = (finding) => `${finding.column} ${messageOnLine(finding)}`;
  const isReported = (keyOf) => {
    const keys = new Set(reported.map(keyOf));
    return (finding) => keys.has(keyOf(finding));
  };
  const [isOnLine, sharesRule, isTwin, isSame] = [
    isReported(({ line }) => line),
    isReported(ruleOnLine),
    isReported(messageOnLine),
    isReported(place)
  ];
  const old = all.filter((finding) => isOnLine(finding) && !isSame(finding));
  return {
    silenced: old.filter((finding) => !isTwin(finding)).map((finding) => ({
      line: finding.line,
      className: finding.rule.className,
      message: sharesRule(finding) ? finding.message : void 0
    })),
    twins: old.filter(isTwin)
  };
}
async function withFolderFindings(files, findings, change) {
  const foldersWith = (key) => unique(findings.filter(({ rule }) => key.test(rule.key)).map(({ file }) => folderOf(file.path)));
  const byPath = new Map(files.map((file) => [file.path, file]));
  for (const path of await change.listHead(foldersWith(/^javadoc\.(packageInfo|legacyPackageHtml)$/)))
    byPath.set(path, { path, lines: [], ...byPath.get(path), checks: ["JavadocPackage"] });
  return [
    ...byPath.values(),
    ...foldersWith(/^translation\.missingTranslationFile$/).map((path) => ({ path }))
  ];
}

// src/cli/suppressions-command.ts
var BATCH_FILES2 = 500;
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
    BATCH_FILES2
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
  if (/\.(java|properties)$/.test(path) && !isFile(join3(root, path)))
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
  const findings = [...result.violations, ...result.worsenedFails ? result.worsened : []];
  const byPath = groupBy(findings, ({ file }) => file.path);
  const files = change.files.filter(({ path }) => byPath.has(path));
  const mayShareLines = files.length > 0 && result.hidden + result.worsened.length > 0;
  const all = mayShareLines ? (await check({ change: { ...change, files }, settings: { ...settings, strategy: "file" } })).violations : [];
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
  const endProgress = () => {
    if (isDrawn) stderr.write(ERASE_LINE);
    isDrawn = false;
  };
  const say = (message) => {
    endProgress();
    stderr.write(`${printableLines(message)}
`);
  };
  return {
    bundle,
    env,
    // Few runs download anything, and the client takes longer to load than all the rest.
    fetch: async (url, init) => (await import("./chunks/proxy-V2OO7PVU.js")).proxyAwareFetch(url, init),
    info: say,
    warn: (message) => say(`warning: ${message}`),
    error: (message) => say(`error: ${message}`),
    endProgress,
    progress(activity, done, total) {
      if (!stderr.isTTY || env.TERM === "dumb" || performance.now() < nextDraw) return;
      stderr.write(`${ERASE_LINE}${activity} ${done} of ${total} files`);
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
var FIXES_FOR = {
  text: "estimate",
  json: "propose",
  sarif: "propose",
  xml: "none",
  codeclimate: "none"
};
async function main(argv, terminal2) {
  const given = parseArguments(argv);
  if (given.help || given.version) {
    await printPieces([
      given.help ? helpText() : `diff-checkstyle ${version} (Checkstyle ${BUNDLED_VERSION})
`
    ]);
    return true;
  }
  const { settings } = given;
  const workingDirectory = workingDirectoryOf(settings, process.cwd());
  const args = await adaptToHook(given, workingDirectory, terminal2);
  const output = args.output && args.output !== "-" ? resolve7(workingDirectory, args.output) : void 0;
  const colored = !output && wantsColor(process);
  if (args.command === "debt") {
    const { debtCommand } = await import("./chunks/debt-command-SJ7ICSJB.js");
    const { report, passed } = await debtCommand(args, { workingDirectory, colored }, terminal2);
    await emit(report, output);
    return passed;
  }
  const change = await changeFor(args, workingDirectory, terminal2);
  if (args.command === "suppressions") {
    if (output && isFile(output)) rmSync(output);
    const suppressions = await suppressionsFor({ change, settings, workingDirectory }, terminal2);
    terminal2.endProgress();
    await emit([suppressions], output);
    return true;
  }
  const fixes = args.fix ? await destinationIn(change.root, args.staged) : FIXES_FOR[args.format];
  const request = { settings, workingDirectory, change, isTrusted: true, isStaged: args.staged, fixes };
  const result = await run(request, terminal2);
  terminal2.endProgress();
  await emit(FORMATS[args.format](result, colored), output);
  return result.conclusion === "success";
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
