/** What makes the user's filters hide a violation: a mark in the file, or an entry in the rules. */

import { compareText, groupBy } from "../system/collections.ts";
import type { RawEntry, RawMark, Report } from "./protocol.ts";
import type { Mark, Suppressor, Violation } from "./violation.ts";

export const isMark = (suppressor: Suppressor): suppressor is Mark => suppressor.form !== "entry";

export function entryIdOf({ name, properties }: Pick<RawEntry, "name" | "properties">): string {
  return JSON.stringify([name, Object.entries(properties).sort(([a], [b]) => compareText(a, b))]);
}

/** A comment that several filters obey is one mark. */
function idOf(raw: RawMark | RawEntry): string {
  if (raw.form === "entry") return entryIdOf(raw);
  if (raw.form === "on") return `${raw.line} on ${raw.filter}`;
  return raw.form === "annotation" ? `${raw.line} @${raw.match}` : `${raw.line}`;
}

export function suppressorsOf(raws: Report["suppressors"], revealed: Violation[]): Suppressor[] {
  return mergeSuppressors(
    raws.map(({ count, hidden, ...raw }) => ({
      ...raw,
      id: idOf(raw),
      isUsed: count > 0,
      hidden: hidden.flatMap((index) => revealed[index] ?? []),
    })),
  );
}

/** Entries come first, then the marks by their lines. Checkstyle keeps its filters in no order. */
export function mergeSuppressors(all: Suppressor[]): Suppressor[] {
  const lineOf = (each: Suppressor) => (isMark(each) ? each.line : 0);
  const nameOf = (each: Suppressor) => (isMark(each) ? `${each.filter} ${each.id}` : each.id);
  const sorted = all.toSorted(
    (a, b) =>
      lineOf(a) - lineOf(b) || Number(b.isUsed) - Number(a.isUsed) || compareText(nameOf(a), nameOf(b)),
  );
  return [...groupBy(sorted, ({ id }) => id).values()].map((same) => ({
    ...same[0],
    hidden: same.flatMap(({ hidden }) => hidden),
  }));
}
