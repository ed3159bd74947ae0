import picocolors from "picocolors";
import type { FileNote } from "../inspect/inspection.ts";
import type { Finding } from "../scope/finding.ts";
import { unique } from "../system/collections.ts";
import { expandedWidth, expandTabs } from "../text/columns.ts";
import { count, printable } from "../text/words.ts";
import type { Result } from "./result.ts";
import {
  allFindings,
  background,
  fixableCount,
  headline,
  messageOf,
  uncoveredByCheck,
  uncoveredHeadline,
} from "./tally.ts";

type Colors = ReturnType<typeof picocolors.createColors>;

const SHOWN_TAB_WIDTH = 4;
/** Of a longer line, only this much around the caret is shown. */
const SHOWN_CHARACTERS = 160;

export function* textReport(
  result: Result,
  colored = false,
  mostFindings = Number.POSITIVE_INFINITY,
): Generator<string> {
  const colors = picocolors.createColors(colored);
  const note = (label: string, { path, line, message }: FileNote) =>
    `${colors.bold(printable(path) + (line ? `:${line}` : ""))}: ${label}: ${printable(message)}\n`;
  const findings = [...result.findings, ...result.worsened];
  // First, so that the change's own findings are what stays on the screen.
  yield* describeUncovered(result, colors);
  for (const finding of findings.slice(0, mostFindings)) yield describe(finding, colors);
  if (findings.length > mostFindings)
    yield `… and ${count(findings.length - mostFindings, "more", "more")}.\n`;
  for (const file of result.unchecked) yield note(colors.red("unchecked"), file);
  for (const file of result.notices) yield note(colors.cyan("notice"), file);

  const verdict = (result.conclusion === "success" ? colors.green : colors.red)(
    colors.bold(`${headline(result)}.`),
  );
  const fixable = result.likelyFixable ?? fixableCount(result);
  const likely = result.likelyFixable === undefined ? "" : "likely ";
  const advice = `${result.allFixesTried ? "" : "At least "}${count(fixable, "is", "are")} ${likely}fixable with --fix.`;
  const closing = [verdict, result.checkedFiles > 0 && `${background(result)}.`, fixable > 0 && advice];
  const isAlone = allFindings(result).length + result.unchecked.length + result.notices.length === 0;
  yield `${isAlone ? "" : "\n"}${closing.filter(Boolean).join(" ")}\n`;
}

/** A new check can uncover thousands, so each check gets one line. */
function* describeUncovered(result: Result, colors: Colors): Generator<string> {
  if (result.uncovered.length === 0) return;
  const paint = result.uncoveredFails ? colors.red : colors.cyan;
  yield `${paint("uncovered")}: ${uncoveredHeadline(result)}. The JSON report lists them all.\n`;
  for (const { check, findings, files } of uncoveredByCheck(result)) {
    const places = unique(findings.map(({ file, line }) => `${file.path}:${line}`));
    const amount = `${count(findings.length, "violation")} in ${count(files, "file")}`;
    yield `  ${colors.bold(printable(check))}: ${amount} ${colors.dim(`(${places.length > 1 ? "such as " : ""}${printable(places[0] ?? "")})`)}\n`;
  }
}

function describe(finding: Finding, colors: Colors): string {
  const { file, line, column, severity, kind, rise, cause, reason } = finding;
  const paint = rise
    ? colors.magenta
    : { error: colors.red, warning: colors.yellow, info: colors.cyan }[severity];
  const place = colors.bold(`${printable(file.path)}:${line}${column > 0 ? `:${column}` : ""}`);
  const lines = [
    `${place}: ${paint(rise ? "worsened" : severity)}: ${printable(messageOf(finding))} ${colors.dim(`[${printable(kind.check)}]`)}`,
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
  const start =
    lineEnd - lineStart > SHOWN_CHARACTERS ? Math.max(lineStart, offset - SHOWN_CHARACTERS / 2) : lineStart;
  const end = Math.min(lineEnd, start + SHOWN_CHARACTERS);
  const lead = start > lineStart ? "…" : "";
  const text =
    expandTabs(printable(lead + source.text.slice(start, end)), SHOWN_TAB_WIDTH) + (end < lineEnd ? "…" : "");
  if (text.trim() === "") return [];
  const caret = `${" ".repeat(expandedWidth(lead + source.text.slice(start, offset), SHOWN_TAB_WIDTH))}${paint("^")}`;
  return column > 0 ? [`  ${text}`, `  ${caret}`] : [`  ${text}`];
}
