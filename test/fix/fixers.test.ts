import { beforeAll, describe, expect, it } from "vitest";
import { REMEDIES } from "../../src/fix/registry.ts";
import { groupBy, unique } from "../../src/system/collections.ts";
import { check } from "../support/cli.ts";
import { config } from "../support/java.ts";
import { Repository } from "../support/repository.ts";
import { allCases, type Case, checkOf } from "./case.ts";

const BY_FIXER = await allCases();
const CASES = [...BY_FIXER].flatMap(([fixer, cases]) => cases.map((each) => ({ fixer, ...each })));

/** Comments are part of Checkstyle's tree only when one of these runs. */
const READS_COMMENTS = /Comment|Javadoc|Atclause|EmptyLine|Import|Regexp|Indentation|Google/;

/** Fixers read these modules' settings wherever they stand, so cases share a JVM only if they agree on them. */
function sharedSettingsOf({ modules }: Case): string {
  const wraps = modules.some((module) => checkOf(module) === "LineLength");
  const shared = wraps ? modules : modules.filter((module) => checkOf(module) === "Indentation");
  return shared.join(", ") || "comments in the tree";
}

const RUNS = groupBy(CASES, sharedSettingsOf);
RUNS.set(
  "no comments in the tree",
  RUNS.get("comments in the tree").filter(({ modules }) => !READS_COMMENTS.test(modules.map(checkOf).join())),
);

describe.each([...RUNS])("with %s", (_, cases) => {
  // One configuration for all, in which each list of modules sees only a folder of its own.
  const lists = unique(cases.map(({ modules }) => JSON.stringify(modules)));
  const rules = config(
    ...lists.flatMap((list, folder) => [
      ...JSON.parse(list).map((module) => `${module} id=of${folder}`),
      `/SuppressionSingleFilter id=of${folder} files=^(?!.*of${folder}\\W)`,
    ]),
  );
  const placed = cases.map((each, i) => ({
    ...each,
    path: `of${lists.indexOf(JSON.stringify(each.modules))}/${i}/A.java`,
  }));
  const filesOf = (side: "base" | "code") =>
    Object.fromEntries(placed.filter((each) => each[side]).map((each) => [each.path, each.wrap(each[side])]));

  let repository: Repository;
  let left: { path: string }[];
  beforeAll(async () => {
    repository = Repository.withChange({ "checkstyle.xml": rules, ...filesOf("base") }, filesOf("code"));
    const report = await check(repository, ["--fix"]);
    expect(report.unchecked).toEqual([]);
    left = report.violations;
  });

  it.each(placed)("$fixer: $name", ({ path, wrap, code, output, staysReported }) => {
    expect(repository.read(path)).toBe(wrap(output ?? code));
    expect(left.some((each) => each.path === path)).toBe(output === undefined || staysReported === true);
  });
});

it("every check that has a fixer has a case that it fixes", () => {
  const tested = CASES.filter(({ output }) => output !== undefined).flatMap(({ modules }) =>
    modules.map(checkOf),
  );
  // The bundled Checkstyle no longer has JavadocStyle; old-releases.full.test.ts tries it on old releases.
  expect(Object.keys(REMEDIES).filter((check) => !tested.includes(check))).toEqual(["JavadocStyle"]);
});

it("every fixer has one file of cases", () => {
  const fixersOf = (cases: Case[]) => unique(cases.map(({ modules }) => REMEDIES[checkOf(modules[0])].fixer));
  const tested = [...BY_FIXER.values()].flatMap(fixersOf);
  expect(tested).toHaveLength(BY_FIXER.size);
  expect(new Set(tested)).toEqual(new Set(Object.values(REMEDIES).map(({ fixer }) => fixer)));
});
