import { setImmediate } from "node:timers/promises";
import type { LoadedFile } from "../change/load.ts";
import type { Checkstyle } from "../checkstyle/checkstyle.ts";
import type { FileFailure } from "../checkstyle/failures.ts";
import type { Analysis, Violation } from "../checkstyle/violation.ts";
import type { Sides } from "../scope/scope-file.ts";
import { type Encoding, encode } from "../text/encoding.ts";
import { Source } from "../text/source.ts";
import { type FolderViolations, looksAtFolders } from "./folders.ts";
import type { FileNote } from "./inspection.ts";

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

export const isFailure = (outcome: Analysis | FileFailure): outcome is FileFailure => "message" in outcome;

/** Checks one changed file, on both sides if asked to. */
export async function inspectFile(
  file: LoadedFile,
  bothSides: boolean,
  checkstyle: Checkstyle,
  folders: FolderViolations,
): Promise<FileOutcome> {
  const { path, basePath, edits } = file;
  const problem = file.problem ?? (file.stale && bothSides ? STALE : undefined);
  if (problem || !file.head)
    return { unchecked: { path, message: problem ?? "cannot be read" }, notices: [] };
  const checkBase = () => (basePath && file.base ? checkstyle.check(basePath, file.base) : EMPTY);

  // The bases queue up behind the batch's heads, from which the parser will have learnt most of what it needs.
  const [head, base] = await Promise.all([
    checkstyle.check(path, file.head),
    bothSides ? setImmediate().then(checkBase) : undefined,
  ]);
  if (isFailure(head)) {
    const before = head.syntax ? (base ?? (await checkBase())) : EMPTY;
    if (!isFailure(before) || !before.syntax)
      return { unchecked: { path, message: head.message, line: head.line }, notices: [] };
    const message = `not checked, since Checkstyle ${checkstyle.version} could not parse it at the base either (${head.message})`;
    return { notices: [{ path, message, line: head.line }] };
  }

  const notices: FileNote[] = [];
  const encoding = checkstyle.encodingOf(file.head);
  if (encoding.guessed) {
    notices.push({
      path,
      message: `not valid UTF-8, so it was read as ${encoding.charset}; set the Checker's \`charset\``,
    });
  }
  if (base && isFailure(base)) {
    notices.push({
      path,
      message: `only changed lines are reported, since its base could not be checked (${base.message})`,
    });
  }
  const inFolder = folders.get(path);
  const sides = {
    path,
    edits,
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
