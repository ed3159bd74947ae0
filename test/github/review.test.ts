import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { runAction as runBuiltAction } from "../support/action.ts";
import { LIMITED } from "../support/github/http.ts";
import { actionInProcess } from "../support/github/in-process.ts";
import { config, fields, lines, range, sides } from "../support/java.ts";
import { annotated, bodies, places, pullRequest } from "../support/pull-request.ts";

const runAction = actionInProcess();

const filler = (name: string, count = 10) => range(count).map((i) => `int ${name}${i};`);

describe("a pull request whose base branch has since shifted its lines", () => {
  let github;
  let job;
  beforeAll(async () => {
    const rules = config("MagicNumber", "UpperEll severity=warning");
    github = await pullRequest(
      { "A.java": fields(11, ...filler("a")) },
      { "A.java": fields(11, ...filler("a"), "long b = 12l;") },
      rules,
    );
    github.repository.commitOn("main", { "A.java": `// shifted\n// twice\n${fields(11, ...filler("a"))}` });
    job = await runBuiltAction(github, { inputs: { suggestions: "false" } });
  });

  it("gets one review, with a line's violations in one comment, on the head's line", () => {
    expect(job.workspace.read("A.java")).toMatch(/^\/\/ shifted/);
    expect(github.reviews.submitted).toMatchObject([
      { event: "COMMENT", body: "", commit_id: github.content.head },
    ]);
    expect(places(github)).toEqual(["A.java:13"]);
    expect(bodies(github)).toEqual([
      "- **error**: '12l' is a magic number. ([MagicNumber](https://checkstyle.org/checks/coding/magicnumber.html))\n" +
        "- **warning**: Should use uppercase 'L'. ([UpperEll](https://checkstyle.org/checks/misc/upperell.html))",
    ]);
  });

  it("gets a check run on the head commit", () => {
    expect(github.checks.runs).toMatchObject([
      { name: "Checkstyle", head_sha: github.content.head, status: "completed", conclusion: "failure" },
    ]);
    expect(github.checks.runs[0].annotations).toMatchObject([
      { start_line: 13, start_column: 12, annotation_level: "failure" },
      { start_line: 13, annotation_level: "warning" },
    ]);
  });

  it("gets a summary, outputs and a failed job, in few requests", () => {
    expect(job.summary).toMatch(
      /fix 2 violations[\s\S]*A\.java:13.*\[MagicNumber\][\s\S]*1 old violation hidden\./,
    );
    expect(job.outputs).toMatchObject({ violations: "2", errors: "1", warnings: "1", conclusion: "failure" });
    for (const output of ["json-file", "xml-file", "sarif-file"])
      expect(readFileSync(job.outputs[output], "utf8")).toContain("magic number");
    expect(job.status).toBe(1);
    expect(github.requests.length).toBeLessThanOrEqual(15);
  });
});

it("follows `fail-on`, and annotates once for `annotations`", async () => {
  const github = await pullRequest({}, { "A.java": fields(11) }, config("/RegexpSingleline format=11"));
  const inputs = { "fail-on": "NEVER", reporters: "review, check, annotations" };
  const { status, commands, matched, log } = await runBuiltAction(github, { inputs });
  expect(status).toBe(0);
  expect(github.checks.runs[0].conclusion).toBe("success");
  expect(places(github)).toEqual(["A.java:2"]);
  expect(commands).toMatchObject([
    { name: "error", properties: "title=RegexpSingleline,file=A.java,line=2" },
  ]);
  expect(matched).toEqual([]);
  expect(log).toContain("A.java:2 error: Line matches");
});

it("passes a change with no file to check without Java", async () => {
  const github = await pullRequest({}, { "notes.txt": "" });
  const { status } = await runBuiltAction(github, { env: { DIFF_CHECKSTYLE_JAVA_HOME: "/nowhere" } });
  expect(status).toBe(0);
  expect(github.writes).toEqual(["POST /check-runs"]);
  expect(github.checks.runs[0].conclusion).toBe("success");
});

it("loads changed rules, and notes that they changed", async () => {
  const { status, summary } = await runAction(await pullRequest({}, { "checkstyle.xml": config() }));
  expect(status).toBe(0);
  expect(summary).toMatch(/edits the Checkstyle configuration.*\n\n- `checkstyle\.xml`/);
});

it("notes a change to the suppressions that the configuration names", async () => {
  const none =
    '<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "x"><suppressions/>';
  const github = await pullRequest(
    {},
    { "quiet.xml": none, "A.java": fields() },
    config("/SuppressionFilter file=quiet.xml"),
  );
  expect((await runBuiltAction(github)).summary).toContain("- `quiet.xml`");
});

it("annotates an unparsable file, and fails", async () => {
  const github = await pullRequest({}, { "A.java": fields("int"), "B.java": fields(11) });
  const { status } = await runAction(github);
  expect(status).toBe(1);
  expect(annotated(github)).toEqual(["A.java:3 Not checked", "B.java:2 MagicNumber"]);
});

