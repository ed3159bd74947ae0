/** Real VS Code with our packed extension: code-server in Chromium, both on a network that has only loopback. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import type { Page } from "playwright-core";
import { openBrowser } from "./browser.ts";
import { BROWSER, CODE_SERVER } from "./prerequisites.ts";
import { launch, PROJECT } from "./process.ts";
import { CLEAN_ENV, Folder } from "./repository.ts";

const ADDRESS = "127.0.0.1:8080";
/** The launcher's children outlive it, but not their namespace. */
const ISOLATED = ["--map-root-user", "--net", "--pid", "--fork", "--kill-child", "--mount-proc"];
const CALM = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "security.workspace.trust.startupPrompt": "never",
  "chat.disableAIFeatures": true,
  "files.autoSave": "off",
  "editor.quickSuggestions": { other: "off" },
};

async function succeeding(...args: Parameters<typeof launch>): Promise<void> {
  const { status, stdout, stderr } = await launch(...args);
  if (status !== 0) throw new Error(stdout + stderr);
}

export async function openVsCode(project: Folder, path: string, settings = {}, view = {}) {
  const home = new Folder().write({ "data/User/settings.json": JSON.stringify({ ...CALM, ...settings }) });
  const at = (name: string) => join(home.path, name);
  // The launcher takes the Node that is on the PATH.
  const env = { ...CLEAN_ENV, HOME: home.path, PATH: dirname(CODE_SERVER) + delimiter + process.env.PATH };
  const own = [CODE_SERVER, "--user-data-dir", at("data"), "--extensions-dir", at("extensions")];
  await succeeding("npm", ["run", "vsix", "--", at("ours.vsix")], { cwd: PROJECT });
  await succeeding("unshare", [...ISOLATED, ...own, "--install-extension", at("ours.vsix")], { env });

  const flags = ["--bind-addr", ADDRESS, "--auth", "none", "--disable-telemetry", "--disable-update-check"];
  const withLoopback = ["sh", "-c", 'ip link set lo up && exec "$@"', "sh"];
  const server = spawn("unshare", [...ISOLATED, ...withLoopback, ...own, ...flags], { env });
  const stack = [async () => void (server.kill("SIGKILL") && (await once(server, "exit")))];
  const close = async () => {
    for (const step of stack.toReversed()) await step();
  };
  try {
    await new Promise((resolve, reject) => {
      let said = "";
      for (const stream of [server.stdout, server.stderr])
        stream.on("data", (chunk) => {
          said += chunk;
          if (said.includes("HTTP server listening")) resolve(undefined);
        });
      server.on("exit", () => reject(new Error(said)));
    });
    const entering = `nsenter --target ${server.pid} --user --net --preserve-credentials`;
    home.write({ browser: `#!/bin/sh\nexec ${entering} "${BROWSER}" "$@"\n` });
    chmodSync(at("browser"), 0o755);
    const browser = await openBrowser(at("browser"));
    stack.push(() => browser.close());

    const page: Page = await browser.newPage({ viewport: { width: 1100, height: 640 }, ...view });
    page.setDefaultTimeout(120_000);
    const payload = JSON.stringify([["openFile", `vscode-remote://${ADDRESS}${join(project.path, path)}`]]);
    await page.goto(`http://${ADDRESS}/?${new URLSearchParams({ folder: project.path, payload })}`);
    const status = (text: string) => page.locator(".statusbar-item", { hasText: `Checkstyle: ${text}` });
    const goTo = async (line: number, column = 1) => {
      await page.locator(".editor-instance .view-lines").click();
      await page.keyboard.press("Control+g");
      await page.locator(".quick-input-box input").fill(`:${line}:${column}`);
      await page.keyboard.press("Enter");
      await page.locator(".quick-input-widget").waitFor({ state: "hidden" });
      await page.locator(".editor-instance .monaco-editor.focused").waitFor();
    };
    return { page, status, goTo, [Symbol.asyncDispose]: close };
  } catch (error) {
    await close();
    throw error;
  }
}
