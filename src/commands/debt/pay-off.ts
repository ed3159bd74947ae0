/** `debt --fix`: the proven fixes, in the whole of the safest files. */

import type { Change } from "../../change/change.ts";
import { type Destination, rewriteFiles } from "../../fix/rewrite.ts";
import { type Inspection, NOTHING_INSPECTED } from "../../judge/inspect/inspection.ts";
import type { Host } from "../../system/host.ts";
import { hostWith } from "../../system/quiet-host.ts";
import { batchesOf, type Counter } from "./counter.ts";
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
  tree: Change;
  ranked: RankedFile[];
  top: number;
  destination: Destination;
}

/** Returns every file with its counts after the fixes, and the files that were changed. */
export async function payOff(
  { tree, ranked, top, destination }: PayOff,
  counter: Counter,
  host: Host,
): Promise<{ files: CountedFile[]; fixed: FixedFile[] }> {
  const rewritten = new Map<string, Buffer>();
  const inMemory: Destination = {
    ...destination,
    async write(files) {
      for (const [path, bytes] of files) rewritten.set(path, bytes);
    },
  };
  const queue = ranked.filter(isFreeToFix).map(({ path }) => path);
  const goal = Math.min(top, queue.length);
  // Otherwise each batch would report a count and a progress of its own.
  const quiet = hostWith(host, { info() {}, progress: () => host.progress("Fixed", rewritten.size, goal) });
  const tried = new Set<string>();

  // A file in which no fix holds gives its place to the next.
  while (rewritten.size < top && queue.length > 0) {
    const paths = queue.splice(0, Math.min(top - rewritten.size, FILES_AT_ONCE));
    destination.remember?.(paths);
    const reinspect = async (change: Change): Promise<Inspection> => ({
      ...NOTHING_INSPECTED,
      findings: await counter.findingsIn(change, paths),
    });
    const start = { change: tree, inspection: await reinspect(tree), reinspect };
    await rewriteFiles(start, counter.checkstyle, inMemory, quiet);
    for (const path of paths) tried.add(path);
  }
  await destination.write(rewritten);

  const recounted = await counter.count(batchesOf(tree, [...rewritten.keys()]));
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
