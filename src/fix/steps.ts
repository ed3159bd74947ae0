import { type Analysis, nodeOf, type Violation } from "../checkstyle/violation.ts";
import type { Source } from "../text/source.ts";
import type { Subject } from "./audit.ts";
import type { Draft, Step } from "./draft.ts";
import type { TextEdit } from "./fixer.ts";
import { fixerFor } from "./registry.ts";
import { Tokens } from "./tokens.ts";

/** Asks the fixers about one state of a draft, and collects the steps that can be taken at once. */
export class Steps {
  private readonly tokens: Tokens;
  private readonly indentUnit: string;
  private readonly byEdits = new Map<string, Step>();
  /** Two places for each character: the gap before it, and itself. */
  private readonly claimed: Uint8Array;

  constructor(
    private readonly subject: Subject,
    private readonly draft: Draft,
    private readonly analysis: Analysis,
  ) {
    this.tokens = new Tokens(analysis.source.text);
    this.indentUnit = indentUnitOf(analysis.source);
    this.claimed = new Uint8Array(2 * analysis.source.text.length + 1);
  }

  get all(): Step[] {
    return [...this.byEdits.values()];
  }

  editsFor(violation: Violation, asRepair: boolean): TextEdit[] | undefined {
    const { source, tree } = this.analysis;
    const edits = fixerFor(
      violation.rule,
      this.subject.path,
      asRepair,
    )?.({
      violation,
      source,
      tokens: this.tokens,
      indentUnit: this.indentUnit,
      node: () => nodeOf(violation, tree),
      nodesAt: (offset) => tree?.at(offset) ?? [],
      isChanged: (line) => this.subject.isChanged(this.draft.originOf(source.startOf(line))),
    });
    const effective = edits?.filter(({ start, end, text }) => source.text.slice(start, end) !== text);
    return effective?.length ? effective : undefined;
  }

  /** Where to look for a violation's cause. A text block is never rewritten, but the code before it may have been. */
  placeOf({ offset }: Violation): number {
    const token = this.tokens.at(offset);
    return (token?.text.startsWith('"""') ? this.tokens.codeBefore(token.start)?.start : undefined) ?? offset;
  }

  /** A step that would overlap an earlier one waits for the next round. */
  add(edits: TextEdit[], owners: Violation[]): void {
    const key = JSON.stringify(edits);
    const same = this.byEdits.get(key);
    if (same) {
      same.owners.push(...owners);
      return;
    }
    const places = edits.map(({ start, end }) =>
      start === end ? [2 * start, 2 * start + 1] : [2 * start + 1, 2 * end],
    );
    if (places.some(([from, to]) => this.claimed.subarray(from, to).includes(1))) return;
    for (const [from, to] of places) this.claimed.fill(1, from, to);
    this.byEdits.set(key, { edits, owners: [...owners] });
  }
}

/** The step from a line that opens a block to the first line inside it. */
function indentUnitOf({ text }: Source): string {
  const [, , unit] = /^([ \t]*)[^\s*/].*\{[ \t]*[\r\n]+\1(\t| {2,4}(?! ))/m.exec(text) ?? [];
  return unit ?? "    ";
}
