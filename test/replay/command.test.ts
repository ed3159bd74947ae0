import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { openBrowser } from "../support/browser.ts";
import { brief, check, cli } from "../support/cli.ts";
import { config, lines } from "../support/java.ts";
import { LACKS_BROWSER } from "../support/prerequisites.ts";
import { Folder, Repository } from "../support/repository.ts";

const MARKUP = '<img src=x onerror="alert(1)">';
const a = (...members: string[]) => lines("import java.util.List;", "class A {", ...members, "}");

const repository = new Repository();
const hashes: Record<string, string> = {};

function commit(name: string, files, subject = name): void {
  repository.write(files).git("add", "--all");
  repository.git("commit", "--quiet", "--allow-empty", "--message", subject);
  hashes[name] = repository.git("rev-parse", "HEAD");
}

async function replayed(folder: Folder, ...args: string[]) {
  const { status, stdout, stderr } = await cli(folder, ["replay", "--format", "json", ...args]);
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), stderr };
}

beforeAll(() => {
  commit("root", { "A.java": a("  List<A> list;", "  long old = 1l;") });
  commit("empty", {});
  repository.git("checkout", "--quiet", "-b", "feature");
  commit("first of the feature", { [`${MARKUP}.java`]: lines("class B {", "  long gone = 2l;", "}") });
  commit("second of the feature", {
    [`${MARKUP}.java`]: lines("class B {", `  long stays = 3l; // ${MARKUP}`, "}"),
  });
  repository.git("checkout", "--quiet", "main");
  commit("last use", { "A.java": a("  long old = 1l;") }, `Drop the list ${MARKUP}`);
  repository.git("merge", "--quiet", "--no-ff", "--message", "merge", "feature");
  hashes.merge = repository.git("rev-parse", "HEAD");
  commit("rename", { "A.java": null, "moved/A.java": a("  long old = 1l;", "  long clean = 1L;") });
  // The rules are on disk only, and so is an edit that no commit has.
  repository.write({
    "checkstyle.xml": config("UpperEll", "UnusedImports"),
    "moved/A.java": a("  long unsaved = 4l;"),
  });
});

