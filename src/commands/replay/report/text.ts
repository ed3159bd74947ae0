import picocolors from "picocolors";
import { count, printable, truncate } from "../../../text/words.ts";
import {
  countsByCheck,
  hasPassed,
  problemsOf,
  type Replay,
  type ReplayedCommit,
  shortHash,
  verdictOf,
} from "./replay.ts";

const SHOWN_CHECKS = 5;
/** With the hash and the date, a row has 100 columns. */
const SUBJECT_WIDTH = 38;
const PROBLEMS_WIDTH = 34;

/** The verdict comes last, where it stays on the screen however many commits fail. */
export function replayText(replay: Replay, colored: boolean): string {
  const colors = picocolors.createColors(colored);
  const failing = replay.commits.filter((commit) => !hasPassed(commit));
  const section = (title: string, rows: string[]): string[] =>
    rows.length > 0 ? [colors.bold(title), ...rows, ""] : [];
  const paint = failing.length > 0 ? colors.yellow : colors.green;
  const lines = [
    ...section("Commits that would fail", failing.map(commitRow)),
    ...section("Checks that fail most", checkRows(replay.commits)),
    paint(colors.bold(`${verdictOf(replay)}.`)),
    ...(failing.length > 0
      ? ["To see the findings in their code, add `--format html --output replay.html`."]
      : []),
  ];
  return `${lines.join("\n")}\n`;
}

function commitRow(commit: ReplayedCommit): string {
  const subject = truncate(printable(commit.subject).replaceAll("\t", " "), SUBJECT_WIDTH);
  const problems = truncate(printable(problemsOf(commit)), PROBLEMS_WIDTH);
  return `  ${shortHash(commit)}  ${commit.date}  ${subject.padEnd(SUBJECT_WIDTH)}  ${problems}`;
}

function checkRows(commits: ReplayedCommit[]): string[] {
  const failing = countsByCheck(commits).filter(({ failedCommits }) => failedCommits > 0);
  const shown = failing.slice(0, SHOWN_CHECKS);
  const width = Math.max(...shown.map(({ check }) => check.length));
  const rows = shown.map(
    ({ check, failedCommits, violations }) =>
      `  ${printable(check).padEnd(width)}  ${count(failedCommits, "commit")}, ${count(violations, "violation")}`,
  );
  const rest = failing.length - shown.length;
  return rest > 0 ? [...rows, `  and ${count(rest, "more check")}`] : rows;
}
