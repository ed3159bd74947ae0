import { fileURLToPath } from "node:url";
import { main } from "./github/main.ts";
import { Runner } from "./github/runner.ts";
import { cleanUpOnExit } from "./system/shutdown.ts";

cleanUpOnExit();
await main(new Runner(fileURLToPath(new URL("checkstyle", import.meta.url))));
