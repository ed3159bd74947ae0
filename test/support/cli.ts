import { join } from "node:path";
import { BRIEF_NODE, type Ended, type Launch, launch, PROJECT } from "./process.ts";
import type { Folder } from "./repository.ts";

export const CLI = join(PROJECT, "dist/cli.js");

export function cli(folder: Folder, args: string[] = [], options: Launch = {}): Promise<Ended> {
  return launch(process.execPath, [CLI, ...args], {
    cwd: folder.path,
    ...options,
    env: { ...BRIEF_NODE, ...options.env },
  });
}

export const brief = ({ path, line, check }): string => `${path}:${line} ${check}`;

/** Runs the built command line and reads its JSON report. `found` has each violation as "path:line Check". */
export async function check(folder: Folder, args: string[] = [], options: Launch = {}) {
  const ended = await cli(folder, [...args, "--format", "json"], options);
  if (ended.status !== 0 && ended.status !== 1)
    throw new Error(`Exit status ${ended.status}: ${ended.stderr}`);
  const report = JSON.parse(ended.stdout);
  return { ...ended, ...report, found: report.violations.map(brief) };
}
