import { setTimeout as sleep } from "node:timers/promises";
import { headersOf, isRateLimit, isServerFailure } from "./errors.ts";

const MAX_ATTEMPTS = 4;
const FIRST_BACKOFF_MILLISECONDS = 300;
const MINUTE = 60_000;
/** For the whole run: a check that waits an hour for a rate limit is as good as stuck. */
const MAX_WAITING_MILLISECONDS = 3 * MINUTE;
/** GitHub allows 80. */
const WRITES_PER_MINUTE = 70;

const backoff = (attempt: number): number => FIRST_BACKOFF_MILLISECONDS * 3 ** (attempt - 1);

/** How long to wait before trying again; nothing if that would not help. */
export function delayAfter(error: unknown, attempt: number, now: number): number | undefined {
  if (attempt >= MAX_ATTEMPTS || !(isRateLimit(error) || isServerFailure(error))) return undefined;
  const headers = headersOf(error);
  const [after, reset] = [Number(headers["retry-after"]), Number(headers["x-ratelimit-reset"])];
  if (after >= 0) return after * 1000;
  if (isServerFailure(error)) return backoff(attempt);
  if (headers["x-ratelimit-remaining"] === "0" && reset > 0) return Math.max(reset * 1000 - now, 0) + 1000;
  return MINUTE * 2 ** (attempt - 1);
}

/** Repeats work that git does with GitHub, for as long as its outcome is a failure that may pass. */
export async function retryWhile<Outcome>(
  work: () => Promise<Outcome>,
  isTransient: (outcome: Outcome) => boolean,
): Promise<Outcome> {
  for (let attempt = 1; ; attempt++) {
    const outcome = await work();
    if (attempt >= MAX_ATTEMPTS || !isTransient(outcome)) return outcome;
    await sleep(backoff(attempt));
  }
}

/** All waiting for GitHub's API. */
export class RetryPolicy {
  private waited = 0;
  private readonly writes: number[] = [];

  constructor(private readonly say: (message: string) => void) {}

  /** Repeats an attempt after the failures that `mayRepeat` allows. */
  async retry<Value>(
    attempt: (isRepeat: boolean) => Promise<Value>,
    mayRepeat: (error: unknown) => boolean,
  ): Promise<Value> {
    for (let attempts = 1; ; attempts++) {
      try {
        return await attempt(attempts > 1);
      } catch (error) {
        const delay = mayRepeat(error) ? delayAfter(error, attempts, Date.now()) : undefined;
        if (delay === undefined || this.waited + delay > MAX_WAITING_MILLISECONDS) throw error;
        this.waited += delay;
        if (isRateLimit(error))
          this.say(`GitHub's rate limit was reached; waiting ${Math.ceil(delay / 1000)} s.`);
        await sleep(delay);
      }
    }
  }

  async beforeWrite(): Promise<void> {
    const slot = Math.max(Date.now(), (this.writes.at(-WRITES_PER_MINUTE) ?? 0) + MINUTE);
    this.writes.push(slot);
    if (slot > Date.now()) await sleep(slot - Date.now());
  }
}
