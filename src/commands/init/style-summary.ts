/** The learned style in a few plain lines. */

import { groupBy, unique } from "../../system/collections.ts";
import { count, some } from "../../text/words.ts";
import { binds, type Choice } from "./choice.ts";
import { choicesOf, type LearnedRules } from "./learn.ts";
import type { Project } from "./project.ts";
import { listed } from "./rules-file.ts";
import type { StatedStyles } from "./stated/style.ts";

/** With fewer, most habits cannot show. */
const ENOUGH_FILES = 20;
const MOST_NAMES = 20;

export function styleSummary(
  rules: LearnedRules,
  styles: StatedStyles,
  { sources, exemptions }: Pick<Project, "sources" | "exemptions">,
): string[] {
  const taken = choicesOf(rules).filter(({ isTaken }) => isTaken);
  const origin = rules.checked === sources.length ? "" : `${rules.checked} of `;
  const formatters = unique([...styles.values()].flatMap(({ formatter }) => formatter?.name ?? []));
  return [
    `Your style, from ${origin}${count(sources.length, "Java file")}: ${traitsOf(taken).join("; ") || "no common layout"}.`,
    formatters.length > 0 &&
      `The build runs ${listed(formatters)}, so the rules leave the wrapping of lines to it.`,
    rules.failed.length > 0 &&
      `Passed over ${count(rules.failed.length, "file")} that Checkstyle could not parse (${some(rules.failed, 2)}).`,
    ...exemptions.map(
      ({ what, names, fileName }) =>
        `The rules leave out ${fileName ? `every ${fileName}` : some(names, MOST_NAMES)} (${what}).`,
    ),
    sparedTests(taken),
    ...contradictions(rules),
    toleratedRules(taken),
    rules.checked < ENOUGH_FILES
      ? "That is too little code to show most habits, so the rules are few. For more, run `init --output FILE` when there is more."
      : missingRules(taken),
  ].filter((line) => line !== false);
}

/** Such as "32 rules that a change must keep, 40 as advice, and 8 near misses as comments". */
export function contentsOf(rules: LearnedRules): string {
  const choices = choicesOf(rules);
  const taken = choices.filter(({ isTaken }) => isTaken);
  const advice = taken.filter(({ setting }) => setting.isAdvice).length;
  const nearMisses = choices.length - taken.length;
  return listed([
    `${count(taken.length - advice, "rule")} that a change must keep`,
    ...(advice > 0 ? [`${advice} as advice`] : []),
    ...(nearMisses > 0 ? [`${count(nearMisses, "near miss", "near misses")} as comments`] : []),
  ]);
}

function traitsOf(taken: Choice[]): string[] {
  const traitOf = (...checks: string[]) => taken.find(({ check }) => checks.includes(check))?.setting.trait;
  const step = taken.find(({ check }) => check === "Indentation")?.setting.properties?.basicOffset;
  const character = traitOf("FileTabCharacter", "RegexpSinglelineJava");
  const indentation =
    character === "tabs" || step === undefined ? character : `${step} ${character ?? "columns"}`;
  return [
    indentation && `indented with ${indentation}`,
    widthOf(taken),
    bracesOf(taken),
    traitOf("RegexpHeader"),
  ].filter((trait) => trait !== undefined);
}

function widthOf(taken: Choice[]): string | undefined {
  const limits = taken.filter(({ check, reach }) => check === "LineLength" && reach !== "only tests");
  const inMainArea = limits.filter(
    ({ candidate }) => candidate.area?.words === limits[0]?.candidate.area?.words,
  );
  const [outer, usual] = inMainArea.map(({ setting }) => setting.properties?.max);
  if (!outer) return undefined;
  return `lines up to ${outer} columns${usual ? `, and usually ${usual}` : ""}`;
}

function bracesOf(taken: Choice[]): string | undefined {
  const placements = groupBy(
    taken.filter(({ check }) => check === "LeftCurly"),
    ({ setting }) => setting.trait,
  );
  const phrases = [...placements].map(([placement, choices]) => {
    const names = choices.flatMap(({ constructs }) => constructs.map(({ name }) => name));
    return placements.size > 1 ? `${placement} for ${listed(names)}` : placement;
  });
  return phrases.length > 0 ? `braces ${phrases.join(", but ")}` : undefined;
}

function sparedTests(taken: Choice[]): string | false {
  const hasOwnSetting = ({ candidate }: Choice) =>
    taken.some((other) => other.candidate === candidate && other.reach === "only tests");
  const spared = taken.filter(
    (choice) => binds(choice) && choice.reach === "all but tests" && !hasOwnSetting(choice),
  );
  const checks = unique(spared.map(({ check }) => check));
  return (
    checks.length > 0 &&
    `Some rules that the tests do not keep hold only for the other code: ${listed(checks)}.`
  );
}

function contradictions({ overruled }: LearnedRules): string[] {
  return [...groupBy(overruled, ({ file }) => file)].map(
    ([file, own]) =>
      `${file} asks for ${listed(unique(own.map(({ words }) => words)))}, but much of the code differs, so the rules follow the code.`,
  );
}

function toleratedRules(taken: Choice[]): string | false {
  const checks = unique(taken.filter(({ brokenBy }) => brokenBy).map(({ check }) => check));
  return (
    checks.length > 0 &&
    `Recent commits often break ${listed(checks)}, so ${checks.length === 1 ? "that check comments" : "those checks comment"} without failing. To insist on one, delete the severity of its modules.`
  );
}

function missingRules(taken: Choice[]): string | false {
  const topics = {
    "the indent": ["Indentation"],
    "tabs or spaces": ["FileTabCharacter", "RegexpSinglelineJava"],
    "line length": ["LineLength"],
    "opening braces": ["LeftCurly"],
  };
  const missing = Object.entries(topics).filter(
    ([, checks]) => !taken.some(({ check }) => checks.includes(check)),
  );
  return (
    missing.length > 0 && `The code is too mixed for a rule on ${listed(missing.map(([topic]) => topic))}.`
  );
}
