import { minBy } from "../system/collections.ts";

const LEAST_LIKENESS_TO_SUGGEST = 0.5;

/** The known name that was most likely meant. */
export function nearestName(typed: string, known: string[]): { name: string; isClose: boolean } {
  const word = typed.toLowerCase();
  const name = minBy(known, (each) => -likeness(each, word)) ?? "";
  return { name, isClose: likeness(name, word) >= LEAST_LIKENESS_TO_SUGGEST };
}

/** Dice's coefficient: the share of their pairs of neighbouring letters that two words have in common. */
function likeness(a: string, b: string): number {
  const ofA = letterPairsIn(a);
  const ofB = letterPairsIn(b);
  const shared = ofA.filter((pair) => ofB.includes(pair));
  return (2 * shared.length) / (ofA.length + ofB.length);
}

function letterPairsIn(word: string): string[] {
  return [...word].slice(1).map((letter, i) => word[i] + letter);
}
