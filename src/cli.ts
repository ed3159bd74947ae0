#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { main } from "./fronts/cli/main.ts";
import { terminal } from "./fronts/cli/terminal.ts";
import { describeFailure } from "./system/errors.ts";
import { cleanUpOnExit } from "./system/shutdown.ts";

const EXIT_STATUS = { passed: 0, failed: 1, couldNotRun: 2 };

cleanUpOnExit();
const host = terminal(fileURLToPath(new URL("checkstyle", import.meta.url)));
try {
  const passed = await main(process.argv.slice(2), host);
  process.exitCode = passed ? EXIT_STATUS.passed : EXIT_STATUS.failed;
} catch (error) {
  host.error(describeFailure(error));
  process.exitCode = EXIT_STATUS.couldNotRun;
}
