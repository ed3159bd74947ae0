/** Work that is under way, with which a clean-up would collide. */

import type { Git } from "../../change/git/git.ts";
import { chunks, mapInParallel, unique, uniqueBy } from "../../system/collections.ts";
import { DAY_SECONDS } from "./risk.ts";

export const WORKING_TREE = "the working tree";

/** A branch with no commit for this long before HEAD counts as given up. */
const ACTIVE_DAYS = 90;
const BRANCHES_AT_ONCE = 4;
const NEW_BLOB = /(?<blob>\w+) \w+$/;

export interface Work {
  /** As in "busy in …". */
  place: string;
  paths: string[];
}

/** The unmerged branches, local and remote, that are active. `blobs` has the id of each file's content in HEAD. */
export async function workInBranches(git: Git, now: number, blobs: Map<string, string>): Promise<Work[]> {
  const format = "--format=%(objectname) %(committerdate:unix) %(refname:lstrip=2) %(symref)";
  const listing = await git.text(["for-each-ref", "--no-merged=HEAD", format, "refs/heads", "refs/remotes"]);
  const active = listing
    .split("\n")
    .map(branchIn)
    .filter(({ isAlias, time }) => !isAlias && time >= now - ACTIVE_DAYS * DAY_SECONDS);
  // A branch and its pushed copy are one piece of work.
  const branches = uniqueBy(active, ({ commit }) => commit);
  return mapInParallel(branches, BRANCHES_AT_ONCE, async ({ commit, name }) => {
    // A branch of a web site's pages, say, shares no history with the code.
    const base = await git.optional(["merge-base", "HEAD", commit]);
    const records = base ? await git.records(["diff-tree", "-r", "-z", "--no-renames", base, commit]) : [];
    // What HEAD has already is no longer under way: the branch was squashed or rebased into it.
    const pending = changesIn(records).filter(({ path, blob }) => blob !== blobs.get(path));
    return { place: `branch ${name}`, paths: pending.map(({ path }) => path) };
  });
}

/** A line of `git for-each-ref`, in the format above. */
function branchIn(line: string): { commit: string; time: number; name: string; isAlias: boolean } {
  const [commit = "", time, name = "", target] = line.split(" ");
  return { commit, time: Number(time), name, isAlias: Boolean(target) };
}

/** Each change is two records, `:mode mode blob blob status` and a path: https://git-scm.com/docs/diff-format */
function changesIn(records: string[]): { path: string; blob: string | undefined }[] {
  return chunks(records, 2).map(([summary = "", path = ""]) => ({
    path,
    blob: NEW_BLOB.exec(summary)?.groups?.blob,
  }));
}

/** Where each file is busy. Work that began before a file was renamed knows it by its former name. */
export function placesByPath(work: Work[], movedTo = new Map<string, string>()): Map<string, string[]> {
  const places = new Map<string, string[]>();
  for (const { place, paths } of work) {
    for (const path of unique(paths.flatMap((each) => [each, movedTo.get(each) ?? each])))
      places.set(path, [...(places.get(path) ?? []), place]);
  }
  return places;
}
