import type { SideName } from "../../change/change.ts";
import { type Edit, headSpanOf } from "../../change/edits.ts";
import type { Node } from "../../checkstyle/tree.ts";
import type { Analysis, Violation, ViolationKind } from "../../checkstyle/violation.ts";
import { lastIndexWhere, minBy } from "../../system/collections.ts";
import {
  distanceBetween,
  gitLineOf,
  loneReturnLines,
  type Source,
  type Span,
  spanOf,
} from "../../text/source.ts";
import { Declarations } from "./declarations.ts";

/** A changed line, numbered as git does. A removed one lies on the base's side. */
export interface Cause {
  side: SideName;
  line: number;
}

interface ChangedLine extends Cause {
  edit: Edit;
}

const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;
/** Only so many of the lines with a name are looked at, since a name that is everywhere would make this slow. */
const MAX_MENTIONS = 50;
const COMMENT_OR_BLANK = /^\s*(\/\/|\/\*|\*|$)/;
const QUALIFIER = /.*\./;
const FURTHER_THAN_ANY_CODE = 1e9;

/** Guesses which changed line caused a violation on an unchanged one. Ask in the order of the file. */
export class CauseFinder {
  private readonly declarations: Declarations;
  private readonly sources: Record<SideName, Source | undefined>;
  private readonly loneReturns: Record<SideName, number[]>;
  private readonly mentions = new Map<string, ChangedLine[]>();
  /** A row of violations with no cause of their own, such as members after a misplaced one, shares the first's. */
  private readonly shared = new Map<ViolationKind, { within: Node | undefined; cause: Cause }>();

  constructor(
    private readonly head: Analysis,
    base: Source | undefined,
    private readonly edits: Edit[],
  ) {
    this.declarations = new Declarations(head.tree, head.source);
    this.sources = { head: head.source, base };
    this.loneReturns = { head: loneReturnLines(head.source), base: base ? loneReturnLines(base) : [] };
    for (const line of edits.flatMap((edit) => this.linesOf(edit))) {
      for (const word of new Set(this.textOf(line).match(WORD))) {
        const lines = this.mentions.get(word) ?? [];
        this.mentions.set(word, lines);
        lines.push(line);
      }
    }
  }

  of(violation: Violation): Cause | undefined {
    const isAboutLastLine = violation.kind.key.startsWith("noNewlineAt");
    const line = isAboutLastLine ? this.head.source.lineCount : violation.line;
    const within = this.declarations.around(line).find((node) => this.nearestEdit(line, node));
    const naming = this.lineNaming(violation, within);
    if (naming) return this.asCause(naming);

    const earlier = this.shared.get(violation.kind);
    const edit = this.nearestEdit(line, within);
    const isAdjacent = edit && distanceBetween(headSpanOf(edit), spanOf(line)) <= 1;
    if (earlier && earlier.within === within && !isAdjacent) return earlier.cause;
    const lines = edit ? this.linesOf(edit) : [];
    const likeliest = lines.find((each) => this.isCode(each)) ?? lines[0];
    if (!likeliest) return undefined;
    const cause = this.asCause(likeliest);
    this.shared.set(violation.kind, { within, cause });
    return cause;
  }

  /** A changed line with the name that the message is about, such as the last use of an import. */
  private lineNaming({ kind, values, line }: Violation, within: Span | undefined): ChangedLine | undefined {
    const isUnusedImport = kind.key === "import.unused";
    const names = values.map((value) => (isUnusedImport ? `${value}`.replace(QUALIFIER, "") : `${value}`));
    const candidates = names
      .flatMap((name) => this.mentions.get(name)?.slice(0, MAX_MENTIONS) ?? [])
      .filter(({ side }) => !isUnusedImport || side === "base")
      .filter(({ edit }) => !within || isInside(edit, within));
    return minBy(candidates, (each) => {
      const distance = Math.abs(each.edit.headStart - line);
      return this.isCode(each) ? distance : FURTHER_THAN_ANY_CODE + distance;
    });
  }

  private nearestEdit(line: number, within: Span | undefined): Edit | undefined {
    const before = lastIndexWhere(this.edits, ({ headStart }) => headStart <= line);
    const neighbours = this.edits
      .slice(Math.max(before, 0), before + 2)
      .filter((edit) => !within || isInside(edit, within));
    return minBy(neighbours, (edit) => distanceBetween(headSpanOf(edit), spanOf(line)));
  }

  /** Added lines first. */
  private linesOf(edit: Edit): ChangedLine[] {
    const on = (side: SideName, first: number, length: number) =>
      Array.from({ length }, (_, i): ChangedLine => ({ side, line: first + i, edit }));
    return [...on("head", edit.headStart, edit.added), ...on("base", edit.baseStart, edit.removed)];
  }

  private isCode(line: Cause): boolean {
    return !COMMENT_OR_BLANK.test(this.textOf(line));
  }

  private textOf({ side, line }: Cause): string {
    return this.sources[side]?.line(line) ?? "";
  }

  /** A removed line that has a replacement is shown through that. */
  private asCause({ side, line, edit }: ChangedLine): Cause {
    if (side === "head" || edit.added === 0) return { side, line: gitLineOf(line, this.loneReturns[side]) };
    const replacement = edit.headStart + Math.min(line - edit.baseStart, edit.added - 1);
    return { side: "head", line: gitLineOf(replacement, this.loneReturns.head) };
  }
}

/** A deletion lies before its `headStart`, so one at the span's first line is outside. */
function isInside(edit: Edit, span: Span): boolean {
  return distanceBetween(headSpanOf(edit), span) === 0 && (edit.added > 0 || edit.headStart > span.first);
}
