import type { Change, TargetBranch } from "../../../change/change.ts";
import { withRenames } from "../../../change/renames.ts";
import { readingOnce } from "../../../change/target.ts";
import { comparesSides } from "../../../judge/scope/policy.ts";
import type { Strategy } from "../../../options/options.ts";
import type { Host } from "../../../system/host.ts";
import { lazy } from "../../../system/memoized.ts";
import { count } from "../../../text/words.ts";
import type { GitHub } from "../api/client.ts";
import { apiChange } from "./api-change.ts";
import { readBlobsIn } from "./blobs.ts";
import { currentTarget, type Target } from "./event.ts";
import { fetchedChange, type Remote } from "./fetched-change.ts";
import { compareCommits, crossCheck, type Listing } from "./listing.ts";

/** A target as it stands now, and the files that GitHub lists for it. */
export interface ListedTarget {
  target: Target;
  listing: Listing;
}

export async function listTarget(
  ofEvent: Target,
  github: GitHub,
  isRerun: boolean,
  host: Pick<Host, "info" | "debug">,
): Promise<ListedTarget> {
  // The base is nearly always the event's, so the comparison starts at once. If it is not needed, nor is its failure.
  const comparing = compareCommits(github, ofEvent);
  comparing.catch(() => {});
  const target = await currentTarget(ofEvent, github, isRerun);
  const hasNewBase = target.pull?.baseBranch !== ofEvent.pull?.baseBranch;
  if (hasNewBase)
    host.info(
      `The base has changed from ${ofEvent.pull?.baseBranch} to ${target.pull?.baseBranch} since the event.`,
    );
  const compared = await (hasNewBase ? compareCommits(github, target) : comparing);
  const listing = await crossCheck(compared, github, target);
  host.debug(
    `The head is ${target.head}. Its merge base with ${target.bases[0] ?? "nothing"} is ${listing.mergeBase ?? "unknown"}.`,
  );
  host.debug(
    listing.doubt
      ? `${listing.doubt}, so git fetches the change.`
      : `GitHub lists ${count(listing.files.length, "changed file")}.`,
  );
  return { target, listing };
}

/** The change between a target's commits, with its files as git stores them. */
export async function storedChange(
  { target, listing }: ListedTarget,
  github: GitHub,
  remote: Remote,
  { root, strategy = "impact" }: { root: string; strategy?: Strategy },
): Promise<Change> {
  const { mergeBase, files, doubt } = listing;
  const fetched = lazy(() => fetchedChange(remote, target, mergeBase));
  const sources = { github, checkout: remote.checkout, fetched };
  const change =
    mergeBase && !doubt ? apiChange(files, { base: mergeBase, head: target.head }, sources) : await fetched();
  const placed = { ...change, root, target: movedTarget({ target, listing }, github) };
  return comparesSides({ strategy }) ? withRenames(placed) : placed;
}

export function tipOf({ target, listing }: ListedTarget): string | undefined {
  return listing.baseTip ?? target.pull?.baseBranch;
}

function movedTarget(listed: ListedTarget, github: GitHub): TargetBranch | undefined {
  const { pull } = listed.target;
  const tip = tipOf(listed);
  if (!pull?.isOpen || !tip || tip === listed.listing.mergeBase) return undefined;
  return { name: pull.baseBranch, read: readingOnce((paths) => readBlobsIn(github, tip, paths)) };
}
