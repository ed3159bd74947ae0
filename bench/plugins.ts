/** What the plugins add to a build. */

import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { dirname } from "node:path";
import { LINES_TO_PASTE } from "../src/builds/own-plugins.ts";
import { BUNDLED_VERSION } from "../src/toolchain/versions.ts";
import { CLI } from "../test/support/cli.ts";
import { lines } from "../test/support/java.ts";
import { gradleFlags, mavenFlags, packPlugins } from "../test/support/plugins.ts";
import { dependencies, plugin, pom } from "../test/support/project.ts";
import { type Files, temporaryFolder } from "../test/support/repository.ts";
import { JAVA } from "../test/support/stock.ts";
import type { Corpus } from "./corpus.ts";
import { alternate, type Command, measure, type Sample } from "./measure.ts";
import { row } from "./table.ts";

const TARGET = 1.2;
const RELEASE = `com.puppycrawl.tools:checkstyle:${BUNDLED_VERSION}`;
const RULES = "<configuration><configLocation>google_checks.xml</configLocation></configuration>";
const UTF_8 = "<properties><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>";

const placesIn = ({ stdout, stderr }: Sample) => (stdout + stderr).match(/\S+\.java:\d+(:\d+)?: warning/g);

/** `without` is the same build with the check skipped. */
function addedRow(tool: string, { cli, checked, without }: Record<string, Sample[]>): void {
  assert.ok(placesIn(cli[0]));
  assert.deepEqual([placesIn(checked[0]), without[0].status], [placesIn(cli[0]), 0]);
  const added = checked.map((sample, i) => ({
    ...sample,
    seconds: sample.seconds - without[i].seconds,
    megabytes: 0,
  }));
  row(`What the ${tool} plugin adds on a usual change; the command line`, TARGET, added, cli);
}

export async function pluginSpeed(corpus: Corpus, rounds: number): Promise<void> {
  const repository = await packPlugins();
  const env = { JAVA_HOME: dirname(dirname(JAVA)), DIFF_CHECKSTYLE_CACHE: temporaryFolder() };
  const projectWith = (files: Files) => {
    const ignored = { ".gitignore": lines("target", "build", ".gradle") };
    const { path: cwd } = corpus.repositoryChanging(corpus.usualChange(), { ...ignored, ...files });
    return (program: string, ...args: string[]) =>
      (): Command => ({ program, args, cwd, env });
  };
  // Downloads, unpacking, start-up archives and the start of Gradle's daemon are no part of the figures.
  const warm = async (commands: Record<string, () => Command>) => {
    await alternate(1, commands);
    return alternate(rounds, commands);
  };

  const plugins = plugin(RULES + dependencies(RELEASE)).replace("</plugins>", `${LINES_TO_PASTE.Maven}$&`);
  const inMaven = projectWith({ "pom.xml": pom("libraries", `${UTF_8}<build>${plugins}</build>`) });
  const flags = mavenFlags(repository);
  const maven = await warm({
    cli: inMaven(process.execPath, CLI),
    checked: inMaven("mvn", ...flags, "diff-checkstyle:check"),
    without: inMaven("mvn", ...flags, "diff-checkstyle:check", "-Ddiff-checkstyle.skip"),
  });
  addedRow("Maven", maven);
  const stock = inMaven("mvn", ...flags, "--quiet", "checkstyle:check");
  const whole = await alternate(Math.min(rounds, 2), {
    stock() {
      // Checkstyle keeps a cache there.
      rmSync(`${stock().cwd}/target`, { recursive: true, force: true });
      return stock();
    },
  });
  assert.equal(whole.stock[0].status, 0, whole.stock[0].stdout);
  row(
    "`mvn diff-checkstyle:check`; `mvn checkstyle:check` on the whole project",
    undefined,
    maven.checked,
    whole.stock,
  );

  const inGradle = projectWith({
    "settings.gradle": `pluginManagement { repositories { maven { url = '${repository}' } } }`,
    "build.gradle": lines(
      `plugins { id 'java'; id 'checkstyle'; ${LINES_TO_PASTE.Gradle} }`,
      "repositories { mavenCentral() }",
      `checkstyle.toolVersion = '${BUNDLED_VERSION}'`,
      "checkstyle.config = resources.text.fromArchiveEntry(",
      "  configurations.checkstyle.filter { it.name.startsWith('checkstyle-') }, 'google_checks.xml')",
    ),
  });
  const daemon = gradleFlags();
  const gradle = (task: string) => inGradle("gradle", ...daemon, "--configuration-cache", task);
  try {
    const cli = inGradle(process.execPath, CLI);
    addedRow("Gradle", await warm({ cli, checked: gradle("diffCheckstyle"), without: gradle("help") }));
  } finally {
    await measure(inGradle("gradle", ...daemon, "--stop")());
  }
}
