import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  replaceFiles
} from "./chunk-ZRBAAVMQ.js";
import {
  require_picocolors
} from "./chunk-WF6PGD6I.js";
import {
  allFindings,
  background,
  effectOf,
  fixableCount,
  fullMessageOf,
  headline,
  hidingSuppressions,
  uncoveredByCheck,
  uncoveredHeadline
} from "./chunk-THD2DTB2.js";
import {
  Git,
  expandTabs,
  expandedWidth,
  readFromDisk
} from "./chunk-Y6Z6M5CL.js";
import {
  count,
  printable,
  some
} from "./chunk-M2M5D3JI.js";
import {
  UserError,
  decode,
  detectEncoding,
  editBytes,
  encode,
  isWide,
  unique
} from "./chunk-APMJMDYY.js";
import {
  __toESM
} from "./chunk-EZB7KIZK.js";

// src/fronts/cli/destination.ts
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
var INDEX_FOR_ONE_COMMIT = /^next-index-\d+\.lock$/;
var UNWATCHED_TAG = /^[Sa-z]/;
async function destinationIn(root, { staged, paths = [] }, env = process.env) {
  const git = new Git(root).with({ GIT_LITERAL_PATHSPECS: "1" });
  const digests = /* @__PURE__ */ new Map();
  const remember = (some2) => {
    for (const path of some2) digests.set(path, digestOf(readFromDisk(root, path)));
  };
  remember(paths);
  const refusals = staged ? await refusalsWhenStaged(git) : /* @__PURE__ */ new Map();
  const destination = {
    remember,
    hasUnstagedFixes: false,
    refusal: (path) => refusals.get(path),
    async write(files) {
      replaceUnedited(root, files, digests);
      if (!staged || files.size === 0) return;
      if (env.PRE_COMMIT) destination.hasUnstagedFixes = true;
      else await stage(git, [...files.keys()]);
    }
  };
  return destination;
}
var digestOf = (content) => Buffer.isBuffer(content) ? createHash("sha1").update(content).digest("hex") : void 0;
function replaceUnedited(root, files, digests) {
  const unedited = (path) => {
    const bytes = readFromDisk(root, path);
    if (Buffer.isBuffer(bytes) && digestOf(bytes) === digests.get(path)) return bytes;
    const event = existsSync(join(root, path)) ? "saved" : "deleted";
    throw new UserError(`${path} was ${event} while it was being fixed, so no file was written. Run again.`);
  };
  const contents = new Map(
    [...files].map(([path, bytes]) => [join(root, path), [savedLike(unedited(path), bytes)]])
  );
  replaceFiles(contents, () => [...files.keys()].forEach(unedited));
}
async function stage(git, paths) {
  for (const index of indexesOf(git))
    await index.bytes(["add", "--force", "--pathspec-from-file=-", "--pathspec-file-nul"], paths.join("\0"));
}
async function refusalsWhenStaged(git) {
  const [changed, tagged] = await Promise.all([
    git.records(["-c", "diff.autoRefreshIndex=true", "diff", "--name-only", "-z"]),
    git.records(["ls-files", "-v", "-z"])
  ]);
  const unwatched = tagged.filter((record) => UNWATCHED_TAG.test(record)).map((record) => record.slice(2));
  return new Map([
    ...changed.map((path) => [path, "it is only partly staged; stage or stash the rest first"]),
    ...unwatched.map(
      (path) => [path, "git ignores its copy on disk; unset skip-worktree and assume-unchanged"]
    )
  ]);
}
function indexesOf(git) {
  const current = resolve(git.folder, process.env.GIT_INDEX_FILE ?? "");
  const next = join(dirname(current), "index.lock");
  const isForOneCommit = INDEX_FOR_ONE_COMMIT.test(basename(current)) && existsSync(next);
  return isForOneCommit ? [git, git.with({ GIT_INDEX_FILE: next })] : [git];
}
function savedLike(onDisk, fixed) {
  if (isWide(onDisk)) return encode(withLineEndsOf(decode(onDisk), decode(fixed)), detectEncoding(onDisk));
  return editBytes(fixed, (text) => withLineEndsOf(onDisk.toString("latin1"), text));
}
function withLineEndsOf(model, text) {
  if (!model.includes("\n") || model.includes("\r\n") === text.includes("\r\n")) return text;
  return text.replace(/\r?\n/g, model.includes("\r\n") ? "\r\n" : "\n");
}

