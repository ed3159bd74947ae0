/** The speed of `init` and `replay`. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { range } from "../test/support/java.ts";
import { type Files, Repository, temporaryFolder } from "../test/support/repository.ts";
import { type Corpus, lineCount } from "./corpus.ts";
import { alternate, type Command, measure, median, type Sample } from "./measure.ts";
import { limitRow, peakOf, row } from "./table.ts";

type Ours = (repository: Repository, args?: string[], cache?: string) => () => Command;

const COMMITS = 50;

/** Copies of the corpus, and then commits that each bring one to three files of the first copy to their next release. */
function projectWithHistory(corpus: Corpus, copies: number): Repository {
  const inCopy = (copy: number, files: Files) =>
    Object.fromEntries(Object.entries(files).map(([path, bytes]) => [`part${copy}/${path}`, bytes]));
  const repository = new Repository();
  repository.commit(Object.assign({}, ...range(copies).map((copy) => inCopy(copy, corpus.base))));
  const edited = corpus.largeChange().filter((_, i) => i % 5 === 0);
  for (const commit of range(COMMITS)) {
    const paths = edited.splice(0, 1 + (commit % 3));
    repository.commit(inCopy(0, Object.fromEntries(paths.map((path) => [path, corpus.next[path]]))));
  }
  return repository;
}

export async function initSpeed(corpus: Corpus, ours: Ours, rounds: number): Promise<void> {
  const init = (repository: Repository) => () =>
    ours(repository, ["init", "--output", join(temporaryFolder(), "rules.xml")])();
  const { small, large } = await alternate(rounds, {
    small: init(projectWithHistory(corpus, 1)),
    large: init(projectWithHistory(corpus, 10)),
  });
  for (const { stdout } of [...small, ...large]) assert.match(stdout, / of 50 commits would pass/);
  const lines = Object.values(corpus.base).reduce((total, bytes) => total + lineCount(bytes), 0);
  limitRow(`\`init\` on ${lines} lines`, median(small.map(({ seconds }) => seconds)), "s", 60);
  limitRow("Memory for that", peakOf(small), "MB", 1000);
  row("`init` on ten times as many; on those", 2, large, small);
}

export async function replaySpeed(corpus: Corpus, ours: Ours, rounds: number): Promise<void> {
  const repository = projectWithHistory(corpus, 1);
  const cache = temporaryFolder();
  const rules = join(temporaryFolder(), "rules.xml");
  await measure(ours(repository, ["init", "--output", rules], cache)());
  const run = (...args: string[]) => ours(repository, [...args, "--config", rules], cache);
  const { replay } = await alternate(rounds, { replay: run("replay", "--format", "json") });

  const separate: Sample[] = [];
  for (const { commit, conclusion } of JSON.parse(replay[0].stdout).commits) {
    const sample = await measure(run("--base", `${commit}^`, "--head", commit, "--format", "xml")());
    assert.equal(sample.status, conclusion === "success" ? 0 : 1);
    separate.push(sample);
  }
  const total = {
    ...separate[0],
    seconds: separate.reduce((sum, { seconds }) => sum + seconds, 0),
    megabytes: peakOf(separate),
  };
  row(`\`replay\` of ${separate.length} commits; a separate run for each`, 0.2, replay, [total]);
}
