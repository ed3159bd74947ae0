/** GitHub may leave things out of an answer, with no error. */

import { describe, expect, it } from "vitest";
import { ok } from "../support/github/http.ts";
import { actionInProcess } from "../support/github/in-process.ts";
import { fields, range } from "../support/java.ts";
import { annotated, bodies, commentWrites, places, pullRequest } from "../support/pull-request.ts";

const runAction = actionInProcess();
const notes = (count: number) => Object.fromEntries(range(count).map((i) => [`docs/${i}.md`, `${i}\n`]));

describe("a violation is found", () => {
  it.each([
    ["the pull request counts and lists no file", 300, { countedFiles: 0, mostListed: 0 }],
    ["it counts none, and lists as many as the comparison", 305, { countedFiles: 0, mostListed: 300 }],
    ["it counts and lists fewer than the comparison", 300, { countedFiles: 5, mostListed: 5 }],
    ["the comparison is shorter than the count", 2, { mostCompared: 1 }],
    ["both lists are shorter than the count", 2, { mostCompared: 1, mostListed: 1 }],
    ["every answer is empty", 2, { mostCompared: 0, mostListed: 0, countedFiles: 0 }],
  ])("when %s", async (_, others, answers) => {
    const github = await pullRequest({}, { ...notes(others), "z/A.java": fields(11) });
    Object.assign(github.content, answers);
    const { status } = await runAction(github);
    expect(status).toBe(1);
    expect(annotated(github)).toEqual(["z/A.java:2 MagicNumber"]);
    expect(places(github)).toEqual(["z/A.java:2"]);
  });

  it("when a merge group's comparison has no list of files", async () => {
    const github = await pullRequest({}, { "A.java": fields(11) });
    github.content.mostCompared = null;
    const merge_group = { base_sha: github.content.mergeBase(), head_sha: github.content.head };
    await runAction(github, { event: "merge_group", payload: { merge_group } });
    expect(annotated(github)).toEqual(["A.java:2 MagicNumber"]);
  });

  it("in a file of one line, which might be a link, when its folder's listing lacks it", async () => {
    const github = await pullRequest({}, { "src/A.java": "class A { int a = 11; }" });
    const empty = ok({ data: { repository: { o0: { entries: [] }, o1: { entries: [] } } } });
    github.fault = ({ body }) => (body?.query?.includes("on Tree") ? empty : undefined);
    await runAction(github);
    expect(annotated(github)).toEqual(["src/A.java:1 MagicNumber"]);
  });

  it("under workflow_run, when only the event names the pull request", async () => {
    const github = await pullRequest({}, { "A.java": fields(11) });
    github.fault = ({ path }) => (path.endsWith("/pulls") ? ok([]) : undefined);
    const workflow_run = { head_sha: github.content.head, pull_requests: [{ number: 7 }] };
    await runAction(github, { event: "workflow_run", payload: { workflow_run } });
    expect(places(github)).toEqual(["A.java:2"]);
  });
});

it("a file whose content comes back empty is unchecked", async () => {
  const github = await pullRequest({}, { "A.java": fields(11) });
  github.fault = ({ path, body }) => {
    if (body?.query?.includes("on Blob")) return ok({ data: { repository: {} } });
    return path.includes("/git/blobs/") ? ok({ encoding: "base64", content: "" }) : undefined;
  };
  const { status } = await runAction(github, { event: "pull_request_target" });
  expect(status).toBe(1);
  expect(annotated(github)).toEqual(["A.java:1 Not checked"]);
});

describe("a comment", () => {
  async function reviewed() {
    const github = await pullRequest({}, { "A.java": fields(11) });
    await runAction(github);
    return github;
  }
  const isList = ({ method, path }) => method === "GET" && path.endsWith("/comments");

  it("is not deleted when the list leaves out its reply", async () => {
    const github = await reviewed();
    github.reviews.reply(github.reviews.comments[0]);
    github.repository.commit({ "A.java": fields(1) });
    github.fault = (request) => (isList(request) ? ok(github.reviews.comments.slice(0, 1)) : undefined);
    await runAction(github);
    expect(bodies(github)).toEqual([expect.stringContaining("Fixed"), "Noted."]);
  });

  it("is not deleted when GitHub does not say whether it is resolved", async () => {
    const github = await reviewed();
    github.repository.commit({ "A.java": fields(1) });
    const reviewThreads = { nodes: [], pageInfo: { hasNextPage: false, endCursor: null } };
    const none = ok({ data: { repository: { pullRequest: { reviewThreads } } } });
    github.fault = ({ body }) => (body?.query?.includes("reviewThreads") ? none : undefined);
    await runAction(github);
    expect(bodies(github)).toEqual([expect.stringContaining("Fixed")]);
  });

  it.each([
    ["once", 1, "Review comments: 0 posted"],
    ["for good", 9, "left some of the pull request's comments out"],
  ])("is not posted again when the list is empty %s", async (_, times, message) => {
    const github = await reviewed();
    const answers = range(times).map(() => ok([]));
    github.fault = (request) => (isList(request) ? answers.pop() : undefined);
    const { log } = await runAction(github);
    expect(log).toContain(message);
    expect(commentWrites(github)).toEqual([]);
  });
});
