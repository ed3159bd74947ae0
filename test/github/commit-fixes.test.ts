import { chmodSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { checkOut, testMerge } from "../support/action.ts";
import { BAD_GATEWAY } from "../support/github/http.ts";
import { actionInProcess } from "../support/github/in-process.ts";
import { config, fields, lines, range, sides } from "../support/java.ts";
import { annotated, bodies, places, pullRequest } from "../support/pull-request.ts";

const runAction = actionInProcess();
const RULES = config("UnusedImports", "UpperEll", "MagicNumber");
const inputs = { "commit-fixes": "true" };
const FIXABLE = { "A.java": fields("long a = 1l;") };

async function writable(base, head, rules = RULES) {
  const github = await pullRequest(base, head, rules);
  github.writable.push("contents");
  return github;
}

const isMutation = ({ body }) => body?.query?.startsWith("mutation");

it("commits the fixes, also outside the diff, and comments only on what is left", async () => {
  const filler = range(8).map((i) => `   int f${i};`);
  const { base, head } = sides(
    " import java.util.List;",
    " class A {",
    "   long old = 1l;",
    ...filler,
    "-  List<A> all;",
    "+  long a = 2l;",
    "+  long b = 11l;",
    " }",
  );
  const github = await writable({ "A.java": base }, { "A.java": head });
  const { repository } = github;
  const checked = github.content.head;
  const { status, outputs, summary } = await runAction(github, { inputs });

  expect(repository.git("rev-parse", "change^")).toBe(checked);
  expect(repository.git("log", "-1", "--format=%s")).toBe("Fix 3 Checkstyle violations");
  expect(repository.read("A.java")).toBe(
    head.replace("import java.util.List;\n", "").replace("2l", "2L").replace("11l", "11L"),
  );
  expect({ status, violations: outputs.violations }).toEqual({ status: 1, violations: "4" });
  expect(github.checks.runs).toMatchObject([{ head_sha: checked, conclusion: "failure" }]);
  expect(bodies(github)).toEqual([expect.stringMatching(/^\*\*error\*\*: '11l' is a magic number[^\n]*$/)]);
  expect(summary).toContain(`/commit/${github.content.head}), which leaves 1.`);
  expect(summary).not.toContain("--fix");

  await runAction(github, { inputs });
  expect(repository.git("rev-parse", "change^")).toBe(checked);
  expect(places(github)).toEqual(["A.java:12"]);
});

it("removes the comments on what it commits, and commits without `suggestions` too", async () => {
  const github = await writable({}, FIXABLE);
  await runAction(github);
  expect(places(github)).toEqual(["A.java:2"]);
  await runAction(github, { inputs: { ...inputs, suggestions: "false" } });
  expect(github.repository.read("A.java")).toContain("1L");
  expect(places(github)).toEqual([]);
});

it("stores each file as git would", async () => {
  const text = `// é $Id$\n${fields("long a = 1l;")}`;
  const crlf = text.replaceAll("\n", "\r\n");
  const attributes = lines(
    "Stated.java text eol=crlf",
    "Ident.java ident",
    "Wide.java text working-tree-encoding=UTF-16LE-BOM",
    "Latin.java working-tree-encoding=ISO-8859-1",
  );
  const saved = (edit: (text: string) => string) => ({
    "Stated.java": edit(crlf),
    "Ident.java": edit(text),
    "Wide.java": iconv.encode(edit(text), "utf-16le", { addBOM: true }),
    "Latin.java": iconv.encode(edit(text), "latin1"),
    "Legacy.java": iconv.encode(edit(crlf), "latin1"),
    "Marked.java": `\ufeff${edit(text)}`,
    "Auto.java": edit(crlf),
  });
  const prepare = async (edit: (text: string) => string) => {
    const github = await writable({ ".gitattributes": attributes }, saved(edit));
    github.repository.write({ ".gitattributes": `${attributes}Auto.java text=auto eol=crlf\n` });
    github.repository.git("add", ".gitattributes");
    github.repository.git("commit", "--quiet", "--message=Attributes");
    return github;
  };
  const github = await prepare((same) => same);
  const byHand = await prepare((unfixed) => unfixed.replace("1l", "1L"));
  await runAction(github, { inputs });
  expect(github.repository.git("ls-tree", "change")).toBe(byHand.repository.git("ls-tree", "change"));
});

it("leaves out a file that it could not store as it is, and suggests its fixes", async () => {
  const source = fields("long a = 1l;");
  const github = await writable(
    {},
    {
      "A.java": source,
      "Run.java": source,
      "Filtered.java": source,
      "Crlf.java": source.replaceAll("\n", "\r\n"),
    },
  );
  const { repository } = github;
  chmodSync(join(repository.path, "Run.java"), 0o755);
  repository.commit();
  repository.write({ ".gitattributes": lines("Filtered.java filter=mine", "Crlf.java text") });
  repository.git("add", ".gitattributes");
  repository.git("commit", "--quiet", "--message=Attributes");
  const { summary } = await runAction(github, { inputs });
  expect(repository.git("diff", "--name-only", "change^", "change")).toBe("A.java\nRun.java");
  expect(places(github)).toEqual(["Crlf.java:2", "Filtered.java:2"]);
  expect(bodies(github)).toEqual(range(2).map(() => expect.stringContaining("```suggestion")));
  for (const reason of ['filter "mine"', "Crlf.java: it is not stored as"]) expect(summary).toContain(reason);
});

it("touches no file that the change leaves alone", async () => {
  const github = await writable(
    { "Old.java": fields("long old = 1l;") },
    { ...FIXABLE, "checkstyle.xml": RULES },
    config(),
  );
  const { summary } = await runAction(github, { inputs: { ...inputs, uncovered: "fail" } });
  expect(summary).toContain("uncovers 1 old violation");
  expect(github.repository.git("diff", "--name-only", "change^", "change")).toBe("A.java");
});

describe("commits nothing, and says why,", () => {
  it.each([
    [
      "on a fork",
      (github) => void Object.assign(github.content, { headOwner: "stranger" }),
      "comes from a fork",
    ],
    ["under a privileged event", () => ({ event: "pull_request_target" }), "only `pull_request` may commit"],
    [
      "twice in a row",
      (github) =>
        void github.repository.git(
          "commit",
          "--quiet",
          "--allow-empty",
          "-mFix",
          "-mFixed-by: diff-checkstyle",
        ),
      "already one of fixes",
    ],
    [
      "to the default branch",
      (github) => ({
        payload: { pull_request: github.content.pull, repository: { default_branch: "change" } },
      }),
      "from the default branch",
    ],
    ["without the permission", (github) => void github.writable.pop(), "permissions:\n  contents: write\n"],
  ])("%s", async (_, arrange, reason) => {
    const github = await writable({}, FIXABLE);
    const job = arrange(github);
    const { head } = github.content;
    const { summary } = await runAction(github, { inputs, ...job });
    expect(github.content.head).toBe(head);
    expect(summary).toContain(reason);
    expect(bodies(github)).toEqual([expect.stringContaining("```suggestion")]);
  });

  it("for a closed pull request", async () => {
    const github = await writable({}, FIXABLE);
    const { pull } = github.content;
    github.content.state = "closed";
    const { summary } = await runAction(github, { inputs, payload: { pull_request: pull } });
    expect(github.content.head).toBe(pull.head.sha);
    expect(summary).toContain("not committed, because the pull request is closed");
  });

  it("when GitHub refuses the commit for a reason of its own", async () => {
    const github = await writable({}, FIXABLE);
    const refusal = { status: 200, body: { data: null, errors: [{ message: "The branch is protected" }] } };
    github.fault = (request) => (isMutation(request) ? refusal : undefined);
    const { summary } = await runAction(github, { inputs });
    expect(summary).toMatch(/The fixes were not committed\..*The branch is protected/);
    expect(bodies(github)).toEqual([expect.stringContaining("```suggestion")]);
  });

  it("when no fixed file can be stored", async () => {
    const github = await writable({ ".gitattributes": "*.java filter=mine\n" }, FIXABLE);
    const { summary } = await runAction(github, { inputs });
    expect(github.requests.filter(isMutation)).toEqual([]);
    expect(summary).toContain("No fix was committed to A.java");
  });

  it("over a push that comes at the last moment", async () => {
    const github = await writable({}, FIXABLE);
    let pushed: string;
    github.fault = (request) => {
      if (isMutation(request)) pushed = github.repository.commit({ "A.java": fields("long newer = 1l;") });
      return undefined;
    };
    const { summary } = await runAction(github, { inputs });
    expect(github.content.head).toBe(pushed);
    expect(summary).toContain("not committed, because the branch has a newer commit");
    expect(annotated(github)).toEqual(["A.java:2 UpperEll"]);
  });
});

it("knows its commit when the answer to it is lost", async () => {
  const github = await writable({}, FIXABLE);
  const faults = [{ ...BAD_GATEWAY, landed: true }];
  github.fault = (request) => (isMutation(request) ? faults.pop() : undefined);
  const { summary } = await runAction(github, { inputs });
  expect(github.repository.git("rev-list", "--count", "main..change")).toBe("2");
  expect(summary).toContain("1 violation is already fixed in");
  expect(places(github)).toEqual([]);
});

it("tells the conversation once why the new head has no checks, unless the token starts them", async () => {
  const github = await writable({}, FIXABLE);
  const commitAnother = (name: string, more = {}) => {
    github.repository.commit({ [name]: fields("long b = 2l;") });
    return runAction(github, { inputs: { ...inputs, ...more } });
  };
  await commitAnother("B.java", { "workflow-token": "ghs_other" });
  expect(github.reviews.conversation).toEqual([]);
  await commitAnother("C.java");
  const first = github.content.head;
  await commitAnother("D.java");
  expect(github.repository.read("D.java")).toContain("2L");
  expect(github.reviews.conversation).toEqual([
    { body: expect.stringMatching(`${first}[^]*Approve the waiting run`) },
  ]);
});

it.each([
  ["style: tidy", "Fixed-by: diff-checkstyle"],
  [
    "style: tidy\n\nWhy.\n\nSigned-off-by: Bot <b@example.com>",
    "Signed-off-by: Bot <b@example.com>\nFixed-by: diff-checkstyle",
  ],
])("takes the `commit-message` %j, and commits no more once that is reverted", async (message, trailers) => {
  const github = await writable({}, FIXABLE);
  const { repository } = github;
  const job = { inputs: { ...inputs, "commit-message": message } };
  await runAction(github, job);
  expect(repository.git("log", "-1", "--format=%s%n%(trailers)")).toBe(`style: tidy\n${trailers}`);

  repository.git("revert", "--no-edit", "HEAD");
  const head = repository.commit({ "B.java": fields("long b = 2l;") });
  const { summary } = await runAction(github, job);
  expect(github.content.head).toBe(head);
  expect(summary).toContain("an earlier commit of fixes was reverted");
});

it("does not commit again a fix that was undone by hand", async () => {
  const source = (first: string, second: string) =>
    fields(`long a = ${first};`, "int gap;", `long b = ${second};`);
  const github = await writable({}, { "A.java": source("1l", "2l"), "B.java": source("1l", "2l") });
  await runAction(github, { inputs });
  github.repository.commit({ "A.java": source("1L", "2l"), "B.java": source("1L", "0l") });
  const { summary } = await runAction(github, { inputs });
  expect(github.repository.git("diff", "--name-only", "change^", "change")).toBe("B.java");
  expect(summary).toContain("No fix was committed to A.java: an earlier fix there was undone");
});

it("sends the owner of a refused token to its settings, and not to the workflow", async () => {
  const github = await pullRequest({}, FIXABLE, RULES);
  const { summary } = await runAction(github, { inputs: { ...inputs, "workflow-token": "ghs_other" } });
  expect(summary).toContain("App or personal token: contents: write");
  expect(summary).not.toContain("top of the workflow");
});

it("checks the line ends that the checkout has, as on Windows, and commits those that git stores", async () => {
  const github = await writable({}, FIXABLE, config("/NewlineAtEndOfFile lineSeparator=crlf", "UpperEll"));
  const workspace = checkOut(github, testMerge(github));
  workspace.git("config", "core.autocrlf", "true");
  await runAction(github, { inputs, workspace });
  expect(annotated(github)).toEqual(["A.java:2 UpperEll"]);
  expect(github.repository.read("A.java")).toBe(fields("long a = 1L;"));
});
