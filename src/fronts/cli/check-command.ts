import { FORMATS, type Format } from "../../report/formats.ts";
import { timed } from "../../system/timed.ts";
import { type Request, run } from "../../workspace/run.ts";
import type { Arguments } from "./arguments.ts";
import { changeFor } from "./change-source.ts";
import type { CommandContext, CommandOutcome } from "./commands.ts";
import { destinationIn } from "./destination.ts";
import type { Terminal } from "./terminal.ts";

/** Proving a fix means checking its file again, so fixes are proven only for the formats that show them. */
const FIXES_FOR = {
  text: "estimate",
  json: "propose",
  sarif: "propose",
  xml: "none",
  codeclimate: "none",
} as const satisfies Record<Format, Request["fixes"]>;

export async function checkCommand(
  args: Arguments & { format: Format },
  { workingDirectory, colored }: CommandContext,
  terminal: Terminal,
): Promise<CommandOutcome> {
  const { settings, staged, format } = args;
  const change = await timed(terminal, "Finding the change", () =>
    changeFor(args, workingDirectory, terminal),
  );
  const paths = change.files.map(({ path }) => path);
  const destination = args.fix ? await destinationIn(change.root, { staged, paths }) : undefined;
  const fixes = destination ?? FIXES_FOR[format];
  const result = await run(
    { settings, workingDirectory, change, isTrusted: true, isStaged: staged, fixes },
    terminal,
  );
  if (destination?.hasUnstagedFixes) terminal.info("Stage the fixes with `git add`, and commit again.");
  const passed = result.conclusion === "success" && !destination?.hasUnstagedFixes;
  return { report: FORMATS[format](result, { colored }), passed };
}
