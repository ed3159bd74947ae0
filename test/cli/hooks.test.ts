import { expect, it } from "vitest";
import { parseArguments } from "../../src/fronts/cli/arguments.ts";
import { adaptToHook } from "../../src/fronts/cli/hooks.ts";
import { Repository } from "../support/repository.ts";

const repository = Repository.withChange({}, {}).write({ "A.java": "" });
repository.git("add", "A.java");

const underPreCommit = (flags: string[], variables = {}) =>
  adaptToHook(parseArguments(flags), repository.path, { env: { PRE_COMMIT: "1", ...variables }, info() {} });

it("`pre-commit run` checks the index if something is staged", async () => {
  expect(await underPreCommit(["--staged"])).toMatchObject({ staged: true });
});

it("a range that ends at the checked-out commit is fixed in the working tree", async () => {
  const range = { PRE_COMMIT_FROM_REF: "main", PRE_COMMIT_TO_REF: "change" };
  expect(await underPreCommit(["--staged", "--fix"], range)).toMatchObject({
    staged: false,
    fix: true,
    base: "main",
    head: undefined,
  });
});
