import type { Host } from "./host.ts";

/** Does one stage of a run, and says in a debug message how long it took. */
export async function timed<Value>(
  host: Pick<Host, "debug">,
  stage: string,
  work: () => Promise<Value>,
): Promise<Value> {
  const started = performance.now();
  const value = await work();
  host.debug(`${stage} took ${Math.round(performance.now() - started)} ms.`);
  return value;
}
