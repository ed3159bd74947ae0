import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  destinationIn,
  noteLine
} from "./chunk-PYRLWOMS.js";
import "./chunk-ZRBAAVMQ.js";
import {
  jsonList,
  jsonObject,
  require_picocolors
} from "./chunk-WF6PGD6I.js";
import {
  workingTreeChange
} from "./chunk-JMU6X7EE.js";
import {
  filesWithProvenFixes,
  rewriteFiles
} from "./chunk-IQMJHXOC.js";
import "./chunk-THD2DTB2.js";
import {
  Git,
  UNUSED_BECAUSE,
  blobsInIndex,
  commitOf,
  estimatorFor,
  folderOf,
  headOnDisk,
  hostWith,
  isNamedIn,
  keepingWarnings,
  keepsIndentation,
  nameOf,
  readFromDisk,
  shellWord
} from "./chunk-Y6Z6M5CL.js";
import {
  count,
  isFile,
  printable,
  some
} from "./chunk-M2M5D3JI.js";
import "./chunk-QTG6M2DY.js";
import {
  UserError,
  chunks,
  codeOf,
  compareText,
  groupBy,
  mapInParallel,
  messageOf,
  sumOf,
  unique,
  uniqueBy
} from "./chunk-APMJMDYY.js";
import "./chunk-GXHGKDYV.js";
import {
  __callDispose,
  __toESM,
  __using
} from "./chunk-EZB7KIZK.js";

// src/commands/debt/report/html.ts
import { readFileSync } from "node:fs";
import { join } from "node:path";

// src/commands/debt/debt.ts
function totalOf(parts) {
  const total = { violations: 0, fixable: 0 };
  for (const { violations, fixable } of parts) {
    total.violations += violations;
    total.fixable += fixable;
  }
  return total;
}
var filesInDebt = ({ files }) => files.filter(({ violations }) => violations > 0);
var isFreeToFix = ({ fixable, busyIn }) => fixable > 0 && busyIn.length === 0;
var filesToFixNext = ({ files, now }) => now === void 0 ? [] : files.filter(isFreeToFix);
function withNothingFixable(file) {
  const checks = new Map([...file.checks].map(([check, counts]) => [check, { ...counts, fixable: 0 }]));
  return { ...file, fixable: 0, checks };
}
var byCheck = ({ files }) => worstFirst(files.flatMap(({ checks }) => [...checks]));
var byFolder = (debt) => worstFirst(filesInDebt(debt).map((file) => [folderOf(file.path) || ".", file]));
function worstFirst(parts) {
  return [...groupBy(parts, ([name]) => name)].map(([name, own]) => [name, totalOf(own.map(([, counts]) => counts))]).sort(([a, ofA], [b, ofB]) => ofB.violations - ofA.violations || compareText(a, b));
}

// src/commands/debt/risk.ts
var DAY_SECONDS = 86400;
var YEAR_SECONDS = 365.25 * DAY_SECONDS;
var LEAST_ACTIVITY = 0.03;
var LEAST_YEARS = 0.1;
var MIDDLE_SCORE = 200;
var yearsBetween = (then, now) => Math.max(now - then, 0) / YEAR_SECONDS;
function activityOf({ touches }, now) {
  return LEAST_ACTIVITY + sumOf(touches, ({ time, files }) => 0.5 ** yearsBetween(time, now) / Math.sqrt(files));
}
function risksOf(files, now) {
  const risks = /* @__PURE__ */ new Map();
  for (const neighbours of groupBy(files, ({ path }) => folderOf(path)).values()) {
    const folderActivity = sumOf(neighbours, (file) => activityOf(file, now)) / neighbours.length;
    for (const file of neighbours) {
      const age = LEAST_YEARS + yearsBetween(file.created, now);
      const score = (file.lines + 1) * activityOf(file, now) * Math.sqrt(folderActivity / age);
      risks.set(file.path, 1 / (1 + Math.sqrt(MIDDLE_SCORE / score)));
    }
  }
  return risks;
}

