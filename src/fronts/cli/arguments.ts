import type { Given } from "../../options/file-options.ts";
import {
  choose,
  type Option,
  oneOf,
  optionName,
  orElse,
  readGiven,
  readOptions,
  text,
  type Values,
  wholeNumber,
} from "../../options/option-types.ts";
import { DEBT_OPTIONS, OPTIONS, type Settings } from "../../options/options.ts";
import type { Format } from "../../report/formats.ts";
import { UserError } from "../../system/errors.ts";
import {
  CHANGE_FORMATS,
  type CommandName,
  commandIn,
  OVERVIEW_FORMATS,
  requireFlagsFit,
} from "./commands.ts";
import { type FlagSyntax, SEE_HELP, splitFlags } from "./flags.ts";

export const CLI_OPTIONS = {
  base: {
    type: text("REF"),
    description: "Compare with the merge base of this commit.",
    byDefault: "the default branch, or another that yours tracks",
  },
  head: { type: text("REF"), description: "Check this commit in place of the working tree." },
  diff: { type: text("FILE"), description: "Take the change from a unified diff; `-` is standard input." },
  format: {
    type: orElse(oneOf([...CHANGE_FORMATS, "html"]), "text"),
    description: `One of ${CHANGE_FORMATS.join(", ")}; for debt and replay, ${OVERVIEW_FORMATS.join(", ")}.`,
    byDefault: "`text`",
  },
  output: {
    type: text("FILE"),
    description: "Write the report to a file. For `init`: write the rules there, and nothing else.",
  },
  last: {
    type: orElse(wholeNumber, 50),
    description: "For `replay`: how many of the newest commits.",
    byDefault: "`50`",
  },
  ...DEBT_OPTIONS,
} satisfies Record<string, Option>;

export const SWITCHES = {
  staged: "Check the index against HEAD.",
  fix: "Fix what can be fixed, then report what is left.",
  daemon: "Keep Java running for the next run. `DIFF_CHECKSTYLE_DAEMON=1` does the same.",
  stdio: "For `lsp`, which always uses standard input and output. Some editors add it.",
  verbose: "Say on standard error what was decided and run, and how long it took.",
  help: "Show this help.",
  version: "Show the version.",
};

type OverviewFormat = (typeof OVERVIEW_FORMATS)[number];

type Command =
  | { command: "check" | "suppressions"; format: Format }
  | { command: "debt"; format: OverviewFormat }
  | { command: "init"; format: OverviewFormat }
  | { command: "stop"; format: OverviewFormat }
  | { command: "lsp"; format: OverviewFormat }
  | { command: "replay"; format: OverviewFormat };

export type Arguments = Values<typeof CLI_OPTIONS> &
  Record<keyof typeof SWITCHES, boolean> &
  Command & {
    /** The files of `check`, or the revisions of `replay`. */
    operands: string[];
    /** The options that the flags set. */
    given: Given;
    /** The same over the defaults, and over the settings file once that is read. */
    settings: Settings;
  };

const CONFLICTS = [
  ["diff", "base"],
  ["diff", "head"],
  ["diff", "staged"],
  ["staged", "base"],
  ["staged", "head"],
  ["fix", "head"],
] as const;

export function parseArguments(argv: string[]): Arguments {
  const { flags, words } = splitFlags(argv, flagSyntax());
  const { command, operands } = commandIn(words);
  const flagNames = flags.map(({ name }) => name);
  requireFlagsFit(command, flagNames);

  const textsOf = (name: string, option: Option) =>
    flags.filter((flag) => flagNamesOf(name, option).includes(flag.name)).map(({ value }) => value);
  const isOn = (name: string) => flagNames.includes(name);
  const values = readOptions(CLI_OPTIONS, textsOf);
  const parsed: Arguments = {
    ...values,
    staged: isOn("staged"),
    fix: isOn("fix"),
    daemon: isOn("daemon"),
    stdio: isOn("stdio"),
    verbose: isOn("verbose"),
    help: isOn("help"),
    version: isOn("version"),
    ...withFormat(command, values.format),
    operands,
    given: readGiven({ ...OPTIONS, ...DEBT_OPTIONS }, textsOf),
    settings: readOptions(OPTIONS, textsOf),
  };
  const conflict = CONFLICTS.find((names) => names.every((name) => parsed[name]));
  if (conflict)
    throw new UserError(`--${conflict[0]} and --${conflict[1]} do not go together. Drop one of them.`);
  if (operands.length > 0 && isOn("last"))
    throw new UserError("--last and named commits do not go together. Drop one of them.");
  return parsed;
}

/** An option with a flag of its own, such as `--property`, also answers to its input's name. */
function flagNamesOf(name: string, { flag }: Option): string[] {
  return flag ? [name, flag] : [name];
}

function flagSyntax(): FlagSyntax {
  const syntax: FlagSyntax = {};
  for (const [key, option] of Object.entries({ ...CLI_OPTIONS, ...OPTIONS }))
    for (const name of flagNamesOf(optionName(key), option)) syntax[name] = { type: "string" };
  for (const name of Object.keys(SWITCHES)) syntax[name] = { type: "boolean" };
  return { ...syntax, help: { type: "boolean", short: "h" } };
}

function withFormat(command: CommandName, format: Format | "html"): Command {
  if (command !== "check" && command !== "suppressions")
    return { command, format: choose(OVERVIEW_FORMATS, format, "format") };
  if (format === "html")
    throw new UserError(`--format html is only for \`debt\` and \`replay\`. ${SEE_HELP}`);
  return { command, format };
}
