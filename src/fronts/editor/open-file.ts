/** An editor has text, and Checkstyle wants the bytes that saving it would give. */

import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { minBy } from "../../system/collections.ts";
import { decode, detectEncoding, type Encoding, encode } from "../../text/encoding.ts";

/** One version of an editor's buffer. */
export interface OpenFile {
  uri: string;
  version: number;
  /** From the repository's root. */
  path: string;
  /** Without a byte-order mark. */
  text: string;
  /** Most editors keep the mark to themselves. The others count it as a character of the first line. */
  showsMark: boolean;
}

const MARK = "\ufeff";
const UTF_8: Encoding = { charset: "UTF-8", mark: Buffer.alloc(0), guessed: false };
const WORD_BEYOND_ASCII = /\S*[^\0-\x7f]\S*/g;

export function textIn(content: string): Pick<OpenFile, "text" | "showsMark"> {
  const showsMark = content.startsWith(MARK);
  return { text: showsMark ? content.slice(MARK.length) : content, showsMark };
}

/** Nothing for a buffer that has no place on this machine's disk. The file need not exist. */
export function realPathOf(uri: string): string | undefined {
  const real = (path: string): string => {
    if (existsSync(path)) return realpathSync.native(path);
    return dirname(path) === path ? path : join(real(dirname(path)), basename(path));
  };
  try {
    return real(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

/** Whether an editor that has just read these bytes may show this text. */
export function isTextOf(saved: Buffer, text: string, declared = detectEncoding(saved)): boolean {
  return likelyEncodings(saved, declared).some((encoding) => decode(saved, encoding) === text);
}

/** `declared` is how the rules read the saved file. The editor may think otherwise, which shows in the words that it keeps. */
export function bytesOf(text: string, saved: Buffer, declared = detectEncoding(saved)): Buffer {
  if (isTextOf(saved, text, declared)) return saved;
  const lostWords = (encoding: Encoding) =>
    (decode(saved, encoding).match(WORD_BEYOND_ASCII) ?? []).filter((word) => !text.includes(word)).length;
  return encode(text, minBy(likelyEncodings(saved, declared), lostWords) ?? declared);
}

function likelyEncodings(saved: Buffer, declared: Encoding): Encoding[] {
  return declared.mark.length > 0 ? [declared] : [declared, detectEncoding(saved), UTF_8];
}
