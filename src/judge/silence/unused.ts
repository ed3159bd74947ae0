/** Suppressions that hide nothing. Checkstyle itself cannot tell: https://github.com/checkstyle/checkstyle/issues/3242 */

import { join } from "node:path";
import type { Checker } from "../../checkstyle/checker.ts";
import type { Analysis, Mark } from "../../checkstyle/violation.ts";
import { compareText, groupBy } from "../../system/collections.ts";
import type { FileNote } from "../inspect/inspection.ts";
import type { HeadFile, Suppression } from "../scope/finding.ts";
import { type Entry, entriesOf, entriesUsedIn } from "./entries.ts";
import { placeOf, textOf, unusedMarksIn } from "./marks.ts";

export interface UnusedSuppression extends Required<Suppression> {
  /** An entry that names no checked file may be meant for files that the build generates. */
  reason: "hides-nothing" | "names-no-file";
}

export const UNUSED_BECAUSE: Record<UnusedSuppression["reason"], string> = {
  "hides-nothing": "hides no violation",
  "names-no-file": "names no file that is checked",
};

export function unusedInCode(marks: Mark[], { path }: HeadFile): UnusedSuppression[] {
  return [...groupBy(marks, placeOf).values()].map((own) => ({
    path,
    line: own[0].line,
    text: textOf(own),
    reason: "hides-nothing",
  }));
}

/** For entries that no report has named. `checked` and `unchecked` are absolute paths. */
export function unusedAmong(entries: Entry[], checked: string[], unchecked: string[]): UnusedSuppression[] {
  return entries.flatMap(({ path, line, text, isTraceable, mayApplyTo }): UnusedSuppression[] => {
    if (!path || !line || !isTraceable || unchecked.some(mayApplyTo)) return [];
    return [{ path, line, text, reason: checked.some(mayApplyTo) ? "hides-nothing" : "names-no-file" }];
  });
}

export function noticeOf({ path, line, text, reason }: UnusedSuppression): FileNote {
  return {
    path,
    line,
    message: `the suppression \`${text}\` ${UNUSED_BECAUSE[reason]}`,
    code: "unused-suppression",
  };
}

/** Keeps count of a whole tree's suppressions while its files are checked. */
export class SuppressionsInTree {
  private readonly inCode = new Map<string, UnusedSuppression[]>();
  private readonly used = new Set<string>();

  note(file: HeadFile, analysis: Analysis): void {
    this.inCode.set(file.path, unusedInCode(unusedMarksIn(analysis, file.checkers), file));
    for (const id of entriesUsedIn(analysis)) this.used.add(id);
  }

  /** `unchecked` are the files that may need an entry, for all that is known. */
  unused(checkers: Checker[], root: string, unchecked: string[]): UnusedSuppression[] {
    const absolute = (paths: Iterable<string>) => Array.from(paths, (path) => join(root, path));
    const idle = entriesOf(checkers, root).filter(({ id }) => !this.used.has(id));
    const entries = unusedAmong(idle, absolute(this.inCode.keys()), absolute(unchecked));
    return [...entries, ...[...this.inCode.values()].flat()].sort(
      (a, b) => compareText(a.path, b.path) || a.line - b.line,
    );
  }
}
