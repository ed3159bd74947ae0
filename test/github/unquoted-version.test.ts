import { expect, it } from "vitest";
import { adviceOnUnquoted } from "../../src/fronts/github/unquoted-version.ts";

it.each([
  ["8.4", '"8.40"'],
  ["10", '"10.0"'],
])("says that %s may have been %s", (arrived, meant) => {
  expect(adviceOnUnquoted(arrived)).toContain(`checkstyle-version: ${meant}`);
});

it.each(["8.40", "9.3", "10.26.1", "bundled", ""])("has nothing to say of %j", (version) => {
  expect(adviceOnUnquoted(version)).toBeUndefined();
});
