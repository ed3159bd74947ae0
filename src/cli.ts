#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { main } from "./cli/main.ts";
import { terminal } from "./cli/terminal.ts";
import { describeFailure } from "./system/errors.ts";
import { cleanUpOnExit } from "./system/shutdown.ts";

cleanUpOnExit();
const host = terminal(fileURLToPath(new URL("checkstyle", import.meta.url)));
try {
  process.exitCode = (await main(process.argv.slice(2), host)) ? 0 : 1;
} catch (error) {
  host.error(describeFailure(error));
  process.exitCode = 2;
}
