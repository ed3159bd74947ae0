import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { carryOutTransfer, TRANSFER_COMMAND } from "./fronts/github/cache/transfer.ts";
import { completeProxyVariables } from "./system/proxy-variables.ts";
import { cleanUpOnExit } from "./system/shutdown.ts";

// The toolkit's HTTP parser is WebAssembly. Optimising it for a dozen requests would take a core from Java as it starts.
setFlagsFromString("--no-wasm-dynamic-tiering");
setFlagsFromString("--no-wasm-tier-up");

completeProxyVariables(process.env);
const [command, argument = ""] = process.argv.slice(2);
if (command === TRANSFER_COMMAND) {
  await carryOutTransfer(argument);
} else {
  cleanUpOnExit();
  const { mainOnRunner } = await import("./fronts/github/main.ts");
  await mainOnRunner(fileURLToPath(new URL("checkstyle", import.meta.url)));
}
