/** From a sample of a project's files to the checks that it follows. */

import { commonest, unique } from "../../system/collections.ts";
import type { Topic } from "./catalogue/candidate.ts";
import { catalogueFor } from "./catalogue/catalogue.ts";
import { type Choice, choose, type TalliesOf, worthWriting } from "./choice.ts";
import { evidenceOf, type Tally } from "./evidence.ts";
import { headerPatterns } from "./header.ts";
import { type CheckstyleSetUp, measure } from "./measure.ts";
import type { Project } from "./project.ts";
import type { SourceFile } from "./sample.ts";
import type { Stated, StatedStyles } from "./stated/style.ts";
import { allTrialsOf, checkOf, type Trial } from "./trials.ts";

export interface LearnedRules {
  tabWidth: number;
  topics: { title: string; choices: Choice[] }[];
  /** What the team has stated, and too much of its code contradicts. */
  overruled: Stated<unknown>[];
  /** How many files the evidence comes from. */
  checked: number;
  /** The files that were passed over because Checkstyle could not parse them. */
  failed: string[];
}

const USUAL_TAB_WIDTH = 4;

export async function learn(
  project: Project,
  styles: StatedStyles,
  setUp: CheckstyleSetUp,
): Promise<LearnedRules> {
  const { tabWidth, catalogue } = candidatesFor(project, styles);
  const candidates = catalogue.flatMap((topic) => topic.candidates);
  const { talliesOf, checked, failed } = await measure(candidates, project.sample, tabWidth, setUp);
  for (const line of unique(allTrialsOf(candidates).map((trial) => describeTrial(trial, talliesOf(trial)))))
    setUp.host.debug(line);
  return { tabWidth, ...chooseFrom(catalogue, talliesOf), checked, failed };
}

export function candidatesFor({ sample, ownPackage }: Project, styles: StatedStyles) {
  const stated = [...styles.values()];
  const tabWidth =
    commonest(stated.flatMap(({ usesTabs, step }) => (usesTabs?.value && step?.value) || [])) ??
    USUAL_TAB_WIDTH;
  const formatters = stated.flatMap(({ formatter }) => formatter ?? []);
  const catalogue = catalogueFor({
    files: sample,
    styles,
    tabWidth,
    formatter: formatters.length > stated.length / 2 ? commonest(formatters) : undefined,
    ownPackage,
    header: headerPatterns(withoutTests(sample).map(({ text }) => text)),
  });
  return { tabWidth, catalogue };
}

export function chooseFrom(
  catalogue: Topic[],
  talliesOf: TalliesOf,
): Pick<LearnedRules, "topics" | "overruled"> {
  const candidates = catalogue.flatMap((topic) => topic.candidates);
  const choices = worthWriting(candidates.flatMap((candidate) => choose(candidate, talliesOf)));
  const followed = choices.filter(({ isTaken }) => isTaken).map(({ setting }) => setting.stated);
  return {
    topics: catalogue.map(({ title, candidates }) => ({
      title,
      choices: choices.filter(({ candidate }) => candidates.includes(candidate)),
    })),
    overruled: candidates.flatMap(({ stated }) => (stated && !followed.includes(stated) ? stated : [])),
  };
}

export function choicesOf({ topics }: LearnedRules): Choice[] {
  return topics.flatMap(({ choices }) => choices);
}

/** The same rules, with each choice replaced or left out. */
export function withChoices(rules: LearnedRules, replace: (choice: Choice) => Choice | []): LearnedRules {
  return {
    ...rules,
    topics: rules.topics.map(({ title, choices }) => ({ title, choices: choices.flatMap(replace) })),
  };
}

function describeTrial(trial: Trial, tallies: Tally[]): string {
  const { cleanFiles, files, placeShare } = evidenceOf(tallies);
  const rule = trial.setting.says.replace("{}", trial.construct?.name ?? "");
  return `${checkOf(trial)}: ${rule}: ${cleanFiles} of ${files} files, ${(100 * placeShare).toFixed(2)}% of places.`;
}

function withoutTests(files: SourceFile[]): SourceFile[] {
  const others = files.filter(({ kind }) => !kind.isTest);
  return others.length > 0 ? others : files;
}
