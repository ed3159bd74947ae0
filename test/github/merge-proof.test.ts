import { expect, it } from "vitest";
import { BAD_GATEWAY } from "../support/github/http.ts";
import { actionInProcess } from "../support/github/in-process.ts";
import { config, lines, range } from "../support/java.ts";
import { pullRequest } from "../support/pull-request.ts";

const runAction = actionInProcess();
const RULES = config("UnusedImports", "UpperEll", "FinalLocalVariable");
const filler = (name: string) => range(4).map((i) => `    int ${name}${i};`);
const source = ({ top = [], first = "", last = "" }) =>
  lines(
    "import java.util.List;",
    "",
    "class A {",
    "  void f() {",
    ...top,
    ...filler("a"),
    first,
    ...filler("b"),
    last,
    "  }",
    "}",
  );
const USE = "    final List<A> all;";
const OTHER_USE = "    final List<A> fresh;";

/** For each file: its base, the branch's version, and main's. */
const FILES = {
  "Import.java": [{ first: USE }, { first: "" }, { first: USE, last: OTHER_USE }],
  "Final.java": [{ last: USE }, { first: "    int n = 0;", last: USE }, { last: `${USE} n++;` }],
  "Harmless.java": [
    { last: USE },
    { first: "    final long n = 1l;", last: USE },
    { top: [OTHER_USE], last: USE },
  ],
};
const side = (i: number) =>
  Object.fromEntries(Object.entries(FILES).map(([path, sides]) => [path, source(sides[i])]));

async function behindMain() {
  const github = await pullRequest(side(0), side(1), RULES);
  github.repository.commitOn("main", side(2));
  github.writable.push("contents");
  return github;
}

const withSuggestion = ({ reviews }) =>
  reviews.comments.filter(({ body }) => body.includes("```suggestion")).map(({ path }) => path);

it("suggests only the fixes that are right for the merge too, and says that the cure is to merge", async () => {
  const github = await behindMain();
  const { summary } = await runAction(github);
  expect(withSuggestion(github)).toEqual(["Harmless.java"]);
  for (const name of ["Final", "Import"])
    expect(summary).toMatch(new RegExp(`${name}.java.*merge main into this branch`));
});

it.each(["true", "false"])("commits only those, with `suggestions: %s`", async (suggestions) => {
  const github = await behindMain();
  const { summary } = await runAction(github, { inputs: { "commit-fixes": "true", suggestions } });
  expect(github.repository.git("diff", "--name-only", "change^", "change")).toBe("Harmless.java");
  expect(summary).toMatch(/No fix was committed to Final.java.* Import.java: .*merge main into this branch/);
});

it("follows a file that the target has moved", async () => {
  const [base, head, target] = FILES["Import.java"].map(source);
  const github = await pullRequest({ "a/A.java": base }, { "a/A.java": head }, RULES);
  github.repository.commitOn("main", { "a/A.java": null, "b/A.java": target });
  expect((await runAction(github)).summary).toContain("merge main into this branch");
});

it("offers no fix when it cannot read the target, and keeps the verdict", async () => {
  const github = await behindMain();
  const tip = github.content.commitOf("main");
  github.fault = ({ url, body }) => (`${url}${body?.query}`.includes(tip) ? BAD_GATEWAY : undefined);
  const { status, summary } = await runAction(github);
  expect([status, withSuggestion(github)]).toEqual([1, []]);
  expect(summary).toContain("the target branch could not be read");
});
