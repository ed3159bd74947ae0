import { UserError } from "../../system/errors.ts";

export const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
const NO_NEWLINE = "\\ No newline at end of file";
/** Editors that trim blank lines at the end of a file take at most this much context with them. */
const CONTEXT_LINES = 3;
const ANY_HEADER = /^(@@ |--- |diff |Index: |From |commit |# HG )/;

export const CURE = "Make it with `git diff` or `diff -ruN`.";

export function cutShort(at: number): UserError {
  return new UserError(
    `The diff is cut short at line ${at}. Make it again, and check that it was saved whole.`,
  );
}

export const namesBothSides = (lines: string[], at: number): boolean =>
  lines[at]?.startsWith("--- ") === true && lines[at + 1]?.startsWith("+++ ") === true;

export function startsFile(lines: string[], at: number): boolean {
  return namesBothSides(lines, at) && (lines[at + 2]?.startsWith("@@") ?? true);
}

/** Reads a hunk by the look of its lines and counts them anew: patches edited by hand often have wrong counts. */
export function readHunk(lines: string[], start: number): { text: string; end: number } {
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
    if (complete && /^(-- ?|---|--\S{8,})?$/.test(line)) break;
    // `diff` translates this marker.
    body.push(line.startsWith("\\") ? NO_NEWLINE : line);
    if (!/^[+\\]/.test(line)) base++;
    if (!/^[-\\]/.test(line)) head++;
  }
  const [baseLeft, headLeft] = [Number(baseCount) - base, Number(headCount) - head];
  const hasEdit = body.some((line) => /^[-+]/.test(line));
  const lostOnlyContext = baseLeft === headLeft && headLeft <= CONTEXT_LINES && hasEdit;
  if (at === lines.length && headLeft > 0 && !lostOnlyContext) throw cutShort(at);
  if (!hasEdit || (headLeft > 0 && goesOnLater(lines, at))) {
    throw new UserError(
      `The hunk at line ${start + 1} of the diff is damaged, as by wrapped lines or --word-diff. ${CURE}`,
    );
  }
  while (lines[at] === "") at++;
  return { text: [`@@ -${baseStart},${base} +${headStart},${head} @@`, ...body].join("\n"), end: at };
}

/** Whether lines of a hunk follow the one that ended it. They would be passed over as prose. */
function goesOnLater(lines: string[], end: number): boolean {
  for (let at = end; at < lines.length && !ANY_HEADER.test(lines[at] ?? ""); at++)
    if (/^[-+ ]/.test(lines[at] ?? "")) return true;
  return false;
}
