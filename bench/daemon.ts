/** The speed and the memory of `--daemon`. */

import assert from "node:assert/strict";
import { socketFolder } from "../src/fronts/daemon/sockets.ts";
import { sumOf } from "../src/system/collections.ts";
import { jvmsOf, processesWith } from "../test/support/processes.ts";
import { type Repository, temporaryFolder } from "../test/support/repository.ts";
import type { Corpus } from "./corpus.ts";
import { alternate, type Command, measure, median, peakMegabytesOf, residentMegabytesOf } from "./measure.ts";
import { limitRow, row } from "./table.ts";

interface Commands {
  ours(repository: Repository, args?: string[], cache?: string): () => Command;
  stock(repository: Repository, paths: string[]): () => Command;
}

const MAX_MEGABYTES = 600;
const MAX_GROWTH_MEGABYTES = 20;

/** A usual change, and a daemon that has checked it once. */
async function usualWork(corpus: Corpus, { ours }: Commands) {
  const paths = corpus.usualChange();
  const repository = corpus.repositoryChanging(paths);
  const cache = temporaryFolder();
  const unedited = ours(repository, ["--daemon"], cache);
  let edits = 0;
  const edited = () => {
    const path = paths[edits++ % paths.length];
    repository.write({ [path]: `${corpus.next[path]}// Edit ${edits}\n` });
    return unedited();
  };
  await measure(unedited());
  const daemons = processesWith(`daemon.js ${socketFolder(cache)}`).map(({ pid }) => pid);
  const processes = [...daemons, ...daemons.flatMap(jvmsOf)].map(String);
  assert.equal(processes.length, 2);
  const stop = async () => void (await measure(ours(repository, ["stop"], cache)()));
  return { paths, repository, edited, unedited, processes, [Symbol.asyncDispose]: stop };
}

export async function daemonSpeed(corpus: Corpus, commands: Commands, rounds: number): Promise<void> {
  await using work = await usualWork(corpus, commands);
  const { paths, repository, edited, unedited } = work;
  const samples = await alternate(rounds, { edited, unedited, stock: commands.stock(repository, paths) });
  const fresh = await measure(commands.ours(repository)());
  assert.deepEqual([samples.unedited.at(-1)?.stdout, fresh.status], [fresh.stdout, 1]);
  row(
    "Usual change with `--daemon`, one file edited; stock on its files",
    0.2,
    samples.edited,
    samples.stock,
  );
  row("The same with nothing edited", 0.1, samples.unedited, samples.stock);
}

export async function daemonMemory(corpus: Corpus, commands: Commands, checks: number): Promise<void> {
  await using work = await usualWork(corpus, commands);
  const resident: number[] = [];
  while (resident.length < checks) {
    assert.equal((await measure(work.edited())).status, 1);
    resident.push(sumOf(work.processes, residentMegabytesOf));
  }
  const quarter = (i: number) => median(resident.slice((i * checks) / 4, ((i + 1) * checks) / 4));
  const peak = sumOf(work.processes, peakMegabytesOf);
  limitRow(`Peak of the daemon and its JVM over ${checks} checks`, peak, "MB", MAX_MEGABYTES);
  limitRow(
    "Growth from their second quarter to their last",
    quarter(3) - quarter(1),
    "MB",
    MAX_GROWTH_MEGABYTES,
  );
}
