import { Batches } from "../../change/batches.ts";
import type { Change } from "../../change/change.ts";
import type { LoadedFile } from "../../change/load.ts";
import type { Checker } from "../../checkstyle/checker.ts";
import type { Checkstyle } from "../../checkstyle/checkstyle.ts";
import { estimatorFor } from "../../fix/estimate.ts";
import { keepsIndentation } from "../../fix/fix-job.ts";
import { inspectFile, type PreparedRuleSet } from "../../judge/inspect/file.ts";
import { checkFolders } from "../../judge/inspect/folder-checks/folders.ts";
import type { FileNote } from "../../judge/inspect/inspection.ts";
import { type Finding, HeadFile } from "../../judge/scope/finding.ts";
import { policiesFor } from "../../judge/scope/patch-filters.ts";
import { scopeFile } from "../../judge/scope/scope-file.ts";
import type { Settings } from "../../options/options.ts";
import { groupBy } from "../../system/collections.ts";
import { type CountedFile, totalOf } from "./debt.ts";
import { countBySampling } from "./sampling.ts";

export function batchesOf(tree: Change, paths: string[]): Batches {
  const files = paths.map((path) => ({ path, deleted: false }));
  return new Batches(tree, files);
}

/** Finds every violation in whole files. */
export class Counter {
  /** By path. */
  readonly unchecked = new Map<string, FileNote>();

  private constructor(
    readonly checkstyle: Checkstyle,
    private readonly ruleSets: Map<Checker, PreparedRuleSet>,
  ) {
    for (const { folders } of ruleSets.values())
      for (const note of folders.unchecked) this.unchecked.set(note.path, note);
  }

  static async prepare(tree: Change, checkstyle: Checkstyle, settings: Settings): Promise<Counter> {
    const prepare = async (checker: Checker): Promise<[Checker, PreparedRuleSet]> => {
      const policies = policiesFor({ ...settings, strategy: "file" }, checker.modules);
      return [checker, { checker, policies, folders: await checkFolders(tree, checker) }];
    };
    return new Counter(checkstyle, new Map(await Promise.all(checkstyle.checkers.map(prepare))));
  }

  /** Nothing for a file that cannot be checked, which is noted. */
  private async inspect(file: LoadedFile): Promise<{ file: HeadFile; findings: Finding[] } | undefined> {
    const ruleSets = this.checkstyle
      .checkersFor(file.path)
      .flatMap((checker) => this.ruleSets.get(checker) ?? []);
    const { sides, encoding, unchecked } = await inspectFile(file, ruleSets);
    if (unchecked) this.unchecked.set(file.path, unchecked);
    if (!sides || !ruleSets[0]) return undefined;
    const headFile = new HeadFile(file.path, sides.head.source, file.edits, { encoding });
    return scopeFile(sides, ruleSets[0].policies, { file: headFile });
  }

  async findingsIn(tree: Change, paths: string[]): Promise<Finding[]> {
    const findings: Finding[][] = [];
    await batchesOf(tree, paths).each(async (file) => {
      findings.push((await this.inspect(file))?.findings ?? []);
    });
    return findings.flat();
  }

  /** Only the numbers are kept, since a large tree has millions of violations. */
  async count(batches: Batches, onFile?: (done: number) => void): Promise<CountedFile[]> {
    const counted: CountedFile[] = [];
    let done = 0;
    await batches.each(async (file) => {
      const found = await this.inspect(file);
      done++;
      onFile?.(done);
      if (!found) return;
      const isLikelyFixable = estimatorFor(
        found.file,
        found.findings,
        keepsIndentation(found.file, this.checkstyle),
      );
      const byCheck = groupBy(found.findings, ({ kind }) => kind.check);
      const checks = new Map(
        [...byCheck].map(([check, findings]) => [check, countBySampling(findings, isLikelyFixable)]),
      );
      counted.push({
        path: file.path,
        lines: found.file.source.lineCount,
        ...totalOf(checks.values()),
        checks,
      });
    });
    return counted;
  }
}
