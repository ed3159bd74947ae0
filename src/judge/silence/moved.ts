/** Code that moves to another file takes its suppressions along. They are not new. */

import { Batches } from "../../change/batches.ts";
import type { Change, ChangedFile } from "../../change/change.ts";
import { editRemoving } from "../../change/edits.ts";
import type { Checkstyle } from "../../checkstyle/loader.ts";
import { keyOf } from "../../checkstyle/merge.ts";
import { matchRanked } from "../../system/ranked-matching.ts";
import type { Finding } from "../scope/finding.ts";
import { MOVE_MATCHERS } from "../scope/moves.ts";
import { type RemovedViolation, removedViolationOf } from "../scope/removed-violation.ts";
import { reveal } from "./file.ts";

/** Those of the findings that were hidden in another of these files, and left it with their lines. */
export async function hiddenElsewhereBefore(
  findings: Finding[],
  files: ChangedFile[],
  change: Change,
  checkstyle: Checkstyle,
): Promise<Set<Finding>> {
  const others = files.filter(({ path }) => findings.some(({ file }) => file.path !== path));
  const removed = new Map<RemovedViolation, string>();
  await new Batches({ ...change, otherParents: [] }, others).each(
    async ({ path, basePath = path, base, edits, deleted }) => {
      const revealed = await reveal(checkstyle.checkersFor(path), basePath, base);
      for (const violation of revealed?.violations ?? []) {
        if (!revealed?.hiders.has(keyOf(violation)) || !(deleted || editRemoving(edits, violation.line)))
          continue;
        removed.set(removedViolationOf(violation, revealed.source, { countedAsFixed: false }), path);
      }
    },
  );
  const matchers = MOVE_MATCHERS.map((matcher) => ({
    ...matcher,
    accepts: (before: RemovedViolation, now: Finding) => removed.get(before) !== now.file.path,
  }));
  return new Set(matchRanked(removed.keys(), findings, matchers).matches.keys());
}
