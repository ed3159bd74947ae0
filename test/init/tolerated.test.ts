import { expect, test } from "vitest";
import { withToleratedAsAdvice } from "../../src/commands/init/tolerated.ts";
import { range } from "../support/java.ts";

const SLIP = "total=1;";

/** `ages` are those of the commits that broke the rule, and `today` is what their file holds now. Its first line breaks the rule. */
function isAdviceAfter(ages: number[], { commits = 40, isBasic = false, setting = {}, today = SLIP } = {}) {
  const choice = { candidate: { isBasic }, isTaken: true, setting, brokenIn: new Map([["A.java", [1]]]) };
  const breaches = ages.map((age) => ({ choice, age, path: "A.java", line: SLIP }));
  const { topics } = withToleratedAsAdvice({ topics: [{ choices: [choice] }] }, { commits, breaches }, [
    { path: "A.java", text: today },
  ]);
  return topics[0].choices[0].setting.isAdvice === true;
}

test("a rule is advice once two recent commits have broken it", () => {
  expect([[1], [1, 1], [1, 2]].map((ages) => isAdviceAfter(ages))).toEqual([false, false, true]);
});

test("a basic rule is advice only if over a fifth of them have", () => {
  expect([8, 9].map((failed) => isAdviceAfter(range(failed), { isBasic: true }))).toEqual([false, true]);
});

test.each([
  ["a later commit has mended the code", range(30), { today: "total = 1;" }],
  ["their line is right today, and another in its file is not", range(30), { today: `count=2;\n${SLIP}` }],
  ["the last 20 commits have kept it", [20, 21, 22], {}],
  ["the team has stated it", range(30), { setting: { stated: { file: ".editorconfig" } } }],
  ["there are too few commits to tell", range(9), { commits: 9 }],
])("it binds all the same if %s", (_, ages, facts) => {
  expect(isAdviceAfter(ages, facts)).toBe(false);
});
