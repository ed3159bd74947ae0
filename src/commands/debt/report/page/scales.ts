/** From numbers to the shades that colours.css has. */

import type { PageFile } from "./data.ts";
import { type MapEntry, sizeOf } from "./folders.ts";

export interface Scale {
  title: string;
  /** The classes and their meanings, for the legend. */
  steps: { shade: string; label: string }[];
  shadeOf(entry: MapEntry): string;
}

const LAST_SHADE = 4;
const RISK_LIMITS = [0.1, 0.2, 0.35, 0.5];

/** Projects differ a thousandfold, so each shade takes a fifth of the files that have violations. */
export function violationScale(files: PageFile[]): Scale {
  const densityOf = (entry: PageFile | MapEntry) => (100 * entry.violations) / sizeOf(entry);
  const densities = files
    .filter(({ violations }) => violations > 0)
    .map(densityOf)
    .sort((a, b) => a - b);
  const fifths = [1, 2, 3, 4].flatMap((i) => densities[Math.floor((i * densities.length) / 5)] ?? []);
  const { steps, shadeAt } = stepsAt([...new Set(fifths.map((limit) => Number(limit.toPrecision(2))))]);
  return {
    title: "Violations in 100 lines",
    steps: [{ shade: "clean", label: "none" }, ...steps],
    shadeOf: (entry) => (entry.violations === 0 ? "clean" : shadeAt(densityOf(entry))),
  };
}

export function riskScale(): Scale {
  const { steps, shadeAt } = stepsAt(RISK_LIMITS);
  return {
    title: "Risk of a change soon",
    steps: [...steps, { shade: "busy", label: "busy" }],
    shadeOf: ({ file, risk }) => (file?.busyIn.length ? "busy" : shadeAt(risk)),
  };
}

function stepsAt(limits: number[]): { steps: Scale["steps"]; shadeAt(value: number): string } {
  const shade = (step: number) => `shade-${Math.round((step * LAST_SHADE) / (limits.length || 1))}`;
  const from = limits.map((limit, i) => ({ shade: shade(i + 1), label: `from ${limit}` }));
  return {
    steps: limits.length > 0 ? [{ shade: shade(0), label: `under ${limits[0]}` }, ...from] : [],
    shadeAt: (value) => shade(limits.filter((limit) => value >= limit).length),
  };
}
