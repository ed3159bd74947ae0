import { batchesOf } from "../change/batches.ts";
import type { Change } from "../change/change.ts";
import type { Checker } from "../checkstyle/checker.ts";
import { checksIn, shortName } from "../checkstyle/modules.ts";
import { isNamedIn } from "../checkstyle/violation.ts";
import type { FileNote } from "../judge/inspect/inspection.ts";
import type { RuleSetFacts } from "../judge/inspect/rules.ts";
import { factsOf } from "../judge/inspect/rules.ts";
import type { FileResult } from "../judge/inspect/whole-files.ts";
import { WholeFiles } from "../judge/inspect/whole-files.ts";
import type { Finding } from "../judge/scope/finding.ts";
import { SuppressionsInTree, type UnusedSuppression } from "../judge/silence/unused.ts";
import { invalid } from "../options/option-types.ts";
import type { Settings } from "../options/options.ts";
import { unique } from "../system/collections.ts";
import type { SetUp } from "./set-up.ts";

/** The files of a tree, and their loaded rules. */
export class Scan {
  readonly ruleSets: RuleSetFacts[];
  /** The files that some rule set covers. */
  readonly paths: string[];
  /** Those that could not be checked so far, by their paths. */
  readonly unchecked = new Map<string, FileNote>();
  private readonly wholeFiles: WholeFiles;
  private readonly suppressions = new SuppressionsInTree();

  constructor(
    readonly tree: Change,
    private readonly setUp: SetUp,
    settings: Settings,
    /** The checks whose findings count. Without any, all. The others run too, since no fix may break them. */
    readonly only: string[],
  ) {
    requireChecks(only, setUp.checkstyle.checkers);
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
      if (result.checked && version === this.tree)
        this.suppressions.note(result.checked.file, result.checked.analysis);
      visit(this.narrowed(result));
    });
  }

  async findingsIn(paths: string[], version = this.tree): Promise<Finding[]> {
    const findings: Finding[][] = [];
    await this.each(({ checked }) => findings.push(checked?.findings ?? []), paths, version);
    return findings.flat();
  }

  /** Ask when all the files have been checked. An entry may be needed by a file that the options leave out. */
  unusedSuppressions(): UnusedSuppression[] {
    const { checkstyle, exempt } = this.setUp;
    const known = new Set([...this.paths, ...exempt]);
    const leftOut = this.tree.files
      .map(({ path }) => path)
      .filter((path) => path.endsWith(".java") && !known.has(path));
    return this.suppressions.unused(checkstyle.checkers, this.tree.root, [
      ...this.unchecked.keys(),
      ...leftOut,
    ]);
  }

  private narrowed(result: FileResult): FileResult {
    const { checked } = result;
    if (!checked || this.only.length === 0) return result;
    const findings = checked.findings.filter(({ kind }) => isNamedIn(this.only, kind));
    return { ...result, checked: { ...checked, findings } };
  }
}

/** A misspelt name would count nothing, and look like a debt that is paid. */
function requireChecks(names: string[], checkers: Checker[]): void {
  const checks = checkers.flatMap(({ modules }) => checksIn(modules));
  const isKnown = (name: string) => checks.some((check) => isNamedIn([name, shortName(name)], check));
  const unknown = names.find((name) => !isKnown(name));
  if (unknown === undefined || checkers.length === 0) return;
  const known = unique(checks.map(({ check }) => check)).sort();
  throw invalid("only", unknown, `the id or the name of a check in your rules: ${known.join(", ")}`);
}
