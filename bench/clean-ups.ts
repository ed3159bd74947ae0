/**
 * How often `--fix` alone does what somebody had to commit by hand: `npx tsx bench/clean-ups.ts REPOSITORY...`. It only
 * reads the repositories, and runs none of their builds. docs/performance.md has the method and the result.
 * Options after `--`, such as a `--property` that some rules need, go to diff-checkstyle.
 */

import { rmSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { Git } from "../src/change/git/git.ts";
import { groupBy, minBy, sumOf } from "../src/system/collections.ts";
import { check } from "../test/support/cli.ts";
import { type Files, Repository } from "../test/support/repository.ts";

const MOST_COMMITS = 80;
const MOST_FILES = 10;
const LONGEST_TITLE_WITHOUT_FIX = 40;
/** Newest first. The first that loads a project's rules is used. */
const RELEASES = ["bundled", "12.3.1", "10.21.1", "9.3", "8.29", "8.18"];
/** The rules, and the suppressions and headers that they may name. */
const MAY_BE_RULES = /check-?style|code-?style|header|licen[sc]e/i;

interface CleanUp {
  id: string;
  paths: string[];
}

interface Outcome {
  /** The violations that undoing a clean-up brings in, and those of them that `--fix` leaves. */
  introduced: number;
  left: string[];
}

async function cleanUpsOf(git: Git): Promise<CleanUp[]> {
  const log = await git.text(["log", "--no-merges", "-i", "--grep=checkstyle", "--format=%H %s"]);
  const cleanUps: CleanUp[] = [];
  for (const line of log.split("\n")) {
    const { id, title = "" } = /^(?<id>\w+) (?<title>.*)/.exec(line)?.groups ?? {};
    const isCleanUp =
      /checkstyle/i.test(title) && (/fix/i.test(title) || title.length <= LONGEST_TITLE_WITHOUT_FIX);
    if (!id || !isCleanUp) continue;
    const fields = await git.records(["diff-tree", "-r", "-z", "--no-commit-id", "--name-status", id]);
    const statuses = fields.filter((_, i) => i % 2 === 0);
    const paths = fields.filter((_, i) => i % 2 === 1);
    const onlyModifiesJava =
      statuses.every((status) => status === "M") && paths.every((path) => path.endsWith(".java"));
    if (onlyModifiesJava && paths.length > 0 && paths.length <= MOST_FILES) cleanUps.push({ id, paths });
    if (cleanUps.length === MOST_COMMITS) break;
  }
  return cleanUps;
}

/** The files of a commit that `isWanted`, below `prefix`. With `pathspecs`, only those are listed, and not recursively. */
async function filesAt(
  git: Git,
  commit: string,
  pathspecs: string[],
  isWanted: (path: string) => boolean,
  prefix = "",
) {
  const records = await git.records([
    "ls-tree",
    "-z",
    ...(pathspecs.length > 0 ? [] : ["-r"]),
    commit,
    "--",
    ...pathspecs,
  ]);
  const entries = records.flatMap((record) => {
    const { id, path } = /^100\d+ blob (?<id>\w+)\t(?<path>.*)$/s.exec(record)?.groups ?? {};
    return id && path && isWanted(path) ? { id, path } : [];
  });
  const blobs = await git.objects(entries.map(({ id }) => id));
  return Object.fromEntries(entries.map(({ id, path }) => [prefix + path, blobs.get(id) ?? Buffer.of()]));
}

/** One change that undoes all the clean-ups, each in a folder of its own. A header may be taken from a file's neighbours. */
async function reversalOf(git: Git, cleanUps: CleanUp[], rules: Files): Promise<Repository> {
  const isJava = (path: string) => path.endsWith(".java");
  const base = { ...rules };
  const head = {};
  for (const { id, paths } of cleanUps) {
    const folders = paths.map((path) => `${dirname(path)}/`);
    Object.assign(base, await filesAt(git, id, folders, isJava, `${id}/`));
    Object.assign(head, await filesAt(git, `${id}^`, paths, isJava, `${id}/`));
  }
  return Repository.withChange(base, head);
}

async function outcomesOn(git: Git, options: string[]): Promise<Outcome[]> {
  const cleanUps = await cleanUpsOf(git);
  if (!cleanUps[0]) throw new Error("It has no clean-up commits.");
  const rules = await filesAt(
    git,
    cleanUps[0].id,
    [],
    (path) => MAY_BE_RULES.test(path) && !path.endsWith(".java"),
  );
  const configs = Object.keys(rules).filter((path) =>
    /<module\s+name\s*=\s*"Checker"/.test(`${rules[path]}`),
  );
  const config = minBy(configs, ({ length }) => length);
  if (!config) throw new Error("Its rules are not in the repository.");

  const repository = await reversalOf(git, cleanUps, rules);
  try {
    let failure: unknown;
    for (const release of RELEASES) {
      const args = ["--build", "ignore", "--config", config, "--checkstyle-version", release, ...options];
      const before = await check(repository, args).catch((error) => {
        failure = error;
      });
      if (!before) continue;
      const after = await check(repository, [...args, "--fix"]);
      const byCommit = ({ violations }) =>
        groupBy<{ path: string; check: string }, string>(violations, ({ path }) => path.split("/")[0]);
      const left = byCommit(after);
      return [...byCommit(before)].map(([id, violations]) => ({
        introduced: violations.length,
        left: left.get(id)?.map(({ check }) => check) ?? [],
      }));
    }
    throw failure;
  } finally {
    rmSync(repository.path, { recursive: true });
  }
}

function rowOf(name: string, outcomes: Outcome[]): string {
  const whole = outcomes.filter(({ left }) => left.length === 0).length;
  const introduced = sumOf(outcomes, (outcome) => outcome.introduced);
  const left = outcomes.flatMap((outcome) => outcome.left);
  const commonest = [...groupBy(left, (check) => check)]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, 5)
    .map(([check, all]) => `${check} ${all.length}`);
  const share = Math.round((100 * whole) / (outcomes.length || 1));
  return `| ${name} | ${whole} of ${outcomes.length} (${share}%) | ${introduced - left.length} of ${introduced} | ${commonest.join(", ")} |`;
}

const given = process.argv.slice(2);
const projects = given.includes("--") ? given.slice(0, given.indexOf("--")) : given;
const options = given.slice(projects.length + 1);
if (projects.length === 0) throw new Error("Name the repositories to try, each with its whole history.");
console.log("| Project | Commits wholly fixed | Violations fixed | Left most often |\n|---|--:|--:|---|");
const all: Outcome[] = [];
for (const project of projects) {
  try {
    const outcomes = await outcomesOn(new Git(resolve(project)), options);
    console.log(rowOf(basename(resolve(project)), outcomes));
    all.push(...outcomes);
  } catch (error) {
    console.error(`${project} is left out. ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
console.log(rowOf("All", all));
