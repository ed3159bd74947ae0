import picocolors from "picocolors";
import { type Colors, noteLine } from "../../../report/text.ts";
import { sumOf } from "../../../system/collections.ts";
import { count, printable } from "../../../text/words.ts";
import {
  byCheck,
  byFolder,
  type Counts,
  type Debt,
  type FixedFile,
  filesToFixNext,
  totalOf,
} from "../debt.ts";
import { IGNORE_REVS_FILE } from "../past.ts";
import {
  busyNote,
  figure,
  fixCommand,
  headline,
  listedFiles,
  listTitle,
  reasonFor,
  unusedLine,
  unusedTitle,
} from "./wording.ts";

/** With the default `top`, the counts and the files then take at most 40 lines. */
const MOST_CHECKS = 5;
const MOST_FOLDERS = 4;
const MOST_UNCHECKED = 3;
const MOST_UNUSED = 10;

export function debtText(debt: Debt, top: number, colored = false): string {
  const colors = picocolors.createColors(colored);
  const parts = debt.fixed ? afterFixing(debt, debt.fixed, colors) : overview(debt, top, colors);
  const paragraphs = [...parts, uncheckedLines(debt, colors)].filter(({ length }) => length > 0);
  return `${paragraphs.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

function overview(debt: Debt, top: number, colors: Colors): string[][] {
  const files = listedFiles(debt, top);
  const reasons = files.map((file) => printable(reasonFor(file, debt)));
  const longestReason = reasons.reduce((longest, { length }) => Math.max(longest, length), 0);
  const width = longestReason > 0 ? longestReason + 2 : 0;
  const table = (title: string, rows: [string, Counts][]) =>
    tableOf(
      ["Violations", "Fixable", title],
      rows.map(([label, { violations, fixable }]) => [violations, fixable, label]),
      colors,
    );
  const named = (rows: [string, Counts][], most: number) =>
    rows.slice(0, most).map(([name, counts]): [string, Counts] => [printable(name), counts]);
  const advice =
    canFix(debt) && files.length > 0
      ? `To fix the files above, run \`${fixCommand(debt, files.length)}\`.`
      : "";
  const closingLine = printable([busyNote(debt), advice].filter(Boolean).join(" "));
  return [
    [colors.bold(headline(debt))],
    table("Commonest checks", named(byCheck(debt), MOST_CHECKS)),
    table("Worst folders", named(byFolder(debt), MOST_FOLDERS)),
    unusedLines(debt, colors),
    table(
      listTitle(debt),
      files.map((file, i) => [colors.dim(reasons[i]?.padEnd(width)) + printable(file.path), file]),
    ),
    closingLine ? [closingLine] : [],
  ];
}

function afterFixing(debt: Debt, fixed: FixedFile[], colors: Colors): string[][] {
  const [outcome, ...advice] = fixAdvice(debt, fixed);
  return [
    tableOf(
      ["Fixed", "Left", "File"],
      fixed.map(({ path, fixed, left }) => [fixed, left, printable(path)]),
      colors,
    ),
    [colors.bold(outcome), headline(debt)],
    advice,
  ];
}

/** What `--fix` did, and what to do next. */
export function fixAdvice(debt: Debt, fixed: FixedFile[]): string[] {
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
    ...(canFix(debt) ? ["Run again for the next files."] : []),
  ];
}

function canFix(debt: Debt): boolean {
  return filesToFixNext(debt).length > 0;
}

/** The numbers come first, so that a long path pushes nothing out of line. */
function tableOf(
  [firstTitle, secondTitle, labelTitle]: [string, string, string],
  rows: [first: number, second: number, label: string][],
  colors: Colors,
): string[] {
  if (rows.length === 0) return [];
  const inFirstColumn = (text: string) => text.padStart(10);
  const inSecondColumn = (text: string) => text.padStart(9);
  const head = `${colors.dim(inFirstColumn(firstTitle) + inSecondColumn(secondTitle))}  ${colors.bold(labelTitle)}`;
  const body = rows.map(([first, second, label]) => {
    const numbers =
      colors.yellow(inFirstColumn(figure(first))) + colors.green(inSecondColumn(figure(second)));
    return `${numbers}  ${label}`;
  });
  return [head, ...body];
}

function unusedLines(debt: Debt, colors: Colors): string[] {
  const lines = firstOf(debt.unusedSuppressions, MOST_UNUSED, unusedLine).map((line) => `  ${line}`);
  return lines.length > 0 ? [colors.bold(unusedTitle(debt)), ...lines] : [];
}

function uncheckedLines({ unchecked }: Debt, colors: Colors): string[] {
  return firstOf(unchecked, MOST_UNCHECKED, (note) => noteLine(colors.red("unchecked"), note, colors));
}

function firstOf<Item>(items: Item[], most: number, lineOf: (item: Item) => string): string[] {
  const lines = items.slice(0, most).map(lineOf);
  const rest = items.length - lines.length;
  return rest > 0 ? [...lines, `… and ${figure(rest)} more; the JSON report lists them all.`] : lines;
}
