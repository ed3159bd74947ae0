import type { Finding } from "../judge/scope/finding.ts";
import type { Result } from "../workspace/result.ts";
import { fixableCount } from "./wording.ts";

const CLOSING_BRACE = /\n}$/;

/** A list with one item on each line, written as it is made: a report may be larger than a string can be. */
export function* jsonList<Item>(
  items: Iterable<Item>,
  toJson: (item: Item) => unknown = (item) => item,
): Generator<string> {
  let isEmpty = true;
  for (const item of items) {
    yield `${isEmpty ? "[" : ","}\n    ${JSON.stringify(toJson(item))}`;
    isEmpty = false;
  }
  yield isEmpty ? "[]" : "\n  ]";
}

/** An object whose `fields` are followed by `lists`. Each of those is the pieces that `jsonList` gives. */
export function* jsonObject(fields: object, lists: Record<string, Iterable<string>>): Generator<string> {
  yield JSON.stringify(fields, null, 2).replace(CLOSING_BRACE, "");
  for (const [name, pieces] of Object.entries(lists)) {
    yield `,\n  "${name}": `;
    yield* pieces;
  }
  yield "\n}\n";
}

export function jsonReport(result: Result): Generator<string> {
  const { checkstyleVersion, conclusion, checkedFiles, hidden, fixed, allFixesTried } = result;
  const totals = {
    checkstyleVersion,
    conclusion,
    checkedFiles,
    hidden,
    fixed,
    fixable: fixableCount(result),
    allFixesTried,
  };
  return jsonObject(totals, {
    violations: jsonList(result.findings, findingAsJson),
    worsened: jsonList(result.worsened, findingAsJson),
    uncovered: jsonList(result.uncovered, findingAsJson),
    silenced: jsonList(result.silenced, findingAsJson),
    unchecked: jsonList(result.unchecked, ({ path, message, line }) => ({ path, message, line })),
    notices: jsonList(result.notices),
    ruleSets: jsonList(result.ruleSets),
    warnings: jsonList(result.warnings),
    exempt: jsonList(result.exempt),
    excluded: jsonList(result.excluded),
  });
}

export function findingAsJson(finding: Finding): unknown {
  const { file, line, column, severity, kind, message, reason, rise, cause, isNewlyCovered, fix } = finding;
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
    silencedBy: finding.silencedBy,
    fix: fix && { startLine: fix.first, endLine: fix.last, replacement: fix.replacement },
  };
}
