import { expect, it } from "vitest";
import { NOTHING_INSPECTED } from "../../src/judge/inspect/inspection.ts";
import { HeadFile } from "../../src/judge/scope/finding.ts";
import { linksInto } from "../../src/report/markdown.ts";
import { summaryMarkdown } from "../../src/report/summary.ts";
import { Source } from "../../src/text/source.ts";
import { resultOf } from "../../src/workspace/result.ts";

const RULES = { ruleSets: [], warnings: [], changedRuleFiles: [], exempt: [] };
const OPTIONS = { name: "Checkstyle", maxBytes: 10_000, linkTo: linksInto(""), command: "", remarks: [] };

it.each([
  ["notice", "### Old violations that got worse"],
  ["fail", "### To fix"],
])("with `worsened: %s`, a worsened violation is listed only under %j", (worsened, heading) => {
  const finding = {
    file: new HeadFile("A.java", new Source("class A {}\n"), []),
    kind: { check: "FileLength", className: "FileLengthCheck", failsAt: "warning" },
    line: 1,
    severity: "error",
    message: "Too long.",
    rise: { from: 1, to: 2 },
  };
  const result = resultOf({ ...NOTHING_INSPECTED, worsened: [finding] }, RULES, { worsened });
  expect(summaryMarkdown(result, OPTIONS).match(/^### .*/gm)).toEqual([heading]);
});

it("several rule sets each get a row", () => {
  const ruleSets = [
    { config: "main.xml", origin: "`pom.xml`", checkstyleVersion: "9.3", files: 2 },
    { config: "test.xml", origin: "`lib/pom.xml`", checkstyleVersion: "10.3", files: 1 },
  ];
  expect(summaryMarkdown(resultOf(NOTHING_INSPECTED, { ...RULES, ruleSets }, {}), OPTIONS)).toContain(
    "| `main.xml` | `pom.xml` | 9.3 | 2 |\n| `test.xml` | `lib/pom.xml` | 10.3 | 1 |",
  );
});

it("a bracket in a path does not end its link", () => {
  expect(linksInto("blob")("a (old)/A.java", 3)).toBe("blob/a%20%28old%29/A.java#L3");
});
