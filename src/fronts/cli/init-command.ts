import { init, initInto } from "../../commands/init/init.ts";
import { UserError } from "../../system/errors.ts";
import { printableLines } from "../../text/words.ts";
import type { Arguments } from "./arguments.ts";
import type { CommandContext, CommandOutcome } from "./commands.ts";
import type { Terminal } from "./terminal.ts";

export async function initCommand(
  args: Arguments,
  { workingDirectory, settingsFile, output }: CommandContext,
  terminal: Terminal,
): Promise<CommandOutcome> {
  if (args.output === "-") throw new UserError("`init` writes its rules to a file. Name one with --output.");
  const request = { settings: args.settings, given: args.given, settingsFile, workingDirectory };
  const lines = await (output ? initInto(output, request, terminal) : init(request, terminal));
  return { report: lines.map((line) => `${printableLines(line)}\n`), passed: true };
}
