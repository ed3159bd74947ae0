/** Writes the learned rules as a configuration that a person can maintain. */

import { groupBy } from "../../system/collections.ts";
import { count } from "../../text/words.ts";
import type { ModuleProperties } from "./catalogue/candidate.ts";
import { binds, type Choice, type Reach } from "./choice.ts";
import type { Evidence } from "./evidence.ts";
import { type Filter, filtersFor, needsId, WARNINGS_HOLDER } from "./filters.ts";
import { choicesOf, type LearnedRules } from "./learn.ts";
import type { Project } from "./project.ts";
import { checkerXml, commentedOut, commentXml, isInTreeWalker, moduleXml } from "./xml.ts";

const PREFACE =
  "The rules that this code already follows, as learned by `diff-checkstyle init`. The file is yours to edit. " +
  "Each figure counts the sampled files that a rule applies to, and says how many of them keep it. " +
  "Every check is described at https://checkstyle.org/checks.html.";
const ADVICE = 'Advice: a finding gets a comment, and fails nothing. To insist, delete the severity "info"';
const NEAR_MISSES =
  "Not yet, though most of the code keeps them. To turn one on, close its comment above the module";

const REACHES: Record<Reach, string> = {
  "all files": "",
  "all but tests": ", except in tests",
  "only tests": ", in tests",
};

const CAMEL_CASE = { format: "^[a-z][a-zA-Z0-9]*$" };

/** What every release assumes anyway, and the module's comment says in words. */
const DEFAULTS: Record<string, ModuleProperties> = {
  LeftCurly: { option: "eol" },
  RightCurly: { option: "same" },
  TypeName: { format: "^[A-Z][a-zA-Z0-9]*$" },
  MethodName: CAMEL_CASE,
  MemberName: CAMEL_CASE,
  ParameterName: CAMEL_CASE,
  StaticVariableName: CAMEL_CASE,
};

/** Below this share of files, the share of places says more about how well a rule is kept. */
const MOST_FILES = 0.9;

export function rulesFile(
  rules: LearnedRules,
  project: Pick<Project, "sources" | "exemptions">,
  ids = idsFor(choicesOf(rules).filter(({ isTaken }) => isTaken)),
): string {
  const all = choicesOf(rules);
  const taken = all.filter(({ isTaken }) => isTaken);
  const modules = (choices: Choice[], inTreeWalker: boolean): string[] =>
    choices
      .filter(({ check }) => isInTreeWalker(check) === inTreeWalker)
      .flatMap((choice) => choiceXml(choice, ids.get(choice)));
  const binding = (inTreeWalker: boolean): string[] =>
    rules.topics.flatMap(({ title, choices }) =>
      section(title, modules(choices.filter(binds), inTreeWalker)),
    );
  const others = (inTreeWalker: boolean): string[] => [
    ...section(
      ADVICE,
      modules(
        taken.filter((choice) => !binds(choice)),
        inTreeWalker,
      ),
    ),
    ...section(
      NEAR_MISSES,
      modules(
        all.filter(({ isTaken }) => !isTaken),
        inTreeWalker,
      ),
    ),
  ];
  const lines = checkerXml(
    rules.tabWidth,
    binding(false),
    [...binding(true), ...others(true), "", ...filtersXml([WARNINGS_HOLDER])],
    {
      preface: commentXml(PREFACE),
      rest: [...others(false), ...section("Exceptions", filtersXml(filtersFor(taken, ids, project)))],
    },
  );
  return `${lines.join("\n")}\n`;
}

function section(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : ["", `<!-- === ${title} === -->`, ...lines];
}

function filtersXml(filters: Filter[]): string[] {
  return [...groupBy(filters, ({ about }) => about)].flatMap(([about, alike]) => [
    ...commentXml(`${about}.`),
    ...alike.flatMap(moduleXml),
  ]);
}

function idsFor(taken: Choice[]): Map<Choice, string> {
  const byName = groupBy(
    taken.filter((choice) => needsId(choice, taken)),
    ({ check, reach, setting }) =>
      `${check}${setting.isAdvice ? "Advice" : ""}${reach === "only tests" ? "InTests" : ""}`,
  );
  return new Map(
    [...byName].flatMap(([name, group]) =>
      group.map(
        (choice, i) => [choice, name + (group.length > 1 || name === choice.check ? i + 1 : "")] as const,
      ),
    ),
  );
}

function choiceXml(choice: Choice, id: string | undefined): string[] {
  const { candidate, check, setting, constructs, isTaken, reach, evidence, brokenBy } = choice;
  const tokens = constructs.flatMap((construct) => construct.tokens).join(", ");
  const own = Object.entries(setting.properties ?? {}).filter(
    ([name, value]) => DEFAULTS[check]?.[name] !== value,
  );
  const properties = {
    ...(id && { id }),
    ...(setting.isAdvice && { severity: "info" }),
    ...Object.fromEntries(own),
    ...(tokens && { tokens }),
  };
  const module = moduleXml({ name: check, properties, messages: setting.messages });
  const says = setting.says.replace("{}", () => listed(constructs.map(({ name }) => name)));
  const source = setting.stated ? `, as ${setting.stated.file} says` : "";
  const history = brokenBy ? ` ${brokenBy.failed} of ${brokenBy.commits} recent commits broke it.` : "";
  const area = candidate.area ? `, ${candidate.area.words}` : "";
  const remark = `${says}${area}${source}${REACHES[reach]}${figuresOf(evidence)}.${history}`;
  return isTaken ? [...commentXml(remark), ...module] : commentedOut(remark, module);
}

function figuresOf({ files, cleanFiles, placeShare }: Evidence): string {
  if (files === 0) return "";
  const fileShare = cleanFiles / files;
  const ofFiles = `: ${cleanFiles} of ${count(files, "file")}`;
  const isTelling = fileShare < MOST_FILES && placeShare - fileShare > 0.01;
  return isTelling ? `${ofFiles}, ${Math.floor(1000 * placeShare) / 10}% of places` : ofFiles;
}

export function listed(names: string[]): string {
  if (names.length < 2) return names.join("");
  return `${names.slice(0, -1).join(", ")}${names.length > 2 ? "," : ""} and ${names.at(-1)}`;
}
