/**
 * The change comes from the pull request's head, and the rules from the checkout, which also has the target branch's
 * newer commits. If those moved a file, its rules and its exceptions are the ones at its new place.
 */

import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Change, ChangedFile } from "../change/change.ts";
import { RepositoryFiles } from "../change/checkout/repository-files.ts";
import { followRenames } from "../change/followed.ts";
import type { FileNote } from "../judge/inspect/inspection.ts";
import { isInVanishedModule } from "../judge/rule-change/other-paths.ts";
import { type Finding, HeadFile, type Suppression } from "../judge/scope/finding.ts";
import type { NewSuppression } from "../judge/silence/new-suppression.ts";
import { namesIn } from "../system/files.ts";
import type { Host } from "../system/host.ts";
import { memoized } from "../system/memoized.ts";
import { some } from "../text/words.ts";
import type { Result } from "./result.ts";

export type JudgeMoved = (change: Change, headPathOf: (path: string) => string) => Promise<Result>;

/**
 * Judges a change with its files where the checkout has them, and reports them under the head's paths.
 * `toCheckout` gives the change from the head to the checkout. It is called only if a file is missing there.
 */
export async function judgeWhereCheckedOut(
  change: Change,
  toCheckout: () => Promise<Change>,
  judge: JudgeMoved,
  host: Host,
): Promise<Result> {
  if (!(await lacksFile(change))) return judge(change, (path) => path);
  const { files: renames } = await toCheckout();
  const followed = followRenames(change, renames, (path) => !existsSync(join(change.root, path)));
  const moved = followed.change.files.filter(({ path }) => followed.headPathOf(path) !== path);
  if (moved.length === 0) return judge(change, (path) => path);
  const moves = moved.map(({ path }) => `${followed.headPathOf(path)} to ${path}`);
  host.info(`The target branch has moved ${some(moves)}. The rules of the new place apply.`);
  return withPaths(await judge(followed.change, followed.headPathOf), followed.headPathOf);
}

/**
 * Whether the checkout lacks a changed file under both its paths. It may be a checkout of the target branch alone, so an
 * added file counts only if its whole module is gone.
 */
async function lacksFile({ root, files }: Change): Promise<boolean> {
  const isMissing = ({ path, basePath, deleted }: ChangedFile) => {
    if (deleted || existsSync(join(root, path))) return false;
    return basePath === undefined ? isInVanishedModule(path, root) : !existsSync(join(root, basePath));
  };
  const missing = files.filter(isMissing);
  if (missing.length === 0 || namesIn(root).length === 0) return false;
  // A sparse checkout knows files that are not on disk.
  const repository = await RepositoryFiles.open(root);
  const isKnown = (path: string) => repository.has(join(root, path));
  return missing.some(({ path, basePath = path }) => !isKnown(path) && !isKnown(basePath));
}

export function withPaths(result: Result, pathOf: (path: string) => string): Result {
  const fileOf = memoized((file: HeadFile) => new HeadFile(pathOf(file.path), file.source, file.edits, file));
  const moved = <Some extends Suppression>(each: Some) => ({ ...each, path: each.path && pathOf(each.path) });
  const finding = (each: Finding): Finding => ({
    ...each,
    file: fileOf(each.file),
    silencedBy: each.silencedBy && moved(each.silencedBy),
  });
  const suppression = (each: NewSuppression): NewSuppression => ({
    ...moved(each),
    inCode: each.inCode && { ...each.inCode, file: fileOf(each.inCode.file) },
    silenced: each.silenced.map(finding),
    old: each.old.map(finding),
  });
  const note = (each: FileNote): FileNote => ({ ...each, path: pathOf(each.path) });
  return {
    ...result,
    findings: result.findings.map(finding),
    worsened: result.worsened.map(finding),
    uncovered: result.uncovered.map(finding),
    silenced: result.silenced.map(finding),
    suppressions: result.suppressions.map(suppression),
    unchecked: result.unchecked.map(note),
    notices: result.notices.map(note),
    changedRuleFiles: result.changedRuleFiles.map(pathOf),
    exempt: result.exempt.map(pathOf),
    excluded: result.excluded.map(pathOf),
  };
}
