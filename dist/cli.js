#!/usr/bin/env node
import { createRequire as createRequireForBundle } from "node:module";
import { fileURLToPath as pathOfUrlForBundle } from "node:url";
const folderOfBundle = pathOfUrlForBundle(new URL(".", import.meta.url));
const require = createRequireForBundle(import.meta.url);
import {
  main,
  terminal
} from "./chunks/chunk-CV5EXHGO.js";
import {
  cleanUpOnExit
} from "./chunks/chunk-2QCUVKS6.js";
import "./chunks/chunk-TFYE55SR.js";
import "./chunks/chunk-J3LR3XHH.js";
import "./chunks/chunk-CQRAVO2K.js";
import "./chunks/chunk-G3FFBC57.js";
import "./chunks/chunk-AZXXXPM5.js";
import {
  completeProxyVariables
} from "./chunks/chunk-B3F6B2A2.js";
import "./chunks/chunk-NIUMKO6B.js";
import "./chunks/chunk-253IY4ME.js";
import "./chunks/chunk-SKNLCYHX.js";
import "./chunks/chunk-K5R2A4T2.js";
import {
  describeFailure
} from "./chunks/chunk-AX362QRJ.js";
import "./chunks/chunk-F6QJORMK.js";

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
