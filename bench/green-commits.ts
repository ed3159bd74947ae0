/**
 * How often `--fix` turns a failing commit green: `npx tsx bench/green-commits.ts FOLDER REPOSITORY[=RULES]...`.
 * Without RULES, a project is held to what `init` learns before its first commit here. None of its build is run. The rules,
 * the failing commits and their fixes are left in FOLDER, and a later run takes the first two from there.
 * docs/performance.md has the method and the result.
 */

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { createPatch } from "diff";
import type { Change } from "../src/change/change.ts";
import { Git } from "../src/change/git/git.ts";
import { commitChange } from "../src/change/git/git-change.ts";
import { withRenames } from "../src/change/renames.ts";
import { failsRun } from "../src/checkstyle/violation.ts";
import { REMEDIES } from "../src/fix/registry.ts";
import { parseArguments } from "../src/fronts/cli/arguments.ts";
import { terminal } from "../src/fronts/cli/terminal.ts";
import { groupBy, unique } from "../src/system/collections.ts";
import { hostWith } from "../src/system/quiet-host.ts";
import { Workspace } from "../src/workspace/workspace.ts";
import { cli } from "../test/support/cli.ts";
import { Folder } from "../test/support/repository.ts";

/** Far fewer commits fail under a project's own rules. */
const COMMITS = { learned: 60, given: 15 };
const MOST_FILES = 10;

interface Outcome {
  commit: string;
  isLearned: boolean;
  /** The checks that keep a commit red after `--fix`. */
  left: string[];
  isGreenIfReindented: boolean;
}

/**
 * Newest first, along first parents, so that a merged pull request is one commit. They end at one that modifies most
 * Java files: rules that were learned before a reformat would be learned again.
 */
function commitsOf(clone: Folder, count: number): string[] {
  const log = ["log", "--first-parent", "-m", "--min-parents=1", "--name-status", "--format=%x00%H"];
  const entries = clone
    .git(...log, `--max-count=${2 * count}`, "--", "*.java")
    .split("\0")
    .slice(1)
    .map((entry) => entry.split("\n").filter(Boolean));
  const commits: string[] = [];
  for (const [commit, ...files] of entries) {
    if (files.length <= MOST_FILES) commits.push(commit);
    else if (2 * files.filter((file) => file.startsWith("M")).length > javaFilesIn(clone, commit)) break;
  }
  return commits.slice(0, count);
}

const javaFilesIn = (clone: Folder, commit: string): number =>
  clone.git("ls-tree", "-r", "--name-only", commit).match(/\.java$/gm)?.length ?? 0;

async function learn(clone: Folder, before: string, rules: string): Promise<void> {
  clone.git("checkout", "--quiet", "--detach", `${before}^`);
  const { status, stderr } = await cli(clone, ["init", "--output", rules]);
  if (status !== 0) throw new Error(stderr);
}

/** What becomes of each commit that fails. All share one JVM, and no commit is checked out. */
async function fixEach(clone: Folder, commits: string[], rules: string, folder: string) {
  const log: string[] = [];
  const note = (message: string) => void log.push(message);
  const host = hostWith(terminal(resolve("dist/checkstyle")), {
    info: note,
    warn: note,
    debug: note,
    progress() {},
  });
  const options = ["--config", rules, "--build", "ignore", "--uncovered", "ignore", "--fail-on", "warning"];
  const { settings } = parseArguments(options);
  const git = await Git.around(clone.path);
  const project = { root: clone.path, workingDirectory: clone.path, settings, isTrusted: true };
  await using workspace = Workspace.open(project, host);
  const reindenting = workspace.with({ settings: { ...settings, reindent: "file" } });

  /** Leaves the fixes and the log under a name, and returns the checks that still fail. */
  const fixAs = async (name: string, change: Change, fixing: Workspace): Promise<string[]> => {
    log.length = 0;
    const { files, result } = await fixing.fix(change);
    const patches: string[] = [];
    for (const [path, bytes] of files)
      patches.push(createPatch(path, `${await change.readHead([path])}`, `${bytes}`));
    const failing = result.findings.filter(failsRun);
    for (const { file, line, kind, message } of failing)
      note(`left: ${kind.check} ${file.path}:${line} ${message}\n${file.source.line(line)}`);
    writeFileSync(join(folder, `${name}.diff`), patches.join(""));
    writeFileSync(join(folder, `${name}.log`), `${log.join("\n")}\n`);
    return unique([...failing.map(({ kind }) => kind.check), ...result.unchecked.map(() => "unchecked")]);
  };

  const outcomes: Omit<Outcome, "isLearned">[] = [];
  for (const commit of commits) {
    const change = await withRenames(await commitChange(git, `${commit}^`, commit));
    if (!(await workspace.check(change)).findings.some(failsRun)) continue;
    const left = await fixAs(commit, change, workspace);
    const isAdvised = log.some((message) => message.includes("--reindent file"));
    const leftThen = isAdvised ? await fixAs(`reindented/${commit}`, change, reindenting) : left;
    outcomes.push({ commit, left, isGreenIfReindented: leftThen.length === 0 });
  }
  return outcomes;
}

