import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/setup.ts",
    maxWorkers: availableParallelism(),
    // Most tests start a JVM, and some wait for Maven. No test is about speed.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
