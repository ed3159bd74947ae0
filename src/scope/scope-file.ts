import { type Edit, editAdding, editRemoving } from "../change/edits.ts";
import { type Analysis, isNamedIn, type Violation } from "../checkstyle/violation.ts";
import { Causes } from "./causes.ts";
import { isInContext } from "./context.ts";
import { type Finding, HeadFile, type Reason } from "./finding.ts";
import { pairViolations } from "./pairing.ts";
import type { Policies } from "./patch-filters.ts";
import { comparesSides, type Policy } from "./policy.ts";
import { type RemovedViolation, removedViolationOf, riseOf } from "./removed-violation.ts";
import { isAboutTheFile } from "./traits.ts";

export interface Sides {
  path: string;
  edits: Edit[];
  head: Analysis;
  /** Absent when it was not checked, or could not be. An added file has an empty one. */
  base: Analysis | undefined;
}

/** One file's share of the result, before code that moved between files is accounted for. */
export interface FileScope {
  file: HeadFile;
  findings: Finding[];
  worsened: Finding[];
  hidden: number;
  fixed: number;
  /** Findings on added lines that the file's base does not explain. */
  onAddedLines: Finding[];
  /** Violations that left the file with their lines. */
  removedViolations: RemovedViolation[];
}

export function scopeFile(sides: Sides, policies: Policies): FileScope {
  const { path, edits, head, base } = sides;
  const file = new HeadFile(path, head.source, edits);
  const pairing = base && pairViolations(base, head, edits);
  const gone = pairing?.gone.filter(({ rule }) => policies.governing(rule).some(comparesSides)) ?? [];
  const removed = gone.filter(({ line }) => editRemoving(edits, line));
  const removedViolations = base
    ? removed.map((violation) => removedViolationOf(violation, base.source, true))
    : [];
  const scope: FileScope = {
    file,
    findings: [],
    worsened: [],
    hidden: 0,
    fixed: gone.length,
    onAddedLines: [],
    removedViolations,
  };

  let causes: Causes | undefined;
  const findingOf = (violation: Violation, reason: Reason): Finding => {
    const { rule, severity, line, column, offset, tokenType, message, values } = violation;
    // Spelled out, since a spread makes objects several times as large, and there may be millions.
    const finding: Finding = {
      rule,
      severity,
      line,
      column,
      offset,
      tokenType,
      message,
      values,
      file,
      reason,
    };
    if (editAdding(edits, line) && !(isAboutTheFile(rule) && reason === "introduced")) return finding;
    causes ??= new Causes(head, base?.source, edits);
    finding.cause = causes.of(violation);
    return finding;
  };

  for (const violation of head.violations.toSorted((a, b) => a.line - b.line)) {
    const old = pairing?.old.get(violation);
    const governing = policies.governing(violation.rule);
    const reason = strictest(governing.map((policy) => reasonFor(violation, pairing && !old, sides, policy)));
    const rise = old && governing.some(comparesSides) ? riseOf(old, violation) : undefined;
    if (reason) {
      const finding = findingOf(violation, reason);
      scope.findings.push(finding);
      if (pairing && !old && editAdding(edits, violation.line)) scope.onAddedLines.push(finding);
    } else if (rise) {
      scope.worsened.push({ ...findingOf(violation, "introduced"), rise });
    } else {
      scope.hidden++;
    }
  }
  return scope;
}

function strictest(reasons: (Reason | undefined)[]): Reason | undefined {
  if (reasons.includes(undefined)) return undefined;
  return reasons.includes("introduced")
    ? "introduced"
    : (reasons.find((reason) => reason !== "file") ?? "file");
}

/** Why a policy reports a violation, if it does. `isNew` is unknown without a base. */
function reasonFor(
  violation: Violation,
  isNew: boolean | undefined,
  sides: Sides,
  policy: Policy,
): Reason | undefined {
  const reason = reasonByStrategy(violation, isNew, sides, policy);
  const isNeverSuppressed =
    policy.neverSuppressedChecks.length > 0 && isNamedIn(policy.neverSuppressedChecks, violation.rule);
  // An `introduced` finding may yet turn out to have moved here, and be dropped.
  if (isNeverSuppressed && (!reason || policy.strategy === "introduced")) return "never-suppressed";
  return reason;
}

function reasonByStrategy(
  violation: Violation,
  isNew: boolean | undefined,
  sides: Sides,
  policy: Policy,
): Reason | undefined {
  const edit = editAdding(sides.edits, violation.line);
  const onChangedLine = edit ? "changed-line" : undefined;
  switch (policy.strategy) {
    case "file":
      return "file";
    case "newline":
      return edit?.removed === 0 ? "changed-line" : undefined;
    case "patchedline":
      return onChangedLine;
    case "context":
      return (
        onChangedLine ??
        (isInContext(violation, sides.head.tree, sides.edits, policy) ? "context" : undefined)
      );
    case "introduced":
      return isNew === undefined ? onChangedLine : isNew ? "introduced" : undefined;
    case "impact":
      // Editing line 1 does not touch a violation that is only reported there for want of a better place.
      if (isNew === false && isAboutTheFile(violation.rule)) return undefined;
      return onChangedLine ?? (isNew ? "introduced" : undefined);
  }
}
