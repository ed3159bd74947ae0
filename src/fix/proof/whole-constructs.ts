/** Lets a fix take old lines along, where they are few or the user allows more. */

import type { Violation } from "../../checkstyle/violation.ts";
import type { Settings } from "../../options/options.ts";
import { unique } from "../../system/collections.ts";
import type { Subject } from "./audit.ts";
import { type Construct, misplacedBlocksOf, wrappedStatementsOf } from "./constructs.ts";
import { type Check, type Settled, type SettleOptions, settle } from "./settle.ts";

/** Old lines that keep a reported violation from its fix. */
export interface Obstacle {
  checks: string[];
  /** Whether they were not tried, for being too many. */
  isTooLarge: boolean;
}

export interface SettledWhole extends Settled {
  obstacle: Obstacle | undefined;
}

/** Like `settle`, but it also fixes the hidden violations that are in the way of a reported one. */
export async function settleWholeConstructs(
  subject: Subject,
  check: Check,
  options: SettleOptions & { reindent?: Settings["reindent"] } = {},
): Promise<SettledWhole> {
  const narrow = await settle(subject, check, options);
  const inTheWay = misplacedBlocksOf(narrow);
  const mayMove = ({ isSmall }: Construct) => isSmall || options.reindent === "file";
  const obstacleOf = (staying: Construct[]): Obstacle | undefined => {
    const violations = staying.flatMap((each) => each.violations);
    if (violations.every((each) => subject.reported.has(each))) return undefined;
    const checks = unique(violations.map(({ kind }) => kind.check)).sort();
    return { checks, isTooLarge: !staying.every(mayMove) };
  };

  let moving = [...inTheWay.filter(mayMove), ...wrappedStatementsOf(narrow)];
  while (moving.length > 0) {
    const reported = new Set([...subject.reported, ...moving.flatMap(({ violations }) => violations)]);
    const movingAlong = new Set(moving.flatMap(({ oldLines }) => oldLines));
    const wide = await settle({ ...subject, reported, movingAlong }, check, options);
    const fixed = new Set(wide.fixed);
    const areFixed = (violations: Violation[]) =>
      violations.every((each) => fixed.has(each) || !subject.reported.has(each));
    // No old line is touched in vain.
    const moved = moving.filter(({ violations }) => areFixed(violations));
    if (moved.length === moving.length && areFixed(narrow.fixed))
      return { ...wide, obstacle: obstacleOf(inTheWay.filter((each) => !moved.includes(each))) };
    for (const [violation, reason] of wide.refused)
      if (!narrow.refused.has(violation)) narrow.refused.set(violation, reason);
    moving = moved.length < moving.length ? moved : [];
  }
  return { ...narrow, obstacle: obstacleOf(inTheWay) };
}
