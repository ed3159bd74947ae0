import { execFileSync } from "node:child_process";

/** The ids of the living processes whose command lines hold a text, with the ids of their parents. */
export function processesWith(text: string): { pid: number; parent: number }[] {
  return execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,args="], { encoding: "utf8", maxBuffer: 1 << 26 })
    .split("\n")
    .filter((line) => line.includes(text))
    .map((line) => line.trim().split(/\s+/).map(Number))
    .map(([pid, parent]) => ({ pid, parent }));
}

/** The JVMs that a process has started to run Checkstyle. */
export const jvmsOf = (parent: number): number[] =>
  processesWith("diffcheckstyle.Driver").flatMap((each) => (each.parent === parent ? each.pid : []));
