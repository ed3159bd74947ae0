/** What `replay` found, and the figures that all its reports share. */

import { failsRun } from "../../../checkstyle/violation.ts";
import type { RuleSetFacts } from "../../../judge/inspect/rules.ts";
import { compareText, groupBy } from "../../../system/collections.ts";
import { count } from "../../../text/words.ts";
import { countedFindings, type Result } from "../../../workspace/result.ts";

export interface Commit {
  hash: string;
  subject: string;
  /** The day on which it was committed, such as 2026-03-02. */
  date: string;
}

export interface ReplayedCommit extends Commit {
  result: Result;
}

export interface Replay {
  project: string;
  ruleSets: RuleSetFacts[];
  warnings: string[];
  /** Newest first. */
  commits: ReplayedCommit[];
}

export interface CheckCount {
  check: string;
  violations: number;
  /** How many commits it would have failed. */
  failedCommits: number;
}

export const shortHash = ({ hash }: Commit): string => hash.slice(0, 10);

export const hasPassed = ({ result }: ReplayedCommit): boolean => result.conclusion === "success";

/** The check that fails most commits comes first. */
export function countsByCheck(commits: ReplayedCommit[]): CheckCount[] {
  const findings = commits.flatMap((commit) =>
    countedFindings(commit.result).map((finding) => ({ commit, finding })),
  );
  const counts = [...groupBy(findings, ({ finding }) => finding.kind.check)].map(([check, own]) => ({
    check,
    violations: own.length,
    failedCommits: new Set(own.filter(({ finding }) => failsRun(finding)).map(({ commit }) => commit)).size,
  }));
  return counts.sort(
    (a, b) =>
      b.failedCommits - a.failedCommits || b.violations - a.violations || compareText(a.check, b.check),
  );
}

/** Such as "43 of 50 commits would pass (34 of the 41 that change a checked file)". */
export function verdictOf({ commits }: Replay): string {
  if (commits.length === 0) return "There is no commit to replay";
  const verdict = `${commits.filter(hasPassed).length} of ${count(commits.length, "commit")} would pass`;
  const concerned = commits.filter((commit) => commit.result.checkedFiles > 0 || !hasPassed(commit));
  if (concerned.length === commits.length) return verdict;
  if (concerned.length === 0) return `${verdict}, but none changes a checked file`;
  const ofConcerned = `${concerned.filter(hasPassed).length} of the ${count(concerned.length, "that changes", "that change")}`;
  return `${verdict} (${ofConcerned} a checked file)`;
}

/** Such as "NeedBraces 3, LineLength 1, 1 file unchecked". */
export function problemsOf(commit: ReplayedCommit): string {
  const { unchecked } = commit.result;
  return [
    ...countsByCheck([commit]).map(({ check, violations }) => `${check} ${violations}`),
    ...(unchecked.length > 0 ? [`${count(unchecked.length, "file")} unchecked`] : []),
  ].join(", ");
}
