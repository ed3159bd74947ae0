import picocolors from "picocolors";
import type { FileNote } from "../judge/inspect/inspection.ts";
import type { Finding } from "../judge/scope/finding.ts";
import type { NewSuppression } from "../judge/silence/new-suppression.ts";
import { unique } from "../system/collections.ts";
import { expandedWidth, expandTabs } from "../text/columns.ts";
import { count, printable, some } from "../text/words.ts";
import type { Result } from "../workspace/result.ts";
import {
  allFindings,
  background,
  effectOf,
  fixableCount,
  fullMessageOf,
  headline,
  hidingSuppressions,
  uncoveredByCheck,
  uncoveredHeadline,
} from "./wording.ts";

export type Colors = ReturnType<typeof picocolors.createColors>;

const SHOWN_HIDDEN = 3;
const SHOWN_TAB_WIDTH = 4;
/** Of a longer line, only this much around the caret is shown. */
const SHOWN_CHARACTERS = 160;

export function* textReport(
  result: Result,
  { colored = false, mostFindings = Number.POSITIVE_INFINITY, fixWith = "--fix" } = {},
): Generator<string> {
  const colors = picocolors.createColors(colored);
  const findings = [...result.findings, ...(result.silencedFails ? result.silenced : []), ...result.worsened];
  const suppressions = hidingSuppressions(result);
  // First, so that the change's own findings are what stays on the screen.
  yield* describeUncovered(result, colors);
  for (const each of suppressions.slice(0, mostFindings)) yield describeSuppression(each, colors);
  for (const finding of findings.slice(0, mostFindings)) yield describe(finding, colors);
  if (findings.length > mostFindings)
    yield `… and ${count(findings.length - mostFindings, "more", "more")}.\n`;
  for (const note of result.unchecked) yield `${noteLine(colors.red("unchecked"), note, colors)}\n`;
  for (const note of result.notices) yield `${noteLine(colors.cyan("notice"), note, colors)}\n`;

  const hasLinesAbove = [allFindings(result), suppressions, result.unchecked, result.notices].some(
    ({ length }) => length > 0,
  );
  yield `${hasLinesAbove ? "\n" : ""}${closingLine(result, colors, fixWith)}\n`;
}

export function noteLine(label: string, { path, line, message }: FileNote, colors: Colors): string {
  const place = printable(path) + (line ? `:${line}` : "");
  return `${colors.bold(place)}: ${label}: ${printable(message)}`;
}

function closingLine(result: Result, colors: Colors, fixWith: string): string {
  const paint = result.conclusion === "success" ? colors.green : colors.red;
  const sentences = [paint(colors.bold(`${headline(result)}.`))];
  if (result.checkedFiles > 0) sentences.push(`${background(result)}.`);
  if (result.excluded.length > 0) sentences.push(`The rules exclude ${printable(some(result.excluded))}.`);
  const fixable = result.likelyFixable ?? fixableCount(result);
  if (fixable > 0) {
    const atLeast = result.allFixesTried ? "" : "At least ";
    const likely = result.likelyFixable === undefined ? "" : "likely ";
    sentences.push(`${atLeast}${count(fixable, "is", "are")} ${likely}fixable with ${fixWith}.`);
  }
  return sentences.join(" ");
}

/** A new check can uncover thousands, so each check gets one line. */
function* describeUncovered(result: Result, colors: Colors): Generator<string> {
  if (result.uncovered.length === 0) return;
  const paint = result.uncoveredFails ? colors.red : colors.cyan;
  yield `${paint("uncovered")}: ${uncoveredHeadline(result)}. The JSON report lists them all.\n`;
  for (const { check, findings, files } of uncoveredByCheck(result)) {
    const places = unique(findings.map(({ file, line }) => `${file.path}:${line}`));
    const amount = `${count(findings.length, "violation")} in ${count(files, "file")}`;
    const example = `(${places.length > 1 ? "such as " : ""}${printable(places[0] ?? "")})`;
    yield `  ${colors.bold(printable(check))}: ${amount} ${colors.dim(example)}\n`;
  }
}

function describeSuppression(suppression: NewSuppression, colors: Colors): string {
  const { path = "The rules", line, text, silenced, old, excess } = suppression;
  const message = [`\`${text}\` ${effectOf(suppression)}.`, ...excess].join(" ");
  const hidden = [...silenced, ...old];
  const examples = hidden.slice(0, SHOWN_HIDDEN).map(({ file, line, message, kind }) => {
    return printable(`${file.path === path ? "line " : `${file.path}:`}${line}: ${message} [${kind.check}]`);
  });
  if (hidden.length > SHOWN_HIDDEN)
    examples.push(`… and ${count(hidden.length - SHOWN_HIDDEN, "more", "more")}.`);
  const heading = noteLine(colors.cyan("suppression"), { path, line, message }, colors);
  return `${[heading, ...examples.map((example) => colors.dim(`  ${example}`))].join("\n")}\n`;
}

function describe(finding: Finding, colors: Colors): string {
  const { file, line, column, severity, kind, rise, cause, reason } = finding;
  const paints = { error: colors.red, warning: colors.yellow, info: colors.cyan, worsened: colors.magenta };
  const label = rise ? "worsened" : severity;
  const paint = paints[label];
  const place = colors.bold(`${printable(file.path)}:${line}${column > 0 ? `:${column}` : ""}`);
  const check = colors.dim(`[${printable(kind.check)}]`);
  const lines = [
    `${place}: ${paint(label)}: ${printable(fullMessageOf(finding))} ${check}`,
    ...excerpt(finding, paint),
  ];
  if (cause && reason === "introduced") {
    const what =
      cause.side === "head" ? `the change at line ${cause.line}` : `removing what was line ${cause.line}`;
    lines.push(colors.dim(`  Probably caused by ${what}.`));
  }
  return `${lines.join("\n")}\n`;
}

function excerpt(
  { file: { source }, line, column, offset }: Finding,
  paint: (text: string) => string,
): string[] {
  const lineStart = source.startOf(line);
  const lineEnd = source.endOf(line);
  const isTooLong = lineEnd - lineStart > SHOWN_CHARACTERS;
  const start = isTooLong ? Math.max(lineStart, offset - SHOWN_CHARACTERS / 2) : lineStart;
  const end = Math.min(lineEnd, start + SHOWN_CHARACTERS);
  const lead = start > lineStart ? "…" : "";
  const trail = end < lineEnd ? "…" : "";
  const text = expandTabs(printable(lead + source.text.slice(start, end)), SHOWN_TAB_WIDTH) + trail;
  if (text.trim() === "") return [];
  const widthBeforeCaret = expandedWidth(lead + source.text.slice(start, offset), SHOWN_TAB_WIDTH);
  const caret = " ".repeat(widthBeforeCaret) + paint("^");
  return column > 0 ? [`  ${text}`, `  ${caret}`] : [`  ${text}`];
}
