import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { debtSummary } from "../../src/commands/debt/report/summary.ts";
import { debtText } from "../../src/commands/debt/report/text.ts";
import { ago } from "../../src/commands/debt/report/wording.ts";
import { linksInto } from "../../src/report/markdown.ts";
import { range } from "../support/java.ts";
import { debtWith, ranked } from "./support.ts";

const FILES = [
  ranked("src/a/Old.java", { UpperEll: 1200, MagicNumber: 2 }),
  ranked("src/a/Clean.java", {}),
  ranked("Top.java", { MagicNumber: 7 }, { busyIn: ["branch x", "branch y"] }),
];
const MANY = range(3000).map((i) => ranked(`part${i}/A.java`, { [`Check${i}`]: 1, UpperEll: 1 }));
const SUMMARY = { name: "Checkstyle", top: 20, maxBytes: 1e6, linkTo: linksInto("https://example.com") };

test("the text has the total, the checks, the folders, and the files with their reasons", () => {
  expect(debtText(debtWith(FILES), 20)).toBe(`\
1,209 violations in 2 of 3 files. About 1,200 (99%) are fixable.

Violations  Fixable  Commonest checks
     1,200    1,200  UpperEll
         9        0  MagicNumber

Violations  Fixable  Worst folders
     1,202    1,200  src/a
         7        0  .

Violations  Fixable  Safest files to clean next, as of 2025-06-01
     1,202    1,200  last changed 4 years ago, 2 commits  src/a/Old.java

1 file is busy, in branch x, branch y. To fix the files above, run \`diff-checkstyle debt --fix --top 1\`.
`);
});

test("a clean project gets one line", () => {
  expect(debtText(debtWith([ranked("Clean.java", {})]), 20)).toBe("No violations in 1 file.\n");
});

test("only the files that --fix would take are listed as the next", () => {
  const debt = debtWith([
    ranked("Unfixable.java", { MagicNumber: 1 }),
    ranked("Fixable.java", { UpperEll: 1 }),
    ranked("Busy.java", { UpperEll: 1 }, { busyIn: ["branch x"] }),
  ]);
  expect(debtText(debt, 20).match(/\w+\.java/g)).toEqual(["Fixable.java"]);
  expect(debtSummary(debt, SUMMARY).match(/`\w+\.java|debt --fix --top \d/g)).toEqual([
    "`Fixable.java",
    "debt --fix --top 1",
  ]);
});

test("the text fits one screen, and lists as many files as asked for", () => {
  const text = debtText(debtWith(MANY), 20);
  expect(text.trimEnd().split("\n").length).toBeLessThanOrEqual(40);
  expect(text.match(/A\.java/g)).toHaveLength(20);
  expect(debtText(debtWith(MANY), 3).match(/A\.java/g)).toHaveLength(3);
});

test("without history the text promises no safety", () => {
  const text = debtText(
    debtWith([ranked("A.java", { UpperEll: 1 }, { past: undefined })], { now: undefined }),
    20,
  );
  expect(text).toContain("needs the history");
  expect(text).not.toMatch(/safest|--fix|last changed/i);
});

test("--fix says so when only busy files could be fixed", () => {
  const debt = debtWith([ranked("A.java", { UpperEll: 1 }, { busyIn: ["branch x"] })], { fixed: [] });
  expect(debtText(debt, 20)).toMatch(/^Nothing was fixed. 1 file is busy, in branch x.\n1 violation left/);
});

test.each([
  [-5, "less than a day ago"],
  [1, "1 day ago"],
  [59, "59 days ago"],
  [60, "2 months ago"],
  [729, "24 months ago"],
  [730, "2 years ago"],
])("an age of %i days is put as %j", (days, words) => {
  expect(ago(days * 86_400)).toBe(words);
});

test("names stay text in the terminal and in the summary", () => {
  const name = "<img src=x>|`\x1b[2J\n# @all";
  const debt = debtWith(
    [ranked(`${name}/A.java`, { UpperEll: 1 }), ranked(`${name}/B.java`, { [name]: 1 }, { busyIn: [name] })],
    {
      warnings: [name],
      unchecked: [{ path: name, message: name }],
    },
  );
  const html = new MarkdownIt({ html: true }).render(debtSummary(debt, SUMMARY));

  expect(debtText(debt, 20)).not.toMatch(/\p{Cc}\[2J|\n# /u);
  expect(html).not.toMatch(/<img|<h1/);
  expect(html.match(/<td/g)).toHaveLength(2 * 3 + 3 + 4);
});

test("the summary keeps to its size", () => {
  const summary = debtSummary(debtWith(MANY), { ...SUMMARY, top: 3000, maxBytes: 20_000 });
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(20_000);
  expect(summary).toMatch(/part100\/A\.java[\s\S]*left out/);
});
