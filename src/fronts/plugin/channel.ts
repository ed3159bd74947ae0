/** Messages to and from a plugin. Each is a line: its kind, then its fields, each encoded as in a URL. */

import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";

/** Launcher.java says what each does. */
export type Message = [
  kind: "debug" | "info" | "warn" | "describe" | "fetch" | "report" | "xml" | "failed" | "passed",
  ...fields: string[],
];

export class Channel {
  private readonly lines: AsyncIterator<string>;

  constructor(
    input: Readable,
    private readonly output: Writable,
  ) {
    this.lines = createInterface({ input })[Symbol.asyncIterator]();
  }

  send(message: Message): void {
    // A buffer mends half a surrogate pair, which cannot be encoded.
    this.output.write(`${message.map((field) => encodeURIComponent(`${Buffer.from(field)}`)).join(" ")}\n`);
  }

  /** The fields of the next message. A refusal is thrown. */
  async receive(): Promise<string[]> {
    const { value = "" } = await this.lines.next();
    const [kind, ...fields] = `${value}`.split(" ").map(decodeURIComponent);
    if (kind === "refusal") throw new Error(fields[0]);
    return fields;
  }

  /** Answers come in the order of the questions. */
  ask(question: Message): Promise<string[]> {
    this.send(question);
    return this.receive();
  }
}
