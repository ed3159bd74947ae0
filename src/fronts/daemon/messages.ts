/** What passes between a run and its daemon: one line of JSON for each call of the engine, and for each answer. */

import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import type { Job, RunnableRules } from "../../checkstyle/engine.ts";
import type { Launch } from "../../checkstyle/launch.ts";

export type Call =
  | { method: "load"; rules: RunnableRules }
  | { method: "warmUp"; launch: Launch; texts: string[] }
  | { method: "jdkTypesAmong"; launch: Launch; names: string[] }
  /** The files' bytes are in base64. */
  | {
      method: "check";
      rules: RunnableRules;
      job: Omit<Job, "files">;
      files: [path: string, bytes: string][];
    };

export type Request = Call & { id: number };
export type Answer = { id: number; outcome?: unknown; error?: string };

export function send(connection: Socket, message: Request | Answer): void {
  connection.write(`${JSON.stringify(message)}\n`);
}

/** An empty line is no message: it shows that the other side is alive. */
export function receive<Message>(connection: Socket, take: (message: Message) => void): void {
  createInterface({ input: connection })
    .on("line", (line) => {
      try {
        if (line) take(JSON.parse(line));
      } catch {
        // The other side died within a line.
        connection.destroy();
      }
    })
    .on("error", () => connection.destroy());
}
