import { optionName } from "../options/option-types.ts";
import { UserError } from "../system/errors.ts";
import type { Uncertainty } from "./build.ts";

export function warningFor({ about, option }: Uncertainty): string {
  return `${about} Set \`${optionName(option)}\` to settle it.`;
}

/** No rules could be chosen, as opposed to chosen ones that are broken. */
export class RulesUnknown extends UserError {}

/** Why the rules are not known, and the lines that name them, ready to paste. */
export function rulesUnknown(
  reasons: string[],
  example: string | undefined,
  inWorkflow: boolean,
): RulesUnknown {
  const config = example ?? "google";
  const isPlain = /^[\w./-]+$/.test(config);
  const lines = inWorkflow
    ? ["with:", `  config: ${isPlain ? config : JSON.stringify(config)}`]
    : [`diff-checkstyle --config ${isPlain ? config : `'${config.replaceAll("'", "'\\''")}'`}`];
  const message = [
    "Cannot tell which Checkstyle rules apply, so nothing was checked.",
    ...reasons,
    `Name the rules (a file, a URL, \`google\` or \`sun\`) ${inWorkflow ? "in the workflow's step" : "in the command"}, as in:`,
    ...lines.map((line) => `  ${line}`),
  ];
  return new RulesUnknown(message.join("\n"));
}
