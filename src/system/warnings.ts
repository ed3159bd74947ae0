import type { Host } from "./host.ts";

/** A host that gives each warning once, and keeps it for the report. */
export function keepingWarnings(outer: Host): { host: Host; warnings: string[] } {
  const warnings: string[] = [];
  const host: Host = {
    bundle: outer.bundle,
    env: outer.env,
    fetch: outer.fetch,
    info: (message) => outer.info(message),
    debug: (message) => outer.debug(message),
    progress: (...state) => outer.progress(...state),
    warn(message) {
      if (warnings.includes(message)) return;
      warnings.push(message);
      outer.warn(message);
    },
  };
  return { host, warnings };
}
