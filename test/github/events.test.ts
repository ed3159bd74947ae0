import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { checkOut, runAction as runBuiltAction, testMerge } from "../support/action.ts";
import { actionInProcess } from "../support/github/in-process.ts";
import { config, fields } from "../support/java.ts";
import { annotated, places, pullRequest } from "../support/pull-request.ts";
import { Folder } from "../support/repository.ts";

const runAction = actionInProcess();

const NONE = "0".repeat(40);
const NEW_REF = { before: NONE, repository: { default_branch: "main" } };

async function twoCommits() {
  const github = await pullRequest({ "A.java": fields(11) }, { "A.java": fields(11, 12) });
  const first = github.content.head;
  return { github, first, second: github.repository.commit({ "A.java": fields(11, 12, 13) }) };
}

it("merge_group gets a verdict and a check run, and no comments", async () => {
  const { github, first, second } = await twoCommits();
  const payload = { merge_group: { base_sha: first, head_sha: second } };
  const { status } = await runAction(github, {
    event: "merge_group",
    payload,
    workspace: checkOut(github, second),
  });
  expect(status).toBe(1);
  expect(github.writes).toEqual(["POST /check-runs"]);
  expect(annotated(github)).toEqual(["A.java:4 MagicNumber"]);
  expect(github.checks.runs[0].head_sha).toBe(second);
});

describe("a pull request", () => {
  /** Stacked on `lower`, whose violation it inherits; then proposed to `main`, which lacks that. */
  async function retargeted() {
    const github = await pullRequest({}, { "A.java": fields(11) });
    github.repository.git("branch", "lower");
    github.repository.commit({ "notes.txt": "" });
    github.content.baseBranch = "lower";
    const payload = { pull_request: github.content.pull };
    github.content.baseBranch = "main";
    return { github, payload, env: { GITHUB_RUN_ATTEMPT: "2" } };
  }

  it("whose base was changed is judged against the new one on a rerun", async () => {
    const { github, ...job } = await retargeted();
    const { status, log } = await runAction(github, job);
    expect(status).toBe(1);
    expect(places(github)).toEqual(["A.java:2"]);
    expect(log).toContain("from lower to main");
  });

  it("that the token may not read is judged by the event at first, but does not pass on a rerun", async () => {
    const { github, payload, env } = await retargeted();
    github.readable = ["contents"];
    expect((await runAction(github, { payload })).status).toBe(0);
    const { status, log } = await runAction(github, { payload, env });
    expect(status).toBe(1);
    expect(log).toContain("`pull-requests: read`");
  });

  it("that was merged is still judged by its own change, in the event that closed it and on a rerun", async () => {
    const github = await pullRequest({ "A.java": fields(11) }, { "A.java": fields(11, 12) });
    const open = github.content.pull;
    github.repository.git("branch", "--force", "main", testMerge(github));
    github.content.state = "closed";
    for (const pull_request of [{ ...open, state: "closed" }, open]) {
      const job = { event: "pull_request_target", payload: { pull_request }, inputs: { reporters: "check" } };
      await runAction(github, job);
      expect(annotated(github)).toEqual(["A.java:3 MagicNumber"]);
    }
  });
});

describe("push", () => {
  it.each([
    ["checks the pushed commits", {}, [4]],
    ["of a new branch compares with the merge base", { before: NONE, created: true }, [3, 4]],
    ["with force compares with the merge base", { before: "1".repeat(40), forced: true }, [3, 4]],
    [
      "of a repository's first commits checks everything",
      { before: NONE, ref: "refs/heads/main" },
      [2, 3, 4],
    ],
  ])("%s", async (_, details, lines) => {
    const { github, first, second } = await twoCommits();
    const payload = {
      before: first,
      after: second,
      ref: "refs/heads/change",
      repository: { default_branch: "main" },
      ...details,
    };
    await runAction(github, { event: "push", payload, workspace: checkOut(github, second) });
    expect(github.writes).toEqual(["POST /check-runs"]);
    expect(annotated(github)).toEqual(lines.map((line) => `A.java:${line} MagicNumber`));
  });

  it("of an annotated tag reports on its commit", async () => {
    const { github, second } = await twoCommits();
    github.repository.git("tag", "--annotate", "--message=Release", "v1");
    const after = github.repository.git("rev-parse", "v1");
    const payload = { ...NEW_REF, after, ref: "refs/tags/v1", head_commit: { id: second } };
    await runAction(github, { event: "push", payload });
    expect(github.checks.runs[0].head_sha).toBe(second);
  });

  it("of an orphan branch checks everything", async () => {
    const { github } = await twoCommits();
    const after = github.repository.git("commit-tree", "change^{tree}", "-m", "Orphan");
    github.repository.git("branch", "orphan", after);
    await runAction(github, { event: "push", payload: { ...NEW_REF, after, ref: "refs/heads/orphan" } });
    expect(annotated(github)).toEqual([2, 3, 4].map((line) => `A.java:${line} MagicNumber`));
  });

  it("that deletes a branch has nothing to check", async () => {
    const { github, first } = await twoCommits();
    const { status, outputs } = await runAction(github, {
      event: "push",
      payload: { before: first, after: NONE },
    });
    expect(status).toBe(0);
    expect(outputs.conclusion).toBe("skipped");
    expect(github.requests).toEqual([]);
  });
});

