/** Puts a verdict into the protocol's words. */

import { type Diagnostic, DiagnosticSeverity, DiagnosticTag, type Range } from "vscode-languageserver";
import { editRemoving, headLineOf } from "../../change/edits.ts";
import { docsLink } from "../../checkstyle/docs-link.ts";
import { Tokens } from "../../fix/java/tokens.ts";
import type { FileNote } from "../../judge/inspect/inspection.ts";
import type { Finding, HeadFile } from "../../judge/scope/finding.ts";
import { allFindings, fullMessageOf, levelOf } from "../../report/wording.ts";
import { lazy, memoized } from "../../system/memoized.ts";
import { Source } from "../../text/source.ts";
import type { Result } from "../../workspace/result.ts";
import type { Judged } from "./half-typed.ts";
import type { OpenFile } from "./open-file.ts";
import type { Verdict } from "./session.ts";
import { lineEditsBetween } from "./text-edits.ts";

export const SOURCE = "diff-checkstyle";

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};
const SPACES_OR_WORD = /^(\s+|.[^\s;(]*)/u;
const BEFORE_IMPORTED_NAME = /^\s*(import(\s+static)?|package)\s+$/;

export function diagnosticsOf(verdict: Verdict, file: OpenFile): Diagnostic[] {
  const page = new Page(file);
  const note = ({ line = 1, message }: Omit<FileNote, "path">, severity: DiagnosticSeverity): Diagnostic => ({
    range: page.wholeLine(line),
    severity,
    source: SOURCE,
    message,
  });
  if ("failure" in verdict) return [note({ message: `Not checked. ${verdict.failure}` }, SEVERITIES.warning)];

  const own = (notes: FileNote[]) => notes.filter(({ path }) => path === file.path);
  const findings = [...shownFindings(verdict, file).values()];
  const [syntaxError] = own(verdict.syntaxErrors);
  if (syntaxError) {
    const message = `Not checked until it parses (${syntaxError.message}).`;
    return [...findings, note({ ...syntaxError, message }, SEVERITIES.info)];
  }
  const { unchecked, notices } = verdict.result;
  return [
    ...findings,
    ...own(unchecked).map((each) =>
      note({ ...each, message: `Not checked: ${each.message}` }, SEVERITIES.warning),
    ),
    ...own(notices).map((each) =>
      each.code === "unused-suppression"
        ? { ...note(each, DiagnosticSeverity.Hint), tags: [DiagnosticTag.Unnecessary] }
        : note(each, SEVERITIES.info),
    ),
  ];
}

/** While a file does not parse, its findings move with their lines, and those on edited lines are left out. */
export function shownFindings({ result, syntaxErrors }: Judged, file: OpenFile): Map<Finding, Diagnostic> {
  const page = new Page(file);
  const isHalfTyped = syntaxErrors.some(({ path }) => path === file.path);
  const editsSince = memoized(({ source }: HeadFile) =>
    isHalfTyped ? lineEditsBetween(source.text, file.text) : [],
  );
  const shown = new Map<Finding, Diagnostic>();
  for (const finding of allFindings(result).filter((each) => each.file.path === file.path)) {
    const edits = editsSince(finding.file);
    if (!editRemoving(edits, finding.line))
      shown.set(
        finding,
        describe(finding, result, page, (line) => headLineOf(edits, line)),
      );
  }
  return shown;
}

function describe(
  finding: Finding,
  result: Result,
  page: Page,
  lineNow: (line: number) => number,
): Diagnostic {
  const { kind, file, line, column, offset, silencedBy } = finding;
  // The editor may read the bytes in another charset, and then counts other columns.
  const hasColumn = column > 0 && page.source.line(lineNow(line)) === file.source.line(line);
  const href = docsLink(kind);
  const cause = causeOf(finding);
  return {
    range: hasColumn
      ? page.token(lineNow(line), offset - file.source.startOf(line))
      : page.wholeLine(lineNow(line)),
    severity:
      silencedBy && !result.silencedFails ? DiagnosticSeverity.Hint : SEVERITIES[levelOf(finding, result)],
    source: SOURCE,
    code: kind.check,
    codeDescription: href ? { href } : undefined,
    message: fullMessageOf(finding) || kind.check,
    relatedInformation: cause && [
      {
        location: { uri: page.file.uri, range: page.wholeLine(lineNow(cause.line)) },
        message: cause.message,
      },
    ],
  };
}

function causeOf({ cause, file }: Finding): { line: number; message: string } | undefined {
  if (cause?.side === "base") {
    const edit = editRemoving(file.edits, cause.line);
    return edit && { line: edit.headStart, message: "Caused by the code that was removed here" };
  }
  if (!cause) return undefined;
  let { line } = cause;
  while (line < file.source.lineCount && file.gitLine(line) < cause.line) line++;
  return { line, message: "Caused by this edit" };
}

/** Finds ranges in a buffer. The protocol counts from 0, and in UTF-16 units as JavaScript does. */
class Page {
  readonly source: Source;
  private readonly tokens = lazy(() => new Tokens(this.source.text));

  constructor(readonly file: OpenFile) {
    this.source = new Source(file.text);
  }

  /** Without its indentation, unless that is all it has. */
  wholeLine(wanted: number): Range {
    const line = Math.max(1, Math.min(wanted, this.source.lineCount));
    const start = this.source.isBlank(line) ? 0 : this.source.indentOf(line).length;
    return this.range(line, start, this.source.line(line).length);
  }

  /** The token or the spaces at an index of a line. The name of an import or annotation counts as one, as does a comment's word. */
  token(line: number, index: number): Range {
    const text = this.source.line(line);
    const rest = text.slice(index);
    if (rest === "") return this.wholeLine(line);
    const offset = this.source.startOf(line) + index;
    const token = this.tokens().at(offset);
    const startsName = rest.startsWith("@") || BEFORE_IMPORTED_NAME.test(text.slice(0, index));
    const { length } =
      token?.start === offset && !startsName ? token.text : (SPACES_OR_WORD.exec(rest)?.[0] ?? rest);
    return this.range(line, index, Math.min(index + length, text.length));
  }

  private range(line: number, start: number, end: number): Range {
    const mark = line === 1 && this.file.showsMark ? 1 : 0;
    return {
      start: { line: line - 1, character: start + mark },
      end: { line: line - 1, character: end + mark },
    };
  }
}
