import { rm } from "node:fs/promises";
import { join } from "node:path";
import { bundleScripts } from "../../scripts/bundle/scripts.ts";
import { BRIEF_JVM } from "./process.ts";
import { temporaryFolder } from "./repository.ts";

/** End-to-end tests run dist/, so its scripts are rebuilt first. Its jars need Maven: `npm run bundle`. */
export default async function setup() {
  await bundleScripts();
  const scratch = temporaryFolder();
  process.env.TEST_SCRATCH = scratch;
  process.env.DIFF_CHECKSTYLE_CACHE = join(scratch, "cache");
  // Nothing listens there, so other releases come through Maven and no test reaches GitHub.
  process.env.DIFF_CHECKSTYLE_RELEASES_URL = "http://127.0.0.1:1";
  for (const name of ["MAVEN_OPTS", "GRADLE_OPTS"])
    process.env[name] = [...BRIEF_JVM, process.env[name] ?? ""].join(" ");
  // Vitest is still stopping its last worker, which it cannot do while this process is blocked.
  return () => rm(scratch, { recursive: true, force: true, maxRetries: 3 });
}
