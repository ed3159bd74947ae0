import { setImmediate } from "node:timers/promises";
import type { LoadedFile } from "../change/load.ts";
import type { Checker } from "../checkstyle/checker.ts";
import { isFailure } from "../checkstyle/failures.ts";
import { mergeAnalyses } from "../checkstyle/merge.ts";
import type { LineFilter } from "../checkstyle/protocol.ts";
import type { Analysis, Violation } from "../checkstyle/violation.ts";
import { lineFilterFor } from "../scope/line-filter.ts";
import type { Policies } from "../scope/patch-filters.ts";
import { comparesSides } from "../scope/policy.ts";
import type { Sides } from "../scope/scope-file.ts";
import { type Encoding, encode } from "../text/encoding.ts";
import { Source } from "../text/source.ts";
import { FOLDER_CHECKS, type FolderViolations, looksAtFolders } from "./folder-violations.ts";
import type { FileNote } from "./inspection.ts";

export { isFailure };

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

export const EMPTY: Analysis = { source: new Source(""), violations: [], tree: undefined };

const STALE =
  "the diff does not apply to it, so its base is unknown; make the diff again, or use `--strategy patchedline`";

/** Checks one changed file under each of its rule sets, on both sides if any of them compares them. */
export async function inspectFile(file: LoadedFile, ruleSets: PreparedRuleSet[]): Promise<FileOutcome> {
  const { path, head, edits } = file;
  const policies = ruleSets.flatMap((ruleSet) => ruleSet.policies.all);
  const bothSides = policies.some(comparesSides);
  const problem = file.problem ?? (file.stale && bothSides ? STALE : undefined);
  if (problem || !head) return { unchecked: { path, message: problem ?? "cannot be read" }, notices: [] };

  // What two rule sets both found counts once, which cannot be told of violations that were only counted.
  const filter = ruleSets.length === 1 ? lineFilterFor(edits, policies, FOLDER_CHECKS) : undefined;
  const outcomes = await Promise.all(
    ruleSets.map((ruleSet) => inspectUnder(ruleSet, { ...file, head }, bothSides, filter)),
  );
  const notices = outcomes.flatMap((each) => each.notices);
  const unchecked = outcomes.find((each) => each.unchecked)?.unchecked;
  const [first, ...rest] = outcomes.flatMap(({ sides }) => sides ?? []);
  if (!first) return { unchecked, notices };

  const bases = rest.flatMap(({ base }) => base ?? []);
  const sides = {
    ...first,
    head: mergeAnalyses([first.head, ...rest.map((each) => each.head)]),
    base: first.base && bases.length === rest.length ? mergeAnalyses([first.base, ...bases]) : undefined,
  };
  const encodings = outcomes.map(({ encoding }) => encoding);
  const encoding = encodings.every((each) => each?.charset === encodings[0]?.charset)
    ? encodings[0]
    : undefined;
  return { sides, encoding, unchecked, notices };
}

async function inspectUnder(
  { checker, folders }: PreparedRuleSet,
  file: LoadedFile & { head: Buffer },
  bothSides: boolean,
  filter: LineFilter | undefined,
): Promise<FileOutcome> {
  const { path, basePath, edits } = file;
  const checkBase = () => (basePath && file.base ? checker.check(basePath, file.base) : EMPTY);

  // The bases queue up behind the batch's heads, from which the parser will have learnt most of what it needs.
  const [head, base] = await Promise.all([
    checker.check(path, file.head, filter),
    bothSides ? setImmediate().then(checkBase) : undefined,
  ]);
  if (isFailure(head)) {
    const before = head.syntax ? (base ?? (await checkBase())) : EMPTY;
    if (!isFailure(before) || !before.syntax)
      return { unchecked: { path, message: head.message, line: head.line }, notices: [] };
    const message = `not checked, since Checkstyle ${checker.version} could not parse it at the base either (${head.message})`;
    return { notices: [{ path, message, line: head.line }] };
  }

  const notices: FileNote[] = [];
  const encoding = checker.encodingOf(file.head);
  if (encoding.guessed)
    notices.push({
      path,
      message: `not valid UTF-8, and taken for ${encoding.charset}; set the Checker's \`charset\``,
    });
  if (base && isFailure(base)) {
    notices.push({
      path,
      message: `only changed lines are reported, since its base could not be checked (${base.message})`,
    });
  }
  const inFolder = folders.byPath.get(path);
  const sides = {
    path,
    edits,
    isRenamed: basePath !== undefined && basePath !== path,
    head: withFolderViolations(head, inFolder?.head),
    base: base && !isFailure(base) ? withFolderViolations(base, inFolder?.base) : undefined,
  };
  const isRewritable = !file.stale && encode(head.source.text, encoding).equals(file.head);
  return { sides, notices, encoding: isRewritable ? encoding : undefined };
}

export function withFolderViolations(analysis: Analysis, inFolder: Violation[] = []): Analysis {
  return {
    ...analysis,
    violations: [...analysis.violations.filter(({ rule }) => !looksAtFolders(rule)), ...inFolder],
  };
}
