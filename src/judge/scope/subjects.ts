import type { Node } from "../../checkstyle/tree.ts";
import type { Violation } from "../../checkstyle/violation.ts";
import { lazy } from "../../system/memoized.ts";
import { bareTextOf } from "./bare-text.ts";
import { ownStartOf } from "./declarations.ts";
import { riseOf } from "./removed-violation.ts";
import { blankingRenamedTypes } from "./renamed-types.ts";
import type { Side } from "./side.ts";
import { squeeze } from "./sites.ts";
import { isAboutTheFile, isOncePerFile, measureOf } from "./traits.ts";

/** Compares what two violations are about, one at the base and one at the head, rather than where they stand. */
export class Subjects {
  private readonly blanker = lazy(() =>
    blankingRenamedTypes(this.base.declarations(), this.head.declarations()),
  );
  /** The file's first type, if it is unrelated to the base's. Git takes short files with one licence for a rename. */
  private readonly replacingType = lazy((): Node | undefined => {
    const [before] = this.base.declarations().types;
    const [after] = this.head.declarations().types;
    return before && after && this.areDifferent(before, after) ? after : undefined;
  });

  constructor(
    private readonly base: Side,
    private readonly head: Side,
    private readonly isRenamed: boolean,
  ) {}

  /** A text that reads the same on both sides, although it names a type that was renamed. */
  withoutRenamedTypes(text: string): string {
    return this.blanker()(text);
  }

  /** Whether they are about two declarations, of which one took the other's place. */
  differ(old: Violation, now: Violation): boolean {
    const before = this.base.subjectOf(old);
    const after = this.head.subjectOf(now);
    return before !== undefined && after !== undefined && this.areDifferent(before, after);
  }

  /** Whether it is about the header, the imports or the whole of a new file that only looks like a renamed one. */
  isAboutReplacedFile({ line }: Violation): boolean {
    const type = this.isRenamed ? this.replacingType() : undefined;
    return type !== undefined && line < this.head.source.lineAt(type.firstOffset);
  }

  /** For an old violation on a changed line: whether the change also edited what the violation is about. */
  isEdited(old: Violation, now: Violation): boolean {
    if (isAboutTheFile(now.kind)) return false;
    // The report may only have moved here, from a line that is as it was.
    if (isOncePerFile(now.kind))
      return this.base.editAt(old.line) !== undefined || riseOf(measureOf(old), now) !== undefined;
    const before = this.base.subjectOf(old);
    const after = this.head.subjectOf(now);
    return !before || !after || !this.differInAnnotationsAtMost(before, after);
  }

  private differInAnnotationsAtMost(before: Node, after: Node): boolean {
    const old = firstLineOf(before, this.base);
    const now = firstLineOf(after, this.head);
    const edit = this.head.editAt(now.line);
    if (!edit) return true;
    const isSameCode = edit === this.base.editAt(old.line) && old.text === now.text;
    // If the annotations are the same too, the line was moved or re-indented, and that counts as an edit.
    return isSameCode && old.annotations !== now.annotations;
  }

  /** A declaration with a new name is the old one if at least half of its lines are the same. */
  private areDifferent(before: Node, after: Node): boolean {
    const oldName = this.base.declarations().nameOf(before);
    const newName = this.head.declarations().nameOf(after);
    if (oldName === newName) return false;
    const names = [oldName, newName];
    const old = bareTextOf(before, this.base.declarations(), names);
    const now = bareTextOf(after, this.head.declarations(), names);
    if (old.body.length === 0 || now.body.length === 0)
      return this.withoutRenamedTypes(old.header) !== this.withoutRenamedTypes(now.header);
    const oldLines = new Set(old.body.map((line) => this.withoutRenamedTypes(line)));
    const kept = now.body.filter((line) => oldLines.has(this.withoutRenamedTypes(line)));
    return 2 * kept.length < Math.min(oldLines.size, now.body.length);
  }
}

/** The line on which a declaration starts once its annotations are set aside. */
function firstLineOf(
  declaration: Node,
  { source }: Side,
): { line: number; text: string; annotations: string } {
  const start = ownStartOf(declaration);
  const line = source.lineAt(start);
  return {
    line,
    text: source.text.slice(start, source.endOf(line)),
    annotations: squeeze(source.text.slice(declaration.firstOffset, start)),
  };
}
