import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { version } from "../../package.json";
import { workingDirectoryOf } from "../options/working-directory.ts";
import { FORMATS, type Format } from "../report/formats.ts";
import { type Request, run } from "../run.ts";
import { messageOf, UserError } from "../system/errors.ts";
import { isFile } from "../system/files.ts";
import { printPieces, writePieces } from "../system/output.ts";
import { BUNDLED_VERSION } from "../toolchain/versions.ts";
import { parseArguments } from "./arguments.ts";
import { changeFor } from "./change-source.ts";
import { destinationIn } from "./destination.ts";
import { helpText } from "./help.ts";
import { adaptToHook } from "./hooks.ts";
import { suppressionsFor } from "./suppressions-command.ts";
import { type Terminal, wantsColor } from "./terminal.ts";

/** Proving a fix means checking its file again, which only a report that holds the fix is worth. */
const FIXES_FOR = {
  text: "estimate",
  json: "propose",
  sarif: "propose",
  xml: "none",
  codeclimate: "none",
} as const satisfies Record<Format, Request["fixes"]>;

/** Runs the command line, and returns whether the change passed. */
export async function main(argv: string[], terminal: Terminal): Promise<boolean> {
  const given = parseArguments(argv);
  if (given.help || given.version) {
    await printPieces([
      given.help ? helpText() : `diff-checkstyle ${version} (Checkstyle ${BUNDLED_VERSION})\n`,
    ]);
    return true;
  }
  if (given.verbose) terminal.showDebugMessages();
  const { settings } = given;
  const workingDirectory = workingDirectoryOf(settings, process.cwd());
  const args = await adaptToHook(given, workingDirectory, terminal);
  const output = args.output && args.output !== "-" ? resolve(workingDirectory, args.output) : undefined;
  const colored = !output && wantsColor(process);
  if (args.command === "debt") {
    // Loaded here, so that a check of a change does not wait for it.
    const { debtCommand } = await import("./debt-command.ts");
    const { report, passed } = await debtCommand(args, { workingDirectory, colored }, terminal);
    await emit(report, output);
    return passed;
  }
  if (args.command === "init") {
    const { initCommand } = await import("./init-command.ts");
    await initCommand(args, workingDirectory, terminal);
    return true;
  }
  if (args.command === "replay") {
    const { replayCommand } = await import("./replay-command.ts");
    await emit(await replayCommand(args, { workingDirectory, colored }, terminal), output);
    return true;
  }
  const change = await changeFor(args, workingDirectory, terminal);
  if (args.command === "suppressions") {
    // The configuration may name the output, and an earlier one would hide violations from this run.
    if (output && isFile(output)) rmSync(output);
    const suppressions = await suppressionsFor({ change, settings, workingDirectory }, terminal);
    terminal.endProgress();
    await emit([suppressions], output);
    return true;
  }
  const fixes = args.fix ? await destinationIn(change.root, args.staged) : FIXES_FOR[args.format];
  const request = { settings, workingDirectory, change, isTrusted: true, isStaged: args.staged, fixes };
  const result = await run(request, terminal);
  terminal.endProgress();
  await emit(FORMATS[args.format](result, colored), output);
  return result.conclusion === "success";
}

async function emit(pieces: Iterable<string>, file: string | undefined): Promise<void> {
  if (!file) return printPieces(pieces);
  try {
    writePieces(file, pieces);
  } catch (error) {
    throw new UserError(`Cannot write the \`output\` file: ${messageOf(error)}. Check its path.`);
  }
}
