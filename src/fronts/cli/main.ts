import { resolve } from "node:path";
import { version } from "../../../package.json";
import { projectSettings } from "../../options/settings.ts";
import { workingDirectoryOf } from "../../options/working-directory.ts";
import { printPieces, writePieces } from "../../system/output.ts";
import { timed } from "../../system/timed.ts";
import { cacheFolder } from "../../toolchain/cache.ts";
import { BUNDLED_VERSION } from "../../toolchain/versions.ts";
import { Workspace } from "../../workspace/workspace.ts";
import { DaemonEngine, stopDaemons } from "../daemon/client.ts";
import { type Arguments, parseArguments } from "./arguments.ts";
import { checkCommand } from "./check-command.ts";
import type { CommandContext, CommandOutcome } from "./commands.ts";
import { helpText } from "./help.ts";
import { adaptToHook } from "./hooks.ts";
import { suppressionsCommand } from "./suppressions-command.ts";
import { type Terminal, wantsColor } from "./terminal.ts";

/** Runs the command line, and returns whether the command passed. */
export async function main(argv: string[], terminal: Terminal): Promise<boolean> {
  const given = parseArguments(argv);
  if (given.help || given.version) {
    await printPieces([
      given.help ? helpText() : `diff-checkstyle ${version} (Checkstyle ${BUNDLED_VERSION})\n`,
    ]);
    return true;
  }
  const { report, passed, reportFile } = await outcomeOf(given, terminal);
  await timed(terminal, "Writing the report", () => emit(report, reportFile));
  return passed;
}

/** Runs a command, and leaves it to the caller to write the report. */
export async function outcomeOf(
  given: Arguments,
  terminal: Terminal,
): Promise<CommandOutcome & { reportFile?: string }> {
  if (given.verbose) terminal.showDebugMessages();
  // The server reads the settings of each project itself, and outlives a mistake in them.
  if (given.command === "lsp") return (await import("../editor/server.ts")).serve(given, terminal);
  if (given.command === "stop") return stopCommand(terminal);
  const start = workingDirectoryOf(given.settings, process.cwd());
  const found = await projectSettings(process.cwd(), given.given, terminal);
  const { workingDirectory, settings } = found;
  const { top, only } = settings;
  const args = await adaptToHook({ ...given, settings, top, only }, workingDirectory, terminal);
  const output = args.output && args.output !== "-" ? resolve(start, args.output) : undefined;
  const colored = !output && wantsColor(process);

  const usesDaemon = args.daemon || /^(1|true)$/i.test(terminal.env.DIFF_CHECKSTYLE_DAEMON ?? "");
  const open = (root: string) => {
    const project = { ...found, root, isTrusted: true };
    return Workspace.open(project, terminal, usesDaemon ? new DaemonEngine(terminal) : undefined);
  };
  const outcome = await runCommand(args, { ...found, start, output, colored, open }, terminal);
  terminal.endProgress();
  // For `init`, --output names the file for the rules, so its report always goes to standard output.
  return { ...outcome, reportFile: args.command === "init" ? undefined : output };
}

/** The larger commands are loaded only when they are used, so that a check does not wait for them. */
async function runCommand(
  args: Exclude<Arguments, { command: "lsp" | "stop" }>,
  context: CommandContext,
  terminal: Terminal,
): Promise<CommandOutcome> {
  switch (args.command) {
    case "check":
      return checkCommand(args, context, terminal);
    case "suppressions":
      return suppressionsCommand(args, context, terminal);
    case "debt":
      return (await import("./debt-command.ts")).debtCommand(args, context, terminal);
    case "init":
      return (await import("./init-command.ts")).initCommand(args, context, terminal);
    case "replay":
      return (await import("./replay-command.ts")).replayCommand(args, context, terminal);
  }
}

async function stopCommand({ env }: Terminal): Promise<CommandOutcome> {
  const stopped = await stopDaemons(cacheFolder(env));
  return { report: [stopped > 0 ? "The daemon has stopped.\n" : "No daemon was running.\n"], passed: true };
}

async function emit(pieces: Iterable<string>, file: string | undefined): Promise<void> {
  if (!file) return printPieces(pieces);
  writePieces(file, pieces);
}
