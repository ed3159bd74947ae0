import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { prepareJob } from "../test/support/action.ts";
import { CLI } from "../test/support/cli.ts";
import { StandIn } from "../test/support/github/stand-in.ts";
import { Folder, Repository, temporaryFolder } from "../test/support/repository.ts";
import { addedLines, exactly, JAVA, readXmlReport, stockArguments } from "../test/support/stock.ts";
import { Corpus, crowded, lineCount } from "./corpus.ts";
import { alternate, type Command, median, type Sample } from "./measure.ts";

process.env.TEST_SCRATCH = temporaryFolder();
process.on("exit", () => rmSync(`${process.env.TEST_SCRATCH}`, { recursive: true }));
const corpus = new Corpus();
const rounds = (usual: number) => Number(process.env.ROUNDS) || usual;
const peakOf = (samples: Sample[]) => Math.max(...samples.map(({ megabytes }) => megabytes));
const MAX_MEGABYTES = 1500;

/** Each run gets an empty cache. */
const ours =
  (repository: Repository, ...args: string[]) =>
  (): Command => ({
    program: process.execPath,
    args: [CLI, "--format", "json", ...args],
    cwd: repository.path,
    env: { DIFF_CHECKSTYLE_CACHE: temporaryFolder() },
  });
const stock = (repository: Repository, paths: string[]) => (): Command => ({
  program: JAVA,
  args: stockArguments("/google_checks.xml", paths),
  cwd: repository.path,
});

function row(
  work: string,
  target: number,
  measured: Sample[],
  baseline: Sample[],
  of: "seconds" | "ownSeconds" = "seconds",
): void {
  const ratio = median(measured.map((sample, i) => sample[of] / baseline[i % baseline.length][of]));
  const describe = (samples: Sample[]) => {
    const peak = peakOf(samples);
    return `${median(samples.map((sample) => sample[of])).toFixed(2)} s${peak > 0 ? `, ${Math.round(peak)} MB` : ""}`;
  };
  const verdict = ratio <= target ? "" : " (missed)";
  console.log(
    `| ${work} | ${describe(measured)} | ${describe(baseline)} | **${ratio.toPrecision(2)}**${verdict} | ${target} |`,
  );
}

/** On changed lines we report exactly what stock Checkstyle does, and elsewhere nothing that it does not. */
function assertAgreement(repository: Repository, [mine]: Sample[], [theirs]: Sample[]): void {
  const reported = JSON.parse(mine.stdout).violations;
  const all = readXmlReport(theirs.stdout, repository.path);
  const isAdded = addedLines(repository, "main");
  assert.deepEqual(exactly(reported.filter(isAdded)), exactly(all.filter(isAdded)));
  const known = new Set(exactly(all));
  assert.ok(reported.length > 0 && exactly(reported).every((violation) => known.has(violation)));
}

const SCENARIOS: Record<string, () => Promise<void>> = {
  async usual() {
    const paths = corpus.usualChange();
    const repository = corpus.repositoryChanging(paths);
    const action = (suggestions: string) => async (): Promise<Command> => {
      const github = await StandIn.over(repository);
      github.latency = 100;
      const { script, env, workspace } = prepareJob(github, { inputs: { suggestions } });
      return { program: process.execPath, args: [script], cwd: workspace.path, env };
    };
    const commands = {
      cli: ours(repository),
      changed: stock(repository, paths),
      action: action("true"),
      plain: action("false"),
    };
    const samples = await alternate(rounds(9), commands);
    assertAgreement(repository, samples.cli, samples.changed);
    assert.match(samples.action[0].stdout, /Review comments: [1-9]\d* posted/);
    const lines = paths.reduce((total, path) => total + lineCount(corpus.next[path]), 0);
    row(
      `Usual change (5 files, ${lines} lines); stock on the changed files`,
      0.75,
      samples.cli,
      samples.changed,
    );
    row("The same through the action, with 100 ms for each request", 1, samples.action, samples.changed);
    row("The action with suggestions; without", 1.15, samples.action, samples.plain);
  },

  async tree() {
    const repository = corpus.repositoryChanging(corpus.usualChange());
    const { cli, tree } = await alternate(rounds(3), {
      cli: ours(repository),
      tree: stock(repository, ["src"]),
    });
    assertAgreement(repository, cli, tree);
    const lines = Object.values(corpus.base).reduce((total, bytes) => total + lineCount(bytes), 0);
    row(`Usual change; stock on the whole tree (${lines} lines)`, 0.08, cli, tree);
  },

  async nothing() {
    const repository = Repository.withChange(corpus.base, { "README.md": "Changed\n" });
    const { path } = new Folder().write({ "empty.mjs": "" });
    const empty = () => ({ program: process.execPath, args: ["empty.mjs"], cwd: path });
    const samples = await alternate(rounds(21), { cli: ours(repository), empty });
    assert.equal(samples.cli[0].stderr, "", "no JVM is started, so none is named");
    row("No file to check; an empty Node script", 2.5, samples.cli, samples.empty);
  },

  async large() {
    const paths = corpus.largeChange();
    const repository = corpus.repositoryChanging(paths);
    const commands = {
      lines: ours(repository, "--strategy", "patchedline"),
      impact: ours(repository),
      changed: stock(repository, paths),
    };
    const { lines, impact, changed } = await alternate(rounds(3), commands);
    for (const samples of [lines, impact]) assertAgreement(repository, samples, changed);
    row("500 changed files, `patchedline`; stock on them", 0.65, lines, changed);
    row("500 changed files, `impact`; stock on them", 1.1, impact, changed);
  },

  async reformat() {
    const [many, few] = [13_000, 1300].map((files) =>
      ours(corpus.reformatted(files), "--output", "report.json"),
    );
    const samples = await alternate(rounds(1), { many, few });
    assert.ok([...samples.many, ...samples.few].every(({ status }) => status === 1));
    row("13,000 files reformatted; 1,300", 11, samples.many, samples.few);
    const peak = Math.round(peakOf(samples.many));
    const verdict = peak < MAX_MEGABYTES ? "" : " (missed)";
    console.log(`| Memory for those 13,000 | **${peak} MB**${verdict} | | | ${MAX_MEGABYTES} MB |`);
  },

  async crowded() {
    const samples = await alternate(rounds(3), { many: ours(crowded(50_000)), few: ours(crowded(5000)) });
    const { violations, hidden } = JSON.parse(samples.many[0].stdout);
    assert.equal(violations.length + hidden, 50_001, "one for each line, and one for the missing package");
    row(
      "Node's processor time for 50,000 violations in one file; 5,000",
      12,
      samples.many,
      samples.few,
      "ownSeconds",
    );
  },
};

console.log(
  `${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.versions.node}, ${JAVA}\n`,
);
console.log("| Work; baseline | Ours | Baseline | Ratio | Target |\n|---|---|---|---|---|");
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENARIOS))
  await SCENARIOS[name]();
