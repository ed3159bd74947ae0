import { rm } from "node:fs/promises";
import { join } from "node:path";
import { buildJar, isStale, OWN_JARS } from "../../scripts/bundle/own-jars.ts";
import { bundleScripts } from "../../scripts/bundle/scripts.ts";
import { LACKS_MAVEN, skippedTestsNotice } from "./prerequisites.ts";
import { BRIEF_JVM } from "./process.ts";
import { temporaryFolder } from "./repository.ts";

/** End-to-end tests run dist/, so what it has from src/ is rebuilt first. */
export default async function setup() {
  for (const jar of OWN_JARS.filter(isStale)) {
    if (LACKS_MAVEN)
      throw new Error(`${jar.sources} has changed, and rebuilding its jar needs Maven. Install Maven.`);
    buildJar(jar);
  }
  await bundleScripts();
  const scratch = temporaryFolder();
  process.env.TEST_SCRATCH = scratch;
  process.env.DIFF_CHECKSTYLE_CACHE = join(scratch, "cache");
  // Nothing listens there, so other releases come through Maven and no test reaches GitHub.
  process.env.DIFF_CHECKSTYLE_RELEASES_URL = "http://127.0.0.1:1";
  for (const name of ["MAVEN_OPTS", "GRADLE_OPTS"])
    process.env[name] = [...BRIEF_JVM, process.env[name] ?? ""].join(" ");
  return async () => {
    for (const line of skippedTestsNotice()) console.warn(line);
    // Vitest is still stopping its last worker, which it cannot do while this process is blocked.
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  };
}
