import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { SETTINGS_FILE } from "../../src/options/file-options.ts";
import { projectSettings } from "../../src/options/settings.ts";
import { checkOut, testMerge, withoutHistory } from "../support/action.ts";
import { cli } from "../support/cli.ts";
import { actionInProcess } from "../support/github/in-process.ts";
import { checkInOneJvm, HOST } from "../support/in-process.ts";
import { config, fields, lines } from "../support/java.ts";
import { annotated, pullRequest } from "../support/pull-request.ts";
import { Folder, Repository } from "../support/repository.ts";

const settings = (...texts: string[]) => ({ [SETTINGS_FILE]: lines(...texts) });

describe("the settings of a folder", () => {
  async function settingsIn(files, folder = ".", given = {}) {
    const { path } = new Folder().write({ ".git/HEAD": "", "app/src/own.xml": "", ...files });
    const warnings = [];
    const host = { ...HOST, warn: (text) => warnings.push(text) };
    const found = await projectSettings(join(path, folder), given, host);
    return JSON.parse(JSON.stringify({ ...found, warnings }).replaceAll(path, "~"));
  }

  it("are the flags over the file, and properties add up", async () => {
    const file = settings("config: a.xml", "exclude: a", "properties: a=1, b=1");
    expect((await settingsIn(file, ".", { exclude: ["b"], properties: { b: "2" } })).settings).toMatchObject({
      config: "a.xml",
      exclude: ["b"],
      properties: { a: "1", b: "2" },
    });
  });

  it("start at the file, and the flags where one stands", async () => {
    expect(await settingsIn(settings("suppressions: a.xml"), "app/src", { config: "own.xml" })).toMatchObject(
      {
        workingDirectory: "~",
        settings: { suppressions: "a.xml", config: "~/app/src/own.xml" },
      },
    );
  });

  it.each([
    ["stands in it", "app/src", {}],
    ["names it", ".", { workingDirectory: "app" }],
  ])("are those of a nested project if one %s", async (_, folder, given) => {
    expect(await settingsIn({ [`app/${SETTINGS_FILE}`]: "config: a.xml" }, folder, given)).toMatchObject({
      workingDirectory: "~/app",
      settings: { config: "a.xml", workingDirectory: "app" },
    });
  });

  it("do not come from above the repository", async () => {
    const files = { ...settings("config: a.xml"), "app/.git": "" };
    expect((await settingsIn(files, "app/src")).settings.config).toBeUndefined();
  });

  it("name no jar under --build ignore", async () => {
    expect(await settingsIn(settings("classpath: own.jar"), ".", { build: "ignore" })).toMatchObject({
      settings: { classpath: [] },
      warnings: [expect.stringContaining("`classpath` in .diff-checkstyle.yml is not loaded")],
    });
  });

  it("are not passed over for a wrong ending", async () => {
    await expect(settingsIn({ ".diff-checkstyle.yaml": "" })).rejects.toThrow("Rename it to");
  });
});

it("`debt` takes its options from the file, and `stop` works beside a broken one", async () => {
  const repository = new Repository();
  const source = fields(11, "long a = 1l;");
  repository.commit({
    "own.xml": config("MagicNumber", "UpperEll"),
    "A.java": source,
    ...settings("only: UpperEll"),
  });
  const { stdout } = await cli(repository, ["debt", "--format", "json"]);
  expect(JSON.parse(stdout).checks).toEqual({ UpperEll: 1 });
  const env = { DIFF_CHECKSTYLE_CACHE: new Folder().path };
  expect((await cli(repository.write(settings("exlude: a")), ["stop"], { env })).status).toBe(0);
});

describe("a change to the file", () => {
  const check = checkInOneJvm();
  const RULES = { "ell.xml": config("UpperEll"), "magic.xml": config("MagicNumber"), "Old.java": fields(11) };
  const uncoveredBy = async (before: string[], after: string[]) => {
    const { status, uncovered, result } = await check(
      Repository.withChange({ ...RULES, ...settings(...before) }, settings(...after)),
    );
    expect([status, result.changedRuleFiles, result.warnings]).toEqual([0, [SETTINGS_FILE], []]);
    return uncovered.map(({ path }) => path);
  };

  it("uncovers what other rules or a withdrawn exclusion find", async () => {
    expect(await uncoveredBy(["config: ell.xml"], ["config: magic.xml"])).toEqual(["Old.java"]);
    expect(await uncoveredBy(["config: magic.xml", "exclude: Old.java"], ["config: magic.xml"])).toEqual([
      "Old.java",
    ]);
  });

  it("uncovers nothing if the rules stay, and is pointed out if it leaves nothing to check", async () => {
    expect(await uncoveredBy(["config: magic.xml"], ["config: magic.xml", "max-comments: 5"])).toEqual([]);
    expect(await uncoveredBy(["config: magic.xml"], ["config: magic.xml", 'exclude: "**"'])).toEqual([]);
  });

  it("cannot run if it breaks the rules, though no source changed", async () => {
    await expect(uncoveredBy(["config: ell.xml"], ["config: lost.xml"])).rejects.toThrow("does not exist");
  });
});

