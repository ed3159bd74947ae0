/** `debt --fix`: the proven fixes, in the whole of the safest files. */

import type { Change } from "../../change/change.ts";
import { isNamedIn } from "../../checkstyle/violation.ts";
import { type Destination, rewriteFiles } from "../../fix/rewrite.ts";
import { type Inspection, NOTHING_INSPECTED } from "../../judge/inspect/inspection.ts";
import { groupBy, unique } from "../../system/collections.ts";
import type { Host } from "../../system/host.ts";
import { hostWith } from "../../system/quiet-host.ts";
import { count, some } from "../../text/words.ts";
import type { Scan } from "../../workspace/scan.ts";
import { countFiles } from "./count.ts";
import {
  type CountedFile,
  type FixedFile,
  isFreeToFix,
  type RankedFile,
  withNothingFixable,
} from "./debt.ts";

/** A file's violations are in memory while it is fixed. */
const FILES_AT_ONCE = 100;

export interface PayOff {
  ranked: RankedFile[];
  top: number;
  destination: Destination;
}

/** Returns every file with its counts after the fixes, and the files that were changed. */
export async function payOff(
  { ranked, top, destination }: PayOff,
  scan: Scan,
  host: Host,
): Promise<{ files: CountedFile[]; fixed: FixedFile[] }> {
  const rewritten = new Map<string, Buffer>();
  const queue = ranked.filter(isFreeToFix).map(({ path }) => path);
  const goal = Math.min(top, queue.length);
  // Otherwise each batch would report a progress of its own.
  const quiet = hostWith(host, { progress: () => host.progress("Fixed", rewritten.size, goal) });
  const tried = new Set<string>();

  // A file in which no fix holds gives its place to the next.
  while (rewritten.size < top && queue.length > 0) {
    const paths = queue.splice(0, Math.min(top - rewritten.size, FILES_AT_ONCE));
    destination.remember(paths);
    const reinspect = async (change: Change): Promise<Inspection> => ({
      ...NOTHING_INSPECTED,
      findings: await scan.findingsIn(paths, change),
    });
    const start = { change: scan.tree, inspection: await reinspect(scan.tree), reinspect };
    const { files, caused } = await rewriteFiles(start, destination, quiet);
    for (const [path, bytes] of files) rewritten.set(path, bytes);
    for (const path of paths) tried.add(path);
    const uncounted = caused.filter(({ kind }) => scan.only.length > 0 && !isNamedIn(scan.only, kind));
    for (const [path, own] of groupBy(uncounted, ({ path }) => path)) {
      const checks = some(unique(own.map(({ kind }) => kind.check)), 3);
      host.warn(`The fixes in ${path} leave ${count(own.length, "new violation")} of ${checks}.`);
    }
  }
  await destination.write(rewritten);

  const recounted = await countFiles(scan, host, [...rewritten.keys()]);
  const after = new Map(recounted.map((file) => [file.path, file]));
  return {
    files: ranked.map((file) =>
      tried.has(file.path) ? withNothingFixable(after.get(file.path) ?? file) : file,
    ),
    fixed: ranked.flatMap(({ path, violations }) => {
      const left = after.get(path)?.violations;
      return left === undefined ? [] : { path, fixed: violations - left, left };
    }),
  };
}
