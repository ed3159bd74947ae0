import type { Analysis, Violation } from "../../checkstyle/violation.ts";
import { squeeze } from "../../scope/sites.ts";
import { gistOf, isAboutTheFile, isOncePerFile, kindOf } from "../../scope/traits.ts";
import { groupBy } from "../../system/collections.ts";
import { spanOf } from "../../text/source.ts";
import type { Headers } from "../fixer.ts";
import type { Draft } from "./draft.ts";

/** A file to fix. */
export interface Subject {
  path: string;
  original: Analysis;
  /** The violations of the original that were reported. */
  reported: Set<Violation>;
  headers: Headers;
  keepsIndentation: boolean;
  /** Whether the change wrote this line of the original. */
  isChanged(line: number): boolean;
}

/** What Checkstyle found in a draft, held against the original. */
export interface Audit {
  /** By violation of the original, its present form. Those that are missing are gone. */
  remaining: Map<Violation, Violation>;
  /** What the draft caused, or would bring to light. */
  fresh: Violation[];
}

export function audit(subject: Subject, draft: Draft, analysis: Analysis): Audit {
  const evidence: ((violation: Violation, line: number) => string)[] = [
    ({ rule, message, column }, line) => `${rule.index} ${line} ${column} ${message}`,
    ({ rule, column }, line) => (draft.isRewritten(line) ? "" : `${rule.index} ${line} ${column}`),
    // A message may quote what a fix respells: `5l` is the same magic number as `5L`.
    (violation, line) =>
      `${violation.rule.index} ${isOncePerFile(violation.rule) ? 0 : line} ${squeeze(gistOf(violation)).toLowerCase()}`,
    // An import takes its other violations along when it moves.
    (violation) =>
      violation.rule.className.includes(".imports.") ? `${violation.rule.index} ${violation.message}` : "",
    // One misplaced line has many wordings.
    ({ rule }, line) => (kindOf(rule) === rule.index ? "" : `${kindOf(rule)} ${line}`),
  ];
  const remaining = new Map<Violation, Violation>();
  let fresh = analysis.violations;
  for (const keyOf of evidence) {
    const unmatched = subject.original.violations.filter((violation) => !remaining.has(violation));
    const candidates = groupBy(unmatched.reverse(), (violation) => keyOf(violation, violation.line));
    candidates.delete("");
    fresh = fresh.filter((violation) => {
      const old = candidates.get(keyOf(violation, draft.originOf(violation.offset)))?.pop();
      if (old) remaining.set(old, violation);
      return !old;
    });
  }
  const surfacing = [...remaining].filter(([old]) => wouldSurface(old, subject, draft));
  return { remaining, fresh: [...fresh, ...surfacing.map(([, violation]) => violation)] };
}

/** Rewriting an old line makes it a changed one, and its hidden violations the author's. */
function wouldSurface(old: Violation, { reported, isChanged }: Subject, draft: Draft): boolean {
  if (reported.has(old) || isChanged(old.line) || isAboutTheFile(old.rule)) return false;
  const line = spanOf(old.line);
  const isStillThere = `\n${draft.textOf(line)}`.includes(`\n${draft.original.lines(line)}`);
  return !isStillThere;
}