describe("the action", () => {
  const runAction = actionInProcess();
  const BASE = {
    ...settings("config: ell.xml", "exclude: legacy/**", "name: Style"),
    "ell.xml": config("UpperEll"),
  };
  const HEAD = { "A.java": fields("long a = 1l;", 11), "legacy/B.java": fields("long a = 1l;") };
  const fixCommand = (summary: string) => /^npx \S+ \S+ (.*--fix)$/m.exec(summary)[1];

  it("reads the file, wherever the checkout is and with no history", async () => {
    const github = await pullRequest(BASE, HEAD);
    const outer = new Folder().write({ "shop/.keep": "" });
    checkOut(github, testMerge(github), new Folder(join(outer.path, "shop")));
    for (const workspace of [outer, withoutHistory(checkOut(github, testMerge(github)))]) {
      const { summary } = await runAction(github, { workspace });
      expect([github.checks.runs.at(-1).name, annotated(github)]).toEqual(["Style", ["A.java:2 UpperEll"]]);
      expect(fixCommand(summary)).toBe("--fix");
      expect(summary).not.toContain("Only the workflow");
    }
  });

  it("names the inputs that a local run lacks, and only those", async () => {
    const github = await pullRequest(BASE, HEAD);
    const inputs = { config: "ell.xml", exclude: "A.java", "fail-on": "warning", "max-comments": "3" };
    const { summary, log } = await runAction(github, { inputs });
    expect(annotated(github)).toEqual(["legacy/B.java:2 UpperEll"]);
    expect(fixCommand(summary)).toBe("--exclude A.java --fix");
    for (const text of [summary, log])
      expect(text).toMatch(/Only the workflow sets `exclude`, so .* Move it to `.diff-checkstyle.yml`/);
  });

  it("says so of a folder that only the workflow names", async () => {
    const github = await pullRequest({ "app/checkstyle.xml": config() }, { "app/A.java": fields() });
    const job = { inputs: { "working-directory": "app" } };
    expect((await runAction(github, job)).summary).toContain("Add `app/.diff-checkstyle.yml`");
    github.repository.commit({ [`app/${SETTINGS_FILE}`]: "" });
    expect((await runAction(github, job)).summary).not.toContain("Only the workflow");
  });

  it("reports a failure under the file's name, and a mistake in it with its line", async () => {
    const github = await pullRequest(BASE, settings("name: Style", "config: lost.xml"));
    await runAction(github);
    expect(github.checks.runs).toMatchObject([{ name: "Style", conclusion: "failure" }]);
    github.repository.commit(settings("", "exlude: a"));
    await runAction(github);
    expect(github.checks.runs[1].output.summary).toContain(".diff-checkstyle.yml, line 2");
  });

  it("takes neither a jar nor a use of the token from a checkout that it does not trust", async () => {
    const file = settings(
      "config: ell.xml",
      "classpath: shop:checks:1",
      "name: Deploy",
      "commit-fixes: true",
    );
    const github = await pullRequest({ ...BASE, ...file }, { "A.java": HEAD["A.java"] });
    const { head } = github.content;
    const workspace = withoutHistory(checkOut(github, "main"));
    const { log } = await runAction(github, { event: "pull_request_target", workspace });
    expect(log).toContain("The checkout is not trusted, so the `classpath`");
    expect([github.checks.runs[0].name, annotated(github)]).toEqual(["Checkstyle", ["A.java:2 UpperEll"]]);
    expect(github.content.head).toBe(head);
  });

  it("stops if a sparse checkout left the file out", async () => {
    const github = await pullRequest(BASE, HEAD);
    const workspace = checkOut(github, testMerge(github));
    workspace.git("sparse-checkout", "set", "--no-cone", "*.xml");
    expect((await runAction(github, { workspace })).log).toContain(".diff-checkstyle.yml is not on disk");
  });
});
