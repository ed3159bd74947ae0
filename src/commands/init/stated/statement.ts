import { readFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../../system/errors.ts";
import { isFile } from "../../../system/files.ts";

/** A formatter that the build runs. */
export interface Formatter {
  name: string;
  /** The columns that it fills, if they are known. */
  width?: number;
  /** Whether it is google-java-format or a fork of it. They have no settings, so their whole layout is known. */
  isGoogleStyle?: boolean;
  /** Whether a block after `case` starts on a line of its own, one level deeper. */
  indentsCaseBlocks: boolean;
  /** Whether a lambda's block moves further in when more calls follow the one that it is passed to. */
  hangsLambdas?: boolean;
}

/** What one file says about layout. Its numbers are not yet validated. */
export interface Statement {
  /** From the root. */
  file: string;
  usesTabs?: boolean;
  step?: unknown;
  lineLimit?: unknown;
  trimsLines?: boolean;
  endsWithBreak?: boolean;
  formatter?: Formatter;
  isOfIde?: boolean;
}

/** The rules can be learned without any of these files, so one that cannot be read only gets a warning. */
export function readIfPossible<Content>(
  root: string,
  file: string,
  parse: (bytes: Buffer) => Content[],
  warn: (message: string) => void,
): Content[] {
  try {
    return isFile(join(root, file)) ? parse(readFileSync(join(root, file))) : [];
  } catch (error) {
    warn(`${file} cannot be read, so the rules are learned without it: ${messageOf(error)}`);
    return [];
  }
}
