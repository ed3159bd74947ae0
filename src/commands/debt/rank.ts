import { compareText } from "../../system/collections.ts";
import { placesByPath, type Work } from "./busy.ts";
import type { CountedFile, RankedFile } from "./debt.ts";
import type { FileHistory } from "./history.ts";
import type { Past } from "./past.ts";
import { risksOf } from "./risk.ts";

/** Safest first, and busy files last. */
export function rank(files: CountedFile[], past: Past | undefined, work: Work[]): RankedFile[] {
  const places = placesByPath(work, past?.movedTo);
  const pasts = past && pastsOf(files, past);
  return files
    .map((file) => ({ ...file, past: pasts?.get(file.path), busyIn: places.get(file.path) ?? [] }))
    .sort(safestFirst);
}

function safestFirst(a: RankedFile, b: RankedFile): number {
  const isBusy = ({ busyIn }: RankedFile) => busyIn.length > 0;
  const riskOf = ({ past }: RankedFile) => past?.risk ?? 0;
  if (isBusy(a) !== isBusy(b)) return isBusy(a) ? 1 : -1;
  return riskOf(a) - riskOf(b) || b.violations - a.violations || compareText(a.path, b.path);
}

function pastsOf(files: CountedFile[], { files: histories, now }: Past): Map<string, RankedFile["past"]> {
  const known = files
    .flatMap(({ path, lines }) => {
      const history = histories.get(path);
      return history ? { ...history, lines } : [];
    })
    // Files are counted in any order, and a sum of fractions depends on the order.
    .sort((a, b) => compareText(a.path, b.path));
  const risks = risksOf(known, now);
  return new Map(
    known.map((file) => [
      file.path,
      { risk: risks.get(file.path) ?? 1, commits: file.touches.length, lastChanged: lastChangeOf(file) },
    ]),
  );
}

function lastChangeOf({ touches, created }: FileHistory): number | undefined {
  const last = touches.reduce((latest, { time }) => Math.max(latest, time), created);
  return Number.isFinite(last) ? last : undefined;
}
