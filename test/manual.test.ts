import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import MarkdownIt from "markdown-it";
import { expect, it } from "vitest";
import { PROJECT } from "./support/process.ts";

const pagesIn = (folder: string) =>
  readdirSync(join(PROJECT, folder)).flatMap((name) => (name.endsWith(".md") ? join(folder, name) : []));
const tokensOf = (page: string) => new MarkdownIt().parse(readFileSync(join(PROJECT, page), "utf8"), {});

function linksIn(page: string): string[] {
  const targets = tokensOf(page)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? []);
  return targets
    .filter((target) => !target.startsWith("https:"))
    .map((target) => (target.startsWith("#") ? page + target : join(dirname(page), target)));
}

/** As GitHub makes them of the headings. */
function anchorsIn(page: string): string[] {
  const headings = tokensOf(page).filter((_, i, all) => all[i - 1]?.type === "heading_open");
  return headings.map(({ content }) =>
    content
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

it.each([...pagesIn("."), ...pagesIn("docs")])("the links in %s lead somewhere", (page) => {
  const broken = linksIn(page).filter((link) => {
    const [path, anchor] = link.split("#");
    return !existsSync(join(PROJECT, path)) || (anchor && !anchorsIn(path).includes(anchor));
  });
  expect(broken).toEqual([]);
});

it("the README, or the page for contributors, leads to every page", () => {
  const linked = ["README.md", "CONTRIBUTING.md"].flatMap(linksIn);
  expect(pagesIn("docs").filter((page) => !linked.includes(page))).toEqual([]);
});
