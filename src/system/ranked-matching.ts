import { groupBy } from "./collections.ts";

/** One way to recognise an earlier item in a later one: both have the same key. An item with no key is passed over. */
export interface Matcher<Earlier, Later> {
  name: string;
  keyOfEarlier(item: Earlier): string | undefined;
  keyOfLater(item: Later): string | undefined;
  /** A further condition on two items with the same key. */
  accepts?(earlier: Earlier, later: Later): boolean;
}

export interface Match<Earlier> {
  earlier: Earlier;
  /** The name of the matcher that made it. */
  by: string;
}

export interface Matching<Earlier, Later> {
  matches: Map<Later, Match<Earlier>>;
  /** Both lists keep their order. */
  unmatchedEarlier: Earlier[];
  unmatchedLater: Later[];
}

/**
 * Pairs two lists one to one. Give the surest matcher first: each one sees only what those before it left over.
 * Items with equal keys are paired in their order.
 */
export function matchRanked<Earlier, Later>(
  earlierItems: Iterable<Earlier>,
  laterItems: Iterable<Later>,
  matchers: readonly Matcher<Earlier, Later>[],
): Matching<Earlier, Later> {
  const matches = new Map<Later, Match<Earlier>>();
  const free = new Set(earlierItems);
  const waiting = new Set(laterItems);
  for (const { name, keyOfEarlier, keyOfLater, accepts } of matchers) {
    if (free.size === 0 || waiting.size === 0) break;
    // Reversed, because taking the last item of a long list is quick, and taking the first is not.
    const candidatesByKey = groupBy([...free].reverse(), keyOfEarlier);
    candidatesByKey.delete(undefined);
    if (candidatesByKey.size === 0) continue;
    for (const later of waiting) {
      const candidates = candidatesByKey.get(keyOfLater(later)) ?? [];
      const index = candidates.findLastIndex((earlier) => accepts?.(earlier, later) ?? true);
      if (index < 0) continue;
      const earlier = candidates.splice(index, 1)[0] as Earlier;
      matches.set(later, { earlier, by: name });
      free.delete(earlier);
      waiting.delete(later);
    }
  }
  return { matches, unmatchedEarlier: [...free], unmatchedLater: [...waiting] };
}

/** A matcher for two lists whose items get their keys in the same way. */
export function matcherBy<Item>(
  name: string,
  keyOf: (item: Item) => string | undefined,
): Matcher<Item, Item> {
  return { name, keyOfEarlier: keyOf, keyOfLater: keyOf };
}
