/** A summary's lists of violations, by check. */

import type { Finding } from "../judge/scope/finding.ts";
import { groupBy, unique } from "../system/collections.ts";
import { some, truncate } from "../text/words.ts";
import { checkLink, code, type LinkTo, literalInTable } from "./markdown.ts";
import { byMistake, fileCountOf, type Mistake } from "./mistakes.ts";
import { messagesAt, type Place, placesOf } from "./places.ts";
import { OPEN_ROWS, type Section, section, table } from "./summary-sections.ts";
import { countWith } from "./wording.ts";

const MAX_ROWS_FOR_A_CHECK = 15;
const MAX_LINES_IN_A_ROW = 12;
const MAX_EXAMPLE_CHARACTERS = 120;

/** A few violations are listed. Many get a row for each check, and their places are folded away. */
export function violationSections(head: string, findings: Finding[], linkTo: LinkTo): Section[] {
  const mistakes = byMistake(findings);
  const row = (alike: Place[]) => rowOf(alike, linkTo);
  if (findings.length <= OPEN_ROWS) return [section(head, alikePlaces(mistakes.flat()), row)];

  const columns = "| Check | Violations | Files | For example |\n|---|--:|--:|---|";
  const rows = mistakes.map(alikePlaces);
  const shown = rows.flatMap((ofCheck) => ofCheck.slice(0, MAX_ROWS_FOR_A_CHECK));
  return [
    table(`${head}\n${columns}`, mistakes, overviewOf),
    { ...section("Where they are", shown, row), further: rows.flat().length - shown.length, isFolded: true },
  ];
}

function overviewOf(mistake: Mistake): string {
  const [{ kind, severity, message }] = mistake;
  const example = literalInTable(truncate(message, MAX_EXAMPLE_CHARACTERS));
  return `| ${checkLink(kind)} | ${countWith(mistake.length, severity)} | ${fileCountOf(mistake)} | ${example} |`;
}

/** The places of one file that have the same to say. */
function alikePlaces(findings: Finding[]): Place[][] {
  const keyOf = (place: Place) => `${place[0].severity} ${messagesAt(place)} ${place[0].file.path}`;
  return [...groupBy(placesOf(findings), keyOf).values()];
}

function rowOf(alike: Place[], linkTo: LinkTo): string {
  const place = alike[0] as Place;
  const [, ...others] = unique(alike.map(([{ file, line }]) => `${file.gitLine(line)}`));
  const further = others.length > 0 ? `, ${some(others, MAX_LINES_IN_A_ROW)}` : "";
  return `- ${linkOf(place[0], linkTo)}${further} **${place[0].severity}** ${messagesAt(place)}`;
}

export function linkOf(
  { file, line }: Pick<Finding, "file" | "line">,
  linkTo: LinkTo,
  asCode = code,
): string {
  const gitLine = file.gitLine(line);
  return `[${asCode(`${file.path}:${gitLine}`)}](${linkTo(file.path, gitLine)})`;
}
