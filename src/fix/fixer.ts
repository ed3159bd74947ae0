import type { Node } from "../checkstyle/tree.ts";
import type { Violation } from "../checkstyle/violation.ts";
import type { Source } from "../text/source.ts";
import type { Outline } from "./java/outline.ts";
import type { Range, Tokens } from "./java/tokens.ts";

export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

/** What other files say about this one's header. It is read only when the header is wrong. */
export interface Headers {
  /** The text of each `headerFile` that could be read. */
  templates: Map<string, string>;
  /** The text of some Java files nearby, nearest first. */
  neighbours: string[];
}

export const NO_HEADERS: Headers = { templates: new Map(), neighbours: [] };

/** The words with which comments turn a formatter off and on. */
export interface FormatterTags {
  off: RegExp;
  on: RegExp;
}

/** What fixers need to know from other files. */
export interface Nearby {
  headers: Headers;
  /** The project's own. */
  formatterTags?: FormatterTags;
  /** By package, the types that its `*` import brings in. It has only those of which that is certain. */
  starImports?: Map<string, string[]>;
}

/** A violation in the file as it stands. */
export interface Site {
  violation: Violation;
  source: Source;
  tokens: Tokens;
  outline: Outline;
  /** The node that the violation is on. No node is a comment, and checks outside TreeWalker may have none. */
  node(): Node | undefined;
  /** The nodes whose token starts at an offset, outermost first. */
  nodesAt(offset: number): Node[];
  /** One level of indentation in this file. */
  indentUnit: string;
  /** Whether the file is to keep its own indentation, whatever the rules say. */
  keepsIndentation: boolean;
  nearby: Nearby;
  /** All the violations that are being fixed or repaired. */
  pending: Violation[];
  /** The violations on a line that are being fixed too. */
  alsoOn(line: number): Violation[];
  /** Whether the change wrote this line. */
  isChanged(line: number): boolean;
  /** Whether it did, or the line is an old one that moves with such a line. */
  mayReindent(line: number): boolean;
  /** Whether a range reaches into a licence, a script's first line, or code that formatters are told to leave alone. */
  isProtected(range: Range): boolean;
}

/**
 * The edits that remove a violation, or nothing unless it is certain that the program stays the same. That the
 * violation goes and no other comes is not the fixer's concern: Checkstyle is asked.
 */
export type Fixer = (site: Site) => TextEdit[] | undefined;

/** A text after edits that do not overlap. Their offsets count from `base` characters before it. */
export function edited(text: string, edits: TextEdit[], base = 0): string {
  let result = "";
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, edit.start - base) + edit.text;
    at = edit.end - base;
  }
  return result + text.slice(at);
}

export const insert = (at: number, text: string): TextEdit => ({ start: at, end: at, text });
export const replace = (start: number, end: number, text: string): TextEdit => ({ start, end, text });
