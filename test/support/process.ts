import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { CLEAN_ENV } from "./repository.ts";

export const PROJECT = fileURLToPath(new URL("../..", import.meta.url));

/** For a JVM that runs too briefly to gain from the optimising compiler. */
export const BRIEF_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** Node parses a machine's extra certificates at every start, and under test our scripts reach only loopback. */
export const BRIEF_NODE = { NODE_EXTRA_CA_CERTS: undefined };

export interface Launch {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string | Buffer;
  started?(pid: number): void;
}

export interface Ended {
  status: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
}

export function launch(
  program: string,
  args: string[],
  { cwd, env, input, started }: Launch = {},
): Promise<Ended> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd, env: { ...CLEAN_ENV, ...env } });
    const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => {
      const chunks: Buffer[] = [];
      stream.on("data", (chunk) => chunks.push(chunk));
      return () => Buffer.concat(chunks).toString();
    });
    child.on("error", reject);
    child.on("close", (status, signal) => resolve({ status, signal, stdout: stdout(), stderr: stderr() }));
    child.stdin.on("error", () => {});
    child.stdin.end(input);
    if (child.pid) started?.(child.pid);
  });
}
