import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { FIX_EXAMPLES_PAGE, fixExamples } from "../../scripts/fix-examples.ts";
import { REMEDIES } from "../../src/fix/registry.ts";
import { allCases } from "./case.ts";

it("the page of examples is what `npm run generate` makes", async () => {
  expect(readFileSync(FIX_EXAMPLES_PAGE, "utf8")).toBe(await fixExamples());
});

it("every fixer has an example in which something is fixed", async () => {
  const lacking = [...(await allCases())].filter(
    ([, cases]) => !cases.some((each) => each.isInManual && each.output),
  );
  expect(lacking.map(([fixer]) => fixer)).toEqual([]);
});

it("the manual names every check that has a fixer", () => {
  const words = readFileSync("docs/fixes.md", "utf8").match(/\w+/g);
  expect(Object.keys(REMEDIES).filter((check) => !words.includes(check))).toEqual([]);
});
