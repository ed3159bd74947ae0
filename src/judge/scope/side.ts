import type { SideName } from "../../change/change.ts";
import { type Edit, editAdding, editRemoving, headLineOf } from "../../change/edits.ts";
import type { Node } from "../../checkstyle/tree.ts";
import type { Analysis, Violation } from "../../checkstyle/violation.ts";
import { lazy } from "../../system/memoized.ts";
import type { Source } from "../../text/source.ts";
import { Declarations } from "./declarations.ts";
import { mayBeAboutDeclaration } from "./traits.ts";

/** The base's or the head's version of a file, in terms that both versions share. */
export class Side {
  readonly source: Source;
  /** Made on first use, since that takes decoding the syntax tree. */
  readonly declarations: () => Declarations;

  constructor(
    private readonly name: SideName,
    { source, tree }: Analysis,
    readonly edits: readonly Edit[],
  ) {
    this.source = source;
    this.declarations = lazy(() => new Declarations(tree, source));
  }

  /** The edit that a line is part of. */
  editAt(line: number): Edit | undefined {
    return this.name === "base" ? editRemoving(this.edits, line) : editAdding(this.edits, line);
  }

  /** The head's number for a line, if it is unchanged. */
  unchangedLine(line: number): number | undefined {
    if (this.editAt(line)) return undefined;
    return this.name === "base" ? headLineOf(this.edits, line) : line;
  }

  /** The declaration that a violation is about, if it is about one. */
  subjectOf(violation: Violation): Node | undefined {
    return mayBeAboutDeclaration(violation) ? this.declarations().startingAt(violation) : undefined;
  }
}
