import { type Identity, identityOf } from "../../report/identity.ts";
import { groupBy } from "../../system/collections.ts";
import type { Anchor, Placed } from "./placement.ts";

/** A review comment of ours, with what people did about it. */
export interface Thread {
  id: number;
  body: string;
  /** Where it stands now; where it stood, once it is outdated. */
  anchor: Anchor;
  outdated: boolean;
  identities: Identity[];
  replied: boolean;
  resolved: boolean;
}

interface Slot {
  thread: Thread;
  identity: Identity;
}

/** How far an edited line may be from where a person last saw it. */
const NEARBY_LINES = 10;

const distance = (a: Anchor, b: Anchor): number => Math.abs((a.lines?.last ?? 0) - (b.lines?.last ?? 0));

export const isEngaged = ({ replied, resolved }: Thread): boolean => replied || resolved;

/** GitHub resolves a thread whose suggestion is committed, which decides nothing about similar code nearby. */
const reachOf = ({ outdated, resolved, body }: Thread): number =>
  outdated && !(resolved && body.includes("```suggestion")) ? NEARBY_LINES : 0;

/** Which thread each finding was raised in. A thread holds each of its identities once, so twins stay apart. */
export function matchThreads(placed: Placed[], threads: Thread[]): Map<Placed, Thread> {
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
  claim(exactly, (thread, anchor) => !thread.outdated && distance(thread.anchor, anchor) === 0);
  claim(exactly, () => true);
  // The line was edited and still has the violation: a discussion of it is not over, nor is a decision undone.
  claim(
    ({ about }) => about,
    (thread, anchor) => isEngaged(thread) && distance(thread.anchor, anchor) <= reachOf(thread),
  );
  return claims;
}