// src/commands/debt/report/wording.ts
var dateOf = (seconds) => new Date(seconds * 1e3).toISOString().slice(0, 10);
var figure = (amount) => count(amount, "", "").trim();
function headline(debt) {
  const { violations, fixable } = totalOf(debt.files);
  const checked = count(debt.files.length, "file");
  const which = (debt.only.length > 0 ? ` of ${some(debt.only, 3)}` : "") + (debt.fixed ? " left" : "");
  if (debt.files.length === 0)
    return debt.unchecked.length > 0 ? "No file could be checked." : "No file to check.";
  if (violations === 0) return `No violations${which} in ${checked}.`;
  const total = `${count(violations, "violation")}${which} in ${figure(filesInDebt(debt).length)} of ${checked}.`;
  if (fixable === 0) return `${total} None is fixable.`;
  const percent = Math.round(100 * fixable / violations);
  return `${total} About ${figure(fixable)} (${percent}%) ${fixable === 1 ? "is" : "are"} fixable.`;
}
function listedFiles(debt, top) {
  return (debt.now === void 0 ? filesInDebt(debt) : filesToFixNext(debt)).slice(0, top);
}
function fixCommand({ only }, files) {
  const checks = only.length > 0 ? ` --only ${shellWord(only.join(","))}` : "";
  return `diff-checkstyle debt --fix${checks}${files ? ` --top ${files}` : ""}`;
}
function listTitle({ now }) {
  return now === void 0 ? "Files with most violations (the ranking needs the history)" : `Safest files to clean next, as of ${dateOf(now)}`;
}
var unusedTitle = ({ unusedSuppressions }) => count(unusedSuppressions.length, "suppression hides nothing", "suppressions hide nothing");
var unusedRemark = ({ reason }) => reason === "names-no-file" ? ` ${UNUSED_BECAUSE[reason]}` : "";
var unusedLine = (each) => printable(`${each.path}:${each.line}  ${each.text}${unusedRemark(each)}`);
function reasonFor({ past }, { now }) {
  if (past?.lastChanged === void 0 || now === void 0) return "";
  return `last changed ${ago(now - past.lastChanged)}, ${count(past.commits, "commit")}`;
}
function ago(seconds) {
  const days = Math.floor(seconds / DAY_SECONDS);
  if (days < 1) return "less than a day ago";
  if (days < 60) return `${count(days, "day")} ago`;
  return days < 730 ? `${Math.floor(days / 30)} months ago` : `${Math.floor(days / 365)} years ago`;
}
function busyNote(debt) {
  const busy = filesInDebt(debt).filter(({ busyIn }) => busyIn.length > 0);
  if (busy.length === 0) return void 0;
  const mentions = busy.flatMap(({ busyIn }) => busyIn);
  const places = [...groupBy(mentions, (place) => place)].sort(([, a], [, b]) => b.length - a.length).map(([place]) => place);
  return `${count(busy.length, "file is", "files are")} busy, in ${some(places, 2)}.`;
}

// src/commands/debt/report/json.ts
function debtJson(debt) {
  const { violations: total, fixable } = totalOf(debt.files);
  const checks = Object.fromEntries(byCheck(debt).map(([check, { violations }]) => [check, violations]));
  const totals = { total, fixable, checkedFiles: debt.files.length, checks, only: debt.only };
  return jsonObject(totals, {
    ruleSets: jsonList(debt.ruleSets),
    warnings: jsonList(debt.warnings),
    unchecked: jsonList(debt.unchecked),
    unusedSuppressions: jsonList(debt.unusedSuppressions),
    fixed: jsonList(debt.fixed ?? []),
    files: jsonList(filesInDebt(debt), fileFactsOf)
  });
}
function fileFactsOf({ path, lines, violations, fixable, past, busyIn }) {
  return {
    path,
    lines,
    violations,
    fixable,
    risk: past ? Number(past.risk.toPrecision(4)) : null,
    commits: past?.commits ?? null,
    lastChanged: past?.lastChanged === void 0 ? null : dateOf(past.lastChanged),
    busyIn
  };
}

