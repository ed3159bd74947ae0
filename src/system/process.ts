import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";

export interface Command {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string;
  shell?: boolean;
}

export interface Outcome {
  status: number | null;
  stdout: Buffer;
  stderr: string;
}

const running = new Set<ChildProcessWithoutNullStreams>();

/** Starts a child that `killChildren` knows of. */
export function start(
  program: string,
  args: string[],
  command: Command = {},
): ChildProcessWithoutNullStreams {
  const child = spawn(program, args, {
    cwd: command.cwd,
    env: command.env,
    shell: command.shell,
    windowsHide: true,
  });
  running.add(child);
  child.on("close", () => running.delete(child));
  // A child that ends early is reported through its exit status, not through the broken pipe.
  child.stdin.on("error", () => {});
  return child;
}

/** Runs a program to its end. Rejects only when it cannot be started. */
export function execute(program: string, args: string[], command: Command = {}): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const child = start(program, args, command);
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    child.stdout.on("data", (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on("data", (chunk: Buffer) => stderr.push(chunk));
    child.on("error", reject);
    child.on("close", (status) => {
      resolve({ status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() });
    });
    child.stdin.end(command.input);
  });
}

export function killChildren(): void {
  for (const child of running) child.kill("SIGKILL");
}
