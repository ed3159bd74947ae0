import type { Host } from "../system/host.ts";

/** For work whose messages the log has already, or will have: they show only in debug logging. */
export function quietly(host: Host): Host {
  const debug = (message: string) => host.debug(message);
  const { bundle, env, fetch } = host;
  return {
    bundle,
    env,
    fetch,
    debug,
    info: debug,
    warn: debug,
    progress: (...state) => host.progress(...state),
  };
}
