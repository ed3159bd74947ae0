/** Where parts of a project state different things, each part gets rules of its own. */

import { groupBy } from "../../../system/collections.ts";
import { some } from "../../../text/words.ts";
import { fewestNamesFor, patternFor } from "../paths.ts";
import type { StatedStyle, StatedStyles } from "./style.ts";

export interface Area {
  paths: Set<string>;
  /** Such as "in app/". */
  words: string;
  /** A pattern for the files outside it. */
  outside: string;
}

export const isIn = (area: Area | undefined, path: string): boolean => area?.paths.has(path) ?? true;

/** The largest area comes first, and also takes the files of folders that are added later. */
export function byArea<Item extends { area?: Area }>(
  styles: StatedStyles,
  subjects: (keyof StatedStyle)[],
  itemsFor: (style: StatedStyle, area: Area | undefined) => Item[],
): Item[] {
  const valuesOf = (style: StatedStyle) =>
    JSON.stringify(
      subjects.map((subject) => (subject === "formatter" ? style.formatter : style[subject]?.value)),
    );
  const groups = [...groupBy(styles, ([, style]) => valuesOf(style)).values()].sort(
    (a, b) => b.length - a.length,
  );
  if (groups.length < 2) return itemsFor(groups[0]?.[0][1] ?? {}, undefined);
  const all = [...styles.keys()];
  return groups.flatMap((group, i) => {
    const paths = new Set(group.map(([path]) => path));
    const named = i === 0 ? all.filter((path) => !paths.has(path)) : [...paths];
    const names = fewestNamesFor(named, all);
    const pattern = patternFor(names, all);
    const area =
      i === 0
        ? { paths, words: `outside ${some(names)}`, outside: pattern }
        : { paths, words: `in ${some(names)}`, outside: `^(?!.*${pattern})` };
    return itemsFor(group[0][1], area).map((item) => ({ ...item, area }));
  });
}
