/** The suppressions file that our own `suppressions` command writes for one change. */

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "../system/files.ts";
import { makeScratch } from "../system/scratch.ts";
import { decodeXml } from "../text/encoding.ts";

const OPENING = [
  '<?xml version="1.0" encoding="UTF-8"?>',
  '<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN"',
  '  "https://checkstyle.org/dtds/suppressions_1_2.dtd">',
  "<suppressions>",
];

/** In every release the first entry silences all files, or all but those of the change. */
const FIRST_ENTRY = /^ {2}<suppress files="(\.|\^\(\?!\(\?:.*\[A-Za-z\]:.*)" checks="\."\/>$/;

export const suppressionsFileWith = (entries: string[]): string =>
  [...OPENING, ...entries, "</suppressions>\n"].join("\n");

export function isGeneratedSuppressions(file: string): boolean {
  if (file.endsWith(".jar") || !isFile(file)) return false;
  const lines = decodeXml(readFileSync(file)).split(/\r?\n/, OPENING.length + 1);
  return OPENING.every((line, i) => line === lines[i]) && FIRST_ENTRY.test(lines[OPENING.length] ?? "");
}

let empty: string | undefined;

/** The path of a file that suppresses nothing, to be read in place of another. */
export function emptySuppressions(): string {
  if (empty && isFile(empty)) return empty;
  empty = join(makeScratch(), "suppressions.xml");
  writeFileSync(empty, suppressionsFileWith([]));
  return empty;
}
