import { execFileSync } from "node:child_process";
import { readdirSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { FIXERS } from "../../src/fix/registry.ts";
import { check } from "../support/cli.ts";
import { artifact, LACKS_MAVEN, sourcesOf } from "../support/libraries.ts";
import { Folder, Repository } from "../support/repository.ts";
import { JAVA } from "../support/stock.ts";

function classFiles(repository: Repository, sources: string[]): Record<string, string> {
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
  execFileSync(join(dirname(realpathSync(JAVA)), "javac"), [...options, ...sources], {
    cwd: repository.path,
    stdio: "pipe",
  });
  const names = readdirSync(output.path, { recursive: true }).filter((name) => name.endsWith(".class"));
  return Object.fromEntries(names.map((name) => [name, output.bytes(name).toString("base64")]));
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
    expect(Object.keys({ ...classes, ...now }).filter((name) => classes[name] !== now[name])).toEqual([]);
  },
);
