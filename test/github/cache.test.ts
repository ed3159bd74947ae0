import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { checkOut, runAction } from "../support/action.ts";
import { CacheService } from "../support/github/cache-service.ts";
import { pom } from "../support/project.ts";
import { pullRequest } from "../support/pull-request.ts";
import { temporaryFolder } from "../support/repository.ts";

const MAVEN = `for last; do :; done; echo '<project>\n</project>' > "\${last#-Doutput=}"`;

async function jobsWith(head) {
  const github = await pullRequest({ "pom.xml": pom("a"), mvnw: MAVEN }, head);
  const [service, folder] = [await CacheService.start(), join(temporaryFolder(), "cache")];
  const env = {
    ACTIONS_CACHE_URL: service.url,
    ACTIONS_RUNTIME_TOKEN: "runtime",
    DIFF_CHECKSTYLE_CACHE: folder,
  };
  const workspace = checkOut(github, "main");
  /** On a new machine each time. */
  const job = (inputs = {}, event = "pull_request") => {
    rmSync(folder, { recursive: true, force: true });
    return runAction(github, { env, event, workspace, inputs: { build: "ask", ...inputs } });
  };
  return { github, service, folder, job, env };
}

it("carries the build's answer to the next job, and saves only when there is something new", async () => {
  const { service, job } = await jobsWith({ "README.md": "" });
  const [first, second] = [await job(), await job()];
  expect([first.log, first.status]).toEqual([expect.stringContaining("Asking Maven"), 0]);
  expect(second.log).not.toContain("Asking Maven");
  expect(service.entries).toHaveLength(1);
});

it("gives the same result when the cache refuses, or holds rubbish", async () => {
  const { service, job } = await jobsWith({ "README.md": "" });
  await job();
  service.entries[0].archive = Buffer.from("rubbish");
  const damaged = await job();
  service.refuses = true;
  for (const { status, log } of [damaged, await job()])
    expect([status, log]).toEqual([0, expect.stringContaining("Asking Maven")]);
});

it("is left alone when turned off, under a privileged event, and on a runner that keeps its own", async () => {
  const { github, service, folder, job, env } = await jobsWith({ "README.md": "" });
  await job({ cache: "false" });
  await job({}, "pull_request_target");
  mkdirSync(join(folder, "kept"), { recursive: true });
  await runAction(github, { env });
  expect([service.requests, existsSync(join(folder, "kept"))]).toEqual([0, true]);
});
