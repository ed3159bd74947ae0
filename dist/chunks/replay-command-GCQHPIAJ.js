import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  countsByCheck,
  hasPassed,
  problemsOf,
  replay,
  shortHash,
  verdictOf
} from "./chunk-JT6IOKBZ.js";
import "./chunk-HQRAJK4Z.js";
import {
  findingAsJson,
  jsonList,
  jsonObject,
  require_picocolors
} from "./chunk-WF6PGD6I.js";
import {
  fullMessageOf
} from "./chunk-THD2DTB2.js";
import {
  Git,
  countedFindings,
  editAdding,
  failsRun
} from "./chunk-Y6Z6M5CL.js";
import {
  count,
  escapeXml,
  printable,
  truncate
} from "./chunk-M2M5D3JI.js";
import "./chunk-QTG6M2DY.js";
import {
  UserError,
  groupBy,
  unique
} from "./chunk-APMJMDYY.js";
import "./chunk-GXHGKDYV.js";
import {
  __callDispose,
  __toESM,
  __using
} from "./chunk-EZB7KIZK.js";

// src/commands/replay/report/html.ts
import { readFileSync } from "node:fs";
import { join } from "node:path";

// src/commands/replay/report/markup.ts
function html(parts, ...contents) {
  return { html: String.raw({ raw: parts }, ...contents.map(asHtml)) };
}
function asHtml(content) {
  if (Array.isArray(content)) return content.map(asHtml).join("");
  return typeof content === "object" ? content.html : escapeXml(printable(String(content)));
}

// src/commands/replay/report/excerpts.ts
var CONTEXT_LINES = 2;
var SHOWN_CHARACTERS = 300;
function excerptsOf(findings) {
  return [...groupBy(findings, ({ file }) => file)].map(([file, own]) => fileExcerpt(file, own));
}
function fileExcerpt(file, findings) {
  const lastLine = Math.max(file.source.lineCount, 1);
  const byLine = groupBy(findings, ({ line }) => Math.min(Math.max(line, 1), lastLine));
  const shown = unique([...byLine.keys()].flatMap(linesAround)).filter((line) => line >= 1 && line <= lastLine).sort((a, b) => a - b);
  const rows = shown.map((line, i) => {
    const followsGap = i > 0 && shown[i - 1] !== line - 1;
    const messages = (byLine.get(line) ?? []).map(messageRow);
    return html`${followsGap ? html`<div class="gap"></div>` : ""}${codeRow(file, line)}${messages}`;
  });
  return html`<figure><figcaption>${file.path}</figcaption><div class="scrolls"><div class="code">${rows}</div></div></figure>`;
}
function linesAround(line) {
  return Array.from({ length: 2 * CONTEXT_LINES + 1 }, (_, i) => line - CONTEXT_LINES + i);
}
function codeRow({ source, edits }, line) {
  const isAdded = editAdding(edits, line) !== void 0;
  const text = truncate(source.line(line), SHOWN_CHARACTERS);
  return html`<div class="${isAdded ? "line added" : "line"}"><span class="number">${line}</span><code>${text}</code></div>`;
}
function messageRow(finding) {
  const text = html`<b>${finding.kind.check}</b> ${fullMessageOf(finding)}`;
  if (failsRun(finding)) return html`<p class="message">${text}</p>`;
  return html`<p class="message advice">${text} <span class="quiet">This does not fail the commit.</span></p>`;
}