it("counts lines as GitHub does after a lone CR", async () => {
  const github = await pullRequest(
    { "A.java": fields("int a;\rint b;") },
    { "A.java": fields("int a;\rint b;", 11) },
  );
  await runAction(github);
  expect(places(github)).toEqual(["A.java:3"]);
  expect(annotated(github)).toEqual(["A.java:3 MagicNumber"]);
});

describe("a violation off the diff", () => {
  const context = (name: string, count?: number) => filler(name, count).map((line) => `   ${line}`);
  const files = {
    "Import.java": sides(
      " import java.util.List;",
      " class A {",
      ...context("a"),
      "+  int near;",
      ...context("b"),
      "-  List<A> all;",
      " }",
    ),
    "Inner.java": sides(" class A {", "+  // why", "+  class Inner { }", ...context("m", 30), " }"),
    "Method.java": sides(
      " class A {",
      "+  int near;",
      ...context("a", 4),
      "   void f() {",
      ...context("b", 8),
      "+    g();",
      "   }",
      " }",
    ),
  };
  let github;
  const commentOn = (path: string) => github.reviews.comments.filter((comment) => comment.path === path);

  beforeAll(async () => {
    const on = (side: string) =>
      Object.fromEntries(Object.entries(files).map(([path, both]) => [path, both[side]]));
    github = await pullRequest(
      on("base"),
      on("head"),
      config("UnusedImports", "InnerTypeLast", "MethodLength max=10"),
    );
    await runAction(github);
  });

  it("is annotated at its true line", () => {
    expect(annotated(github)).toEqual(
      expect.arrayContaining(["Import.java:1 UnusedImports", "Method.java:7 MethodLength"]),
    );
  });

  it("is commented on at the removed line that caused it, with a link and the fix", () => {
    const [{ line, side, body }] = commentOn("Import.java");
    expect(line).toBe(23);
    expect(side).toBe("LEFT");
    expect(body).toContain(`[line 1](${github.url}/acme/shop/blob/${github.content.head}/Import.java#L1)`);
    expect(body).toContain("because removing this line probably caused it");
    expect(body).toContain("```diff\n-import java.util.List;\n```");
  });

  it("prefers a change inside its declaration to a nearer one", () => {
    expect(commentOn("Method.java")).toMatchObject([{ line: 16, side: "RIGHT" }]);
  });

  it("shares one comment with all others of the same cause", () => {
    const comments = commentOn("Inner.java");
    expect(comments).toMatchObject([{ line: 3 }]);
    expect(comments[0].body).toMatch(/at \[line 4\].*\[line 15\]\S* and 18 more lines: /);
    expect(comments[0].body.match(/InnerTypeLast\]/g)).toHaveLength(1);
  });
});

it("comments on the violations' own lines when their cause is removed from a file that GitHub shows as added", async () => {
  const text = (name: string, ...members: string[]) =>
    lines("import java.util.List;", "import java.util.Map;", `class ${name} {`, ...members, "}");
  const own = (name: string) => range(6).map((i) => `  static ${name} instance${i} = new ${name}();`);
  const github = await pullRequest(
    { "Old.java": text("Old", "  int a;", "  Map<?, List<?>> both;", "  int b;", ...own("Old")) },
    { "Old.java": null, "Renamed.java": text("Renamed", "  int a;", "  int b;", ...own("Renamed")) },
    config("UnusedImports"),
  );
  expect(github.repository.git("diff", "--name-status", "main")).not.toMatch(/^R/m);
  await runAction(github, { inputs: { suggestions: "false" } });
  expect(places(github)).toEqual(["Renamed.java:1", "Renamed.java:2"]);
  expect(github.reviews.comments).toMatchObject([{ side: "RIGHT" }, { side: "RIGHT" }]);
});

it("starts Java while the change is listed, and names the rules only if the change needs them", async () => {
  const github = await pullRequest({ "A.java": fields(11) }, { "A.java": fields(11, 12) });
  const job = { env: { RUNNER_DEBUG: "1" } };
  const { log } = await runBuiltAction(github, job);
  expect(log).toContain("Loading checkstyle.xml before the change is known");
  expect(log.match(/diffcheckstyle\.Driver|Using checkstyle\.xml/g)).toEqual([
    "diffcheckstyle.Driver",
    "Using checkstyle.xml",
  ]);
  expect(places(github)).toEqual(["A.java:3"]);

  github.repository.commit({ "A.java": fields(11), "notes.txt": "" });
  // The wait for a limit gives the guess time to load, and it must end with the run.
  const faults = [LIMITED];
  github.fault = ({ path }) => (path.includes("/compare/") ? faults.pop() : undefined);
  const needless = await runBuiltAction(github, job);
  expect(needless.status).toBe(0);
  expect(needless.log).not.toContain("Using checkstyle.xml");
});
