import { setTimeout as sleep } from "node:timers/promises";

export const RETRIES = 3;
/** Times the square of the attempt's number, as in Octokit's retry plugin. */
export const BACKOFF_MILLISECONDS = 300;
/** For the whole run: a check that waits an hour for a rate limit is as good as stuck. */
const MAX_WAITING_SECONDS = 180;
const MINUTE = 60_000;
/** GitHub allows 80: https://docs.github.com/rest/using-the-rest-api/rate-limits-for-the-rest-api */
const WRITES_PER_MINUTE = 70;

/** The time, and a way to let it pass. */
export interface Clock {
  now(): number;
  sleep(milliseconds: number): Promise<unknown>;
}

export const SYSTEM_CLOCK: Clock = { now: Date.now, sleep: (milliseconds) => sleep(milliseconds) };

/** Repeats work that the retry plugin cannot, for as long as its outcome is a transient failure. */
export async function retryWhile<Outcome>(
  work: () => Promise<Outcome>,
  isTransient: (outcome: Outcome) => boolean,
  clock = SYSTEM_CLOCK,
): Promise<Outcome> {
  for (let attempt = 1; ; attempt++) {
    const outcome = await work();
    if (attempt > RETRIES || !isTransient(outcome)) return outcome;
    await clock.sleep(BACKOFF_MILLISECONDS * attempt ** 2);
  }
}

/** What Octokit's plugins leave to their user: how long a run may wait, and how many writes it may make at once. */
export class RetryPolicy {
  /** Rises with every failure and pause. What was read before one may be out of date. */
  interruptions = 0;
  private secondsLeft = MAX_WAITING_SECONDS;
  private readonly writes: number[] = [];

  constructor(
    private readonly say: (message: string) => void,
    private readonly clock: Clock,
  ) {}

  mayWait(seconds: number, reason: string): boolean {
    if (seconds > this.secondsLeft) return false;
    this.secondsLeft -= seconds;
    this.say(`${reason}; waiting ${seconds} s.`);
    return true;
  }

  /** The retry plugin does not read the `retry-after` of an outage. */
  async afterFailure(retryAfter: number | undefined): Promise<void> {
    if (retryAfter && this.mayWait(retryAfter, "GitHub is unavailable"))
      await this.clock.sleep(retryAfter * 1000);
    this.interruptions++;
  }

  async beforeWrite(): Promise<void> {
    const now = this.clock.now();
    const oldestCounted = this.writes.at(-WRITES_PER_MINUTE);
    const slot = oldestCounted === undefined ? now : Math.max(now, oldestCounted + MINUTE);
    this.writes.push(slot);
    if (slot === now) return;
    await this.clock.sleep(slot - now);
    this.interruptions++;
  }
}
