/**
 * A fix is proven on the head, but it lands in the merge with the target branch, which may use the import that it
 * removes. So a file that the target has edited is merged and fixed again. A fix holds if both orders give the same.
 */

import type { Change } from "../../../change/change.ts";
import { type Merged, mergeAll, type Sides, spanAfter } from "../../../change/three-way.ts";
import type { Finding, Fix } from "../../../judge/scope/finding.ts";
import { groupBy, unique } from "../../../system/collections.ts";
import { quiet } from "../../../system/quiet-host.ts";
import { narrow } from "../../../text/encoding.ts";
import { count } from "../../../text/words.ts";
import type { Result } from "../../../workspace/result.ts";
import { explain } from "../api/errors.ts";
import type { ListedTarget } from "../change/change.ts";
import type { Judge } from "../judge.ts";
import type { PublishContext } from "../publish.ts";
import { editedInTarget } from "./target-edits.ts";

interface MergedFile extends Sides {
  /** Absent if the head conflicts with the target. */
  merged: Merged | undefined;
}

export class MergeProof {
  constructor(
    private readonly listed: ListedTarget,
    private readonly judge: Judge,
    private readonly context: Pick<PublishContext, "runner">,
  ) {}

  /** Why a fix does not hold, and the cure. */
  get refusal(): string {
    const branch = this.listed.target.pull?.baseBranch;
    return `${branch} has changed the file in a way that the fix does not fit; merge ${branch} into this branch first`;
  }

  /** The result without the suggestions that do not hold, and with a notice for each file that loses some. */
  async withSafeFixes(result: Result): Promise<Result> {
    const fixable = result.findings.filter(({ fix }) => fix);
    const { unsafe, reason } = await this.unsafeAmong(fixable).then(
      (found) => ({ unsafe: new Set(found), reason: this.refusal }),
      (error) => ({
        unsafe: new Set(fixable),
        reason: `the target branch could not be read (${explain(error)})`,
      }),
    );
    const notices = [...groupBy([...unsafe], ({ file }) => file.path)].map(([path, own]) => ({
      path,
      line: own[0].line,
      message: `no fix is offered for ${count(own.length, "violation")}, since ${reason}`,
    }));
    const findings = result.findings.map((each) => (unsafe.has(each) ? { ...each, fix: undefined } : each));
    return { ...result, findings, notices: [...result.notices, ...notices] };
  }

  /** The paths of the fixed files that do not hold. `fix` gives fixed files as git stores them, which `fixed` are too. */
  async unsafeFiles(
    fixed: Map<string, Buffer>,
    fix: (judge: Judge) => Promise<Map<string, Buffer>>,
  ): Promise<string[]> {
    const files = await this.merge([...fixed.keys()]);
    if (files.size === 0) return [];
    const mergedFirst = await fix(this.judgeOf(files));
    const fixedFirst = await mergeAll(
      [...files].map(([path, file]) => ({ ...file, ours: fixed.get(path) ?? file.ours })),
    );
    return [...files.keys()].filter((path, i) => {
      const wanted = mergedFirst.get(path);
      return !wanted || !fixedFirst[i]?.bytes.equals(narrow(wanted));
    });
  }

  private async unsafeAmong(fixable: Finding[]): Promise<Finding[]> {
    const files = await this.merge(unique(fixable.map(({ file }) => file.path)));
    if (files.size === 0) return [];
    const { findings } = await this.judgeOf(files).check(true, quiet(this.context.runner, "info", "warn"));
    const keyOf = (path: string, { first, last, replacement }: Fix) =>
      [path, first, last, replacement].join("\0");
    const proven = new Set(findings.flatMap(({ file, fix }) => (fix ? keyOf(file.path, fix) : [])));
    return fixable.filter(({ file: { path }, fix }) => {
      if (!fix || !files.has(path)) return false;
      const merged = files.get(path)?.merged;
      const span = merged && spanAfter(merged.incoming, fix);
      return !span || !proven.has(keyOf(path, { ...fix, ...span }));
    });
  }

  /** Only the files that the target has edited. */
  private async merge(paths: string[]): Promise<Map<string, MergedFile>> {
    const edited = [...(await editedInTarget(paths, this.listed, this.judge))];
    const merges = await mergeAll(edited.map(([, sides]) => sides));
    return new Map(edited.map(([path, sides], i) => [path, { ...sides, merged: merges[i] }]));
  }

  /** For the change that the pull request would make to these files in the target. */
  private judgeOf(files: Map<string, MergedFile>): Judge {
    const { stored } = this.judge;
    const change: Change = {
      ...stored,
      files: stored.files.filter(({ path }) => files.get(path)?.merged),
      read: async (some) =>
        some.map(({ path }) => ({ base: files.get(path)?.theirs, head: files.get(path)?.merged?.bytes })),
    };
    return this.judge.over(change);
  }
}
