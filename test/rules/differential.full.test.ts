import fc from "fast-check";
import { expect, it } from "vitest";
import { LACKS_GRADLE, LACKS_MAVEN } from "../support/prerequisites.ts";
import { launch } from "../support/process.ts";
import { projectIn } from "../support/project.ts";
import { Folder } from "../support/repository.ts";
import { gradleBuilds } from "./differential/gradle.ts";
import { mavenBuilds } from "./differential/maven.ts";
import { expectedOf, type GeneratedBuild, printedBy, SOURCES } from "./differential/project.ts";

// BUILDS=20 SEED=7 tries hundreds of set-ups. Each module is one, and a build's modules share the tool's two starts.
const sampling = { numRuns: Number(process.env.BUILDS ?? 1), seed: Number(process.env.SEED ?? 1) };

const releasesOf = (ruleSets) => [...new Set(ruleSets.map(({ version }) => version.value))].sort();

async function compare({ files, modules, command: [program, ...args] }: GeneratedBuild) {
  const folder = new Folder().write(files);
  const found = [];
  for (const { folder: module, text } of modules) {
    const paths = SOURCES.map((path) => `${module}/${path}`);
    const read = await projectIn(folder, paths);
    const asked = await projectIn(folder, paths, { build: "ask" });
    found.push({ module, text, read, asked });
  }
  expect(found.flatMap(({ asked }) => asked.log.filter((line) => line.startsWith("Asking")))).toHaveLength(1);

  const real = await launch(program, args, { cwd: folder.path });
  const output = real.stdout + real.stderr;
  expect(real.status, output.slice(-3000)).toBe(0);
  const printed = Object.entries(printedBy(output, folder.path));

  for (const { module, text, read, asked } of found) {
    const checked = Object.fromEntries(printed.filter(([path]) => path.startsWith(`${module}/`)));
    const about = `${module} of seed ${sampling.seed}:\n${text}`;
    expect.soft(asked.warnings, `Asking about ${about}`).toEqual([]);
    expect.soft(expectedOf(asked.ruleSets), `Asking about ${about}`).toEqual(checked);
    if (read.warnings.length > 0) continue;
    expect.soft(expectedOf(read.ruleSets), `Reading ${about}`).toEqual(checked);
    expect.soft(releasesOf(read.ruleSets), `Reading ${about}`).toEqual(releasesOf(asked.ruleSets));
  }
  const sure = found.filter(({ read }) => read.warnings.length === 0).length;
  console.info(`${program}: reading was sure of ${sure} of ${modules.length} modules.`);
  expect(sure).toBeGreaterThan(modules.length / 5);
}

it.skipIf(LACKS_MAVEN).each(fc.sample(mavenBuilds(40), sampling))(
  "reading, where it is sure, and asking give what Maven checks, in build %#",
  compare,
);

it.skipIf(LACKS_GRADLE).each(fc.sample(gradleBuilds(25), sampling))(
  "reading, where it is sure, and asking give what Gradle checks, in build %#",
  compare,
);
