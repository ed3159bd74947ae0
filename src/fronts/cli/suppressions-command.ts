import { suppressionsFor } from "../../commands/suppressions/suppressions.ts";
import type { Host } from "../../system/host.ts";
import type { Arguments } from "./arguments.ts";
import { changeFor } from "./change-source.ts";
import type { CommandContext, CommandOutcome } from "./commands.ts";

export async function suppressionsCommand(
  args: Arguments,
  { start, workingDirectory, output, open }: CommandContext,
  host: Host,
): Promise<CommandOutcome> {
  const change = await changeFor(args, workingDirectory, host, start);
  await using workspace = open(change.root);
  return { report: [await suppressionsFor({ change, workspace, output }, host)], passed: true };
}
