import { execFileSync } from "node:child_process";
import { readdirSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { FIXERS } from "../../src/fix/registry.ts";
import { check } from "../support/cli.ts";
import { artifact, LACKS_MAVEN, sourcesOf } from "../support/libraries.ts";
import { Folder, Repository } from "../support/repository.ts";
import { JAVA } from "../support/stock.ts";

const tool = (name: string) => join(dirname(realpathSync(JAVA)), name);

/** Everything in the class files, line by line as javap shows it. */
function classFiles(repository: Repository, sources: string[]): string[] {
  const output = new Folder();
  const options = [
    "-g:none",
    "-nowarn",
    "-encoding",
    "UTF-8",
    "-cp",
    artifact("org.jspecify:jspecify:1.0.0"),
    "-d",
    output.path,
  ];
  execFileSync(tool("javac"), [...options, ...sources], {
    cwd: repository.path,
    stdio: "pipe",
  });
  const names = readdirSync(output.path, { recursive: true }).filter((name) => name.endsWith(".class"));
  const listing = execFileSync(tool("javap"), ["-v", "-p", ...names.sort()], {
    cwd: output.path,
    maxBuffer: 1 << 30,
  }).toString();
  // From 21 on, javac records `final` for the parameters of bridge methods and of some constructors. Only reflection sees it.
  const essence = listing
    .replace(/^(Classfile| {2}Last modified| {2}SHA-256) .*\n/gm, "")
    .replace(/^( +<no name>) *(?:final ?)?/gm, "$1");
  return essence.split("\n");
}

it.skipIf(LACKS_MAVEN).each(["google", "sun"])(
  "fixes 90% of a real library under the %s rules, and its class files stay the same",
  async (rules) => {
    const sources = sourcesOf("org.jsoup:jsoup:1.18.3");
    const repository = Repository.withChange({}, sources);
    const fixable = async (...flags: string[]) =>
      (await check(repository, ["--config", rules, ...flags])).violations.filter(
        ({ check }) => check in FIXERS,
      ).length;
    const [before, classes] = [await fixable(), classFiles(repository, Object.keys(sources))];
    const after = await fixable("--fix");
    console.log(`${rules}: ${before - after} of ${before} fixed`);

    expect([before > 2000, after / before <= 0.1]).toEqual([true, true]);
    const now = classFiles(repository, Object.keys(sources));
    expect([now.length, now.filter((line, i) => line !== classes[i]).slice(0, 20)]).toEqual([
      classes.length,
      [],
    ]);
  },
);
