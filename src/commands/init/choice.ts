/** Decides, from the evidence alone, which checks a project gets and with which settings. */

import { REMEDIES } from "../../fix/registry.ts";
import { groupBy, minBy, sumOf } from "../../system/collections.ts";
import {
  type Bar,
  type Candidate,
  type Construct,
  MOSTLY,
  NEARLY_ALWAYS,
  type Setting,
} from "./catalogue/candidate.ts";
import { combined, type Evidence, evidenceOf, meets, type Tally } from "./evidence.ts";
import { checkOf, constructsOf, type Trial, trialsOf } from "./trials.ts";

export type TalliesOf = (trial: Trial) => Tally[];

/** Which files a module applies to. */
export type Reach = "all files" | "all but tests" | "only tests";

/** One module of the written rules. */
export interface Choice {
  candidate: Candidate;
  check: string;
  setting: Setting;
  /** Empty for a check that is judged as a whole. */
  constructs: Construct[];
  /** A check that is not taken is a near miss, and is written as a comment. */
  isTaken: boolean;
  reach: Reach;
  evidence: Evidence;
  /** By sampled file that breaks it, the lines that do. */
  brokenIn: Map<string, number[]>;
  /** For a rule that is advice because recent commits broke it: how many did, and of how many. */
  brokenBy?: { failed: number; commits: number };
}

interface Verdict {
  trial: Trial;
  isTaken: boolean;
  reach: Reach;
  /** Of the files that it would apply to. */
  tallies: Tally[];
}

/** A habit that shows fewer times may be chance. */
const LEAST_PLACES = 5;
/** The same for a matter of taste, which would be written for nothing, or even bind. */
const LEAST_FILES_FOR_TASTE = 5;
const MOST_NEAR_MISSES = 3;

/** Constructs with the same verdict share a module. */
export function choose(candidate: Candidate, talliesOf: TalliesOf): Choice[] {
  const verdicts = constructsOf(candidate).flatMap((construct) =>
    verdictsOn(trialsOf(candidate, construct), talliesOf).map(bindingIfKept),
  );
  const groups = groupBy(verdicts, ({ trial: { setting }, isTaken, reach }) =>
    JSON.stringify([setting.properties, setting.ignores?.about, Boolean(setting.isAdvice), isTaken, reach]),
  );
  const choices = [...groups.values()].map((group): Choice => {
    const [{ trial, isTaken, reach }] = group;
    const constructs = group.flatMap((verdict) => verdict.trial.construct ?? []);
    const tallies = combined(group.map((verdict) => verdict.tallies));
    const brokenIn = new Map(
      tallies.filter(({ violations }) => violations > 0).map(({ path, lines }) => [path, lines]),
    );
    const evidence = evidenceOf(tallies);
    return {
      candidate,
      check: checkOf(trial),
      setting: trial.setting,
      constructs,
      isTaken,
      reach,
      evidence,
      brokenIn,
    };
  });
  return choices.sort((a, b) => Number(b.isTaken) - Number(a.isTaken));
}

/** Without the near misses that are not the nearest, and without advice on a limit that binds anyway. */
export function worthWriting(choices: Choice[]): Choice[] {
  const shareOf = ({ evidence }: Choice) => evidence.cleanFiles / evidence.files;
  const limitOf = ({ setting }: Choice) => Number(setting.properties?.max);
  const isIdle = (choice: Choice) =>
    !binds(choice) &&
    choices.some(
      (other) =>
        binds(other) &&
        other.check === choice.check &&
        other.reach !== "only tests" &&
        other.candidate.area?.words === choice.candidate.area?.words &&
        (other.setting.stated || limitOf(other) <= limitOf(choice)),
    );
  const useful = choices.filter((choice) => !isIdle(choice));
  const nearest = useful
    .filter(({ isTaken }) => !isTaken)
    .sort((a, b) => shareOf(b) - shareOf(a))
    .slice(0, MOST_NEAR_MISSES);
  return useful.filter((choice) => choice.isTaken || nearest.includes(choice));
}

export const binds = ({ isTaken, setting }: Choice): boolean => isTaken && !setting.isAdvice;

