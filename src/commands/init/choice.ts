/** Decides, from the evidence alone, which checks a project gets and with which settings. */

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
  check: string;
  setting: Setting;
  /** Empty for a check that is judged as a whole. */
  constructs: Construct[];
  /** A check that is not taken is a near miss, and is written as a comment. */
  isTaken: boolean;
  reach: Reach;
  evidence: Evidence;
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
const LEAST_FILES_FOR_A_NEAR_MISS = 5;

/** Constructs with the same verdict share a module. */
export function choose(candidate: Candidate, talliesOf: TalliesOf): Choice[] {
  const verdicts = constructsOf(candidate).flatMap((construct) =>
    verdictsOn(trialsOf(candidate, construct), talliesOf),
  );
  const groups = groupBy(verdicts, ({ trial: { setting }, isTaken, reach }) =>
    JSON.stringify([setting.properties, setting.ignores?.about, Boolean(setting.isAdvice), isTaken, reach]),
  );
  const choices = [...groups.values()].map((group): Choice => {
    const [{ trial, isTaken, reach }] = group;
    const constructs = group.flatMap((verdict) => verdict.trial.construct ?? []);
    const evidence = evidenceOf(combined(group.map(({ tallies }) => tallies)));
    return { check: checkOf(trial), setting: trial.setting, constructs, isTaken, reach, evidence };
  });
  return choices.sort((a, b) => Number(b.isTaken) - Number(a.isTaken));
}

/** None, one, or one for the tests and one for the other files. */
function verdictsOn(trials: Trial[], talliesOf: TalliesOf): Verdict[] {
  const forAll = trials.map(
    (trial): Verdict => ({ trial, isTaken: true, reach: "all files", tallies: talliesOf(trial) }),
  );
  const forOthers = forAll.map((verdict) => narrowed(verdict, "all but tests"));
  const takenForOthers = forOthers.find(fits);
  if (takenForOthers?.trial.candidate.onlyAdvisesTests && forAll[0]?.tallies.some(({ kind }) => kind.isTest))
    return withAdviceForTests(takenForOthers, forAll.slice(forOthers.indexOf(takenForOthers)));
  // One lenient module for all files is simpler, and catches more than a strict one that spares the tests.
  const verdict =
    forAll.find(fits) ?? takenForOthers ?? takenAsCommonPractice(forAll[0]) ?? nearestMiss(forAll);
  return verdict ? [verdict] : [];
}

/** `noStricter` are the verdicts on all files, from the setting that the other files get to the most lenient. */
function withAdviceForTests(forOthers: Verdict, noStricter: Verdict[]): Verdict[] {
  const forTests = noStricter.map((verdict) => narrowed(verdict, "only tests")).find(fits);
  if (!forTests) return [forOthers];
  const { trial } = forTests;
  // What the team has stated holds for its tests too.
  const { isAdvice, stated } = trial.setting;
  if (trial === forOthers.trial && (isAdvice || stated)) return noStricter.slice(0, 1);
  return [forOthers, { ...forTests, trial: { ...trial, setting: { ...trial.setting, isAdvice: true } } }];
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
  if (evidenceOf(tallies).places < LEAST_PLACES && !trial.setting.stated) return false;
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
  if (!verdict?.trial.candidate.isCommonPractice || verdict.tallies.some(({ violations }) => violations > 0))
    return undefined;
  return { ...verdict, tallies: verdict.tallies.map((tally) => ({ ...tally, places: 1 })) };
}

function nearestMiss(verdicts: Verdict[]): Verdict | undefined {
  const close = verdicts.filter(
    ({ trial, tallies }) =>
      !trial.setting.ignores &&
      evidenceOf(tallies).files >= LEAST_FILES_FOR_A_NEAR_MISS &&
      meets(tallies, MOSTLY),
  );
  const nearest = minBy(close, ({ tallies }) => -evidenceOf(tallies).cleanFiles);
  return nearest && { ...nearest, isTaken: false };
}
