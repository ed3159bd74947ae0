/** How alike two pieces of source are, whatever their layout. */

import { sumOf } from "../../../system/collections.ts";

const WORD_OR_SIGN = /[\p{L}\p{N}_$]+|\S/gu;

export const tokensOf = (text: string): string[] => text.match(WORD_OR_SIGN) ?? [];

/** How many items one list has and the other lacks, in either direction and in any order. */
export function differenceBetween(a: string[], b: string[]): number {
  const surplus = new Map<string, number>();
  for (const item of a) surplus.set(item, (surplus.get(item) ?? 0) + 1);
  for (const item of b) surplus.set(item, (surplus.get(item) ?? 0) - 1);
  return sumOf([...surplus.values()], Math.abs);
}

/** 1 for the same tokens, 0 for none in common. */
export function likenessOf(a: string, b: string): number {
  const ours = tokensOf(a);
  const theirs = tokensOf(b);
  return 1 - differenceBetween(ours, theirs) / (ours.length + theirs.length || 1);
}
