import { once } from "node:events";
import { cpSync, existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { buildJar, isStale, OWN_JARS } from "../../scripts/bundle/own-jars.ts";
import { bundleScripts } from "../../scripts/bundle/scripts.ts";
import { namesIn } from "../../src/system/files.ts";
import { RELEASE_PREFIX } from "../../src/toolchain/jars.ts";
import { DOWNLOADS } from "./libraries.ts";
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
  const cache = join(scratch, "cache");
  copyReleases(DOWNLOADS, cache);
  process.env.DIFF_CHECKSTYLE_CACHE = cache;
  // It has no release, so they come through Maven and no test reaches GitHub.
  const releases = createServer((_, response) => response.writeHead(404).end());
  await once(releases.listen(0, "127.0.0.1").unref(), "listening");
  process.env.DIFF_CHECKSTYLE_RELEASES_URL = `http://127.0.0.1:${releases.address().port}`;
  for (const name of ["MAVEN_OPTS", "GRADLE_OPTS"])
    process.env[name] = [...BRIEF_JVM, process.env[name] ?? ""].join(" ");
  return async () => {
    releases.close();
    copyReleases(cache, DOWNLOADS);
    for (const line of skippedTestsNotice()) console.warn(line);
    // Vitest is still stopping its last worker, which it cannot do while this process is blocked.
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  };
}

/** Downloaded Checkstyle releases are kept between runs. The rest of the cache starts empty, since tests depend on that. */
function copyReleases(from: string, to: string): void {
  for (const name of namesIn(from).filter((each) => each.startsWith(RELEASE_PREFIX)))
    if (!existsSync(join(to, name))) cpSync(join(from, name), join(to, name), { recursive: true });
}
