/** How the change is read when the usual way fails. No test here needs Java. */

import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { NOT_A_FILE } from "../../src/change/change.ts";
import { connect } from "../../src/fronts/github/api/client.ts";
import { apiChange } from "../../src/fronts/github/change/api-change.ts";
import { targetOf } from "../../src/fronts/github/change/event.ts";
import { fetchedChange } from "../../src/fronts/github/change/fetched-change.ts";
import { crossCheck } from "../../src/fronts/github/change/listing.ts";
import { markerFor } from "../../src/fronts/github/review/marker.ts";
import { readThreads } from "../../src/fronts/github/review/threads.ts";
import { removeAllScratch } from "../../src/system/scratch.ts";
import { type StandIn, TOKEN } from "../support/github/stand-in.ts";
import { pullRequest } from "../support/pull-request.ts";

afterAll(removeAllScratch);

const REFUSED = { status: 403, body: { message: "Resource not accessible by integration" } };
const ONE_LINE = "class A {}";

const clientOf = ({ url }: StandIn) =>
  connect(TOKEN, { apiUrl: url, fetch, repo: { owner: "acme", repo: "shop" } }, () => {});

/** Reads every changed file with no checkout, where git cannot fetch. */
function readThroughApi(standIn: StandIn) {
  const { content } = standIn;
  const sources = { github: clientOf(standIn), fetched: () => Promise.reject(new Error("No git")) };
  const change = apiChange(content.files(), { base: content.mergeBase(), head: content.head }, sources);
  return change.read(change.files);
}

it("without GraphQL, a file of one line is still told from a link", async () => {
  const standIn = await pullRequest({}, { "src/A.java": ONE_LINE });
  symlinkSync("A.java", join(standIn.repository.path, "src/Link.java"));
  standIn.repository.commit();
  standIn.fault = ({ path }) => (path === "/graphql" ? REFUSED : undefined);
  expect(await readThroughApi(standIn)).toEqual([{ head: Buffer.from(ONE_LINE) }, NOT_A_FILE]);
});

it("without GraphQL and git, many files are read one by one", async () => {
  const names = [..."ABCDEFGHI"];
  const standIn = await pullRequest(
    {},
    Object.fromEntries(names.map((name) => [`${name}.java`, `${name}\n`])),
  );
  standIn.fault = ({ path }) => (path === "/graphql" ? REFUSED : undefined);
  expect(await readThroughApi(standIn)).toEqual(names.map((name) => ({ head: Buffer.from(`${name}\n`) })));
});

it("a 404 for a file makes that file unreadable, and does not end the run", async () => {
  const standIn = await pullRequest({}, { "A.java": ONE_LINE });
  standIn.fault = ({ path }) =>
    path === "/graphql" || path.includes("/blobs/") ? { status: 404 } : undefined;
  expect(await readThroughApi(standIn)).toEqual([{ problem: expect.stringContaining("did not deliver") }]);
});

it("a short comparison stays in doubt when the token may not list the pull request's files", async () => {
  const standIn = await pullRequest({}, {});
  standIn.readable = ["contents"];
  const target = { head: "head", bases: ["main"], pull: { number: 7, changedFiles: 1 } };
  const listing = await crossCheck({ mergeBase: "base", files: [] }, clientOf(standIn), target);
  expect(listing.doubt).toBe("The comparison lists 0 files");
});

it("a fetch that is refused names the permission", async () => {
  const standIn = await pullRequest({}, {});
  const remote = { serverUrl: standIn.url, repository: "acme/shop", token: "expired" };
  const target = { head: standIn.content.head, bases: ["main"], privileged: false };
  await expect(fetchedChange(remote, target, undefined)).rejects.toThrow(
    /git could not fetch it: .*403.*The token needs `contents: read`/s,
  );
});

it("a rate limit is not taken for a refusal, which would mean guessing whose comments are ours", async () => {
  const standIn = await pullRequest({}, { "A.java": "" });
  standIn.reviews.add({ path: "A.java", body: markerFor("Checkstyle", []) });
  const limited = { status: 429, body: {}, headers: { "retry-after": "3600" } };
  standIn.fault = ({ body }) => (body?.query.includes("viewer") ? limited : undefined);
  await expect(readThreads(clientOf(standIn), 7, "Checkstyle")).rejects.toMatchObject({ status: 429 });
});

it("an event without its commits is an error, and is not skipped", async () => {
  await expect(targetOf("merge_group", {}, undefined)).rejects.toThrow("names no commits");
});
