import { createContext, Script } from "node:vm";

/** Java's spellings that JavaScript lacks, or reads otherwise. */
const OUTSIDE_CLASSES: Record<string, string> = {
  // JavaScript's own would match between the CR and the LF of one line break.
  "^": String.raw`(?<=^|\n|\r(?!\n))`,
  $: String.raw`(?=\r|(?<!\r)\n|$)`,
  "\\A": "^",
  "\\z": "$",
  "\\Z": String.raw`(?=(?:\r?\n)?$)`,
  "\\R": String.raw`(?:\r\n|\r(?!\n)|\n)`,
};
const CLASSES: Record<string, string> = {
  "\\h": " \\t",
  "\\v": "\\n\\v\\f\\r",
  "\\p{Blank}": " \\t",
  "\\p{Space}": "\\s",
  "\\p{Alpha}": "a-zA-Z",
  "\\p{Digit}": "\\d",
};
const ESCAPE = /\\p\{\w+\}|\\./g;
const PART = new RegExp(String.raw`\\Q([^]*?)(?:\\E|$)|(\[(?:\\.|[^\]\\])*\])|${ESCAPE.source}|[$^]`, "g");
const SPECIAL_CHARACTER = /[\\^$.*+?()[\]{}|]/g;
const LEADING_FLAGS = /^\(\?([ims]+)\)/;

export const quoted = (text: string): string => text.replace(SPECIAL_CHARACTER, "\\$&");

/**
 * A pattern of Java's in multi-line mode, or nothing if it cannot be read. It only guides a fixer: where the two
 * dialects still differ, Checkstyle turns the fix down.
 */
export function javaPattern(pattern: string, flags = ""): RegExp | undefined {
  const [inline = "", modes = ""] = LEADING_FLAGS.exec(pattern) ?? [];
  const source = pattern.slice(inline.length).replace(PART, (part, literal?: string, set?: string) => {
    if (literal !== undefined) return quoted(literal);
    if (set) return set.replace(ESCAPE, (name) => CLASSES[name] ?? name);
    return OUTSIDE_CLASSES[part] ?? (CLASSES[part] ? `[${CLASSES[part]}]` : part);
  });
  try {
    return new RegExp(source, [...new Set(flags + modes.replace("m", ""))].join(""));
  } catch {
    return undefined;
  }
}

const MATCH_MILLISECONDS = 2000;
const call = new Script("work()");
let context: { work?: () => unknown } | undefined;

/** A pattern that Java matched at once may backtrack without end on a changed text, and only a script can be stopped. */
export function unlessTooSlow<Result>(work: () => Result): Result | undefined {
  context ??= createContext({});
  context.work = work;
  try {
    return call.runInContext(context, { timeout: MATCH_MILLISECONDS });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return undefined;
    throw error;
  }
}
