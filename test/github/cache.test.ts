import { readdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { restoreCache } from "../../src/fronts/github/cache/job-cache.ts";
import { runAction } from "../support/action.ts";
import { CacheService } from "../support/github/cache-service.ts";
import { hostedRunner } from "../support/github/hosted-runner.ts";
import { pullRequest } from "../support/pull-request.ts";
import { temporaryFolder } from "../support/repository.ts";

it.each([1, 2])(
  "version %i carries an entry to the next job, which saves nothing unless it adds something",
  async (version) => {
    const { service, said, use, nextJob } = await hostedRunner(version);
    expect(await use("answer")).toBe(false);
    nextJob();
    expect(await use("answer")).toBe(true);
    expect(service.entries).toHaveLength(1);
    expect(said.join("\n")).not.toContain("signature");
  },
);

it("serves each use in a job, and each job of a matrix", async () => {
  const { use, nextJob } = await hostedRunner();
  await use("a", { workingDirectory: "a" });
  await use("second", { name: "Strict" });
  nextJob();
  await use("b", { workingDirectory: "b" });
  nextJob();
  expect(await use("a", { workingDirectory: "a" })).toBe(true);
  expect(await use("second", { name: "Strict" })).toBe(true);
});

it("drops what has not been used for a week", async () => {
  const { folder, use } = await hostedRunner();
  await use("recent", { cache: false });
  writeFileSync(join(folder, "stale"), "");
  utimesSync(join(folder, "stale"), new Date(0), new Date(0));
  await use("new");
  expect(readdirSync(folder)).toEqual(["job.txt", "new", "recent"]);
});

it("costs only time when it refuses, or holds rubbish", async () => {
  const { service, said, use, nextJob } = await hostedRunner();
  await use("answer");
  service.entries[0].archive = Buffer.from("rubbish");
  nextJob();
  expect(await use("answer")).toBe(false);
  service.refuses = true;
  nextJob();
  expect(await use("answer")).toBe(false);
  expect(said.join("\n")).toMatch(/without GitHub's cache: .*tar.*without GitHub's cache: .*403/is);
});

it("does not fail the run when its folder cannot be made", async () => {
  const { folder, env, said } = await hostedRunner();
  writeFileSync(folder, "A file is in the way.");
  const host = { env, info: (message) => said.push(message), debug() {} };
  const cache = await restoreCache({ cache: true }, host);
  await cache.save();
  expect(said).toEqual([expect.stringContaining("Going on without GitHub's cache")]);
});

it("is left alone when turned off, under a privileged event, and on a runner that keeps its own", async () => {
  const { service, env, use } = await hostedRunner();
  await use("kept", { cache: false });
  env.GITHUB_EVENT_NAME = "pull_request_target";
  await use("kept");
  Object.assign(env, { GITHUB_EVENT_NAME: "pull_request", GITHUB_RUN_ID: "2" });
  expect(await use("kept")).toBe(true);
  expect(service.requests).toBe(0);
});

it("a silent service holds up neither the verdict nor the job's end", async () => {
  const service = await CacheService.start();
  service.isSilent = true;
  const github = await pullRequest({}, { "notes.txt": "" });
  const env = {
    ...service.environment(2),
    DIFF_CHECKSTYLE_CACHE: temporaryFolder(),
    DIFF_CHECKSTYLE_CACHE_SECONDS: "2",
  };
  const { status, log, commands } = await runAction(github, { env });
  expect({ status, commands, writes: github.writes }).toEqual({
    status: 0,
    commands: [],
    writes: ["POST /check-runs"],
  });
  expect(log).toContain("Going on without GitHub's cache: it took more than 2 s.");
});
