import { UserError } from "../system/errors.ts";
import { withSlashes } from "../text/globs.ts";

/** How an option's text becomes its value. A flag that repeats gives several texts; an unset option none. */
export interface OptionType<Value> {
  /** What stands for the value in `--help`. */
  placeholder: string;
  /** What the settings file may hold in place of one text. */
  many?: "items" | "pairs";
  /** For editors: the JSON schema of the value, or of an item. Without it, any text will do. */
  schema?: object;
  parse(texts: string[], name: string): Value;
}

export interface Option<Value = unknown> {
  type: OptionType<Value>;
  description: string;
  /** What happens when it is unset, in words. */
  byDefault?: string;
  /** When the flag's name is not the input's. */
  flag?: string;
}

export type Values<Options extends Record<string, Option>> = {
  [Key in keyof Options]: ReturnType<Options[Key]["type"]["parse"]>;
};

/** A comma inside a glob's braces belongs to the glob. */
const BETWEEN_ITEMS = /[\r\n]|,(?![^{\n]*\})/;
/** A value may be a list itself, so only a comma before the next key separates. */
const BETWEEN_PAIRS = /[\r\n]+|,(?=\s*[\w.-]+\s*=)/;
const KEY_AND_VALUE = /^\s*(?<key>[^=\s]+)\s*=(?<value>.*)$/s;

/** Such as `max-comments` for `maxComments`. */
export const optionName = (key: string): string =>
  key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

type TextsOf = (name: string, option: Option) => string[];

/** Validates the options that are set, and gives only those. Empty text counts as unset. */
export function readGiven<Options extends Record<string, Option>>(
  options: Options,
  textsOf: TextsOf,
): Partial<Values<Options>> {
  const values = Object.entries(options).flatMap(([key, option]) => {
    const name = optionName(key);
    const texts = textsOf(name, option).flatMap((text) => text.trim() || []);
    return texts.length > 0 ? [[key, option.type.parse(texts, name)]] : [];
  });
  return Object.fromEntries(values);
}

export function defaultsOf<Options extends Record<string, Option>>(options: Options): Values<Options> {
  const values = Object.entries(options).map(([key, { type }]) => [key, type.parse([], optionName(key))]);
  return Object.fromEntries(values);
}

export function readOptions<Options extends Record<string, Option>>(
  options: Options,
  textsOf: TextsOf,
): Values<Options> {
  return { ...defaultsOf(options), ...readGiven(options, textsOf) };
}

export function invalid(name: string, value: string, allowed: string): UserError {
  return new UserError(`"${value}" is not a valid \`${name}\`. Use ${allowed}.`);
}

export function text(placeholder: string): OptionType<string | undefined> {
  return { placeholder, parse: (texts) => texts.at(-1) };
}

/** A path that was written on Windows holds on a Linux runner too. */
export const filePath: OptionType<string | undefined> = {
  placeholder: "FILE",
  parse: (texts) => texts.at(-1)?.replaceAll("\\", "/"),
};

export function orElse<Value>(type: OptionType<Value | undefined>, fallback: Value): OptionType<Value> {
  return { ...type, parse: (texts, name) => type.parse(texts, name) ?? fallback };
}

export function choose<Choice extends string>(
  choices: readonly Choice[],
  value: string,
  name: string,
): Choice {
  const choice = choices.find((candidate) => candidate === value.toLowerCase());
  if (!choice) throw invalid(name, value, `one of: ${choices.join(", ")}`);
  return choice;
}

export function oneOf<const Choice extends string>(
  choices: readonly Choice[],
): OptionType<Choice | undefined> {
  const parse = (texts: string[], name: string) => texts.map((value) => choose(choices, value, name)).at(-1);
  return { placeholder: "NAME", schema: { enum: choices }, parse };
}

export function someOf<const Choice extends string>(
  choices: readonly Choice[],
): OptionType<Choice[] | undefined> {
  const parse = (texts: string[], name: string) =>
    texts.length === 0 ? undefined : splitList(texts).map((value) => choose(choices, value, name));
  return { placeholder: "NAMES", many: "items", schema: { enum: choices }, parse };
}

export function list(placeholder: string): OptionType<string[]> {
  return { placeholder, many: "items", parse: splitList };
}

/** Paths or globs, with either slash. */
export function pathList(placeholder: string): OptionType<string[]> {
  return { placeholder, many: "items", parse: (texts) => splitList(texts).map(withSlashes) };
}

export function splitList(texts: string[]): string[] {
  return texts.flatMap((value) => value.split(BETWEEN_ITEMS).map((item) => item.trim())).filter(Boolean);
}

export const wholeNumber: OptionType<number | undefined> = {
  placeholder: "N",
  schema: { type: "integer", minimum: 0 },
  parse(texts, name) {
    const value = texts.at(-1);
    if (value === undefined) return undefined;
    if (!/^\d+$/.test(value)) throw invalid(name, value, "a whole number, 0 or more");
    return Number(value);
  },
};

export const trueOrFalse: OptionType<boolean | undefined> = {
  placeholder: "BOOLEAN",
  schema: { type: "boolean" },
  parse: (texts, name) => texts.map((value) => choose(["true", "false"], value, name) === "true").at(-1),
};

const itemsIn = (text: string): string[] => text.split(BETWEEN_PAIRS).filter((item) => item.trim());

/** What is no pair is passed over. */
export function pairsIn(text: string): Record<string, string> {
  const entries = itemsIn(text).flatMap((item) => {
    const { key, value = "" } = KEY_AND_VALUE.exec(item)?.groups ?? {};
    return key ? [[key, value.trim()]] : [];
  });
  return Object.fromEntries(entries);
}

export const pairs: OptionType<Record<string, string>> = {
  placeholder: "KEY=VALUE",
  many: "pairs",
  schema: { type: ["string", "number", "boolean", "null"] },
  parse(texts, name) {
    const text = texts.join("\n");
    // The item is not quoted, since it may be a line of a secret.
    const wrong = itemsIn(text).findIndex((item) => !KEY_AND_VALUE.test(item));
    if (wrong < 0) return pairsIn(text);
    throw new UserError(`Item ${wrong + 1} of \`${name}\` is not valid. Use the form key=value.`);
  },
};
