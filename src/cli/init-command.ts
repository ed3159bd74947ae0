import { resolve } from "node:path";
import { init, initInto } from "../init/init.ts";
import { UserError } from "../system/errors.ts";
import { printPieces } from "../system/output.ts";
import { printableLines } from "../text/words.ts";
import type { Arguments } from "./arguments.ts";
import type { Terminal } from "./terminal.ts";

export async function initCommand(
  { settings, output }: Arguments,
  workingDirectory: string,
  terminal: Terminal,
): Promise<void> {
  if (output === "-") throw new UserError("`init` writes its rules to a file. Name one with --output.");
  const request = { settings, workingDirectory };
  const lines = await (output
    ? initInto(resolve(workingDirectory, output), request, terminal)
    : init(request, terminal));
  terminal.endProgress();
  await printPieces(lines.map((line) => `${printableLines(line)}\n`));
}