// src/commands/debt/report/html.ts
var DATA_MARK = '"DATA"';
var readPage = (bundle) => readFileSync(join(bundle, "../debt-page.html"), "utf8");
function debtHtml(debt, page) {
  const checks = byCheck(debt).map(([name, counts]) => ({ name, ...counts }));
  const indexes = new Map(checks.map(({ name }, i) => [name, i]));
  const data = {
    project: debt.project,
    headline: headline(debt),
    asOf: debt.now === void 0 ? null : dateOf(debt.now),
    rules: debt.ruleSets.map(
      ({ config, checkstyleVersion }) => `${config} (Checkstyle ${checkstyleVersion})`
    ),
    warnings: debt.warnings,
    unchecked: debt.unchecked.map(({ path, message }) => printable(`${path}: ${message}`)),
    unused: { title: unusedTitle(debt), lines: debt.unusedSuppressions.map(unusedLine) },
    checks,
    fixCommand: filesToFixNext(debt).length > 0 ? fixCommand(debt) : null,
    files: debt.files.map((file) => ({
      ...fileFactsOf(file),
      path: printable(file.path),
      checks: [...file.checks].map(([name, { violations, fixable }]) => [
        indexes.get(name) ?? 0,
        violations,
        fixable
      ])
    }))
  };
  return page.replace(DATA_MARK, () => JSON.stringify(data).replaceAll("<", "\\u003c"));
}

// src/commands/debt/report/text.ts
var import_picocolors = __toESM(require_picocolors(), 1);

// src/commands/debt/past.ts
import { readFileSync as readFileSync2 } from "node:fs";
import { resolve } from "node:path";

// src/commands/debt/history.ts
var HASH_AT_START_OF_LINE = /(?<=^\s*)[\da-f]{40,64}\b/gm;
function commitsNamedIn(text) {
  return text.toLowerCase().match(HASH_AT_START_OF_LINE) ?? [];
}
function historyOf(commits, paths, ignored) {
  const blank = (path) => ({ path, touches: [], created: Number.POSITIVE_INFINITY });
  const files = new Map(paths.map((path) => [path, blank(path)]));
  const movedTo = /* @__PURE__ */ new Map();
  const byPathThen = new Map(files);
  const isPresent = (file) => files.get(file.path) === file;
  for (const { id, time, changes } of commits) {
    const touch = { time, files: changes.length };
    const renames = [];
    for (const { path, from, kind } of changes) {
      if (kind === "deleted") {
        if (byPathThen.get(path) !== files.get(path)) byPathThen.delete(path);
        continue;
      }
      const file = byPathThen.get(path) ?? blank(path);
      byPathThen.set(path, file);
      if (!ignored.has(id)) file.touches.push(touch);
      file.created = Math.min(file.created, time);
      if (from !== void 0) renames.push([from, file]);
    }
    for (const [from, file] of renames) {
      const onBranch = byPathThen.get(from);
      if (onBranch && onBranch !== file && !isPresent(onBranch)) {
        file.touches = [...file.touches, ...onBranch.touches];
        onBranch.touches = [];
      }
      byPathThen.set(from, file);
      if (isPresent(file) && !movedTo.has(from)) movedTo.set(from, file.path);
    }
  }
  return { files, movedTo };
}

