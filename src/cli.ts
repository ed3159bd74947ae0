#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { main } from "./fronts/cli/main.ts";
import { terminal } from "./fronts/cli/terminal.ts";
import { describeFailure } from "./system/errors.ts";
import { completeProxyVariables } from "./system/proxy-variables.ts";
import { cleanUpOnExit } from "./system/shutdown.ts";

const EXIT_STATUS = { passed: 0, failed: 1, couldNotRun: 2 };

cleanUpOnExit();
completeProxyVariables(process.env);
const host = terminal(fileURLToPath(new URL("checkstyle", import.meta.url)));
// A log that cannot be written does not change the verdict.
process.stderr.on("error", () => {});
// Node's own exit status for this is the one that stands for violations.
process.on("uncaughtException", (error) => {
  host.error(describeFailure(error));
  process.exit(EXIT_STATUS.couldNotRun);
});
try {
  const passed = await main(process.argv.slice(2), host);
  process.exitCode = passed ? EXIT_STATUS.passed : EXIT_STATUS.failed;
} catch (error) {
  host.error(describeFailure(error));
  process.exitCode = EXIT_STATUS.couldNotRun;
}
