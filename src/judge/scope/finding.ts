import type { Edit } from "../../change/edits.ts";
import type { Checker } from "../../checkstyle/checker.ts";
import type { Violation } from "../../checkstyle/violation.ts";
import { compareText } from "../../system/collections.ts";
import type { Encoding } from "../../text/encoding.ts";
import { gitLineOf, loneReturnLines, type Source, type Span } from "../../text/source.ts";
import type { Cause } from "./causes.ts";

export type Reason = "changed-line" | "introduced" | "context" | "never-suppressed" | "file" | "uncovered";

/** A file at the head. */
export class HeadFile {
  /** How its text turns back into its bytes; absent when it would not. */
  readonly encoding: Encoding | undefined;
  /** Those that judged it, and that judge its fixes. */
  readonly checkers: Checker[];
  /** A file that the change left alone can still be wrong because of it. */
  readonly isInChange: boolean;
  private loneReturns: number[] | undefined;

  constructor(
    readonly path: string,
    readonly source: Source,
    readonly edits: Edit[],
    facts: { encoding?: Encoding; checkers?: Checker[]; isInChange?: boolean } = {},
  ) {
    this.encoding = facts.encoding;
    this.checkers = facts.checkers ?? [];
    this.isInChange = facts.isInChange ?? true;
  }

  /** The number that git and GitHub give to one of Checkstyle's lines. */
  gitLine(line: number): number {
    this.loneReturns ??= loneReturnLines(this.source);
    return gitLineOf(Math.max(1, Math.min(line, this.source.lineCount)), this.loneReturns);
  }
}

/** New text for whole lines of the head, with its line breaks. Findings that are fixed together share one. */
export interface Fix extends Span {
  replacement: string;
}

/** A comment, an annotation or an entry, as it is written. A filter among the rules' modules has no place. */
export interface Suppression {
  text: string;
  path?: string;
  line?: number;
}

/** A violation that belongs to the change. */
export interface Finding extends Violation {
  file: HeadFile;
  reason: Reason;
  /** For a violation on an unchanged line. */
  cause?: Cause;
  /** For an old violation whose size or count rose. */
  rise?: { from: number; to: number };
  /** For old code that the change moves under its rule, or whose exception it withdraws. */
  isNewlyCovered?: true;
  /** For one that the change's own suppression hides. */
  silencedBy?: Suppression;
  fix?: Fix;
}

export function findingOf(violation: Violation, file: HeadFile, reason: Reason): Finding {
  const { kind, severity, line, column, offset, tokenType, message, values } = violation;
  // Spelled out, since a spread makes objects several times as large, and there may be millions.
  return { kind, severity, line, column, offset, tokenType, message, values, file, reason };
}

/** Leaves no ties, so that the order is the same on any number of threads. */
export function compareFindings(a: Finding, b: Finding): number {
  return (
    (a.file === b.file ? 0 : compareText(a.file.path, b.file.path)) ||
    a.line - b.line ||
    a.column - b.column ||
    compareText(a.kind.check, b.kind.check) ||
    compareText(a.message, b.message) ||
    compareText(a.kind.moduleId ?? "", b.kind.moduleId ?? "")
  );
}

/** The character's column, counted from 1, on the line as git sees it. */
export function characterColumn({ file, offset, column }: Finding): number | undefined {
  if (column === 0) return undefined;
  const lineStart = offset === 0 ? 0 : file.source.text.lastIndexOf("\n", offset - 1) + 1;
  return offset - lineStart + 1;
}
