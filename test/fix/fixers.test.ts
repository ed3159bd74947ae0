import { beforeAll, describe, expect, it } from "vitest";
import { REMEDIES } from "../../src/fix/registry.ts";
import { check } from "../support/cli.ts";
import { config } from "../support/java.ts";
import { Repository } from "../support/repository.ts";
import type { Cases } from "./cases/case.ts";
import { CODE } from "./cases/code.ts";
import { IMPORTS } from "./cases/imports.ts";
import { TEXT } from "./cases/text.ts";
import { CONFIGURED_WRAPS, WRAPS } from "./cases/wraps.ts";

const RUNS: Record<string, Cases> = {
  "with no comments in the tree": CODE,
  "with comments in the tree": { ...CODE, ...IMPORTS, ...TEXT },
  "wrapping alone": WRAPS,
  "wrapping under other rules": CONFIGURED_WRAPS,
};

/** One configuration for all cases, in which each module sees only the folder of its own. */
function configFor(cases: Cases): string {
  return config(
    ...Object.keys(cases).flatMap((modules, folder) => [
      ...modules.split(" & ").map((module) => `${module} id=of${folder}`),
      `/SuppressionSingleFilter id=of${folder} files=^(?!.*of${folder}\\W)`,
    ]),
  );
}

describe.each(Object.entries(RUNS))("%s", (_, all) => {
  const entries = Object.entries(all).map(([modules, cases], folder) => ({
    modules,
    cases: cases.map(([wrap, before, after], i) => ({
      path: `of${folder}/${i}/A.java`,
      before: wrap(before),
      after: wrap(after ?? before),
      isReported: after === undefined,
    })),
  }));
  let [repository, report] = [];
  beforeAll(async () => {
    const files = entries.flatMap(({ cases }) => cases.map(({ path, before }) => [path, before]));
    repository = Repository.withChange({ "checkstyle.xml": configFor(all) }, Object.fromEntries(files));
    report = await check(repository, ["--fix"]);
    expect(report.unchecked).toEqual([]);
  });

  it.each(entries)("$modules: fixes what is certain, and leaves the rest reported", ({ cases }) => {
    const isReported = (path: string) => report.violations.some((violation) => violation.path === path);
    for (const { path, before, after, ...expected } of cases)
      expect.soft([repository.read(path), isReported(path)], before).toEqual([after, expected.isReported]);
  });
});

it("every fixer has a case", () => {
  const tested = Object.values(RUNS)
    .flatMap(Object.keys)
    .flatMap((modules) => modules.split(" & "))
    .map((module) => REMEDIES[/\w+/.exec(module)[0]]?.fixer);
  expect(Object.keys(REMEDIES).filter((check) => !tested.includes(REMEDIES[check].fixer))).toEqual([]);
});
