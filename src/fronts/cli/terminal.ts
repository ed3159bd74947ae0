import type { Host } from "../../system/host.ts";
import { reportCommandsTo } from "../../system/process.ts";
import { printableLines } from "../../text/words.ts";
import { withoutSecrets } from "../../toolchain/tool-environment.ts";

/** A run that ends before this shows no progress line. */
const QUIET_MILLISECONDS = 1500;
const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = "\r\x1b[K";

export interface Terminal extends Host {
  error(message: string): void;
  endProgress(): void;
  showDebugMessages(): void;
}

export function terminal(bundle: string): Terminal {
  const { stderr, env } = process;
  let nextDraw = performance.now() + QUIET_MILLISECONDS;
  let isDrawn = false;
  let isVerbose = false;
  const endProgress = () => {
    if (isDrawn) stderr.write(ERASE_LINE);
    isDrawn = false;
  };
  const say = (message: string) => {
    endProgress();
    stderr.write(`${printableLines(message)}\n`);
  };
  const debug = (message: string) => {
    if (isVerbose) say(`debug: ${withoutSecrets(message, env)}`);
  };
  return {
    bundle,
    env,
    // Few runs download anything, and the client takes longer to load than all the rest.
    fetch: async (url, init) => (await import("../../system/proxy.ts")).proxyAwareFetch(url, init),
    info: say,
    warn: (message) => say(`warning: ${message}`),
    error: (message) => say(`error: ${message}`),
    debug,
    showDebugMessages() {
      isVerbose = true;
      reportCommandsTo(debug);
    },
    endProgress,
    progress(activity, done, total, unit = "files") {
      if (!stderr.isTTY || env.TERM === "dumb" || performance.now() < nextDraw) return;
      stderr.write(`${ERASE_LINE}${activity} ${done} of ${total} ${unit}`);
      nextDraw = performance.now() + REDRAW_MILLISECONDS;
      isDrawn = true;
    },
  };
}

export function wantsColor({ env, stdout }: NodeJS.Process): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== "0";
  return stdout.isTTY === true && env.TERM !== "dumb";
}
