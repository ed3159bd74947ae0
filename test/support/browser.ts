import { type Browser, chromium } from "playwright-core";
import { findProgram } from "../../src/system/programs.ts";

/** Chromium or Chrome: the one that `CHROMIUM` names, else one on the PATH. */
const BROWSER =
  process.env.CHROMIUM ??
  ["chromium", "chromium-browser", "google-chrome"]
    .map((name) => findProgram(name, process.env))
    .find(Boolean);

/** Tests that need a browser are skipped on a machine without one, but never in CI. */
export const LACKS_BROWSER = !process.env.CI && !BROWSER;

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
