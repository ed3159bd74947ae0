/** What the target branch has done to a pull request's files since the merge base. */

import { type Change, type TargetBranch, versionsIn } from "../../../change/change.ts";
import type { Sides } from "../../../change/three-way.ts";
import { type ListedTarget, tipOf } from "../change/change.ts";
import type { Judge } from "../judge.ts";

/** Of the files at these paths, those that the target has edited too, as git stores them. */
export async function editedInTarget(
  paths: string[],
  listed: ListedTarget,
  judge: Judge,
): Promise<Map<string, Sides>> {
  const edited = new Map<string, Sides>();
  const { target } = judge.stored;
  const tip = tipOf(listed);
  const files = judge.stored.files.filter(({ path, basePath }) => basePath && paths.includes(path));
  if (!target || !tip || files.length === 0) return edited;

  const basePaths = files.map(({ basePath = "" }) => basePath);
  const [readings, inTarget] = await Promise.all([
    judge.stored.read(files),
    readAtTip(basePaths, target, () => judge.changeTo(tip)),
  ]);
  for (const [i, { path, basePath = "" }] of files.entries()) {
    const { base, head } = versionsIn(readings[i]) ?? {};
    const theirs = inTarget.get(basePath);
    if (base && head && theirs && !theirs.equals(base)) edited.set(path, { base, ours: head, theirs });
  }
  return edited;
}

/** By their paths at the merge base. A file that the target has deleted is left out, since it conflicts anyway. */
async function readAtTip(
  paths: string[],
  target: TargetBranch,
  changeOfTarget: () => Promise<Change>,
): Promise<Map<string, Buffer | undefined>> {
  const contents = await target.read(paths);
  const found = new Map(paths.map((path, i) => [path, contents[i]]));
  const missing = paths.filter((path) => !found.get(path));
  const moved = missing.length > 0 ? await readMoved(await changeOfTarget(), missing) : [];
  for (const [i, path] of missing.entries()) found.set(path, moved[i]);
  return found;
}

function readMoved(change: Change, basePaths: string[]): Promise<(Buffer | undefined)[]> {
  const moved = new Map(change.files.map(({ basePath, path }) => [basePath, path]));
  return change.readHead(basePaths.map((path) => moved.get(path) ?? path));
}
