import { UserError } from "../../system/errors.ts";
import { narrow } from "../../text/encoding.ts";
import { printable, truncate } from "../../text/words.ts";
import { type Hunk, parseHunks } from "../hunks.ts";

/** One file's part of a patch. Its text has one character for each byte. */
export interface Section {
  headers: string[];
  hunks: Hunk[];
}

const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
const GIT_HEADER =
  /^(index|(old|new|new file|deleted file) mode|(dis)?similarity index|(rename|copy) (from|to)) /;
const BINARY_HEADER = /^(Binary files .* differ|GIT binary patch)$/;
const NO_NEWLINE = "\\ No newline at end of file";
/** Editors that trim blank lines at the end of a file take at most this much context with them. */
const CONTEXT_LINES = 3;
const CURE = "Make it with `git diff` or `diff -ruN`.";

/** Finds the files in a patch, passing over mail headers, commit messages and statistics. */
export function splitPatch(bytes: Buffer): Section[] {
  const lines = plainLines(bytes);
  const sections: Section[] = [];
  let at = 0;
  while (at < lines.length) {
    const start = at;
    const line = lines[at] ?? "";
    if (line.startsWith("diff --git ")) {
      do at++;
      while (GIT_HEADER.test(lines[at] ?? ""));
    }
    if (startsFile(lines, at)) at += 2;
    else if (BINARY_HEADER.test(lines[at] ?? "")) at++;
    if (at === start) {
      rejectLostChange(line, at);
      at++;
      continue;
    }
    const headers = lines.slice(start, at);
    const hunks: string[] = [];
    while (HUNK_HEADER.test(lines[at] ?? "")) {
      const { text, end } = readHunk(lines, at);
      hunks.push(text);
      at = end;
    }
    if (hunks.length === 0 && !isCompleteWithoutHunks(headers)) throw cutShort(at);
    sections.push({ headers, hunks: parseHunks(hunks.join("\n")) });
  }
  const firstText = lines.find((line) => line.trim() !== "");
  if (sections.length === 0 && firstText !== undefined) {
    throw new UserError(
      `This is not a unified diff: it starts with "${printable(truncate(firstText, 60))}". ${CURE}`,
    );
  }
  return sections;
}

/** Undoes what shells and editors do to a patch: another encoding, colours, CRLF. */
function plainLines(bytes: Buffer): string[] {
  let text = narrow(bytes).toString("latin1");
  // biome-ignore-start lint/suspicious/noControlCharactersInRegex: colours start with the escape character
  if (/^\x1b\[[\d;]*m(diff |--- |@@ )/m.test(text)) text = text.replace(/\x1b\[[\d;]*[mK]/g, "");
  // biome-ignore-end lint/suspicious/noControlCharactersInRegex: colours start with the escape character
  const lineBreak = /(?:^|[\r\n])(?:diff --git|\+\+\+) [^\r\n]*(\r*\n|\r)/.exec(text)?.[1] ?? "\n";
  const lines = text.split(
    lineBreak.endsWith("\r\n") ? new RegExp(`\r{0,${lineBreak.length - 1}}\n`) : lineBreak,
  );
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

function startsFile(lines: string[], at: number): boolean {
  if (!lines[at]?.startsWith("--- ") || !lines[at + 1]?.startsWith("+++ ")) return false;
  return lines[at + 2]?.startsWith("@@") ?? true;
}

function isCompleteWithoutHunks(headers: string[]): boolean {
  const has = (pattern: RegExp) => headers.some((header) => pattern.test(header));
  if (has(BINARY_HEADER)) return true;
  // Without content there is no index line, or it names the empty blob (SHA-1 or SHA-256).
  const claimsContent = has(/^\+\+\+ /) || (has(/^index /) && !has(/^index .*\b(e69de29|473a0f4)/));
  return headers.length > 1 && !claimsContent;
}

/** Lines between files are prose, unless they stand for a change that would go unchecked. */
function rejectLostChange(line: string, at: number): void {
  const reject = (what: string) => {
    throw new UserError(`Line ${at + 1} of the diff ${what}. ${CURE}`);
  };
  if (/^diff --(cc|combined) /.test(line))
    reject("starts the combined diff of a merge, which has no single base");
  if (HUNK_HEADER.test(line) || /^@@ -\d/.test(line))
    reject("starts a hunk that is damaged or belongs to no file");
  if (/^Only in .*: ([^.]+|.*\.(java|properties))$/.test(line))
    reject("names a file without showing its content");
}

function cutShort(at: number): UserError {
  return new UserError(
    `The diff is cut short at line ${at}. Make it again, and check that it was saved whole.`,
  );
}

/** Reads a hunk by the look of its lines and counts them anew: patches edited by hand often have wrong counts. */
function readHunk(lines: string[], start: number): { text: string; end: number } {
  const [, baseStart, baseCount = "1", headStart, headCount = "1"] =
    HUNK_HEADER.exec(lines[start] ?? "") ?? [];
  const body: string[] = [];
  let [base, head] = [0, 0];
  let at = start + 1;
  for (; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const [baseLeft, headLeft] = [Number(baseCount) - base, Number(headCount) - head];
    const complete = baseLeft <= 0 && headLeft <= 0;
    if (!/^([-+ \\]|$)/.test(line)) break;
    if (startsFile(lines, at) && !(baseLeft === 1 && headLeft === 1)) break;
    if (complete && /^(-- ?|---)?$/.test(line)) break;
    // `diff` translates this marker.
    body.push(line.startsWith("\\") ? NO_NEWLINE : line);
    if (!/^[+\\]/.test(line)) base++;
    if (!/^[-\\]/.test(line)) head++;
  }
  const [baseLeft, headLeft] = [Number(baseCount) - base, Number(headCount) - head];
  const lostOnlyContext =
    baseLeft === headLeft && headLeft <= CONTEXT_LINES && /^[-+]/m.test(body.join("\n"));
  if (at === lines.length && headLeft > 0 && !lostOnlyContext) throw cutShort(at);
  while (lines[at] === "") at++;
  return { text: [`@@ -${baseStart},${base} +${headStart},${head} @@`, ...body].join("\n"), end: at };
}
