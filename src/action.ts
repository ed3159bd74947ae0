import { fileURLToPath } from "node:url";
import * as core from "@actions/core";
import { carryOutTransfer, TRANSFER_COMMAND } from "./github/cache/transfer.ts";
import { main } from "./github/main.ts";
import { Runner } from "./github/runner.ts";
import { readWorkflow } from "./github/workflow.ts";
import { cleanUpOnExit } from "./system/shutdown.ts";

const [command, argument = ""] = process.argv.slice(2);
if (command === TRANSFER_COMMAND) {
  await carryOutTransfer(argument);
} else {
  cleanUpOnExit();
  await main({
    runner: new Runner(fileURLToPath(new URL("checkstyle", import.meta.url)), core),
    readWorkflow,
  });
}
