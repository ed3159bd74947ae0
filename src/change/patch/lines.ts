/** Undoes what shells, editors and mail do to a patch. Its text has one character for each byte. */

import { narrow } from "../../text/encoding.ts";

/** A mail's headers from the one that names a transfer encoding, and its body up to the next mail or part. */
const ENCODED_BODY =
  /^content-transfer-encoding: *(quoted-printable|base64) *\r?\n(?:[^\r\n]+\r?\n)*\r?\n([\s\S]*?)(?=^From \S+ +\w{3} \w{3} |^--(?=\S*\w)\S{8,}\r?$|(?![\s\S]))/gim;
/** A header's line break is the patch's own. Other lines may end in a CR that belongs to the file. */
const BREAK_AFTER_HEADER = /(?:^|[\r\n])(?:diff --git|\+\+\+|Index:) [^\r\n]*(\r*\n|\r)/;
const START_OF_MAIL = /^(From |[\w-]+: )/;
const QUOTED_PRINTABLE_ESCAPE = /=\r?\n|=([\dA-F]{2})/g;

export function plainLines(bytes: Buffer): string[] {
  const text = withoutColours(withoutTransferEncoding(narrow(bytes).toString("latin1")));
  const lineBreak = BREAK_AFTER_HEADER.exec(text)?.[1] ?? "\n";
  const lines = text.split(
    lineBreak.endsWith("\r\n") ? new RegExp(`\r{0,${lineBreak.length - 1}}\n`) : lineBreak,
  );
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

function withoutColours(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: colours start with the escape character
  return /^\x1b\[[\d;]*m(diff |--- |@@ )/m.test(text) ? text.replace(/\x1b\[[\d;]*[mK]/g, "") : text;
}

function withoutTransferEncoding(text: string): string {
  if (!START_OF_MAIL.test(text)) return text;
  return text.replace(ENCODED_BODY, (_, encoding: string, body: string) =>
    encoding.toLowerCase() === "base64"
      ? `\n${Buffer.from(body, "base64").toString("latin1")}\n`
      : `\n${body.replace(QUOTED_PRINTABLE_ESCAPE, (_, hex = "") => Buffer.from(hex, "hex").toString("latin1"))}`,
  );
}
