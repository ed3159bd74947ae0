/**
 * A rule that the team's own recent commits often break is not one that it insists on, however clean the files are now.
 * Such a rule only advises, so that a required check does not start out by failing the team's usual work.
 */

import type { CheckCount } from "../replay/report/replay.ts";
import type { Choice } from "./choice.ts";
import type { LearnedRules } from "./learn.ts";

/** How some recent commits that change Java fared under the rules. */
export interface TrackRecord {
  commits: number;
  counts: Pick<CheckCount, "check" | "failedCommits">[];
}

/** With fewer, a slip or two would decide. */
export const FEWEST_COMMITS = 10;

/** The slips that every reviewer points out. These checks are worth more interruptions than the others. */
const BASIC_CHECK =
  /^(Indentation|FileTabCharacter|RegexpSinglelineJava|LineLength|LeftCurly|WhitespaceAround|EmptyStatement|UnusedImports|\w+Name)$/;

export function withToleratedAsAdvice(rules: LearnedRules, { commits, counts }: TrackRecord): LearnedRules {
  const relaxed = (choice: Choice): Choice => {
    const { check, setting, isTaken } = choice;
    const failed = counts.find((each) => each.check === check)?.failedCommits ?? 0;
    const isBinding = isTaken && !setting.isAdvice;
    if (!isBinding || setting.stated || !isTolerated(check, failed, commits)) return choice;
    return { ...choice, setting: { ...setting, isAdvice: true }, brokenBy: { failed, commits } };
  };
  return {
    ...rules,
    topics: rules.topics.map(({ title, choices }) => ({ title, choices: choices.map(relaxed) })),
  };
}

function isTolerated(check: string, failed: number, commits: number): boolean {
  if (commits < FEWEST_COMMITS) return false;
  return BASIC_CHECK.test(check) ? failed >= 3 && failed > commits / 10 : failed >= 2;
}
