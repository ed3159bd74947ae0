import { describe, expect, it } from "vitest";
import { actionInProcess } from "../support/github/in-process.ts";
import { config, fields, range } from "../support/java.ts";
import { bodies, commentWrites, places, pullRequest } from "../support/pull-request.ts";

const runInProcess = actionInProcess();

/** A run that crashes writes no comment either, so each must show that it reviewed. */
async function runAction(github, job?) {
  const outcome = await runInProcess(github, job);
  expect(outcome.log).toContain("Review comments: ");
  return outcome;
}

const TWO = ["int a = 11;", "int b;", "int c = 12;"];

async function reviewed(...body: (string | number)[]) {
  const github = await pullRequest({}, { "A.java": fields(...body) });
  await runAction(github);
  const push = async (...next: (string | number)[]) => {
    github.repository.commit({ "A.java": fields(...next) });
    return runAction(github);
  };
  return { github, push };
}

it("repeats no comment on a rerun, a shift, a rebase or a force-push, among more than 100 others", async () => {
  const github = await pullRequest({}, { "A.java": fields(...TWO) });
  for (const i of range(130)) github.reviews.add({ path: "A.java", line: 1, body: `Remark ${i}` }, "someone");
  await runAction(github);
  const { repository } = github;
  for (const act of [
    () => {},
    () => repository.commit({ "A.java": fields("int above;", ...TWO) }),
    () => repository.git("rebase", "--quiet", repository.commitOn("main", { "other.txt": "x" })),
    () =>
      repository
        .write({ "A.java": fields("", "", ...TWO) })
        .git("commit", "--quiet", "--all", "--amend", "--no-edit"),
  ]) {
    act();
    await runAction(github);
    expect(commentWrites(github)).toEqual([]);
  }
  expect(github.reviews.comments.length).toBe(132);
  expect(github.reviews.submitted.length).toBe(1);
});

it("comments on a twin of a line that already has a comment", async () => {
  const { github, push } = await reviewed("int b;", "{ f(11); }");
  await push("{ f(11); }", "int b;", "{ f(11); }");
  expect(places(github)).toEqual(["A.java:2", "A.java:4"]);
});

describe("when a violation is fixed", () => {
  it("its comment goes, or stays marked as fixed if a person replied, until the violation is back", async () => {
    const { github, push } = await reviewed(...TWO);
    github.reviews.reply(github.reviews.comments[1]);
    await push("int b;");
    expect(bodies(github)).toEqual([expect.stringMatching(/^✅ \*\*Fixed\.[\s\S]*'12'/), "Noted."]);
    await runAction(github);
    expect(commentWrites(github)).toEqual([]);
    await push("int b;", "int c = 12;");
    expect(bodies(github)).toEqual([expect.stringMatching(/^\*\*error\*\*: '12'/), "Noted."]);
  });

  it("a comment that it shared is brought up to date", async () => {
    const github = await pullRequest(
      {},
      { "A.java": fields("int a = 11;") },
      config("MagicNumber", "/RegexpSingleline format=int"),
    );
    await runAction(github);
    await runAction(github, {
      inputs: { config: "checkstyle.xml" },
      workspace: github.repository.write({ "checkstyle.xml": config("MagicNumber") }),
    });
    expect(commentWrites(github).length).toBe(1);
    expect(bodies(github)).toEqual([expect.stringMatching(/^\*\*error\*\*: '11'[^\n]*$/)]);
  });

  it("nothing is removed from a file that could not be checked", async () => {
    const { github, push } = await reviewed(...TWO);
    await push(...TWO, "int");
    expect(commentWrites(github)).toEqual([]);
    expect(places(github).length).toBe(2);
  });
});

it("a resolved or answered thread keeps its violation when the line is edited, however far it has moved", async () => {
  const { github, push } = await reviewed(...TWO, "int gone = 13;", "int last;");
  const [resolved, answered, fixed] = github.reviews.comments;
  for (const { id } of [resolved, fixed]) github.reviews.resolved.add(id);
  github.reviews.reply(answered);
  const filler = (name: string) => range(15).map((i) => `int ${name}${i};`);
  const { status } = await push(
    ...filler("above"),
    "long renamed = 11;",
    "int b;",
    "int gone;",
    "int last;",
    ...filler("below"),
    "long c = 12;",
    "int other = 13;",
  );
  const fresh = github.reviews.comments.slice(4).map(({ line }) => line);
  expect(fresh).toEqual([37]);
  expect(bodies(github)[1]).toMatch(/^\*\*error.*line 36/);
  expect(status).toBe(1);
});

