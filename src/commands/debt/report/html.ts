import { readFileSync } from "node:fs";
import { join } from "node:path";
import { printable } from "../../../text/words.ts";
import { byCheck, type Debt, filesToFixNext } from "../debt.ts";
import { fileFactsOf } from "./json.ts";
import type { PageData } from "./page/data.ts";
import { dateOf, fixCommand, headline, unusedLine, unusedTitle } from "./wording.ts";

/** Where page/page.html leaves room for the data. */
const DATA_MARK = '"DATA"';

/** The page without data, which the build makes from page/ and puts beside the jars' folder. */
export const readPage = (bundle: string): string => readFileSync(join(bundle, "../debt-page.html"), "utf8");

export function debtHtml(debt: Debt, page: string): string {
  const checks = byCheck(debt).map(([name, counts]) => ({ name, ...counts }));
  const indexes = new Map(checks.map(({ name }, i) => [name, i]));
  const data: PageData = {
    project: debt.project,
    headline: headline(debt),
    asOf: debt.now === undefined ? null : dateOf(debt.now),
    rules: debt.ruleSets.map(
      ({ config, checkstyleVersion }) => `${config} (Checkstyle ${checkstyleVersion})`,
    ),
    warnings: debt.warnings,
    unchecked: debt.unchecked.map(({ path, message }) => printable(`${path}: ${message}`)),
    unused: { title: unusedTitle(debt), lines: debt.unusedSuppressions.map(unusedLine) },
    checks,
    fixCommand: filesToFixNext(debt).length > 0 ? fixCommand(debt) : null,
    files: debt.files.map((file) => ({
      ...fileFactsOf(file),
      path: printable(file.path),
      checks: [...file.checks].map(([name, { violations, fixable }]) => [
        indexes.get(name) ?? 0,
        violations,
        fixable,
      ]),
    })),
  };
  // Without `<`, no text can end the element that holds it.
  return page.replace(DATA_MARK, () => JSON.stringify(data).replaceAll("<", "\\u003c"));
}
