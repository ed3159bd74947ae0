/** What a clone knows of the past. */

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Git } from "../../change/git/git.ts";
import { isFile } from "../../system/files.ts";
import { commitsNamedIn, type History, historyOf } from "./history.ts";
import { readLog } from "./log.ts";

export const IGNORE_REVS_FILE = ".git-blame-ignore-revs";

export interface Past extends History {
  /** The time of HEAD. Ages count from it, so that the same commit always gets the same ranking. */
  now: number;
}

async function partialCloneFilters(git: Git): Promise<string> {
  return (await git.optional(["config", "--get-regexp", String.raw`^remote\..*\.partialclonefilter$`])) ?? "";
}

/** Why the clone has no history to rank by, and how to get it. */
export async function whyNoHistory(git: Git, inWorkflow: boolean): Promise<string | undefined> {
  const [isShallow, filters] = await Promise.all([
    git.text(["rev-parse", "--is-shallow-repository"]),
    partialCloneFilters(git),
  ]);
  const need = "The ranking needs the history, and this clone";
  if (isShallow === "true") {
    const cure = inWorkflow ? "Give actions/checkout `fetch-depth: 0`" : "Run `git fetch --unshallow`";
    return `${need} is shallow. ${cure}.`;
  }
  // Git would download the folders of each commit in a request of their own.
  if (filters.includes("tree:"))
    return `${need} has left out the folders of old commits. Clone with the filter \`blob:none\`, or with none.`;
  return undefined;
}

export async function readPast(git: Git, paths: string[]): Promise<Past> {
  const [commits, now, ignored] = await Promise.all([
    partialCloneFilters(git).then((filters) => readLog(git, filters === "")),
    git.text(["rev-list", "--timestamp", "--max-count=1", "HEAD", "--"]),
    ignoredCommits(git),
  ]);
  return { ...historyOf(commits, paths, ignored), now: Number.parseInt(now, 10) };
}

/** The commits that blame skips: on GitHub by the file's usual name, and in git by `blame.ignoreRevsFile`. */
async function ignoredCommits(git: Git): Promise<Set<string>> {
  const configured = await git.optional(["config", "--path", "--get-all", "blame.ignoreRevsFile"]);
  const files = [IGNORE_REVS_FILE, ...(configured?.split("\n") ?? [])].map((name) =>
    resolve(git.folder, name),
  );
  return new Set(files.filter(isFile).flatMap((file) => commitsNamedIn(readFileSync(file, "utf8"))));
}
