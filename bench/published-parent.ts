/** A first run in a project whose parent POM is not in the repository, as that of most Apache projects is not. */

import assert from "node:assert/strict";
import { BUNDLED_VERSION } from "../src/toolchain/versions.ts";
import { dependencies, plugin, pom } from "../test/support/project.ts";
import type { Repository } from "../test/support/repository.ts";
import type { Corpus } from "./corpus.ts";
import { alternate, type Command, measure, median, type Sample } from "./measure.ts";
import { limitRow, row } from "./table.ts";

interface Commands {
  /** Each run gets an empty cache. */
  ours(repository: Repository, args?: string[]): () => Command;
  stock(repository: Repository, paths: string[]): () => Command;
}

const PARENT =
  "<parent><groupId>org.apache</groupId><artifactId>apache</artifactId><version>23</version><relativePath/></parent>";
const CONFIGURATION = "<configuration><configLocation>google_checks.xml</configLocation></configuration>";
const RELEASE = dependencies(`com.puppycrawl.tools:checkstyle:${BUNDLED_VERSION}`);

const startsOfMaven = ([{ stderr }]: Sample[]) => stderr.match(/^Asking Maven/gm)?.length ?? 0;

export async function publishedParent(
  corpus: Corpus,
  { ours, stock }: Commands,
  rounds: number,
): Promise<void> {
  const paths = corpus.usualChange();
  const build = `<build>${plugin(CONFIGURATION + RELEASE)}</build>`;
  const repository = corpus.repositoryChanging(paths, { "pom.xml": pom("libraries", PARENT + build) });
  const maven = (): Command => ({
    program: "mvn",
    args: ["--batch-mode", "--quiet", "validate"],
    cwd: repository.path,
  });
  // Downloading the parent is no part of the figure.
  assert.equal((await measure(maven())).status, 0);

  const samples = await alternate(rounds, {
    named: ours(repository, ["--config", "google", "--checkstyle-version", "bundled"]),
    unnamed: ours(repository),
    stock: stock(repository, paths),
    maven,
  });
  assert.equal(startsOfMaven(samples.named), 0);
  assert.equal(startsOfMaven(samples.unnamed), 1);
  assert.equal(samples.unnamed[0].stdout, samples.named[0].stdout);

  row(
    "First run under a published parent POM, with the rules and release named; stock",
    0.75,
    samples.named,
    samples.stock,
  );
  row("The same with no options", undefined, samples.unnamed, samples.stock);
  const added = samples.unnamed.map(
    ({ seconds }, i) => (seconds - samples.named[i].seconds) / samples.maven[i].seconds,
  );
  limitRow("What having no options adds", median(added), "× `mvn validate`", 1);
}
