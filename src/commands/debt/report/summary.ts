import { code, codeInTable, type LinkTo, literal } from "../../../report/markdown.ts";
import { byCheck, byFolder, type Counts, type Debt } from "../debt.ts";
import {
  busyNote,
  figure,
  fixCommand,
  headline,
  listedFiles,
  listTitle,
  reasonFor,
  unusedRemark,
  unusedTitle,
} from "./wording.ts";

export interface DebtSummaryOptions {
  name: string;
  top: number;
  maxBytes: number;
  linkTo: LinkTo;
}

const MOST_ROWS = 10;
const CUT_SHORT = "\n\nThe rest is left out here; `diff-checkstyle debt` lists everything.\n";

/** The debt as Markdown, in at most `maxBytes`. */
export function debtSummary(debt: Debt, { name, top, maxBytes, linkTo }: DebtSummaryOptions): string {
  const files = listedFiles(debt, top).map(
    (file) =>
      `| [${codeInTable(file.path)}](${linkTo(file.path, 1)}) | ${cells(file)} | ${reasonFor(file, debt)} |`,
  );
  const canFix = debt.now !== undefined && files.length > 0;
  const warnings = debt.warnings.map((warning) => `⚠️ ${literal(warning)}`);
  const unchecked = debt.unchecked.map(({ path, message }) => `${code(path)}: ${literal(message)}`);
  const unused = debt.unusedSuppressions.map(
    (each) =>
      `[${code(`${each.path}:${each.line}`)}](${linkTo(each.path, each.line)}) ${code(each.text)}${unusedRemark(each)}`,
  );
  const filesHead = `### ${listTitle(debt)}\n\n| File | Violations | Fixable | Reason |\n|---|--:|--:|---|`;
  const lines = [
    `## ${literal(name)} debt\n\n${opening(debt)}`,
    ...list("Warnings", warnings),
    ...list("Unchecked", unchecked),
    ...table("Commonest checks", "Check", byCheck(debt)),
    ...table("Worst folders", "Folder", byFolder(debt)),
    ...list(unusedTitle(debt), unused),
    ...section(filesHead, files),
    ...(canFix ? ["", `To fix these files, run ${code(fixCommand(debt, files.length))} locally.`] : []),
  ];
  return joinWithin(maxBytes, lines);
}

function opening(debt: Debt): string {
  const busy = busyNote(debt);
  if (!busy) return headline(debt);
  // Its full stop is added apart, or it would end up in the code span of a name such as `#7`.
  return `${headline(debt)} ${literal(busy.replace(/\.$/, ""))}.`;
}

function section(head: string, rows: string[]): string[] {
  return rows.length > 0 ? ["", head, ...rows] : [];
}

function list(title: string, items: string[]): string[] {
  const rows = items.slice(0, MOST_ROWS).map((item) => `- ${item}`);
  if (items.length > MOST_ROWS) rows.push(`- and ${figure(items.length - MOST_ROWS)} more`);
  return section(`### ${title}\n`, rows);
}

function table(title: string, column: string, rows: [string, Counts][]): string[] {
  return section(
    `### ${title}\n\n| ${column} | Violations | Fixable |\n|---|--:|--:|`,
    rows.slice(0, MOST_ROWS).map(([label, counts]) => `| ${codeInTable(label)} | ${cells(counts)} |`),
  );
}

function cells({ violations, fixable }: Counts): string {
  return `${figure(violations)} | ${figure(fixable)}`;
}

function joinWithin(maxBytes: number, lines: string[]): string {
  let room = maxBytes - CUT_SHORT.length;
  for (const [i, line] of lines.entries()) {
    room -= Buffer.byteLength(line) + 1;
    if (room < 0) return lines.slice(0, i).join("\n") + CUT_SHORT;
  }
  return `${lines.join("\n")}\n`;
}
