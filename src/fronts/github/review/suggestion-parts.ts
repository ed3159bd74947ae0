/** GitHub cannot apply a suggestion across a deleted line of the diff, so a fix is cut there. */

import type { Finding, Fix } from "../../../judge/scope/finding.ts";
import { squeeze } from "../../../judge/scope/sites.ts";
import type { NewSuppression } from "../../../judge/silence/new-suppression.ts";
import { minBy } from "../../../system/collections.ts";
import { distanceBetween, Source, spanOf } from "../../../text/source.ts";
import { differenceBetween, tokensOf } from "./likeness.ts";

/** A fix in several parts needs a comment for each, so a part with no violation of its own repeats the nearest. */
export interface FindingWithPart extends Finding {
  isRestOfFix?: boolean;
  /** It is no violation, but stands for this. */
  suppression?: NewSuppression;
}

/** The search for the cuts is cubic, and a longer fix is hardly read. */
const MAX_LINES = 120;

/** The findings of one fix, each with its part of it. A fix that has to be applied whole stays whole. */
export function withFixCut(
  fix: Fix,
  findings: Finding[],
  source: Source,
  cutsAbove: number[],
): FindingWithPart[] {
  if (!spansCut(fix, cutsAbove) || fix.last - fix.first >= MAX_LINES) return findings;
  const parts = partsOf(fix, source, cutsAbove).filter((part) => part.replacement !== source.lines(part));
  const gap = (part: Fix, { line }: Finding) => distanceBetween(part, spanOf(line));
  const own = findings.map((finding) => ({ ...finding, fix: minBy(parts, (part) => gap(part, finding)) }));
  // Only all parts together were proven, so one with no violation of its own is offered under the nearest.
  const further = parts
    .filter((part) => !own.some((finding) => finding.fix === part))
    .map(
      (part): FindingWithPart => ({
        ...(minBy(findings, (finding) => gap(part, finding)) as Finding),
        fix: part,
        isRestOfFix: true,
      }),
    );
  return [...own, ...further];
}

export const spansCut = ({ first, last }: Fix, cutsAbove: number[]): boolean =>
  cutsAbove.some((line) => first < line && line <= last);

function partsOf(fix: Fix, source: Source, cutsAbove: number[]): Fix[] {
  for (const line of cutsAbove.filter((each) => spansCut(fix, [each]))) {
    const cut = cutAbove(line, fix, source);
    if (cut) return [cut.upper, ...partsOf(cut.lower, source, cutsAbove)];
  }
  return [fix];
}

/** Cuts a fix into two that are each safe alone: no token moves across the cut, and no added pair of braces spans it. */
function cutAbove(line: number, fix: Fix, source: Source): { upper: Fix; lower: Fix } | undefined {
  const { first, last, replacement } = fix;
  const changedTokens = (part: Fix) =>
    differenceBetween(tokensOf(source.lines(part)), tokensOf(part.replacement));
  const changedLines = (part: Fix) =>
    differenceBetween(source.lines(part).split("\n").map(squeeze), part.replacement.split("\n").map(squeeze));
  const keepsDepth = (part: Fix) => depthOf(source.lines(part)) === depthOf(part.replacement);

  const text = new Source(replacement);
  const tokensChangedByFix = changedTokens(fix);
  const cuts = Array.from({ length: text.lineCount + 1 }, (_, i) => ({
    upper: { first, last: line - 1, replacement: replacement.slice(0, text.startOf(i + 1)) },
    lower: { first: line, last, replacement: replacement.slice(text.startOf(i + 1)) },
  }));
  const safe = cuts.filter(
    ({ upper, lower }) =>
      keepsDepth(upper) && changedTokens(upper) + changedTokens(lower) === tokensChangedByFix,
  );
  return minBy(safe, ({ upper, lower }) => changedLines(upper) + changedLines(lower));
}

const depthOf = (text: string): number => text.split("{").length - text.split("}").length;
