import { byCheck, type Debt, filesInDebt, type RankedFile, totalOf } from "../../debt/debt.ts";
import { jsonList } from "../json.ts";
import type { FileFacts } from "./page/data.ts";
import { dateOf } from "./wording.ts";

export function* debtJson(debt: Debt): Generator<string> {
  const { violations: total, fixable } = totalOf(debt.files);
  const checks = Object.fromEntries(byCheck(debt).map(([check, { violations }]) => [check, violations]));
  yield JSON.stringify({ total, fixable, checkedFiles: debt.files.length, checks }, null, 2).slice(0, -2);
  const { ruleSets, warnings, unchecked, fixed = [] } = debt;
  const lists = { ruleSets, warnings, unchecked, fixed, files: filesInDebt(debt).map(factsOf) };
  for (const [name, items] of Object.entries(lists)) {
    yield `,\n  "${name}": `;
    yield* jsonList<unknown>(items);
  }
  yield "\n}\n";
}

export function factsOf({ path, lines, violations, fixable, past, busyIn }: RankedFile): FileFacts {
  return {
    path,
    lines,
    violations,
    fixable,
    risk: past ? Number(past.risk.toPrecision(4)) : null,
    commits: past?.commits ?? null,
    lastChanged: past?.lastChanged === undefined ? null : dateOf(past.lastChanged),
    busyIn,
  };
}
