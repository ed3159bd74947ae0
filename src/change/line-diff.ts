import { diffArrays } from "diff";
import type { Edit } from "./edits.ts";

/** The edits between two texts, for a machine without git. Among equally short answers, git may choose another. */
export function editsBetween(base: Buffer, head: Buffer): Edit[] {
  const [baseLines, headLines] = [linesOf(base), linesOf(head)];
  // A line that only one side has is surely edited. Leaving those out keeps a rewritten file from taking minutes.
  const [ours, theirs] = [sharedWith(headLines, baseLines), sharedWith(baseLines, headLines)];
  const edits: Edit[] = [];
  let [baseStart, headStart] = [1, 1];
  const keep = (baseLine = baseLines.length + 1, headLine = headLines.length + 1) => {
    const [removed, added] = [baseLine - baseStart, headLine - headStart];
    if (removed + added > 0) edits.push({ baseStart, removed, headStart, added });
    [baseStart, headStart] = [baseLine + 1, headLine + 1];
  };

  let [i, j] = [0, 0];
  const textsOf = (lines: Line[]) => lines.map(({ text }) => text);
  for (const { added, removed, count } of diffArrays(textsOf(ours), textsOf(theirs))) {
    for (let k = 0; k < count && !added && !removed; k++) keep(ours[i + k]?.number, theirs[j + k]?.number);
    if (!added) i += count;
    if (!removed) j += count;
  }
  keep();
  return edits;
}

interface Line {
  number: number;
  text: string;
}

const linesOf = (bytes: Buffer): Line[] =>
  (bytes.toString("latin1").match(/[^\n]*\n|[^\n]+/g) ?? []).map((text, i) => ({ number: i + 1, text }));

function sharedWith(others: Line[], lines: Line[]): Line[] {
  const known = new Set(others.map(({ text }) => text));
  return lines.filter(({ text }) => known.has(text));
}
