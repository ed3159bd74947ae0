/**
 * Tests the debt's ranking on the past: `npx tsx bench/backtest.ts REPOSITORY...`. It only reads the repositories.
 * docs/performance.md has the method and the result.
 */

import { resolve } from "node:path";
import { Git } from "../src/change/git/git.ts";
import { commitsNamedIn, type FileHistory, historyOf } from "../src/commands/debt/history.ts";
import { type LoggedCommit, readLog } from "../src/commands/debt/log.ts";
import { IGNORE_REVS_FILE } from "../src/commands/debt/past.ts";
import { DAY_SECONDS, risksOf, yearsBetween } from "../src/commands/debt/risk.ts";
import { sumOf } from "../src/system/collections.ts";
import { Source } from "../src/text/source.ts";

const WINDOW_DAYS = 180;
const YEARS_BACK = [0, 1, 2, 3];
/** A commit that touches more files is a sweep. */
const MOST_FILES = 30;
/** With fewer changed files, a window's result would be chance. */
const LEAST_CHANGED = 10;

type File = FileHistory & { lines: number };

/** How often the safest quarter changed, as a share of how often all files did. */
interface Trial {
  project: string;
  withSweeps: boolean;
  baseline: number;
  ours: number;
}

const baselineOf = ({ touches }: File, now: number): number =>
  sumOf(touches, ({ time, files }) => 0.5 ** yearsBetween(time, now) * (files > MOST_FILES ? 0.1 : 1));

async function filesAt(git: Git, commit: string, log: LoggedCommit[]): Promise<File[]> {
  const entries = (await git.records(["ls-tree", "-r", "-z", commit])).flatMap((record) => {
    const [, id, path] = /^100\d+ blob (\w+)\t(.*\.java)$/s.exec(record) ?? [];
    return id && path ? { id, path } : [];
  });
  const blobs = await git.objects(entries.map(({ id }) => id));
  const ignored = commitsNamedIn((await git.optional(["show", `${commit}:${IGNORE_REVS_FILE}`])) ?? "");
  const paths = entries.map(({ path }) => path);
  const { files } = historyOf(await among(log, git, [commit]), paths, new Set(ignored));
  return entries.map(({ id, path }) => ({
    ...(files.get(path) as FileHistory),
    lines: new Source(blobs.get(id)?.toString("latin1") ?? "").lineCount,
  }));
}

async function among(log: LoggedCommit[], git: Git, revisions: string[]): Promise<LoggedCommit[]> {
  const ids = new Set((await git.text(["rev-list", ...revisions, "--"])).split("\n"));
  return log.filter(({ id }) => ids.has(id));
}

async function* trialsOn(project: string): AsyncGenerator<Trial> {
  const git = new Git(resolve(project));
  const log = [...(await readLog(git))];
  const timeOf = async (commit: string) =>
    Number(await git.text(["log", "-1", "--format=%ct", commit, "--"]));
  const commitAt = (time: number) =>
    git.text(["rev-list", "-1", "--first-parent", `--min-age=${time}`, "HEAD", "--"]);
  for (const years of YEARS_BACK) {
    const end = (await timeOf("HEAD")) - years * 365 * DAY_SECONDS;
    const [first, last] = await Promise.all([commitAt(end - WINDOW_DAYS * DAY_SECONDS), commitAt(end)]);
    if (!first) continue;
    const [files, now] = await Promise.all([filesAt(git, first, log), timeOf(first)]);
    const risks = risksOf(files, now);
    const later = await among(log, git, [last, `^${first}`]);
    for (const withSweeps of [true, false]) {
      const commits = later.filter(({ changes }) => withSweeps || changes.length <= MOST_FILES);
      const changed = new Set(
        commits.flatMap(({ changes }) => changes.map(({ path, from }) => from ?? path)),
      );
      const changedIn = (some: File[]) => some.filter(({ path }) => changed.has(path)).length;
      const resultOf = (riskOf: (file: File) => number) => {
        const safest = files.toSorted((a, b) => riskOf(a) - riskOf(b)).slice(0, Math.ceil(files.length / 4));
        return changedIn(safest) / safest.length / (changedIn(files) / files.length);
      };
      if (changedIn(files) < LEAST_CHANGED) continue;
      const baseline = resultOf((file) => baselineOf(file, now));
      yield { project, withSweeps, baseline, ours: resultOf(({ path }) => risks.get(path) ?? 1) };
    }
  }
}

function rowOf(title: string, trials: Trial[]): string {
  const cells = [true, false].flatMap((withSweeps) => {
    const own = trials.filter((trial) => trial.withSweeps === withSweeps);
    const mean = (key: "baseline" | "ours") => (sumOf(own, (trial) => trial[key]) / own.length).toFixed(2);
    const wins = own.filter(({ ours, baseline }) => ours < baseline).length;
    return [mean("baseline"), mean("ours"), `${wins} of ${own.length}`];
  });
  return `| ${[title, ...cells].join(" | ")} |`;
}

const projects = process.argv.slice(2);
if (projects.length === 0) throw new Error("Name the repositories to test on, each with its whole history.");
console.log("| Project | Any commit: baseline | ours | better in | No sweeps: baseline | ours | better in |");
console.log("|---|--:|--:|--:|--:|--:|--:|");
const all: Trial[] = [];
for (const project of projects) {
  const start = all.length;
  for await (const trial of trialsOn(project)) all.push(trial);
  console.log(rowOf(project, all.slice(start)));
}
console.log(rowOf("All", all));
