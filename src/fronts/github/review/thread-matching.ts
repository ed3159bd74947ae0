import { type Identity, identityOf } from "../../../report/identity.ts";
import { groupBy } from "../../../system/collections.ts";
import { type Matcher, matchRanked } from "../../../system/ranked-matching.ts";
import { distanceBetween, spanOf } from "../../../text/source.ts";
import { type Anchor, anchorKey, type Placed } from "./placement.ts";

/** A review comment of ours, with what people did about it. */
export interface Thread {
  id: number;
  body: string;
  /** Where it stands now. Once it is outdated, GitHub only says where it stood. */
  anchor: Anchor;
  /** The file that it was written on. */
  origin: { commit: string; path: string };
  outdated: boolean;
  identities: Identity[];
  replied: boolean;
  resolved: boolean;
  /** When not, GitHub left it out of the list that tells which threads are resolved. */
  isStateKnown: boolean;
}

/** One of the findings that a thread was posted for. */
interface PostedFinding {
  thread: Thread;
  identity: Identity;
}

/** How far a violation may be from the line that its thread was followed to. */
const NEARBY_LINES = 10;

const distance = (a: Anchor, b: Anchor): number =>
  distanceBetween(a.lines ?? spanOf(0), b.lines ?? spanOf(0));

/** Whether a person has answered or resolved it. */
export const isEngaged = ({ replied, resolved }: Thread): boolean => replied || resolved;

/** GitHub resolves a thread whose suggestion is committed, and nothing tells that from a person's decision. */
const mayBeCommitted = ({ resolved, body }: Thread): boolean => resolved && body.includes("```suggestion");

const reachOf = (thread: Thread): number => (thread.outdated && !mayBeCommitted(thread) ? NEARBY_LINES : 0);

/** Which thread each finding belongs in. The others need a new one. */
export function matchThreads(placed: Placed[], threads: Thread[]): Map<Placed, Thread> {
  const matched = matchOnce(placed, threads);
  const held = groupBy(matched.keys(), (each) => matched.get(each));
  const kept = threads.filter((thread) => !mustBeReplaced(thread, held.get(thread) ?? []));
  return kept.length === threads.length ? matched : matchOnce(placed, kept);
}

/** Whether the findings that match a thread need a new one all the same. */
function mustBeReplaced(thread: Thread, held: Placed[]): boolean {
  // If some of its violations are gone, it was resolved by committing its suggestion, and nobody dismissed the others.
  if (mayBeCommitted(thread)) return held.length < thread.identities.length;
  if (isEngaged(thread) || !thread.isStateKnown) return false;
  // A thread cannot be moved, and its suggestion works only on current lines that are exactly its own.
  const isMisplaced = ({ suggestible, anchor }: Placed) =>
    suggestible && thread.anchor.lines !== undefined && anchorKey(anchor) !== anchorKey(thread.anchor);
  return thread.outdated || held.some(isMisplaced);
}

/** Which thread each finding was raised in. A thread holds each of its identities once, so twins stay apart. */
function matchOnce(placed: Placed[], threads: Thread[]): Map<Placed, Thread> {
  const paths = new Set(threads.map(({ anchor }) => anchor.path));
  const identities = new Map(
    placed.filter(({ anchor }) => paths.has(anchor.path)).map((each) => [each, identityOf(each.finding)]),
  );
  // Of two comments on one finding, the one that a person engaged with survives.
  const ordered = threads.toSorted((a, b) => Number(isEngaged(b)) - Number(isEngaged(a)));
  const posted = ordered.flatMap((thread) =>
    thread.identities.map((identity): PostedFinding => ({ thread, identity })),
  );

  const matcher = (
    name: string,
    partOf: (identity: Identity) => string,
    fits: (thread: Thread, anchor: Anchor) => boolean,
  ): Matcher<PostedFinding, Placed> => ({
    name,
    keyOfEarlier: ({ thread, identity }) => `${partOf(identity)} ${thread.anchor.path}`,
    keyOfLater: (each) => `${partOf(identities.get(each) as Identity)} ${each.anchor.path}`,
    accepts: ({ thread }, { anchor }) => fits(thread, anchor),
  });
  const exactly = ({ about, text }: Identity) => about + text;
  const { matches } = matchRanked(posted, identities.keys(), [
    matcher(
      "the same line",
      exactly,
      (thread, anchor) => !thread.outdated && thread.anchor.lines?.last === anchor.lines?.last,
    ),
    matcher(
      "a moved line",
      exactly,
      (thread, anchor) => !mayBeCommitted(thread) || distance(thread.anchor, anchor) === 0,
    ),
    // An edit that leaves the violation neither ends a discussion of it nor undoes a decision about it.
    matcher(
      "an edited line",
      ({ about }) => about,
      (thread, anchor) => isEngaged(thread) && distance(thread.anchor, anchor) <= reachOf(thread),
    ),
  ]);
  return new Map([...matches].map(([each, { earlier }]) => [each, earlier.thread]));
}
