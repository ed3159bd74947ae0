/**
 * A rule that recent commits broke, with nobody mending it since, is not one that the team insists on. Such a rule only
 * advises, so that a required check does not start out by failing the team's usual work.
 */

import { unique } from "../../system/collections.ts";
import { Source } from "../../text/source.ts";
import type { Choice } from "./choice.ts";
import { type LearnedRules, withChoices } from "./learn.ts";
import type { SourceFile } from "./sample.ts";

/** A violation that a past commit brought in. */
export interface Breach {
  choice: Choice;
  /** How many of the commits are newer. */
  age: number;
  path: string;
  line: string;
}

/** How some recent commits that change Java fared under the rules. */
export interface TrackRecord {
  commits: number;
  breaches: Breach[];
}

/** With fewer, a slip or two would decide. */
export const FEWEST_COMMITS = 10;

/** A rule that so many commits in a row have kept has taken hold, whatever came before. */
const COMMITS_TO_TAKE_HOLD = 20;

/** What the team has stated binds whatever the past says, and so does what every file keeps today. */
export function mayBeTolerated({ isTaken, setting, brokenIn }: Choice): boolean {
  return isTaken && !setting.isAdvice && !setting.stated && brokenIn.size > 0;
}

export function withToleratedAsAdvice(
  rules: LearnedRules,
  { commits, breaches }: TrackRecord,
  today: Pick<SourceFile, "path" | "text">[],
): LearnedRules {
  const sources = new Map(today.map(({ path, text }) => [path, new Source(text)]));
  // One that a reformat or a later commit took away shows that the team does care.
  const standing = breaches.filter(({ choice, path, line }) =>
    choice.brokenIn.get(path)?.some((number) => sources.get(path)?.line(number) === line),
  );
  return withChoices(rules, (choice) => {
    const ages = unique(standing.filter((breach) => breach.choice === choice).map(({ age }) => age));
    const hasTakenHold = ages.every((age) => age >= COMMITS_TO_TAKE_HOLD);
    const failed = ages.length;
    const isOften = choice.candidate.isBasic ? failed >= 3 && failed > commits / 5 : failed >= 2;
    if (commits < FEWEST_COMMITS || hasTakenHold || !isOften || !mayBeTolerated(choice)) return choice;
    return { ...choice, setting: { ...choice.setting, isAdvice: true }, brokenBy: { failed, commits } };
  });
}
