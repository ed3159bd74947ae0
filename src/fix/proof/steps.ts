import type { Analysis, Violation } from "../../checkstyle/violation.ts";
import { groupBy } from "../../system/collections.ts";
import type { TextEdit } from "../fixer.ts";
import type { Range } from "../java/layout.ts";
import { remedyFor } from "../registry.ts";
import { editsOf, type Surroundings, surroundingsOf } from "../site.ts";
import type { Subject } from "./audit.ts";
import type { Draft, Step } from "./draft.ts";
import { type Guarantee, safeTogether } from "./guarantees.ts";

interface Planned extends Step {
  guarantee: Guarantee;
  /** For a step that wraps a line, that line. */
  wraps: Range | undefined;
}

/** Asks the fixers about one state of a draft, and collects the steps that can be taken at once. */
export class Steps {
  private readonly around: Surroundings;
  private readonly byEdits = new Map<string, Planned>();

  constructor(
    private readonly subject: Subject,
    draft: Draft,
    analysis: Analysis,
    wanted: Violation[],
  ) {
    const isChanged = (line: number) => subject.isChanged(draft.originOf(analysis.source.startOf(line)));
    const byLine = groupBy(wanted, ({ line }) => line);
    const alsoOn = (line: number) => byLine.get(line) ?? [];
    this.around = surroundingsOf(analysis, { headers: subject.headers, isChanged, alsoOn });
  }

  /** Plans the fix of a violation on behalf of its owners, and returns its edits if there is one. */
  plan(violation: Violation, owners: Violation[]): TextEdit[] | undefined {
    const remedy = remedyFor(violation.rule, this.subject.path);
    const edits = remedy && editsOf(remedy, violation, this.around);
    if (!edits) return undefined;
    const { source } = this.around;
    const line = { start: source.startOf(violation.line), end: source.endOf(violation.line) };
    const wraps = violation.rule.check === "LineLength" ? line : undefined;
    const key = JSON.stringify(edits);
    const step = this.byEdits.get(key) ?? { edits, owners: [], guarantee: remedy.guarantee, wraps };
    step.owners.push(...owners);
    this.byEdits.set(key, step);
    return edits;
  }

  /** The other steps wait for the next round. */
  compatible(): Step[] {
    const { text } = this.around.source;
    return safeTogether(text, apart(text, [...this.byEdits.values()]));
  }

  /** Where to look for a violation's cause. A text block is never rewritten, but the code before it may have been. */
  placeOf({ offset }: Violation): number {
    const { tokens } = this.around;
    const token = tokens.at(offset);
    return (token?.text.startsWith('"""') ? tokens.codeBefore(token.start)?.start : undefined) ?? offset;
  }
}

/** The steps that overlap no earlier one. A line is wrapped only once nothing else changes its length. */
function apart(text: string, steps: Planned[]): Planned[] {
  // Two places for each character: the gap before it, and itself.
  const claimed = new Uint8Array(2 * text.length + 1);
  return [...steps.filter(({ wraps }) => !wraps), ...steps.filter(({ wraps }) => wraps)].filter(
    ({ edits, wraps }) => {
      const places = edits.map(({ start, end }) =>
        start === end ? [2 * start, 2 * start + 1] : [2 * start + 1, 2 * end],
      );
      if (wraps) places.push([2 * wraps.start, 2 * wraps.end + 1]);
      if (places.some(([from, to]) => claimed.subarray(from, to).includes(1))) return false;
      for (const [from, to] of places) claimed.fill(1, from, to);
      return true;
    },
  );
}
