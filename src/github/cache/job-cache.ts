/** Carries the cache folder from job to job in GitHub's cache, since a hosted runner's own does not outlive one. */

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../system/errors.ts";
import { isFile, namesIn } from "../../system/files.ts";
import type { Host } from "../../system/host.ts";
import { cacheFolder } from "../../toolchain/cache.ts";
import { archivesMade } from "../../toolchain/startup-archive.ts";
import { UNPRIVILEGED_EVENTS } from "../checkout/trust.ts";
import { type Transfer, type TransferOutcome, transfer } from "./transfer.ts";

export interface JobCache {
  /** Keeps what this run added. It never fails. */
  save(): Promise<void>;
}

/** The inputs that bear on the cache. All but the first tell one use of the action from another. */
export interface CacheInputs {
  cache: boolean;
  name: string;
  workingDirectory: string;
  include: string[];
}

const NO_CACHE: JobCache = { save: async () => {} };
/** The verdict waits for a restore. Only the job's end waits for a save, which has to compress first. */
const RESTORE_SECONDS = 8;
const SAVE_TO_RESTORE_TIME = 3;
/** Names the job that found the folder empty. */
const OWNER_FILE = "job.txt";
/** As in GitHub's cache itself. Otherwise every release and build that the project ever had would be carried along. */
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
  const use = digest([inputs.name, inputs.workingDirectory, inputs.include, env.GITHUB_JOB]);
  const prefix = `diff-checkstyle-${process.platform}-${process.arch}-${use}-`;
  const { timedOut, hit } = await attempt({ direction: "restore", folder, key: prefix }, restoreSeconds);
  host.debug(hit ? `GitHub's cache had ${hit}.` : `GitHub's cache gave nothing for ${prefix}.`);
  // What was restored names the job that saved it.
  claim(folder, env);
  if (timedOut) return NO_CACHE;

  const restored = versionsIn(folder);
  const save = async () => {
    await archivesMade(folder);
    const present = versionsIn(folder);
    if ([...present].every(([entry, version]) => restored.get(entry) === version)) return;
    removeUnused(folder);
    const key = prefix + digest([env.GITHUB_RUN_ID, env.GITHUB_RUN_ATTEMPT, ...present]);
    host.debug(`Saving ${key} in GitHub's cache.`);
    await attempt({ direction: "save", folder, key }, restoreSeconds * SAVE_TO_RESTORE_TIME);
  };
  return { save };
}

function reasonAgainstCache(inputs: CacheInputs, folder: string, env: NodeJS.ProcessEnv): string | undefined {
  const serviceUrl = env.ACTIONS_RESULTS_URL || env.ACTIONS_CACHE_URL;
  if (!env.ACTIONS_RUNTIME_TOKEN || !serviceUrl) return "the runner offers none";
  // Even a use that does not want the cache fills the folder, which must not mislead the job's next use.
  if (namesIn(folder).length === 0) claim(folder, env);
  if (!inputs.cache) return "`cache` is false";
  // What is restored gets executed, so a run with a write token and secrets takes nothing that another job left.
  if (!UNPRIVILEGED_EVENTS.includes(`${env.GITHUB_EVENT_NAME}`)) return "this event has secrets";
  // A folder that an earlier job filled lasts by itself, and other jobs may be using it.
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
