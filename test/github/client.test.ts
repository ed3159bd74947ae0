import { afterEach, describe, expect, it, vi } from "vitest";
import { connect } from "../../src/fronts/github/api/client.ts";
import { markerFor } from "../../src/fronts/github/review/marker.ts";
import { readThreads } from "../../src/fronts/github/review/threads.ts";
import { TOO_QUICKLY } from "../support/github/http.ts";
import { TOKEN } from "../support/github/stand-in.ts";
import { range } from "../support/java.ts";
import { pullRequest } from "../support/pull-request.ts";

const repo = { owner: "acme", repo: "shop" };
const refusal = (status: number, message: string, headers = {}) => ({ status, body: { message }, headers });
const SECOND = { "retry-after": "1" };

/** A client whose first requests get these answers. */
async function clientMeeting(faults, prefix = "") {
  const standIn = await pullRequest({}, { "A.java": "" });
  standIn.fault = (_, index) => faults[index];
  const said = [];
  const github = connect(TOKEN, { apiUrl: standIn.url + prefix, fetch, repo }, (line) => said.push(line));
  const read = () =>
    github.octokit.pulls.get({ ...repo, pull_number: 7 }).then(
      () => 200,
      ({ status }) => status,
    );
  return { standIn, github, said, read };
}

describe.concurrent("a read", () => {
  const spent = () => ({
    "x-ratelimit-remaining": "0",
    "x-ratelimit-reset": `${Math.floor(Date.now() / 1000)}`,
  });

  it.for([
    ["a secondary limit", () => refusal(403, "You have exceeded a secondary rate limit", SECOND)],
    ["a 403 that only names a time", () => refusal(403, "Slow down", SECOND)],
    ["a 429 that says to wait for no time", () => refusal(429, "", { "retry-after": "0" })],
    ["the hourly limit", () => refusal(403, "API rate limit exceeded", spent())],
    ["an outage that names a time", () => refusal(503, "", SECOND)],
  ])("waits for %s", async ([, fault], { expect }) => {
    const { read, said } = await clientMeeting([fault()]);
    expect(await read()).toBe(200);
    expect(said).toEqual([expect.stringMatching(/waiting [01] s/)]);
  });

  it.for([
    ["an outage", refusal(502, ""), 4],
    ["a limit", refusal(429, "", SECOND), 4],
    ["a limit that would take too long", refusal(429, "", { "retry-after": "181" }), 1],
    ["a missing permission", refusal(403, "Resource not accessible by integration"), 1],
    ["a diff that is too large", refusal(406, ""), 1],
  ])("gives up on %s", async ([, fault, attempts], { expect }) => {
    const { read, standIn } = await clientMeeting(Array(9).fill(fault));
    expect(await read()).toEqual(fault.status);
    expect(standIn.requests.length).toEqual(attempts);
  });

  it.for(["", "/api/v3"])(
    "of threads at %j outlasts a limit and an outage, and gets every page",
    async (prefix, { expect }) => {
      const { github, standIn } = await clientMeeting([], prefix);
      const body = markerFor("Checkstyle", []);
      const ids = range(101).map(() => standIn.reviews.add({ path: "A.java", body }).id);
      standIn.reviews.resolved.add(ids[0]).add(ids[100]);
      const faults = [
        { status: 0 },
        { status: 200, body: { errors: [{ type: "RATE_LIMITED" }] }, headers: SECOND },
      ];
      standIn.fault = (request) => (request.body?.query.includes("reviewThreads") ? faults.pop() : undefined);
      const threads = await readThreads(github, 7, "Checkstyle");
      expect(faults).toEqual([]);
      expect(threads.filter(({ resolved }) => resolved).map(({ id }) => id)).toEqual([ids[0], ids[100]]);
    },
  );
});

describe("a write", () => {
  afterEach(() => vi.useRealTimers());
  const post = ({ octokit }) => octokit.repos.createCommitStatus({ ...repo, sha: "abc", state: "success" });

  it("is never repeated behind its caller's back after an outage", async () => {
    const { github, standIn } = await clientMeeting([{ ...refusal(502, ""), landed: true }]);
    await expect(post(github)).rejects.toMatchObject({ status: 502 });
    expect(standIn.checks.statuses).toHaveLength(1);
  });

  it("that was submitted too quickly is repeated after a minute", async () => {
    const { github, standIn, said } = await clientMeeting([TOO_QUICKLY]);
    vi.useFakeTimers({ toFake: ["setTimeout"], shouldAdvanceTime: true });
    const posting = post(github);
    await vi.waitUntil(() => said.length > 0, { timeout: 60_000 });
    await vi.advanceTimersByTimeAsync(60_000);
    await posting;
    expect(said).toEqual([expect.stringContaining("waiting 60 s")]);
    expect(standIn.checks.statuses.length).toBe(1);
  });
});
