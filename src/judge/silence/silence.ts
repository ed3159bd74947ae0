/**
 * What a change silences: the violations that only its own new or widened suppressions hide.
 *
 * The project's own filters decide what is hidden. Every report of the driver lists a file's marks, which are the
 * comments and annotations that a filter obeys, and the entries of the rules that hid something. Only where these differ
 * between the sides is a file checked again, for the hidden violations themselves.
 */

import { join, posix } from "node:path";
import { batchesOf } from "../../change/batches.ts";
import { type Change, type ChangedFile, isInFocus } from "../../change/change.ts";
import { RepositoryFiles } from "../../change/checkout/repository-files.ts";
import type { LoadedFile } from "../../change/load.ts";
import { wholeTree } from "../../change/whole-tree.ts";
import { checkersByPath, checkUnder } from "../../checkstyle/checker.ts";
import { isFailure } from "../../checkstyle/failures.ts";
import type { Checkstyle } from "../../checkstyle/loader.ts";
import type { Settings } from "../../options/options.ts";
import { groupBy } from "../../system/collections.ts";
import type { FileNote, Inspection } from "../inspect/inspection.ts";
import type { BaseRules } from "../rule-change/base-rules.ts";
import { HeadFile } from "../scope/finding.ts";
import type { Policies } from "../scope/patch-filters.ts";
import type { Sides } from "../scope/scope-file.ts";
import { commonTo, newSuppressionsOf } from "./attribution.ts";
import { type Entry, entriesOf, entriesUsedIn } from "./entries.ts";
import { type FileSilence, needsCloserLook, silenceIn } from "./file.ts";
import { hiddenElsewhereBefore } from "./moved.ts";
import { noticeOf, type UnusedSuppression, unusedAmong, unusedInCode } from "./unused.ts";

/** A file of the base that some entries no longer hide anything in. For a deleted file, they are not known. */
interface Freed {
  path: string;
  ids?: string[];
}

export class Silence {
  private readonly newEntries: Entry[];
  private readonly newIds: Set<string>;
  /** In a merge, a file is visited once for each parent. */
  private readonly visits: { path: string; found: FileSilence | undefined }[] = [];
  /** The entries that hide something in each checked file of the head. */
  private readonly used = new Map<string, string[]>();
  private readonly freed: Freed[];
  /** The files from which hidden violations may have moved away. */
  private readonly sources: ChangedFile[];

  constructor(
    private readonly change: Change,
    files: ChangedFile[],
    private readonly checkstyle: Checkstyle,
    private readonly baseRules: BaseRules,
    private readonly settings: Settings,
  ) {
    // A change that brings the first rules silences nothing with their entries.
    const before = baseRules.ruleChange?.baseCheckers ?? [];
    const known = new Set(entriesOf(before, change.root).map(({ id }) => id));
    const entries = before.length > 0 ? entriesOf(checkstyle.checkers, change.root) : [];
    this.newEntries = entries.filter(({ id }) => !known.has(id));
    this.newIds = new Set(this.newEntries.map(({ id }) => id));
    this.sources = files.filter(({ path, deleted }) => deleted || !isInFocus(change, path));
    this.freed = files.flatMap(({ path, deleted }) => (deleted ? { path } : []));
  }

  /** Takes a changed file, with what the ordinary check found. Says whether its suppressions needed a closer look. */
  async visit(loaded: LoadedFile, sides: Sides, file: HeadFile, policies: Policies): Promise<boolean> {
    if (!isInFocus(this.change, loaded.path)) return false;
    const { path, basePath = path, edits } = loaded;
    const used = entriesUsedIn(sides.head);
    this.used.set(path, used);
    const ids = entriesUsedIn(sides.base).filter((id) => !used.includes(id));
    if (ids.length > 0) this.freed.push({ path: basePath, ids });
    const hidBefore = sides.base ? sides.base.suppressors?.some(({ isUsed }) => isUsed) : true;
    if (hidBefore && edits.some(({ removed }) => removed > 0))
      this.sources.push({ path, basePath, deleted: false });

    const formerCheckers = this.baseRules.formerRulesOf(loaded)?.checkers;
    const rules = { policies, newEntries: this.newIds, formerCheckers };
    const isConcerned = needsCloserLook(sides, file.checkers, rules);
    const found = isConcerned ? await silenceIn(loaded, file, rules) : undefined;
    this.visits.push({ path, found });
    return isConcerned;
  }

