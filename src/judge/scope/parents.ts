import { groupBy } from "../../system/collections.ts";
import type { Finding } from "./finding.ts";
import type { FileScope } from "./scope-file.ts";

const identityOf = ({ kind, line, column, message }: Finding): string =>
  [kind.index, line, column, message].join("\0");

/** In a merge a file has a scope for each parent. Only what belongs to the change from all of them stays. */
export function oneForEachFile(scopes: FileScope[]): FileScope[] {
  return [...groupBy(scopes, ({ file }) => file.path).values()].map((ofFile) => ofFile.reduce(intersect));
}

function intersect(first: FileScope, other: FileScope): FileScope {
  const reported = new Set(other.findings.map(identityOf));
  const rises = new Map(other.worsened.map((finding) => [identityOf(finding), finding.rise]));
  const isReported = (finding: Finding) => reported.has(identityOf(finding));
  const findings = first.findings.filter(isReported);
  // What is old to either parent has at most got worse.
  const worsened = [
    ...first.worsened.filter((finding) => isReported(finding) || rises.has(identityOf(finding))),
    ...first.findings
      .map((finding) => ({ ...finding, rise: rises.get(identityOf(finding)) }))
      .filter(({ rise }) => rise),
  ];
  const dropped = first.findings.length + first.worsened.length - findings.length - worsened.length;
  return {
    ...first,
    findings,
    worsened,
    onAddedLines: first.onAddedLines.filter(isReported),
    hidden: first.hidden + dropped,
    // What the other branch fixed came in with it.
    fixed: Math.min(first.fixed, other.fixed),
    removedViolations: first.removedViolations.map((removed) => ({ ...removed, countedAsFixed: false })),
  };
}