async function outcomesOn(repository: string, given: string | undefined, folder: string): Promise<Outcome[]> {
  mkdirSync(join(folder, "reindented"), { recursive: true });
  const clone = new Folder();
  try {
    clone.git("clone", "--quiet", "--shared", "--no-checkout", repository, ".");
    const failing = join(folder, "failing.json");
    const commits = existsSync(failing)
      ? JSON.parse(readFileSync(failing, "utf8"))
      : commitsOf(clone, given ? COMMITS.given : COMMITS.learned);
    // As when the newest commit is a reformat.
    if (commits.length === 0) return [];
    const rules = given ?? join(folder, "learned.xml");
    if (!given && !existsSync(rules)) await learn(clone, commits.at(-1), rules);
    const outcomes = await fixEach(clone, commits, rules, folder);
    writeFileSync(failing, JSON.stringify(outcomes.map(({ commit }) => commit)));
    return outcomes.map((outcome) => ({ ...outcome, isLearned: !given }));
  } finally {
    rmSync(clone.path, { recursive: true });
  }
}

function printRow(name: string, outcomes: Outcome[]): void {
  const shareOf = (holds: (outcome: Outcome) => boolean) => {
    const { length } = outcomes.filter(holds);
    return `${length} of ${outcomes.length} (${Math.round((100 * length) / (outcomes.length || 1))}%)`;
  };
  const green = shareOf(({ left }) => left.length === 0);
  const reindented = shareOf(({ isGreenIfReindented }) => isGreenIfReindented);
  const left = outcomes.flatMap((outcome) => outcome.left);
  const checks = [...groupBy(left, (check) => check)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([check, commits]) => `${check} ${commits.length}`);
  const unfixable = outcomes.filter(({ left }) => left.some((check) => !(check in REMEDIES))).length;
  console.log(`| ${name} | ${green} | ${reindented} | ${unfixable} | ${checks.join(", ")} |`);
}

const [output, ...trials] = process.argv.slice(2);
if (trials.length === 0) throw new Error("Name a folder for the results, and then the repositories.");
console.log(
  "| Project, rules | Green after `--fix` | With `--reindent file` | Red for a check with no fixer | Commits kept red, by check |\n|---|--:|--:|--:|---|",
);
const all: Outcome[] = [];
for (const trial of trials) {
  const [repository, rules] = trial.split("=");
  const names = [basename(repository), rules ? basename(rules, ".xml") : "learned"];
  const given = rules?.endsWith(".xml") ? resolve(rules) : rules;
  const outcomes = await outcomesOn(resolve(repository), given, resolve(output, names.join("-")));
  printRow(names.join(", "), outcomes);
  all.push(...outcomes);
}
for (const [isLearned, outcomes] of groupBy(all, (outcome) => outcome.isLearned))
  printRow(isLearned ? "All, learned" : "All, another team's", outcomes);
