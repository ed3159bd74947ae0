import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/setup.ts",
    // One more than there are cores, since some tests only wait for a rate limit.
    maxWorkers: availableParallelism() + 1,
    // No test replaces a module, so files can share what is loaded, such as GitHub's API description.
    isolate: false,
    // Most tests start a JVM, and some wait for Maven. No test is about speed.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
