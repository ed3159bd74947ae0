/** What the author of a pull request reads. */

import { describe, expect, it } from "vitest";
import { localCommand } from "../../src/fronts/github/local-command.ts";
import { fixedBody } from "../../src/fronts/github/review/body.ts";
import { readGiven } from "../../src/options/option-types.ts";
import { OPTIONS } from "../../src/options/options.ts";
import { CLI } from "../support/cli.ts";
import { actionInProcess } from "../support/github/in-process.ts";
import { config, fields, lines, range, sides } from "../support/java.ts";
import { launch } from "../support/process.ts";
import { annotated, bodies, pullRequest } from "../support/pull-request.ts";
import { Folder } from "../support/repository.ts";

const runAction = actionInProcess();
const magic = (count: number) => fields(...range(count).map((i) => 100 + i));
const withoutLinks = (markdown: string) => markdown.replace(/\[([^\]]*)\]\(http[^)]*\)/g, "$1");
const checkSummary = (github) => withoutLinks(github.checks.runs.at(-1).output.summary);

describe("the summary", () => {
  it("of one finding says what to do, in no table", async () => {
    const github = await pullRequest({}, { "A.java": fields("long a = 1l;") }, config("UpperEll"));
    await runAction(github);
    expect(checkSummary(github).split("\n\n")).toEqual([
      "## ❌ Checkstyle: 1 violation (1 error)",
      "**To pass this check, fix 1 violation.**",
      "1 violation can be fixed automatically. Commit the suggestions in the review, or run this on your branch, with Node and Java:",
      "```sh\nnpx --allow-git=root github:org/diff-checkstyle#v1 --fix\n```",
      "### To fix",
      "- `A.java:2` **error** Should use uppercase 'L'. (UpperEll)",
      "---",
      expect.stringMatching(/^1 file checked.* Rules: `checkstyle\.xml`/),
    ]);
  });

  it("of 40 says how many have no comment, and why the check is green", async () => {
    const files = Object.fromEntries(range(40).map((i) => [`A${i}.java`, magic(1)]));
    const github = await pullRequest({}, files);
    const { summary } = await runAction(github, { inputs: { "fail-on": "never" } });
    for (const text of [summary, checkSummary(github)]) {
      expect(text).toContain("40 violations do not fail the check, because `fail-on` is `never`.");
      expect(text).toContain("10 violations have no review comment, because at most 30 are open");
    }
  });

  it("of 400 has a row for each check, errors first, and stays short", async () => {
    const rules = config("MagicNumber severity=warning", "UpperEll");
    const github = await pullRequest({}, { "A.java": magic(400), "Z.java": fields("long z = 1l;") }, rules);
    await runAction(github, { inputs: { "fail-on": "warning", reporters: "check" } });
    const summary = checkSummary(github);
    expect(summary.split("### To fix\n\n")[1].split("\n").slice(2, 9)).toEqual([
      "| UpperEll | 1 error | 1 | Should use uppercase 'L'. |",
      "| MagicNumber | 400 warnings | 1 | '100' is a magic number. |",
      "",
      "<details><summary>Where they are</summary>",
      "",
      "- `Z.java:2` **error** Should use uppercase 'L'. (UpperEll)",
      "- `A.java:2` **warning** '100' is a magic number. (MagicNumber)",
    ]);
    expect(summary).toContain("385 more are left out here. To list all, run `npx ");
    expect(summary.length).toBeLessThan(2000);
  });

  it("counts what a change to the rules uncovers, and says when that fails", async () => {
    const github = await pullRequest(
      { "Old.java": magic(3) },
      { "checkstyle.xml": config("MagicNumber") },
      config(),
    );
    await runAction(github);
    expect(checkSummary(github)).toMatch(
      /3 old violations in 1 file\. They do not fail.*\| MagicNumber \| 3 \| 1 \| `Old\.java:2` \|/s,
    );
    await runAction(github, { inputs: { uncovered: "fail" } });
    expect(checkSummary(github)).toContain("**To pass this check, fix or suppress 3 old violations");
  });

  it("names `init` once where Google's rules apply for want of others", async () => {
    const source = lines("class A {", "    void f() {", "        g();", "    }", "}");
    const github = await pullRequest({}, { "A.java": source });
    github.repository.commit({ "checkstyle.xml": null });
    github.repository.commitOn("main", { "checkstyle.xml": null });
    github.repository.git("rebase", "--quiet", "main");
    const { summary } = await runAction(github, { inputs: { reporters: "summary", suggestions: "false" } });
    expect(summary.match(/`[^`]* init`/g)).toEqual([
      "`npx --allow-git=root github:org/diff-checkstyle#v1 init`",
    ]);
  });
});

