#!/usr/bin/env node
import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  main,
  terminal
} from "./chunks/chunk-N3U3NIJT.js";
import {
  cleanUpOnExit
} from "./chunks/chunk-WJ5G3ZBL.js";
import "./chunks/chunk-VMDPZCI6.js";
import "./chunks/chunk-3RVZZHJZ.js";
import "./chunks/chunk-M5XZN3HN.js";
import "./chunks/chunk-I645DWHG.js";
import {
  completeProxyVariables
} from "./chunks/chunk-XQTFW4E4.js";
import "./chunks/chunk-YT2EX45V.js";
import "./chunks/chunk-ZRBAAVMQ.js";
import "./chunks/chunk-6LZPDZMK.js";
import "./chunks/chunk-YBAHODRM.js";
import "./chunks/chunk-ZL2ATRXL.js";
import "./chunks/chunk-RQS24GOM.js";
import "./chunks/chunk-D2N3WHJX.js";
import "./chunks/chunk-M2M5D3JI.js";
import "./chunks/chunk-ZMZS76EI.js";
import {
  describeFailure
} from "./chunks/chunk-APMJMDYY.js";
import "./chunks/chunk-GXHGKDYV.js";
import "./chunks/chunk-EZB7KIZK.js";

// src/cli.ts
import { fileURLToPath } from "node:url";
var EXIT_STATUS = { passed: 0, failed: 1, couldNotRun: 2 };
cleanUpOnExit();
completeProxyVariables(process.env);
var host = terminal(fileURLToPath(new URL("checkstyle", import.meta.url)));
process.stderr.on("error", () => {
});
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
