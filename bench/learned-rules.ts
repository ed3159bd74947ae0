/**
 * Tries `init` on the past of real projects: `npx tsx bench/learned-rules.ts FOLDER REPOSITORY...`.
 * It works in clones and runs none of their builds. Each project's rules and findings are left in FOLDER, to be read.
 * docs/performance.md has the method and the result.
 */

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { sumOf } from "../src/system/collections.ts";
import { cli } from "../test/support/cli.ts";
import { Folder } from "../test/support/repository.ts";
import { type Planted, plantSlips, SLIPS } from "./slips.ts";

const COMMITS = 25;

const COLUMNS = {
  commits: "Commits",
  passed: "Pass",
  silent: "With no finding",
  slipping: "Fail for a kind of slip that is planted",
  planted: "Slips",
  caught: "Slips that fail",
};

type Counts = Record<keyof typeof COLUMNS, number>;

function printRow(name: string, counts: Counts[], remarks: (string | number)[] = []): void {
  const sums = Object.keys(COLUMNS).map((key) => sumOf(counts, (each) => each[key]));
  console.log(`| ${[name, ...sums, ...remarks].join(" | ")} |`);
}

async function tryOn(repository: string, output: string): Promise<Counts> {
  const name = basename(repository);
  const clone = new Folder();
  clone.git("clone", "--quiet", "--shared", "--no-checkout", repository, ".");
  const commits = clone
    .git("rev-list", "--first-parent", `--max-count=${COMMITS}`, "HEAD", "--", "*.java")
    .split("\n");
  clone.git("checkout", "--quiet", "--detach", `${commits.at(-1)}^`);

  const rules = join(output, `${name}.xml`);
  rmSync(rules, { force: true });
  const learned = await cli(clone, ["init", "--output", rules, "--verbose"]);
  writeFileSync(join(output, `${name}.log`), learned.stderr + learned.stdout);
  const replay = async (revisions: string[]) => {
    const options = ["--config", rules, "--build", "ignore", "--format", "json"];
    const { status, stdout, stderr } = await cli(clone, ["replay", ...revisions, ...options]);
    if (status !== 0) throw new Error(`${name}: ${learned.stderr}${stderr}`);
    return JSON.parse(stdout);
  };
  const report = await replay(commits);
  writeFileSync(join(output, `${name}.json`), JSON.stringify(report, null, 1));

  const planted = plantSlips(clone);
  clone.git("commit", "--quiet", "--all", "--message", "Slips");
  const [{ violations, unchecked }] = (await replay(["HEAD"])).commits;
  if (unchecked.length > 0) console.error(`${name}: a slip broke its file, and counts as missed:`, unchecked);
  const findingsOf = ({ slip, path, first, last }: Planted) =>
    violations.filter(
      (found) =>
        found.path === path && found.line >= first && found.line <= last && slip.caughtBy.test(found.check),
    );
  const missed = planted.filter((each) => !findingsOf(each).some(({ severity }) => severity === "error"));
  rmSync(clone.path, { recursive: true });
  const style = /: (.*)\./.exec(learned.stdout)?.[1];
  const silent = report.commits.filter(
    ({ conclusion, violations }) => conclusion === "success" && violations.length === 0,
  );
  const isSlip = ({ severity, check }) =>
    severity === "error" && SLIPS.some(({ caughtBy }) => caughtBy.test(check));
  const counts = {
    commits: commits.length,
    passed: report.passed,
    silent: silent.length,
    slipping: report.commits.filter(({ violations }) => violations.some(isSlip)).length,
    planted: planted.length,
    caught: planted.length - missed.length,
  };
  const length = readFileSync(rules, "utf8").split("\n").length - 1;
  printRow(name, [counts], [length, `${style}`, missed.map(({ slip }) => slip.name).join(", ")]);
  return counts;
}

const [output, ...repositories] = process.argv.slice(2).map((path) => resolve(path));
if (repositories.length === 0) throw new Error("Name a folder for the results, and then the repositories.");
mkdirSync(output, { recursive: true });
const headings = ["Project", ...Object.values(COLUMNS), "Lines of rules", "Style", "Missed"];
console.log(`| ${headings.join(" | ")} |\n${"|---".repeat(headings.length)}|`);
const all: Counts[] = [];
for (const repository of repositories) all.push(await tryOn(repository, output));
printRow("All", all);
