import type { Hunk } from "../../change/hunks.ts";
import { compareFindings, type Finding, type Fix, type HeadFile } from "../../scope/finding.ts";
import { groupBy, lastIndexWhere } from "../../system/collections.ts";
import { loneReturnLines, type Span, spanOf } from "../../text/source.ts";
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

/** Anchors the findings of one file. GitHub takes comments only on the lines that its diff shows. */
export function place(file: HeadFile, found: Finding[], hunks: Hunk[] | undefined): Placed[] {
  const shown = hunks ? hunks.map(headLinesOf) : linesAroundEdits(file);
  const isShown = ({ first, last }: Span) =>
    (shown[lastIndexWhere(shown, (span) => span.first <= first)]?.last ?? 0) >= last;
  // GitHub writes a suggestion as UTF-8, onto lines as git counts them.
  const isPlain = UTF_8.test(file.encoding?.charset ?? "") && loneReturnLines(file.source).length === 0;
  const canSuggest = (fix: Fix) =>
    isPlain && isShown(fix) && (fix.first > 1 || file.encoding?.mark.length === 0);

  const belowDeletions = hunks
    ? hunks.flatMap(linesBelowDeletions)
    : file.edits.flatMap(({ removed, headStart }) => (removed > 0 ? [headStart] : []));
  const findings = [...groupBy(found, ({ fix }) => fix)]
    .flatMap(([fix, own]) =>
      fix && canSuggest(fix) ? withFixCut(fix, own, file.source, belowDeletions) : own,
    )
    .sort(compareFindings);

  const suggestions = new Map<number, Fix>();
  for (const fix of new Set(findings.flatMap(({ fix }) => fix ?? []))) {
    for (let line = fix.first; canSuggest(fix) && line <= fix.last; line++) suggestions.set(line, fix);
  }
  const onLine = (line: number): Anchor => ({
    path: file.path,
    side: "RIGHT",
    lines: suggestions.get(line) ?? spanOf(line),
  });
  const causeKey = ({ cause }: Finding) => `${cause?.side} ${cause?.line}`;
  const byCause = groupBy(findings, causeKey);

  return findings.map((finding) => {
    const { fix, cause } = finding;
    if (fix && suggestions.get(fix.first) === fix)
      return { finding, anchor: onLine(fix.first), suggestible: !spansCut(fix, belowDeletions) };
    const at = (anchor: Anchor) => ({ finding, anchor, suggestible: false });
    const line = file.gitLine(finding.line);
    const sharesCause =
      cause !== undefined && byCause.get(causeKey(finding))?.some((other) => other.line !== finding.line);
    if (isShown(spanOf(line)) && !sharesCause) return at(onLine(line));
    // A rename that git did not pair shows as an added file, which has no left side.
    const showsBase = hunks?.some(({ lines }) => lines.some(({ kind }) => kind === "del")) ?? true;
    if (cause?.side === "base" && showsBase)
      return at({ path: file.path, side: "LEFT", lines: spanOf(cause.line) });
    const headLine = cause?.side === "head" ? cause.line : line;
    return at(isShown(spanOf(headLine)) ? onLine(headLine) : { path: file.path, side: "RIGHT" });
  });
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

/** For a file whose patch GitHub withheld: the hunks that git would make. */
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
