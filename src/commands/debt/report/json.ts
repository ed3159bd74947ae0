import { jsonList, jsonObject } from "../../../report/json.ts";
import { byCheck, type Debt, filesInDebt, type RankedFile, totalOf } from "../debt.ts";
import type { FileFacts } from "./page/data.ts";
import { dateOf } from "./wording.ts";

export function debtJson(debt: Debt): Generator<string> {
  const { violations: total, fixable } = totalOf(debt.files);
  const checks = Object.fromEntries(byCheck(debt).map(([check, { violations }]) => [check, violations]));
  const totals = { total, fixable, checkedFiles: debt.files.length, checks, only: debt.only };
  return jsonObject(totals, {
    ruleSets: jsonList(debt.ruleSets),
    warnings: jsonList(debt.warnings),
    unchecked: jsonList(debt.unchecked),
    unusedSuppressions: jsonList(debt.unusedSuppressions),
    fixed: jsonList(debt.fixed ?? []),
    files: jsonList(filesInDebt(debt), fileFactsOf),
  });
}

export function fileFactsOf({ path, lines, violations, fixable, past, busyIn }: RankedFile): FileFacts {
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
