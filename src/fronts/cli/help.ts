import { type Option, optionName } from "../../options/option-types.ts";
import { OPTIONS } from "../../options/options.ts";
import { wrapped } from "../../text/words.ts";
import { CLI_OPTIONS, SWITCHES } from "./arguments.ts";

const FLAG_WIDTH = 36;
const TEXT_WIDTH = 64;

function row(flag: string, description: string): string {
  const lines = wrapped(description.replaceAll("`", ""), TEXT_WIDTH);
  return `  ${flag}`.padEnd(FLAG_WIDTH) + lines.join(`\n${" ".repeat(FLAG_WIDTH)}`);
}

function rows(options: Record<string, Option>): string[] {
  return Object.entries(options).map(([key, { flag = optionName(key), type, description, byDefault }]) =>
    row(`--${flag} ${type.placeholder}`, byDefault ? `${description} [default: ${byDefault}]` : description),
  );
}

export function helpText(): string {
  const switches = Object.entries(SWITCHES).map(([name, description]) => row(`--${name}`, description));
  return `Checkstyle for what a change touched or caused.

Usage:
  diff-checkstyle [FILE…] [options]         Check a change, or only these files and folders of it
  diff-checkstyle init [options]            Write the rules that your code follows, and a workflow
  diff-checkstyle replay [REV…] [options]   Show what the rules would have said about past commits
  diff-checkstyle suppressions [options]    Print a suppressions file that leaves only the change
  diff-checkstyle debt [options]            Count the old violations, and rank the files to clean
  diff-checkstyle lsp [options]             Serve an editor, as a language server
  diff-checkstyle stop                      End the process that --daemon has started

Examples:
  diff-checkstyle                           Your branch and working tree against its target branch
  diff-checkstyle --staged --fix            Fix what you are about to commit
  diff-checkstyle --base v1.0 --head v1.1 --format sarif --output report.sarif
  diff-checkstyle suppressions --strategy impact --output change-suppressions.xml
  diff-checkstyle debt --fix --top 50       Fix the 50 files that are least likely to be in anyone's way

The change and the report:
${[...rows(CLI_OPTIONS), ...switches].join("\n")}

The rules (also keys of .diff-checkstyle.yml; lists take commas, and their flags repeat):
${rows(OPTIONS).join("\n")}

Exit status: 0 passed, 1 failed (violations, or a file left unchecked), 2 could not run.
Violations do not fail init, replay or debt.
`;
}