describe("replay", () => {
  let report;
  beforeAll(async () => {
    report = await replayed(repository);
  });

  test("judges each commit along first parents, so that a merge stands for its branch", () => {
    expect(
      report.commits.map(({ commit, conclusion, violations }) => [commit, conclusion, violations.map(brief)]),
    ).toEqual([
      [hashes.rename, "success", []],
      [hashes.merge, "failure", [`${MARKUP}.java:2 UpperEll`]],
      [hashes["last use"], "failure", ["A.java:1 UnusedImports"]],
      [hashes.empty, "success", []],
      [hashes.root, "failure", ["A.java:4 UpperEll"]],
    ]);
    expect(report).toMatchObject({ passed: 2, checks: { UpperEll: 2, UnusedImports: 1 }, warnings: [] });
    expect(report.ruleSets).toMatchObject([{ config: "checkstyle.xml", files: 4 }]);
    expect(report.commits[1]).toMatchObject({
      subject: "merge",
      date: repository.git("log", "-1", "--format=%cs", hashes.merge),
      unchecked: [],
    });
  });

  test("finds what a run on the same commit finds", async () => {
    for (const { commit, violations } of report.commits.slice(0, 3)) {
      const single = await check(repository, ["--base", `${commit}^`, "--head", commit]);
      expect(violations).toEqual(single.violations.map((violation) => ({ ...violation, fix: undefined })));
    }
  });

  test("loads the rules once, and leaves the working tree alone", () => {
    expect(report.stderr.match(/^Using /gm)).toHaveLength(1);
    expect(repository.git("status", "--porcelain")).toBe("M moved/A.java\n?? checkstyle.xml");
  });

  test("takes named commits and ranges, newest first and each once, and the options about strategy", async () => {
    const { commits } = await replayed(
      repository,
      hashes.root,
      "feature",
      "HEAD~1..HEAD",
      "HEAD",
      "--strategy",
      "file",
    );
    expect(commits.map(({ commit }) => commit)).toEqual([
      hashes.rename,
      hashes["second of the feature"],
      hashes.root,
    ]);
    expect(commits[0].violations.map(brief)).toEqual([
      "moved/A.java:1 UnusedImports",
      "moved/A.java:3 UpperEll",
    ]);
  });

  test("prints a row for each failing commit, the checks that fail most, and the verdict", async () => {
    const { status, stdout } = await cli(repository, ["replay", "--last", "4"]);
    expect(stdout.replace(/\w{10} {2}\d{4}-\d\d-\d\d/g, "COMMIT")).toBe(
      lines(
        "Commits that would fail",
        "  COMMIT  merge                                   UpperEll 1",
        '  COMMIT  Drop the list <img src=x onerror="ale…  UnusedImports 1',
        "",
        "Checks that fail most",
        "  UnusedImports  1 commit, 1 violation",
        "  UpperEll       1 commit, 1 violation",
        "",
        "2 of 4 commits would pass (1 of the 3 that change a checked file).",
        "To see the findings in their code, add `--format html --output replay.html`.",
      ),
    );
    expect(status).toBe(0);
  });

  test("does not take the end of a shallow clone for a root commit", async () => {
    const clone = new Folder();
    clone.git("clone", "--quiet", "--depth=1", `file://${repository.path}`, ".");
    const { commits, warnings } = await replayed(clone);
    expect(commits).toEqual([]);
    expect(warnings).toEqual([
      expect.stringMatching(new RegExp(`parent of ${hashes.rename.slice(0, 10)}.*--unshallow`)),
    ]);
  });

  test.each([
    [["nowhere"], 'The revision "nowhere" names no commit'],
    [["HEAD", "--last", "2"], "do not go together"],
    [["--staged"], "--staged names a change"],
    [["--format", "sarif"], "one of: text, json, html"],
    [["--config", "missing.xml"], "does not exist"],
  ])("cannot run with %j", async (args, message) => {
    expect(await cli(repository, ["replay", ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test("cannot run without git, or without a commit", async () => {
    expect(await cli(new Folder(), ["replay"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("inside a clone"),
    });
    expect(await cli(new Repository(), ["replay"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no commits yet"),
    });
  });
});

test.skipIf(LACKS_BROWSER)(
  "the page opens a commit's findings in their code, and all that comes from the repository stays text",
  async () => {
    const output = `${new Folder().path}/replay.html`;
    await cli(repository, ["replay", "--format", "html", "--output", output]);
    const browser = await openBrowser();
    try {
      const page = await browser.newPage({ offline: true });
      const requests: string[] = [];
      page.on("request", (request) => requests.push(request.url()));
      await page.goto(pathToFileURL(output).href);
      expect(await page.locator("#headline").innerText()).toContain("2 of 5 commits would pass");
      expect(await page.locator(".subject").allInnerTexts()).toEqual([
        "rename",
        "merge",
        `Drop the list ${MARKUP}`,
        "empty",
        "root",
      ]);

      const merge = page.locator("details.commit").first();
      expect(await merge.locator("figure").isVisible()).toBe(false);
      await merge.locator("summary").click();
      expect(await merge.locator("figcaption").innerText()).toBe(`${MARKUP}.java`);
      expect(await merge.locator(".line:has(+ .message) code").innerText()).toBe(
        `  long stays = 3l; // ${MARKUP}`,
      );
      expect(await merge.locator(".message").innerText()).toBe("UpperEll Should use uppercase 'L'.");
      expect(await page.locator("img, script").count()).toBe(0);
      expect(requests).toEqual([pathToFileURL(output).href]);
    } finally {
      await browser.close();
    }
  },
);
