import type { Hunk } from "../../../change/hunks.ts";
import { compareFindings, type Finding, type Fix, type HeadFile } from "../../../judge/scope/finding.ts";
import { groupBy, lastIndexWhere, unique } from "../../../system/collections.ts";
import { loneReturnLines, type Span, spanOf } from "../../../text/source.ts";
import { type FindingWithPart, spansCut, withFixCut } from "./suggestion-parts.ts";

/** Where a comment goes: on lines of the diff, or with none on the whole file. */
export interface Anchor {
  path: string;
  side: "LEFT" | "RIGHT";
  lines?: Span;
}

export interface Placed {
  finding: FindingWithPart;
  anchor: Anchor;
  /** Its fix covers exactly the anchor's lines, and GitHub can apply it. */
  suggestible: boolean;
}

const CONTEXT_LINES = 3;
const UTF_8 = /^utf-?8$/i;

export const anchorKey = ({ path, side, lines }: Anchor): string =>
  `${side} ${lines?.first} ${lines?.last} ${path}`;

/** A file as the pull request's diff shows it. GitHub takes comments only on those lines. */
interface ShownDiff {
  shows(lines: Span): boolean;
  /** The head's lines that come right after a deleted one. */
  belowDeletions: number[];
  /** A rename that git did not pair shows as an added file, which has no left side. */
  hasLeftSide: boolean;
}

/** Decides where the comment on each finding of one file goes. `hunks` is absent where GitHub withheld the patch. */
export function placeFindings(file: HeadFile, found: Finding[], hunks: Hunk[] | undefined): Placed[] {
  const { path } = file;
  const { shows, belowDeletions, hasLeftSide } = hunks ? diffOfHunks(hunks) : diffOfEdits(file);
  // GitHub writes a suggestion as UTF-8, onto lines as git counts them.
  const isPlain = UTF_8.test(file.encoding?.charset ?? "") && loneReturnLines(file.source).length === 0;
  const replacesByteOrderMark = ({ first }: Fix) => first <= 1 && file.encoding?.mark.length !== 0;
  const canSuggest = (fix: Fix) => isPlain && shows(fix) && !replacesByteOrderMark(fix);

  const findings = [...groupBy(found, ({ fix }) => fix)]
    .flatMap(([fix, own]) =>
      fix && canSuggest(fix) ? withFixCut(fix, own, file.source, belowDeletions) : own,
    )
    .sort(compareFindings);
  const suggestions = fixesByLine(unique(findings.flatMap(({ fix }) => fix ?? [])).filter(canSuggest));
  // A line that a suggestion covers shares that suggestion's comment.
  const onLine = (line: number): Anchor => ({
    path,
    side: "RIGHT",
    lines: suggestions.get(line) ?? spanOf(line),
  });

  const causeKey = ({ cause }: Finding) => `${cause?.side} ${cause?.line}`;
  const byCause = groupBy(findings, causeKey);
  /** Its own line, unless that is not shown or other lines have the same cause. Then the cause, and else the file. */
  const anchorWithoutSuggestion = (finding: Finding): Anchor => {
    const { cause } = finding;
    const line = file.gitLine(finding.line);
    const sharesCause =
      cause !== undefined && byCause.get(causeKey(finding))?.some((other) => other.line !== finding.line);
    if (shows(spanOf(line)) && !sharesCause) return onLine(line);
    if (cause?.side === "base" && hasLeftSide) return { path, side: "LEFT", lines: spanOf(cause.line) };
    const headLine = cause?.side === "head" ? cause.line : line;
    return shows(spanOf(headLine)) ? onLine(headLine) : { path, side: "RIGHT" };
  };

  return findings.map((finding) => {
    const { fix } = finding;
    if (fix && suggestions.get(fix.first) === fix)
      return { finding, anchor: onLine(fix.first), suggestible: !spansCut(fix, belowDeletions) };
    return { finding, anchor: anchorWithoutSuggestion(finding), suggestible: false };
  });
}

function fixesByLine(fixes: Fix[]): Map<number, Fix> {
  const byLine = new Map<number, Fix>();
  for (const fix of fixes) for (let line = fix.first; line <= fix.last; line++) byLine.set(line, fix);
  return byLine;
}

function diffOfHunks(hunks: Hunk[]): ShownDiff {
  const shown = hunks.map(headLinesOf);
  const belowDeletions = hunks.flatMap(linesBelowDeletions);
  return {
    shows: (lines) => isWithinOne(lines, shown),
    belowDeletions,
    hasLeftSide: belowDeletions.length > 0,
  };
}

/** For a file whose patch GitHub withheld: the diff that git would make. */
function diffOfEdits(file: HeadFile): ShownDiff {
  const shown = linesAroundEdits(file);
  const belowDeletions = file.edits.filter(({ removed }) => removed > 0).map(({ headStart }) => headStart);
  return { shows: (lines) => isWithinOne(lines, shown), belowDeletions, hasLeftSide: true };
}

/** `spans` are in order, and do not overlap. */
function isWithinOne({ first, last }: Span, spans: Span[]): boolean {
  const candidate = spans[lastIndexWhere(spans, (span) => span.first <= first)];
  return last <= (candidate?.last ?? 0);
}

function headLinesOf({ headStart, lines }: Hunk): Span {
  return { first: headStart, last: headStart + lines.filter(({ kind }) => kind !== "del").length - 1 };
}

function linesBelowDeletions({ headStart, lines }: Hunk): number[] {
  let next = headStart;
  return lines.flatMap(({ kind }, i) => {
    if (kind !== "del") next++;
    return kind === "del" && lines[i + 1]?.kind !== "del" ? [next] : [];
  });
}

function linesAroundEdits(file: HeadFile): Span[] {
  const spans: Span[] = [];
  for (const { headStart, added } of file.edits) {
    const first = file.gitLine(headStart - CONTEXT_LINES);
    const last = file.gitLine(headStart + added - 1 + CONTEXT_LINES);
    const previous = spans.at(-1);
    if (previous && first <= previous.last + 1) previous.last = last;
    else spans.push({ first, last });
  }
  return spans;
}
