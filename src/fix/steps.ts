import type { Analysis, Violation } from "../checkstyle/violation.ts";
import { groupBy } from "../system/collections.ts";
import type { Subject } from "./audit.ts";
import type { Draft, Step } from "./draft.ts";
import type { TextEdit } from "./fixer.ts";
import type { Range } from "./layout.ts";
import { remedyFor } from "./registry.ts";
import { editsOf, type Surroundings, surroundingsOf } from "./site.ts";

/** Asks the fixers about one state of a draft, and collects the steps that can be taken at once. */
export class Steps {
  private readonly around: Surroundings;
  private readonly byEdits = new Map<string, Step>();
  /** For a step that wraps a line, that line. */
  private readonly wrapped = new Map<Step, Range>();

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
    const key = JSON.stringify(edits);
    const step = this.byEdits.get(key) ?? { edits, owners: [] };
    step.owners.push(...owners);
    this.byEdits.set(key, step);
    const { source } = this.around;
    if (violation.rule.check === "LineLength")
      this.wrapped.set(step, { start: source.startOf(violation.line), end: source.endOf(violation.line) });
    return edits;
  }

  /**
   * A step that would overlap an earlier one waits for the next round. A line is wrapped only once nothing else changes
   * its length.
   */
  compatible(): Step[] {
    // Two places for each character: the gap before it, and itself.
    const claimed = new Uint8Array(2 * this.around.source.text.length + 1);
    const planned = [...this.byEdits.values()].filter((step) => !this.wrapped.has(step));
    return [...planned, ...this.wrapped.keys()].filter((step) => {
      const places = step.edits.map(({ start, end }) =>
        start === end ? [2 * start, 2 * start + 1] : [2 * start + 1, 2 * end],
      );
      const line = this.wrapped.get(step);
      if (line) places.push([2 * line.start, 2 * line.end + 1]);
      if (places.some(([from, to]) => claimed.subarray(from, to).includes(1))) return false;
      for (const [from, to] of places) claimed.fill(1, from, to);
      return true;
    });
  }

  /** Where to look for a violation's cause. A text block is never rewritten, but the code before it may have been. */
  placeOf({ offset }: Violation): number {
    const { tokens } = this.around;
    const token = tokens.at(offset);
    return (token?.text.startsWith('"""') ? tokens.codeBefore(token.start)?.start : undefined) ?? offset;
  }
}
