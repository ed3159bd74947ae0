/** Lets a fix take old lines along, where they are few or the user allows more. */

import type { Violation } from "../../checkstyle/violation.ts";
import type { Settings } from "../../options/options.ts";
import { unique } from "../../system/collections.ts";
import type { Subject } from "./audit.ts";
import { type Construct, misplacedFileOf, smallBlocksOf, wrappedStatementsOf } from "./constructs.ts";
import { type Check, type Settled, type SettleOptions, settle } from "./settle.ts";

export interface SettledWhole extends Settled {
  /** The checks whose hidden violations could not go with a reported one, and so keep it from a fix. */
  checksInTheWay: string[];
}

/** Like `settle`, but it also fixes the hidden violations that are in the way of a reported one. */
export async function settleWholeConstructs(
  subject: Subject,
  check: Check,
  options: SettleOptions & { reindent?: Settings["reindent"] } = {},
): Promise<SettledWhole> {
  const narrow = await settle(subject, check, options);

  /** Drops the constructs that are not mended, so that no old line is touched in vain. Nothing if a fix would be lost. */
  const takingAlong = async (constructs: Construct[]): Promise<Settled | undefined> => {
    if (constructs.length === 0) return undefined;
    const reported = new Set([...subject.reported, ...constructs.flatMap(({ violations }) => violations)]);
    const movingAlong = new Set(constructs.flatMap(({ oldLines }) => oldLines));
    const wide = await settle({ ...subject, reported, movingAlong }, check, options);
    const fixed = new Set(wide.fixed);
    const isFixed = (each: Violation) => fixed.has(each);
    const staysHidden = (each: Violation) =>
      !subject.reported.has(each) && !wide.draft.isRewritten(each.line);
    const moved = constructs.filter(({ violations }) =>
      violations.every((each) => isFixed(each) || staysHidden(each)),
    );
    if (moved.length === constructs.length && narrow.fixed.every(isFixed)) return wide;
    // `--verbose` is to say why.
    for (const [violation, reason] of wide.refused)
      if (!narrow.refused.has(violation)) narrow.refused.set(violation, reason);
    return moved.length < constructs.length ? takingAlong(moved) : undefined;
  };

  const statements = wrappedStatementsOf(narrow);
  let settled = (await takingAlong([...smallBlocksOf(narrow), ...statements])) ?? narrow;
  let file = misplacedFileOf({ ...settled, subject });
  if (file && options.reindent === "file") {
    settled = (await takingAlong([file, ...statements])) ?? settled;
    file = misplacedFileOf({ ...settled, subject });
  }
  const hidden = file?.violations.filter((each) => !subject.reported.has(each)) ?? [];
  return { ...settled, checksInTheWay: unique(hidden.map(({ kind }) => kind.check)).sort() };
}