/** A matter of taste binds where every file keeps it and `--fix` can obey it, since it then costs nobody any work. */
function bindingIfKept(verdict: Verdict): Verdict {
  const { trial, reach, tallies } = verdict;
  const hasFix = trial.candidate.isFixable || REMEDIES[checkOf(trial)]?.oftenDeclines === false;
  if (!hasFix || reach !== "all files" || tallies.some(({ violations }) => violations > 0)) return verdict;
  return { ...verdict, trial: { ...trial, setting: { ...trial.setting, isAdvice: false } } };
}

/** None, one, or one for the tests and one for the other files. */
function verdictsOn(trials: Trial[], talliesOf: TalliesOf): Verdict[] {
  const forAll = trials.map(
    (trial): Verdict => ({ trial, isTaken: true, reach: "all files", tallies: talliesOf(trial) }),
  );
  const forOthers = forAll.map((verdict) => narrowed(verdict, "all but tests"));
  const takenForOthers = forOthers.find(fits);
  if (takenForOthers?.trial.candidate.testsMayDiffer)
    return withOwnSettingForTests(takenForOthers, forAll.slice(forOthers.indexOf(takenForOthers)));
  // One lenient module for all files is simpler, and catches more than a strict one that spares the tests.
  const verdict =
    forAll.find(fits) ?? takenForOthers ?? takenAsCommonPractice(forAll[0]) ?? nearestMiss(forAll);
  return verdict ? [verdict] : [];
}

/** `noStricter` are the verdicts on all files, from the setting that the other files get to the most lenient. */
function withOwnSettingForTests(forOthers: Verdict, noStricter: Verdict[]): Verdict[] {
  const tests = noStricter.map((verdict) => narrowed(verdict, "only tests"));
  const forTests = tests.find(({ trial, tallies }) => meets(tallies, barOf(trial)));
  if (forTests?.trial.setting.says === forOthers.trial.setting.says) return noStricter.slice(0, 1);
  return forTests && !forTests.trial.setting.isAdvice ? [forOthers, forTests] : [forOthers];
}

function narrowed(verdict: Verdict, reach: "all but tests" | "only tests"): Verdict {
  const tallies = verdict.tallies.filter(({ kind }) => kind.isTest === (reach === "only tests"));
  return { ...verdict, reach, tallies };
}

function barOf({ setting, construct, candidate }: Trial): Bar {
  return setting.bar ?? construct?.bar ?? candidate.bar ?? NEARLY_ALWAYS;
}

/** Each part must fit by itself: tidy tests must not hide that the other code differs, nor old code that new code does. */
function fits({ trial, tallies }: Verdict): boolean {
  const { places, files } = evidenceOf(tallies);
  const isTooRare = places < LEAST_PLACES || (trial.setting.isAdvice && files < LEAST_FILES_FOR_TASTE);
  if (isTooRare && !trial.setting.stated) return false;
  if (trial.setting.needsWrappedLines && sumOf(tallies, (tally) => tally.wrappedLines) < LEAST_PLACES)
    return false;
  const parts = [
    tallies.filter(({ kind }) => kind.isTest),
    tallies.filter(({ kind }) => !kind.isTest),
    tallies.filter(({ kind }) => kind.isRecent),
  ];
  return parts.every((part) => meets(part, barOf(trial)));
}

/** The code has too few places to show a habit, and none of them speaks against the rule. */
function takenAsCommonPractice(verdict: Verdict | undefined): Verdict | undefined {
  if (!verdict?.trial.candidate.isCommonPractice) return undefined;
  const { files, cleanFiles } = evidenceOf(verdict.tallies);
  return files > 0 && cleanFiles === files ? verdict : undefined;
}

function nearestMiss(verdicts: Verdict[]): Verdict | undefined {
  const close = verdicts.filter(
    ({ trial, tallies }) =>
      !trial.setting.ignores && evidenceOf(tallies).files >= LEAST_FILES_FOR_TASTE && meets(tallies, MOSTLY),
  );
  const nearest = minBy(close, ({ tallies }) => -evidenceOf(tallies).cleanFiles);
  return nearest && { ...nearest, isTaken: false };
}
