import { estimatorFor } from "../../fix/estimate.ts";
import { keepsIndentation } from "../../fix/fix-job.ts";
import { groupBy } from "../../system/collections.ts";
import type { Host } from "../../system/host.ts";
import type { Scan } from "../../workspace/scan.ts";
import { type CountedFile, totalOf } from "./debt.ts";
import { countBySampling } from "./sampling.ts";

/** Counts the violations of all files, or of some. */
export async function countFiles(scan: Scan, host: Host, paths?: string[]): Promise<CountedFile[]> {
  const counted: CountedFile[] = [];
  let done = 0;
  await scan.each(({ path, checked }) => {
    if (!paths) host.progress("Checking", ++done, scan.paths.length);
    if (!checked) return;
    const { file, findings } = checked;
    const isLikelyFixable = estimatorFor(file, findings, keepsIndentation(file));
    const byCheck = groupBy(findings, ({ kind }) => kind.check);
    const checks = new Map(
      [...byCheck].map(([check, own]) => [check, countBySampling(own, isLikelyFixable)]),
    );
    counted.push({ path, lines: file.source.lineCount, ...totalOf(checks.values()), checks });
  }, paths);
  return counted;
}
