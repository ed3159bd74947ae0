/** Findings in their code, for the replay's page. */

import { editAdding } from "../../../change/edits.ts";
import { failsRun } from "../../../checkstyle/violation.ts";
import type { Finding, HeadFile } from "../../../judge/scope/finding.ts";
import { fullMessageOf } from "../../../report/wording.ts";
import { groupBy, unique } from "../../../system/collections.ts";
import { truncate } from "../../../text/words.ts";
import { html, type Markup } from "./markup.ts";

const CONTEXT_LINES = 2;
const SHOWN_CHARACTERS = 300;

export function excerptsOf(findings: Finding[]): Markup[] {
  return [...groupBy(findings, ({ file }) => file)].map(([file, own]) => fileExcerpt(file, own));
}

function fileExcerpt(file: HeadFile, findings: Finding[]): Markup {
  const lastLine = Math.max(file.source.lineCount, 1);
  // Checkstyle may name line 0 for a whole file, or the line after the last.
  const byLine = groupBy(findings, ({ line }) => Math.min(Math.max(line, 1), lastLine));
  const shown = unique([...byLine.keys()].flatMap(linesAround))
    .filter((line) => line >= 1 && line <= lastLine)
    .sort((a, b) => a - b);
  const rows = shown.map((line, i) => {
    const followsGap = i > 0 && shown[i - 1] !== line - 1;
    const messages = (byLine.get(line) ?? []).map(messageRow);
    return html`${followsGap ? html`<div class="gap"></div>` : ""}${codeRow(file, line)}${messages}`;
  });
  return html`<figure><figcaption>${file.path}</figcaption><div class="scrolls"><div class="code">${rows}</div></div></figure>`;
}

function linesAround(line: number): number[] {
  return Array.from({ length: 2 * CONTEXT_LINES + 1 }, (_, i) => line - CONTEXT_LINES + i);
}

function codeRow({ source, edits }: HeadFile, line: number): Markup {
  const isAdded = editAdding(edits, line) !== undefined;
  const text = truncate(source.line(line), SHOWN_CHARACTERS);
  return html`<div class="${isAdded ? "line added" : "line"}"><span class="number">${line}</span><code>${text}</code></div>`;
}

function messageRow(finding: Finding): Markup {
  const text = html`<b>${finding.kind.check}</b> ${fullMessageOf(finding)}`;
  if (failsRun(finding)) return html`<p class="message">${text}</p>`;
  return html`<p class="message advice">${text} <span class="quiet">This does not fail the commit.</span></p>`;
}