describe.each(["pull_request_target", "workflow_run"])("%s", (event) => {
  async function fromFork() {
    const outside = new Folder().write({ "Secret.java": fields(99) });
    const github = await pullRequest(
      {},
      { "checkstyle.xml": config(), "pom.xml": "<project/>", "A.java": fields(11) },
    );
    symlinkSync(join(outside.path, "Secret.java"), join(github.repository.path, "Link.java"));
    const head_sha = github.repository.commit();
    github.content.headOwner = "stranger";
    const run = {
      head_sha,
      head_branch: "change",
      head_repository: { owner: { login: "stranger" } },
      pull_requests: [],
    };
    return {
      github,
      payload: event === "workflow_run" ? { workflow_run: run } : { pull_request: github.content.pull },
    };
  }

  it("takes the rules from the trusted checkout, and the pull request's files only as data", async () => {
    const { github, payload } = await fromFork();
    const { workspace } = await runBuiltAction(github, { event, payload });
    expect(places(github)).toEqual(["A.java:2"]);
    expect(annotated(github)).toEqual(["A.java:2 MagicNumber"]);
    expect(workspace.git("status", "--porcelain")).toBe("");
  });

  it("accepts the default branch as the pull request's head", async () => {
    const { github, payload } = await fromFork();
    const job = {
      event,
      payload,
      workspace: checkOut(github, "change"),
      env: { GITHUB_SHA: github.content.head },
    };
    expect((await runAction(github, job)).outputs.conclusion).toBe("success");
  });

  it("refuses a checkout of the pull request", async () => {
    const { github, payload } = await fromFork();
    const { status, log } = await runAction(github, {
      event,
      payload,
      workspace: checkOut(github, "change"),
    });
    expect(status).toBe(1);
    expect(log).toContain("Remove `ref`");
    expect(github.checks.runs[0].conclusion).toBe("failure");
  });
});

it("pull_request_target checks a Maven module that the trusted checkout lacks, and names what is left out", async () => {
  const plugin =
    "<artifactId>maven-checkstyle-plugin</artifactId><configuration><configLocation>checkstyle.xml</configLocation></configuration>";
  const github = await pullRequest(
    { "pom.xml": `<project><build><plugins><plugin>${plugin}</plugin></plugins></build></project>` },
    {
      "lib/pom.xml": "<project/>",
      "lib/src/main/java/A.java": fields(11),
      "lib/src/test/java/A.java": fields(12),
    },
  );
  const job = { event: "pull_request_target", inputs: { "checkstyle-version": "bundled" } };
  const { summary } = await runAction(github, job);
  expect(places(github)).toEqual(["lib/src/main/java/A.java:2"]);
  expect(summary).toMatch(/The build does not check .*lib\/src\/test/);
});

it("workflow_run with no open pull request has nothing to check", async () => {
  const { github, first } = await twoCommits();
  const { outputs } = await runAction(github, {
    event: "workflow_run",
    payload: { workflow_run: { head_sha: first } },
  });
  expect(outputs.conclusion).toBe("skipped");
  expect(github.writes).toEqual([]);
});

it("any other event is told the supported ones", async () => {
  const { status, log } = await runBuiltAction(await pullRequest({}, {}), { event: "schedule", payload: {} });
  expect(status).toBe(1);
  expect(log).toContain("pull_request, pull_request_target, workflow_run, merge_group, push");
});

it.each([
  ["is not JSON", { GITHUB_EVENT_PATH: import.meta.filename }, "Cannot read the event"],
  ["is missing", { GITHUB_EVENT_PATH: "", GITHUB_EVENT_NAME: "" }, "use the command line"],
])("an event that %s is an error without a stack", async (_, env, message) => {
  const { status, commands, log } = await runBuiltAction(await pullRequest({}, {}), { env });
  expect(status).toBe(1);
  expect(commands).toMatchObject([{ name: "error", message: expect.stringContaining(message) }]);
  expect(log).not.toContain("action.js");
});