// src/commands/debt/log.ts
var LOG = ["log", "--no-merges", "--date-order", "--name-status", "-z", "--format=%H %ct"];
var OVERRIDES = ["--root", "--no-show-signature", "--no-color", "--encoding=UTF-8", "-l1000"];
var KINDS_BY_STATUS = { A: "added", D: "deleted" };
async function readLog(git, hasContents = true) {
  const log = (renames) => git.bytes([...LOG, ...OVERRIDES, renames, "HEAD", "--"]);
  const withoutComparing = () => log("-M100%");
  const output = await (hasContents ? log("-M").catch(withoutComparing) : withoutComparing());
  return { [Symbol.iterator]: () => commitsIn(output) };
}
function* commitsIn(output) {
  let offset = 0;
  const next = () => {
    const terminator = output.indexOf(0, offset);
    const end = terminator < 0 ? output.length : terminator;
    const record = output.toString("utf8", offset, end);
    offset = end + 1;
    return record;
  };
  let commit;
  while (offset < output.length) {
    const record = next().trimStart();
    const startsCommit = record.includes(" ");
    if (startsCommit) {
      if (commit) yield withMoves(commit);
      const [id = "", time] = record.split(" ");
      commit = { id, time: Number(time), changes: [] };
    } else {
      const from = record.startsWith("R") ? next() : void 0;
      const kind = KINDS_BY_STATUS[record] ?? "changed";
      commit?.changes.push({ path: next(), from, kind });
    }
  }
  if (commit) yield withMoves(commit);
}
function withMoves(commit) {
  if (!commit.changes.some(({ kind }) => kind === "deleted")) return commit;
  const byName = groupBy(commit.changes, ({ path, kind }) => kind === "changed" ? "" : nameOf(path));
  const changes = [...byName.values()].flatMap((namesakes) => {
    const added = namesakes.find(({ kind }) => kind === "added");
    const deleted = namesakes.find(({ kind }) => kind === "deleted");
    return added && deleted && namesakes.length === 2 ? [{ path: added.path, from: deleted.path, kind: "changed" }] : namesakes;
  });
  return { ...commit, changes };
}

// src/commands/debt/past.ts
var IGNORE_REVS_FILE = ".git-blame-ignore-revs";
async function partialCloneFilters(git) {
  return await git.optional(["config", "--get-regexp", String.raw`^remote\..*\.partialclonefilter$`]) ?? "";
}
async function whyNoHistory(git, inWorkflow) {
  const [isShallow, filters] = await Promise.all([
    git.text(["rev-parse", "--is-shallow-repository"]),
    partialCloneFilters(git)
  ]);
  const need = "The ranking needs the history, and this clone";
  if (isShallow === "true") {
    const cure = inWorkflow ? "Give actions/checkout `fetch-depth: 0`" : "Run `git fetch --unshallow`";
    return `${need} is shallow. ${cure}.`;
  }
  if (filters.includes("tree:"))
    return `${need} has left out the folders of old commits. Clone with the filter \`blob:none\`, or with none.`;
  return void 0;
}
async function readPast(git, paths) {
  const [commits, now, ignored] = await Promise.all([
    partialCloneFilters(git).then((filters) => readLog(git, filters === "")),
    git.text(["rev-list", "--timestamp", "--max-count=1", "HEAD", "--"]),
    ignoredCommits(git)
  ]);
  return { ...historyOf(commits, paths, ignored), now: Number.parseInt(now, 10) };
}
async function ignoredCommits(git) {
  const configured = await git.optional(["config", "--path", "--get-all", "blame.ignoreRevsFile"]);
  const files = [IGNORE_REVS_FILE, ...configured?.split("\n") ?? []].map(
    (name) => resolve(git.folder, name)
  );
  return new Set(files.filter(isFile).flatMap((file) => commitsNamedIn(readFileSync2(file, "utf8"))));
}

