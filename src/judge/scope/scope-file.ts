import { type Edit, editAdding, editRemoving } from "../../change/edits.ts";
import { type Analysis, isNamedIn, type Violation } from "../../checkstyle/violation.ts";
import { lazy } from "../../system/memoized.ts";
import { CauseFinder } from "./causes.ts";
import { isInContext } from "./context.ts";
import type { Disputed } from "./disputed.ts";
import { type Finding, findingOf, HeadFile, type Reason } from "./finding.ts";
import { type Pairing, pairViolations } from "./pairing.ts";
import type { Policies } from "./patch-filters.ts";
import { comparesSides, type Policy } from "./policy.ts";
import { type RemovedViolation, removedViolationOf, riseOf } from "./removed-violation.ts";
import { isAboutTheFile, measureOf } from "./traits.ts";

export interface Sides {
  path: string;
  edits: Edit[];
  head: Analysis;
  /** Absent when it was not checked, or could not be. An added file has an empty one. */
  base: Analysis | undefined;
  /** Whether the file had another path at the base. */
  isRenamed?: boolean;
  /** Present when the base was under other rules. */
  disputed?: Disputed;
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

interface ScopeOptions {
  /** What the findings refer to, if more is known of the file than its sides tell. */
  file?: HeadFile;
  onHidden?(violation: Violation, why: string): void;
}

/** Sorts a file's violations into those that belong to the change and the others. */
export function scopeFile(sides: Sides, policies: Policies, options: ScopeOptions = {}): FileScope {
  const { onHidden, file = new HeadFile(sides.path, sides.head.source, sides.edits) } = options;
  const { edits, head, base, isRenamed = false } = sides;
  const paired = base ? pairViolations({ base, head, edits, isRenamed }) : undefined;
  const { pairing, newlyCovered } = withoutNewlyCovered(paired, sides.disputed);
  const causes = lazy(() => new CauseFinder(head, base?.source, edits));
  const explained = (violation: Violation, reason: Reason): Finding => {
    const finding = findingOf(violation, file, reason);
    if (reason === "introduced" && newlyCovered.has(violation)) return { ...finding, isNewlyCovered: true };
    const hasPlaceholderLine = isAboutTheFile(violation.kind) && reason === "introduced";
    const needsCause = hasPlaceholderLine || !editAdding(edits, violation.line);
    if (needsCause) finding.cause = causes().of(violation);
    return finding;
  };

  const findings: Finding[] = [];
  const worsened: Finding[] = [];
  const onAddedLines: Finding[] = [];
  for (const violation of head.violations.toSorted((a, b) => a.line - b.line)) {
    const old = pairing?.old.get(violation);
    const governing = policies.governing(violation.kind);
    const reason = agreedReason(governing.map((policy) => reasonFor(violation, pairing, sides, policy)));
    const rise = old && governing.some(comparesSides) ? riseOf(measureOf(old.earlier), violation) : undefined;
    if (reason) {
      const finding = explained(violation, reason);
      findings.push(finding);
      if (pairing && !old && editAdding(edits, violation.line)) onAddedLines.push(finding);
    } else if (rise) {
      worsened.push({ ...explained(violation, "introduced"), rise });
    } else {
      onHidden?.(violation, old ? `the base has it ${old.by}` : "the strategy leaves its line out");
    }
  }
  const hidden = head.violations.length - findings.length - worsened.length + (head.filtered ?? 0);
  return {
    file,
    findings,
    worsened,
    hidden,
    onAddedLines,
    ...fixedAmong(pairing?.gone ?? [], sides, policies),
  };
}

/** A violation is not old if the base has it only under the head's rules. */
function withoutNewlyCovered(
  pairing: Pairing | undefined,
  disputed: Disputed | undefined,
): { pairing: Pairing | undefined; newlyCovered: Set<Violation> } {
  if (!pairing || !disputed?.newlyCovered.size) return { pairing, newlyCovered: new Set() };
  const old = new Map([...pairing.old].filter(([, { earlier }]) => !disputed.newlyCovered.has(earlier)));
  const newlyCovered = new Set([...pairing.old.keys()].filter((violation) => !old.has(violation)));
  return { pairing: { ...pairing, old }, newlyCovered };
}

/** A violation that is gone counts as fixed only if both sides' rules report it, and its strategy compares sides. */
function fixedAmong(
  gone: Violation[],
  { base, edits, disputed }: Sides,
  policies: Policies,
): Pick<FileScope, "fixed" | "removedViolations"> {
  if (!base) return { fixed: 0, removedViolations: [] };
  const isDisputed = (each: Violation) => disputed?.excused.has(each) || disputed?.newlyCovered.has(each);
  const compared = gone.filter(
    (each) => !isDisputed(each) && policies.governing(each.kind).some(comparesSides),
  );
  return {
    fixed: compared.length,
    removedViolations: compared
      .filter(({ line }) => editRemoving(edits, line))
      .map((violation) => removedViolationOf(violation, base.source, { countedAsFixed: true })),
  };
}

/** A violation is reported only if every policy has a reason. The most telling one is given. */
function agreedReason(reasons: (Reason | undefined)[]): Reason | undefined {
  if (reasons.includes(undefined)) return undefined;
  if (reasons.includes("introduced")) return "introduced";
  return reasons.find((reason) => reason !== "file") ?? "file";
}

/** Why a policy reports a violation, if it does. */
function reasonFor(
  violation: Violation,
  pairing: Pairing | undefined,
  sides: Sides,
  policy: Policy,
): Reason | undefined {
  const reason = reasonByStrategy(violation, pairing, sides, policy);
  const isNeverSuppressed =
    policy.neverSuppressedChecks.length > 0 && isNamedIn(policy.neverSuppressedChecks, violation.kind);
  // This reason replaces `introduced`, since such a finding is dropped if it turns out to have moved here.
  if (isNeverSuppressed && (!reason || policy.strategy === "introduced")) return "never-suppressed";
  return reason;
}

function reasonByStrategy(
  violation: Violation,
  pairing: Pairing | undefined,
  sides: Sides,
  policy: Policy,
): Reason | undefined {
  const edit = editAdding(sides.edits, violation.line);
  const onChangedLine = edit ? "changed-line" : undefined;
  const old = pairing?.old.get(violation)?.earlier;
  switch (policy.strategy) {
    case "file":
      return "file";
    case "newline":
      return edit?.removed === 0 ? "changed-line" : undefined;
    case "patchedline":
      return onChangedLine;
    case "context":
      if (onChangedLine) return onChangedLine;
      return isInContext(violation, sides.head.tree, sides.edits, policy) ? "context" : undefined;
    case "introduced":
      if (!pairing) return onChangedLine;
      return old ? undefined : "introduced";
    case "impact":
      if (!pairing) return onChangedLine;
      if (!old) return onChangedLine ?? "introduced";
      return onChangedLine && pairing.isEdited(old, violation) ? onChangedLine : undefined;
  }
}
