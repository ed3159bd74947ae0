import { median, type Sample } from "./measure.ts";

export const peakOf = (samples: Sample[]) => Math.max(...samples.map(({ megabytes }) => megabytes));

export const HEADER = "| Work; baseline | Ours | Baseline | Ratio | Target |\n|---|---|---|---|---|";

/** A figure that stands against a limit of its own. */
export function limitRow(work: string, value: number, unit: string, limit: number): void {
  const shown = value >= 100 ? Math.round(value) : value.toPrecision(2);
  console.log(`| ${work} | **${shown} ${unit}**${value < limit ? "" : " (missed)"} | | | ${limit} ${unit} |`);
}

export function row(
  work: string,
  target: number | undefined,
  measured: Sample[],
  baseline: Sample[],
  of: "seconds" | "ownSeconds" = "seconds",
): void {
  const ratio = median(measured.map((sample, i) => sample[of] / baseline[i % baseline.length][of]));
  const describe = (samples: Sample[]) => {
    const peak = peakOf(samples);
    return `${median(samples.map((sample) => sample[of])).toFixed(2)} s${peak > 0 ? `, ${Math.round(peak)} MB` : ""}`;
  };
  const verdict = target === undefined || ratio <= target ? "" : " (missed)";
  console.log(
    `| ${work} | ${describe(measured)} | ${describe(baseline)} | **${ratio.toPrecision(2)}**${verdict} | ${target ?? ""} |`,
  );
}
