/** How likely a file is to be changed soon. bench/backtest.ts tests the formula, and docs/debt.md explains it. */

import { folderOf } from "../../change/change.ts";
import { groupBy, sumOf } from "../../system/collections.ts";
import type { FileHistory } from "./history.ts";

export const DAY_SECONDS = 86_400;
const YEAR_SECONDS = 365.25 * DAY_SECONDS;

/** Floors, which keep the score of a quiet file above 0, and that of a new file finite. */
const LEAST_ACTIVITY = 0.03;
const LEAST_YEARS = 0.1;
/** The score that is shown as 0.5. It does not affect the order. */
const MIDDLE_SCORE = 200;

/** A clock that was set wrong may date a commit after HEAD. */
export const yearsBetween = (then: number, now: number): number => Math.max(now - then, 0) / YEAR_SECONDS;

/** A commit counts half as much with each year, and less the more files it touched. */
function activityOf({ touches }: FileHistory, now: number): number {
  return (
    LEAST_ACTIVITY + sumOf(touches, ({ time, files }) => 0.5 ** yearsBetween(time, now) / Math.sqrt(files))
  );
}

/** From 0 to 1 for each file, by its path. A file's risk also depends on the other given files in its folder. */
export function risksOf(files: (FileHistory & { lines: number })[], now: number): Map<string, number> {
  const risks = new Map<string, number>();
  for (const neighbours of groupBy(files, ({ path }) => folderOf(path)).values()) {
    const folderActivity = sumOf(neighbours, (file) => activityOf(file, now)) / neighbours.length;
    for (const file of neighbours) {
      const age = LEAST_YEARS + yearsBetween(file.created, now);
      const score = (file.lines + 1) * activityOf(file, now) * Math.sqrt(folderActivity / age);
      risks.set(file.path, 1 / (1 + Math.sqrt(MIDDLE_SCORE / score)));
    }
  }
  return risks;
}