// src/commands/debt/report/text.ts
var MOST_CHECKS = 5;
var MOST_FOLDERS = 4;
var MOST_UNCHECKED = 3;
var MOST_UNUSED = 10;
function debtText(debt, top, colored = false) {
  const colors = import_picocolors.default.createColors(colored);
  const parts = debt.fixed ? afterFixing(debt, debt.fixed, colors) : overview(debt, top, colors);
  const paragraphs = [...parts, uncheckedLines(debt, colors)].filter(({ length }) => length > 0);
  return `${paragraphs.map((lines) => lines.join("\n")).join("\n\n")}
`;
}
function overview(debt, top, colors) {
  const files = listedFiles(debt, top);
  const reasons = files.map((file) => printable(reasonFor(file, debt)));
  const longestReason = reasons.reduce((longest, { length }) => Math.max(longest, length), 0);
  const width = longestReason > 0 ? longestReason + 2 : 0;
  const table = (title, rows) => tableOf(
    ["Violations", "Fixable", title],
    rows.map(([label, { violations, fixable }]) => [violations, fixable, label]),
    colors
  );
  const named = (rows, most) => rows.slice(0, most).map(([name, counts]) => [printable(name), counts]);
  const advice = canFix(debt) && files.length > 0 ? `To fix the files above, run \`${fixCommand(debt, files.length)}\`.` : "";
  const closingLine = printable([busyNote(debt), advice].filter(Boolean).join(" "));
  return [
    [colors.bold(headline(debt))],
    table("Commonest checks", named(byCheck(debt), MOST_CHECKS)),
    table("Worst folders", named(byFolder(debt), MOST_FOLDERS)),
    unusedLines(debt, colors),
    table(
      listTitle(debt),
      files.map((file, i) => [colors.dim(reasons[i]?.padEnd(width)) + printable(file.path), file])
    ),
    closingLine ? [closingLine] : []
  ];
}
function afterFixing(debt, fixed, colors) {
  const [outcome, ...advice] = fixAdvice(debt, fixed);
  return [
    tableOf(
      ["Fixed", "Left", "File"],
      fixed.map(({ path, fixed: fixed2, left }) => [fixed2, left, printable(path)]),
      colors
    ),
    [colors.bold(outcome), headline(debt)],
    advice
  ];
}
function fixAdvice(debt, fixed) {
  if (fixed.length === 0) {
    const areAllBusy = totalOf(debt.files).fixable > 0 && !canFix(debt);
    return [areAllBusy ? printable(`Nothing was fixed. ${busyNote(debt)}`) : "Nothing was fixed."];
  }
  const amount = sumOf(fixed, (file) => file.fixed);
  return [
    `Fixed ${count(amount, "violation")} in ${count(fixed.length, "file")}. Nothing is committed.`,
    "Commit these files on their own. To keep that commit out of `git blame`, run at the repository's top:",
    `  git rev-parse HEAD >> ${IGNORE_REVS_FILE}    # and commit that too`,
    `  git config blame.ignoreRevsFile ${IGNORE_REVS_FILE}`,
    ...canFix(debt) ? ["Run again for the next files."] : []
  ];
}
function canFix(debt) {
  return filesToFixNext(debt).length > 0;
}
function tableOf([firstTitle, secondTitle, labelTitle], rows, colors) {
  if (rows.length === 0) return [];
  const inFirstColumn = (text) => text.padStart(10);
  const inSecondColumn = (text) => text.padStart(9);
  const head = `${colors.dim(inFirstColumn(firstTitle) + inSecondColumn(secondTitle))}  ${colors.bold(labelTitle)}`;
  const body = rows.map(([first, second, label]) => {
    const numbers = colors.yellow(inFirstColumn(figure(first))) + colors.green(inSecondColumn(figure(second)));
    return `${numbers}  ${label}`;
  });
  return [head, ...body];
}
function unusedLines(debt, colors) {
  const lines = firstOf(debt.unusedSuppressions, MOST_UNUSED, unusedLine).map((line) => `  ${line}`);
  return lines.length > 0 ? [colors.bold(unusedTitle(debt)), ...lines] : [];
}
function uncheckedLines({ unchecked }, colors) {
  return firstOf(unchecked, MOST_UNCHECKED, (note) => noteLine(colors.red("unchecked"), note, colors));
}
function firstOf(items, most, lineOf) {
  const lines = items.slice(0, most).map(lineOf);
  const rest = items.length - lines.length;
  return rest > 0 ? [...lines, `\u2026 and ${figure(rest)} more; the JSON report lists them all.`] : lines;
}

// src/commands/debt/run-debt.ts
import { basename } from "node:path";

