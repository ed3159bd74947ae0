import { expect, it } from "vitest";
import { runAction } from "../support/action.ts";
import { check } from "../support/cli.ts";
import { config, lines, range } from "../support/java.ts";
import { bodies, places, pullRequest } from "../support/pull-request.ts";

const RULES = config(
  "/NewlineAtEndOfFile",
  "UnusedImports",
  "NeedBraces",
  "WhitespaceAround",
  "UpperEll",
  "Indentation",
  "LeftCurly",
);
const old = range(8).map((i) => `    long old${i}=1l;`);
const BASE = lines("class A {", ...old, "}");
const HEAD = lines(
  ...[
    "import java.util.List;",
    "class A {",
    ...old,
    "    int f(int a)",
    "    {",
    "        if (a>0)",
    "            return 1;",
    "",
    "",
    "        return a+1;",
    "    }",
  ],
  ...["", "    long b=2l;", "  long c = 3L;", "", "}"],
).trimEnd();

/** Replaces a comment's lines with its suggestion, as GitHub's button does. */
function applied(text: string, { body, line, start_line }): string {
  const [, , suggestion] = /^(`{3,})suggestion\n([\s\S]*?)^\1$/m.exec(body);
  const lineBreak = text.includes("\r\n") ? "\r\n" : "\n";
  const first = start_line ?? line;
  return text
    .split(lineBreak)
    .toSpliced(first - 1, line - first + 1, ...suggestion.split("\n").slice(0, -1))
    .join(lineBreak);
}

it.each(["\n", "\r\n"])(
  "applying every suggestion leaves no comment, with line breaks %j",
  async (lineBreak) => {
    const saved = (text: string) => text.replaceAll("\n", lineBreak);
    const github = await pullRequest({ "A.java": saved(BASE) }, { "A.java": saved(HEAD) }, RULES);
    await runAction(github);
    const { comments } = github.reviews;
    expect(comments.map(({ start_line, line }) => [start_line, line]).sort((a, b) => a[1] - b[1])).toEqual([
      [null, 1],
      [11, 14],
      [null, 17],
      [20, 21],
      [null, 23],
    ]);

    const fixed = comments.toSorted((a, b) => b.line - a.line).reduce(applied, saved(HEAD));
    github.repository.commit({ "A.java": fixed });
    const { status } = await runAction(github);
    expect([status, places(github), github.reviews.submitted.length]).toEqual([0, [], 1]);
    expect(fixed).toContain(saved(lines(...old)));
  },
);

it("each suggestion holds when it is applied alone", async () => {
  const github = await pullRequest({ "A.java": BASE }, { "A.java": HEAD }, RULES);
  const { outputs } = await runAction(github);
  for (const comment of github.reviews.comments) {
    const { violations } = await check(github.repository.write({ "A.java": applied(HEAD, comment) }));
    const addressed = /findings=(\S+)/.exec(comment.body)[1].split(",").length;
    expect(violations).toHaveLength(Number(outputs.violations) - addressed);
  }
});

it("offers none when told not to", async () => {
  const github = await pullRequest({ "A.java": BASE }, { "A.java": HEAD }, RULES);
  await runAction(github, { inputs: { suggestions: "False" } });
  expect([bodies(github).length > 5, bodies(github).join()]).toEqual([
    true,
    expect.not.stringContaining("```"),
  ]);
});