it("keeps a resolved thread for a new file that moves", async () => {
  const { github } = await reviewed(11);
  github.reviews.resolved.add(github.reviews.comments[0].id);
  github.repository.commit({ "A.java": null, "moved/A.java": fields(11) });
  const { status } = await runAction(github);
  expect(commentWrites(github)).toEqual([]);
  expect(status).toBe(1);
});

it("committing a suggestion silences neither another violation on its line nor similar code nearby", async () => {
  const apart = ["", "", "", ""];
  const github = await pullRequest(
    {},
    { "A.java": fields("long a = 1l + 11;", ...apart, "long b = 1l;", ...apart, "int c=12;") },
    config("UpperEll", "MagicNumber", "WhitespaceAround"),
  );
  await runAction(github);
  for (const comment of github.reviews.comments) github.reviews.commitSuggestion(comment);
  github.repository.commit({
    "A.java": github.repository.read("A.java").replace("b = 1L;\n", "$&long d = 2l;"),
  });
  await runAction(github);
  expect(places(github).filter((place) => !place.endsWith("null"))).toEqual([
    "A.java:12",
    "A.java:2",
    "A.java:8",
  ]);
  await runAction(github);
  expect(commentWrites(github)).toEqual([]);
});

describe("markers", () => {
  it("of format 1 are read", async () => {
    const github = await pullRequest({}, { "A.java": fields("int a = 11;") });
    const stored =
      "<!-- diff-checkstyle:v1 name=3d80b2e2c9 findings=cb9d353cb6.c50da46a16 -->\n\nAn earlier wording.";
    github.reviews.add({ path: "A.java", line: 2, body: stored });
    await runAction(github);
    expect(commentWrites(github)).toEqual([expect.stringMatching(/^PATCH /)]);
    expect(github.reviews.comments[0].body.split("\n")[0]).toBe(stored.split("\n")[0]);
  });

  it("count only in our own comments, under our own name", async () => {
    const { github, push } = await reviewed("int a = 11;");
    await runAction(github, { inputs: { name: "Strict" } });
    const [ours, strict] = github.reviews.comments;
    const forged = github.reviews.add({ path: "A.java", line: 2, body: ours.body }, "someone");
    const quoted = github.reviews.add({ path: "A.java", line: 2, body: `Another tool saw ${ours.body}` });
    await push("int a;");
    expect(github.reviews.comments.map(({ id }) => id)).toEqual([strict.id, forged.id, quoted.id]);
    await push("int a = 11;");
    expect(commentWrites(github)).toEqual(["POST /pulls/7/reviews"]);
  });

  it("are found again under a personal token", async () => {
    const github = await pullRequest({}, { "A.java": fields(11) });
    github.login = "release-robot";
    await runAction(github);
    await runAction(github);
    expect(places(github)).toEqual(["A.java:2"]);
  });
});

it("keeps to `max-comments`, errors first, with everything in the check run", async () => {
  const warnings = range(3).map((i) => `long w${i} = 1l;`);
  const github = await pullRequest(
    {},
    { "A.java": fields(...warnings) },
    config("MagicNumber", "UpperEll severity=warning"),
  );
  const inputs = { "max-comments": "2", suggestions: "false" };
  await runAction(github, { inputs });
  github.repository.commit({ "A.java": fields(...warnings, 11) });
  await runAction(github, { inputs });
  expect(places(github)).toEqual(["A.java:2", "A.java:5"]);
  expect(github.checks.runs[1].annotations.length).toBe(4);
  expect(github.reviews.submitted.map(({ body }) => body)).toEqual(["", ""]);
});

it("judges a superseded commit by its own files, and leaves the comments alone", async () => {
  const { github } = await reviewed(...TWO);
  const superseded = github.repository.commit({ "A.java": fields(13) });
  const payload = { pull_request: github.content.pull };
  github.repository.commit({ "A.java": fields(), "B.java": fields(14) });
  await runInProcess(github, { payload });
  expect(commentWrites(github)).toEqual([]);
  expect(github.checks.runs[1]).toMatchObject({
    head_sha: superseded,
    annotations: [{ message: "'13' is a magic number." }],
  });
});
