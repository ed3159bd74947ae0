/** How soon the language server answers an edit, and its memory over many. */

import assert from "node:assert/strict";
import { minBy, sumOf } from "../src/system/collections.ts";
import { Editor } from "../test/support/editor.ts";
import { jvmsOf } from "../test/support/processes.ts";
import { type Repository, temporaryFolder } from "../test/support/repository.ts";
import { type Corpus, lineCount } from "./corpus.ts";
import { type Command, measure, median, residentMegabytesOf, type Sample } from "./measure.ts";
import { limitRow, row } from "./table.ts";

type Stock = (repository: Repository, paths: string[]) => () => Command;

const LINES = 700;
const EDITS_PER_ROUND = 10;
const OTHER_FILES = 50;
const MAX_GROWTH_MEGABYTES = 20;

/** An editor on a changed file, which the server has checked once. Each edit is another last field. */
async function typingIn(corpus: Corpus, others: string[] = []) {
  const path = minBy(corpus.largeChange(), (each) =>
    Math.abs(lineCount(corpus.next[each]) - LINES),
  ) as string;
  const repository = corpus.repositoryChanging([path, ...others]);
  const editor = await Editor.start([repository], { env: { DIFF_CHECKSTYLE_CACHE: temporaryFolder() } });
  const buffer = editor.open(repository, path);
  await buffer.diagnostics();
  const { text } = buffer;
  const end = text.lastIndexOf("\n}");

  let edits = 0;
  const edit = async (ending: string, awaited: RegExp) => {
    const started = performance.now();
    const found = await buffer
      .type(`${text.slice(0, end)}\n  long typed = ${++edits}l${ending}${text.slice(end)}`)
      .found();
    const seconds = (performance.now() - started) / 1000;
    assert.match(`${found}`, awaited);
    return { seconds, megabytes: 0 } as Sample;
  };
  const { pid } = editor.server;
  return {
    repository,
    path,
    valid: () => edit(";", /UpperEll/),
    broken: () => edit(" +;", /Not checked until/),
    megabytes: () => sumOf([pid, ...jvmsOf(pid)].map(String), residentMegabytesOf),
    [Symbol.asyncDispose]: () => editor[Symbol.asyncDispose](),
  };
}

export async function editorSpeed(corpus: Corpus, stock: Stock, rounds: number): Promise<void> {
  await using alone = await typingIn(corpus);
  await using among = await typingIn(corpus, corpus.largeChange().slice(0, OTHER_FILES));
  const samples = { valid: [], broken: [], among: [], stock: [] };
  for (let round = 0; round < rounds; round++) {
    samples.stock.push(await measure(stock(alone.repository, [alone.path])()));
    for (let edit = 0; edit < EDITS_PER_ROUND; edit++) {
      samples.valid.push(await alone.valid());
      samples.broken.push(await alone.broken());
      samples.among.push(await among.valid());
    }
  }
  const lines = lineCount(corpus.next[alone.path]);
  row(
    `From an edit to its diagnostics, in ${lines} lines; stock on that file`,
    0.1,
    samples.valid,
    samples.stock,
  );
  row(`The same, in a change of ${OTHER_FILES} more files`, undefined, samples.among, samples.stock);
  row("An edit that leaves a syntax error; one that does not", 1, samples.broken, samples.valid);
}

export async function editorMemory(corpus: Corpus, edits: number): Promise<void> {
  await using typing = await typingIn(corpus);
  const resident: number[] = [];
  while (resident.length < edits) {
    await (resident.length % 2 === 0 ? typing.valid() : typing.broken());
    resident.push(typing.megabytes());
  }
  const quarter = (i: number) => median(resident.slice((i * edits) / 4, ((i + 1) * edits) / 4));
  const work = `Growth of the server and its JVM over ${edits} edits, from the second quarter to the last`;
  limitRow(`${work} (${Math.round(quarter(3))} MB)`, quarter(3) - quarter(1), "MB", MAX_GROWTH_MEGABYTES);
}
