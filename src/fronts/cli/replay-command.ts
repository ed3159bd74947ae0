import { Git } from "../../change/git/git.ts";
import { replay } from "../../commands/replay/replay.ts";
import { readStyles, replayHtml } from "../../commands/replay/report/html.ts";
import { replayJson } from "../../commands/replay/report/json.ts";
import { replayText } from "../../commands/replay/report/text.ts";
import { UserError } from "../../system/errors.ts";
import type { Arguments } from "./arguments.ts";
import type { CommandContext, CommandOutcome } from "./commands.ts";
import type { Terminal } from "./terminal.ts";

/** Judges past commits. It passes whatever it finds. */
export async function replayCommand(
  { format, operands: revisions, last }: Arguments,
  { workingDirectory, colored, open }: CommandContext,
  terminal: Terminal,
): Promise<CommandOutcome> {
  const git = await Git.around(workingDirectory);
  if (!git) throw new UserError("`replay` reads a git history. Install git, and run it inside a clone.");
  const choice = revisions.length > 0 ? { revisions } : { last };
  await using workspace = open(git.folder);
  const replayed = await replay({ git, workspace, choice }, terminal);
  if (format === "json") return { report: replayJson(replayed), passed: true };
  const report =
    format === "html" ? replayHtml(replayed, readStyles(terminal.bundle)) : replayText(replayed, colored);
  return { report: [report], passed: true };
}