// src/commands/debt/busy.ts
var WORKING_TREE = "the working tree";
var ACTIVE_DAYS = 90;
var BRANCHES_AT_ONCE = 4;
var NEW_BLOB = /(?<blob>\w+) \w+$/;
async function workInBranches(git, now, blobs) {
  const format = "--format=%(objectname) %(committerdate:unix) %(refname:lstrip=2) %(symref)";
  const listing = await git.text(["for-each-ref", "--no-merged=HEAD", format, "refs/heads", "refs/remotes"]);
  const active = listing.split("\n").map(branchIn).filter(({ isAlias, time }) => !isAlias && time >= now - ACTIVE_DAYS * DAY_SECONDS);
  const branches = uniqueBy(active, ({ commit }) => commit);
  return mapInParallel(branches, BRANCHES_AT_ONCE, async ({ commit, name }) => {
    const base = await git.optional(["merge-base", "HEAD", commit]);
    const records = base ? await git.records(["diff-tree", "-r", "-z", "--no-renames", base, commit]) : [];
    const pending = changesIn(records).filter(({ path, blob }) => blob !== blobs.get(path));
    return { place: `branch ${name}`, paths: pending.map(({ path }) => path) };
  });
}
function branchIn(line) {
  const [commit = "", time, name = "", target] = line.split(" ");
  return { commit, time: Number(time), name, isAlias: Boolean(target) };
}
function changesIn(records) {
  return chunks(records, 2).map(([summary = "", path = ""]) => ({
    path,
    blob: NEW_BLOB.exec(summary)?.groups?.blob
  }));
}
function placesByPath(work, movedTo = /* @__PURE__ */ new Map()) {
  const places = /* @__PURE__ */ new Map();
  for (const { place, paths } of work) {
    for (const path of unique(paths.flatMap((each) => [each, movedTo.get(each) ?? each])))
      places.set(path, [...places.get(path) ?? [], place]);
  }
  return places;
}

// src/commands/debt/sampling.ts
var SAMPLES = 3;
function countBySampling(violations, isFixable) {
  const step = Math.ceil(violations.length / SAMPLES);
  const middleOfStep = Math.floor(step / 2);
  const samples = violations.filter((_, i) => i % step === middleOfStep);
  const fixable = Math.round(violations.length * samples.filter(isFixable).length / samples.length);
  if (fixable > 0) return { violations: violations.length, fixable };
  return { violations: violations.length, fixable: violations.some(isFixable) ? 1 : 0 };
}

// src/commands/debt/count.ts
async function countFiles(scan, host, paths) {
  const counted = [];
  let done = 0;
  await scan.each(({ path, checked }) => {
    if (!paths) host.progress("Checking", ++done, scan.paths.length);
    if (!checked) return;
    const { file, findings } = checked;
    const isLikelyFixable = estimatorFor(file, findings, keepsIndentation(file));
    const byCheck2 = groupBy(findings, ({ kind }) => kind.check);
    const checks = new Map(
      [...byCheck2].map(([check, own]) => [check, countBySampling(own, isLikelyFixable)])
    );
    counted.push({ path, lines: file.source.lineCount, ...totalOf(checks.values()), checks });
  }, paths);
  return counted;
}

// src/commands/debt/next-files.ts
var MOST_FILES_TO_TRY = 100;
async function confirmNextFiles(scan, ranked, top) {
  const queue = ranked.filter(isFreeToFix).slice(0, MOST_FILES_TO_TRY);
  const unfixable = /* @__PURE__ */ new Set();
  let missing = top;
  while (missing > 0 && queue.length > 0) {
    const paths = queue.splice(0, missing).map(({ path }) => path);
    const findings = await scan.findingsIn(paths);
    const fixable = await filesWithProvenFixes(findings, scan.tree);
    for (const path of paths) if (!fixable.has(path)) unfixable.add(path);
    missing -= fixable.size;
  }
  return ranked.map((file) => unfixable.has(file.path) ? withNothingFixable(file) : file);
}

// src/judge/inspect/inspection.ts
var NOTHING_INSPECTED = {
  findings: [],
  worsened: [],
  hidden: 0,
  fixed: 0,
  unchecked: [],
  notices: [],
  checkedFiles: 0,
  suppressions: [],
  excluded: []
};

