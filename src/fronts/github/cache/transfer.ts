/**
 * Talks to GitHub's cache in a process of its own. The toolkit's client cannot be cancelled, and waits a quarter of an
 * hour for a silent service.
 */

import { join } from "node:path";
import type { Host } from "../../../system/host.ts";
import { execute } from "../../../system/process.ts";

export interface Transfer {
  direction: "restore" | "save";
  folder: string;
  /** For a restore, the start of the key. */
  key: string;
}

export interface TransferOutcome {
  timedOut: boolean;
  /** What went wrong, if anything did. */
  problem: string | undefined;
  /** The key that was restored. */
  hit: string | undefined;
}

/** The argument that has the action's script make a transfer. */
export const TRANSFER_COMMAND = "cache-transfer";

/** The toolkit's client seldom throws. It prints a warning, an error, or a line that starts with "Failed to save". */
const PROBLEM = /^(?:::(?:warning|error)::|(?=Failed to save))(?<message>.*)$/m;
const HIT = /^restored (?<key>.+)$/m;

export async function transfer(
  request: Transfer,
  seconds: number,
  { bundle, env }: Host,
): Promise<TransferOutcome> {
  const args = [join(bundle, "../action.js"), TRANSFER_COMMAND, JSON.stringify(request)];
  const { status, stdout, timedOut } = await execute(process.execPath, args, {
    env,
    timeoutMilliseconds: seconds * 1000,
  });
  // The rest of its output holds signed addresses, and is not passed on.
  const output = stdout.toString();
  const hit = HIT.exec(output)?.groups?.key;
  if (timedOut) return { timedOut, hit, problem: `it took more than ${seconds} s` };
  const failure = status === 0 ? undefined : `the transfer ended with status ${status}`;
  return { timedOut, hit, problem: PROBLEM.exec(output)?.groups?.message ?? failure };
}

/** The other process's side. */
export async function carryOutTransfer(argument: string): Promise<void> {
  const { direction, folder, key }: Transfer = JSON.parse(argument);
  const { restoreCache, saveCache } = await import("@actions/cache");
  if (direction === "save") {
    await saveCache([folder], key);
    return;
  }
  const hit = await restoreCache([folder], key, [key]);
  if (hit) console.log(`restored ${hit}`);
}
