import { execFileSync } from "node:child_process";
import type { Debt, RankedFile } from "../../src/debt/debt.ts";
import { cli } from "../support/cli.ts";
import { lines, range } from "../support/java.ts";
import { CLEAN_ENV, type Files, type Folder, Repository } from "../support/repository.ts";

export const seconds = (date: string): number => Date.parse(`${date}T12:00:00Z`) / 1000;

/** A repository whose commits are made on given days. */
export class Dated extends Repository {
  gitOn(date: string, ...args: string[]): void {
    const env = {
      ...CLEAN_ENV,
      GIT_AUTHOR_DATE: `${seconds(date)} +0000`,
      GIT_COMMITTER_DATE: `${seconds(date)} +0000`,
    };
    execFileSync("git", args, { cwd: this.path, env, stdio: "pipe" });
  }

  on(date: string, files: Files): string {
    this.write(files).git("add", "--all");
    this.gitOn(date, "commit", "--allow-empty", "--message", "Change");
    return this.git("rev-parse", "HEAD");
  }

  branch(name: string, date: string, files: Files): void {
    this.git("checkout", "--quiet", "-b", name);
    this.on(date, files);
    this.git("checkout", "--quiet", "main");
  }
}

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
  return { project: "shop", ruleSets: [], warnings: [], unchecked: [], files, now: NOW, ...more };
}
