import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { dirname } from "node:path";
import { prepareJob } from "../test/support/action.ts";
import { CLI } from "../test/support/cli.ts";
import { StandIn } from "../test/support/github/stand-in.ts";
import { Folder, Repository, temporaryFolder } from "../test/support/repository.ts";
import {
  addedLines,
  exactly,
  JAVA,
  type Reported,
  readXmlReport,
  stockArguments,
} from "../test/support/stock.ts";
import { Corpus, crowded, lineCount } from "./corpus.ts";
import { daemonMemory, daemonSpeed } from "./daemon.ts";
import { editorMemory, editorSpeed } from "./editor.ts";
import { initSpeed, replaySpeed } from "./first-hour.ts";
import { longHistory } from "./history.ts";
import { alternate, type Command, measure, median, type Sample } from "./measure.ts";
import { pluginSpeed } from "./plugins.ts";
import { publishedParent } from "./published-parent.ts";
import { SUPPRESSIONS, TWO_RULE_SETS } from "./set-ups.ts";
import { HEADER, limitRow, peakOf, row } from "./table.ts";

process.env.TEST_SCRATCH = temporaryFolder();
process.on("exit", () => rmSync(`${process.env.TEST_SCRATCH}`, { recursive: true }));
const corpus = new Corpus();
const rounds = (usual: number) => Number(process.env.ROUNDS) || usual;
const secondsOf = (samples: Sample[]) => median(samples.map(({ seconds }) => seconds));
const MAX_MEGABYTES = 1500;
const XML = ["--format", "xml"];

/** Without a `cache`, each run gets an empty one. */
const ours =
  (repository: Repository, args: string[] = [], cache?: string) =>
  (): Command => ({
    program: process.execPath,
    args: [CLI, ...args],
    cwd: repository.path,
    env: { DIFF_CHECKSTYLE_CACHE: cache ?? temporaryFolder() },
  });
const stock = (repository: Repository, paths: string[]) => (): Command => ({
  program: JAVA,
  args: stockArguments("/google_checks.xml", paths),
  cwd: repository.path,
});

/** What a run on another change leaves behind. */
async function keptCache(): Promise<string> {
  const cache = temporaryFolder();
  const others = corpus.usualChange(9).filter((path) => !corpus.usualChange().includes(path));
  await measure(ours(corpus.repositoryChanging(others), [], cache)());
  return cache;
}

/** On changed lines we report exactly what stock Checkstyle does, and elsewhere nothing that it does not. */
function assertAgreement(repository: Repository, [mine]: Sample[], [theirs]: Sample[]): void {
  const all = readXmlReport(theirs.stdout, repository.path);
  const lines = mine.stdout.matchAll(/^(\S+?):(\d+)(?::(\d+))?: (?:error|warning|info): (.*) \[\w+\]$/gm);
  const reported = mine.stdout.startsWith("<?xml")
    ? readXmlReport(mine.stdout, repository.path).filter(({ message }) => !message.includes(" It rose from "))
    : Array.from(lines, ([, path, line, column = 0, message]) => ({
        path,
        line: Number(line),
        column: Number(column),
        message,
      }));
  const isAdded = addedLines(repository, "main");
  // Checkstyle names a declaration's first line, and an annotation that is added there is no edit of the declaration.
  const isAnnotation = ({ path, line }: Reported) =>
    /^\s*@/.test(repository.read(path).split("\n")[line - 1] ?? "");
  const isOnEditedCode = (violation: Reported) => isAdded(violation) && !isAnnotation(violation);
  assert.deepEqual(exactly(reported.filter(isOnEditedCode)), exactly(all.filter(isOnEditedCode)));
  const known = new Set(exactly(all));
  assert.ok(reported.length > 0 && exactly(reported).every((violation) => known.has(violation)));
}