  async conclude(
    unchecked: FileNote[],
    isReported: (path: string) => boolean,
  ): Promise<Pick<Inspection, "suppressions" | "notices"> & { seemFixed: number }> {
    const unknown = [...unchecked.map(({ path }) => path), ...(await this.visitOtherFiles())];
    const reported = this.visits.filter(({ path }) => isReported(path));
    const files = [...groupBy(reported, ({ path }) => path).values()].flatMap(
      (visits) => visits.map(({ found }) => found).reduce(commonTo) ?? [],
    );
    const added = files.flatMap(({ hidden }) =>
      hidden.flatMap(({ isAdded, finding }) => (isAdded ? finding : [])),
    );
    const moved = await hiddenElsewhereBefore(added, this.sources, this.change, this.checkstyle);
    const own = files.map((each) => ({
      ...each,
      hidden: each.hidden.filter(({ finding }) => !moved.has(finding)),
    }));
    const unused = [
      ...own.flatMap(({ unused, file }) => unusedInCode(unused, file)),
      ...(await this.unusedEntries(unknown)),
    ];
    const used = new Map([...this.used].map(([path, ids]) => [join(this.change.root, path), ids]));
    return {
      suppressions: newSuppressionsOf(own, this.newEntries, used),
      notices: unused.map(noticeOf),
      seemFixed: own.flatMap(({ hidden }) => hidden).filter(({ seemsFixed }) => seemsFixed).length,
    };
  }

  /** Checks the files outside the change that a new entry applies to. Returns those that could not be checked. */
  private async visitOtherFiles(): Promise<string[]> {
    const { change, newEntries } = this;
    const { ruleChange, formerRulesOf } = this.baseRules;
    if (!ruleChange || newEntries.length === 0) return [];
    const checkersAt = checkersByPath(await this.checkstyle.loadMore(ruleChange.head));
    const changed = new Set(change.files.map(({ path }) => path));
    const paths = ruleChange.paths.filter(
      (path) =>
        !changed.has(path) &&
        isInFocus(change, path) &&
        checkersAt(path).length > 0 &&
        newEntries.some(({ mayApplyTo }) => mayApplyTo(join(change.root, path))),
    );
    await batchesOf(wholeTree(change), paths).each(async ({ path, head }) => {
      const checkers = checkersAt(path);
      const analysis = head && (await checkUnder(checkers, path, head, { reveals: true }));
      if (!analysis || isFailure(analysis)) return;
      const used = entriesUsedIn(analysis);
      this.used.set(path, used);
      if (!used.some((id) => this.newIds.has(id))) return;
      const loaded = { path, basePath: path, deleted: false, head, base: head, edits: [], stale: false };
      const file = new HeadFile(path, analysis.source, [], { checkers, isInChange: false });
      const rules = { newEntries: this.newIds, formerCheckers: formerRulesOf(loaded)?.checkers };
      this.visits.push({ path, found: await silenceIn(loaded, file, rules) });
    });
    return paths.filter((path) => !this.used.has(path));
  }

  /** The new entries that hide nothing, and the old ones whose only files no longer need them. */
  private async unusedEntries(unknown: string[]): Promise<UnusedSuppression[]> {
    const { root, files, focus } = this.change;
    if (focus) return [];
    const absolute = (paths: string[]) => paths.map((path) => join(root, path));
    const used = new Set([...this.used.values()].flat());
    const checked = absolute([...this.used.keys()]);
    const isIdle = ({ id }: Entry) => !used.has(id);
    // Without `uncovered`, no file outside the change is checked.
    const knowsTree = this.settings.uncovered !== "ignore";
    const added = knowsTree ? unusedAmong(this.newEntries.filter(isIdle), checked, absolute(unknown)) : [];

    // To learn about an entry for many files, they would all have to be checked.
    const wasFor = ({ id, properties, mayApplyTo }: Entry, { path, ids }: Freed) =>
      (properties.files ?? "").includes(posix.parse(path).name) &&
      (ids?.includes(id) ?? mayApplyTo(join(root, path)));
    const entries = this.freed.length > 0 ? entriesOf(this.checkstyle.checkers, root) : [];
    const left = entries.filter(
      (entry) =>
        isIdle(entry) &&
        !(knowsTree && this.newIds.has(entry.id)) &&
        this.freed.some((file) => wasFor(entry, file)),
    );
    if (left.length === 0) return added;
    const gone = new Set(
      files.flatMap(({ path, basePath = path, deleted }) => (deleted || basePath !== path ? basePath : [])),
    );
    const others = (await (await RepositoryFiles.open(root)).files()).filter(
      (path) => !this.used.has(path) && !gone.has(path),
    );
    return [...added, ...unusedAmong(left, checked, absolute([...others, ...unknown]))];
  }
}
