import type { Change } from "../../change/change.ts";
import type { Destination } from "../../fix/rewrite.ts";
import { FORMATS, type Format } from "../../report/formats.ts";
import type { Host } from "../../system/host.ts";
import { timed } from "../../system/timed.ts";
import { count } from "../../text/words.ts";
import type { Result } from "../../workspace/result.ts";
import { withEstimate } from "../../workspace/result.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Arguments } from "./arguments.ts";
import { changeFor } from "./change-source.ts";
import type { CommandContext, CommandOutcome } from "./commands.ts";
import { destinationIn } from "./destination.ts";
import { focusedOn } from "./file-arguments.ts";
import type { Terminal } from "./terminal.ts";

/** Proving a fix means checking its file again, so fixes are proven only for the formats that show them. */
const SHOW_FIXES: Format[] = ["json", "sarif"];

export async function checkCommand(
  args: Arguments & { format: Format },
  { start, workingDirectory, colored, open }: CommandContext,
  terminal: Terminal,
): Promise<CommandOutcome> {
  const { staged, format } = args;
  const whole = await timed(terminal, "Finding the change", () =>
    changeFor(args, workingDirectory, terminal, start),
  );
  const change = focusedOn(args.operands, whole, process.cwd(), terminal);
  await using workspace = open(change.root);
  const paths = change.files.map(({ path }) => path);
  const destination = args.fix ? await destinationIn(change.root, { staged, paths }) : undefined;
  const judge = async (): Promise<Result> => {
    if (destination) return fixInto(destination, change, workspace, terminal);
    const result = await workspace.check(change);
    if (SHOW_FIXES.includes(format)) return workspace.propose(change, result);
    return format === "text" ? withEstimate(result) : result;
  };
  const result = await judge();
  if (destination?.hasUnstagedFixes) terminal.info("Stage the fixes with `git add`, and commit again.");
  const passed = result.conclusion === "success" && !destination?.hasUnstagedFixes;
  return { report: FORMATS[format](result, { colored }), passed, result };
}

async function fixInto(
  destination: Destination,
  change: Change,
  workspace: Workspace,
  host: Host,
): Promise<Result> {
  const fixed = await workspace.fix(change, destination.refusal);
  await destination.write(fixed.files);
  host.info(`Fixed ${count(fixed.count, "violation")} in ${count(fixed.files.size, "file")}.`);
  return fixed.result;
}
