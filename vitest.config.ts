import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** Whole libraries, many Checkstyle releases, and real Maven and Gradle: `npm run test:full`. */
const SLOW_TESTS = "test/**/*.full.test.ts";

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === "full" ? [SLOW_TESTS] : ["test/**/*.test.ts"],
    exclude: mode === "full" ? [] : [SLOW_TESTS],
    globalSetup: "test/support/setup.ts",
    // One more than there are cores, since some tests only wait for a rate limit.
    maxWorkers: availableParallelism() + 1,
    // No test replaces a module, so files can share what is loaded, such as GitHub's API description.
    isolate: false,
    // Most tests start a JVM, and some wait for Maven. No test is about speed.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
}));
