#!/usr/bin/env node
import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  main,
  terminal
} from "./chunks/chunk-SED2ZKOR.js";
import {
  cleanUpOnExit
} from "./chunks/chunk-WJ5G3ZBL.js";
import "./chunks/chunk-VMDPZCI6.js";
import "./chunks/chunk-DDON7VD3.js";
import "./chunks/chunk-KC24RORF.js";
import "./chunks/chunk-HQRAJK4Z.js";
import {
  completeProxyVariables
} from "./chunks/chunk-XQTFW4E4.js";
import "./chunks/chunk-PYRLWOMS.js";
import "./chunks/chunk-ZRBAAVMQ.js";
import "./chunks/chunk-WF6PGD6I.js";
import "./chunks/chunk-JMU6X7EE.js";
import "./chunks/chunk-IQMJHXOC.js";
import "./chunks/chunk-THD2DTB2.js";
import "./chunks/chunk-Y6Z6M5CL.js";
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
