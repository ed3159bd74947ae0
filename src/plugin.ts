/** What the Maven plugin and the Gradle plugin start. */

import { fileURLToPath } from "node:url";
import { Channel } from "./fronts/plugin/channel.ts";
import { serve } from "./fronts/plugin/plugin.ts";
import { completeProxyVariables } from "./system/proxy-variables.ts";
import { cleanUpOnExit } from "./system/shutdown.ts";

cleanUpOnExit();
completeProxyVariables(process.env);
// Nobody waits for the verdict of a build that has ended.
const abandon = () => process.exit(1);
process.stdin.once("end", abandon);
await serve(
  new Channel(process.stdin, process.stdout),
  fileURLToPath(new URL("checkstyle", import.meta.url)),
);
process.stdin.off("end", abandon).destroy();
