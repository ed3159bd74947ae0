import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { FileNote } from "../../../judge/inspect/inspection.ts";
import { count } from "../../../text/words.ts";
import { countedFindings } from "../../../workspace/result.ts";
import { excerptsOf } from "./excerpts.ts";
import { html, type Markup } from "./markup.ts";
import {
  countsByCheck,
  hasPassed,
  problemsOf,
  type Replay,
  type ReplayedCommit,
  shortHash,
  verdictOf,
} from "./replay.ts";

/** A reformat can have a hundred thousand, which no browser shows and nobody reads. */
const SHOWN_FINDINGS_PER_COMMIT = 200;

/** The styles that the build makes from page.css, and puts beside the jars' folder. */
export const readStyles = (bundle: string): string =>
  readFileSync(join(bundle, "../replay-page.css"), "utf8");

/** One page that needs no script and no other file. */
export function replayHtml(replay: Replay, styles: string): string {
  const title = `Checkstyle replay: ${replay.project}`;
  const rules = replay.ruleSets.map(
    ({ config, checkstyleVersion }) => `${config} (Checkstyle ${checkstyleVersion})`,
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
<p id="headline">${verdictOf(replay)}.</p>
<p class="quiet">${rules.length > 0 ? `Rules: ${rules.join(", ")}. ` : ""}Each commit is compared with its first parent.</p>
${warningList(replay.warnings)}
</header>
<main>
${checkTable(replay.commits)}
<h2>Commits, newest first</h2>
${replay.commits.map(commitEntry)}
</main>
</body>
</html>
`;
  return page.html;
}

function warningList(warnings: string[]): Markup {
  if (warnings.length === 0) return html``;
  const items = warnings.map((warning) => html`<li>${warning}</li>`);
  return html`<details id="warnings" open><summary>${count(warnings.length, "warning")}</summary><ul>${items}</ul></details>`;
}

function checkTable(commits: ReplayedCommit[]): Markup {
  const rows = countsByCheck(commits).map(
    ({ check, failedCommits, violations }) =>
      html`<tr><td>${check}</td><td class="number">${failedCommits}</td><td class="number">${violations}</td></tr>`,
  );
  if (rows.length === 0) return html``;
  return html`<h2>Checks that fail most</h2>
<div id="checks" class="scrolls"><table>
<thead><tr><th>Check</th><th class="number">Commits that fail</th><th class="number">Violations</th></tr></thead>
<tbody>${rows}</tbody>
</table></div>`;
}

function commitEntry(commit: ReplayedCommit): Markup {
  const { unchecked, checkedFiles } = commit.result;
  const findings = countedFindings(commit.result);
  const verdict = hasPassed(commit) ? "passes" : "fails";
  const outcome =
    problemsOf(commit) || (checkedFiles > 0 ? `${count(checkedFiles, "file")} checked` : "No file to check");
  const row = html`<span class="verdict ${verdict}">${verdict}</span> <code>${shortHash(commit)}</code> <time>${commit.date}</time> <span class="subject">${commit.subject}</span> <span class="quiet">${outcome}</span>`;
  if (findings.length + unchecked.length === 0)
    return html`<div class="commit"><p class="row">${row}</p></div>\n`;

  const shown = findings.slice(0, SHOWN_FINDINGS_PER_COMMIT);
  const rest = findings.length - shown.length;
  const more =
    rest > 0
      ? html`<p class="quiet">And ${count(rest, "more finding")}. The JSON report has them all.</p>`
      : "";
  return html`<details class="commit"><summary class="row">${row}</summary>${unchecked.map(uncheckedRow)}${excerptsOf(shown)}${more}</details>\n`;
}

function uncheckedRow({ path, message }: FileNote): Markup {
  return html`<p class="message"><b>Unchecked</b> ${path}: ${message}</p>`;
}
