import { type Browser, chromium } from "playwright-core";
import { BROWSER } from "./prerequisites.ts";

/** It reaches no host but loopback. */
export function openBrowser(program = BROWSER): Promise<Browser> {
  if (!program) throw new Error("Install chromium, or name a browser in CHROMIUM.");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
  ];
  return chromium.launch({
    executablePath: program,
    args: [
      ...args,
      "--disable-sync",
      "--no-first-run",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}
