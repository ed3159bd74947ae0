/** What the change's own suppressions hide in one file. */

import { editAdding, editRemoving } from "../../change/edits.ts";
import type { LoadedFile } from "../../change/load.ts";
import { type Checker, checkUnder } from "../../checkstyle/checker.ts";
import { isFailure } from "../../checkstyle/failures.ts";
import { keyOf } from "../../checkstyle/merge.ts";
import { isMark } from "../../checkstyle/suppressors.ts";
import type { Analysis, Mark, Suppressor, Violation } from "../../checkstyle/violation.ts";
import { groupBy, unique, uniqueBy } from "../../system/collections.ts";
import { EMPTY_ANALYSIS } from "../inspect/file.ts";
import { looksAtFolders } from "../inspect/folder-checks/folder-violations.ts";
import { type Finding, findingOf, type HeadFile } from "../scope/finding.ts";
import { pairViolations } from "../scope/pairing.ts";
import type { Policies } from "../scope/patch-filters.ts";
import { comparesSides } from "../scope/policy.ts";
import { type Sides, scopeFile } from "../scope/scope-file.ts";
import { type FormerMark, formerMarks } from "./former-marks.ts";
import { marksIn, unusedMarksIn } from "./marks.ts";

/** A version of a file, as it would be reported without any filter. */
export interface Revealed extends Analysis {
  /** What hides each hidden violation, by its key. */
  hiders: Map<string, Suppressor[]>;
}

/** A violation that only the change's own suppressions hide. */
export interface NewlyHidden {
  finding: Finding;
  /** Whether it would belong to the change. */
  isSilenced: boolean;
  /** Whether the file's base lacks it. It may have come from another file. */
  isAdded: boolean;
  /** Whether the ordinary check, which sees it only at the base, has taken it for fixed. */
  seemsFixed: boolean;
  by: Suppressor[];
}

export interface FileSilence {
  file: HeadFile;
  head: Analysis;
  hidden: NewlyHidden[];
  former: Map<Mark, FormerMark>;
  /** The marks that the change adds, or leaves, with nothing to hide. */
  unused: Mark[];
}

export interface FileRules {
  /** Absent for a file outside the change, in which nothing belongs to it. */
  policies?: Policies;
  /** The ids of the entries that the change adds. */
  newEntries: ReadonlySet<string>;
  /** Those of the base, if they are others. */
  formerCheckers?: Checker[];
}

/** Tells from the ordinary check whether the change may have added, widened or emptied a suppression here. */
export function needsCloserLook(
  { head, base, edits }: Sides,
  checkers: Checker[],
  { newEntries }: FileRules,
): boolean {
  const marks = marksIn(head);
  const unused = unusedMarksIn(head, checkers);
  const mayHaveLostEnd = base
    ? marksIn(base).some(({ form, line }) => form === "on" && editRemoving(edits, line))
    : edits.some(({ removed }) => removed > 0);
  return (
    (head.suppressors ?? []).some(({ id }) => newEntries.has(id)) ||
    marks.some((mark) => (mark.isUsed || unused.includes(mark)) && editAdding(edits, mark.line)) ||
    (mayHaveLostEnd && marks.some(({ form, isUsed }) => form === "off" && isUsed)) ||
    unused.length > unusedMarksIn(base, checkers).length
  );
}

export async function reveal(
  checkers: Checker[],
  path: string | undefined,
  bytes: Buffer | undefined,
): Promise<Revealed | undefined> {
  const analysis = path && bytes && (await checkUnder(checkers, path, bytes, { reveals: true }));
  if (!analysis || isFailure(analysis)) return undefined;
  // One rule set may report what another hides. A file alone says nothing about its folder.
  const reported = new Set(analysis.violations.map(keyOf));
  const pairs = (analysis.suppressors ?? []).flatMap((suppressor) =>
    suppressor.hidden
      .filter((violation) => !reported.has(keyOf(violation)) && !looksAtFolders(violation.kind))
      .map((violation) => ({ suppressor, violation })),
  );
  const byKey = [...groupBy(pairs, ({ violation }) => keyOf(violation))];
  return {
    ...analysis,
    violations: [...analysis.violations, ...byKey.map(([, [{ violation }]]) => violation)],
    hiders: new Map(byKey.map(([key, all]) => [key, unique(all.map(({ suppressor }) => suppressor))])),
  };
}

/** Checks both sides again, and has the filters reveal what they hide. */
export async function silenceIn(
  { path, basePath, edits, ...bytes }: LoadedFile,
  file: HeadFile,
  { policies, newEntries, formerCheckers = [] }: FileRules,
): Promise<FileSilence | undefined> {
  const [head, base, headAsBefore, baseAsBefore] = await Promise.all([
    reveal(file.checkers, path, bytes.head),
    reveal(file.checkers, basePath, bytes.base),
    reveal(formerCheckers, path, bytes.head),
    reveal(formerCheckers, basePath, bytes.base),
  ]);
  if (!head) return undefined;
  const isRenamed = basePath !== undefined && basePath !== path;
  const sides = { path, edits, isRenamed, head, base: basePath === undefined ? EMPTY_ANALYSIS : base };
  const pairing = base && pairViolations({ ...sides, base });
  const earlier = (violation: Violation) => oldByKey.get(keyOf(violation));
  const oldByKey = new Map([...(pairing?.old ?? [])].map(([now, match]) => [keyOf(now), match.earlier]));
  const former = base ? formerMarks({ head, base, edits, earlier }) : new Map<Mark, FormerMark>();

  const isNew = (mark: Mark) => (base ? !former.has(mark) : editAdding(edits, mark.line) !== undefined);
  const isNewTo = (violation: Violation) => (hider: Suppressor) =>
    isMark(hider) ? isNew(hider) || former.get(hider)?.covers(violation) === false : newEntries.has(hider.id);
  const wasHidden = (violation: Violation) => {
    const before = earlier(violation);
    const byFormerRules = headAsBefore?.hiders.get(keyOf(violation))?.some((hider) => !isMark(hider));
    return byFormerRules || (before !== undefined && (baseAsBefore ?? base)?.hiders.has(keyOf(before)));
  };
  const belonging = policies ? scopeFile(sides, policies, { file }).findings : [];
  const findings = new Map(belonging.map((finding) => [keyOf(finding), finding]));
  const hidden = uniqueBy(head.violations, keyOf).flatMap((violation): NewlyHidden[] => {
    const by = head.hiders.get(keyOf(violation));
    if (!by?.every(isNewTo(violation)) || wasHidden(violation)) return [];
    const own = findings.get(keyOf(violation));
    const finding = own ?? findingOf(violation, file, "file");
    const before = earlier(violation);
    const isCompared = policies?.governing(violation.kind).some(comparesSides) ?? false;
    const seemsFixed = isCompared && before !== undefined && !base?.hiders.has(keyOf(before));
    return [{ finding, by, isSilenced: own !== undefined, isAdded: !before, seemsFixed }];
  });
  const unused = unusedMarksIn(head, file.checkers).filter((mark) => isNew(mark) || former.get(mark)?.isUsed);
  return { file, head, hidden, former, unused };
}
