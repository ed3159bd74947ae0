import { count } from "../text/words.ts";

/** A list or a table, of which as many rows are shown as there is room for. */
export interface Section {
  /** What stands above the rows. */
  head: string;
  length: number;
  row(index: number): string;
  /** A table cannot be folded halfway. */
  isTable?: boolean;
}

/** So many rows are shown before any section gets more. The further rows of a list are folded away. */
export const OPEN_ROWS = 10;
/** For the fold, and the words around the count of what is left out. */
const BYTES_PER_SECTION = 150;

export function section<Item>(head: string, items: Item[], row: (item: Item) => string): Section {
  return { head, length: items.length, row: (index) => row(items[index] as Item) };
}

/** The sections that have rows, in at most `maxBytes`. Where room is short, the earlier ones get it. */
export function renderSections(all: Section[], maxBytes: number, howToSeeAll: string): string[] {
  const sections = all.filter(({ length }) => length > 0).map((each) => ({ ...each, rows: [] as string[] }));
  let room = maxBytes;
  for (const { head } of sections) room -= Buffer.byteLength(head + howToSeeAll) + BYTES_PER_SECTION;
  for (const most of [OPEN_ROWS, Number.POSITIVE_INFINITY]) {
    for (const { length, row, rows, isTable } of sections) {
      while (rows.length < Math.min(length, isTable ? OPEN_ROWS : most)) {
        const text = row(rows.length);
        const bytes = Buffer.byteLength(text) + 1;
        if (bytes > room) break;
        room -= bytes;
        rows.push(text);
      }
    }
  }
  return sections.map(({ head, length, rows, isTable }) => {
    const parts = [`${head}\n${rows.slice(0, OPEN_ROWS).join("\n")}`];
    const folded = rows.slice(OPEN_ROWS);
    const leftOut = length - rows.length;
    if (folded.length > 0)
      parts.push(
        `<details><summary>${count(folded.length, "more", "more")}</summary>\n\n${folded.join("\n")}\n\n</details>`,
      );
    if (leftOut > 0 && isTable) parts.push(`And ${count(leftOut, "more", "more")}.`);
    else if (leftOut > 0)
      parts.push(`${count(leftOut, "more is", "more are")} left out here. ${howToSeeAll}`);
    return parts.join("\n\n");
  });
}
