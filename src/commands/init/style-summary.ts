/** The learned style in a few plain lines. */

import { groupBy, unique } from "../../system/collections.ts";
import { count, some } from "../../text/words.ts";
import type { Choice } from "./choice.ts";
import { choicesOf, type LearnedRules } from "./learn.ts";
import type { Project } from "./project.ts";
import { listed } from "./rules-file.ts";
import type { StatedStyle } from "./stated-style.ts";

/** With fewer, most habits cannot show. */
const ENOUGH_FILES = 20;

export function styleSummary(
  rules: LearnedRules,
  stated: StatedStyle,
  { sources, sample }: Pick<Project, "sources" | "sample">,
): string[] {
  const taken = choicesOf(rules).filter(({ isTaken }) => isTaken);
  const origin = rules.checked === sources.length ? "" : `${rules.checked} of `;
  const passedOver = [
    rules.failed.length > 0 &&
      `${count(rules.failed.length, "file")} that Checkstyle could not parse (${some(rules.failed, 2)})`,
    sample.generated > 0 && count(sample.generated, "generated file"),
  ].filter((part) => part !== false);
  return [
    `Your style, from ${origin}${count(sources.length, "Java file")}: ${traitsOf(taken).join("; ") || "no common layout"}.`,
    passedOver.length > 0 && `Passed over ${listed(passedOver)}.`,
    ...contradictions(stated, taken),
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
    traitOf("LineLength"),
    bracesOf(taken),
    traitOf("RegexpHeader"),
  ].filter((trait) => trait !== undefined);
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

function contradictions({ usesTabs, step, lineLimit }: StatedStyle, taken: Choice[]): string[] {
  // The width of a tab is a matter of display, which no code can contradict.
  const hasTabs = taken.some(({ setting }) => setting.trait === "tabs");
  const statements = [
    usesTabs && { stated: usesTabs, words: usesTabs.value ? "tabs" : "spaces" },
    step && !hasTabs && !usesTabs?.value && { stated: step, words: `an indent of ${step.value}` },
    lineLimit && { stated: lineLimit, words: `lines of at most ${lineLimit.value} columns` },
  ].flatMap((statement) => statement || []);
  const broken = statements.filter(({ stated }) => !taken.some(({ setting }) => setting.stated === stated));
  return [...groupBy(broken, ({ stated }) => stated.file)].map(
    ([file, own]) =>
      `${file} asks for ${listed(own.map(({ words }) => words))}, but much of the code differs, so the rules follow the code.`,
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
