import type { Analysis, Violation } from "../../checkstyle/violation.ts";
import { squeeze } from "../../judge/scope/sites.ts";
import { faultOf, identifyingWordsOf, isAboutTheFile, isOncePerFile } from "../../judge/scope/traits.ts";
import { matchRanked } from "../../system/ranked-matching.ts";
import { spanOf } from "../../text/source.ts";
import type { Nearby } from "../fixer.ts";
import type { Draft } from "./draft.ts";

/** A file to fix. */
export interface Subject {
  path: string;
  original: Analysis;
  /** The violations of the original that were reported. */
  reported: Set<Violation>;
  nearby: Nearby;
  keepsIndentation: boolean;
  /** Whether the change wrote this line of the original. */
  isChanged(line: number): boolean;
  /** The old lines that may be re-indented, since a changed one cannot move without them. */
  movingAlong?: Set<number>;
}

export const mayReindent = ({ isChanged, movingAlong }: Subject, line: number): boolean =>
  isChanged(line) || movingAlong?.has(line) === true;

/** What Checkstyle found in a draft, held against the original. */
export interface Audit {
  /** By violation of the original, its present form. Those that are missing are gone. */
  remaining: Map<Violation, Violation>;
  /** What the draft caused, or would bring to light. */
  fresh: Violation[];
}

/** Ways to know a violation of the original in the draft, the surest first. `line` is its line in the original. */
type Evidence = (violation: Violation, line: number, draft: Draft) => string | undefined;

const EVIDENCE: Record<string, Evidence> = {
  "same place and message": ({ kind, message, column }, line) => `${kind.index} ${line} ${column} ${message}`,
  "same place on an untouched line": ({ kind, column }, line, draft) =>
    draft.isRewritten(line) ? undefined : `${kind.index} ${line} ${column}`,
  // A message may quote what a fix respells: `5l` is the same magic number as `5L`, and `a_b` the same variable as `aB`.
  "same line and subject": (violation, line) => {
    const { kind } = violation;
    const subject = squeeze(identifyingWordsOf(violation)).toLowerCase().replaceAll("_", "");
    return `${kind.index} ${isOncePerFile(kind) ? 0 : line} ${subject}`;
  },
  // An import takes its other violations along when it moves.
  "same import": ({ kind, message }) =>
    kind.className.includes(".imports.") ? `${kind.index} ${message}` : undefined,
  // One misplaced line has many wordings.
  "same line and kind": ({ kind }, line) =>
    faultOf(kind) === kind.index ? undefined : `${faultOf(kind)} ${line}`,
};

export function audit(subject: Subject, draft: Draft, analysis: Analysis): Audit {
  const matchers = Object.entries(EVIDENCE).map(([name, keyOf]) => ({
    name,
    keyOfEarlier: (old: Violation) => keyOf(old, old.line, draft),
    keyOfLater: (present: Violation) => keyOf(present, draft.originOf(present.offset), draft),
  }));
  const { matches, unmatchedLater: fresh } = matchRanked(
    subject.original.violations,
    analysis.violations,
    matchers,
  );
  const remaining = new Map([...matches].map(([present, { earlier }]) => [earlier, present]));
  const surfacing = [...remaining].filter(([old]) => wouldSurface(old, subject, draft));
  return { remaining, fresh: [...fresh, ...surfacing.map(([, violation]) => violation)] };
}

/** Rewriting an old line makes it a changed one, and its hidden violations the author's. */
function wouldSurface(old: Violation, { reported, isChanged }: Subject, draft: Draft): boolean {
  if (reported.has(old) || isChanged(old.line) || isAboutTheFile(old.kind)) return false;
  const line = spanOf(old.line);
  const isStillThere = `\n${draft.textOf(line)}`.includes(`\n${draft.original.lines(line)}`);
  return !isStillThere;
}
