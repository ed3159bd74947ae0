import type { Finding } from "../scope/finding.ts";
import type { Result } from "./result.ts";
import { fixableCount } from "./tally.ts";

/** A list with one item on each line, written as it is made: a report may be larger than a string can be. */
export function* jsonList<Item>(
  items: Iterable<Item>,
  toJson: (item: Item) => unknown = (item) => item,
): Generator<string> {
  let separator = "[";
  for (const item of items) {
    yield `${separator}\n    ${JSON.stringify(toJson(item))}`;
    separator = ",";
  }
  yield separator === "[" ? "[]" : "\n  ]";
}

export function* jsonReport(result: Result): Generator<string> {
  const { checkstyleVersion, conclusion, checkedFiles, hidden, fixed, allFixesTried } = result;
  const head = {
    checkstyleVersion,
    conclusion,
    checkedFiles,
    hidden,
    fixed,
    fixable: fixableCount(result),
    allFixesTried,
  };
  yield JSON.stringify(head, null, 2).slice(0, -2);
  const lists = { violations: result.findings, worsened: result.worsened, uncovered: result.uncovered };
  for (const [name, findings] of Object.entries(lists)) {
    yield `,\n  "${name}": `;
    yield* jsonList(findings, findingAsJson);
  }
  for (const name of ["unchecked", "notices", "ruleSets", "warnings", "exempt"] as const) {
    yield `,\n  "${name}": `;
    yield* jsonList<unknown>(result[name]);
  }
  yield "\n}\n";
}

export function findingAsJson({
  file,
  line,
  column,
  severity,
  kind,
  message,
  reason,
  rise,
  cause,
  isNewlyCovered,
  fix,
}: Finding): unknown {
  return {
    path: file.path,
    line,
    column,
    severity,
    check: kind.check,
    moduleId: kind.moduleId,
    message,
    reason,
    before: rise?.from,
    after: rise?.to,
    cause,
    newlyCovered: isNewlyCovered,
    fix: fix && { startLine: fix.first, endLine: fix.last, replacement: fix.replacement },
  };
}
