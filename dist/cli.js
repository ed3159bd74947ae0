#!/usr/bin/env node
import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  main,
  terminal
} from "./chunks/chunk-FJOQJXCF.js";
import {
  cleanUpOnExit
} from "./chunks/chunk-WJ5G3ZBL.js";
import "./chunks/chunk-VMDPZCI6.js";
import "./chunks/chunk-3LXA4XIR.js";
import "./chunks/chunk-UGSVSCC3.js";
import "./chunks/chunk-63AY74GH.js";
import {
  completeProxyVariables
} from "./chunks/chunk-XQTFW4E4.js";
import "./chunks/chunk-LFED45GP.js";
import "./chunks/chunk-ZRBAAVMQ.js";
import "./chunks/chunk-46F2DGZE.js";
import "./chunks/chunk-X2WLZ236.js";
import "./chunks/chunk-5WLM3PW2.js";
import "./chunks/chunk-KZVISMNR.js";
import "./chunks/chunk-AIAHS6KI.js";
import "./chunks/chunk-M2M5D3JI.js";
import "./chunks/chunk-QTG6M2DY.js";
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
