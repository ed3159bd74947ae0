import { expect, it } from "vitest";
import { runAction } from "../support/action.ts";
import { TOO_QUICKLY } from "../support/github/http.ts";
import { fields, range } from "../support/java.ts";
import { annotated, places, pullRequest } from "../support/pull-request.ts";

const MANY = { "A.java": fields(...range(45).map((i) => 100 + i)) };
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
  expect([places(github).length, log]).toEqual([45, expect.stringContaining("waiting 1 s")]);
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
  expect([status, places(github).length, annotated(github).length]).toEqual([1, 30, 45]);
  expect([log, commands.length]).toEqual([expect.stringContaining("has a newer commit"), 1]);
});

it("a push while Checkstyle runs leaves the comments to the newer run", async () => {
  const github = await pullRequest({}, { "A.java": fields(11) });
  const { head } = github.content;
  github.fault = ({ path }) => void (path.includes("/compare/") && github.repository.commit());
  await runAction(github);
  expect([github.writes, github.checks.runs[0].head_sha]).toEqual([["POST /check-runs"], head]);
});

it("a pending review of the token's account is named with its cure, and not tried again", async () => {
  const github = await pullRequest({}, { "A.java": fields(11, 12) });
  github.reviews.hasPending = true;
  const { status, summary } = await runAction(github);
  expect([status, github.writes.sort()]).toEqual([1, ["POST /check-runs", "POST /pulls/7/reviews"]]);
  expect(summary).toMatch(/pending review.*Submit or discard/);
});