// src/commands/replay/report/html.ts
var SHOWN_FINDINGS_PER_COMMIT = 200;
var readStyles = (bundle) => readFileSync(join(bundle, "../replay-page.css"), "utf8");
function replayHtml(replay2, styles) {
  const title = `Checkstyle replay: ${replay2.project}`;
  const rules = replay2.ruleSets.map(
    ({ config, checkstyleVersion }) => `${config} (Checkstyle ${checkstyleVersion})`
  );
  const page = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${{ html: styles }}</style>
</head>
<body>
<header>
<h1>${title}</h1>
<p id="headline">${verdictOf(replay2)}.</p>
<p class="quiet">${rules.length > 0 ? `Rules: ${rules.join(", ")}. ` : ""}Each commit is compared with its first parent.</p>
${warningList(replay2.warnings)}
</header>
<main>
${checkTable(replay2.commits)}
<h2>Commits, newest first</h2>
${replay2.commits.map(commitEntry)}
</main>
</body>
</html>
`;
  return page.html;
}
function warningList(warnings) {
  if (warnings.length === 0) return html``;
  const items = warnings.map((warning) => html`<li>${warning}</li>`);
  return html`<details id="warnings" open><summary>${count(warnings.length, "warning")}</summary><ul>${items}</ul></details>`;
}
function checkTable(commits) {
  const rows = countsByCheck(commits).map(
    ({ check, failedCommits, violations }) => html`<tr><td>${check}</td><td class="number">${failedCommits}</td><td class="number">${violations}</td></tr>`
  );
  if (rows.length === 0) return html``;
  return html`<h2>Checks that fail most</h2>
<div id="checks" class="scrolls"><table>
<thead><tr><th>Check</th><th class="number">Commits that fail</th><th class="number">Violations</th></tr></thead>
<tbody>${rows}</tbody>
</table></div>`;
}
function commitEntry(commit) {
  const { unchecked, checkedFiles } = commit.result;
  const findings = countedFindings(commit.result);
  const verdict = hasPassed(commit) ? "passes" : "fails";
  const outcome = problemsOf(commit) || (checkedFiles > 0 ? `${count(checkedFiles, "file")} checked` : "No file to check");
  const row = html`<span class="verdict ${verdict}">${verdict}</span> <code>${shortHash(commit)}</code> <time>${commit.date}</time> <span class="subject">${commit.subject}</span> <span class="quiet">${outcome}</span>`;
  if (findings.length + unchecked.length === 0)
    return html`<div class="commit"><p class="row">${row}</p></div>\n`;
  const shown = findings.slice(0, SHOWN_FINDINGS_PER_COMMIT);
  const rest = findings.length - shown.length;
  const more = rest > 0 ? html`<p class="quiet">And ${count(rest, "more finding")}. The JSON report has them all.</p>` : "";
  return html`<details class="commit"><summary class="row">${row}</summary>${unchecked.map(uncheckedRow)}${excerptsOf(shown)}${more}</details>\n`;
}
function uncheckedRow({ path, message }) {
  return html`<p class="message"><b>Unchecked</b> ${path}: ${message}</p>`;
}

// src/commands/replay/report/json.ts
function replayJson({ ruleSets, warnings, commits }) {
  const checks = Object.fromEntries(
    countsByCheck(commits).map(({ check, violations }) => [check, violations])
  );
  const totals = { ruleSets, warnings, passed: commits.filter(hasPassed).length, checks };
  return jsonObject(totals, { commits: jsonList(commits, commitAsJson) });
}
function commitAsJson({ hash, subject, date, result }) {
  return {
    commit: hash,
    subject,
    date,
    conclusion: result.conclusion,
    checkedFiles: result.checkedFiles,
    violations: result.findings.map(findingAsJson),
    worsened: result.worsened.map(findingAsJson),
    unchecked: result.unchecked,
    notices: result.notices,
    exempt: result.exempt,
    excluded: result.excluded
  };
}

// src/commands/replay/report/text.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var SHOWN_CHECKS = 5;
var SUBJECT_WIDTH = 38;
var PROBLEMS_WIDTH = 34;
function replayText(replay2, colored) {
  const colors = import_picocolors.default.createColors(colored);
  const failing = replay2.commits.filter((commit) => !hasPassed(commit));
  const section = (title, rows) => rows.length > 0 ? [colors.bold(title), ...rows, ""] : [];
  const paint = failing.length > 0 ? colors.yellow : colors.green;
  const lines = [
    ...section("Commits that would fail", failing.map(commitRow)),
    ...section("Checks that fail most", checkRows(replay2.commits)),
    paint(colors.bold(`${verdictOf(replay2)}.`)),
    ...failing.length > 0 ? ["To see the findings in their code, add `--format html --output replay.html`."] : []
  ];
  return `${lines.join("\n")}
`;
}
function commitRow(commit) {
  const subject = truncate(printable(commit.subject).replaceAll("	", " "), SUBJECT_WIDTH);
  const problems = truncate(printable(problemsOf(commit)), PROBLEMS_WIDTH);
  return `  ${shortHash(commit)}  ${commit.date}  ${subject.padEnd(SUBJECT_WIDTH)}  ${problems}`;
}
function checkRows(commits) {
  const failing = countsByCheck(commits).filter(({ failedCommits }) => failedCommits > 0);
  const shown = failing.slice(0, SHOWN_CHECKS);
  const width = Math.max(...shown.map(({ check }) => check.length));
  const rows = shown.map(
    ({ check, failedCommits, violations }) => `  ${printable(check).padEnd(width)}  ${count(failedCommits, "commit")}, ${count(violations, "violation")}`
  );
  const rest = failing.length - shown.length;
  return rest > 0 ? [...rows, `  and ${count(rest, "more check")}`] : rows;
}

// src/fronts/cli/replay-command.ts
async function replayCommand({ format, operands: revisions, last }, { workingDirectory, colored, open }, terminal) {
  var _stack = [];
  try {
    const git = await Git.around(workingDirectory);
    if (!git) throw new UserError("`replay` reads a git history. Install git, and run it inside a clone.");
    const choice = revisions.length > 0 ? { revisions } : { last };
    const workspace = __using(_stack, open(git.folder), true);
    const replayed = await replay({ git, workspace, choice }, terminal);
    if (format === "json") return { report: replayJson(replayed), passed: true };
    const report = format === "html" ? replayHtml(replayed, readStyles(terminal.bundle)) : replayText(replayed, colored);
    return { report: [report], passed: true };
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    var _promise = __callDispose(_stack, _error, _hasError);
    _promise && await _promise;
  }
}
export {
  replayCommand
};
