/** Carries the cache folder from job to job in GitHub's cache, since a hosted runner's own does not outlive one. */

import { createHash } from "node:crypto";
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../system/errors.ts";
import { namesIn } from "../system/files.ts";
import type { Host } from "../system/host.ts";
import { cacheFolder } from "../toolchain/cache.ts";
import { archivesMade } from "../toolchain/startup-archive.ts";
import { UNPRIVILEGED_EVENTS } from "./checkout/trust.ts";

export interface JobCache {
  /** Keeps what this run added. It never fails. */
  save(): Promise<void>;
}

const NO_CACHE: JobCache = { save: async () => {} };
const DOWNLOAD = { segmentTimeoutInMs: 60_000, timeoutInMs: 15_000 };

/** `name` keeps several uses in one repository apart. It never fails. */
export async function restoreCache(isWanted: boolean, name: string, host: Host): Promise<JobCache> {
  const { env } = host;
  const folder = cacheFolder(env);
  const hasService = env.ACTIONS_RUNTIME_TOKEN && (env.ACTIONS_RESULTS_URL || env.ACTIONS_CACHE_URL);
  // What is restored gets executed, so a run with a write token and secrets takes nothing that another job left.
  const isSafe = UNPRIVILEGED_EVENTS.includes(`${env.GITHUB_EVENT_NAME}`);
  // A folder with something in it lasts by itself, and other jobs may be using it.
  if (!isWanted || !hasService || !isSafe || namesIn(folder).length > 0) return NO_CACHE;

  const attempt = (work: () => Promise<unknown>) =>
    work().catch((error) => host.info(`Going on without GitHub's cache: ${messageOf(error)}`));
  const prefix = `diff-checkstyle-${process.platform}-${process.arch}-${digest([name, env.GITHUB_JOB])}-`;
  const service = () => import("@actions/cache");
  await attempt(async () => (await service()).restoreCache([folder], prefix, [prefix], DOWNLOAD));
  const restored = versionsIn(folder);
  const restoredAt = Date.now();

  const save = async () => {
    await archivesMade(folder);
    const present = versionsIn(folder);
    if ([...present].every(([entry, version]) => restored.get(entry) === version)) return;
    // Otherwise every release and build that the project ever had would be carried along.
    for (const entry of present.keys())
      if (statSync(join(folder, entry)).mtimeMs < restoredAt - 1000)
        rmSync(join(folder, entry), { recursive: true });
    await (await service()).saveCache(
      [folder],
      prefix + digest([env.GITHUB_RUN_ID, env.GITHUB_RUN_ATTEMPT, ...present]),
    );
  };
  return { save: async () => void (await attempt(save)) };
}

const digest = (value: unknown): string =>
  createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);

/** An entry that is made again is a new file or folder. */
function versionsIn(folder: string): Map<string, string> {
  const versionOf = (entry: string) => {
    const stats = statSync(join(folder, entry), { throwIfNoEntry: false });
    return `${stats?.ino} ${stats?.birthtimeMs}`;
  };
  return new Map(namesIn(folder).map((entry) => [entry, versionOf(entry)]));
}
