/** Splits a command line into flags and other words. Node's strict mode would refuse the same, but with no advice. */

import { parseArgs } from "node:util";
import { UserError } from "../../system/errors.ts";
import { nearestName } from "../../text/nearest-name.ts";

/** The known flags, by name. A `boolean` one takes no value. */
export type FlagSyntax = Record<string, { type: "string" | "boolean"; short?: string }>;

interface Flag {
  name: string;
  /** Empty for a flag that takes none. */
  value: string;
}

export const SEE_HELP = "See --help.";

const LEADING_DASHES = /^-+/;

export function splitFlags(argv: string[], syntax: FlagSyntax): { flags: Flag[]; words: string[] } {
  const { tokens, positionals } = parseArgs({ args: argv, options: syntax, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === "option");
  for (const { name, rawName, value, inlineValue } of given) {
    if (!Object.hasOwn(syntax, name)) throw unknownFlag(rawName, Object.keys(syntax));
    const takesValue = syntax[name]?.type === "string";
    if (!takesValue && value !== undefined) throw new UserError(`${rawName} takes no value. ${SEE_HELP}`);
    // In `--base --fix`, Node takes the second flag for the value of the first.
    const lacksValue = value === undefined || (!inlineValue && value.startsWith("--"));
    if (takesValue && lacksValue) throw new UserError(`${rawName} needs a value. ${SEE_HELP}`);
  }
  return { flags: given.map(({ name, value = "" }) => ({ name, value })), words: positionals };
}

function unknownFlag(flag: string, known: string[]): UserError {
  const { name, isClose } = nearestName(flag.replace(LEADING_DASHES, ""), known);
  return new UserError(`Unknown option ${flag}. ${isClose ? `Did you mean --${name}?` : SEE_HELP}`);
}
