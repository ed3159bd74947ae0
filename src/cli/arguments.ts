import { parseArgs } from "node:util";
import {
  type Option,
  oneOf,
  optionName,
  orElse,
  readOptions,
  text,
  type Values,
} from "../options/option-types.ts";
import { DEBT_OPTIONS, OPTIONS, type Settings } from "../options/options.ts";
import { FORMATS, type Format } from "../report/formats.ts";
import { minBy } from "../system/collections.ts";
import { UserError } from "../system/errors.ts";

const FORMAT_NAMES = Object.keys(FORMATS) as Format[];
const DEBT_FORMATS = ["text", "json", "html"] as const;
const COMMANDS = ["check", "suppressions", "debt"] as const;

export const CLI_OPTIONS = {
  base: {
    type: text("REF"),
    description: "Compare with the merge base of this commit.",
    byDefault: "the default branch",
  },
  head: { type: text("REF"), description: "Check this commit in place of the working tree." },
  diff: { type: text("FILE"), description: "Take the change from a unified diff; `-` is standard input." },
  format: {
    type: orElse(oneOf([...FORMAT_NAMES, "html"]), "text"),
    description: `One of ${FORMAT_NAMES.join(", ")}; for debt, ${DEBT_FORMATS.join(", ")}.`,
    byDefault: "`text`",
  },
  output: { type: text("FILE"), description: "Write the report to a file." },
  ...DEBT_OPTIONS,
} satisfies Record<string, Option>;

export const SWITCHES = {
  staged: "Check the index against HEAD.",
  fix: "Fix what can be fixed, then report what is left.",
  verbose: "Say on standard error what was decided and run, and how long it took.",
  help: "Show this help.",
  version: "Show the version.",
};

type Command =
  | { command: "check" | "suppressions"; format: Format }
  | { command: "debt"; format: (typeof DEBT_FORMATS)[number] };

export type Arguments = Values<typeof CLI_OPTIONS> &
  Record<keyof typeof SWITCHES, boolean> &
  Command & { settings: Settings };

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
  const [word = "check", ...extra] = positionals;
  const command = COMMANDS.find((name) => name === word);
  if (!command || extra.length > 0) {
    throw new UserError(
      `Unexpected argument "${command ? extra[0] : word}". The ${command === "debt" ? "build" : "change"} decides which files are checked; narrow it with --include.`,
    );
  }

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
    ...commandOf(command, values, isOn),
    settings: readOptions(OPTIONS, textsOf),
  };
  const conflict = CONFLICTS.find((names) => names.every((name) => parsed[name]));
  if (conflict)
    throw new UserError(`--${conflict[0]} and --${conflict[1]} do not go together. Drop one of them.`);
  return parsed;
}

function commandOf(
  command: Command["command"],
  values: Values<typeof CLI_OPTIONS>,
  isGiven: (flag: string) => boolean,
): Command {
  if (command !== "debt") {
    const { format } = values;
    if (format !== "html" && !isGiven("top")) return { command, format };
    throw new UserError(`${format === "html" ? "--format html" : "--top"} is only for \`debt\`. ${HELP}`);
  }
  const flag = ["base", "head", "diff", "staged"].find(isGiven);
  if (flag) throw new UserError(`--${flag} names a change, and \`debt\` looks at the whole tree. Drop it.`);
  return { command, format: orElse(oneOf(DEBT_FORMATS), "text").parse([values.format], "format") };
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
