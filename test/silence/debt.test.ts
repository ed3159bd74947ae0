import { expect, it } from "vitest";
import { debtSummary } from "../../src/commands/debt/report/summary.ts";
import { debtText } from "../../src/commands/debt/report/text.ts";
import { debtOf, debtWith, ranked } from "../debt/support.ts";
import { fields, range } from "../support/java.ts";
import { Repository } from "../support/repository.ts";
import { entries, RULES, withEll } from "./support.ts";

it("debt lists the suppressions that hide nothing, and none that an unchecked file may need", async () => {
  const repository = new Repository();
  repository.commit({
    "checkstyle.xml": RULES,
    "quiet.xml": entries(
      'checks="UpperEll" files="Needs"',
      'checks="Upper" files="Needs"',
      'checks="MagicNumber" files="Needs"',
      'checks="UpperEll" files="Gone"',
      'checks="UpperEll" files="Broken"',
      'checks="UpperEll" files="Excluded"',
    ),
    "Needs.java": withEll("Needs"),
    "Broken.java": "class {",
    "Excluded.java": withEll("Excluded"),
    "A.java": fields(
      '@SuppressWarnings({"unchecked", "upperell", "checkstyle:MagicNumber"}) long a = 1l;',
      "// CHECKSTYLE:OFF",
      "// CHECKSTYLE:ON",
      "// CHECKSTYLE:OFF",
      "long b = 1l;",
    ),
  });
  const { unusedSuppressions } = await debtOf(repository, "--exclude", "Excluded.java");
  expect(unusedSuppressions.map((each) => Object.values(each).join(" "))).toEqual([
    'A.java 2 @SuppressWarnings("checkstyle:MagicNumber") hides-nothing',
    "A.java 3 // CHECKSTYLE:OFF hides-nothing",
    'quiet.xml 5 <suppress checks="MagicNumber" files="Needs"/> hides-nothing',
    'quiet.xml 6 <suppress checks="UpperEll" files="Gone"/> names-no-file',
  ]);
});

it("the debt's reports show the first few", () => {
  const unusedSuppressions = range(12).map((i) => ({
    path: "quiet.xml",
    line: i + 1,
    text: "<suppress/>",
    reason: "names-no-file" as const,
  }));
  const debt = debtWith([ranked("A.java", { UpperEll: 1 })], { unusedSuppressions });
  expect(debtText(debt, 5)).toMatch(
    /12 suppressions hide nothing\n {2}quiet.xml:1 {2}<suppress\/> names no file that is checked\n.*and 2 more/s,
  );
  expect(debtSummary(debt, { name: "Checkstyle", top: 5, maxBytes: 9999, linkTo: () => "url" })).toContain(
    "### 12 suppressions hide nothing\n\n- [`quiet.xml:1`](url) `<suppress/>` names no file that is checked\n",
  );
});
