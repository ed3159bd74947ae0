/** Which files `debt --fix` would take. What is counted as fixable is an estimate, so their fixes are tried. */

import { filesWithProvenFixes } from "../../fix/propose.ts";
import type { Scan } from "../../workspace/scan.ts";
import { isFreeToFix, type RankedFile, withNothingFixable } from "./debt.ts";

/** Trying fixes is slow, so the end of a longer list rests on the estimate. */
const MOST_FILES_TO_TRY = 100;

/** Tries the safest files until `top` of them have a proven fix. Those that turn out to have none get `fixable: 0`. */
export async function confirmNextFiles(scan: Scan, ranked: RankedFile[], top: number): Promise<RankedFile[]> {
  const queue = ranked.filter(isFreeToFix).slice(0, MOST_FILES_TO_TRY);
  const unfixable = new Set<string>();
  let missing = top;
  while (missing > 0 && queue.length > 0) {
    const paths = queue.splice(0, missing).map(({ path }) => path);
    const findings = await scan.findingsIn(paths);
    const fixable = await filesWithProvenFixes(findings, scan.tree);
    for (const path of paths) if (!fixable.has(path)) unfixable.add(path);
    missing -= fixable.size;
  }
  return ranked.map((file) => (unfixable.has(file.path) ? withNothingFixable(file) : file));
}
