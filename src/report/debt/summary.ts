import { byCheck, byFolder, type Counts, type Debt } from "../../debt/debt.ts";
import { code, codeInTable, type LinkTo, literal } from "../markdown.ts";
import { busyNote, figure, fixCommand, headline, listedFiles, listTitle, reasonFor } from "./wording.ts";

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
  const section = (head: string, rows: string[]) => (rows.length > 0 ? ["", head, ...rows] : []);
  const list = (title: string, items: string[]) =>
    section(`### ${title}\n`, [
      ...items.slice(0, MOST_ROWS).map((item) => `- ${item}`),
      ...(items.length > MOST_ROWS ? [`- and ${figure(items.length - MOST_ROWS)} more`] : []),
    ]);
  const cells = ({ violations, fixable }: Counts) => `${figure(violations)} | ${figure(fixable)}`;
  const table = (title: string, column: string, rows: [string, Counts][]) =>
    section(
      `### ${title}\n\n| ${column} | Violations | Fixable |\n|---|--:|--:|`,
      rows.slice(0, MOST_ROWS).map(([label, counts]) => `| ${codeInTable(label)} | ${cells(counts)} |`),
    );
  const files = listedFiles(debt, top).map(
    (file) =>
      `| [${codeInTable(file.path)}](${linkTo(file.path, 1)}) | ${cells(file)} | ${reasonFor(file, debt)} |`,
  );
  const canFix = debt.now !== undefined && files.length > 0;
  // Its full stop is added apart, or it would end up in the code span of a name such as `#7`.
  const busy = busyNote(debt);
  const lines = [
    `## ${literal(name)} debt\n\n${headline(debt)}${busy ? ` ${literal(busy.replace(/\.$/, ""))}.` : ""}`,
    ...list(
      "Warnings",
      debt.warnings.map((warning) => `⚠️ ${literal(warning)}`),
    ),
    ...list(
      "Unchecked",
      debt.unchecked.map(({ path, message }) => `${code(path)}: ${literal(message)}`),
    ),
    ...table("Commonest checks", "Check", byCheck(debt)),
    ...table("Worst folders", "Folder", byFolder(debt)),
    ...section(
      `### ${listTitle(debt)}\n\n| File | Violations | Fixable | Reason |\n|---|--:|--:|---|`,
      files,
    ),
    ...(canFix ? ["", `To fix these files, run ${code(fixCommand(files.length))} locally.`] : []),
  ];
  let room = maxBytes - CUT_SHORT.length;
  const fitting = lines.filter((line) => {
    room -= Buffer.byteLength(line) + 1;
    return room >= 0;
  });
  return fitting.join("\n") + (fitting.length < lines.length ? CUT_SHORT : "\n");
}
