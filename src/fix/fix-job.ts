import { editAdding } from "../change/edits.ts";
import { checkUnder } from "../checkstyle/checker.ts";
import type { FileFailure } from "../checkstyle/failures.ts";
import { isFailure } from "../checkstyle/failures.ts";
import type { Analysis, Violation } from "../checkstyle/violation.ts";
import { withFolderViolations } from "../judge/inspect/file.ts";
import type { Finding, HeadFile } from "../judge/scope/finding.ts";
import { contradictsDefaultRules } from "../rules/default-rules.ts";
import { groupBy } from "../system/collections.ts";
import type { Host } from "../system/host.ts";
import { encode } from "../text/encoding.ts";
import type { Nearby } from "./fixer.ts";
import { formatterTagsFor } from "./formatter-tags.ts";
import { type Head, headersFor } from "./headers.ts";
import { hasStructuralEscapes, Tokens } from "./java/tokens.ts";
import type { Subject } from "./proof/audit.ts";
import type { Check, Settled } from "./proof/settle.ts";
import { remedyFor } from "./registry.ts";
import { starImportsOf } from "./star-imports.ts";

/** What fixing one file takes. */
export interface FixJob {
  subject: Subject;
  check: Check;
  findingOf(violation: Violation): Finding | undefined;
}

/** A header that comes from another file may have characters that this one's charset lacks. */
const UNWRITABLE: FileFailure = {
  message: "the text cannot be saved in the file's charset",
  syntax: false,
  line: 1,
};

/** The files with a finding that some fixer is for, each with all its findings. */
export function filesToFix(findings: Finding[]): [HeadFile, Finding[]][] {
  return [...groupBy(findings, ({ file }) => file)].filter(([file, own]) =>
    own.some(({ kind }) => remedyFor(kind, file.path)),
  );
}

export async function fixJobFor(
  file: HeadFile,
  findings: Finding[],
  head: Head | undefined,
  signal?: AbortSignal,
): Promise<FixJob | undefined> {
  const { path, source, edits, encoding } = file;
  const isOpaque =
    path.endsWith(".java") &&
    source.text.includes("\\u") &&
    hasStructuralEscapes(source.text, new Tokens(source.text));
  if (!encoding || isOpaque) return undefined;
  const checkers = file.checkers.map((checker) => checker.until(signal));
  const check: Check = async (text) => {
    const outcome = await checkUnder(checkers, path, encode(text, encoding));
    if (isFailure(outcome)) return outcome;
    return outcome.source.text === text ? withFolderViolations(outcome) : UNWRITABLE;
  };
  const original = await check(source.text);
  if (isFailure(original)) return undefined;

  const keyOf = ({ kind, line, column, message }: Violation) => `${kind.index} ${line} ${column} ${message}`;
  const byKey = new Map(findings.map((finding) => [keyOf(finding), finding]));
  const findingOf = (violation: Violation) => byKey.get(keyOf(violation));
  const reported = new Set(original.violations.filter(findingOf));
  const isChanged = (line: number) => editAdding(edits, line) !== undefined;
  const nearby = await nearbyFor(file, original, findings, head);
  const subject = {
    path,
    original,
    reported,
    nearby,
    isChanged,
    keepsIndentation: keepsIndentation(file),
  };
  return { subject, check, findingOf };
}

/** Other files are read only for the findings whose fixes need them. */
async function nearbyFor(
  file: HeadFile,
  original: Analysis,
  findings: Finding[],
  head: Head | undefined,
): Promise<Nearby> {
  const broken = findings.map(({ kind }) => kind);
  const hasStarImport = broken.some(({ check }) => check === "AvoidStarImport");
  return {
    headers: await headersFor(file, broken, head),
    formatterTags: head && (await formatterTagsFor(file.path, head.root)),
    starImports: head && hasStarImport ? await starImportsOf(file, original, head) : undefined,
  };
}

/** Google's rules, where they apply for want of others, are no reason to re-indent a file of another style. */
export function keepsIndentation({ checkers, source }: HeadFile): boolean {
  return checkers.some(({ ruleSet }) => contradictsDefaultRules(ruleSet, source));
}

/** Says with `--verbose` why fixes were taken back. */
export function explainRefusals(path: string, { refused, fixed }: Settled, host: Host): void {
  const gone = new Set(fixed);
  const left = [...refused].filter(([violation]) => !gone.has(violation));
  for (const [reason, [[first], ...others]] of groupBy(left, ([, reason]) => reason)) {
    const more = others.length > 0 ? ` and ${others.length} more` : "";
    host.debug(`${path}:${first.line}: no fix for ${first.kind.check}${more}: ${reason}`);
  }
}
