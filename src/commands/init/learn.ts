/** From a sample of a project's files to the checks that it follows. */

import { minBy, unique } from "../../system/collections.ts";
import { catalogueFor } from "./catalogue/catalogue.ts";
import { KEEPS_STATED_INDENT, stepCandidate } from "./catalogue/layout.ts";
import { type Choice, choose } from "./choice.ts";
import { evidenceOf, meets, type Tally } from "./evidence.ts";
import { headerPatterns } from "./header.ts";
import { type CheckstyleSetUp, measure } from "./measure.ts";
import { ownPackageOf, type SourceFile } from "./sample.ts";
import type { StatedStyle } from "./stated-style.ts";
import { allTrialsOf, checkOf, type Trial, trialsOf } from "./trials.ts";

export interface LearnedRules {
  tabWidth: number;
  topics: { title: string; choices: Choice[] }[];
  /** How many files the evidence comes from. */
  checked: number;
  /** The files that were passed over because Checkstyle could not parse them. */
  failed: string[];
}

const USUAL_TAB_WIDTH = 4;
const USUAL_STEPS = [4, 2, 3, 8];

/** A wrong step makes nearly every line a violation, so the steps are compared on a part of the sample. */
const FILES_FOR_THE_STEP = 40;

export async function learn(
  files: SourceFile[],
  stated: StatedStyle,
  setUp: CheckstyleSetUp,
): Promise<LearnedRules> {
  const tabWidth = (stated.usesTabs?.value && stated.step?.value) || USUAL_TAB_WIDTH;
  const catalogue = catalogueFor({
    step: await findStep(files, stated, tabWidth, setUp),
    stated,
    ownPackage: ownPackageOf(files),
    header: headerPatterns(withoutTests(files).map(({ text }) => text)),
  });
  const candidates = catalogue.flatMap((topic) => topic.candidates);
  const { talliesOf, checked, failed } = await measure(candidates, files, tabWidth, setUp);
  for (const line of unique(allTrialsOf(candidates).map((trial) => describeTrial(trial, talliesOf(trial)))))
    setUp.host.debug(line);
  const topics = catalogue.map(({ title, candidates }) => ({
    title,
    choices: candidates.flatMap((candidate) => choose(candidate, talliesOf)),
  }));
  return { tabWidth, topics, checked, failed };
}

export function choicesOf({ topics }: LearnedRules): Choice[] {
  return topics.flatMap(({ choices }) => choices);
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

/** The stated step, unless the code widely contradicts it; else the one that most lines follow. */
async function findStep(
  files: SourceFile[],
  stated: StatedStyle,
  tabWidth: number,
  setUp: CheckstyleSetUp,
): Promise<number> {
  const statedStep = stated.step?.value;
  const steps = unique([statedStep ?? tabWidth, ...USUAL_STEPS]).map((step) => ({
    step,
    candidate: stepCandidate(step),
  }));
  const part = withoutTests(files).slice(0, FILES_FOR_THE_STEP);
  const { talliesOf } = await measure(
    steps.map(({ candidate }) => candidate),
    part,
    tabWidth,
    setUp,
  );
  const results = steps.map(({ step, candidate }) => ({
    step,
    tallies: trialsOf(candidate, undefined).flatMap(talliesOf),
  }));
  const kept = results.find(
    ({ step, tallies }) => step === statedStep && meets(tallies, KEEPS_STATED_INDENT),
  );
  return (kept ?? minBy(results, ({ tallies }) => -evidenceOf(tallies).placeShare))?.step ?? tabWidth;
}
