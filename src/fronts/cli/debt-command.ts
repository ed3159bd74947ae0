import { debtHtml, readPage } from "../../commands/debt/report/html.ts";
import { debtJson } from "../../commands/debt/report/json.ts";
import { debtText, fixAdvice } from "../../commands/debt/report/text.ts";
import { runDebt } from "../../commands/debt/run-debt.ts";
import { repositoryAround } from "../../commands/debt/tracked-files.ts";
import type { Arguments } from "./arguments.ts";
import type { CommandContext, CommandOutcome } from "./commands.ts";
import { destinationIn } from "./destination.ts";
import type { Terminal } from "./terminal.ts";

/** Counts and ranks the old violations, and with `--fix` fixes some. It passes when every file was checked. */
export async function debtCommand(
  { format, top, only, fix }: Arguments,
  { workingDirectory, colored, open }: CommandContext,
  terminal: Terminal,
): Promise<CommandOutcome> {
  const git = await repositoryAround(workingDirectory);
  const destination = fix ? await destinationIn(git.folder, { staged: false }) : undefined;
  await using workspace = open(git.folder);
  const debt = await runDebt({ git, workspace, top, only, destination }, terminal);
  terminal.endProgress();
  const passed = debt.unchecked.length === 0;
  if (format === "text") return { passed, report: [debtText(debt, top, colored)] };
  if (debt.fixed) terminal.info(fixAdvice(debt, debt.fixed).join("\n"));
  return { passed, report: format === "html" ? [debtHtml(debt, readPage(terminal.bundle))] : debtJson(debt) };
}
