import type { Change } from "../../change/change.ts";
import type { LoadedFile } from "../../change/load.ts";
import type { Checker } from "../../checkstyle/checker.ts";
import type { Analysis } from "../../checkstyle/violation.ts";
import type { Settings } from "../../options/options.ts";
import { memoized } from "../../system/memoized.ts";
import type { Finding } from "../scope/finding.ts";
import { HeadFile } from "../scope/finding.ts";
import { scopeFile } from "../scope/scope-file.ts";
import { inspectFile } from "./file.ts";
import { policiesOf, prepare } from "./inspect.ts";
import type { FileNote } from "./inspection.ts";

/** All that the rules find in a file, with no regard to any change. */
export interface FileResult {
  path: string;
  /** Absent when the file could not be checked, or the rules exclude it. */
  checked?: { file: HeadFile; analysis: Analysis; findings: Finding[] };
  unchecked?: FileNote;
}

/** Checks the files of a tree, which is put as a change that adds them all. */
export class WholeFiles {
  readonly prepared = memoized((checker: Checker) =>
    prepare(checker, this.tree, { ...this.settings, strategy: "file" }),
  );

  constructor(
    private readonly tree: Change,
    private readonly settings: Settings,
  ) {}

  async check(loaded: LoadedFile, checkers: Checker[]): Promise<FileResult> {
    const { path, edits } = loaded;
    const ruleSets = await Promise.all(checkers.map(this.prepared));
    const { sides, encoding, unchecked } = await inspectFile(loaded, ruleSets);
    if (!sides || sides.head.isExcluded) return { path, unchecked };
    const file = new HeadFile(path, sides.head.source, edits, { encoding, checkers });
    const { findings } = scopeFile(sides, policiesOf(ruleSets), { file });
    return { path, unchecked, checked: { file, analysis: sides.head, findings } };
  }
}
