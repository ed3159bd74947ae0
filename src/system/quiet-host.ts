/** Hosts that say less, for work that repeats what the log has, or that is only a guess. */

import type { Host } from "./host.ts";

type Logging = Pick<Host, "info" | "warn" | "debug" | "progress">;

/** A host with some of its methods replaced. Spreading it would not do, since a class keeps them on its prototype. */
export function hostWith(host: Host, replaced: Partial<Logging>): Host {
  return {
    bundle: host.bundle,
    env: host.env,
    fetch: host.fetch,
    build: host.build,
    info: (message) => host.info(message),
    warn: (message) => host.warn(message),
    debug: (message) => host.debug(message),
    progress: (...state) => host.progress(...state),
    ...replaced,
  };
}

/** A host that shows no progress if that is named, and the named kinds of message only in debug logging. */
export function quiet(host: Host, ...kinds: ("info" | "warn" | "progress")[]): Host {
  const toDebug = (message: string) => host.debug(message);
  const replaced = kinds.map((kind) => [kind, kind === "progress" ? () => {} : toDebug]);
  return hostWith(host, Object.fromEntries(replaced));
}
