import { type Identity, identityOf } from "../../report/identity.ts";
import { groupBy } from "../../system/collections.ts";
import { distanceBetween, spanOf } from "../../text/source.ts";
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
}

interface Slot {
  thread: Thread;
  identity: Identity;
}

/** How far a violation may be from the line that its thread was followed to. */
const NEARBY_LINES = 10;

const distance = (a: Anchor, b: Anchor): number =>
  distanceBetween(a.lines ?? spanOf(0), b.lines ?? spanOf(0));

export const isEngaged = ({ replied, resolved }: Thread): boolean => replied || resolved;

/** GitHub resolves a thread whose suggestion is committed, and nothing tells that from a person's decision. */
const mayBeCommitted = ({ resolved, body }: Thread): boolean => resolved && body.includes("```suggestion");

const reachOf = (thread: Thread): number => (thread.outdated && !mayBeCommitted(thread) ? NEARBY_LINES : 0);

/** Which thread each finding belongs in. The others need a new one. */
export function matchThreads(placed: Placed[], threads: Thread[]): Map<Placed, Thread> {
  const claims = claimsOn(placed, threads);
  const held = groupBy(claims.keys(), (each) => claims.get(each));
  const useful = threads.filter((thread) => !isSpent(thread, held.get(thread) ?? []));
  return useful.length === threads.length ? claims : claimsOn(placed, useful);
}

function isSpent(thread: Thread, held: Placed[]): boolean {
  // Some of its violations went, so the suggestion was taken. That decides nothing about the rest.
  if (mayBeCommitted(thread)) return held.length < thread.identities.length;
  if (isEngaged(thread)) return false;
  // A thread cannot be moved, and its suggestion works only on current lines that are exactly its own.
  const isMisplaced = ({ suggestible, anchor }: Placed) =>
    suggestible && thread.anchor.lines !== undefined && anchorKey(anchor) !== anchorKey(thread.anchor);
  return thread.outdated || held.some(isMisplaced);
}

/** Which thread each finding was raised in. A thread holds each of its identities once, so twins stay apart. */
function claimsOn(placed: Placed[], threads: Thread[]): Map<Placed, Thread> {
  const paths = new Set(threads.map(({ anchor }) => anchor.path));
  const identities = new Map(
    placed.filter(({ anchor }) => paths.has(anchor.path)).map((each) => [each, identityOf(each.finding)]),
  );
  // Of two comments on one finding, the one that a person engaged with survives.
  const ordered = threads.toSorted((a, b) => Number(isEngaged(b)) - Number(isEngaged(a)));
  const free = new Set(
    ordered.flatMap((thread) => thread.identities.map((identity): Slot => ({ thread, identity }))),
  );
  const claims = new Map<Placed, Thread>();

  const claim = (
    keyOf: (identity: Identity) => string,
    fits: (thread: Thread, anchor: Anchor) => boolean,
  ) => {
    const slots = groupBy(free, ({ thread, identity }) => `${keyOf(identity)} ${thread.anchor.path}`);
    for (const [each, identity] of identities) {
      const candidates = claims.has(each) ? [] : (slots.get(`${keyOf(identity)} ${each.anchor.path}`) ?? []);
      const slot = candidates.find((candidate) => free.has(candidate) && fits(candidate.thread, each.anchor));
      if (!slot) continue;
      free.delete(slot);
      claims.set(each, slot.thread);
    }
  };
  const exactly = ({ about, text }: Identity) => about + text;
  claim(exactly, (thread, anchor) => !thread.outdated && thread.anchor.lines?.last === anchor.lines?.last);
  claim(exactly, (thread, anchor) => !mayBeCommitted(thread) || distance(thread.anchor, anchor) === 0);
  // The line was edited and still has the violation: a discussion of it is not over, nor is a decision undone.
  claim(
    ({ about }) => about,
    (thread, anchor) => isEngaged(thread) && distance(thread.anchor, anchor) <= reachOf(thread),
  );
  return claims;
}
