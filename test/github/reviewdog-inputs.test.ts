import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { isReviewdogStep, translate } from "../../src/fronts/github/reviewdog-inputs.ts";
import { runAction as runBuiltAction } from "../support/action.ts";
import { actionInProcess } from "../support/github/in-process.ts";
import { TOKEN } from "../support/github/stand-in.ts";
import { config, fields } from "../support/java.ts";
import { annotated, places, pullRequest } from "../support/pull-request.ts";

const runAction = actionInProcess();
const workspace = { path: "/work", has: (path) => ["etc/rules.xml", "app", "sun_checks.xml"].includes(path) };

describe("the other actions' inputs", () => {
  it("have those actions' defaults", () => {
    expect(translate({}, {}, workspace).inputs).toEqual({
      config: "google",
      build: "ignore",
      strategy: "patchedline",
      reporters: "check, summary",
      "fail-on": "never",
    });
  });

  it.each([
    [{ checkstyle_config: "./etc/rules.xml" }, { config: "etc/rules.xml" }],
    [{ checkstyle_config: "/github/workspace/etc/rules.xml" }, { config: "etc/rules.xml" }],
    [{ checkstyle_config: "/work/etc/rules.xml" }, { config: "etc/rules.xml" }],
    [{ checkstyle_config: "/google_checks.xml" }, { config: "google" }],
    [{ checkstyle_config: "sun_checks.xml" }, { config: "sun_checks.xml" }],
    [{ checkstyle_config: "https://example.com/a.xml" }, { config: "https://example.com/a.xml" }],
    [
      { checkstyle_version: "10.3", tool_name: "style" },
      { "checkstyle-version": "10.3", name: "style" },
    ],
    [
      { workdir: "./app/", properties_file: "a.properties" },
      { include: "app/**/*.java, app/**/*.properties", "properties-file": "a.properties" },
    ],
    [
      { reporter: "github-pr-review", filter_mode: "file" },
      { reporters: "review, summary", strategy: "file" },
    ],
    [{ fail_level: "any" }, { "fail-on": "info" }],
    [{ fail_level: "warning", fail_on_error: "false" }, { "fail-on": "warning" }],
    [{ fail_on_error: "true" }, { "fail-on": "error" }],
    [{ fail_on_error: "true", level: "error" }, { "fail-on": "info" }],
    [{ fail_on_error: "True", reporter: "github-pr-review" }, { "fail-on": "info" }],
    [{ level: "error" }, { "fail-on": "never" }],
    [
      { reviewdog_flags: "-tee -fail-level error --filter-mode=file" },
      { "fail-on": "error", strategy: "file" },
    ],
  ])("%j mean %j", (theirs, ours) => {
    expect(translate(theirs, {}, workspace).inputs).toMatchObject(ours);
  });

  it("give way to ours, and keep their paths from the root", () => {
    const theirs = { fail_level: "any", workdir: "gone", checkstyle_config: "etc/rules.xml" };
    const ours = {
      "fail-on": "error",
      "working-directory": "app",
      exclude: "gen\n./app/old/\n**/*Test.java",
    };
    expect(translate(theirs, ours, workspace).inputs).toMatchObject({
      "fail-on": "error",
      config: "../etc/rules.xml",
      include: undefined,
      exclude: "/gen, /app/old, **/*Test.java",
    });
  });

  it("are named where they have no equal", () => {
    const theirs = {
      level: "error",
      filter_mode: "nofilter",
      reviewdog_flags: "-tee",
      checkstyle_version: "9.3",
    };
    expect(translate(theirs, {}, workspace).differences).toEqual([
      expect.stringContaining("`level`"),
      expect.stringContaining("`filter_mode: nofilter`"),
      expect.stringContaining("-tee"),
    ]);
  });

  it.each([
    { reporter: "gitlab" },
    { fail_level: "constructor" },
    { fail_on_error: "yes" },
    { workdir: "gone" },
  ])("%j is refused by its own name", (theirs) => {
    expect(() => translate(theirs, {}, workspace)).toThrow(`is not a valid \`${Object.keys(theirs)[0]}\``);
  });

  it("do not turn off the verdict of a step of ours that misspells the token", () => {
    expect(isReviewdogStep({ github_token: "t" }, { config: "a.xml" })).toBe(false);
    expect(isReviewdogStep({ github_token: "t" }, {})).toBe(true);
    expect(isReviewdogStep({}, { exclude: "gen" })).toBe(false);
  });
});

it("a workflow that changed only `uses:` keeps its rules, and its notice gives a step that does the same", async () => {
  const quiet =
    '<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "x">' +
    '<suppressions><suppress files="Quiet" checks="."/></suppressions>';
  const source = fields("long a = 1l;", 11);
  const github = await pullRequest(
    { "etc/rules.xml": config("UpperEll", "/SuppressionFilter file=etc/quiet.xml"), "etc/quiet.xml": quiet },
    { "app/A.java": source, "app/Quiet.java": source, "app/gen/G.java": source, "lib/B.java": source },
  );
  const theirs = {
    github_token: TOKEN,
    checkstyle_config: "etc/rules.xml",
    reporter: "github-pr-review",
    workdir: "app",
    exclude: "app/gen",
  };
  const { status, commands } = await runBuiltAction(github, { inputs: theirs });
  expect(status).toBe(0);
  expect(places(github)).toEqual(["app/A.java:2"]);
  expect(commands).toMatchObject([{ name: "notice" }]);

  const [step] = /^with:(\n {2}.*)+/m.exec(commands[0].message.replaceAll("%0A", "\n"));
  const again = await runBuiltAction(github, { inputs: parse(step).with });
  expect(again).toMatchObject({
    status: 0,
    commands: [],
    log: expect.stringContaining("0 posted, 0 updated, 0 removed"),
  });
  expect(places(github)).toEqual(["app/A.java:2"]);
});

it.each([
  [
    "theirs, where ours is the default",
    { github_token: TOKEN, "github-token": "ghs_job", "workflow-token": "ghs_job" },
  ],
  ["ours, where both are set", { github_token: "ghp_other", "workflow-token": "ghs_job" }],
])("the token is %s, and is not printed", async (_, tokens) => {
  const github = await pullRequest({}, { "A.java": fields(11) });
  const { log } = await runAction(github, { inputs: { ...tokens, checkstyle_config: "checkstyle.xml" } });
  expect(annotated(github)).toEqual(["A.java:2 MagicNumber"]);
  expect(log).not.toMatch(/gh[ps]_/);
});

it.each(["workflow_dispatch", "schedule"])("a migrated step passes under %s, as it did", async (event) => {
  const github = await pullRequest({}, {});
  const job = { event, payload: {}, inputs: { checkstyle_config: "checkstyle.xml" } };
  expect(await runAction(github, job)).toMatchObject({ status: 0, outputs: { conclusion: "skipped" } });
});
