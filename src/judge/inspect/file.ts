import { setImmediate } from "node:timers/promises";
import type { LoadedFile } from "../../change/load.ts";
import type { Checker } from "../../checkstyle/checker.ts";
import { type FileFailure, isFailure } from "../../checkstyle/failures.ts";
import { mergeAnalyses } from "../../checkstyle/merge.ts";
import type { LineFilter } from "../../checkstyle/protocol.ts";
import type { Analysis, Violation } from "../../checkstyle/violation.ts";
import { type Encoding, encode } from "../../text/encoding.ts";
import { Source } from "../../text/source.ts";
import type { FormerRules } from "../rule-change/base-rules.ts";
import { baseUnderBothRules, type Disputed, joinDisputed } from "../scope/disputed.ts";
import { lineFilterFor } from "../scope/line-filter.ts";
import type { Policies } from "../scope/patch-filters.ts";
import { comparesSides } from "../scope/policy.ts";
import type { Sides } from "../scope/scope-file.ts";
import { FOLDER_CHECKS, type FolderViolations, looksAtFolders } from "./folder-checks/folder-violations.ts";
import type { FileNote } from "./inspection.ts";
import { explainUnparsable } from "./unparsable.ts";

/** A rule set, with what the run knows about it before it looks at single files. */
export interface PreparedRuleSet {
  checker: Checker;
  policies: Policies;
  folders: FolderViolations;
}

export interface FileOutcome {
  sides?: Sides;
  /** Present when the file can be written again without loss, and its edits found again afterwards. */
  encoding?: Encoding;
  unchecked?: FileNote;
  notices: FileNote[];
}

/** How to check a file under one of its rule sets. */
interface WayToCheck {
  bothSides: boolean;
  filter: LineFilter | undefined;
  former: FormerRules | undefined;
}

export const EMPTY_ANALYSIS: Analysis = { source: new Source(""), violations: [], tree: undefined };

const STALE =
  "the diff does not apply to it, so its base is unknown; make the diff again, or use `--strategy patchedline`";

/**
 * Checks one changed file under each of its rule sets, on both sides if any of them compares them.
 * `former` are the rules that its base was under, if those were others.
 */
export async function inspectFile(
  file: LoadedFile,
  ruleSets: PreparedRuleSet[],
  former?: FormerRules,
): Promise<FileOutcome> {
  const { path, head, edits } = file;
  const policies = ruleSets.flatMap((ruleSet) => ruleSet.policies.all);
  const bothSides = policies.some(comparesSides);
  const problem = file.problem ?? (file.stale && bothSides ? STALE : undefined);
  if (problem || !head) return { unchecked: { path, message: problem ?? "cannot be read" }, notices: [] };

  // The filter only counts what it drops, so a violation that two rule sets both found would count twice.
  const filter = ruleSets.length === 1 ? lineFilterFor(edits, policies, FOLDER_CHECKS) : undefined;
  const plan = { bothSides, filter, former };
  return mergeOutcomes(
    await Promise.all(ruleSets.map((ruleSet) => inspectUnder(ruleSet, { ...file, head }, plan))),
  );
}

function mergeOutcomes(outcomes: FileOutcome[]): FileOutcome {
  const notices = outcomes.flatMap((each) => each.notices);
  const unchecked = outcomes.find((each) => each.unchecked)?.unchecked;
  const [first, ...rest] = outcomes.flatMap(({ sides }) => sides ?? []);
  if (!first) return { unchecked, notices };

  const bases = rest.flatMap(({ base }) => base ?? []);
  const hasAllBases = bases.length === rest.length;
  const sides = {
    ...first,
    head: mergeAnalyses([first.head, ...rest.map((each) => each.head)]),
    base: first.base && hasAllBases ? mergeAnalyses([first.base, ...bases]) : undefined,
    disputed: joinDisputed([first, ...rest].flatMap(({ disputed }) => disputed ?? [])),
  };
  const encoding = outcomes[0]?.encoding;
  const hasOneEncoding = outcomes.every((each) => each.encoding?.charset === encoding?.charset);
  return { sides, encoding: hasOneEncoding ? encoding : undefined, unchecked, notices };
}

async function inspectUnder(
  { checker, folders }: PreparedRuleSet,
  file: LoadedFile & { head: Buffer },
  { bothSides, filter, former }: WayToCheck,
): Promise<FileOutcome> {
  const { path, basePath, edits } = file;
  const checkBase = () => (basePath && file.base ? checker.check(basePath, file.base) : EMPTY_ANALYSIS);

  // The delay puts a batch's bases behind all its heads. By then the parser has cached most of what they need.
  const [head, base] = await Promise.all([
    checker.check(path, file.head, { filter }),
    bothSides ? setImmediate().then(checkBase) : undefined,
  ]);
  if (isFailure(head)) {
    if (head.syntax) {
      const before = base ?? (await checkBase());
      if (isFailure(before) && before.syntax) return explainUnparsable(file, head, checker);
    }
    const code = head.syntax ? "syntax" : undefined;
    return { unchecked: { path, message: head.message, line: head.line, code }, notices: [] };
  }

  const encoding = checker.encodingOf(file.head);
  const inFolder = folders.byPath.get(path);
  const before = base && !isFailure(base) ? await withFormerRules(file, base, checker, former) : undefined;
  const sides = {
    path,
    edits,
    isRenamed: basePath !== undefined && basePath !== path,
    head: withFolderViolations(head, inFolder?.head),
    base: before ? withFolderViolations(before.base, inFolder?.base) : undefined,
    disputed: before?.disputed,
  };
  const isRewritable = !file.stale && encode(head.source.text, encoding).equals(file.head);
  const notices = noticesOn(encoding, base).map((message) => ({ path, message }));
  return { sides, notices, encoding: isRewritable ? encoding : undefined };
}

/** `underHead` is what the head's rules find in the base. This adds what the base's own rules found in it. */
async function withFormerRules(
  { basePath, base: bytes }: LoadedFile,
  underHead: Analysis,
  head: Checker,
  former: FormerRules | undefined,
): Promise<{ base: Analysis; disputed?: Disputed }> {
  if (!former || !basePath || !bytes) return { base: underHead };
  const outcomes = await Promise.all(former.checkers.map((checker) => checker.check(basePath, bytes)));
  const analyses = outcomes.filter((outcome): outcome is Analysis => !isFailure(outcome));
  // A release that could not parse the file says nothing about what was in it.
  if (analyses.length < outcomes.length) return { base: underHead };
  return baseUnderBothRules(
    underHead,
    mergeAnalyses([EMPTY_ANALYSIS, ...analyses]),
    former.newChecksOf(head),
  );
}

function noticesOn(encoding: Encoding, base: Analysis | FileFailure | undefined): string[] {
  const notices: string[] = [];
  if (encoding.guessed)
    notices.push(`not valid UTF-8, and taken for ${encoding.charset}; set the Checker's \`charset\``);
  if (base && isFailure(base))
    notices.push(`only changed lines are reported, since its base could not be checked (${base.message})`);
  return notices;
}

/** Replaces what the folder checks found in the file alone by what they found with its neighbours. */
export function withFolderViolations(analysis: Analysis, inFolder: Violation[] = []): Analysis {
  return {
    ...analysis,
    violations: [...analysis.violations.filter(({ kind }) => !looksAtFolders(kind)), ...inFolder],
  };
}
