import { failsRun } from "../checkstyle/violation.ts";
import type { FileNote } from "../judge/inspect/inspection.ts";
import type { RuleSetFacts } from "../judge/inspect/rules.ts";
import type { Finding } from "../judge/scope/finding.ts";
import type { Settings } from "../options/options.ts";
import { count, some } from "../text/words.ts";
import { countedFindings, type Result } from "../workspace/result.ts";
import { checkLink, code, codeInTable, fenced, type LinkTo, literal, prose } from "./markdown.ts";
import { checksOf } from "./places.ts";
import { linkOf, violationSections } from "./summary-findings.ts";
import { renderSections, type Section, section, table } from "./summary-sections.ts";
import {
  background,
  effectOf,
  fixableCount,
  headline,
  hidingSuppressions,
  uncoveredByCheck,
  uncoveredHeadline,
} from "./wording.ts";

/** Runs the command line for a reader who does not have it. */
export const WITHOUT_INSTALLING = "npx --allow-git=root github:org/diff-checkstyle#v1";

const MAX_CHECKS_NAMED = 3;

export interface SummaryOptions {
  name: string;
  maxBytes: number;
  linkTo: LinkTo;
  failOn: Settings["failOn"];
  /** The shell command that repeats this run locally. */
  command: string;
  /** Whether review comments hold suggestions. */
  hasSuggestions?: boolean;
  areFixesCommitted?: boolean;
  /** Paragraphs of Markdown about the run. */
  remarks: string[];
}

/** What fails and what to do about it, then the rest of the result, in at most `maxBytes`. */
export function summaryMarkdown(result: Result, options: SummaryOptions): string {
  const { name, maxBytes, command } = options;
  const opening = [
    `## ${result.conclusion === "success" ? "✅" : "❌"} ${literal(name)}: ${headline(result)}`,
    ...verdict(result, options),
    ...noteOnDefaultRules(result),
    ...(options.areFixesCommitted ? [] : adviceOnFixing(result, options)),
    ...options.remarks,
  ];
  const closing = aboutTheRun(result);
  const room = maxBytes - Buffer.byteLength([...opening, ...closing].join("\n\n"));
  const sections = renderSections(sectionsOf(result, options), room, `To list all, run ${code(command)}.`);
  return `${[...opening, ...sections, ...closing].join("\n\n")}\n`;
}

function failingFindings(result: Result): Finding[] {
  return countedFindings(result).filter(failsRun);
}

function verdict(result: Result, { failOn }: SummaryOptions): string[] {
  const failing = failingFindings(result).length;
  const unchecked = result.unchecked.length;
  const tolerated = result.findings.filter((finding) => !failsRun(finding)).length;
  const uncovered = result.uncoveredFails ? result.uncovered.filter(failsRun).length : 0;
  const silenced = result.silencedFails ? result.silenced.filter(failsRun).length : 0;
  const tasks: string[] = [];
  if (failing > 0) tasks.push(`fix ${count(failing, "violation")}`);
  if (silenced > 0) tasks.push(`fix ${count(silenced, "violation")} that the change suppresses`);
  if (uncovered > 0)
    tasks.push(`fix or suppress ${count(uncovered, "old violation")} that the new rules uncover`);
  if (unchecked > 0) tasks.push(`mend or \`exclude\` ${count(unchecked, "file")} that could not be checked`);

  const reason =
    failOn === "build" ? "`fail-on` follows the build, which allows that" : `\`fail-on\` is \`${failOn}\``;
  const sentences: string[] = [];
  if (tasks.length > 0) sentences.push(`**To pass this check, ${tasks.join(", and ")}.**`);
  if (tolerated > 0)
    sentences.push(
      `${count(tolerated, "violation does", "violations do")} not fail the check, because ${reason}.`,
    );
  return sentences.length > 0 ? [sentences.join(" ")] : [];
}

/** It comes before the advice on fixing, since the better cure may be other rules. */
function noteOnDefaultRules({ defaultRules }: Result): string[] {
  if (!defaultRules) return [];
  const message = defaultRules.message.replace("`diff-checkstyle ", `\`${WITHOUT_INSTALLING} `);
  return [`${defaultRules.isContradicted ? "⚠️ " : ""}${prose(message)}`];
}

function adviceOnFixing(result: Result, { command, hasSuggestions }: SummaryOptions): string[] {
  const fixable = result.likelyFixable ?? fixableCount(result);
  if (fixable === 0) return [];
  const amount = `${result.allFixesTried ? "" : "At least "}${count(fixable, "violation")}`;
  const can = result.likelyFixable === undefined ? "can" : "can probably";
  const action = hasSuggestions ? "Commit the suggestions in the review, or run" : "Run";
  return [
    `${amount} ${can} be fixed automatically. ${action} this on your branch, with Node and Java:`,
    fenced("sh", `${command} --fix\n`),
  ];
}

