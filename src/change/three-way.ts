/** Merges two edited versions of a text, without a repository. */

import { sumOf } from "../system/collections.ts";
import { narrow } from "../text/encoding.ts";
import type { Span } from "../text/source.ts";
import { compare } from "./compare.ts";
import type { Edit } from "./edits.ts";

export interface Sides {
  base: Buffer;
  ours: Buffer;
  theirs: Buffer;
}

export interface Merged {
  /** In the form that `narrow` gives. */
  bytes: Buffer;
  /** Their edits, counted from our lines to those of the merge. */
  incoming: Edit[];
}

const LINE = /[^\r\n]*(\r\n?|\n)|[^\r\n]+/g;

const linesOf = (bytes: Buffer): string[] => narrow(bytes).toString("latin1").match(LINE) ?? [];

const addedBy = ({ headStart, added }: Edit, lines: string[]) =>
  lines.slice(headStart - 1, headStart - 1 + added);

const growthOf = (edits: Edit[]): number => sumOf(edits, ({ added, removed }) => added - removed);

/** For git, edits conflict unless a line stands between them. */
const touches = ({ first, last }: Span, { baseStart, removed }: Edit): boolean =>
  first <= baseStart + removed && baseStart <= last + 1;

/** Where lines are after some edits; nothing if editing them would conflict with those. */
export function spanAfter(edits: Edit[], span: Span): Span | undefined {
  if (edits.some((edit) => touches(span, edit))) return undefined;
  const shift = growthOf(edits.filter(({ baseStart }) => baseStart < span.first));
  return { first: span.first + shift, last: span.last + shift };
}

/** A conflict gives nothing. */
export async function mergeAll(all: Sides[]): Promise<(Merged | undefined)[]> {
  const edits = await compare(
    all.flatMap(({ base, ours, theirs }) => [ours, theirs].map((head) => ({ base, head }))),
  );
  return all.map((sides, i) => merge(sides, edits[2 * i] ?? [], edits[2 * i + 1] ?? []));
}

function merge(sides: Sides, ourEdits: Edit[], theirEdits: Edit[]): Merged | undefined {
  const ours = linesOf(sides.ours);
  const theirs = linesOf(sides.theirs);
  const incoming: Edit[] = [];
  const pieces: string[][] = [];
  let next = 1;
  for (const edit of theirEdits) {
    const added = addedBy(edit, theirs);
    const isTwin = (own: Edit) =>
      own.baseStart === edit.baseStart &&
      own.removed === edit.removed &&
      addedBy(own, ours).join("") === added.join("");
    const twin = ourEdits.find(isTwin);
    const span = twin
      ? { first: twin.headStart, last: twin.headStart + twin.added - 1 }
      : spanAfter(ourEdits, { first: edit.baseStart, last: edit.baseStart + edit.removed - 1 });
    if (!span) return undefined;
    const { first, last } = span;
    incoming.push({
      baseStart: first,
      removed: last + 1 - first,
      headStart: first + growthOf(incoming),
      added: edit.added,
    });
    pieces.push(ours.slice(next - 1, first - 1), added);
    next = last + 1;
  }
  return { bytes: Buffer.from([...pieces, ours.slice(next - 1)].flat().join(""), "latin1"), incoming };
}
