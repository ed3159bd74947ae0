/**
 * How often `--fix` turns a failing commit green: `npx tsx bench/green-commits.ts FOLDER REPOSITORY[=RULES]...`.
 * Without RULES, a project is held to what `init` learns before its first commit here. None of its build is run. The rules,
 * the failing commits and their fixes are left in FOLDER, and a later run takes the first two from there.
 * docs/performance.md has the method and the result.
 */

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { createPatch } from "diff";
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
  isLearned: boolean;
  /** The checks that keep a commit red after `--fix`. */
  left: string[];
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

/** By commit that fails, the checks that are left after `--fix`. All share one JVM, and no commit is checked out. */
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
  const left = new Map<string, string[]>();
  for (const commit of commits) {
    const change = await withRenames(await commitChange(git, `${commit}^`, commit));
    if (!(await workspace.check(change)).findings.some(failsRun)) continue;
    log.length = 0;
    const { files, result } = await workspace.fix(change);
    const patches: string[] = [];
    for (const [path, bytes] of files)
      patches.push(createPatch(path, `${await change.readHead([path])}`, `${bytes}`));
    const failing = result.findings.filter(failsRun);
    for (const { file, line, kind, message } of failing)
      note(`left: ${kind.check} ${file.path}:${line} ${message}\n${file.source.line(line)}`);
    writeFileSync(join(folder, `${commit}.diff`), patches.join(""));
    writeFileSync(join(folder, `${commit}.log`), `${log.join("\n")}\n`);
    const checks = [...failing.map(({ kind }) => kind.check), ...result.unchecked.map(() => "unchecked")];
    left.set(commit, unique(checks));
  }
  return left;
}

async function outcomesOn(repository: string, given: string | undefined, folder: string): Promise<Outcome[]> {
  mkdirSync(folder, { recursive: true });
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
    const left = await fixEach(clone, commits, rules, folder);
    writeFileSync(failing, JSON.stringify([...left.keys()]));
    return [...left.values()].map((checks) => ({ isLearned: !given, left: checks }));
  } finally {
    rmSync(clone.path, { recursive: true });
  }
}

function printRow(name: string, outcomes: Outcome[]): void {
  const green = outcomes.filter(({ left }) => left.length === 0).length;
  const share = outcomes.length > 0 ? ` (${Math.round((100 * green) / outcomes.length)}%)` : "";
  const left = outcomes.flatMap((outcome) => outcome.left);
  const checks = [...groupBy(left, (check) => check)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([check, commits]) => `${check} ${commits.length}`);
  const unfixable = outcomes.filter(({ left }) => left.some((check) => !(check in REMEDIES))).length;
  console.log(`| ${name} | ${green} of ${outcomes.length}${share} | ${unfixable} | ${checks.join(", ")} |`);
}

const [output, ...trials] = process.argv.slice(2);
if (trials.length === 0) throw new Error("Name a folder for the results, and then the repositories.");
console.log(
  "| Project, rules | Green after `--fix` | Red for a check with no fixer | Commits kept red, by check |\n|---|--:|--:|---|",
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
