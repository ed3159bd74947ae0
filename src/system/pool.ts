interface Entry<Value> {
  value: Value;
  users: number;
  /** Runs out when it has been idle for a while. */
  timer?: NodeJS.Timeout;
  isIdle: boolean;
}

const IDLE_MILLISECONDS = 10_000;

/** Things that are costly both to make and to keep. Those used last stay, and the others go once they are idle. */
export class Pool<Value> {
  /** In the order of their last use. */
  private readonly entries = new Map<string, Entry<Value>>();
  private isClosed = false;

  constructor(
    private readonly kept: number,
    private readonly dispose: (value: Value) => void,
  ) {}

  find(key: string): Value | undefined {
    return this.entries.get(key)?.value;
  }

  async use<Result>(
    key: string,
    make: () => Value,
    work: (value: Value) => Promise<Result>,
  ): Promise<Result> {
    if (this.isClosed) throw new Error("Work was asked for after a stop.");
    const entry = this.entries.get(key) ?? { value: make(), users: 0, isIdle: false };
    this.entries.delete(key);
    this.entries.set(key, entry);
    clearTimeout(entry.timer);
    entry.isIdle = false;
    entry.users++;
    try {
      return await work(entry.value);
    } finally {
      if (--entry.users === 0) entry.timer = setTimeout(() => this.onIdle(entry), IDLE_MILLISECONDS).unref();
    }
  }

  close(): void {
    this.isClosed = true;
    for (const { value } of this.entries.values()) this.dispose(value);
    this.entries.clear();
  }

  private onIdle(entry: Entry<Value>): void {
    entry.isIdle = true;
    for (const [key, { value, isIdle }] of [...this.entries].slice(0, -this.kept)) {
      if (!isIdle) continue;
      this.entries.delete(key);
      this.dispose(value);
    }
  }
}
