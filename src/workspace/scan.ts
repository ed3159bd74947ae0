import { batchesOf } from "../change/batches.ts";
import type { Change } from "../change/change.ts";
import type { FileNote } from "../judge/inspect/inspection.ts";
import type { RuleSetFacts } from "../judge/inspect/rules.ts";
import { factsOf } from "../judge/inspect/rules.ts";
import type { FileResult } from "../judge/inspect/whole-files.ts";
import { WholeFiles } from "../judge/inspect/whole-files.ts";
import type { Finding } from "../judge/scope/finding.ts";
import type { Settings } from "../options/options.ts";
import type { SetUp } from "./set-up.ts";

/** The files of a tree, and their loaded rules. */
export class Scan {
  readonly ruleSets: RuleSetFacts[];
  /** The files that some rule set covers. */
  readonly paths: string[];
  /** Those that could not be checked so far, by their paths. */
  readonly unchecked = new Map<string, FileNote>();
  private readonly wholeFiles: WholeFiles;

  constructor(
    readonly tree: Change,
    private readonly setUp: SetUp,
    settings: Settings,
  ) {
    this.ruleSets = setUp.checkstyle.checkers.map(factsOf);
    this.paths = setUp.batches.files.map(({ path }) => path);
    this.wholeFiles = new WholeFiles(tree, settings);
  }

  /** Checks all the files, or some as `version` has them. A tree may hold millions of violations, so none is kept. */
  async each(visit: (result: FileResult) => void, paths?: string[], version = this.tree): Promise<void> {
    const { checkstyle, batches } = this.setUp;
    const prepared = await Promise.all(checkstyle.checkers.map(this.wholeFiles.prepared));
    for (const note of prepared.flatMap(({ folders }) => folders.unchecked))
      this.unchecked.set(note.path, note);
    await (paths ? batchesOf(version, paths) : batches).each(async (file) => {
      const result = await this.wholeFiles.check(file, checkstyle.checkersFor(file.path));
      if (result.unchecked) this.unchecked.set(file.path, result.unchecked);
      visit(result);
    });
  }

  async findingsIn(paths: string[], version = this.tree): Promise<Finding[]> {
    const findings: Finding[][] = [];
    await this.each(({ checked }) => findings.push(checked?.findings ?? []), paths, version);
    return findings.flat();
  }
}