// src/report/text.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var SHOWN_HIDDEN = 3;
var SHOWN_TAB_WIDTH = 4;
var SHOWN_CHARACTERS = 160;
function* textReport(result, { colored = false, mostFindings = Number.POSITIVE_INFINITY, fixWith = "--fix" } = {}) {
  const colors = import_picocolors.default.createColors(colored);
  const findings = [...result.findings, ...result.silencedFails ? result.silenced : [], ...result.worsened];
  const suppressions = hidingSuppressions(result);
  yield* describeUncovered(result, colors);
  for (const each of suppressions.slice(0, mostFindings)) yield describeSuppression(each, colors);
  for (const finding of findings.slice(0, mostFindings)) yield describe(finding, colors);
  if (findings.length > mostFindings)
    yield `\u2026 and ${count(findings.length - mostFindings, "more", "more")}.
`;
  for (const note of result.unchecked) yield `${noteLine(colors.red("unchecked"), note, colors)}
`;
  for (const note of result.notices) yield `${noteLine(colors.cyan("notice"), note, colors)}
`;
  const hasLinesAbove = [allFindings(result), suppressions, result.unchecked, result.notices].some(
    ({ length }) => length > 0
  );
  yield `${hasLinesAbove ? "\n" : ""}${closingLine(result, colors, fixWith)}
`;
}
function noteLine(label, { path, line, message }, colors) {
  const place = printable(path) + (line ? `:${line}` : "");
  return `${colors.bold(place)}: ${label}: ${printable(message)}`;
}
function closingLine(result, colors, fixWith) {
  const paint = result.conclusion === "success" ? colors.green : colors.red;
  const sentences = [paint(colors.bold(`${headline(result)}.`))];
  if (result.checkedFiles > 0) sentences.push(`${background(result)}.`);
  if (result.excluded.length > 0) sentences.push(`The rules exclude ${printable(some(result.excluded))}.`);
  const fixable = result.likelyFixable ?? fixableCount(result);
  if (fixable > 0) {
    const atLeast = result.allFixesTried ? "" : "At least ";
    const likely = result.likelyFixable === void 0 ? "" : "likely ";
    sentences.push(`${atLeast}${count(fixable, "is", "are")} ${likely}fixable with ${fixWith}.`);
  }
  return sentences.join(" ");
}
function* describeUncovered(result, colors) {
  if (result.uncovered.length === 0) return;
  const paint = result.uncoveredFails ? colors.red : colors.cyan;
  yield `${paint("uncovered")}: ${uncoveredHeadline(result)}. The JSON report lists them all.
`;
  for (const { check, findings, files } of uncoveredByCheck(result)) {
    const places = unique(findings.map(({ file, line }) => `${file.path}:${line}`));
    const amount = `${count(findings.length, "violation")} in ${count(files, "file")}`;
    const example = `(${places.length > 1 ? "such as " : ""}${printable(places[0] ?? "")})`;
    yield `  ${colors.bold(printable(check))}: ${amount} ${colors.dim(example)}
`;
  }
}
function describeSuppression(suppression, colors) {
  const { path = "The rules", line, text, silenced, old, excess } = suppression;
  const message = [`\`${text}\` ${effectOf(suppression)}.`, ...excess].join(" ");
  const hidden = [...silenced, ...old];
  const examples = hidden.slice(0, SHOWN_HIDDEN).map(({ file, line: line2, message: message2, kind }) => {
    return printable(`${file.path === path ? "line " : `${file.path}:`}${line2}: ${message2} [${kind.check}]`);
  });
  if (hidden.length > SHOWN_HIDDEN)
    examples.push(`\u2026 and ${count(hidden.length - SHOWN_HIDDEN, "more", "more")}.`);
  const heading = noteLine(colors.cyan("suppression"), { path, line, message }, colors);
  return `${[heading, ...examples.map((example) => colors.dim(`  ${example}`))].join("\n")}
`;
}
function describe(finding, colors) {
  const { file, line, column, severity, kind, rise, cause, reason } = finding;
  const paints = { error: colors.red, warning: colors.yellow, info: colors.cyan, worsened: colors.magenta };
  const label = rise ? "worsened" : severity;
  const paint = paints[label];
  const place = colors.bold(`${printable(file.path)}:${line}${column > 0 ? `:${column}` : ""}`);
  const check = colors.dim(`[${printable(kind.check)}]`);
  const lines = [
    `${place}: ${paint(label)}: ${printable(fullMessageOf(finding))} ${check}`,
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
  const isTooLong = lineEnd - lineStart > SHOWN_CHARACTERS;
  const start = isTooLong ? Math.max(lineStart, offset - SHOWN_CHARACTERS / 2) : lineStart;
  const end = Math.min(lineEnd, start + SHOWN_CHARACTERS);
  const lead = start > lineStart ? "\u2026" : "";
  const trail = end < lineEnd ? "\u2026" : "";
  const text = expandTabs(printable(lead + source.text.slice(start, end)), SHOWN_TAB_WIDTH) + trail;
  if (text.trim() === "") return [];
  const widthBeforeCaret = expandedWidth(lead + source.text.slice(start, offset), SHOWN_TAB_WIDTH);
  const caret = " ".repeat(widthBeforeCaret) + paint("^");
  return column > 0 ? [`  ${text}`, `  ${caret}`] : [`  ${text}`];
}

export {
  textReport,
  noteLine,
  destinationIn
};
