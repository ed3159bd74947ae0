/**
 * Draws the manual's pictures, or those that are named, from the built product's output for a made-up project. It needs
 * chromium, and for the editor code-server in CODE_SERVER.
 */

import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { escapeXml } from "../src/text/xml.ts";
import { openBrowser } from "../test/support/browser.ts";
import { cli } from "../test/support/cli.ts";
import { type Repository, temporaryFolder } from "../test/support/repository.ts";
import { openVsCode } from "../test/support/vs-code.ts";
import { reviewPicture } from "./review-picture.ts";
import { cartChange, oldShop } from "./sample-shop.ts";

/** By the terminal's codes. Any other code ends a style. */
const STYLES: Record<string, string> = {
  1: "font-weight: bold",
  2: "color: #98a3b0",
  31: "color: #ff8078",
  32: "color: #6fdd8b",
  33: "color: #f2c14e",
  35: "color: #d7a6ff",
  36: "color: #7fd4ee",
};

const CODE_AND_TEXT = /^(?<code>\d+)m(?<text>.*)$/s;

const WINDOW =
  "display: inline-block; margin: 0; padding: 20px 24px; border-radius: 10px; background: #14181f; color: #e8edf3; " +
  "font: 14px/1.5 'DejaVu Sans Mono', monospace";

function markupOf(output: string): string {
  const [plain = "", ...styled] = output.split("\x1b[");
  const parts = styled.map((part) => {
    const { code = "", text = "" } = CODE_AND_TEXT.exec(part)?.groups ?? {};
    return (STYLES[code] ? `<span style="${STYLES[code]}">` : "</span>") + escapeXml(text);
  });
  return escapeXml(plain) + parts.join("");
}

async function run(repository: Repository, args: string[]): Promise<string> {
  const { status, stdout, stderr } = await cli(repository, args, { env: { FORCE_COLOR: "1" } });
  if (status === 2) throw new Error(stderr);
  return stdout.trimEnd();
}

async function terminalPicture(browser: Browser, path: string): Promise<void> {
  const output = await run(cartChange(), []);
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  await page.setContent(
    `<pre style="${WINDOW}">${markupOf(`\x1b[2m$\x1b[22m diff-checkstyle\n${output}`)}</pre>`,
  );
  await page.locator("pre").screenshot({ path, omitBackground: true });
}

async function debtPicture(browser: Browser, path: string): Promise<void> {
  const shop = oldShop();
  await run(shop, ["debt", "--format", "html", "--output", "debt.html"]);
  const page = await browser.newPage({ viewport: { width: 1200, height: 780 }, deviceScaleFactor: 1.5 });
  await page.goto(pathToFileURL(join(shop.path, "debt.html")).href);
  await page.locator("#map .file:has(.label)").first().hover();
  const { y, height } = await page
    .locator("#rows tr:nth-child(3)")
    .evaluate((row) => row.getBoundingClientRect().toJSON());
  await page.screenshot({ path, fullPage: true, clip: { x: 0, y: 0, width: 1200, height: y + height } });
}

async function editorPicture(_: Browser, path: string): Promise<void> {
  const look = {
    "workbench.colorTheme": "Default Dark Modern",
    "editor.minimap.enabled": false,
    "breadcrumbs.enabled": false,
    "editor.scrollBeyondLastLine": false,
    "window.commandCenter": false,
    "window.title": "shop",
    "git.blame.statusBarItem.enabled": false,
    "editor.occurrencesHighlight": "off",
    "workbench.activityBar.location": "hidden",
  };
  const view = { viewport: { width: 1000, height: 790 }, deviceScaleFactor: 1.5 };
  const settings = { ...look, "security.workspace.trust.enabled": false };
  await using code = await openVsCode(cartChange(), "src/main/java/shop/Cart.java", settings, view);
  const { page, status, goTo } = code;
  await status("").filter({ hasText: "new since" }).click();
  await page.keyboard.press("Control+b");
  await goTo(18, 14);
  await page.keyboard.press("Control+.");
  await page.locator(".action-widget", { hasText: "Fix" }).waitFor();
  await page.screenshot({ path });
}

const PICTURES = {
  review: reviewPicture,
  editor: editorPicture,
  terminal: terminalPicture,
  debt: debtPicture,
};
const named = process.argv.slice(2);

process.env.TEST_SCRATCH = temporaryFolder();
const browser = await openBrowser();
try {
  for (const [name, draw] of Object.entries(PICTURES))
    if (named.length === 0 || named.includes(name)) await draw(browser, `docs/images/${name}.png`);
} finally {
  await browser.close();
  rmSync(process.env.TEST_SCRATCH, { recursive: true });
}
