import { type Browser, chromium } from "playwright-core";
import { BROWSER } from "./prerequisites.ts";

/** It looks up no host: the pages are files. */
export function openBrowser(): Promise<Browser> {
  if (!BROWSER) throw new Error("Install chromium, or name a browser in CHROMIUM.");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
  ];
  return chromium.launch({
    executablePath: BROWSER,
    args: [...args, "--disable-sync", "--no-first-run", "--host-resolver-rules=MAP * ~NOTFOUND"],
  });
}
