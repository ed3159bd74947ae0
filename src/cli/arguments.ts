import { parseArgs } from "node:util";
import {
  type Option,
  oneOf,
  optionName,
  orElse,
  readOptions,
  text,
  type Values,
  wholeNumber,
} from "../options/option-types.ts";
import { DEBT_OPTIONS, OPTIONS, type Settings } from "../options/options.ts";
import type { Format } from "../report/formats.ts";
import { minBy } from "../system/collections.ts";
import { UserError } from "../system/errors.ts";
import {
  CHANGE_FORMATS,
  type CommandName,
  commandIn,
  OVERVIEW_FORMATS,
  requireFlagsFit,
} from "./commands.ts";

export const CLI_OPTIONS = {
  base: {
    type: text("REF"),
    description: "Compare with the merge base of this commit.",
    byDefault: "the default branch",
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
  verbose: "Say on standard error what was decided and run, and how long it took.",
  help: "Show this help.",
  version: "Show the version.",
};

type OverviewFormat = (typeof OVERVIEW_FORMATS)[number];

type Command =
  | { command: "check" | "suppressions"; format: Format }
  | { command: "debt"; format: OverviewFormat }
  | { command: "init"; format: OverviewFormat }
  | { command: "replay"; format: OverviewFormat };

export type Arguments = Values<typeof CLI_OPTIONS> &
  Record<keyof typeof SWITCHES, boolean> &
  Command & { revisions: string[]; settings: Settings };

const CONFLICTS = [
  ["diff", "base"],
  ["diff", "head"],
  ["diff", "staged"],
  ["staged", "base"],
  ["staged", "head"],
  ["fix", "head"],
] as const;

const HELP = "See --help.";

export function parseArguments(argv: string[]): Arguments {
  const flagsOf = (name: string, { flag }: Option) => (flag ? [name, flag] : [name]);
  const flags = Object.entries({ ...CLI_OPTIONS, ...OPTIONS }).flatMap(([key, option]) =>
    flagsOf(optionName(key), option),
  );
  const options = Object.fromEntries([
    ...flags.map((flag) => [flag, { type: "string" }]),
    ...Object.keys(SWITCHES).map((name) => [
      name,
      { type: "boolean", ...(name === "help" ? { short: "h" } : {}) },
    ]),
  ]);
  const { tokens, positionals } = parseArgs({ args: argv, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === "option");
  for (const { name, rawName, value, inlineValue } of given) {
    if (!Object.hasOwn(options, name)) throw unknownFlag(rawName, Object.keys(options));
    if (name in SWITCHES && value !== undefined) throw new UserError(`${rawName} takes no value. ${HELP}`);
    const lacksValue = value === undefined || (!inlineValue && value.startsWith("--"));
    if (!(name in SWITCHES) && lacksValue) throw new UserError(`${rawName} needs a value. ${HELP}`);
  }
  const { command, revisions } = commandIn(positionals);
  requireFlagsFit(
    command,
    given.map(({ name }) => name),
  );

  const textsOf = (name: string, option: Option) =>
    given.filter((token) => flagsOf(name, option).includes(token.name)).map(({ value = "" }) => value);
  const isOn = (name: string) => given.some((token) => token.name === name);
  const values = readOptions(CLI_OPTIONS, textsOf);
  const parsed: Arguments = {
    ...values,
    staged: isOn("staged"),
    fix: isOn("fix"),
    verbose: isOn("verbose"),
    help: isOn("help"),
    version: isOn("version"),
    ...withFormat(command, values.format),
    revisions,
    settings: readOptions(OPTIONS, textsOf),
  };
  const conflict = CONFLICTS.find((names) => names.every((name) => parsed[name]));
  if (conflict)
    throw new UserError(`--${conflict[0]} and --${conflict[1]} do not go together. Drop one of them.`);
  if (revisions.length > 0 && isOn("last"))
    throw new UserError("--last and named commits do not go together. Drop one of them.");
  return parsed;
}

function withFormat(command: CommandName, format: Format | "html"): Command {
  if (command !== "check" && command !== "suppressions")
    return { command, format: orElse(oneOf(OVERVIEW_FORMATS), "text").parse([format], "format") };
  if (format === "html") throw new UserError(`--format html is only for \`debt\` and \`replay\`. ${HELP}`);
  return { command, format };
}

function unknownFlag(flag: string, known: string[]): UserError {
  const pairsIn = (word: string) => [...word].slice(1).map((letter, i) => word[i] + letter);
  const typed = pairsIn(flag.replace(/^-+/, "").toLowerCase());
  const likeness = (name: string) =>
    (2 * pairsIn(name).filter((pair) => typed.includes(pair)).length) / (typed.length + name.length - 1);
  const closest = minBy(known, (name) => -likeness(name)) ?? "";
  return new UserError(
    `Unknown option ${flag}. ${likeness(closest) >= 0.5 ? `Did you mean --${closest}?` : HELP}`,
  );
}