describe("the command in the summary", () => {
  it("fixes the violations, with the step's inputs and the pull request's base", async () => {
    const github = await pullRequest(
      { "the app/it's.xml": config("UpperEll") },
      { "the app/Below.java": fields("long below = 1l;") },
    );
    github.repository.git("branch", "lower");
    github.content.baseBranch = "lower";
    github.repository.commit({ "the app/A.java": fields("long a = 1l;"), "B.java": fields("long b = 1l;") });
    const { summary } = await runAction(github, {
      inputs: { "working-directory": "the app", config: "it's.xml" },
    });
    const [, flags] = /^npx \S+ \S+ (.*--fix)$/m.exec(summary);
    await launch("sh", ["-c", `"${process.execPath}" "${CLI}" ${flags}`], { cwd: github.repository.path });
    expect(github.repository.git("diff", "--name-only")).toBe("the app/A.java");
  });

  const { path: root } = new Folder().write({ "etc/header.txt": "" });
  const commandFor = (given, env = {}) =>
    localCommand(
      { options: readGiven(OPTIONS, (name) => [given[name] ?? ""]), root, workingDirectory: root },
      env,
    );

  it("has the properties that are plainly no secret, without a path of the runner's", () => {
    expect(commandFor({ properties: `dir=${root}/etc\nmax=120\nlevel=warning` })).toContain(
      "--property dir=etc --property max=120 --property level=warning",
    );
  });

  it.each([
    [{ config: "https://me:hunter2@example.com/a.xml" }, "hunter2"],
    [{ config: "https://example.com/a.xml?sig=hunter2" }, "hunter2"],
    [{ config: "https://example.com/from-a-variable/a.xml" }, "from-a-variable"],
    [{ properties: "nexus=hunter2" }, "hunter2"],
    [{ properties: "NEXUS_PASS=1234\nrepo.credential=1234\napiKeyOfShop=1234" }, "1234"],
  ])("has nothing that may be a secret: %o", (given, secret) => {
    const command = commandFor(given, { RULES_TOKEN: "from-a-variable" });
    expect(command).toContain("(as in the workflow)");
    expect(command).not.toContain(secret);
  });

  it.each([
    [{ properties: "nexus.pass=hunter2" }, '"***"'],
    [{ properties: "pem=first line\nhunter2" }, "Item 2 of `properties`"],
  ])("nor has the check run of a failure: %o", async (inputs, said) => {
    const github = await pullRequest({}, { "A.java": fields() }, config("/LineLength max=${nexus.pass}"));
    await runAction(github, { inputs });
    expect(github.checks.runs[0].output.summary).toContain(said);
    expect(JSON.stringify(github.checks.runs)).not.toContain("hunter2");
  });
});

describe("a comment", () => {
  const RULES = config(
    "MagicNumber",
    "UpperEll",
    "WhitespaceAround",
    "WhitespaceAfter",
    "NeedBraces",
    "Indentation",
  );
  async function commentsOn(base: string | undefined, head: string) {
    const github = await pullRequest(base ? { "A.java": base } : {}, { "A.java": head }, RULES);
    await runAction(github);
    return { github, texts: bodies(github).map(withoutLinks) };
  }

  it("over several lines names each message's line, and what its suggestion leaves", async () => {
    const { github, texts } = await commentsOn(
      undefined,
      lines("class A {", "    long a = 1l;", "    long b = 11l;", "}"),
    );
    expect(texts[0].split("\n\n")).toEqual([
      "**error** at line 2, line 3: Should use uppercase 'L'. (UpperEll)",
      "The suggestion does not fix:",
      "- **error** at line 3: '11l' is a magic number. (MagicNumber)",
      "```suggestion\n    long a = 1L;\n    long b = 11L;\n```",
    ]);
    expect(withoutLinks(fixedBody(github.reviews.comments[0].body))).toMatch(
      /reported:\n\n- .*UpperEll\)\n- .*MagicNumber\)$/,
    );
  });

  it("says once what several checks say of one place, and so does the annotation", async () => {
    const head = lines(
      "class A {",
      "    void f(boolean b) {",
      "        if(b) {",
      "            f(b);",
      "        }",
      "    }",
      "}",
    );
    const { github, texts } = await commentsOn(undefined, head);
    expect(texts[0].match(/'if' is not followed/g)).toHaveLength(1);
    expect(annotated(github)).toEqual(["A.java:3 WhitespaceAfter, WhitespaceAround"]);
  });

  it("folds the messages away when one click settles many", async () => {
    const { texts } = await commentsOn(undefined, lines("class A {", "  long a=1l+2;", "}"));
    expect(texts[0]).toMatch(
      /^The suggestion fixes 6 violations \(.*\)\.\n\n<details>.*<\/details>\n\n```suggestion/s,
    );
  });

  it("off its violation's line says why it is there", async () => {
    const filler = range(6).map((i) => `   int f${i};`);
    const { base, head } = sides(
      " import java.util.List;",
      " class A {",
      ...filler,
      "-  List<A> all;",
      "+  A[] all;",
      " }",
    );
    const github = await pullRequest({ "A.java": base }, { "A.java": head }, config("UnusedImports"));
    await runAction(github);
    expect(bodies(github)).toEqual([
      expect.stringContaining("This comment is here because this change probably caused it."),
    ]);
  });
});
