import { Git } from "../change/git/git.ts";
import { replay } from "../replay/replay.ts";
import { readStyles, replayHtml } from "../report/replay/html.ts";
import { replayJson } from "../report/replay/json.ts";
import { replayText } from "../report/replay/text.ts";
import { UserError } from "../system/errors.ts";
import type { Arguments } from "./arguments.ts";
import type { Terminal } from "./terminal.ts";

/** Judges past commits, and returns the report. */
export async function replayCommand(
  { settings, format, revisions, last }: Arguments,
  { workingDirectory, colored }: { workingDirectory: string; colored: boolean },
  terminal: Terminal,
): Promise<Iterable<string>> {
  const git = await Git.around(workingDirectory);
  if (!git) throw new UserError("`replay` reads a git history. Install git, and run it inside a clone.");
  const choice = revisions.length > 0 ? { revisions } : { last };
  const replayed = await replay({ git, settings, workingDirectory, choice }, terminal);
  terminal.endProgress();
  if (format === "json") return replayJson(replayed);
  return [
    format === "html" ? replayHtml(replayed, readStyles(terminal.bundle)) : replayText(replayed, colored),
  ];
}
