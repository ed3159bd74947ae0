import { diffArrays } from "diff";
import type { Position, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Edit } from "../../change/edits.ts";
import { editsBetween } from "../../change/line-diff.ts";
import { Source } from "../../text/source.ts";
import type { OpenFile } from "./open-file.ts";

interface Replacement {
  start: number;
  end: number;
  text: string;
}

const WORD_OR_CHARACTER = /\r\n|[\p{L}\p{N}_$]+|./gsu;
const LINE_BREAK = /\r\n?|\n/g;
/** Comparing takes time with the square of this. Lines that differ more are replaced whole. */
const MOST_DIFFERENCES = 1000;

export const withLineBreaks = (text: string, lineBreak: string): string =>
  text.replace(LINE_BREAK, lineBreak);

/** Editors and Checkstyle end a line at a lone CR too, which a patch does not. */
export function lineEditsBetween(before: string, after: string): Edit[] {
  const inLines = (text: string) => Buffer.from(text.replace(/\r(?!\n)/g, "\r \n"));
  return editsBetween(inLines(before), inLines(after));
}

/** Turns a buffer into a text by edits so small that cursors, marks and folds stay. */
export function textEditsFor({ uri, text, showsMark }: OpenFile, wanted: string): TextEdit[] {
  const before = new Source(text);
  const after = new Source(wanted);
  const document = TextDocument.create(uri, "", 0, showsMark ? ` ${text}` : text);
  const positionOf = (offset: number): Position => document.positionAt(showsMark ? offset + 1 : offset);
  return lineEditsBetween(text, wanted)
    .flatMap(({ baseStart, removed, headStart, added }) =>
      replacementsIn(
        before.lines({ first: baseStart, last: baseStart + removed - 1 }),
        after.lines({ first: headStart, last: headStart + added - 1 }),
        before.startOf(baseStart),
      ),
    )
    .map(({ start, end, text }) => ({
      range: { start: positionOf(start), end: positionOf(end) },
      newText: text,
    }));
}

function replacementsIn(before: string, after: string, start: number): Replacement[] {
  const partsOf = (text: string): string[] => text.match(WORD_OR_CHARACTER) ?? [];
  const runs = diffArrays(partsOf(before), partsOf(after), { maxEditLength: MOST_DIFFERENCES });
  if (!runs) return [{ start, end: start + before.length, text: after }];

  const replacements: Replacement[] = [];
  let offset = start;
  for (const { added, removed, value } of runs) {
    const text = value.join("");
    const end = added ? offset : offset + text.length;
    if (added || removed) {
      const touching = replacements.at(-1)?.end === offset ? replacements.pop() : undefined;
      replacements.push({
        start: touching?.start ?? offset,
        end,
        text: (touching?.text ?? "") + (added ? text : ""),
      });
    }
    offset = end;
  }
  return replacements;
}
