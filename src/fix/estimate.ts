import type { Checkstyle } from "../checkstyle/checkstyle.ts";
import type { Finding, HeadFile } from "../scope/finding.ts";
import { NO_HEADERS } from "./fixer.ts";
import { remedyFor } from "./registry.ts";
import { editsOf, type Surroundings, surroundingsOf } from "./site.ts";

/** Findings come file by file, so the last file's tokens are all that is worth keeping. */
let last: { file: HeadFile; around: Surroundings } | undefined;

/** Whether `--fix` would probably mend a finding. It needs neither Checkstyle nor a tree, and proves nothing. */
export function isLikelyFixable(finding: Finding): boolean {
  const { rule, file } = finding;
  const remedy = remedyFor(rule, file.path);
  if (!remedy?.oftenDeclines) return remedy !== undefined;
  if (last?.file !== file) {
    const withoutTree = { source: file.source, tree: undefined };
    last = {
      file,
      around: surroundingsOf(withoutTree, { headers: NO_HEADERS, isChanged: () => true, alsoOn: () => [] }),
    };
  }
  return editsOf(remedy, finding, last.around) !== undefined;
}

export function countLikelyFixable(findings: Finding[], _checkstyle: Checkstyle): number {
  return findings.filter(isLikelyFixable).length;
}
