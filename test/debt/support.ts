import type { Debt, RankedFile } from "../../src/commands/debt/debt.ts";
import { cli } from "../support/cli.ts";
import { seconds } from "../support/dated.ts";
import { lines, range } from "../support/java.ts";
import type { Folder } from "../support/repository.ts";

/** Text that git tells from that of any other `name`, and knows again in another `version`. */
export const source = (name: string, version = 0, ...members: string[]): string =>
  lines(
    `class ${name} {`,
    ...range(8).map((i) => `  // Line ${i} of ${name.repeat(4)}`),
    `  // Version ${version}`,
    ...members.map((member) => `  ${member}`),
    "}",
  );

export async function debtOf(folder: Folder, ...args: string[]) {
  const ended = await cli(folder, ["debt", "--format", "json", ...args]);
  if (ended.status === 2) throw new Error(ended.stderr);
  return { ...ended, ...JSON.parse(ended.stdout) };
}

export const NOW = seconds("2025-06-01");

/** A file with violations by check, of which those of `UpperEll` are fixable. */
export function ranked(
  path: string,
  checks: Record<string, number>,
  more: Partial<RankedFile> = {},
): RankedFile {
  const counts = Object.entries(checks).map(
    ([check, violations]) => [check, { violations, fixable: check === "UpperEll" ? violations : 0 }] as const,
  );
  return {
    path,
    lines: 100,
    violations: counts.reduce((total, [, { violations }]) => total + violations, 0),
    fixable: checks.UpperEll ?? 0,
    checks: new Map(counts),
    past: { risk: 0.05, commits: 2, lastChanged: seconds("2021-04-30") },
    busyIn: [],
    ...more,
  };
}

export function debtWith(files: RankedFile[], more: Partial<Debt> = {}): Debt {
  return {
    project: "shop",
    only: [],
    ruleSets: [],
    warnings: [],
    unchecked: [],
    unusedSuppressions: [],
    files,
    now: NOW,
    ...more,
  };
}
