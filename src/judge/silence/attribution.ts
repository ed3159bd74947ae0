/** Sorts what is newly hidden by the comment, annotation or entry that hides it. */

import { keyOf } from "../../checkstyle/merge.ts";
import { isMark } from "../../checkstyle/suppressors.ts";
import type { Mark } from "../../checkstyle/violation.ts";
import { compareText, groupBy, unique } from "../../system/collections.ts";
import { compareFindings, type Suppression } from "../scope/finding.ts";
import type { Entry } from "./entries.ts";
import { excessOfEntry, excessOfMarks } from "./excess.ts";
import type { FileSilence, NewlyHidden } from "./file.ts";
import { placeOf, textOf } from "./marks.ts";
import type { NewSuppression } from "./new-suppression.ts";

/** In a merge, only what is new to every parent is the change's own. */
export function commonTo(
  own: FileSilence | undefined,
  other: FileSilence | undefined,
): FileSilence | undefined {
  if (!own || !other) return undefined;
  const theirs = new Map(other.hidden.map((each) => [keyOf(each.finding), each]));
  const hidden = own.hidden.flatMap((each) => {
    const same = theirs.get(keyOf(each.finding));
    return same ? { ...each, isSilenced: each.isSilenced && same.isSilenced } : [];
  });
  return {
    ...own,
    hidden,
    unused: own.unused.filter(({ id }) => other.unused.some((mark) => mark.id === id)),
  };
}

/** `used` has the ids of the entries that hide something in each checked file, by its absolute path. */
export function newSuppressionsOf(
  files: FileSilence[],
  entries: Entry[],
  used: Map<string, string[]>,
): NewSuppression[] {
  const sorted = files.toSorted((a, b) => compareText(a.file.path, b.file.path));
  const pairs = sorted.flatMap(({ hidden }) =>
    hidden.flatMap((each) => each.by.map(({ id }) => ({ id, each }))),
  );
  const byId = groupBy(pairs, ({ id }) => id);
  const inRules = entries.flatMap((entry): NewSuppression[] => {
    const hidden = byId.get(entry.id)?.map(({ each }) => each);
    if (!hidden) return [];
    const { path, line, text } = entry;
    const covered = [...used].filter(([file]) => entry.mayApplyTo(file));
    const excess = excessOfEntry(entry, {
      checks: unique(hidden.map(({ finding }) => finding.kind.check)),
      covered: covered.length,
      needing: covered.filter(([, ids]) => ids.includes(entry.id)).length,
    });
    return [{ ...withFindings({ text, path, line }, hidden), isWidened: false, excess }];
  });
  return [...sorted.flatMap(inCode), ...inRules];
}

function inCode({ file, head, hidden, former, unused }: FileSilence): NewSuppression[] {
  const hiding = hidden.flatMap(({ by }) => by.filter(isMark));
  const marks = unique([...hiding, ...unused.filter((mark) => !former.has(mark))]).sort(
    (a, b) => a.line - b.line,
  );
  return [...groupBy(marks, placeOf).values()].map((own) => {
    const [{ line }] = own;
    const widened = own.map((mark) => former.get(mark)).find(Boolean);
    const ownHidden = hidden.filter(({ by }) => by.some((hider) => own.includes(hider as Mark)));
    return {
      ...withFindings({ text: textOf(own), path: file.path, line }, ownHidden),
      inCode: { file, line, cause: widened?.cause },
      isWidened: widened !== undefined,
      excess: excessOfMarks(own, head, file.checkers),
    };
  });
}

function withFindings(
  suppression: Suppression,
  hidden: NewlyHidden[],
): Suppression & Pick<NewSuppression, "silenced" | "old"> {
  const findings = (areSilenced: boolean) =>
    hidden
      .filter(({ isSilenced }) => isSilenced === areSilenced)
      .map(({ finding }) => ({ ...finding, silencedBy: suppression }))
      .sort(compareFindings);
  return { ...suppression, silenced: findings(true), old: findings(false) };
}
