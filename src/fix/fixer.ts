import type { Node } from "../checkstyle/tree.ts";
import type { Violation } from "../checkstyle/violation.ts";
import type { Source } from "../text/source.ts";
import type { Tokens } from "./tokens.ts";

export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

/** A violation in the file as it stands. */
export interface Site {
  violation: Violation;
  source: Source;
  tokens: Tokens;
  /** The node that the violation is on. */
  node(): Node | undefined;
  /** The nodes whose token starts at an offset, outermost first. */
  nodesAt(offset: number): Node[];
  /** One level of indentation in this file. */
  indentUnit: string;
  /** Whether the change wrote this line. */
  isChanged(line: number): boolean;
}

/**
 * The edits that remove a violation, or nothing unless it is certain that the program stays the same. That the
 * violation goes and no other comes is not the fixer's concern: Checkstyle is asked.
 */
export type Fixer = (site: Site) => TextEdit[] | undefined;

export const insert = (at: number, text: string): TextEdit => ({ start: at, end: at, text });
export const replace = (start: number, end: number, text: string): TextEdit => ({ start, end, text });
