import { sumOf } from "../system/collections.ts";
import { count } from "../text/words.ts";
import { folded } from "./markdown.ts";

/** A list or a table, of which as many rows are shown as there is room for. */
export interface Section {
  /** What stands above the rows. */
  head: string;
  length: number;
  row(index: number): string;
  /** A table cannot be folded halfway, so it shows no more than `OPEN_ROWS`. */
  isTable?: boolean;
  /** All rows are folded away, under the head. */
  isFolded?: boolean;
  /** How many rows were left out beforehand. */
  further?: number;
}

/** With the rows that there is room for. */
type FilledSection = Section & { rows: string[] };

/** So many rows are shown before any section gets more. The further rows of a list are folded away. */
export const OPEN_ROWS = 10;
/** For the fold, and the words around the count of what is left out. */
const BYTES_PER_SECTION = 150;

export function section<Item>(head: string, items: Item[], row: (item: Item) => string): Section {
  return { head, length: items.length, row: (index) => row(items[index] as Item) };
}

export function table<Item>(head: string, items: Item[], row: (item: Item) => string): Section {
  return { ...section(head, items, row), isTable: true };
}

/** The sections that have rows, in at most `maxBytes`. Where room is short, the earlier ones get it. */
export function renderSections(all: Section[], maxBytes: number, howToSeeAll: string): string[] {
  const sections = all.filter(({ length }) => length > 0);
  const overhead = sumOf(sections, ({ head }) => Buffer.byteLength(head + howToSeeAll) + BYTES_PER_SECTION);
  return fillWithRows(sections, maxBytes - overhead).map((each) => render(each, howToSeeAll));
}

function fillWithRows(sections: Section[], maxBytes: number): FilledSection[] {
  const filled = sections.map((each): FilledSection => ({ ...each, rows: [] }));
  let room = maxBytes;
  const fillUpTo = (most: number, { length, row, rows }: FilledSection) => {
    while (rows.length < Math.min(length, most)) {
      const text = row(rows.length);
      const bytes = Buffer.byteLength(text) + 1;
      if (bytes > room) return;
      room -= bytes;
      rows.push(text);
    }
  };
  for (const each of filled) fillUpTo(OPEN_ROWS, each);
  for (const each of filled) if (!each.isTable) fillUpTo(each.length, each);
  return filled;
}

function render(filled: FilledSection, howToSeeAll: string): string {
  const { head, length, rows, isTable, isFolded, further = 0 } = filled;
  const leftOut = length + further - rows.length;
  const rest = leftOut > 0 ? [noteOnRest(leftOut, isTable, howToSeeAll)] : [];
  if (isFolded) return folded(head, [rows.join("\n"), ...rest].join("\n\n"));
  const more = rows.slice(OPEN_ROWS);
  return [
    `${head}\n${rows.slice(0, OPEN_ROWS).join("\n")}`,
    ...(more.length > 0 ? [folded(count(more.length, "more", "more"), more.join("\n"))] : []),
    ...rest,
  ].join("\n\n");
}

function noteOnRest(leftOut: number, isTable: boolean | undefined, howToSeeAll: string): string {
  if (isTable) return `And ${count(leftOut, "more", "more")}.`;
  return `${count(leftOut, "more is", "more are")} left out here. ${howToSeeAll}`;
}