// src/commands/debt/pay-off.ts
var FILES_AT_ONCE = 100;
async function payOff({ ranked, top, destination }, scan, host) {
  const rewritten = /* @__PURE__ */ new Map();
  const queue = ranked.filter(isFreeToFix).map(({ path }) => path);
  const goal = Math.min(top, queue.length);
  const quiet = hostWith(host, { progress: () => host.progress("Fixed", rewritten.size, goal) });
  const tried = /* @__PURE__ */ new Set();
  while (rewritten.size < top && queue.length > 0) {
    const paths = queue.splice(0, Math.min(top - rewritten.size, FILES_AT_ONCE));
    destination.remember(paths);
    const reinspect = async (change) => ({
      ...NOTHING_INSPECTED,
      findings: await scan.findingsIn(paths, change)
    });
    const start = { change: scan.tree, inspection: await reinspect(scan.tree), reinspect };
    const { files, caused } = await rewriteFiles(start, destination, quiet);
    for (const [path, bytes] of files) rewritten.set(path, bytes);
    for (const path of paths) tried.add(path);
    const uncounted = caused.filter(({ kind }) => scan.only.length > 0 && !isNamedIn(scan.only, kind));
    for (const [path, own] of groupBy(uncounted, ({ path: path2 }) => path2)) {
      const checks = some(unique(own.map(({ kind }) => kind.check)), 3);
      host.warn(`The fixes in ${path} leave ${count(own.length, "new violation")} of ${checks}.`);
    }
  }
  await destination.write(rewritten);
  const recounted = await countFiles(scan, host, [...rewritten.keys()]);
  const after = new Map(recounted.map((file) => [file.path, file]));
  return {
    files: ranked.map(
      (file) => tried.has(file.path) ? withNothingFixable(after.get(file.path) ?? file) : file
    ),
    fixed: ranked.flatMap(({ path, violations }) => {
      const left = after.get(path)?.violations;
      return left === void 0 ? [] : { path, fixed: violations - left, left };
    })
  };
}

// src/commands/debt/rank.ts
function rank(files, past, work) {
  const places = placesByPath(work, past?.movedTo);
  const pasts = past && pastsOf(files, past);
  return files.map((file) => ({ ...file, past: pasts?.get(file.path), busyIn: places.get(file.path) ?? [] })).sort(safestFirst);
}
function safestFirst(a, b) {
  const isBusy = ({ busyIn }) => busyIn.length > 0;
  const riskOf = ({ past }) => past?.risk ?? 0;
  if (isBusy(a) !== isBusy(b)) return isBusy(a) ? 1 : -1;
  return riskOf(a) - riskOf(b) || b.violations - a.violations || compareText(a.path, b.path);
}
function pastsOf(files, { files: histories, now }) {
  const known = files.flatMap(({ path, lines }) => {
    const history = histories.get(path);
    return history ? { ...history, lines } : [];
  }).sort((a, b) => compareText(a.path, b.path));
  const risks = risksOf(known, now);
  return new Map(
    known.map((file) => [
      file.path,
      { risk: risks.get(file.path) ?? 1, commits: file.touches.length, lastChanged: lastChangeOf(file) }
    ])
  );
}
function lastChangeOf({ touches, created }) {
  const last = touches.reduce((latest, { time }) => Math.max(latest, time), created);
  return Number.isFinite(last) ? last : void 0;
}

