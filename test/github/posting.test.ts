import { expect, it } from "vitest";
import { TOO_QUICKLY, unprocessable } from "../support/github/http.ts";
import { actionInProcess } from "../support/github/in-process.ts";
import { fields, range } from "../support/java.ts";
import { annotated, commentWrites, places, pullRequest } from "../support/pull-request.ts";

const runAction = actionInProcess();

const MANY = Object.fromEntries(range(15).map((i) => [`A${i}.java`, fields(11, 12, 13)]));
const inputs = { "max-comments": "50" };
// Without the header, the wait would be a minute.
const SOON = { headers: { "retry-after": "1" } };

/** Answers the second review in GitHub's place. */
function atSecondReview(github, answer) {
  let reviews = 0;
  github.fault = ({ path }) => (path.endsWith("/reviews") && ++reviews === 2 ? answer() : undefined);
}

it("waits and goes on after a review that was submitted too quickly, and sends a body only once GitHub demands it", async () => {
  const github = await pullRequest({}, MANY);
  atSecondReview(github, () => {
    github.reviews.requiresBody = true;
    return { ...TOO_QUICKLY, ...SOON };
  });
  const { log } = await runAction(github, { inputs });
  expect(places(github).length).toBe(45);
  expect(log).toContain("waiting 1 s");
  expect(github.reviews.submitted.map(({ body }) => body)).toEqual([
    "",
    expect.stringContaining("Checkstyle"),
  ]);
});

it.each([
  ["a rate limit", { ...TOO_QUICKLY, ...SOON }, []],
  ["an outage", { status: 502, body: {} }, []],
  ["the refusal of a commit that was force-pushed away", undefined, ["--amend"]],
])("stops writing comments when a push came during %s", async (_, fault, flags) => {
  const github = await pullRequest({}, MANY);
  atSecondReview(github, () => {
    github.repository.git("commit", "--quiet", "--allow-empty", "--message=Newer", ...flags);
    return fault;
  });
  const { status, log, commands } = await runAction(github, { inputs });
  expect(status).toBe(1);
  expect(places(github).length).toBe(30);
  expect(annotated(github).length).toBe(45);
  expect(log).toContain("has a newer commit");
  expect(commands.length).toBe(1);
});

it("a push while Checkstyle runs leaves the comments to the newer run", async () => {
  const github = await pullRequest({}, { "A.java": fields(11) });
  const { head } = github.content;
  github.fault = ({ path }) => void (path.includes("/compare/") && github.repository.commit());
  await runAction(github);
  expect(github.writes).toEqual(["POST /check-runs"]);
  expect(github.checks.runs[0].head_sha).toEqual(head);
});

it("a pending review of the token's account is named with its cure, and not tried again", async () => {
  const github = await pullRequest({}, { "A.java": fields(11, 12) });
  github.reviews.hasPending = true;
  const { status, summary } = await runAction(github);
  expect(status).toBe(1);
  expect(github.writes.sort()).toEqual(["POST /check-runs", "POST /pulls/7/reviews"]);
  expect(summary).toMatch(/pending review.*Submit or discard/);
});

it("two runs of one commit that overlap leave each comment once", async () => {
  const github = await pullRequest({}, { "A.java": fields(11, 12) });
  // The other run has read the comments too, and its review arrives first.
  github.fault = ({ path, body }) => {
    if (path.endsWith("/reviews")) for (const comment of body.comments) github.reviews.add(comment);
    return undefined;
  };
  await runAction(github);
  expect(places(github)).toEqual(["A.java:2", "A.java:3"]);
  expect(github.reviews.comments.map(({ id }) => id)).toEqual([3_000_000_001, 3_000_000_002]);
});

it.each([
  ["in the event", (github) => ({ pull_request: { ...github.content.pull, state: "closed" } })],
  ["since the event", (github) => ({ pull_request: github.content.pull })],
])("a pull request that is closed %s gets a verdict, and no comment", async (_, payloadOf) => {
  const github = await pullRequest({}, { "A.java": fields(11) });
  const payload = payloadOf(github);
  github.content.state = "closed";
  const { status, summary } = await runAction(github, { payload });
  expect(status).toBe(1);
  expect(github.writes).toEqual(["POST /check-runs"]);
  expect(summary).toContain("The pull request is closed");
});

it("a comment that somebody has deleted in the meantime is no failure", async () => {
  const github = await pullRequest({}, { "A.java": fields(11) });
  await runAction(github);
  github.repository.commit({ "A.java": null });
  github.fault = ({ method }) => (method === "DELETE" ? { status: 404, body: {}, landed: true } : undefined);
  const { log, commands } = await runAction(github);
  expect(log).toContain("1 removed");
  expect(commands).toEqual([]);
});

it("a locked conversation is asked once, and the reason is shown", async () => {
  const github = await pullRequest({}, MANY);
  github.reviews.isLocked = true;
  const { summary } = await runAction(github);
  expect(commentWrites(github)).toEqual(["POST /pulls/7/reviews"]);
  expect(summary).toMatch(/lock prevents review.*unlock it/);
});

it("a refusal that is unknown, and meets every comment, is not tried for each", async () => {
  const github = await pullRequest({}, { "A.java": fields(11, 12, 13, 14) });
  const refusal = unprocessable("Interactions are restricted").reply;
  github.fault = ({ method, path }) => (method === "POST" && path.includes("/pulls/") ? refusal : undefined);
  const { summary } = await runAction(github);
  expect(commentWrites(github).filter((write) => write.endsWith("/comments"))).toHaveLength(1);
  expect(summary).toContain("Interactions are restricted");
});

it.each(["working-directory", "include"])(
  "jobs of a matrix over `%s` leave each other's comments alone",
  async (input) => {
    const github = await pullRequest({}, { "a/A.java": fields(11, 12), "ab/B.java": fields(13) });
    const job = (folder: string) => runAction(github, { inputs: { [input]: folder, "max-comments": "2" } });
    await job("a");
    github.reviews.reply(github.reviews.comments[0]);
    await job("ab");
    expect(commentWrites(github)).toEqual(["POST /pulls/7/reviews"]);
    expect(places(github)).toEqual(["a/A.java:2", "a/A.java:3", "ab/B.java:2"]);

    github.repository.commit({ "ab/B.java": fields(1) });
    await job("ab");
    expect(places(github)).toEqual(["a/A.java:2", "a/A.java:3"]);
  },
);

it("the comments on a file go once it is excluded", async () => {
  const github = await pullRequest({}, { "A.java": fields(11), "B.java": fields(12) });
  await runAction(github);
  await runAction(github, { inputs: { exclude: "B.java" } });
  expect(places(github)).toEqual(["A.java:2"]);
});
