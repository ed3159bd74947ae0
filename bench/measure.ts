import { readFileSync } from "node:fs";
import { sumOf } from "../src/system/collections.ts";
import { archivesMade } from "../src/toolchain/startup-archive.ts";
import { type Ended, launch } from "../test/support/process.ts";

export interface Command {
  program: string;
  args: string[];
  cwd: string;
  env?: NodeJS.ProcessEnv;
}

export interface Sample extends Ended {
  seconds: number;
  /** How long the making of a start-up archive outlived the process. */
  secondsAfter: number;
  /** The peak of the process, plus the peaks of the JVMs that ran at the same time. */
  megabytes: number;
  /** The processor time of the process itself, without its children. */
  ownSeconds: number;
}

const POLL_MILLISECONDS = 50;
const TICKS_PER_SECOND = 100;

function proc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    return "";
  }
}

/** 0 for a process that has ended. */
function megabytesOf(pid: string, field: string): number {
  return Number(new RegExp(`${field}:\\s*(\\d+)`).exec(proc(`${pid}/status`))?.[1] ?? 0) / 1024;
}

export const peakMegabytesOf = (pid: string): number => megabytesOf(pid, "VmHWM");
export const residentMegabytesOf = (pid: string): number => megabytesOf(pid, "VmRSS");

/** Times a whole process. Memory and processor time come from Linux's /proc. */
export async function measure({ program, args, cwd, env }: Command): Promise<Sample> {
  let ownPeak = 0;
  let jvmPeak = 0;
  let ownSeconds = 0;
  let timer: NodeJS.Timeout | undefined;
  const poll = (pid: number) => {
    const jvms = proc(`${pid}/task/${pid}/children`)
      .split(" ")
      .filter((child) => proc(`${child}/comm`) === "java\n");
    ownPeak = Math.max(ownPeak, peakMegabytesOf(`${pid}`));
    jvmPeak = Math.max(jvmPeak, sumOf(jvms, peakMegabytesOf));
    const [user, system] = proc(`${pid}/stat`).split(" ").slice(13, 15).map(Number);
    ownSeconds = Math.max(ownSeconds, (user + system) / TICKS_PER_SECOND || 0);
  };
  const start = performance.now();
  const started = (pid: number) => {
    timer = setInterval(poll, POLL_MILLISECONDS, pid);
  };
  const ended = await launch(program, args, { cwd, env, started });
  clearInterval(timer);
  const seconds = (performance.now() - start) / 1000;
  // Making an archive would slow whichever command comes next.
  if (env?.DIFF_CHECKSTYLE_CACHE) await archivesMade(env.DIFF_CHECKSTYLE_CACHE);
  const secondsAfter = (performance.now() - start) / 1000 - seconds;
  return { ...ended, seconds, secondsAfter, megabytes: ownPeak + jvmPeak, ownSeconds };
}

/** Runs the commands in turn, round after round, so that a change in the machine's load hits them all alike. */
export async function alternate<Name extends string>(
  rounds: number,
  commands: Record<Name, () => Command | Promise<Command>>,
): Promise<Record<Name, Sample[]>> {
  const names = Object.keys(commands) as Name[];
  const samples = Object.fromEntries(names.map((name) => [name, []])) as Record<Name, Sample[]>;
  for (let round = 0; round < rounds; round++) {
    for (const name of names) samples[name].push(await measure(await commands[name]()));
  }
  return samples;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