// src/commands/debt/tracked-files.ts
import { existsSync } from "node:fs";
import { join as join2 } from "node:path";
var NOT_ON_DISK = {
  problem: "it is not on disk; widen the sparse checkout, or leave it out with `exclude`"
};
async function repositoryAround(folder) {
  const git = await Git.require(folder).catch((error) => {
    if (codeOf(error) !== "no-repository") throw error;
    const cause = messageOf(error).split("\n").slice(0, -1).join("\n");
    throw new UserError(`${cause}
Run inside a git repository: \`debt\` needs its files and its history.`);
  });
  if (await commitOf(git, "HEAD")) return git;
  throw new UserError("This repository has no commits yet, and `debt` needs its history. Commit first.");
}
async function readTrackedFiles(git) {
  const root = git.folder;
  const [inIndex, uncommitted, staged] = await Promise.all([
    blobsInIndex(git),
    workingTreeChange(git, "HEAD"),
    git.records(["diff-index", "--cached", "--name-only", "-z", "HEAD", "--"])
  ]);
  const deletedOrMoved = uncommitted.files.filter(
    ({ path, basePath, deleted }) => deleted || basePath !== path
  );
  const gone = new Set(deletedOrMoved.map(({ basePath }) => basePath));
  const blobs = new Map([...inIndex].filter(([path]) => !gone.has(path)));
  const read = (path) => {
    const head = readFromDisk(root, path);
    if (Buffer.isBuffer(head)) return { head };
    return existsSync(join2(root, path)) ? head : NOT_ON_DISK;
  };
  return {
    root,
    files: [...blobs.keys()].map((path) => ({ path, deleted: false })),
    read: async (files) => files.map(({ path }) => read(path)),
    ...headOnDisk(root),
    blobs,
    edited: unique([...uncommitted.files.map(({ path }) => path), ...staged])
  };
}

// src/commands/debt/run-debt.ts
async function runDebt(request, outer) {
  const { git, workspace, top = 0, only = [], destination } = request;
  const { host, warnings } = keepingWarnings(outer);
  const [tree, noHistoryReason] = await Promise.all([
    readTrackedFiles(git),
    whyNoHistory(git, Boolean(host.env.GITHUB_ACTIONS))
  ]);
  if (noHistoryReason && destination)
    throw new UserError(`--fix cannot tell which files are safe. ${noHistoryReason}`);
  if (noHistoryReason) host.warn(noHistoryReason);
  const reading = Promise.all([
    noHistoryReason ? { past: void 0, branches: [] } : pastAndBranches(git, tree),
    request.otherWork?.(host) ?? []
  ]);
  reading.catch(() => {
  });
  const scan = await workspace.with({}, host).scan(tree, only);
  const counted = await countFiles(scan, host);
  const [{ past, branches }, otherWork] = await reading;
  const rankWith = (all, edited) => rank(all, past, [{ place: WORKING_TREE, paths: edited }, ...otherWork, ...branches]);
  const ranked = rankWith(counted, tree.edited);
  const afterFixing2 = destination && await payOff({ ranked, top, destination }, scan, host);
  const rankedFiles = afterFixing2 ? rankWith(afterFixing2.files, [...tree.edited, ...afterFixing2.fixed.map(({ path }) => path)]) : await confirmNextFiles(scan, ranked, past ? top : 0);
  return {
    project: basename(tree.root),
    only,
    ruleSets: scan.ruleSets,
    warnings,
    unchecked: [...scan.unchecked.values()].sort((a, b) => compareText(a.path, b.path)),
    unusedSuppressions: only.length > 0 ? [] : scan.unusedSuppressions(),
    files: rankedFiles,
    now: past?.now,
    fixed: afterFixing2?.fixed
  };
}
async function pastAndBranches(git, { blobs }) {
  const past = await readPast(git, [...blobs.keys()]);
  return { past, branches: await workInBranches(git, past.now, blobs) };
}

// src/fronts/cli/debt-command.ts
async function debtCommand({ format, top, only, fix }, { workingDirectory, colored, open }, terminal) {
  var _stack = [];
  try {
    const git = await repositoryAround(workingDirectory);
    const destination = fix ? await destinationIn(git.folder, { staged: false }) : void 0;
    const workspace = __using(_stack, open(git.folder), true);
    const debt = await runDebt({ git, workspace, top, only, destination }, terminal);
    terminal.endProgress();
    const passed = debt.unchecked.length === 0;
    if (format === "text") return { passed, report: [debtText(debt, top, colored)] };
    if (debt.fixed) terminal.info(fixAdvice(debt, debt.fixed).join("\n"));
    return { passed, report: format === "html" ? [debtHtml(debt, readPage(terminal.bundle))] : debtJson(debt) };
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    var _promise = __callDispose(_stack, _error, _hasError);
    _promise && await _promise;
  }
}
export {
  debtCommand
};
