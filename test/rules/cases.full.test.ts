import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, it } from "vitest";
import { check } from "../support/cli.ts";
import { LACKS_GRADLE, LACKS_MAVEN } from "../support/prerequisites.ts";
import { Repository } from "../support/repository.ts";

// Each folder is a project: `base` is committed, `head` copied over it. The expectations are model-labelled.
const CASES = join(import.meta.dirname, "cases");

it.skipIf(LACKS_MAVEN || LACKS_GRADLE).each(readdirSync(CASES))("%s, with no options", async (name) => {
  const { why, ...expected } = JSON.parse(readFileSync(join(CASES, name, "expected.json"), "utf8"));
  const repository = new Repository();
  cpSync(join(CASES, name, "base"), repository.path, { recursive: true });
  repository.commit();
  cpSync(join(CASES, name, "head"), repository.path, { recursive: true });

  // Most cases run a release once, so a start-up archive of it would only cost time.
  const report = await check(repository, ["--base", "HEAD"], { env: { JAVA_TOOL_OPTIONS: "-Xshare:auto" } });
  const violations = report.violations.map(({ path, check }) => [basename(path), check]).sort();
  expect({ ...report, violations }, why).toMatchObject(expected);
});
