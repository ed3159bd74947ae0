/** What the target branch has done to a pull request's files since the merge base. */

import { type Change, versionsIn } from "../../../change/change.ts";
import type { Sides } from "../../../change/three-way.ts";
import type { GitHub } from "../api/client.ts";
import { readBlobsAtOnce, readBlobsOneByOne } from "../change/blobs.ts";
import type { ListedTarget } from "../change/change.ts";
import type { Judge } from "../judge.ts";

/** Of the files at these paths, those that the target has edited too, as git stores them. */
export async function editedInTarget(
  paths: string[],
  { target, listing }: ListedTarget,
  judge: Judge,
  github: GitHub,
): Promise<Map<string, Sides>> {
  const edited = new Map<string, Sides>();
  const tip = listing.baseTip ?? target.pull?.baseBranch;
  const files = judge.stored.files.filter(({ path, basePath }) => basePath && paths.includes(path));
  if (!target.pull?.isOpen || !tip || tip === listing.mergeBase || files.length === 0) return edited;

  const basePaths = files.map(({ basePath = "" }) => basePath);
  const [readings, inTarget] = await Promise.all([
    judge.stored.read(files),
    readAt(tip, basePaths, judge, github),
  ]);
  for (const [i, { path, basePath = "" }] of files.entries()) {
    const { base, head } = versionsIn(readings[i]) ?? {};
    const theirs = inTarget.get(basePath);
    if (base && head && theirs && !theirs.equals(base)) edited.set(path, { base, ours: head, theirs });
  }
  return edited;
}

/** By their paths at the merge base. A file that the target has deleted is left out, since it conflicts anyway. */
async function readAt(
  commit: string,
  paths: string[],
  judge: Judge,
  github: GitHub,
): Promise<Map<string, Buffer | undefined>> {
  const found = new Map<string, Buffer | undefined>();
  const addresses = (some: string[]) => some.map((path) => ({ commit, path }));
  const cheapestFirst = [
    (some: string[]) => readBlobsAtOnce(github, addresses(some)),
    (some: string[]) => readBlobsOneByOne(github, addresses(some)),
    async (some: string[]) => readMoved(await judge.changeTo(commit), some),
  ];
  for (const read of cheapestFirst) {
    const missing = paths.filter((path) => !found.get(path));
    if (missing.length === 0) break;
    for (const [i, bytes] of (await read(missing)).entries()) found.set(missing[i] ?? "", bytes);
  }
  return found;
}

function readMoved(change: Change, basePaths: string[]): Promise<(Buffer | undefined)[]> {
  const moved = new Map(change.files.map(({ basePath, path }) => [basePath, path]));
  return change.readHead(basePaths.map((path) => moved.get(path) ?? path));
}