const SCENARIOS: Record<string, () => Promise<void>> = {
  async usual() {
    const paths = corpus.usualChange();
    const plain = corpus.repositoryChanging(paths);
    const quiet = corpus.repositoryChanging(paths, SUPPRESSIONS);
    const samples = await alternate(rounds(7), {
      plain: ours(plain),
      stock: stock(plain, paths),
      quiet: ours(quiet),
      quietStock: stock(quiet, paths),
      kept: ours(quiet, XML, await keptCache()),
    });
    assertAgreement(plain, samples.plain, samples.stock);
    for (const each of [samples.quiet, samples.kept]) assertAgreement(quiet, each, samples.quietStock);
    const lines = paths.reduce((total, path) => total + lineCount(corpus.next[path]), 0);
    row(`Usual change (5 files, ${lines} lines); stock on those files`, 0.85, samples.plain, samples.stock);
    row("The same with eight suppressions", 0.85, samples.quiet, samples.quietStock);
    row("The same as XML, with a cache kept from another change", 0.5, samples.kept, samples.quietStock);
    limitRow(
      "Making the start-up archive, after a first run",
      median(samples.plain.map(({ secondsAfter }) => secondsAfter)),
      "s",
      5,
    );
  },

  async noisy() {
    const added = corpus.noisyChange();
    const repository = corpus.repositoryAdding(added, SUPPRESSIONS);
    const samples = await alternate(rounds(5), {
      cli: ours(repository),
      stock: stock(repository, added),
      proven: ours(repository, ["--format", "json"]),
    });
    assertAgreement(repository, samples.cli, samples.stock);
    const violations = readXmlReport(samples.stock[0].stdout, repository.path).length;
    assert.ok(violations > 1000);
    row(
      `${added.length} new files with ${violations} violations, and those suppressions; stock on them`,
      0.85,
      samples.cli,
      samples.stock,
    );
    row("The same as JSON, which proves every fix", undefined, samples.proven, samples.stock);
  },

  async action() {
    const paths = corpus.usualChange();
    const repository = corpus.repositoryChanging(paths);
    const action = (suggestions: string) => async (): Promise<Command> => {
      const github = await StandIn.over(repository);
      github.latency = 100;
      const job = { inputs: { suggestions }, env: { DIFF_CHECKSTYLE_CACHE: temporaryFolder() } };
      const { script, env, workspace } = prepareJob(github, job);
      return { program: process.execPath, args: [script], cwd: workspace.path, env };
    };
    const samples = await alternate(rounds(5), {
      with: action("true"),
      without: action("false"),
      stock: stock(repository, paths),
    });
    assert.match(samples.with[0].stdout, /Review comments: [1-9]\d* posted/);
    row(
      "Usual change through the action, 100 ms for each request; stock on its files",
      0.85,
      samples.with,
      samples.stock,
    );
    row("The same without suggestions", undefined, samples.without, samples.stock);
  },

  async maven() {
    const repository = corpus.repositoryChanging(corpus.usualChange(), TWO_RULE_SETS);
    const maven = (): Command => {
      rmSync(`${repository.path}/target`, { recursive: true, force: true });
      const args = ["--batch-mode", "--quiet", "checkstyle:check@google", "checkstyle:check@house"];
      return { program: "mvn", args, cwd: repository.path, env: { JAVA_HOME: dirname(dirname(JAVA)) } };
    };
    const cache = await keptCache();
    const read = ours(repository, [], cache);
    const asked = ours(repository, ["--build", "ask"], cache);
    await measure(asked());
    const samples = {
      ...(await alternate(rounds(7), { read, asked })),
      ...(await alternate(rounds(1), { maven })),
    };
    assert.deepEqual([samples.maven[0].status, samples.asked[0].stdout], [0, samples.read[0].stdout]);
    const fresh = await alternate(rounds(3), { cli: ours(repository) });
    assert.equal(fresh.cli[0].stderr.match(/^Using/gm)?.length, 2);
    row(
      "Usual change under two Maven executions; `mvn checkstyle:check` on the whole tree",
      undefined,
      fresh.cli,
      samples.maven,
    );
    limitRow(
      "What Maven's answer from the cache adds",
      Math.max(secondsOf(samples.asked) - secondsOf(samples.read), 0),
      "s",
      0.2,
    );
  },

  parent: () => publishedParent(corpus, { ours, stock }, rounds(5)),

  daemon: () => daemonSpeed(corpus, { ours, stock }, rounds(15)),

  memory: () => daemonMemory(corpus, { ours, stock }, rounds(1000)),

  plugins: () => pluginSpeed(corpus, rounds(7)),

  init: () => initSpeed(corpus, ours, rounds(2)),

  replay: () => replaySpeed(corpus, ours, rounds(3)),

  async tree() {
    const repository = corpus.repositoryChanging(corpus.usualChange());
    const { cli, debt, tree } = await alternate(rounds(2), {
      cli: ours(repository),
      debt: ours(repository, ["debt", "--format", "json"]),
      tree: stock(repository, ["src"]),
    });
    assertAgreement(repository, cli, tree);
    assert.equal(JSON.parse(debt[0].stdout).total, readXmlReport(tree[0].stdout, repository.path).length);
    const lines = Object.values(corpus.base).reduce((total, bytes) => total + lineCount(bytes), 0);
    row(`Usual change; stock on the whole tree (${lines} lines)`, 0.08, cli, tree);
    row("`debt`; stock on the whole tree", 0.75, debt, tree);
  },

  async history() {
    const { debt } = await alternate(rounds(3), { debt: ours(longHistory(), ["debt", "--format", "json"]) });
    assert.ok(JSON.parse(debt[0].stdout).files.some(({ commits }) => commits > 100));
    limitRow("`debt` on 1,000 short files with 20,000 commits", secondsOf(debt), "s", 10);
  },

  async nothing() {
    const repository = Repository.withChange(corpus.base, { "README.md": "Changed\n" });
    const { path } = new Folder().write({ "empty.mjs": "" });
    const empty = () => ({ program: process.execPath, args: ["empty.mjs"], cwd: path });
    const samples = await alternate(rounds(21), { cli: ours(repository), empty });
    assert.doesNotMatch(samples.cli[0].stderr, /on Java/, "no JVM is started, so none is named");
    row("No file to check; an empty Node script", 2.5, samples.cli, samples.empty);
  },

  editor: () => editorSpeed(corpus, stock, rounds(5)),
  editorMemory: () => editorMemory(corpus, rounds(1000)),

  async large() {
    const paths = corpus.largeChange();
    const repository = corpus.repositoryChanging(paths);
    const { lines, impact, changed } = await alternate(rounds(3), {
      lines: ours(repository, ["--strategy", "patchedline"]),
      impact: ours(repository),
      changed: stock(repository, paths),
    });
    for (const samples of [lines, impact]) assertAgreement(repository, samples, changed);
    row("500 changed files, `patchedline`; stock on them", 0.65, lines, changed);
    row("500 changed files, `impact`; stock on them", 0.9, impact, changed);
  },

  async reformat() {
    const [many, few] = [13_000, 1300].map((files) =>
      ours(corpus.reformatted(files), ["--format", "json", "--output", "report.json"]),
    );
    const samples = await alternate(rounds(1), { many, few });
    assert.ok([...samples.many, ...samples.few].every(({ status }) => status === 1));
    row("13,000 files reformatted, as JSON; 1,300", 11, samples.many, samples.few);
    limitRow("Memory for those 13,000", peakOf(samples.many), "MB", MAX_MEGABYTES);
  },

  async crowded() {
    const [many, few] = [50_000, 5000].map((violations) => ours(crowded(violations), ["--format", "json"]));
    const samples = await alternate(rounds(3), { many, few });
    const { violations, hidden } = JSON.parse(samples.many[0].stdout);
    assert.equal(violations.length + hidden, 50_001, "one for each field, and one for the missing package");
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
console.log(HEADER);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENARIOS))
  await SCENARIOS[name]();
