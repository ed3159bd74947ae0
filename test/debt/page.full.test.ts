import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import type { Debt } from "../../src/commands/debt/debt.ts";
import { debtHtml, readPage } from "../../src/commands/debt/report/html.ts";
import { openBrowser } from "../support/browser.ts";
import { seconds } from "../support/dated.ts";
import { range } from "../support/java.ts";
import { LACKS_BROWSER } from "../support/prerequisites.ts";
import { PROJECT } from "../support/process.ts";
import { Folder } from "../support/repository.ts";
import { debtWith, ranked } from "./support.ts";

const hot = { risk: 0.7, commits: 30, lastChanged: seconds("2025-05-01") };
const SHOP = debtWith([
  ranked("src/main/cart/Cart.java", { UpperEll: 2 }, { lines: 600 }),
  ranked("src/main/cart/Clean.java", {}, { lines: 200 }),
  ranked("src/main/till/Till.java", { UpperEll: 1, MagicNumber: 90 }, { lines: 300, past: hot }),
  ranked("src/main/Main.java", { MagicNumber: 10 }, { busyIn: ["branch x"] }),
]);

describe.skipIf(LACKS_BROWSER)("the debt's page", () => {
  let browser: Browser;
  let page: Page;
  /** Errors, dialogs, and requests for anything but the page itself. */
  const incidents: string[] = [];
  beforeAll(async () => {
    browser = await openBrowser();
  });
  afterEach(async () => {
    await page.close();
    expect(incidents.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());

  async function show(debt: Debt) {
    const html = debtHtml(debt, readPage(join(PROJECT, "dist/checkstyle")));
    const url = pathToFileURL(join(new Folder().write({ "debt.html": html }).path, "debt.html")).href;
    page = await browser.newPage({ offline: true });
    page.on("pageerror", ({ message }) => incidents.push(message));
    page.on("dialog", (dialog) => {
      incidents.push(dialog.message());
      return dialog.dismiss();
    });
    page.on("request", (request) => {
      if (request.url() !== url) incidents.push(request.url());
    });
    await page.goto(url);
  }
  const tile = (name: string) => page.locator(`#map > [aria-label*=" ${name}:"]`);
  const listed = async () =>
    (await page.locator("td:first-child").allTextContents()).map((path) => path.split("/").at(-1));
  const focused = () => page.locator(":focus").getAttribute("aria-label");
  const colourOf = (selector) => selector.evaluate((each) => getComputedStyle(each).backgroundColor);

  test("sizes by lines, zooms, and colours by violations or by risk", async () => {
    await show(SHOP);
    const [cart, till] = await Promise.all(["cart", "till"].map((name) => tile(name).boundingBox()));
    expect((cart.width * cart.height) / (till.width * till.height)).toBeCloseTo(800 / 300, 0);

    await tile("cart").click();
    expect(await page.locator("#trail button").allTextContents()).toEqual(["shop", "cart"]);
    expect(await listed()).toEqual(["Cart.java"]);
    await tile("Cart.java").hover();
    expect(await page.textContent("#details")).toMatch(
      /cart\/Cart\.java2 violations in 600 lines.*UpperEll 2/,
    );

    const colours = async () =>
      new Set([await colourOf(tile("Cart.java")), await colourOf(tile("Clean.java"))]);
    expect((await colours()).size).toBe(2);
    await page.getByLabel("Risk", { exact: true }).check();
    expect((await colours()).size).toBe(1);
    await page.getByRole("button", { name: "shop" }).click();
    expect(await tile("Main.java").getAttribute("class")).toContain("busy");
    expect(await colourOf(tile("till").locator(".file"))).not.toBe(
      await colourOf(tile("cart").locator(".file").first()),
    );
  });

  test("shows the counts by check, says what risk means, and gives the command that fixes", async () => {
    await show(SHOP);
    expect(await page.locator("#by-check li").allTextContents()).toEqual([
      "MagicNumber100 (none fixable)",
      "UpperEll3 (3 fixable)",
    ]);
    expect(await page.getByText("how likely somebody is to change a file").isVisible()).toBe(true);
    expect(await page.getByText("diff-checkstyle debt --fix").isVisible()).toBe(true);
  });

  test("filters by check and by path, and sorts", async () => {
    await show(SHOP);
    expect(await listed()).toEqual(["Cart.java", "Till.java", "Main.java"]);
    const header = page.getByRole("columnheader", { name: "Violations" });
    await header.getByRole("button").click();
    expect(await listed()).toEqual(["Till.java", "Main.java", "Cart.java"]);
    expect(await header.getAttribute("aria-sort")).toBe("descending");
    await header.getByRole("button").click();
    expect(await listed()).toEqual(["Cart.java", "Main.java", "Till.java"]);

    await page.getByLabel("Check", { exact: true }).selectOption("UpperEll (3)");
    expect(await listed()).toEqual(["Till.java", "Cart.java"]);
    expect(await tile("till").getAttribute("aria-label")).toContain("1 violation in 300 lines");
    await page.getByLabel("Path").fill("CART");
    expect(await listed()).toEqual(["Cart.java"]);
  });

  test("works by keyboard", async () => {
    await show(SHOP);
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("Tab", "Tab", "Tab", "Tab");
    expect(await focused()).toContain("Folder cart");
    await press("ArrowRight");
    expect(await focused()).toContain("Folder till");
    await press("Enter");
    expect(await focused()).toContain("File Till.java");
    expect(await page.textContent("#details")).toContain("MagicNumber 90");
    await press("Escape");
    expect(await focused()).toContain("Folder till");
    await press("ArrowDown");
    expect(await focused()).toContain("File Main.java");
    await press("Tab", "Tab", "Enter");
    expect(await listed()).toEqual(["Main.java", "Cart.java", "Till.java"]);
  });

  test("follows light and dark, with text that can be read on every shade", async () => {
    await show(
      debtWith(range(6).map((i) => ranked(`F${i}.java`, { UpperEll: i }, { past: { ...hot, risk: i / 8 } }))),
    );
    const luminance = (colour: string) =>
      colour
        .match(/\d+/g)
        .map((value) => ((Number(value) / 255 + 0.055) / 1.055) ** 2.4)
        .reduce((total, value, i) => total + value * [0.2126, 0.7152, 0.0722][i], 0.05);
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      expect(luminance(await colourOf(page.locator("body"))) > 0.5).toBe(colorScheme === "light");
      for (const colouring of ["Violations", "Risk"]) {
        await page.getByLabel(colouring, { exact: true }).check();
        const pairs = await page
          .locator("body, .tile")
          .evaluateAll((all) =>
            all.map((each) => getComputedStyle(each)).map((style) => [style.color, style.backgroundColor]),
          );
        const contrasts = pairs.map(
          (pair) => Math.max(...pair.map(luminance)) / Math.min(...pair.map(luminance)),
        );
        expect(Math.min(...contrasts)).toBeGreaterThanOrEqual(4.5);
      }
    }
  });

  test("shows paths and messages as text", async () => {
    const text = `</script><!--<script><img src=x onerror=alert(1)>$&"DATA"`;
    const files = [
      ranked(`${text}.java`, { [text]: 1 }, { busyIn: [text] }),
      ranked("__proto__/A.java", { a: 1 }),
    ];
    await show(
      debtWith(files, { project: text, warnings: [text], unchecked: [{ path: text, message: text }] }),
    );

    for (const place of ["h1", "#warnings", "#unchecked", "#by-check", "#check", "#rows"])
      expect(await page.textContent(place)).toContain(text);
    expect(await page.locator("img").count()).toBe(0);
  });

  test("does without history, and without files", async () => {
    await show(debtWith([ranked("A.java", { UpperEll: 1 }, { past: undefined })], { now: undefined }));
    expect(await page.locator("th").allTextContents()).toEqual([
      "File",
      "Lines",
      "Violations",
      "Fixable",
      "Busy in",
    ]);
    expect(await page.getByLabel("Risk", { exact: true }).isDisabled()).toBe(true);
    expect(await page.locator("#about-risk:visible, #fix-advice:visible").count()).toBe(0);
    await page.close();
    await show(debtWith([]));
    expect(await page.textContent("#headline")).toBe("No file to check.");
  });

  test.each([
    ["in many folders", (i: number) => `m${i % 20}/p${i % 400}/`],
    ["in one", () => ""],
  ])("reaches each of 20,000 files %s", async (_, folderOf) => {
    await show(debtWith(range(20_000).map((i) => ranked(`${folderOf(i)}F${i}.java`, { UpperEll: i + 1 }))));
    expect(await page.textContent("#shown")).toBe("100 of 20,000 shown");
    await page.click("#more");
    await page.click("th:nth-child(3) button");
    expect(await listed()).toEqual(range(200).map((i) => `F${19_999 - i}.java`));
    await page.fill("#search", "F12345.");
    expect(await listed()).toEqual(["F12345.java"]);
    for (const folder of folderOf(12_345).split("/").slice(0, -1)) await tile(folder).click();
    expect(await tile("F12345.java").count()).toBe(1);
  });
});
