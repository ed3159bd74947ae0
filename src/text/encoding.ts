import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { UserError } from "../system/errors.ts";

export interface Encoding {
  charset: string;
  /** The byte-order mark that the file starts with; empty when it has none. */
  mark: Buffer;
  /** The bytes fit neither a mark nor the declared charset, so `charset` is an assumption. */
  guessed: boolean;
}

const NO_MARK = Buffer.alloc(0);
const LEGACY_CHARSET = "windows-1252";
const SAMPLE_BYTES = 8000;

/** UTF-32LE comes before UTF-16LE, whose mark is its beginning. */
const MARKS = [
  { charset: "UTF-8", mark: Buffer.from([0xef, 0xbb, 0xbf]) },
  { charset: "UTF-32LE", mark: Buffer.from([0xff, 0xfe, 0, 0]) },
  { charset: "UTF-32BE", mark: Buffer.from([0, 0, 0xfe, 0xff]) },
  { charset: "UTF-16LE", mark: Buffer.from([0xff, 0xfe]) },
  { charset: "UTF-16BE", mark: Buffer.from([0xfe, 0xff]) },
];

const isUtf8Name = (charset: string): boolean => /^utf-?8$/i.test(charset);
const isWideName = (charset: string): boolean => /^utf-?(16|32)/i.test(charset);

/** The encoding that the bytes themselves give away: by a mark, or by UTF-16's zero in every second byte. */
function evidentEncoding(bytes: Buffer): Encoding | undefined {
  const marked = MARKS.find(({ mark }) => mark.equals(bytes.subarray(0, mark.length)));
  if (marked) return { ...marked, guessed: false };
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined;
  const zeros = (parity: number) =>
    sample.filter((byte, i) => byte === 0 && i % 2 === parity).length / sample.length;
  const even = zeros(0);
  const odd = zeros(1);
  if (Math.max(even, odd) < 0.3 || Math.min(even, odd) > 0.02) return undefined;
  return { charset: odd > even ? "UTF-16LE" : "UTF-16BE", mark: NO_MARK, guessed: false };
}

export function detectEncoding(bytes: Buffer, declared = "UTF-8"): Encoding {
  const evident = evidentEncoding(bytes);
  if (evident) return evident;
  if (!isUtf8Name(declared) && !isWideName(declared))
    return { charset: declared, mark: NO_MARK, guessed: false };
  const valid = isUtf8(bytes);
  return { charset: valid ? "UTF-8" : LEGACY_CHARSET, mark: NO_MARK, guessed: !valid };
}

export function decode(bytes: Buffer, { charset, mark }: Encoding = detectEncoding(bytes)): string {
  const body = bytes.subarray(mark.length);
  if (isUtf8Name(charset)) return body.toString();
  if (!iconv.encodingExists(charset)) {
    throw new UserError(`The charset "${charset}" is not supported. Use a standard name, such as UTF-8.`);
  }
  return iconv.decode(body, charset);
}

export function encode(text: string, { charset, mark }: Encoding): Buffer {
  return Buffer.concat([mark, isUtf8Name(charset) ? Buffer.from(text) : iconv.encode(text, charset)]);
}

/** Decodes XML by its mark, else by its declaration. */
export function decodeXml(bytes: Buffer): string {
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
  return decode(bytes, detectEncoding(bytes, declared));
}

/** Whether line breaks and ASCII are other than single bytes, which git cannot follow. */
export function isWide(bytes: Buffer): boolean {
  return isWideName(evidentEncoding(bytes)?.charset ?? "");
}

/** The same text without a mark and with ASCII as single bytes, whatever its charset. */
export function narrow(bytes: Buffer): Buffer {
  const evident = evidentEncoding(bytes);
  if (!evident) return bytes;
  return isWideName(evident.charset)
    ? Buffer.from(decode(bytes, evident))
    : bytes.subarray(evident.mark.length);
}

/** Stricter than git, for which one zero byte is enough: a stray one must not exempt a source file. */
export function isBinary(bytes: Buffer): boolean {
  if (!bytes.subarray(0, SAMPLE_BYTES).includes(0)) return false;
  const sample = narrow(bytes).subarray(0, SAMPLE_BYTES);
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 32)).length;
  return controls > 1 && controls > sample.length / 100;
}

/** Edits bytes as a text with one character for each, which keeps whatever the edit does not match. */
export function editBytes(bytes: Buffer, edit: (text: string) => string): Buffer {
  return Buffer.from(edit(bytes.toString("latin1")), "latin1");
}