function sectionsOf(result: Result, { linkTo }: SummaryOptions): Section[] {
  const { worsened, worsenedFails } = result;
  const warnings = result.warnings.filter((warning) => warning !== result.defaultRules?.message);
  const notes = (head: string, items: FileNote[]) =>
    section(head, items, ({ path, line, code: about, message }) => {
      const place = about && line ? `[${code(`${path}:${line}`)}](${linkTo(path, line)})` : code(path);
      return `- ${place}: ${prose(message)}`;
    });
  const list = (head: string, findings: Finding[]) => violationSections(head, findings, linkTo);
  return [
    notes("### Could not be checked\n", result.unchecked),
    ...list("### To fix\n", failingFindings(result)),
    suppressionList(result, linkTo),
    section(
      "**This change edits the Checkstyle configuration or its suppressions:**\n",
      result.changedRuleFiles,
      (path) => `- ${code(path)}`,
    ),
    uncoveredTable(result, linkTo),
    section("### Warnings about the set-up\n", warnings, (warning) => `- ⚠️ ${prose(warning)}`),
    ...list(
      "### Violations that do not fail the check\n",
      result.findings.filter((finding) => !failsRun(finding)),
    ),
    ...list(
      "### Old violations that got worse\n\nThese do not fail the check.\n",
      worsened.filter((finding) => !worsenedFails || !failsRun(finding)),
    ),
    notes("### Notices\n", result.notices),
    ...rulesTable(result),
  ];
}

function suppressionList(result: Result, linkTo: LinkTo): Section {
  const isTolerated = result.silenced.length > 0 && !result.silencedFails;
  const effect = isTolerated
    ? "\nWhat they hide does not fail the check, unless `silenced` is `fail`.\n"
    : "";
  return section(`### New suppressions\n${effect}`, hidingSuppressions(result), (suppression) => {
    const { inCode, path, line, text, silenced, old, excess } = suppression;
    const inRules = path && line ? `[${code(`${path}:${line}`)}](${linkTo(path, line)})` : "In the rules:";
    const what = `${code(text)} ${effectOf(suppression)} (${checksOf([...silenced, ...old], MAX_CHECKS_NAMED)}).`;
    return ["-", inCode ? linkOf(inCode, linkTo) : inRules, what, ...excess.map(prose)].join(" ");
  });
}

function uncoveredTable(result: Result, linkTo: LinkTo): Section {
  const effect = result.uncoveredFails ? "" : " They do not fail the check, unless `uncovered` is `fail`.";
  const columns = "| Check | Violations | Files | For example |\n|---|--:|--:|---|";
  const head = `### Uncovered\n\n${uncoveredHeadline(result)}.${effect}\n\n${columns}`;
  return table(head, uncoveredByCheck(result), ({ findings, files }) => {
    const [first] = findings;
    return `| ${checkLink(first.kind)} | ${findings.length} | ${files} | ${linkOf(first, linkTo, codeInTable)} |`;
  });
}

function rulesTable({ ruleSets }: Result): Section[] {
  if (ruleSets.length < 2) return [];
  const head = "### Rules\n\n| Configuration | From | Checkstyle | Files |\n|---|---|---|--:|";
  const row = ({ config, origin, checkstyleVersion, files }: RuleSetFacts) =>
    `| ${codeInTable(config)} | ${codeInTable(origin.replaceAll("`", ""))} | ${checkstyleVersion} | ${files} |`;
  return [table(head, ruleSets, row)];
}

function aboutTheRun(result: Result): string[] {
  const { checkedFiles, exempt, excluded, ruleSets } = result;
  const onlyRules = ruleSets.length === 1 ? ruleSets : [];
  const sentences = [
    ...(checkedFiles > 0 ? [`${background(result)}.`] : []),
    ...(exempt.length > 0 ? [`The build does not check ${literal(some(exempt))}.`] : []),
    ...(excluded.length > 0 ? [`The rules exclude ${literal(some(excluded))}.`] : []),
    ...onlyRules.map(
      ({ config, origin, checkstyleVersion }) =>
        `Rules: ${code(config)} (${prose(origin)}), with Checkstyle ${checkstyleVersion}.`,
    ),
  ];
  return sentences.length > 0 ? ["---", sentences.join(" ")] : [];
}
