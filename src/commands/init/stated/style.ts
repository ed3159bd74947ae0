/** What a team has told its formatter and its editors about the layout of each file. */

import { editorConfigReader } from "./editorconfig.ts";
import { formatterFinder } from "./formatter.ts";
import { readIdeSettings } from "./ide.ts";
import type { Formatter, Statement } from "./statement.ts";

export type { Formatter };

export interface Stated<Value> {
  value: Value;
  /** Such as "an indent of 2". */
  words: string;
  /** Where it is stated, from the root. */
  file: string;
  /** Whether a formatter rewrites the code to it. */
  isEnforced?: boolean;
  isOfIde?: boolean;
}

export interface StatedStyle {
  usesTabs?: Stated<boolean>;
  /** The columns of one level, which with tabs is the width of a tab. */
  step?: Stated<number>;
  lineLimit?: Stated<number | "off">;
  trimsLines?: Stated<boolean>;
  endsWithBreak?: Stated<boolean>;
  formatter?: Formatter;
}

/** By the path of each source file. */
export type StatedStyles = Map<string, StatedStyle>;

/** Each field comes from the first that states it: the formatter, `.editorconfig`, the IDE's settings nearest to the root. */
export function readStatedStyles(
  root: string,
  paths: string[],
  sources: string[],
  warn: (message: string) => void,
): StatedStyles {
  const formatterOf = formatterFinder(root, paths, warn);
  const editorConfigOf = editorConfigReader(root, warn);
  const ide = readIdeSettings(root, paths, warn);
  return new Map(
    sources.map((path) => [path, styleOf([...formatterOf(path), ...editorConfigOf(path), ...ide])]),
  );
}

function styleOf(statements: Statement[]): StatedStyle {
  const first = <Value>(
    read: (statement: Statement) => Value | undefined,
    wordsFor: (value: Value) => string,
  ): Stated<Value> | undefined =>
    statements.flatMap((statement) => {
      const value = read(statement);
      const { file, formatter, isOfIde } = statement;
      return value === undefined
        ? []
        : { value, words: wordsFor(value), file, isEnforced: !!formatter, isOfIde };
    })[0];
  const formatter = statements[0]?.formatter;
  // A formatter would join again the lines that a narrower limit has split.
  const narrowest = formatter?.width ?? 40;
  return {
    formatter,
    usesTabs: first(
      ({ usesTabs }) => usesTabs,
      (value) => (value ? "tabs" : "spaces"),
    ),
    step: first(
      ({ step }) => numberBetween(step, 1, 8),
      (value) => `an indent of ${value}`,
    ),
    // A limit such as 9999 is how an IDE is told to leave lines alone.
    lineLimit: first(
      ({ lineLimit }) => (lineLimit === "off" ? lineLimit : numberBetween(lineLimit, narrowest, 300)),
      (value) => `lines of at most ${value} columns`,
    ),
    trimsLines: first(
      ({ trimsLines }) => trimsLines,
      () => "no trailing white space",
    ),
    endsWithBreak: first(
      ({ endsWithBreak }) => endsWithBreak,
      () => "a final line break",
    ),
  };
}

function numberBetween(value: unknown, least: number, most: number): number | undefined {
  const number = Number(value);
  return Number.isInteger(number) && number >= least && number <= most ? number : undefined;
}
