import { expect, test } from "vitest";
import { withToleratedAsAdvice } from "../../src/commands/init/tolerated.ts";

function isAdviceAfter(check: string, failedCommits: number, commits: number, setting = {}): boolean {
  const rules = { topics: [{ title: "All", choices: [{ check, isTaken: true, setting }] }] };
  const counts = [
    { check: "Other", failedCommits: commits },
    { check, failedCommits },
  ];
  const [choice] = withToleratedAsAdvice(rules, { commits, counts }).topics[0].choices;
  return choice.setting.isAdvice === true;
}

test.each([
  ["Indentation", 5, 50, false],
  ["Indentation", 6, 50, true],
  ["MethodName", 2, 12, false],
  ["MethodName", 3, 12, true],
  ["NeedBraces", 1, 50, false],
  ["NeedBraces", 2, 50, true],
  ["NeedBraces", 9, 9, false],
])("%s, broken by %i of %i commits, is advice: %s", (check, failed, commits, expected) => {
  expect(isAdviceAfter(check, failed, commits)).toBe(expected);
});

test("what the team has stated stays binding", () => {
  expect(isAdviceAfter("LineLength", 40, 50, { stated: { value: 100, file: ".editorconfig" } })).toBe(false);
});
