import { expect, it } from "vitest";
import { parse } from "yaml";
import { workflowFor } from "../../src/commands/init/workflow.ts";

it.each([
  ["main", "main"],
  ["1.10", "1.10"],
  ["true", "true"],
  ['a,b#c]"{d}', 'a,b#c]"{d}'],
  ["!c++", "\\!c\\+\\+"],
])("the workflow runs on a push to the default branch %s, and to no other", (branch, filter) => {
  expect(parse(workflowFor(branch)).on.push).toEqual({ branches: [filter] });
});

it("the workflow has nothing that could cancel, skip or replace the required job", () => {
  const workflow = parse(workflowFor("main"));
  expect(Object.keys(workflow)).toEqual(["name", "on", "permissions", "jobs"]);
  expect(Object.keys(workflow.on.pull_request)).toEqual(["types"]);
  expect(Object.keys(workflow.jobs.checkstyle)).toEqual(["name", "runs-on", "steps"]);
  expect(workflow.jobs.checkstyle.name).toMatch(/== 'push' && 'checkstyle \(push\)' \|\| 'checkstyle' }}$/);
});
