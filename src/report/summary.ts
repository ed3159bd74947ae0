import type { FileNote } from "../inspect/inspection.ts";
import { SEVERITIES } from "../options/options.ts";
import type { Finding } from "../scope/finding.ts";
import { groupBy } from "../system/collections.ts";
import { count, some } from "../text/words.ts";
import { checkLink, code, codeInTable, type LinkTo, literal } from "./markdown.ts";
import { countOf, type Result } from "./result.ts";
import { background, fixableCount, headline, messageOf } from "./tally.ts";

export interface SummaryOptions {
  name: string;
  maxBytes: number;
  linkTo: LinkTo;
  /** Lines of Markdown about the run. */
  remarks: string[];
}

/** Room for headings, and for saying what was left out. */
const RESERVED_BYTES = 3000;

/** The result by file and by check, in at most `maxBytes`. */
export function summaryMarkdown(result: Result, { name, maxBytes, linkTo, remarks }: SummaryOptions): string {
  const { violations, worsened, unchecked, notices, changedRuleFiles, exempt, ruleSets, warnings } = result;
  const fixable = fixableCount(result);
  const opening = [
    `## ${result.conclusion === "success" ? "✅" : "❌"} ${literal(name)}: ${headline(result)}`,
    ...(result.checkedFiles > 0 ? [`${background(result)}.`] : []),
    ...(exempt.length > 0 ? [`The build does not check ${literal(some(exempt))}.`] : []),
    ...(fixable > 0
      ? [
          `\`diff-checkstyle --fix\` can fix ${result.allFixesTried ? "" : "at least "}${count(fixable, "violation")}.`,
        ]
      : []),
    ...remarks,
  ].join("\n\n");

  let room = maxBytes - RESERVED_BYTES - Buffer.byteLength(opening);
  /** No section takes more than its share of what is left, so that each later one gets some. */
  const section = <Item>(head: string, items: Item[], row: (item: Item) => string, share = 0.3): string => {
    const floor = room * (1 - share);
    const rows: string[] = [];
    for (const item of items) {
      const text = row(item);
      if (room - Buffer.byteLength(text) - 1 < floor) break;
      room -= Buffer.byteLength(text) + 1;
      rows.push(text);
    }
    const rest = items.length - rows.length;
    const leftOut =
      rest > 0
        ? `\n\n${count(rest, "more is", "more are")} left out here; the report files hold everything.`
        : "";
    return items.length === 0 ? "" : `\n\n${head}\n${rows.join("\n")}${leftOut}`;
  };
  const noteRow = ({ path, message }: FileNote) => `- ${code(path)}: ${literal(message)}`;
  const findingRow = (finding: Finding) => {
    const { file, severity, rule } = finding;
    const line = file.gitLine(finding.line);
    return `- [${code(`${file.path}:${line}`)}](${linkTo(file.path, line)}) **${severity}** ${literal(messageOf(finding))} (${checkLink(rule)})`;
  };
  const table = (title: string, keyOf: (finding: Finding) => string, label: (finding: Finding) => string) =>
    section(
      `### By ${title.toLowerCase()}\n\n| ${title} | Errors | Warnings | Info |\n|---|--:|--:|--:|`,
      [...groupBy(violations, keyOf).values()].sort((a, b) => b.length - a.length),
      (group) =>
        `| ${[label(group[0]), ...SEVERITIES.map((severity) => countOf(group, severity))].join(" | ")} |`,
    );

  return [
    opening,
    section(
      "**This change edits the Checkstyle configuration or its suppressions:**\n",
      changedRuleFiles,
      (path) => `- ${code(path)}`,
    ),
    section("### Warnings\n", warnings, (warning) => `- ⚠️ ${literal(warning)}`),
    section("### Unchecked\n", unchecked, noteRow),
    section("### Notices\n", notices, noteRow),
    table(
      "Check",
      ({ rule }) => rule.check,
      ({ rule }) => checkLink(rule),
    ),
    table(
      "File",
      ({ file }) => file.path,
      ({ file }) => codeInTable(file.path),
    ),
    section(
      "### Rules\n\n| Configuration | From | Checkstyle | Files |\n|---|---|---|--:|",
      ruleSets,
      ({ config, origin, checkstyleVersion, files }) =>
        `| ${codeInTable(config)} | ${codeInTable(origin.replaceAll("`", ""))} | ${checkstyleVersion} | ${files} |`,
    ),
    section("### Worsened\n", worsened, findingRow),
    section("### Violations\n", violations, findingRow, 1),
    "\n",
  ].join("");
}
