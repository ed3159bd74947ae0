/** Writes the learned rules as a configuration that a person can maintain. */

import { groupBy } from "../../system/collections.ts";
import { count } from "../../text/words.ts";
import type { Choice, Reach } from "./choice.ts";
import type { Evidence } from "./evidence.ts";
import { FILTERS_IN_TREE_WALKER, type Filter, filtersInChecker } from "./filters.ts";
import { choicesOf, type LearnedRules } from "./learn.ts";
import type { Project } from "./project.ts";
import { checkerXml, commentedOut, commentXml, isInTreeWalker, moduleXml } from "./xml.ts";

const PREFACE =
  "The rules that this code already follows, as learned by `diff-checkstyle init`. The file is yours to edit. " +
  "Each figure is the share of sampled files that have no violation. Most checks count only the files that they apply to. " +
  'A module with the severity "info" only advises: its findings get a comment, and fail no pull request. ' +
  'A module marked "Not yet" is one that most of the code follows. To turn it on, close its comment above the module rather than below. ' +
  "Every check is described at https://checkstyle.org/checks.html.";

const REACHES: Record<Reach, string> = {
  "all files": "",
  "all but tests": ", except in tests",
  "only tests": ", in tests",
};

const ID_SUFFIXES: Partial<Record<Reach, string>> = {
  "all but tests": "OutsideTests",
  "only tests": "InTests",
};

/** Below this share of files, the share of places says more about how well a rule is kept. */
const MOST_FILES = 0.9;

export function rulesFile(rules: LearnedRules, project: Pick<Project, "sources" | "sample">): string {
  const taken = choicesOf(rules).filter(({ isTaken }) => isTaken);
  const ids = idsFor(taken);
  const sections = (inTreeWalker: boolean): string[] =>
    rules.topics.flatMap(({ title, choices }) => {
      const own = choices.filter(({ check }) => isInTreeWalker(check) === inTreeWalker);
      const takenFirst = own.toSorted((a, b) => Number(b.isTaken) - Number(a.isTaken));
      return section(
        title,
        takenFirst.map((choice) => choiceXml(choice, ids.get(choice))),
      );
    });
  const exceptions = (filters: Filter[]): string[] =>
    section(
      "Exceptions",
      [...groupBy(filters, ({ about }) => about)].map(([about, alike]) => [
        ...commentXml(`${about}.`),
        ...alike.flatMap(moduleXml),
      ]),
    );
  const lines = checkerXml(
    rules.tabWidth,
    [...sections(false), ...exceptions(filtersInChecker(taken, ids, project))],
    [...sections(true), ...exceptions(FILTERS_IN_TREE_WALKER)],
    commentXml(PREFACE),
  );
  return `${lines.join("\n")}\n`;
}

function section(title: string, entries: string[][]): string[] {
  if (entries.length === 0) return [];
  return ["", `<!-- ===== ${title} ===== -->`, ...entries.flatMap((entry) => ["", ...entry])];
}

/** Only for modules that a filter must tell from others of the same check. */
function idsFor(taken: Choice[]): Map<Choice, string> {
  const namesakes = [...groupBy(taken, ({ check }) => check).values()].filter(({ length }) => length > 1);
  const named = namesakes.flatMap((group) =>
    group.map((choice, i): [Choice, string] => {
      const isAloneInReach = group.filter(({ reach }) => reach === choice.reach).length === 1;
      const suffix = isAloneInReach ? ID_SUFFIXES[choice.reach] : undefined;
      return [choice, `${choice.check}${suffix ?? i + 1}`];
    }),
  );
  return new Map(named.filter(([{ reach, setting }]) => reach !== "all files" || setting.ignores));
}

function choiceXml(choice: Choice, id: string | undefined): string[] {
  const { check, setting, constructs, isTaken, reach, evidence, brokenBy } = choice;
  const tokens = constructs.flatMap((construct) => construct.tokens).join(", ");
  const properties = {
    ...(id && { id }),
    ...(setting.isAdvice && { severity: "info" }),
    ...setting.properties,
    ...(tokens && { tokens }),
  };
  const module = moduleXml({ name: check, properties, messages: setting.messages });
  const says = setting.says.replace("{}", () => listed(constructs.map(({ name }) => name)));
  const source = setting.stated ? `, as ${setting.stated.file} says` : "";
  const history = brokenBy
    ? ` Only advice, since ${brokenBy.failed} of ${brokenBy.commits} recent commits broke this check.`
    : "";
  const remark = `${says}${source}${REACHES[reach]}: ${figuresOf(evidence)}.${history}`;
  return isTaken ? [...commentXml(remark), ...module] : commentedOut(`Not yet. ${remark}`, module);
}

function figuresOf({ files, cleanFiles, placeShare }: Evidence): string {
  const fileShare = files === 0 ? 1 : cleanFiles / files;
  const ofFiles = `${Math.floor(100 * fileShare)}% of ${count(files, "file")}`;
  const isTelling = fileShare < MOST_FILES && placeShare - fileShare > 0.01;
  return isTelling ? `${ofFiles}, ${Math.floor(1000 * placeShare) / 10}% of places` : ofFiles;
}

export function listed(names: string[]): string {
  if (names.length < 2) return names.join("");
  return `${names.slice(0, -1).join(", ")}${names.length > 2 ? "," : ""} and ${names.at(-1)}`;
}
