/** What the debt's reports say alike. */

import { UNUSED_BECAUSE, type UnusedSuppression } from "../../../judge/silence/unused.ts";
import { shellWord } from "../../../options/spelling.ts";
import { groupBy } from "../../../system/collections.ts";
import { count, printable, some } from "../../../text/words.ts";
import { type Debt, filesInDebt, filesToFixNext, type RankedFile, totalOf } from "../debt.ts";
import { DAY_SECONDS } from "../risk.ts";

export const dateOf = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(0, 10);

/** A number with its thousands set apart. */
export const figure = (amount: number): string => count(amount, "", "").trim();

export function headline(debt: Debt): string {
  const { violations, fixable } = totalOf(debt.files);
  const checked = count(debt.files.length, "file");
  const which = (debt.only.length > 0 ? ` of ${some(debt.only, 3)}` : "") + (debt.fixed ? " left" : "");
  if (debt.files.length === 0)
    return debt.unchecked.length > 0 ? "No file could be checked." : "No file to check.";
  if (violations === 0) return `No violations${which} in ${checked}.`;
  const total = `${count(violations, "violation")}${which} in ${figure(filesInDebt(debt).length)} of ${checked}.`;
  if (fixable === 0) return `${total} None is fixable.`;
  const percent = Math.round((100 * fixable) / violations);
  return `${total} About ${figure(fixable)} (${percent}%) ${fixable === 1 ? "is" : "are"} fixable.`;
}

/** The files that `--fix` would take. Without history it takes none, and the worst are listed. */
export function listedFiles(debt: Debt, top: number): RankedFile[] {
  return (debt.now === undefined ? filesInDebt(debt) : filesToFixNext(debt)).slice(0, top);
}

export function fixCommand({ only }: Debt, files?: number): string {
  const checks = only.length > 0 ? ` --only ${shellWord(only.join(","))}` : "";
  return `diff-checkstyle debt --fix${checks}${files ? ` --top ${files}` : ""}`;
}

export function listTitle({ now }: Debt): string {
  return now === undefined
    ? "Files with most violations (the ranking needs the history)"
    : `Safest files to clean next, as of ${dateOf(now)}`;
}

export const unusedTitle = ({ unusedSuppressions }: Debt): string =>
  count(unusedSuppressions.length, "suppression hides nothing", "suppressions hide nothing");

/** What follows a suppression's text in that list. */
export const unusedRemark = ({ reason }: UnusedSuppression): string =>
  reason === "names-no-file" ? ` ${UNUSED_BECAUSE[reason]}` : "";

export const unusedLine = (each: UnusedSuppression): string =>
  printable(`${each.path}:${each.line}  ${each.text}${unusedRemark(each)}`);

/** Why a file stands where it does. */
export function reasonFor({ past }: RankedFile, { now }: Debt): string {
  if (past?.lastChanged === undefined || now === undefined) return "";
  return `last changed ${ago(now - past.lastChanged)}, ${count(past.commits, "commit")}`;
}

export function ago(seconds: number): string {
  const days = Math.floor(seconds / DAY_SECONDS);
  if (days < 1) return "less than a day ago";
  if (days < 60) return `${count(days, "day")} ago`;
  return days < 730 ? `${Math.floor(days / 30)} months ago` : `${Math.floor(days / 365)} years ago`;
}

/** The places that keep most files busy come first. */
export function busyNote(debt: Debt): string | undefined {
  const busy = filesInDebt(debt).filter(({ busyIn }) => busyIn.length > 0);
  if (busy.length === 0) return undefined;
  const mentions = busy.flatMap(({ busyIn }) => busyIn);
  const places = [...groupBy(mentions, (place) => place)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([place]) => place);
  return `${count(busy.length, "file is", "files are")} busy, in ${some(places, 2)}.`;
}
