/** What each command takes and gives. */

import type { SettingsFile } from "../../options/settings.ts";
import { FORMATS, type Format } from "../../report/formats.ts";
import { UserError } from "../../system/errors.ts";
import type { Result } from "../../workspace/result.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { SEE_HELP } from "./flags.ts";

export const CHANGE_FORMATS = Object.keys(FORMATS) as Format[];
export const OVERVIEW_FORMATS = ["text", "json", "html"] as const;

export const COMMANDS = ["check", "suppressions", "debt", "init", "replay", "lsp", "stop"] as const;
export type CommandName = (typeof COMMANDS)[number];

export interface CommandContext {
  /** Where the paths in flags start. In a subfolder, those in the settings start further up. */
  start: string;
  workingDirectory: string;
  settingsFile: SettingsFile;
  /** The absolute path of `--output`, unless the report goes to standard output. */
  output: string | undefined;
  colored: boolean;
  /** Opens the workspace of the repository at this root. */
  open(root: string): Workspace;
}

export interface CommandOutcome {
  report: Iterable<string>;
  passed: boolean;
  /** What the report of a check was made from. */
  result?: Result;
}

const CHANGE_FLAGS = ["base", "head", "diff", "staged"];

/** What the commands that take no change look at instead. */
const LOOKS_AT: Partial<Record<CommandName, string>> = {
  debt: "the whole tree",
  init: "the whole tree",
  replay: "past commits",
  stop: "no project",
};

/** The flags that only some commands take. `suppressions` ignores --fix and --format, but scripts may pass them. */
const COMMANDS_BY_FLAG: Record<string, CommandName[]> = {
  top: ["debt"],
  only: ["debt"],
  last: ["replay"],
  stdio: ["lsp"],
  fix: ["check", "suppressions", "debt"],
  format: ["check", "suppressions", "debt", "replay"],
};

/** An editor names the head and takes the report, and the server's JVMs end with it. */
const NOT_FOR_LSP = ["head", "diff", "staged", "output", "daemon"];

/** Refuses a flag that a command does not take. */
export function requireFlagsFit(command: CommandName, flags: string[]): void {
  const subject = LOOKS_AT[command];
  for (const flag of flags) {
    if (subject && CHANGE_FLAGS.includes(flag))
      throw new UserError(`--${flag} names a change, and \`${command}\` looks at ${subject}. Drop it.`);
    if (command === "lsp" && NOT_FOR_LSP.includes(flag))
      throw new UserError(`\`lsp\` takes no --${flag}. Drop it.`);
    const takers = COMMANDS_BY_FLAG[flag];
    if (!takers || takers.includes(command)) continue;
    throw new UserError(
      takers.length === 1
        ? `--${flag} is only for \`${takers[0]}\`. ${SEE_HELP}`
        : `\`${command}\` takes no --${flag}. Drop it.`,
    );
  }
}

/** The command, and the files or revisions that follow it, from the words that are not flags. */
export function commandIn(words: string[]): { command: CommandName; operands: string[] } {
  const command = COMMANDS.find((name) => name === words[0]);
  if (!command) return { command: "check", operands: words };
  const operands = words.slice(1);
  if (command === "check" || command === "replay" || operands.length === 0) return { command, operands };
  const cure = command === "stop" || command === "lsp" ? "Drop it." : "Choose files with --include.";
  throw new UserError(`Unexpected argument "${operands[0]}": \`${command}\` takes none. ${cure}`);
}
