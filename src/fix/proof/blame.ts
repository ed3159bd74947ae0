/** Which fixes are behind a violation that a draft has newly. */

import { type Analysis, nodeOf, type Violation } from "../../checkstyle/violation.ts";
import { Source, spanOf } from "../../text/source.ts";
import type { Draft } from "./draft.ts";

const TOO_MANY_LINES = /^maxLen\.(file|method|anonInner|lambdaBody)$/;

/**
 * The owners of the rewritten line nearest to one of the original, and of all within `reach` of it. Comments come
 * before their code, so the line below is suspected before the line above.
 */
export function ownersNear(
  { ownersByLine, original }: Draft,
  line: number,
  reach = 0,
): { owners: Violation[]; distance: number } {
  for (let distance = 0; distance <= original.lineCount; distance++) {
    const nearest = ownersByLine.get(line + distance) ?? ownersByLine.get(line - distance);
    if (!nearest) continue;
    const further = reach === 0 ? [] : [...ownersByLine].filter(([other]) => Math.abs(other - line) <= reach);
    return { owners: [...nearest, ...further.flatMap(([, owners]) => [...owners])], distance };
  }
  return { owners: [], distance: Number.POSITIVE_INFINITY };
}

/** For a file or a method that has grown too long: enough of the fixes that added its lines, the last first. */
export function ownersOfExcess(draft: Draft, violation: Violation, { source, tree }: Analysis): Violation[] {
  if (!TOO_MANY_LINES.test(violation.rule.key)) return [];
  const node = nodeOf(violation, tree);
  const [first, last] = [node?.firstOffset ?? 0, node?.lastOffset ?? source.text.length].map((at) =>
    draft.originOf(at),
  );
  const owners: Violation[] = [];
  let excess = Number(violation.values[0]) - Number(violation.values[1]);
  for (let line = last ?? 0; line >= (first ?? 1) && excess > 0; line--) {
    const added = new Source(draft.textOf(spanOf(line))).lineCount - 1;
    if (added <= 0) continue;
    owners.push(...(draft.ownersByLine.get(line) ?? []));
    excess -= added;
  }
  return owners;
}
