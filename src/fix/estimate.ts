/** Whether `--fix` would probably fix a finding. It needs neither Checkstyle nor a tree, and proves nothing. */

import { editAdding } from "../change/edits.ts";
import type { Finding, HeadFile } from "../judge/scope/finding.ts";
import { isAboutTheFile } from "../judge/scope/traits.ts";
import { groupBy, sumOf } from "../system/collections.ts";
import { keepsIndentation } from "./fix-job.ts";
import { NO_HEADERS } from "./fixer.ts";
import { type Remedy, remedyFor } from "./registry.ts";
import { editsOf, type Surroundings, surroundingsOf } from "./site.ts";

/** Their fixes add lines. In a file that keeps an indentation which its rules reject, those would be new violations. */
const ADDS_LINES = /^(NeedBraces|OneStatementPerLine|MultipleVariableDeclarations|AnnotationLocation)$/;

export function countLikelyFixable(findings: Finding[]): number {
  return sumOf([...groupBy(findings, ({ file }) => file)], ([file, own]) => {
    const isLikelyFixable = estimatorFor(file, own, keepsIndentation(file));
    return own.filter(isLikelyFixable).length;
  });
}

/** `findings` are all that the file has. */
export function estimatorFor(
  file: HeadFile,
  findings: Finding[],
  keepsIndentation: boolean,
): (finding: Finding) => boolean {
  const { path, source, edits } = file;
  const isChanged = (line: number) => editAdding(edits, line) !== undefined;
  const hasOldLines = sumOf(edits, ({ added }) => added) < source.lineCount;
  const mustAsk = ({ oftenDeclines, stage }: Remedy) => {
    if (stage === "constructs") return keepsIndentation || hasOldLines;
    return stage === "margins" ? keepsIndentation : oftenDeclines;
  };
  let around: Surroundings | undefined;

  return (finding) => {
    const remedy = remedyFor(finding.kind, path);
    if (!remedy || (keepsIndentation && ADDS_LINES.test(finding.kind.check))) return false;
    if (isAboutTheFile(finding.kind) && !remedy.oftenDeclines) return true;
    around ??= surroundingsOf(
      { source, tree: undefined },
      {
        nearby: { headers: NO_HEADERS },
        keepsIndentation,
        pending: findings,
        isChanged,
        mayReindent: isChanged,
        alsoOn: () => [],
      },
    );
    if (mustAsk(remedy)) return editsOf(remedy, finding, around) !== undefined;
    return remedy.isForHeader || !around.isProtected({ start: finding.offset, end: finding.offset + 1 });
  };
}
