import { describe, expect, it } from "vitest";
import { actionInProcess } from "../support/github/in-process.ts";
import { config, fields, range } from "../support/java.ts";
import { annotated, bodies, commentWrites, places, pullRequest } from "../support/pull-request.ts";

const runAction = actionInProcess();
const RULES = config("UpperEll", "MagicNumber");
const withoutLinks = (markdown: string) => markdown.replace(/\[([^\]]*)\]\(http[^)]*\)/g, "$1");
/** Far enough apart for a suggestion each: on lines 2, 7, 12 and so on. */
const ells = (count: number, ...more: (string | number)[]) =>
  fields(...range(count).flatMap((i) => [`long a${i} = 1l;`, "", "", "", ""]), ...more);

describe("a check that fails many times in a file", () => {
  it("gets one comment, which says how often and how to fix all; rarer ones keep theirs", async () => {
    const github = await pullRequest({}, { "A.java": ells(6, 11, 12), "B.java": ells(3) }, RULES);
    await runAction(github);
    expect(places(github).join(" ")).toBe("A.java:2 A.java:32 A.java:33 B.java:12 B.java:2 B.java:7");
    expect(annotated(github)).toHaveLength(11);
    expect(withoutLinks(bodies(github)[0]).split("\n\n")).toEqual([
      "**error**: Should use uppercase 'L'. (UpperEll)",
      "**In this file, UpperEll fails 6 times.** This comment stands for all of them.",
      "```suggestion\n  long a0 = 1L;\n```",
      "To fix them all at once, run this on your branch:",
      "```sh\nnpx --allow-git=root github:org/diff-checkstyle#v1 --fix\n```",
      "<details><summary>The other 5</summary>",
      "- **error** at line 7, line 12, line 17, line 22, line 27: Should use uppercase 'L'. (UpperEll)",
      "</details>",
    ]);
    await runAction(github);
    expect(commentWrites(github)).toEqual([]);
  });

  it("promises no fix that there is not, and is not raised again once it is resolved", async () => {
    const github = await pullRequest({}, { "A.java": fields(11, 12, 13, 14) }, RULES);
    await runAction(github);
    expect(bodies(github)).toEqual([expect.stringMatching(/4 times.*#v1\n```.*'14'/s)]);
    github.reviews.resolved.add(github.reviews.comments[0].id);
    await runAction(github);
    expect(commentWrites(github)).toEqual([]);
  });

  it("moves on to the next place when its suggestion is committed", async () => {
    const github = await pullRequest({}, { "A.java": ells(6) }, RULES);
    await runAction(github);
    github.reviews.commitSuggestion(github.reviews.comments[0]);
    await runAction(github);
    expect(bodies(github).slice(1)).toEqual([expect.stringMatching(/fails 5 times.*long a1 = 1L/s)]);
  });

  it("is not confused with the project's other patterns", async () => {
    const rules = config(...["one", "two"].map((word) => `/RegexpSingleline format=${word}`));
    const source = fields("int one1;", "int one2;", "int one3;", "int two1;", "int two2;");
    const github = await pullRequest({}, { "A.java": source }, rules);
    await runAction(github);
    expect(places(github)).toHaveLength(5);
  });
});

it("the comment of format 1 that an earlier release posted on each place is recognised, kept and cleared", async () => {
  const github = await pullRequest({}, { "A.java": fields(...range(5).map(() => "{ f(11); }")) }, RULES);
  const body =
    "<!-- diff-checkstyle:v1 name=3d80b2e2c9 findings=cb9d353cb6.31067b1fa4 -->\n\n" +
    "**error**: '11' is a magic number. ([MagicNumber](https://checkstyle.org/checks/coding/magicnumber.html))";
  const ids = range(5).map((i) => github.reviews.add({ path: "A.java", line: i + 2, body }).id);
  const push = async (count: number) => {
    github.repository.commit({ "A.java": fields(...range(count).map(() => "{ f(11); }")) });
    await runAction(github);
    return github.reviews.comments.map(({ id }) => id);
  };
  await runAction(github);
  expect(commentWrites(github)).toEqual([]);
  expect(await push(7)).toEqual(ids);
  expect(bodies(github).map((text) => text.includes("fails 7 times"))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(await push(4)).toEqual(ids.slice(0, 4));
  expect(await push(0)).toEqual([]);
});
