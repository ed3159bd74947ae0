import { killChildren } from "./process.ts";
import { removeAllScratch } from "./scratch.ts";

function cleanUp(): void {
  killChildren();
  removeAllScratch();
}

/** However the process ends, it leaves no child and no temporary file. */
export function cleanUpOnExit(): void {
  process.once("exit", cleanUp);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      cleanUp();
      // Dying of the signal itself tells a calling shell script to stop too.
      process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
    });
  }
}
