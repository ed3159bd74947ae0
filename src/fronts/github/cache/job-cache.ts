/** Carries the cache folder from job to job in GitHub's cache, since a hosted runner's own does not outlive one. */

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../../system/errors.ts";
import { isFile, namesIn } from "../../../system/files.ts";
import type { Host } from "../../../system/host.ts";
import { cacheFolder } from "../../../toolchain/cache.ts";
import { archivesMade } from "../../../toolchain/startup-archive.ts";
import { UNPRIVILEGED_EVENTS } from "../checkout/trust.ts";
import { type Transfer, type TransferOutcome, transfer } from "./transfer.ts";

export interface JobCache {
  /** Keeps what this run added. It never fails. */
  save(): Promise<void>;
}

/** The inputs that bear on the cache. All but the first tell one step that uses the action from another. */
export interface CacheInputs {
  cache: boolean;
  name: string;
  workingDirectory: string;
  include: string[];
}

const NO_CACHE: JobCache = { save: async () => {} };
/** It is short, since the verdict waits for a restore. */
const RESTORE_SECONDS = 8;
/** A save may take this many times as long. It has to compress first, and only the job's end waits for it. */
const SAVE_TIME_FACTOR = 3;
/** Names the job that found the folder empty. */
const OWNER_FILE = "job.txt";
/**
 * Entries that are unused for a week go, as in GitHub's cache. Otherwise every release and build that the project ever
 * had would be carried along.
 */
const KEPT_MILLISECONDS = 7 * 24 * 60 * 60 * 1000;

/** It never fails. */
export async function restoreCache(inputs: CacheInputs, host: Host): Promise<JobCache> {
  const goOnWithout = (problem: string) => host.info(`Going on without GitHub's cache: ${problem}.`);
  try {
    const { save } = await restore(inputs, host, goOnWithout);
    return { save: () => save().catch((error) => goOnWithout(messageOf(error))) };
  } catch (error) {
    goOnWithout(messageOf(error));
    return NO_CACHE;
  }
}

async function restore(
  inputs: CacheInputs,
  host: Host,
  goOnWithout: (problem: string) => void,
): Promise<JobCache> {
  const { env } = host;
  const folder = cacheFolder(env);
  const reason = reasonAgainstCache(inputs, folder, env);
  if (reason) {
    host.debug(`GitHub's cache is not used: ${reason}.`);
    return NO_CACHE;
  }

  const restoreSeconds = Number(env.DIFF_CHECKSTYLE_CACHE_SECONDS) || RESTORE_SECONDS;
  const attempt = async (request: Transfer, seconds: number): Promise<TransferOutcome> => {
    const outcome = await transfer(request, seconds, host);
    if (outcome.problem) goOnWithout(outcome.problem);
    return outcome;
  };
  const stepId = shortHashOf([inputs.name, inputs.workingDirectory, inputs.include, env.GITHUB_JOB]);
  const prefix = `diff-checkstyle-${process.platform}-${process.arch}-${stepId}-`;
  const { timedOut, hit } = await attempt({ direction: "restore", folder, key: prefix }, restoreSeconds);
  host.debug(hit ? `GitHub's cache had ${hit}.` : `GitHub's cache gave nothing for ${prefix}.`);
  // The restored owner file names the job that saved it, so it is written again.
  claim(folder, env);
  if (timedOut) return NO_CACHE;

  const restored = versionsIn(folder);
  const save = async () => {
    await archivesMade(folder);
    const present = versionsIn(folder);
    const hasNewEntry = [...present].some(([entry, version]) => restored.get(entry) !== version);
    if (!hasNewEntry) return;
    removeUnused(folder);
    const key = prefix + shortHashOf([env.GITHUB_RUN_ID, env.GITHUB_RUN_ATTEMPT, ...present]);
    host.debug(`Saving ${key} in GitHub's cache.`);
    await attempt({ direction: "save", folder, key }, restoreSeconds * SAVE_TIME_FACTOR);
  };
  return { save };
}

function reasonAgainstCache(inputs: CacheInputs, folder: string, env: NodeJS.ProcessEnv): string | undefined {
  const serviceUrl = env.ACTIONS_RESULTS_URL || env.ACTIONS_CACHE_URL;
  if (!env.ACTIONS_RUNTIME_TOKEN || !serviceUrl) return "the runner offers none";
  // Even a step with `cache: false` fills the folder. Unclaimed, it would look to the job's next step like another job's.
  if (namesIn(folder).length === 0) claim(folder, env);
  if (!inputs.cache) return "`cache` is false";
  // What is restored gets executed, so a run with a write token and secrets takes nothing that another job left.
  if (!UNPRIVILEGED_EVENTS.includes(`${env.GITHUB_EVENT_NAME}`)) return "this event has secrets";
  // If an earlier job filled the folder, the runner keeps it anyway, and other jobs may be using it.
  const ownerFile = join(folder, OWNER_FILE);
  const isOwn = isFile(ownerFile) && readFileSync(ownerFile, "utf8") === jobOf(env);
  return isOwn ? undefined : `this runner keeps ${folder} between jobs`;
}

const jobOf = (env: NodeJS.ProcessEnv): string =>
  `${env.GITHUB_RUN_ID} ${env.GITHUB_RUN_ATTEMPT} ${env.GITHUB_JOB}`;

function claim(folder: string, env: NodeJS.ProcessEnv): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, OWNER_FILE), jobOf(env));
}

function removeUnused(folder: string): void {
  for (const entry of namesIn(folder).map((name) => join(folder, name)))
    if (statSync(entry).mtimeMs < Date.now() - KEPT_MILLISECONDS) rmSync(entry, { recursive: true });
}

const shortHashOf = (value: unknown): string =>
  createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);

/** For each entry, a text that changes when the entry is made again, but not when it is only used. */
function versionsIn(folder: string): Map<string, string> {
  const versionOf = (entry: string) => {
    const stats = statSync(join(folder, entry), { throwIfNoEntry: false });
    return `${stats?.ino} ${stats?.birthtimeMs}`;
  };
  return new Map(namesIn(folder).map((entry) => [entry, versionOf(entry)]));
}
