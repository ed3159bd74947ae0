import { expect, it } from "vitest";
import { checkOut, runAction } from "../support/action.ts";
import { hostedRunner } from "../support/github/hosted-runner.ts";
import { fields } from "../support/java.ts";
import { annotated, pullRequest } from "../support/pull-request.ts";

it("the action's second job starts Java from the archive that its first job saved", async () => {
  const { env, nextJob } = await hostedRunner();
  const github = await pullRequest({}, { "A.java": fields(11) });
  const workspace = checkOut(github, "change");
  const { GITHUB_WORKSPACE, ...ofRunner } = env;
  const job = { workspace, env: { ...ofRunner, RUNNER_DEBUG: "1" } };
  await runAction(github, job);
  nextJob();
  const { log } = await runAction(github, job);
  expect(log).toContain("-XX:SharedArchiveFile=");
  expect(annotated(github)).toEqual(["A.java:2 MagicNumber"]);
});
